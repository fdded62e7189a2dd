//! The report's sentences. Rust finds the facts, a template for each section chooses the messages that say them, and a
//! [`Locale`] has those in its language, in [`crate::markup`].
//!
//! Every string that a template is given is markup already, users' text having been escaped on its way in. So nothing is
//! escaped on the way out, and a template may join and wrap strings freely.

pub mod built_in;
mod filters;
pub mod locale;
mod passage;

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

pub use filters::{add_shared, optional, raised};
pub use locale::Locale;
use minijinja::syntax::SyntaxConfig;
use minijinja::value::{Rest, Serde, Value};
use minijinja::{Environment, ErrorKind, UndefinedBehavior};
pub use passage::{Block, Exhibits, Passage, REFERENCES, running_text, with_paragraphs};

use crate::base::error::{Document, Error, Location, Result};
use crate::base::json::Data;
use crate::markup::BadFormula;

pub const EXTENSION: &str = ".jinja";
/// For filling one template.
const MOST_STEPS: u64 = 20_000_000;

/// The templates of the sections: the author's, and the built-in ones for the rest.
#[derive(Clone)]
pub struct Prose {
    environment: Environment<'static>,
    locale: Locale,
    /// As errors show them.
    sources: Arc<HashMap<String, Arc<Document>>>,
}

/// Why a passage cannot be filled, and where in it.
pub struct Mistake {
    pub message: String,
    pub offset: usize,
}

/// As a template sees it.
pub fn value(data: &dyn Data) -> Value {
    Value::from(Serde(data))
}

/// Of fields with the same name, the last counts.
pub fn object(fields: impl IntoIterator<Item = (String, Value)>) -> Value {
    let mut object = BTreeMap::new();
    object.extend(fields);
    object.into()
}

/// Comments are `{%# … #%}`, since `{#` opens code in Typst.
pub fn syntax(trims_blocks: bool) -> SyntaxConfig {
    let mut syntax = SyntaxConfig::builder();
    syntax
        .comment_delimiters("{%#", "#%}")
        .trim_blocks(trims_blocks)
        .lstrip_blocks(trims_blocks)
        .keep_trailing_newline(true);
    syntax.build().unwrap_or_default()
}

/// One in which an undefined name is an error.
pub fn strict_environment() -> Environment<'static> {
    let mut environment = Environment::new();
    environment.set_syntax(syntax(false));
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_fuel(Some(MOST_STEPS));
    environment
}

/// What is wrong, without minijinja's word for its count of steps.
fn cause(fault: &minijinja::Error) -> String {
    match fault.kind() {
        ErrorKind::OutOfFuel => {
            format!("it takes more than {} million steps, so it may loop without end", MOST_STEPS / 1_000_000)
        }
        kind => kind.to_string(),
    }
}

/// Where a formula stands in the text that it was filled from. Tags within it may have changed all but its start.
fn place_of(formula: &BadFormula, text: &str) -> Option<usize> {
    let latex = formula.latex.trim();
    let lengths = (1..=latex.len()).rev().filter(|&length| latex.is_char_boundary(length));
    let is_opened = |at: &usize| text[..*at].trim_end().ends_with('$');
    lengths.into_iter().find_map(|length| text.match_indices(&latex[..length]).map(|found| found.0).find(is_opened))
}

/// A template's error at its place in the innermost file, whose text `source` finds by its name.
pub fn located(mut fault: &minijinja::Error, source: impl Fn(&str) -> Option<Arc<Document>>) -> Error {
    let is_placed = |inner: &&minijinja::Error| inner.name().is_some();
    while let Some(inner) = std::error::Error::source(fault).and_then(|cause| cause.downcast_ref()).filter(is_placed) {
        fault = inner;
    }
    let location = fault.name().and_then(source).map(|document| {
        let lines = document.text.split_inclusive('\n').take(fault.line().unwrap_or(1).saturating_sub(1));
        Location { offset: fault.range().map_or(lines.map(str::len).sum(), |range| range.start), document }
    });
    let message = fault.detail().map_or(cause(fault), |detail| format!("{}: {detail}", fault.kind()));
    Error::new(message).hint("docs/templates.md lists what a template can use").at(&location)
}

impl Prose {
    /// In English, as the terminal and the result files have it.
    pub fn built_in() -> Result<Self> {
        Ok(Self::with(Vec::new(), Locale::english()?))
    }

    /// `own` has each of the author's templates by its file's name.
    pub fn with(own: Vec<(String, Document)>, locale: Locale) -> Self {
        let built_in = built_in::all().into_iter().filter(|(name, _)| name.ends_with(EXTENSION));
        let documents =
            built_in.map(|(name, text)| (name.to_string(), Document { name: format!("templates/{name}"), text }));
        let (mut marked, mut sources) = (HashMap::new(), HashMap::new());
        for (name, document) in documents.chain(own) {
            let text = passage::marked(&document.text);
            sources.insert(name.clone(), Arc::new(Document { text: passage::unmarked(&text), ..document }));
            marked.insert(name, text);
        }
        let mut environment = strict_environment();
        environment.set_loader(move |name| Ok(marked.get(name).cloned()));
        filters::add_to(&mut environment, &locale);
        environment.add_function("table", passage::own_table);
        // Only a report has a list of references, and numbers for its tables and figures.
        environment.add_global("in_report", false);
        environment.add_function("cite", |_: Rest<Value>| "");
        Self { environment, locale, sources: Arc::new(sources) }
    }

    pub fn locale(&self) -> &Locale {
        &self.locale
    }

    /// For one report, which has these words of its user's.
    pub fn naming(&self, names: impl IntoIterator<Item = String>) -> Self {
        let mut prose = Self { locale: self.locale.naming(names), ..self.clone() };
        filters::add_to(&mut prose.environment, &prose.locale);
        prose
    }

    /// For names that every template can use.
    pub fn environment(&mut self) -> &mut Environment<'static> {
        &mut self.environment
    }

    /// The text of the author's template of this name, unless it is the built-in one or an unchanged copy.
    pub fn rewording(&self, name: &str) -> Option<&str> {
        let file = format!("{name}{EXTENSION}");
        let text = &self.sources.get(&file)?.text;
        let is_usual = |(usual, its_text): &(&str, String)| {
            *usual == file && its_text.split_whitespace().eq(text.split_whitespace())
        };
        (!built_in::all().iter().any(is_usual)).then_some(text)
    }

    fn error(&self, fault: &minijinja::Error) -> Error {
        located(fault, |name| self.sources.get(name).cloned())
    }

    pub fn check_syntax(&self) -> Result<()> {
        let mut names: Vec<_> = self.sources.keys().collect();
        names.sort_by(Ord::cmp);
        names
            .into_iter()
            .try_for_each(|name| self.environment.get_template(name).map(drop).map_err(|fault| self.error(&fault)))
    }

    /// Fills the template `name` with the fields of `facts`, and lets it show `exhibits`.
    pub fn write(&self, name: &str, facts: &dyn Data, exhibits: &Exhibits) -> Result<Passage> {
        let file = format!("{name}{EXTENSION}");
        let facts = value(facts);
        let names = exhibits.names();
        let known = names.clone();
        let show = Value::from_function(move |name: &str| match known.iter().any(|known| known == name) {
            true => Ok(passage::showing(name)),
            false => {
                Err(minijinja::Error::new(ErrorKind::InvalidOperation, format!("`{name}` is not among {known:?}")))
            }
        });
        let render = || {
            let fields = facts.try_iter()?.map(|key| Ok((key.to_string(), facts.get_item(&key)?)));
            let mut context = fields.collect::<std::result::Result<Vec<_>, minijinja::Error>>()?;
            let own = [("show", show), ("exhibits", names.into()), ("detail", passage::DETAIL.into())];
            context.extend(own.map(|(key, value)| (key.into(), value)));
            let filled = self.environment.get_template(&file)?.render_captured(object(context))?;
            Ok((
                filled.output().to_string(),
                filled.state().lookup("summary").filter(|summary| !summary.is_undefined()),
            ))
        };
        let (text, summary) = render().map_err(|fault| self.error(&fault))?;
        if let Some(formula) = passage::bad_formula(&text) {
            let place = |document: &Arc<Document>| {
                Some(Location { offset: place_of(&formula, &document.text)?, document: document.clone() })
            };
            return Err(Error::new(formula.to_string()).at(&self.sources.get(&file).and_then(place)));
        }
        let summary = summary.map_or(String::new(), |summary| passage::joined(&summary.to_string()));
        Passage::read(&text, summary, exhibits, &self.locale)
            .map_err(|error| error.within(self.sources.get(&file).map_or(&file, |source| &source.name)))
    }

    /// One of the author's own passages.
    pub fn fill(&self, text: &str) -> std::result::Result<String, Mistake> {
        let marked = passage::marked(text);
        // Marking changes only blank lines and headings, which hold no fault.
        let offset = |line: usize, column: usize| {
            let start: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
            [start + column, start].into_iter().find(|&at| text.is_char_boundary(at)).unwrap_or(0)
        };
        let filled = self.environment.render_str(&marked, ()).map_err(|fault| {
            let before = fault.range().and_then(|range| marked.get(..range.start));
            let place = before.map_or((fault.line().unwrap_or(1).saturating_sub(1), 0), |before| {
                (before.matches('\n').count(), before.rsplit('\n').next().map_or(0, str::len))
            });
            Mistake { message: fault.detail().map_or(cause(&fault), String::from), offset: offset(place.0, place.1) }
        })?;
        passage::check(&filled).map_err(|message| Mistake { message, offset: 0 })?;
        match passage::bad_formula(&filled) {
            Some(formula) => {
                Err(Mistake { message: formula.to_string(), offset: place_of(&formula, text).unwrap_or(0) })
            }
            None => Ok(filled),
        }
    }

    /// What the macro `name` of the template `file` makes of one fact.
    pub fn phrase(&self, file: &str, name: &str, fact: &dyn Data) -> Result<String> {
        let call = format!("{{% from \"{file}{EXTENSION}\" import {name} %}}{{{{ {name}(fact) }}}}");
        let text = self.environment.render_str(&call, minijinja::context! { fact => value(fact) });
        text.map(|text| passage::joined(&text))
            .map_err(|fault| self.error(&fault).within(format!("`{name}` of {file}{EXTENSION}")))
    }

    /// Each of a generator's faults in a few words.
    pub fn faults(&self, faults: &[impl Data]) -> Result<Vec<String>> {
        faults.iter().map(|fault| self.phrase("theory_phrases", "fault", fault)).collect()
    }
}

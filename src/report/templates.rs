//! Filling templates with minijinja. Whatever a template prints is escaped for its language.

use std::sync::Arc;

use minijinja::syntax::SyntaxConfig;
use minijinja::value::{Rest, Serde, Value};
use minijinja::{Environment, ErrorKind, UndefinedBehavior};

use super::document::Item;
use super::escape::{Language, typst_string};
use crate::base::error::{Document, Error, Location, Result};
use crate::markup;
use crate::results::{Results, Row};
use crate::stats::second_level::Verdict;

/// The built-in templates, by their file names.
pub const BUILT_IN: [(&str, &str); 2] = [
    ("report.typ", include_str!("../../templates/report.typ")),
    ("report.md", include_str!("../../templates/report.md")),
];

pub struct Template {
    /// As errors name it.
    pub name: String,
    pub text: String,
    pub language: Language,
}

/// What every template can quote.
pub struct Facts {
    results: Value,
    rows: Arc<[Row]>,
    numbers: Arc<[(String, f64)]>,
}

impl Facts {
    pub fn new(results: &Results) -> Self {
        let studies = results.studies.iter();
        let numbers = studies.flat_map(|(id, studied)| {
            studied.findings.numbers.iter().map(move |(name, x)| (format!("{id}/{name}"), *x))
        });
        let parts = [
            ("version", Value::from(Serde(&results.version))),
            ("machine", Value::from(Serde(&results.machine))),
            ("spec", Value::from(Serde(&results.spec))),
            ("verdict", Value::from(Serde(&results.verdict))),
            ("runtimes", Value::from(Serde(&results.runtimes))),
            ("second_level", Value::from(Serde(&results.second_level))),
        ];
        Self {
            results: std::collections::BTreeMap::from(parts).into(),
            rows: results.rows().into(),
            numbers: numbers.collect(),
        }
    }
}

fn missing(what: String) -> minijinja::Error {
    minijinja::Error::new(ErrorKind::InvalidOperation, format!("the results have no {what}"))
}

/// An argument that may be none. As an `Option` it could also be a misspelt name, and pass for none.
fn optional(value: Value) -> std::result::Result<Option<Value>, minijinja::Error> {
    if value.is_undefined() { Err(ErrorKind::UndefinedError.into()) } else { Ok((!value.is_none()).then_some(value)) }
}

impl Template {
    /// `items` is `None` for an author's section, whose lines are kept as they are so that Typst's errors fit its file.
    pub fn fill(&self, facts: &Facts, items: Option<(&[Item], bool)>, own: &[(String, String)]) -> Result<String> {
        let render = || {
            let mut environment = Environment::new();
            // `{#` opens code in Typst.
            let mut syntax = SyntaxConfig::builder();
            syntax
                .comment_delimiters("{%#", "#%}")
                .trim_blocks(items.is_some())
                .lstrip_blocks(items.is_some())
                .keep_trailing_newline(true);
            environment.set_syntax(syntax.build()?);
            environment.set_undefined_behavior(UndefinedBehavior::Strict);
            self.equip(&mut environment, facts);
            let (items, is_appendix) = items.unwrap_or_default();
            let own: std::collections::BTreeMap<String, Value> =
                own.iter().map(|(path, text)| (path.clone(), Value::from_safe_string(text.clone()))).collect();
            let context = [
                ("results", facts.results.clone()),
                ("items", Value::from(Serde(items))),
                ("is_appendix", is_appendix.into()),
                ("own", own.into()),
            ];
            environment.render_named_str(&self.name, &self.text, std::collections::BTreeMap::from(context))
        };
        render().map_err(|fault| {
            let document = Arc::new(Document { name: self.name.clone(), text: self.text.clone() });
            let line_start =
                self.text.split_inclusive('\n').take(fault.line().unwrap_or(1).saturating_sub(1)).map(str::len).sum();
            let offset = fault.range().map_or(line_start, |range| range.start);
            let message =
                fault.detail().map_or(fault.kind().to_string(), |detail| format!("{}: {detail}", fault.kind()));
            Error::new(message)
                .hint("docs/spec.md lists what a template can use")
                .at(&Some(Location { document, offset }))
        })
    }

    fn equip(&self, environment: &mut Environment, facts: &Facts) {
        let (language, rows, numbers) = (self.language, facts.rows.clone(), facts.numbers.clone());
        environment.set_formatter(move |out, _, value| {
            let text = if value.is_safe() || value.is_number() {
                value.to_string()
            } else {
                language.plain(&value.to_string())
            };
            Ok(out.write_str(&text)?)
        });
        environment.add_filter("text", move |text: &str| Value::from_safe_string(language.markup(text, false)));
        environment.add_filter("cell", move |text: &str| Value::from_safe_string(language.markup(text, true)));
        environment.add_filter("quoted", |text: &str| Value::from_safe_string(typst_string(text)));
        environment.add_filter("p", |p: Value| {
            Ok::<_, minijinja::Error>(
                optional(p)?.map(f64::try_from).transpose()?.map_or("n/a".into(), markup::p_value),
            )
        });
        environment.add_filter("symbol", |verdict: &str| {
            let all = [Verdict::NotApplicable, Verdict::Pass, Verdict::Suspect, Verdict::Fail];
            all.into_iter().find(|known| known.to_string() == verdict).map_or("", crate::exhibit::symbol)
        });
        environment.add_function(
            "result",
            move |experiment: &str, generator: &str, test: &str, variant: Rest<Value>| {
                let variant =
                    variant.0.into_iter().next().map(optional).transpose()?.flatten().map(|name| name.to_string());
                let is_test = |row: &Row| row.test == test || row.test.split(':').next() == Some(test);
                let is_meant = |row: &&Row| {
                    row.experiment == experiment
                        && row.generator == generator
                        && is_test(row)
                        && variant.as_ref().is_none_or(|variant| row.variant == *variant)
                };
                rows.iter()
                    .find(is_meant)
                    .map(|row| Value::from(Serde(row)))
                    .ok_or_else(|| missing(format!("{test} of {generator} in {experiment}")))
            },
        );
        environment.add_function("number", move |name: &str| {
            numbers
                .iter()
                .find(|number| number.0 == name)
                .map(|number| number.1)
                .ok_or_else(|| missing(format!("number {name}")))
        });
    }
}

//! Filling the templates that are written in Typst or Markdown: the page layouts and the author's sections. Whatever one
//! prints is escaped for its language.

use std::sync::Arc;

use minijinja::value::Value;
use minijinja::{Environment, ErrorKind};

use super::arrangement::Item;
use super::escape::{Language, typst_string};
use super::quoting::{self, Strings};
use crate::base::error::{Document, Result};
use crate::prose::{self, Locale};
use crate::results::Results;

#[derive(Clone)]
pub struct Template {
    /// As errors name it.
    pub name: String,
    pub text: String,
    pub language: Language,
}

/// What these templates share.
pub struct Facts(Environment<'static>);

impl Facts {
    pub fn new(results: &Results, locale: &Locale) -> Self {
        let mut environment = prose::strict_environment();
        quoting::add_to(&mut environment, results, Strings::AsStored);
        // Runtimes make two builds differ anyway.
        let today = super::typeset::today().filter(|_| results.spec.report.runtimes);
        let worded =
            |[year, month, day]: [String; 3]| locale.wording("date", &[("year", year), ("month", month), ("day", day)]);
        environment.add_global("today", today.map_or(String::new(), worded));
        environment.add_global("lang", locale.code());
        environment.add_filter("quoted", |text: &str| Value::from_safe_string(typst_string(text)));
        // Longer than any run of backticks in the lines.
        environment.add_filter("fence", |lines: Vec<String>| {
            let longest = lines.iter().flat_map(|line| line.split(|c| c != '`')).map(str::len).max();
            Value::from_safe_string("`".repeat(longest.unwrap_or(0).max(2) + 1))
        });
        prose::add_shared(&mut environment, locale);
        Self(environment)
    }
}

impl Template {
    /// `items` is `None` for an author's section, whose lines are kept as they are so that Typst's errors fit its file.
    pub fn fill(&self, facts: &Facts, items: Option<(&[Item], bool)>, own: &[(String, String)]) -> Result<String> {
        let (mut environment, language) = (facts.0.clone(), self.language);
        environment.set_syntax(prose::syntax(items.is_some()));
        environment.set_formatter(move |out, _, value| {
            let is_verbatim = value.is_safe() || value.is_number();
            Ok(out.write_str(&if is_verbatim { value.to_string() } else { language.plain(&value.to_string()) })?)
        });
        for (name, is_in_table) in [("text", false), ("cell", true)] {
            environment.add_filter(name, move |text: &str| match language.markup(text, is_in_table) {
                Ok(set) => Ok(Value::from_safe_string(set)),
                Err(formula) => Err(minijinja::Error::new(ErrorKind::InvalidOperation, formula.to_string())),
            });
        }
        let (items, is_appendix) = items.unwrap_or_default();
        let own = prose::object(own.iter().map(|(path, text)| (path.clone(), Value::from_safe_string(text.clone()))));
        let context = minijinja::context! { items => prose::value(&items), is_appendix, own };
        let source = |_: &str| Some(Arc::new(Document { name: self.name.clone(), text: self.text.clone() }));
        environment.render_named_str(&self.name, &self.text, context).map_err(|fault| prose::located(&fault, source))
    }
}

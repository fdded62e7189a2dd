//! What every template can quote of the results.

use std::collections::HashMap;
use std::sync::Arc;

use minijinja::value::{Rest, Value};
use minijinja::{Environment, ErrorKind};

use crate::base::json::Data;
use crate::markup::escape;
use crate::prose::{self, optional};
use crate::results::{Results, Row};

/// The keys of `results.json` whose strings are in markup.
const IN_MARKUP: [&str; 7] = ["definition", "range", "period", "warnings", "summary", "detects", "settings"];

/// How strings reach a template.
#[derive(Clone, Copy)]
pub enum Strings {
    /// For one that escapes what it prints.
    AsStored,
    InMarkup,
}

fn escape_all(json: &mut serde_json::Value) {
    match json {
        serde_json::Value::String(text) => *text = escape(text),
        serde_json::Value::Array(items) => items.iter_mut().for_each(escape_all),
        serde_json::Value::Object(fields) => fields
            .iter_mut()
            .filter(|field| !IN_MARKUP.contains(&field.0.as_str()))
            .for_each(|field| escape_all(field.1)),
        _ => {}
    }
}

impl Strings {
    fn value(self, part: &dyn Data) -> Value {
        match self {
            Self::AsStored => prose::value(part),
            Self::InMarkup => prose::value(&serde_json::to_value(part).ok().map(|mut json| {
                escape_all(&mut json);
                json
            })),
        }
    }
}

fn missing(what: String) -> minijinja::Error {
    minijinja::Error::new(ErrorKind::InvalidOperation, format!("the results have no {what}"))
}

/// Adds `results`, `result`, `number`, `generator` and `cause`.
pub fn add_to(environment: &mut Environment, results: &Results, strings: Strings) {
    let parts = minijinja::context! {
        diagnoses => strings.value(&results.diagnoses),
        machine => strings.value(&results.machine),
        runtimes => strings.value(&results.runtimes),
        second_level => strings.value(&results.second_level),
        spec => strings.value(&results.spec),
        verdict => strings.value(&results.verdict),
        version => strings.value(&results.version),
    };
    environment.add_global("results", parts);

    let rows: Arc<[Row]> = results.rows().into();
    environment.add_function("result", move |experiment: &str, generator: &str, test: &str, variant: Rest<Value>| {
        let variant = variant.0.into_iter().next().map(optional).transpose()?.flatten().map(|name| name.to_string());
        let is_meant = |row: &&Row| {
            row.experiment == experiment
                && (row.generator == generator || escape(&row.generator) == generator)
                && (row.test == test || row.test.split(':').next() == Some(test))
                && variant.as_ref().is_none_or(|variant| row.variant == *variant)
        };
        rows.iter()
            .find(is_meant)
            .map(|row| strings.value(row))
            .ok_or_else(|| missing(format!("{test} of {generator} in {experiment}")))
    });

    let generators = results.spec.generators.clone();
    environment.add_function("generator", move |id: &str| {
        let found = generators.iter().find(|generator| generator.id == id);
        found.map(|generator| strings.value(generator)).ok_or_else(|| missing(format!("generator {id}")))
    });

    let diagnoses = results.diagnoses.clone();
    environment.add_function("cause", move |generator: &str, kind: &str| {
        let mut causes =
            diagnoses.iter().filter(|found| found.generator == generator).flat_map(|found| &found.diagnosis.causes);
        let found = causes.find(|cause| cause.kind == kind);
        found.map(|cause| strings.value(cause)).ok_or_else(|| missing(format!("cause {kind} for {generator}")))
    });

    let mut numbers = HashMap::new();
    for (id, studied) in &results.studies {
        numbers.extend(studied.findings.numbers.iter().rev().map(|(name, x)| (format!("{id}/{name}"), *x)));
    }
    environment.add_function("number", move |name: &str| {
        numbers.get(name).copied().ok_or_else(|| missing(format!("number {name}")))
    });
}

//! What every template can quote of the results.

use std::collections::HashMap;
use std::sync::Arc;

use minijinja::value::{Rest, Value, ValueKind};
use minijinja::{Environment, ErrorKind};

use crate::base::json::Data;
use crate::markup::escape;
use crate::prose::{self, optional};
use crate::results::{Results, Row};

/// How strings reach a template.
#[derive(Clone, Copy)]
pub enum Strings {
    /// For one that escapes what it prints.
    AsStored,
    InMarkup,
}

impl Strings {
    fn value(self, part: &dyn Data) -> Value {
        self.converted(prose::value(part))
    }

    /// Only a [`Markup`](crate::markup::Markup) comes as a safe string.
    fn converted(self, value: Value) -> Value {
        let items = || value.try_iter().into_iter().flatten();
        match (value.kind(), value.as_str()) {
            (ValueKind::String, Some(text)) if matches!(self, Self::InMarkup) && !value.is_safe() => {
                escape(text).into()
            }
            (ValueKind::String, Some(text)) => text.into(),
            (ValueKind::Seq, _) => items().map(|item| self.converted(item)).collect::<Vec<_>>().into(),
            (ValueKind::Map, _) => prose::object(
                items().map(|key| (key.to_string(), self.converted(value.get_item(&key).unwrap_or_default()))),
            ),
            _ => value,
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
        worked => strings.value(&results.worked),
        version => strings.value(&results.version),
    };
    environment.add_global("results", parts);

    let rows: Arc<[Row]> = results.rows().into();
    environment.add_function("result", move |experiment: &str, generator: &str, test: &str, variant: Rest<Value>| {
        let variant = variant.0.into_iter().next().map(optional).transpose()?.flatten().map(|name| name.to_string());
        let is_meant = |row: &&Row| {
            row.experiment == experiment
                && (row.generator == generator || escape(&row.generator) == generator)
                && (row.test == test || row.kind == test)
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

//! Going on after a spec's first mistake, so that its author hears of all at once.

use super::plan::{Body, Comparison, Experiment};
use super::{Planner, Settings, experiment, settings};
use crate::base::error::{Error, Location, Result};
use crate::params::{Data, Params, Table, Value};

/// The settings that the sound keys of `[report]` give, and the mistakes in the others.
pub fn settings(mut table: Table, location: &Option<Location>) -> Result<(Settings, Vec<Error>)> {
    let read = |keys: &[(String, Value)]| Settings::read(&Params::new("report", keys, &[settings::KEYS], location)?);
    let mut mistakes = Vec::new();
    table.retain(|entry| read(std::slice::from_ref(entry)).map_err(|mistake| mistakes.push(mistake)).is_ok());
    Ok((read(&table)?, mistakes))
}

fn entry<'a>(experiment: &'a Value, key: &str) -> Option<&'a Value> {
    experiment.table().ok()?.iter().find(|entry| entry.0 == key).map(|entry| &entry.1)
}

/// An experiment that computes nothing, and whose passage can still be checked.
pub fn prose_of(experiment: &Value) -> Experiment {
    let text = |key: &str| entry(experiment, key).and_then(|value| value.text().ok()).unwrap_or_default();
    Experiment {
        discussion: text("discussion").trim().into(),
        location: experiment.location.clone(),
        generators: Vec::new(),
        ..Experiment::of_one((text("id"), ""), Body::Tests(Comparison::default()))
    }
}

impl Planner {
    /// Those of an experiment that has one: each generator is tried alone, and then each test with the sound generators.
    pub(super) fn further_mistakes(&mut self, experiment: &Value) -> Vec<Error> {
        let items = |key: &str| entry(experiment, key).map_or(&[][..], Value::items);
        let mut mistakes = Vec::new();
        let mut sound = items("generators").to_vec();
        sound.retain(|generator| self.generator(generator).map_err(|mistake| mistakes.push(mistake)).is_ok());
        if sound.is_empty() {
            sound.push(Value::new("ideal"));
        }
        let kind = entry(experiment, "kind").map_or(experiment::TESTS.name.into(), Value::to_string);
        let Some(about) = experiment::kinds().find(|about| about.name == kind) else { return mistakes };
        let is_known = |name: &str| about.keys.iter().any(|key| key.name.eq_ignore_ascii_case(name));
        let mut table: Table = experiment.table().cloned().unwrap_or_default();
        table.retain(|(name, _)| is_known(name) && !["generators", "tests", "published"].contains(&name.as_str()));
        table.push(("id".into(), Value::new("trial")));
        table.push(("kind".into(), Value::new(about.name)));
        table.push(("generators".into(), Value { data: Data::List(sound), location: experiment.location.clone() }));
        for test in items("tests").iter().filter(|_| is_known("tests")) {
            let only = Value { data: Data::List(vec![test.clone()]), location: test.location.clone() };
            let data = Data::Table(table.iter().cloned().chain([("tests".into(), only)]).collect());
            mistakes.extend(self.experiment(&Value { data, location: experiment.location.clone() }).err());
        }
        mistakes
    }
}

//! Batteries grow, and what was stored must still be checked against the rows that it was made with.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Plan;
use crate::empirical::batteries::{self, BatteryRow};

/// By the id of the experiment. One that is not here has its battery's present rows.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct BatteryRows(BTreeMap<String, Vec<BatteryRow>>);

impl BatteryRows {
    pub fn of<'a>(experiments: impl Iterator<Item = (&'a String, &'a Vec<BatteryRow>)>) -> Self {
        Self(experiments.filter(|(_, rows)| !rows.is_empty()).map(|(id, rows)| (id.clone(), rows.clone())).collect())
    }

    /// For files of version 0.1.0, which store none. Its first release lacked some rows; `is_stored` can save one by its label.
    pub fn migrated(plan: &Plan, is_stored: impl Fn(&str) -> bool) -> Self {
        let of_tests = plan.experiments.iter().filter(|experiment| experiment.comparison().is_some());
        let mut rows = Self::of(of_tests.map(|experiment| (&experiment.id, &experiment.battery_rows)));
        let is_later = |row: &BatteryRow| batteries::added_after_first_release().any(|test| test == row.test);
        rows.0.values_mut().for_each(|rows| rows.retain(|row| !is_later(row) || is_stored(&row.test)));
        rows
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, experiment: &str) -> Option<&Vec<BatteryRow>> {
        self.0.get(experiment)
    }
}

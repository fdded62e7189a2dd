//! The experiments that show the tested generators, where the spec has none of its own.

use super::Planner;
use super::plan::{Body, Experiment};
use crate::base::error::Result;
use crate::params::{Data, Value};
use crate::sources::Source;

impl Planner {
    /// `is_alone` is for `test`, which shows data with a law in its own units even without a report.
    pub(super) fn pictures(
        &mut self,
        is_alone: bool,
        wants_plots: bool,
        listed: &[Experiment],
    ) -> Result<Vec<Experiment>> {
        let is_tested = |i: &usize| {
            listed.iter().any(|listed| matches!(listed.body, Body::Tests(_)) && listed.generators.contains(i))
        };
        let those = |is_shown: &dyn Fn(&Source) -> bool| -> Vec<Value> {
            let tested = (0..self.generators.len()).filter(is_tested).map(|i| &self.generators[i]);
            tested
                .filter(|it| is_shown(&it.source) && it.source.rereadable().is_some())
                .map(|it| Value::new(&it.id))
                .collect()
        };
        // Bits have nothing to show in a plot of values.
        let plotted =
            those(&|source| wants_plots && source.data.law.is_none() && (is_alone || source.range.modulus() > 2));
        let lawful = those(&|source| (wants_plots || is_alone) && source.data.law.is_some());
        let options = if is_alone { "title=A portrait,columns=4,plots=portrait" } else { "" };
        let mut added = Vec::new();
        for (kind, names, options) in [("plots", plotted, options), ("own_units", lawful, "")] {
            if !names.is_empty() && !listed.iter().any(|listed| listed.about.name == kind || listed.id == kind) {
                let mut table = Value::parse(&format!("{{id={kind},kind={kind},{options}}}"), &None)?.table()?.clone();
                table.push(("generators".into(), Value { data: Data::List(names), location: None }));
                added.push(self.experiment(&Value { data: Data::Table(table), location: None })?);
            }
        }
        Ok(added)
    }
}

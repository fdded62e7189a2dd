//! The first page: each generator's record, and the matrix of verdicts.

use serde::Serialize;

use crate::base::grouping::grouped;
use crate::exhibit::Weight;
use crate::prose::Exhibits;
use crate::report::argument::Argument;
use crate::report::argument::matrix::{Matrix, Standing, names};
use crate::report::compose::introduction::{Scope, scope};
use crate::report::compose::outline::{FALSE_ALARM_LEVEL, is_false_alarm};
use crate::report::compose::{Material, verdicts};
use crate::results::{Tally, of_unrejected};

#[derive(Serialize)]
pub struct Facts {
    experiments: usize,
    /// `None` where no experiment compares generators by tests.
    scope: Option<Scope>,
    records: Vec<Record>,
    tally: Option<Tally>,
    /// The results to which only the textbook second level objects.
    false_alarms: usize,
    false_alarm_level: f64,
    /// What the other experiments' templates have set as their `summary`.
    summaries: Vec<String>,
}

/// Generators with the same results, and the titles of their tests.
#[derive(Serialize)]
struct Record {
    names: Vec<String>,
    taken: Vec<String>,
    failed: Vec<String>,
    passed: Vec<String>,
    /// Whether the passes make the shorter list.
    fails_most: bool,
}

fn record(matrix: &Matrix, group: Vec<&Standing>) -> Record {
    let Standing { taken, failed, .. } = group[0];
    Record {
        taken: matrix.titles(taken.clone()),
        failed: matrix.titles(failed.clone()),
        passed: matrix.titles(taken.iter().copied().filter(|column| !failed.contains(column))),
        fails_most: 2 * failed.len() > taken.len() + 1,
        names: names(group),
    }
}

pub fn material(argument: &Argument, summaries: Vec<String>) -> Material<Facts> {
    let Argument { survey, matrix, .. } = argument;
    let groups = grouped(&matrix.ranking, |&standing| (&standing.taken, &standing.failed));
    let facts = Facts {
        experiments: survey.results.spec.experiments.len(),
        scope: scope(argument),
        records: groups.into_iter().map(|group| record(matrix, group)).collect(),
        tally: Tally::of(matrix.cells()),
        false_alarms: of_unrejected(matrix.cells()).into_iter().filter(is_false_alarm).count(),
        false_alarm_level: FALSE_ALARM_LEVEL,
        summaries,
    };
    let mut exhibits = Exhibits::default();
    exhibits.add("verdicts", verdicts::tables(matrix), Weight::Essential);
    (facts, exhibits)
}

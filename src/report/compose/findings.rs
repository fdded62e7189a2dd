//! The first page: each generator's record, and the matrix of verdicts.

use serde::Serialize;

use super::Material;
use super::matrix::{Matrix, Standing, names};
use super::survey::Survey;
use crate::base::grouping::grouped;
use crate::empirical::Unit;
use crate::exhibit::Weight;
use crate::prose::Exhibits;
use crate::results::model::Test;
use crate::results::{Cell, Tally, of_unrejected};
use crate::stats::second_level::{ALPHA, Verdict};

/// NIST's level for the textbook second level.
const FALSE_ALARM_LEVEL: f64 = ALPHA * ALPHA;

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

#[derive(Serialize)]
struct Scope {
    sources: usize,
    tests: usize,
    /// The least and the most.
    replicates: [u64; 2],
    lengths: [u64; 2],
    units: Vec<Unit>,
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

fn scope(survey: &Survey, matrix: &Matrix) -> Option<Scope> {
    let tests = || survey.compared().map(|(_, test)| test);
    let ends = |size: fn(&Test) -> u64| Some([tests().map(size).min()?, tests().map(size).max()?]);
    Some(Scope {
        sources: matrix.ranking.len(),
        tests: matrix.tests().count(),
        replicates: ends(|test| test.replicates)?,
        lengths: ends(|test| test.n)?,
        units: [Unit::Values, Unit::Bits].into_iter().filter(|&unit| tests().any(|test| test.unit == unit)).collect(),
    })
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

fn is_false_alarm(cell: &Cell) -> bool {
    cell.verdict == Verdict::Pass && cell.joint(|row| row.p_textbook).is_some_and(|p| p < FALSE_ALARM_LEVEL)
}

pub fn material(survey: &Survey, matrix: &Matrix, summaries: Vec<String>) -> Material<Facts> {
    let cells = || matrix.columns.iter().flat_map(|column| column.cells.iter().copied());
    let groups = grouped(&matrix.ranking, |&standing| (&standing.taken, &standing.failed));
    let facts = Facts {
        experiments: survey.results.spec.experiments.len(),
        scope: scope(survey, matrix),
        records: groups.into_iter().map(|group| record(matrix, group)).collect(),
        tally: Tally::of(cells()),
        false_alarms: of_unrejected(cells()).into_iter().filter(is_false_alarm).count(),
        false_alarm_level: FALSE_ALARM_LEVEL,
        summaries,
    };
    let mut exhibits = Exhibits::default();
    exhibits.add("verdicts", matrix.tables(), Weight::Essential);
    (facts, exhibits)
}

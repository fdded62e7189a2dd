//! How an experiment's section opens: its parameters, their reasons, and what each test found.

use serde::Serialize;

use super::survey::{NamedP, Survey};
use crate::empirical::Unit;
use crate::engine::Studied;
use crate::markup::escape;
use crate::prose::running_text;
use crate::results::Cell;
use crate::results::model::{Experiment, Test};
use crate::stats::second_level::Verdict;

/// In a longer list, tests with one outcome share an item.
const MOST_APART: usize = 6;

#[derive(Serialize)]
pub struct OfStudy {
    title: String,
    /// Its kind's description, where that kind first occurs.
    method: String,
    why: String,
    seconds: Option<f64>,
}

pub fn of_study(survey: &Survey, experiment: &Experiment, studied: &Studied) -> OfStudy {
    let first = survey.results.spec.experiments.iter().find(|other| other.method == experiment.method);
    OfStudy {
        title: escape(&experiment.title),
        method: first
            .filter(|first| first.id == experiment.id)
            .map_or(String::new(), |first| first.method.summary.clone()),
        why: running_text(&experiment.why),
        seconds: survey.shows_times().then_some(studied.seconds),
    }
}

#[derive(Serialize)]
pub struct OfTests {
    title: String,
    why: String,
    /// Where all tests have the same.
    sizes: Option<Sizes>,
    groups: Vec<Group>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
struct Sizes {
    replicates: u64,
    n: u64,
    unit: Unit,
}

#[derive(Serialize)]
struct Group {
    tests: Vec<Described>,
    /// `None` in a sensitivity experiment.
    outcome: Option<Outcome>,
}

#[derive(Serialize)]
struct Described {
    title: String,
    settings: String,
    /// Unless all tests have the same.
    sizes: Option<Sizes>,
    detects: String,
    why: String,
}

/// Whom a test rejects, and in which way.
#[derive(PartialEq, Serialize)]
struct Outcome {
    applies: bool,
    rejected: Vec<String>,
    rejects_all: bool,
    /// The rejected ones most of whose p-values lie in the top bin.
    too_good: Vec<String>,
    suspects: Vec<NamedP>,
}

fn sizes(test: &Test) -> Sizes {
    Sizes { replicates: test.replicates, n: test.n, unit: test.unit }
}

fn outcome(survey: &Survey, cells: &[Cell]) -> Outcome {
    let with = |verdict: Verdict| cells.iter().filter(move |cell| cell.verdict == verdict);
    let name = |cell: &Cell| survey.label(&cell.worst.generator);
    let suspect =
        |cell: &Cell| NamedP { name: name(cell), p: cell.decisive_p(survey.results.fail_threshold).unwrap_or(1.0) };
    Outcome {
        applies: with(Verdict::NotApplicable).count() < cells.len(),
        rejected: with(Verdict::Fail).map(name).collect(),
        rejects_all: with(Verdict::Fail).count() == cells.len() && cells.len() > 1,
        too_good: with(Verdict::Fail)
            .filter(|cell| 2 * cell.worst.counts[9] > cell.worst.applicable)
            .map(name)
            .collect(),
        suspects: with(Verdict::Suspect).map(suspect).collect(),
    }
}

pub fn of_tests(survey: &Survey, experiment: &Experiment) -> OfTests {
    let common =
        Some(sizes(&experiment.tests[0])).filter(|&first| experiment.tests.iter().all(|test| sizes(test) == first));
    // For one generator the table says it all.
    let is_told = |test: &&Test| experiment.generators.len() > 1 || experiment.varies.is_some() || !test.why.is_empty();
    let (told, mut groups): (Vec<&Test>, Vec<Group>) = (experiment.tests.iter().filter(is_told).collect(), Vec::new());
    for test in &told {
        let described = Described {
            title: escape(&test.method.title),
            settings: test.settings.clone(),
            sizes: common.is_none().then(|| sizes(test)),
            detects: test.detects.clone(),
            why: running_text(&test.why),
        };
        let outcome = experiment.varies.is_none().then(|| outcome(survey, &survey.column(experiment, test)));
        let may_share = told.len() > MOST_APART && described.why.is_empty();
        match groups.iter_mut().find(|group| may_share && group.tests[0].why.is_empty() && group.outcome == outcome) {
            Some(group) => group.tests.push(described),
            None => groups.push(Group { tests: vec![described], outcome }),
        }
    }
    OfTests { title: escape(&experiment.title), why: running_text(&experiment.why), sizes: common, groups }
}

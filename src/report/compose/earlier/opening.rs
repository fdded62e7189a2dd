//! An experiment's tests one by one: their parameters, their reasons, and whom each rejects.

use serde::Serialize;

use crate::empirical::Unit;
use crate::markup::escape;
use crate::prose::running_text;
use crate::report::argument::FEWEST_FOR_HISTOGRAM;
use crate::report::argument::survey::{NamedP, Survey};
use crate::results::Cell;
use crate::results::model::{Experiment, Test};
use crate::stats::second_level::Verdict;

/// In a longer list, tests with one outcome share an item.
const MOST_APART: usize = 6;

#[derive(Serialize)]
pub struct OfTests {
    why: String,
    /// Where all tests have the same.
    sizes: Option<Sizes>,
    /// Empty: the generators that the tables leave out.
    hopeless: Vec<String>,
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
    /// The rejected ones whose histogram has most in its top bin, and in its two middle ones.
    near_one: Vec<String>,
    near_half: Vec<String>,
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
    let crowded = |bins: std::ops::Range<usize>| {
        let inside = |cell: &Cell| cell.worst.calibrated_counts[bins.clone()].iter().sum::<u64>();
        let is_crowded =
            |cell: &&Cell| cell.worst.applicable >= FEWEST_FOR_HISTOGRAM && 2 * inside(cell) > cell.worst.applicable;
        with(Verdict::Fail).filter(is_crowded).map(name).collect()
    };
    Outcome {
        applies: with(Verdict::NotApplicable).count() < cells.len(),
        rejected: with(Verdict::Fail).map(name).collect(),
        rejects_all: with(Verdict::Fail).count() == cells.len() && cells.len() > 1,
        near_one: crowded(9..10),
        near_half: crowded(4..6),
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
            settings: test.settings.to_string(),
            sizes: common.is_none().then(|| sizes(test)),
            detects: test.detects.to_string(),
            why: running_text(&test.why),
        };
        let outcome = experiment.varies.is_none().then(|| outcome(survey, &survey.column(experiment, test)));
        let may_share = told.len() > MOST_APART && described.why.is_empty();
        match groups.iter_mut().find(|group| may_share && group.tests[0].why.is_empty() && group.outcome == outcome) {
            Some(group) => group.tests.push(described),
            None => groups.push(Group { tests: vec![described], outcome }),
        }
    }
    OfTests { why: running_text(&experiment.why), sizes: common, hopeless: Vec::new(), groups }
}

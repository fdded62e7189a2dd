//! What may be concluded. A source is credited only with the tests that it took, at their sizes and seeded as it was.

use serde::Serialize;

use super::matrix::{Column, Matrix, Standing, names};
use super::survey::Survey;
use crate::base::grouping::grouped;
use crate::empirical::Unit;
use crate::markup::code;
use crate::results::model::{Generator, Role};
use crate::spec::streams::STREAMS;
use crate::stats::second_level::Verdict;

#[derive(Serialize)]
pub struct Advice {
    /// Whether any generator that could be recommended was tested.
    pub has_candidates: bool,
    pub choice: Option<Choice>,
    /// Those that fail nothing and are still not recommended.
    pub doubts: Vec<Doubt>,
    /// Files and constants that nothing rejects.
    pub cleared: Vec<Cleared>,
    pub power: Option<Power>,
    pub control: Option<Control>,
}

/// The generators that failed nothing, and are in no doubt.
#[derive(Serialize)]
pub struct Choice {
    pub names: Vec<String>,
    /// The least and the most that any of them took.
    pub tests: [usize; 2],
    /// The fewest that were read of any of them.
    pub values: u64,
    pub restarts: Restarts,
    /// For templates of a7d0511. The times behind it are not measured alike, so the built-in ones rank by no speed.
    pub fastest: Option<Speed>,
}

/// The chosen generators, by how they fare when they start afresh from seed after seed.
#[derive(Default, Serialize)]
pub struct Restarts {
    pub failed: Vec<String>,
    pub passed: Vec<String>,
    pub untried: Vec<String>,
}

#[derive(Serialize)]
pub struct Speed {
    name: String,
    nanoseconds: f64,
}

#[derive(Serialize)]
pub struct Doubt {
    pub names: Vec<String>,
    #[serde(flatten)]
    pub reason: Reason,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "reason", rename_all = "snake_case")]
pub enum Reason {
    /// Theory knows of a fault.
    Theory,
    /// It sat out these tests, which reject another candidate, or took them on less data.
    SatOut {
        tests: Vec<String>,
    },
    /// An `until_fail` experiment rejects it after so many values.
    FailsLater {
        values: u64,
    },
    /// A sensitivity experiment rejects it with other values of this key.
    Sensitive {
        key: String,
    },
    NoBitTest,
    NoLowBits,
}

#[derive(Serialize)]
pub struct Cleared {
    names: Vec<String>,
    tests: usize,
}

/// The tests with the most rejections.
#[derive(Serialize)]
pub struct Power {
    pub strongest: Vec<String>,
    pub most: usize,
    /// The generators that took them, and that any test rejects.
    pub rejected: usize,
}

/// The results of the ideal sources.
#[derive(Serialize)]
pub struct Control {
    names: Vec<String>,
    taken: usize,
    failed: usize,
    suspects: usize,
}

/// What the experiments outside the matrix have against a generator.
fn objection(generator: &Generator, survey: &Survey) -> Option<Reason> {
    let is_variation =
        |id: &str| survey.generator(id).and_then(|it| it.variation.as_ref()).is_some_and(|(of, _)| *of == generator.id);
    let varied = survey.cells.iter().find(|cell| cell.verdict == Verdict::Fail && is_variation(&cell.worst.generator));
    let key = varied.and_then(|cell| survey.results.experiment(&cell.worst.experiment)?.varies.as_deref());
    let later = survey.fails_at(generator).map(|values| Reason::FailsLater { values });
    later.or(key.map(|key| Reason::Sensitive { key: code(key) }))
}

/// A recommendation takes tests that could have gone against it.
fn doubt(standing: &Standing, candidates: &[&Standing], matrix: &Matrix) -> Option<Reason> {
    let id = &standing.generator.id;
    let has_met = |test: &Column| {
        let is_as_hard = |other: &&Column| {
            other.first == test.first && other.test.n >= test.test.n && other.test.replicates >= test.test.replicates
        };
        matrix.columns.iter().filter(is_as_hard).any(|column| column.verdict(id) >= Some(Verdict::Pass))
    };
    // What rejects only sources that start afresh says something of seeding, which `restarts` tells.
    let peers =
        || candidates.iter().filter(|other| other.generator.block.is_none() || standing.generator.block.is_some());
    let rejects_any = |test: &&Column| peers().any(|other| test.verdict(&other.generator.id) == Some(Verdict::Fail));
    let missed: Vec<String> =
        matrix.columns.iter().filter(rejects_any).filter(|test| !has_met(test)).map(Column::in_text).collect();
    let tests = || standing.taken.iter().map(|&column| matrix.columns[column].test);
    if !standing.generator.faults.is_empty() {
        Some(Reason::Theory)
    } else if !missed.is_empty() {
        Some(Reason::SatOut { tests: missed })
    } else if !tests().any(|test| test.unit == Unit::Bits) {
        Some(Reason::NoBitTest)
    } else {
        (!tests().any(|test| test.reads_low_bits)).then_some(Reason::NoLowBits)
    }
}

/// Whether `restarted` is `generator`, started afresh from seed after seed.
fn is_restart_of(restarted: &Generator, generator: &Generator) -> bool {
    restarted.block.is_some() && generator.block.is_none() && restarted.family == generator.family
}

fn restarts(chosen: &[&Standing], survey: &Survey, matrix: &Matrix) -> Restarts {
    let mut restarts = Restarts::default();
    for standing in chosen.iter().filter(|standing| standing.generator.block.is_none()) {
        let is_its = |other: &&Standing| !other.taken.is_empty() && is_restart_of(other.generator, standing.generator);
        let list = match matrix.ranking.iter().filter(is_its).map(|other| other.failed.len()).max() {
            Some(0) => &mut restarts.passed,
            Some(_) => &mut restarts.failed,
            // That experiment has its own sentence.
            None if survey
                .shown()
                .any(|it| it.method.is(&STREAMS) && it.generators.contains(&standing.generator.id)) =>
            {
                continue;
            }
            None => &mut restarts.untried,
        };
        list.push(standing.name.clone());
    }
    restarts
}

fn choice(chosen: Vec<&Standing>, survey: &Survey, matrix: &Matrix) -> Option<Choice> {
    let speeds = chosen.iter().map(|it| Speed { name: it.name.clone(), nanoseconds: it.generator.nanoseconds() });
    let tests = || chosen.iter().map(|standing| standing.taken.len());
    Some(Choice {
        fastest: speeds
            .min_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds))
            .filter(|_| chosen.len() > 1 && survey.shows_times()),
        tests: [tests().min()?, tests().max()?],
        values: chosen.iter().map(|standing| standing.generator.values_read).min()?,
        restarts: restarts(&chosen, survey, matrix),
        names: names(chosen),
    })
}

/// Of tests that reject equally many, those that met the fewest; `None` where all tests do alike.
fn power(matrix: &Matrix) -> Option<Power> {
    let rejected = || matrix.ranking.iter().filter(|standing| !standing.failed.is_empty());
    let record = |test: usize| {
        let caught = rejected().filter(|standing| standing.failed.contains(&test)).count();
        (caught, std::cmp::Reverse(rejected().filter(|standing| standing.taken.contains(&test)).count()))
    };
    let (worst, best) = (matrix.tests().map(record).min()?, matrix.tests().map(record).max()?);
    let strongest = matrix.titles(matrix.tests().filter(|&test| record(test) == best));
    (worst.0 < best.0 && best.1.0 > 1).then_some(Power { strongest, most: best.0, rejected: best.1.0 })
}

fn control(matrix: &Matrix) -> Option<Control> {
    let controls = || matrix.ranking.iter().filter(|standing| standing.generator.role == Role::Control);
    let cells = || matrix.cells().filter(|cell| controls().any(|control| control.generator.id == cell.worst.generator));
    let [taken, suspects, failed] = [Verdict::Pass, Verdict::Suspect, Verdict::Fail]
        .map(|least| cells().filter(|cell| cell.verdict >= least).count());
    (taken > 0).then(|| Control { names: names(controls()), taken, failed, suspects: suspects - failed })
}

impl Advice {
    pub fn of(survey: &Survey, matrix: &Matrix) -> Self {
        let tested = || matrix.ranking.iter().filter(|standing| !standing.taken.is_empty());
        let is_candidate = |standing: &&Standing| {
            let is_derived = tested().any(|other| is_restart_of(standing.generator, other.generator));
            matches!(standing.generator.role, Role::Generator | Role::Program) && !is_derived
        };
        let candidates: Vec<&Standing> = tested().filter(is_candidate).collect();
        let clean = || candidates.iter().copied().filter(|standing| standing.failed.is_empty());
        let doubt = |it: &Standing| objection(it.generator, survey).or_else(|| doubt(it, &candidates, matrix));
        let is_cleared = |it: &&Standing| {
            it.generator.role == Role::Data && it.failed.is_empty() && objection(it.generator, survey).is_none()
        };
        let cleared = grouped(tested().filter(is_cleared), |standing| standing.taken.len()).into_iter();
        let doubts = grouped(clean(), |standing| doubt(standing)).into_iter();
        Self {
            has_candidates: !candidates.is_empty(),
            choice: choice(clean().filter(|standing| doubt(standing).is_none()).collect(), survey, matrix),
            doubts: doubts.filter_map(|same| Some(Doubt { reason: doubt(same[0])?, names: names(same) })).collect(),
            cleared: cleared.map(|same| Cleared { tests: same[0].taken.len(), names: names(same) }).collect(),
            power: power(matrix),
            control: control(matrix),
        }
    }
}

//! What follows from the verdicts.

use serde::Serialize;

use super::Material;
use super::matrix::{Matrix, Standing, names};
use super::survey::Survey;
use crate::base::grouping::grouped;
use crate::empirical::Unit;
use crate::markup::code;
use crate::prose::Exhibits;
use crate::results::model::{Generator, Role};
use crate::stats::second_level::Verdict;

const MOST_SUBTLE: usize = 4;

#[derive(Serialize)]
pub struct Facts {
    /// Whether any generator that could be recommended was tested.
    has_candidates: bool,
    choice: Option<Choice>,
    /// Those that fail nothing and are still not recommended.
    doubts: Vec<Doubt>,
    subtle: Vec<Subtle>,
    power: Option<Power>,
    control: Option<Control>,
    /// The author's own.
    conclusions: String,
}

#[derive(Serialize)]
struct Doubt {
    names: Vec<String>,
    #[serde(flatten)]
    reason: Reason,
}

#[derive(Clone, PartialEq, Serialize)]
#[serde(tag = "reason", rename_all = "snake_case")]
enum Reason {
    /// Theory knows of a fault.
    Theory,
    /// It sat out these tests, which reject another candidate.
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

/// The generators that failed nothing, and are in no doubt.
#[derive(Serialize)]
struct Choice {
    names: Vec<String>,
    fastest: Option<Speed>,
    /// The fewest that were read of any of them.
    values: u64,
}

#[derive(Serialize)]
struct Speed {
    name: String,
    nanoseconds: f64,
}

/// Generators that the same one or two tests catch, and what those look for.
#[derive(Serialize)]
struct Subtle {
    names: Vec<String>,
    tests: Vec<String>,
    faults: Vec<String>,
}

/// The tests with the most rejections.
#[derive(Serialize)]
struct Power {
    strongest: Vec<String>,
    most: usize,
    /// The generators that any test rejects.
    rejected: usize,
}

/// The results of the ideal sources.
#[derive(Serialize)]
struct Control {
    names: Vec<String>,
    taken: usize,
    failed: usize,
    suspects: usize,
}

/// What the experiments outside the matrix have against a generator.
fn objection(generator: &Generator, survey: &Survey) -> Option<Reason> {
    let fails_at = format!("{}/fails_at", generator.id);
    let numbers = survey.results.studies.iter().flat_map(|(_, studied)| &studied.findings.numbers);
    let later = numbers.filter(|(name, _)| *name == fails_at).map(|(_, size)| *size as u64).min();
    let is_variation =
        |id: &str| survey.generator(id).and_then(|it| it.variation.as_ref()).is_some_and(|(of, _)| *of == generator.id);
    let varied = survey.cells.iter().find(|cell| cell.verdict == Verdict::Fail && is_variation(&cell.worst.generator));
    let key = varied.and_then(|cell| survey.results.experiment(&cell.worst.experiment)?.varies.as_deref());
    later.map(|values| Reason::FailsLater { values }).or(key.map(|key| Reason::Sensitive { key: code(key) }))
}

/// A recommendation takes tests that could have gone against it.
fn doubt(standing: &Standing, candidates: &[&Standing], matrix: &Matrix) -> Option<Reason> {
    let rejects_any = |test: &usize| candidates.iter().any(|other| other.failed.contains(test));
    let missed = matrix.titles(matrix.tests().filter(|test| rejects_any(test) && !standing.tried.contains(test)));
    let tests = || standing.taken.iter().map(|&column| matrix.columns[column].test);
    let reads_low_bits = tests().any(|test| test.reads_low_bits);
    match () {
        _ if !standing.generator.faults.is_empty() => Some(Reason::Theory),
        _ if !missed.is_empty() => Some(Reason::SatOut { tests: missed }),
        _ if !tests().any(|test| test.unit == Unit::Bits) => Some(Reason::NoBitTest),
        _ => (!reads_low_bits).then_some(Reason::NoLowBits),
    }
}

fn choice(clean: Vec<&Standing>, shows_times: bool) -> Option<Choice> {
    let speeds = clean
        .iter()
        .map(|standing| Speed { name: standing.name.clone(), nanoseconds: standing.generator.nanoseconds() });
    Some(Choice {
        fastest: speeds
            .min_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds))
            .filter(|_| clean.len() > 1 && shows_times),
        values: clean.iter().map(|standing| standing.generator.values_read).min()?,
        names: names(clean),
    })
}

fn subtle(matrix: &Matrix, rejected: &[&Standing]) -> Vec<Subtle> {
    let is_subtle =
        |standing: &&Standing| !standing.generator.repeats && standing.failed.len() <= 2.min(standing.taken.len() / 2);
    let standings: Vec<&Standing> = rejected.iter().copied().filter(is_subtle).collect();
    let group = |group: &[&Standing]| Subtle {
        names: names(group.iter().copied()),
        tests: matrix.titles(group[0].failed.clone()),
        faults: group[0].failed.iter().map(|&column| matrix.columns[column].test.detects.to_string()).collect(),
    };
    standings.chunk_by(|a, b| a.failed == b.failed).take(MOST_SUBTLE).map(group).collect()
}

fn power(matrix: &Matrix, rejected: usize) -> Option<Power> {
    let rejections = |test: usize| matrix.ranking.iter().filter(|standing| standing.failed.contains(&test)).count();
    let least = matrix.tests().map(rejections).min()?;
    let most = matrix.tests().map(rejections).max()?;
    let strongest = matrix.titles(matrix.tests().filter(|&test| rejections(test) == most));
    (least < most && rejected > 1).then_some(Power { strongest, most, rejected })
}

fn control(matrix: &Matrix) -> Option<Control> {
    let controls = || matrix.ranking.iter().filter(|standing| standing.generator.role == Role::Control);
    let cells = || {
        let all = matrix.columns.iter().flat_map(|column| &column.cells);
        all.filter(|cell| controls().any(|control| control.generator.id == cell.worst.generator))
    };
    let [taken, suspects, failed] = [Verdict::Pass, Verdict::Suspect, Verdict::Fail]
        .map(|least| cells().filter(|cell| cell.verdict >= least).count());
    (taken > 0).then(|| Control { names: names(controls()), taken, failed, suspects: suspects - failed })
}

pub fn material(survey: &Survey, matrix: &Matrix) -> Material<Facts> {
    let is_candidate = |standing: &&Standing| {
        matches!(standing.generator.role, Role::Generator | Role::Program) && !standing.taken.is_empty()
    };
    let candidates: Vec<&Standing> = matrix.ranking.iter().filter(is_candidate).collect();
    let rejected: Vec<&Standing> = matrix.ranking.iter().filter(|standing| !standing.failed.is_empty()).collect();
    let clean = || candidates.iter().copied().filter(|standing| standing.failed.is_empty());
    let doubt =
        |standing: &Standing| objection(standing.generator, survey).or_else(|| doubt(standing, &candidates, matrix));
    let facts = Facts {
        has_candidates: !candidates.is_empty(),
        choice: choice(clean().filter(|standing| doubt(standing).is_none()).collect(), survey.shows_times()),
        doubts: grouped(clean(), |standing| doubt(standing))
            .into_iter()
            .filter_map(|same| Some(Doubt { reason: doubt(same[0])?, names: names(same) }))
            .collect(),
        subtle: subtle(matrix, &rejected),
        power: power(matrix, rejected.len()),
        control: control(matrix),
        conclusions: survey.authored.markup(&survey.results.spec.report.conclusions),
    };
    (facts, Exhibits::default())
}

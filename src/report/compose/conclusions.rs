//! What follows from the verdicts.

use serde::Serialize;

use super::Material;
use super::matrix::{Matrix, Standing, names};
use super::survey::Survey;
use crate::prose::{Exhibits, with_paragraphs};

const MOST_SUBTLE: usize = 4;

#[derive(Serialize)]
pub struct Facts {
    /// Whether any generator that could be recommended was tested.
    has_candidates: bool,
    choice: Option<Choice>,
    subtle: Vec<Subtle>,
    power: Option<Power>,
    control: Option<Control>,
    /// The author's own.
    conclusions: String,
}

/// The generators that took most of the tests and failed none.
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

/// The tests with the most and the fewest rejections, among those that most generators took.
#[derive(Serialize)]
struct Power {
    strongest: Vec<String>,
    most: usize,
    weakest: Vec<String>,
    least: usize,
    /// The generators that any test rejects.
    rejected: usize,
}

/// The results of the ideal sources.
#[derive(Serialize)]
struct Control {
    names: Vec<String>,
    taken: usize,
    failed: usize,
}

fn kind<'a>(standing: &Standing<'a>) -> &'a str {
    standing.generator.methods.first().map_or("", |method| &method.place.name)
}

fn choice(candidates: &[&Standing], shows_times: bool) -> Option<Choice> {
    // A generator that sat most tests out has not earned a recommendation.
    let most = candidates.iter().map(|standing| standing.taken.len()).max()?;
    let is_clean = |standing: &&Standing| standing.failed.is_empty() && 2 * standing.taken.len() > most;
    let clean: Vec<&Standing> = candidates.iter().copied().filter(is_clean).collect();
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
        faults: group[0].failed.iter().map(|&column| matrix.columns[column].test.detects.clone()).collect(),
    };
    standings.chunk_by(|a, b| a.failed == b.failed).take(MOST_SUBTLE).map(group).collect()
}

fn power(matrix: &Matrix, rejected: usize) -> Option<Power> {
    let widest = matrix.columns.iter().map(|column| column.cells.len()).max()?;
    let comparable = || (0..matrix.columns.len()).filter(|&i| 2 * matrix.columns[i].cells.len() > widest);
    let rejections = |i: usize| matrix.columns[i].rejections();
    let (least, most) = (comparable().map(rejections).min()?, comparable().map(rejections).max()?);
    let with = |number: usize| matrix.titles(comparable().filter(|&i| rejections(i) == number));
    (least < most && rejected > 1).then(|| Power { strongest: with(most), most, weakest: with(least), least, rejected })
}

fn control(matrix: &Matrix) -> Option<Control> {
    let controls = || matrix.ranking.iter().filter(|standing| kind(standing) == "ideal");
    let taken = controls().map(|control| control.taken.len()).sum();
    (taken > 0).then(|| Control {
        names: names(controls()),
        taken,
        failed: controls().map(|control| control.failed.len()).sum(),
    })
}

pub fn material(survey: &Survey, matrix: &Matrix) -> Material<Facts> {
    let is_candidate =
        |standing: &&Standing| !["ideal", "constant"].contains(&kind(standing)) && !standing.taken.is_empty();
    let candidates: Vec<&Standing> = matrix.ranking.iter().filter(is_candidate).collect();
    let rejected: Vec<&Standing> = matrix.ranking.iter().filter(|standing| !standing.failed.is_empty()).collect();
    let facts = Facts {
        has_candidates: !candidates.is_empty(),
        choice: choice(&candidates, survey.shows_times()),
        subtle: subtle(matrix, &rejected),
        power: power(matrix, rejected.len()),
        control: control(matrix),
        conclusions: with_paragraphs(&survey.results.spec.report.conclusions),
    };
    (facts, Exhibits::default())
}

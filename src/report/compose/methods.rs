//! The methods: both levels, the verdict rule, the conversions, and each test in a few lines.

use serde::Serialize;

use super::Material;
use super::survey::{Survey, distinct};
use crate::empirical::Unit;
use crate::markup::escape;
use crate::prose::Exhibits;
use crate::results::model::{Method, Test};
use crate::sources::bits;
use crate::stats::second_level::{self, ALPHA, SUSPECT_EXTREME, Verdict};

#[derive(Serialize)]
pub struct Facts {
    /// The descriptions from the registry; that of the bits only if a test reads bits.
    second_level: &'static str,
    second_level_works: &'static [&'static str],
    /// Whether any test has several sequences.
    has_second_level: bool,
    has_laws: bool,
    /// The rows of results, each of which could fail by chance.
    rows: usize,
    bits: Option<&'static str>,
    tests: Vec<Method>,
    fail_below: f64,
    suspect_below: f64,
    extreme_below: f64,
    has_variants: bool,
    has_value_tests: bool,
}

pub fn material(survey: &Survey) -> Option<Material<Facts>> {
    let tests = || survey.results.spec.experiments.iter().flat_map(|experiment| &experiment.tests);
    tests().next()?;
    let has = |unit: Unit| tests().any(|test| test.unit == unit);
    let has_applied = |test: &&Test| {
        survey.cells.iter().any(|cell| cell.worst.test == test.test && cell.verdict != Verdict::NotApplicable)
    };
    let in_markup = |method: &Method| Method { title: escape(&method.title), ..method.clone() };
    let facts = Facts {
        second_level: second_level::ABOUT.summary,
        second_level_works: second_level::ABOUT.works,
        has_laws: survey
            .results
            .spec
            .generators
            .iter()
            .flat_map(|generator| &generator.inputs)
            .any(|input| input.law.is_some()),
        has_second_level: survey.results.rows().iter().any(|row| row.replicates > 1),
        rows: survey.results.rows().len(),
        bits: has(Unit::Bits).then_some(bits::ABOUT.summary),
        tests: distinct(tests().filter(has_applied).map(|test| &test.method)).into_iter().map(in_markup).collect(),
        fail_below: survey.results.fail_threshold,
        suspect_below: ALPHA,
        extreme_below: SUSPECT_EXTREME,
        has_variants: survey.cells.iter().any(|cell| cell.rows.len() > 1),
        has_value_tests: has(Unit::Values),
    };
    Some((facts, Exhibits::default()))
}

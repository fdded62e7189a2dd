//! The methods: both levels, the verdict rule, the conversions, and each test in a few lines.

use serde::Serialize;

use super::Material;
use crate::base::grouping::grouped;
use crate::empirical::Unit;
use crate::exhibit::{Table, Weight};
use crate::markup::{escape, fixed};
use crate::prose::Exhibits;
use crate::report::argument::Argument;
use crate::report::argument::survey::distinct;
use crate::results::Cell;
use crate::results::model::{Method, Test};
use crate::sources::bits;
use crate::stats::pearson;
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
    /// The same by their formulas, with Pearson's apart.
    by_pearson: Vec<Method>,
    pearson: &'static str,
    by_formula: Vec<Vec<Method>>,
    example: Option<Example>,
    /// The number of p-values for which the level of a failure allows.
    allowed: u64,
    fail_below: f64,
    suspect_below: f64,
    extreme_below: f64,
    has_variants: bool,
    has_value_tests: bool,
}

/// A textbook second level with its numbers.
#[derive(Serialize)]
struct Example {
    source: String,
    test: String,
    variant: Option<String>,
    sequences: u64,
    counts: [u64; 10],
    expected: f64,
    statistic: f64,
    p_textbook: Option<f64>,
    p_calibrated: Option<f64>,
}

fn example(argument: &Argument, cell: &Cell) -> Example {
    let row = cell.worst;
    Example {
        source: argument.survey.label(&row.generator),
        test: argument.survey.test_name(cell),
        variant: (cell.rows.len() > 1).then(|| escape(&row.variant)),
        sequences: row.applicable,
        counts: row.counts,
        expected: row.applicable as f64 / 10.0,
        statistic: pearson::statistic(&row.counts, &[0.1; 10]),
        p_textbook: row.p_textbook,
        p_calibrated: row.p_calibrated,
    }
}

fn counts(example: &Example) -> Table {
    let edge = |i: u8| if i.is_multiple_of(10) { (i / 10).to_string() } else { fixed(f64::from(i) / 10.0, 1) };
    let bins = (0..10).map(|i| format!("{}–{}", edge(i), edge(i + 1)));
    let mut table = Table::new("lr", ["$p$".into()].into_iter().chain(bins));
    table.row(["$O_i$".into()].into_iter().chain(example.counts.map(|count| count.to_string())));
    table
}

pub fn material(argument: &Argument) -> Option<Material<Facts>> {
    let survey = &argument.survey;
    let tests = || survey.shown().flat_map(|experiment| &experiment.tests);
    tests().next()?;
    let has = |unit: Unit| tests().any(|test| test.unit == unit);
    let has_applied = |test: &&Test| {
        survey.cells.iter().any(|cell| cell.worst.test == test.test && cell.verdict != Verdict::NotApplicable)
    };
    let in_markup = |method: &Method| Method { title: escape(&method.title), ..method.clone() };
    let methods: Vec<Method> =
        distinct(tests().filter(has_applied).map(|test| &test.method)).into_iter().map(in_markup).collect();
    let (by_pearson, others): (Vec<Method>, Vec<Method>) =
        methods.iter().cloned().partition(|method| *method.formula == *pearson::FORMULA);
    let example = argument.example.map(|cell| example(argument, &cell));
    let mut exhibits = Exhibits::default();
    exhibits.add("counts", example.as_ref().map(counts), Weight::Essential);
    let facts = Facts {
        by_pearson,
        pearson: pearson::FORMULA,
        by_formula: grouped(others, |method| method.formula.clone()),
        example,
        allowed: second_level::rows_allowed(survey.results.fail_threshold),
        second_level: second_level::ABOUT.summary,
        second_level_works: second_level::ABOUT.works,
        has_laws: survey
            .results
            .spec
            .generators
            .iter()
            .flat_map(|generator| &generator.inputs)
            .any(|input| input.law.is_some()),
        has_second_level: tests().any(|test| test.replicates > 1),
        rows: survey.results.rows().len(),
        bits: has(Unit::Bits).then_some(bits::ABOUT.summary),
        tests: methods,
        fail_below: survey.results.fail_threshold,
        suspect_below: ALPHA,
        extreme_below: SUSPECT_EXTREME,
        has_variants: survey.cells.iter().any(|cell| cell.rows.len() > 1),
        has_value_tests: has(Unit::Values),
    };
    Some((facts, exhibits))
}

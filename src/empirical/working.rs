//! A test's working on one sequence, as a textbook sets it out.

use serde::{Deserialize, Serialize};

use crate::stats::Null;
use crate::stats::pearson::{self, Merged};

/// More classes than this get no names, since no table shows them.
pub const MOST_NAMED: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Hypothesis {
    Uniform,
    Independent,
    Both,
    /// That the values have the source's own distribution.
    Distribution,
    FairBits,
}

/// What a textbook would write down for one variant of a test.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Working {
    pub(crate) hypothesis: Hypothesis,
    /// In LaTeX: the statistic's name, and its formula with this sequence's numbers in it.
    pub(crate) symbol: String,
    pub(crate) formula: String,
    pub(crate) statistic: f64,
    pub(crate) null: Null,
    /// The numbers that go into the formula, each an equation in LaTeX.
    pub(crate) given: Vec<String>,
    pub(crate) classes: Option<Counted>,
    pub(crate) gaps: Option<Gaps>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counted {
    /// Of the first [`MOST_NAMED`], in markup.
    pub names: Vec<String>,
    pub observed: Vec<u64>,
    pub expected: Vec<f64>,
}

/// How far the empirical distribution function rises above the true one and falls below it, and at which u.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Gaps {
    pub d_plus: f64,
    pub at_plus: f64,
    pub d_minus: f64,
    pub at_minus: f64,
}

impl Gaps {
    pub fn largest(self) -> f64 {
        self.d_plus.max(self.d_minus)
    }
}

/// In LaTeX, with six significant digits or all before the point, and no zeros at the end.
pub fn number(x: f64) -> String {
    let decimals = if x == 0.0 { 0 } else { (5 - x.abs().log10().floor() as i32).clamp(0, 12) };
    let text = format!("{x:.*}", decimals as usize);
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

impl Working {
    pub(crate) fn new(hypothesis: Hypothesis, symbol: &str, formula: String, statistic: f64, null: Null) -> Self {
        Self {
            hypothesis,
            symbol: symbol.into(),
            formula,
            statistic,
            null,
            given: Vec::new(),
            classes: None,
            gaps: None,
        }
    }

    /// (`value` − `mean`) / √`variance`.
    pub(crate) fn standardised(hypothesis: Hypothesis, value: f64, mean: f64, variance: f64) -> Self {
        let formula = format!(r"\frac{{{} - {}}}{{\sqrt{{{}}}}}", number(value), number(mean), number(variance));
        Self::new(hypothesis, "Z", formula, (value - mean) / variance.sqrt(), Null::Normal)
    }

    pub(crate) fn given<const N: usize>(self, numbers: [(&str, f64); N]) -> Self {
        Self { given: numbers.map(|(name, x)| format!("{name} = {}", number(x))).into(), ..self }
    }

    pub(crate) fn counting(self, observed: &[u64], expected: Vec<f64>, name: impl Fn(usize) -> String) -> Self {
        let names = (0..observed.len().min(MOST_NAMED)).map(name).collect();
        Self { classes: Some(Counted { names, observed: observed.into(), expected }), ..self }
    }

    pub(crate) fn pearson(
        hypothesis: Hypothesis,
        counts: &[u64],
        probabilities: &[f64],
        name: impl Fn(usize) -> String,
    ) -> Self {
        let total = counts.iter().sum::<u64>() as f64;
        let expected: Vec<f64> = probabilities.iter().map(|p| total * p).collect();
        let term = |i: usize| format!(r"\frac{{({} - {1})^2}}{{{1}}}", counts[i], number(expected[i]));
        let terms: Vec<String> = match counts.len() {
            classes @ ..=3 => (0..classes).map(term).collect(),
            classes => vec![term(0), term(1), r"\dots".into(), term(classes - 1)],
        };
        let null = Null::ChiSquare { df: counts.len() as u64 - 1 };
        Self::new(hypothesis, "X^2", terms.join(" + "), pearson::statistic(counts, probabilities), null)
            .counting(counts, expected, name)
    }

    /// Pearson's, where rare classes are merged.
    pub(crate) fn merged(classes: &Merged, counts: &[u64], name: impl Fn(usize) -> String) -> Self {
        let of_group = |group: usize| match classes.ends(group) {
            [first, last] if first == last => name(first),
            [first, last] => format!("{} … {}", name(first), name(last)),
        };
        Self::pearson(Hypothesis::Both, &classes.counts(counts), classes.probabilities(), of_group)
    }
}

/// The name of the class `i` among `classes` that count from `first`, and of which the last takes all beyond it.
pub fn open_ended(first: usize, classes: usize) -> impl Fn(usize) -> String {
    move |i| format!("{}{}", if i + 1 == classes { "≥\u{a0}" } else { "" }, first + i)
}

/// The name of the cell `i` among `k` equal ones of [0, 1).
pub fn interval(i: usize, k: usize) -> String {
    let edge = |i: usize| number((1e3 * i as f64 / k as f64).round() / 1e3);
    format!("{}–{}", edge(i), edge(i + 1))
}

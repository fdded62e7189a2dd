//! What a test says of one sequence.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Working;
use crate::stats::Tails;
use crate::stats::pearson::{Class, Fit};
use crate::stats::second_level::smallest_of;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measured {
    pub statistic: f64,
    /// As the textbook or the standard defines it.
    pub p_value: f64,
    /// Uniform for a perfect source, even where the statistic is discrete or the textbook law approximate.
    pub calibrated: Tails,
}

/// The first-level result of one variant of a test on one sequence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    #[serde(flatten)]
    pub(crate) measured: Option<Measured>,
    /// Why there is no p-value, or what is unusual about it. A thin pointer, since a run holds millions of outcomes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) remark: Option<Arc<String>>,
    /// The classes that carry a Pearson statistic that is far too large.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) classes: Option<Arc<Vec<Class>>>,
    /// For the first sequence of a test that is worked.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) working: Option<Arc<Working>>,
}

impl Outcome {
    /// For a p-value of which nothing more is known. One of 1 may be rounded, or that of a count, and is no evidence of a fit that
    /// is too good.
    pub fn reported(statistic: f64, p_value: f64) -> Self {
        Self::new(statistic, p_value, Tails::from_upper(p_value.min(1.0 - Self::LEAST_LOWER_TAIL)))
    }

    /// For a law that is trusted only in its upper tail.
    pub(crate) const LEAST_LOWER_TAIL: f64 = 1e-5;

    /// For a statistic with a continuous distribution, whose p-value is uniform for a perfect source as it is.
    pub fn continuous(statistic: f64, tails: Tails) -> Self {
        Self::new(statistic, tails.upper, tails)
    }

    /// `p_value` is the textbook's. Verdicts rest on `calibrated`, which must be uniform for a perfect source even where the
    /// statistic is discrete.
    pub fn new(statistic: f64, p_value: f64, calibrated: Tails) -> Self {
        if ![statistic, p_value, calibrated.upper, calibrated.lower].iter().all(|x| x.is_finite()) {
            return Self::not_applicable("the statistic is not defined for this sequence");
        }
        Self { measured: Some(Measured { statistic, p_value, calibrated }), remark: None, classes: None, working: None }
    }

    /// From the least of independent p-values, each with the statistic that names it.
    pub(crate) fn of_least(p_values: impl IntoIterator<Item = (f64, usize)>) -> Self {
        let least = |(count, least): (usize, (f64, usize)), next: (f64, usize)| {
            (count + 1, if next.0 < least.0 { next } else { least })
        };
        let (count, (p, name)) = p_values.into_iter().fold((0, (1.0, 0)), least);
        Self::of_search(smallest_of(count, p), name)
    }

    /// From the p-value of the best of many finds, and the statistic that names it. Only the small side counts as
    /// evidence: that none of them stands out rests on their independence far more than that one does.
    pub(crate) fn of_search(p: f64, name: usize) -> Self {
        let p = p.min(1.0 - Self::LEAST_LOWER_TAIL);
        Self::new(name as f64, p, Tails::from_upper(p))
    }

    /// For a sequence that gives no p-value.
    pub fn not_applicable(reason: impl Into<String>) -> Self {
        Self { measured: None, remark: Some(Arc::new(reason.into())), classes: None, working: None }
    }

    /// With a note on what is unusual about the sequence.
    pub fn with_remark(self, remark: impl Into<String>) -> Self {
        Self { remark: Some(Arc::new(remark.into())), ..self }
    }
}

impl From<Fit> for Outcome {
    fn from(fit: Fit) -> Self {
        let classes = (!fit.heaviest.is_empty()).then(|| Arc::new(fit.heaviest));
        Self { classes, ..Self::new(fit.statistic, fit.p_value, fit.calibrated) }
    }
}

//! The textbook's numbers for the first sequence of a test.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::model::FirstLevel;
use crate::empirical::Working;
use crate::stats::Null;

/// An entry of `worked` in `results.json`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Worked {
    pub experiment: String,
    pub generator: String,
    pub test: String,
    pub variant: String,
    pub alpha: f64,
    pub statistic: f64,
    pub p_value: f64,
    /// For a normal statistic, that of its size. `None`, like the working, for a test that has none.
    pub critical: Option<f64>,
    pub rejected: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    df: Option<u64>,
    #[serde(flatten)]
    counts: Option<Counts>,
    #[serde(flatten)]
    distances: Option<Distances>,
    /// What is unusual about the sequence, such as a pre-test that has decided.
    pub remark: Option<String>,
    pub working: Option<Working>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Counts {
    observed: Vec<u64>,
    expected: Vec<f64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Distances {
    d: f64,
    d_plus: f64,
    d_minus: f64,
}

impl Worked {
    /// Takes the workings out of a series, one for each variant that has a p-value.
    pub fn take_from(series: &mut FirstLevel, alpha: f64) -> Vec<Self> {
        let mut all = Vec::new();
        for (variant, outcome) in series.variants.iter().zip(&mut series.outcomes) {
            let working = outcome.working.take().map(Arc::unwrap_or_clone);
            let Some(measured) = outcome.measured else { continue };
            let null = working.as_ref().map(|working| &working.null);
            let (classes, gaps) = working.as_ref().map_or((None, None), |it| (it.classes.clone(), it.gaps));
            all.push(Self {
                experiment: series.experiment.clone(),
                generator: series.generator.clone(),
                test: series.test.clone(),
                variant: variant.clone(),
                alpha,
                statistic: working.as_ref().map_or(measured.statistic, |working| working.statistic),
                p_value: measured.p_value,
                critical: null.map(|null| null.critical(alpha)),
                rejected: measured.p_value <= alpha,
                df: if let Some(&Null::ChiSquare { df }) = null { Some(df) } else { None },
                counts: classes.map(|classes| Counts { observed: classes.observed, expected: classes.expected }),
                distances: gaps.map(|gaps| Distances { d: gaps.largest(), d_plus: gaps.d_plus, d_minus: gaps.d_minus }),
                remark: outcome.remark.as_deref().cloned(),
                working,
            });
        }
        all
    }

    /// The chance of a fit as close as this one, where that is less than 1 in 100.
    pub fn too_good(&self) -> Option<f64> {
        let chance = self.working.as_ref()?.null.chance_of_better_fit(self.statistic);
        chance.filter(|&chance| chance < crate::stats::second_level::ALPHA)
    }
}

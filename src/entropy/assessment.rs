//! Section 3.1.3: the least of all estimates.

use rayon::prelude::*;
use serde::Serialize;

use super::estimators::{self, KINDS, longest_repeated_substring, t_tuple};
use super::series::Series;

/// What an estimator is applied to.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum On {
    Bitstring,
    Literal,
}

#[derive(Clone, Copy, Serialize)]
pub struct Estimate {
    pub on: On,
    pub estimator: &'static str,
    /// For a sample or, on the bit string, for a bit.
    pub h: f64,
}

#[derive(Serialize)]
pub struct Assessment {
    pub h_assessed: f64,
    pub h_original: f64,
    /// `None` where the samples take two values or one, and so are their own bit string.
    pub h_bitstring: Option<f64>,
    pub estimates: Vec<Estimate>,
}

impl Estimate {
    pub fn for_a_sample(self, bits: u32) -> f64 {
        if self.on == On::Bitstring { self.h * f64::from(bits) } else { self.h }
    }
}

/// Those that apply, in the order of the standard.
pub(super) fn estimates(all: &[(On, Series)]) -> Vec<Estimate> {
    let pairs = KINDS.iter().flat_map(|kind| all.iter().map(move |(on, series)| (kind, *on, series)));
    let mut tasks: Vec<_> =
        pairs.filter(|(kind, _, series)| !kind.is_for_bits || series.alphabet == 2).enumerate().collect();
    // Sorting the suffixes takes longest, and their second user should not wait for it.
    tasks.sort_by_key(|(_, (kind, ..))| {
        (kind.about != t_tuple::KIND.about, kind.about == longest_repeated_substring::KIND.about)
    });
    let run = |(place, (kind, on, series)): (usize, (&&estimators::Kind, On, &Series))| {
        Some((place, Estimate { on, estimator: kind.about.name, h: (kind.estimate)(series)? + 0.0 }))
    };
    let mut found: Vec<_> = tasks.into_iter().par_bridge().filter_map(run).collect();
    found.sort_by_key(|found| found.0);
    found.into_iter().map(|found| found.1).collect()
}

/// Section 3.1.3, for samples of `bits` bits.
pub fn assess(samples: &[u8], bits: u32) -> Assessment {
    let literal = Series::of_samples(samples);
    let all = match literal.alphabet {
        1 => Vec::new(),
        2 => vec![(On::Literal, literal)],
        _ => vec![(On::Bitstring, Series::of_bits(samples, bits)), (On::Literal, literal)],
    };
    let estimates = estimates(&all);
    let least =
        |on: On| estimates.iter().filter(|estimate| estimate.on == on).map(|estimate| estimate.h).reduce(f64::min);
    let (h_original, h_bitstring) = (least(On::Literal).unwrap_or(0.0), least(On::Bitstring));
    Assessment {
        h_assessed: h_original.min(f64::from(bits) * h_bitstring.unwrap_or(1.0)),
        h_original,
        h_bitstring,
        estimates,
    }
}

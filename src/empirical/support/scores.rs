//! Tests of the normal scores Φ⁻¹(u). Those of a perfect source are independent and normal, so the exact distributions of
//! normal theory hold for a few values too.

use super::memory_to_sort;
use super::ties::TieBreaker;
use crate::base::error::Result;
use crate::empirical::{Context, Design, Outcome, Test};
use crate::stats::{Jitter, Tails};

const FEWEST: u64 = 20;

/// Scores by their sign, and then by their size alone: of u, and of |2u − 1|.
pub const LEVEL_AND_SPREAD: [&str; 2] = ["level", "spread"];

/// The outcomes for values in (0, 1).
type Judge = fn(&[f64]) -> Vec<Outcome>;

pub fn of_level(u: &[f64]) -> Vec<f64> {
    u.iter().map(|&u| Tails::from_lower(u).deviate()).collect()
}

pub fn of_level_and_spread(u: &[f64]) -> [Vec<f64>; 2] {
    [of_level(u), u.iter().map(|&u| Tails::from_upper(2.0 * u.min(1.0 - u)).deviate()).collect()]
}

/// Less their mean, and with squares that sum to 1; `None` if they are all equal.
pub fn studentised(mut scores: Vec<f64>) -> Option<Vec<f64>> {
    let is_varied = scores.iter().any(|&z| z != scores[0]);
    let mean = scores.iter().sum::<f64>() / scores.len() as f64;
    let length = scores.iter().map(|z| (z - mean).powi(2)).sum::<f64>().sqrt();
    scores.iter_mut().for_each(|z| *z = (*z - mean) / length);
    is_varied.then_some(scores)
}

pub fn all_equal() -> Outcome {
    Outcome::continuous(0.0, Tails::from_upper(0.0)).with_remark("all values are equal")
}

struct OfScores {
    m: u128,
    judge: Judge,
}

impl Test for OfScores {
    type Tally = (TieBreaker, Vec<f64>);

    fn start(&self) -> Self::Tally {
        (TieBreaker::new(self.m), Vec::new())
    }

    fn take(&self, (ties, u): &mut Self::Tally, values: &[u64], jitter: &mut Jitter) {
        let unit = TieBreaker::unit(self.m);
        u.extend(ties.keys(values, jitter).iter().map(|&key| ((key as f64 + 0.5) * unit).min(1_f64.next_down())));
    }

    fn judge(&self, (ties, u): &Self::Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        (self.judge)(u).into_iter().map(|outcome| ties.guard(outcome, jitter)).collect()
    }
}

pub fn design(context: Context, judge: Judge) -> Result<Design> {
    context.require(FEWEST)?;
    let design = Design::of(OfScores { m: context.m, judge }).with_memory(memory_to_sort(context.n).saturating_mul(4));
    Ok(TieBreaker::adapt(design, context.m))
}

//! The squeeze test of Marsaglia's Diehard, with its law computed.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::quota::{COUNT, Collected, Quota};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about};
use crate::stats::Jitter;
use crate::stats::pearson;
use crate::stats::pearson::Merged;

/// ⌈k·u⌉, which is ⌊k·u⌋ + 1 since the product is a whole number with probability 0.
fn squeezed(k: f64, u: f64) -> f64 {
    f64::from((k * u) as u32 + 1)
}

pub const SQUEEZE: Kind = Kind {
    about: about!(
        "squeeze",
        "Squeeze",
        "The classes are the number of steps $k' = ⌈k u⌉$ that take $k = 2^{31} - 1$ down to 1.",
        &[COUNT],
    )
    .stating(pearson::FORMULA),
    unit: Unit::Values,
    usual_n: 1 << 17,
    detects: "dependence within some twenty values",
    build: &build,
};

struct Squeeze {
    cells: Cells,
    quota: Quota,
    classes: Merged,
}

struct Tally {
    lengths: Collected,
    /// Of the descent in progress.
    k: f64,
    steps: usize,
}

impl Test for Squeeze {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { lengths: Collected::new(self.quota, LONGEST + 1), k: START, steps: 0 }
    }

    fn take(&self, tally: &mut Tally, cells: &[u64], _: &mut Jitter) {
        for u in cells.iter().copied().map(self.cells.middle()) {
            tally.k = squeezed(tally.k, u);
            tally.steps += 1;
            if tally.k == 1.0 {
                tally.lengths.add(tally.steps - 1);
                (tally.k, tally.steps) = (START, 0);
            }
        }
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![self.quota.judge(&self.classes, &tally.lengths.counts, jitter)]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let cells = Cells::fine(context.m);
    let (quota, classes) = Quota::of_law(params, context, &law(), |class| ((class + 1) * cells.width()) as f64)?;
    Ok(Design::of(Squeeze { cells, quota, classes })
        .on_cells(cells, 1)
        .with_settings(format!("{} descents", count(quota.count))))
}

const START: f64 = 2_147_483_647.0;
/// Longer descents share a class.
const LONGEST: usize = 80;

/// The law of the steps before the last. They land on i = 2, 3, … a geometric number of times each, independently,
/// so their sum is compound Poisson: j·Pⱼ = Σᵣ ζᵣ·Pⱼ₋ᵣ with ζᵣ = Σᵢ i⁻ʳ.
fn law() -> Vec<f64> {
    const SUMMED: f64 = 2000.5;
    let zeta = |r: i32| {
        let rest = if r == 1 { (START / SUMMED).ln() } else { SUMMED.powi(1 - r) / f64::from(r - 1) };
        (2..=SUMMED as i32).map(|i| f64::from(i).powi(-r)).sum::<f64>() + rest
    };
    let (zetas, mut law): (Vec<f64>, _) = ((1..=LONGEST as i32).map(zeta).collect(), vec![1.0 / START]);
    for j in 1..=LONGEST {
        law.push(zetas.iter().zip(law.iter().rev()).map(|(zeta, p)| zeta * p).sum::<f64>() / j as f64);
    }
    law
}

#[cfg(test)]
mod tests {
    use crate::stats::assert_close;

    /// The mean number of steps from k is 1 + H(k − 1), by induction on E(k) = 1 + (E(1) + … + E(k))/k.
    #[test]
    fn the_law_has_the_harmonic_mean() {
        let law = super::law();
        assert_close(law.iter().sum(), 1.0, 1e-7);
        let mean = law.iter().zip(1..).map(|(p, steps)| p * f64::from(steps)).sum();
        assert_close(mean, 1.0 + super::START.ln() + 0.5772156649, 1e-5);
    }
}

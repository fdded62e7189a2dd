//! The squeeze test of Marsaglia's Diehard, with its law computed.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::quota::{COUNT, Collected, Quota};
use crate::empirical::{Context, Design, Kind, Unit};
use crate::markup::count;
use crate::params::{Params, about};

pub const SQUEEZE: Kind = Kind {
    about: about!(
        "squeeze",
        "Squeeze",
        "Counts the steps $k' = ⌈k u⌉$ that take $k = 2^{31} - 1$ down to 1, and applies Pearson's test to those counts.",
        &[COUNT],
    ),
    unit: Unit::Values,
    usual_n: 1 << 17,
    detects: "dependence within some twenty values",
    build,
};

const START: f64 = 2_147_483_647.0;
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

fn build(params: &Params, context: Context) -> Result<Design> {
    let cells = Cells::fine(context.m);
    let (quota, classes) = Quota::of_law(params, context, &law(), |class| ((class + 1) * cells.width()) as f64)?;
    let design = Design::streaming(
        cells.width(),
        move || (Collected::new(quota, LONGEST + 1), START, 0, Vec::new()),
        move |(lengths, k, steps, scratch), values, _| {
            for u in cells.indices(values, scratch).iter().copied().map(cells.middle()) {
                // ⌊k·u⌋ + 1, since the product is a whole number with probability 0.
                (*k, *steps) = (f64::from((*k * u) as u32 + 1), *steps + 1);
                if *k == 1.0 {
                    lengths.add(*steps - 1);
                    (*k, *steps) = (START, 0);
                }
            }
        },
        move |(lengths, ..), jitter| vec![quota.judge(&classes, &lengths.counts, jitter)],
    );
    Ok(design.settings(format!("{} descents", count(quota.count))).adapted(cells.adaptation()))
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

//! The first two moments of the values.

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::{GAUSS_RULE, Jitter, Tails, two_sided};

/// What is averaged: u, u², and the squared distance from the middle of the values, which lie `unit` apart.
fn terms(u: f64, unit: f64) -> [f64; 3] {
    [u, u * u, (u - (0.5 - unit / 2.0)).powi(2)]
}

pub const MOMENTS: Kind = Kind {
    about: about!(
        "moments",
        "Moments",
        "Standardises the means of $g(u) = u$, $u^2$ and $(u - 1/2)^2$ by their expectation $μ_g$ and standard deviation $σ_g$, which are exact for the range, with two-sided $p$-values.",
        &[],
    ).stating(r"Z = \frac{\sum_i g(u_i) - n μ_g}{σ_g \sqrt{n}} \sim \mathcal{N}(0, 1)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a wrong mean or spread",
    build: &build,
};

/// With the skewness allowed for, the distribution of a sum is off by up to this over n.
const KURTOSIS_ERROR: f64 = 0.2;

/// Of one term.
#[derive(Clone, Copy)]
struct Law {
    mean: f64,
    variance: f64,
    skewness: f64,
}

struct Moments {
    n: f64,
    unit: f64,
    laws: [Law; 3],
    /// Of the lattices that the sums lie on.
    steps: [f64; 3],
}

/// The sums of the terms, each less its mean.
type Sums = [f64; 3];

impl Test for Moments {
    type Tally = Sums;

    fn start(&self) -> Sums {
        [0.0; 3]
    }

    fn take(&self, sums: &mut Sums, values: &[u64], _: &mut Jitter) {
        let add = |sums: Sums, terms: [f64; 3]| [0, 1, 2].map(|i| sums[i] + (terms[i] - self.laws[i].mean));
        let block = values.iter().map(|&y| terms(y as f64 * self.unit, self.unit)).fold([0.0; 3], add);
        *sums = [0, 1, 2].map(|i| sums[i] + block[i]);
    }

    fn judge(&self, sums: &Sums, jitter: &mut Jitter) -> Vec<Outcome> {
        let outcome = |i: usize| {
            let Law { variance, skewness, .. } = self.laws[i];
            if variance == 0.0 {
                return Outcome::not_applicable("with two values the spread is constant");
            }
            let deviation = (self.n * variance).sqrt();
            let z = sums[i] / deviation;
            let smoothed = (sums[i] + jitter.spread(self.steps[i])) / deviation;
            Outcome::new(z, two_sided(z), Tails::skewed(smoothed, skewness / self.n.sqrt()))
        };
        [0, 1, 2].map(outcome).into()
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(100)?;
    let (n, unit) = (context.n as f64, 1.0 / context.m as f64);
    let laws = [0, 1, 2].map(|i| law(context.m, |u| terms(u, unit)[i]));
    // Those of y, of y², and of (y − (M − 1)/2)², which for even M moves by twos.
    let steps = [unit, unit * unit, unit * unit * (2 - context.m % 2) as f64];
    Ok(Design::of(Moments { n, unit, laws, steps })
        .with_variants(["mean", "square", "variance"])
        .with_law_error(KURTOSIS_ERROR / n))
}

/// The mean, variance and skewness of f(u) for u = y/M: summed where M is small, and else by the three-point Gauss
/// rule on 64 panels, over the interval that the values stand for.
fn law(m: u128, f: impl Fn(f64) -> f64) -> Law {
    let size = m as f64;
    let points: Vec<(f64, f64)> = if m <= 1 << 20 {
        (0..m as u32).map(|y| (f64::from(y) / size, 1.0 / size)).collect()
    } else {
        (0..64)
            .flat_map(|i| GAUSS_RULE.map(|(x, w)| ((f64::from(i) + 0.5 + x) / 64.0 - 0.5 / size, w / 64.0)))
            .collect()
    };
    let moment =
        |about: f64, power: i32| points.iter().map(|(u, weight)| weight * (f(*u) - about).powi(power)).sum::<f64>();
    let mean = moment(0.0, 1);
    Law { mean, variance: moment(mean, 2), skewness: moment(mean, 3) / moment(mean, 2).powf(1.5) }
}

#[cfg(test)]
mod tests {
    /// By hand: a die has the variance 35/12, and all sixes lie 2.5 above its mean.
    #[test]
    fn a_small_range_has_its_own_moments() {
        let found = crate::empirical::testing::on_values(&[5; 420], 6, "moments");
        crate::stats::assert_close(found[0].statistic, 30.0, 1e-9);
    }
}

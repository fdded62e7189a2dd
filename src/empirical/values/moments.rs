//! The moments of the values.

use std::array::from_fn;

use crate::base::error::Result;
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{OPTIONAL, Params, about, key};
use crate::stats::{GAUSS_RULE, Jitter, Tails, two_sided};

/// What is averaged: u, u², and the squared distance from the middle of the values, which lie `unit` apart.
fn terms(u: f64, unit: f64) -> [f64; 3] {
    [u, u * u, (u - (0.5 - unit / 2.0)).powi(2)]
}

pub const MOMENTS: Kind = Kind {
    about: about!(
        "moments",
        "Moments",
        "Standardises the means of $g(u) = u$, $u^2$ and $(u - 1/2)^2$, or of $u^k$ alone, by their expectation $μ_g$ and standard deviation $σ_g$, which are exact for the range, with two-sided $p$-values.",
        &[key("k", OPTIONAL, "test the mean of this power of u alone")],
    ).stating(r"Z = \frac{\sum_i g(u_i) - n μ_g}{σ_g \sqrt{n}} \sim \mathcal{N}(0, 1)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a wrong mean or spread",
    build: &build,
};

/// With the skewness allowed for, the distribution of a sum is off by up to this over n.
const KURTOSIS_ERROR: f64 = 0.2;

/// The highest power, up to which [`law`] is exact for all purposes.
const HIGHEST: u64 = 32;

/// Of one term.
#[derive(Clone, Copy)]
struct Law {
    mean: f64,
    variance: f64,
    skewness: f64,
}

/// The means of the N `terms` of u.
struct Moments<const N: usize, F> {
    n: f64,
    unit: f64,
    terms: F,
    laws: [Law; N],
    /// Of the lattices that the sums lie on.
    steps: [f64; N],
}

impl<const N: usize, F: Fn(f64) -> [f64; N] + Send + Sync + 'static> Moments<N, F> {
    fn design(context: Context, terms: F, steps: [f64; N]) -> Design {
        let laws = from_fn(|i| law(context.m, |u| terms(u)[i]));
        Design::of(Self { n: context.n as f64, unit: 1.0 / context.m as f64, terms, laws, steps })
    }
}

impl<const N: usize, F: Fn(f64) -> [f64; N] + Send + Sync + 'static> Test for Moments<N, F> {
    /// The sums of the terms, each less its mean.
    type Tally = [f64; N];

    fn start(&self) -> [f64; N] {
        [0.0; N]
    }

    fn take(&self, sums: &mut [f64; N], values: &[u64], _: &mut Jitter) {
        let add = |sums: [f64; N], terms: [f64; N]| from_fn(|i| sums[i] + (terms[i] - self.laws[i].mean));
        let block = values.iter().map(|&y| (self.terms)(y as f64 * self.unit)).fold([0.0; N], add);
        *sums = from_fn(|i| sums[i] + block[i]);
    }

    fn judge(&self, sums: &[f64; N], jitter: &mut Jitter) -> Vec<Outcome> {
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
        (0..N).map(outcome).collect()
    }

    fn work(&self, sums: &[f64; N], _: &[u64]) -> Vec<Working> {
        let working = |(sum, law): (&f64, &Law)| {
            let mean = law.mean + sum / self.n;
            let working = Working::standardised(Hypothesis::Uniform, mean, law.mean, law.variance / self.n);
            working.given([(r"\bar{g}", mean), ("μ_g", law.mean), ("σ_g^2", law.variance)])
        };
        sums.iter().zip(&self.laws).map(working).collect()
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let (n, unit) = (context.n as f64, 1.0 / context.m as f64);
    let Some(k) = params.optional_int("k", 1..=HIGHEST)? else {
        context.require(100)?;
        // Those of y, of y², and of (y − (M − 1)/2)², which for even M moves by twos.
        let steps = [unit, unit * unit, unit * unit * (2 - context.m % 2) as f64];
        let design = Moments::design(context, move |u| terms(u, unit), steps);
        return Ok(design.with_variants(["mean", "square", "variance"]).with_law_error(KURTOSIS_ERROR / n));
    };
    // The kurtosis of uᵏ grows like k. On a small range the few largest powers outweigh the rest, and the sum moves in lumps.
    context.require(100.max(25 * k))?;
    let is_lumpy = k > 2 && (3..=4 * u128::from(k)).contains(&context.m);
    let law_error = KURTOSIS_ERROR * k as f64 / n + if is_lumpy { 1.0 / n.sqrt() } else { 0.0 };
    let design = Moments::design(context, move |u| [u.powi(k as i32)], [unit.powi(k as i32)]);
    Ok(design.with_settings(format!("$k$ = {k}")).with_law_error(law_error))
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

//! Correlation between values a fixed lag apart.

use crate::base::error::Result;
use crate::empirical::working::{Hypothesis, Working, number};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Key, Params, about, key};
use crate::stats::Null;
use crate::stats::{Jitter, Tails, two_sided};

/// √(n − j)·ρ̂, where ρ̂ is the mean of (uᵢ − ū)(uᵢ₊ⱼ − ū) over the mean of (uᵢ − ū)². [`linear`] gets it from running sums.
#[cfg(test)]
fn autocorrelation(u: &[f64], lag: usize) -> f64 {
    let mean = u.iter().sum::<f64>() / u.len() as f64;
    let covariance = |lag: usize| {
        u.iter().zip(&u[lag..]).map(|(a, b)| (a - mean) * (b - mean)).sum::<f64>() / (u.len() - lag) as f64
    };
    ((u.len() - lag) as f64).sqrt() * covariance(lag) / covariance(0)
}

const LAG: &[Key] = &[key("lag", "1", "the distance between the two values")];

pub const AUTOCORRELATION: Kind = Kind {
    about: about!(
        "autocorrelation",
        "Autocorrelation",
        r"Takes the sample correlation $\hat{ρ}_j$ of values $j$ places apart, with their products averaged over the $n - j$ pairs.",
        LAG,
    )
    .stating(r"Z = \sqrt{n - j} \, \hat{ρ}_j \sim \mathcal{N}(0, 1)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "linear dependence",
    build: &|params, context| design(params, context, Form::Linear),
};

pub const CIRCULAR_CORRELATION: Kind = Kind {
    about: about!(
        "circular_correlation",
        "Circular correlation",
        "Takes the mean product of values $j$ places apart, with the sequence closed to a circle.",
        LAG,
    ).stating(r"Z = \sqrt{\frac{144 n}{13}} \left( \frac{1}{n} \sum_i u_i u_{i+j} - \frac{1}{4} \right) \sim \mathcal{N}(0, 1)")
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "linear dependence or a wrong mean",
    build: &|params, context| design(params, context, Form::Circular),
};

/// From this n on the statistic is taken for normal. A worked sample may be shorter, and then its kurtosis is allowed for.
const NORMAL_FROM: u64 = 500;
const FEWEST_WORKED: u64 = 30;

struct Correlation {
    lag: usize,
    law: Law,
    form: Form,
}

#[derive(Clone, Copy)]
enum Form {
    Linear,
    Circular,
}

impl Test for Correlation {
    type Tally = Sums;

    fn start(&self) -> Sums {
        Sums::default()
    }

    fn take(&self, sums: &mut Sums, values: &[u64], _: &mut Jitter) {
        let (lag, old) = (self.lag, sums.line.len());
        sums.line.extend(values.iter().map(|&y| y as f64 * self.law.unit - self.law.mean));
        sums.head.extend(sums.line[old..].iter().take(lag - sums.head.len()));
        // A block is summed apart, which keeps the rounding errors small.
        let [mut total, mut squares, mut products] = [0.0; 3];
        for (i, v) in sums.line.iter().enumerate().skip(old) {
            total += v;
            squares += v * v;
            products += i.checked_sub(lag).map_or(0.0, |earlier| v * sums.line[earlier]);
        }
        sums.values += total;
        sums.squares += squares;
        sums.products += products;
        if sums.line.len() > 2 * lag {
            sums.line.drain(..sums.line.len() - lag);
        }
    }

    fn judge(&self, sums: &Sums, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![match self.form {
            Form::Linear => linear(sums, &self.law, jitter),
            Form::Circular => circular(sums, &self.law, jitter),
        }]
    }

    fn work(&self, sums: &Sums, _: &[u64]) -> Vec<Working> {
        let Law { n, lag, mean, variance, .. } = self.law;
        let z = self.judge(sums, &mut Jitter::new(0, &[]))[0].measured.map_or(f64::NAN, |measured| measured.statistic);
        vec![match self.form {
            Form::Linear => {
                let correlation = z / (n - lag).sqrt();
                let formula = format!(r"\sqrt{{{n} - {lag}}} · ({})", number(correlation));
                Working::new(Hypothesis::Independent, "Z", formula, z, Null::Normal).given([(r"\hat{ρ}", correlation)])
            }
            Form::Circular => {
                let of_mean = (variance.powi(2) + 4.0 * mean.powi(2) * variance) / n;
                Working::standardised(Hypothesis::Both, mean * mean + z * of_mean.sqrt(), mean * mean, of_mean)
            }
        }]
    }
}

fn design(params: &Params, context: Context, form: Form) -> Result<Design> {
    let lag = params.size("lag", 1..=1 << 20)?;
    let fewest = if context.is_worked && matches!(form, Form::Linear) { FEWEST_WORKED } else { NORMAL_FROM };
    context.require(fewest.max(4 * lag as u64))?;
    let (n, unit) = (context.n as f64, 1.0 / context.m as f64);
    let law = Law { n, lag: lag as f64, mean: 0.5 - unit / 2.0, variance: (1.0 - unit * unit) / 12.0, unit };
    let design = Design::of(Correlation { lag, law, form }).with_settings(format!("lag {lag}"));
    Ok(design.with_memory(32 * lag as u64).with_law_error(1.0 / n))
}

/// Sums over v = u − E u.
#[derive(Default)]
struct Sums {
    values: f64,
    squares: f64,
    /// Of vᵢ·vᵢ₊ₗₐ₉, without wrapping round.
    products: f64,
    /// The first and the latest `lag` of the v.
    head: Vec<f64>,
    line: Vec<f64>,
}

/// Below this the values are all equal, but for rounding.
const LEAST_VARIANCE: f64 = 1e-12;

struct Law {
    n: f64,
    lag: f64,
    mean: f64,
    variance: f64,
    /// The distance between neighbouring values of u.
    unit: f64,
}

impl Law {
    /// The excess kurtosis of their sum. Each product shares a value with two others.
    fn kurtosis_of_products(&self) -> f64 {
        let of_value = 1.8 - 0.2 * self.unit * self.unit / self.variance;
        (of_value * of_value - 3.0 + 6.0 * (of_value - 1.0)) / (self.n - self.lag)
    }
}

fn tail(sums: &Sums) -> &[f64] {
    &sums.line[sums.line.len() - sums.head.len()..]
}

fn linear(sums: &Sums, law: &Law, jitter: &mut Jitter) -> Outcome {
    let (mean, pairs) = (sums.values / law.n, law.n - law.lag);
    let ends: f64 = sums.head.iter().chain(tail(sums)).sum();
    let covariance = (sums.products - mean * (2.0 * sums.values - ends)) / pairs + mean * mean;
    let variance = sums.squares / law.n - mean * mean;
    // Equal values have no sample variance, and count as perfectly correlated.
    let z = pairs.sqrt() * if variance > LEAST_VARIANCE { covariance / variance } else { 1.0 };
    // About the true mean and variance the sum of products is symmetric, and free of the estimate's bias of −1/n.
    let step = law.unit * law.unit * if law.unit == 0.5 { 0.5 } else { 1.0 };
    let centred = (sums.products + jitter.spread(step)) / (pairs.sqrt() * law.variance);
    let kurtosis = if law.n < NORMAL_FROM as f64 { law.kurtosis_of_products() } else { 0.0 };
    Outcome::new(z, two_sided(z), Tails::heavy(if variance > LEAST_VARIANCE { centred } else { z }, kurtosis))
}

fn circular(sums: &Sums, law: &Law, jitter: &mut Jitter) -> Outcome {
    let wrapped: f64 = sums.head.iter().zip(tail(sums)).map(|(a, b)| a * b).sum();
    let excess = sums.products + wrapped + 2.0 * law.mean * sums.values;
    // Of one term, with its covariances: 1/144 + 12/144 for a continuous law. The third moment comes from vᵢ·vⱼ·vᵢvⱼ.
    let variance = law.variance.powi(2) + 4.0 * law.mean.powi(2) * law.variance;
    let third = 24.0 * (law.mean * law.variance).powi(2);
    let deviation = (law.n * variance).sqrt();
    let smoothed = (excess + jitter.spread(law.unit * law.unit)) / deviation;
    Outcome::new(
        excess / deviation,
        two_sided(excess / deviation),
        Tails::skewed(smoothed, law.n * third / deviation.powi(3)),
    )
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;

    /// By hand: 0, 1, 0, 1, … has the correlation −1 at odd lags and 1 at even ones.
    #[test]
    fn alternation_is_perfectly_correlated() {
        let statistic = |test: &str| on_values(&[0, 1].repeat(5000), 2, test)[0].statistic;
        crate::stats::assert_close(statistic("autocorrelation:lag=199"), -99.0, 1e-9);
        crate::stats::assert_close(statistic("autocorrelation:lag=1900"), 90.0, 1e-9);
        crate::stats::assert_close(statistic("circular_correlation"), -100.0 / 5_f64.sqrt(), 1e-9);
    }

    /// With SciPy, 2·t.sf(4·√(ν/(ν − 2)), ν) for ν = 4 + 6·29/5.04 is the far tail. Two values have the kurtosis 1.
    #[test]
    fn a_short_sample_has_heavier_tails() {
        let law = |unit: f64| super::Law { n: 30.0, lag: 1.0, mean: 0.0, variance: (1.0 - unit * unit) / 12.0, unit };
        crate::stats::assert_close(law(0.5).kurtosis_of_products(), -2.0 / 29.0, 1e-12);
        let tails = crate::stats::Tails::heavy(-4.0, law(0.0).kurtosis_of_products());
        crate::stats::assert_close(2.0 * tails.lower, 2.0109578e-04, 1e-6);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees("autocorrelation:lag=3", 1000, 5000, |values| {
            super::autocorrelation(&values.iter().map(|&y| y as f64).collect::<Vec<_>>(), 3)
        });
    }
}

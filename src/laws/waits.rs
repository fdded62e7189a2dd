//! The differences of successive numbers, such as the waits between events. Rounding the times blurs each wait, and ties it
//! to its neighbours.

use super::Law;
use super::continuous::EXPONENTIAL;
use super::digits::{Digits, Grid, Rounding};
use super::distribution::shown;
use crate::base::error::{Error, Result};
use crate::stats::Jitter;

/// Rounding may shift a statistic by so many of its standard deviations.
const HARMLESS: f64 = 0.3;

pub struct Waits {
    pub numbers: Vec<f64>,
    /// What they stand for, under a continuous law.
    pub rounding: Rounding,
    /// Under the law `any`: why they may fail though the events are fair.
    pub advice: Option<String>,
}

/// The distance to the next number that could have been written.
fn step(digits: Digits, x: f64) -> f64 {
    let of_floats = digits.precision.map_or(x.abs() * f64::EPSILON, |precision| precision.spacing(x));
    digits.grid.step(x, 1.0).max(of_floats)
}

/// Without the error of doubles, which would make 0.3 − 0.2 and 0.2 − 0.1 differ.
fn difference(digits: Digits, from: f64, to: f64) -> f64 {
    let step =
        [from, to].into_iter().filter(|&x| x != 0.0).map(|x| digits.grid.step(x, -x.signum())).fold(1.0, f64::min);
    let steps = step.recip().round();
    let is_on_grid =
        digits.precision.is_none() && step > 2.0 * f64::EPSILON * from.abs().max(to.abs()) && steps.is_finite();
    if is_on_grid { ((to - from) * steps).round() / steps } else { to - from }
}

/// Given how many events of a Poisson process fall into a step, they are uniform within it. So placing them at random undoes
/// the rounding exactly.
fn of_poisson_process(times: &[f64], plain: &[f64], digits: Digits, jitter: &mut Jitter) -> Vec<f64> {
    let mut offsets: Vec<f64> = Vec::with_capacity(times.len());
    for same in times.chunk_by(|a, b| a == b) {
        let first = offsets.len();
        offsets.extend(same.iter().map(|&x| jitter.spread(step(digits, x))));
        offsets[first..].sort_unstable_by(f64::total_cmp);
    }
    plain.iter().zip(offsets.windows(2)).map(|(wait, pair)| (wait + (pair[1] - pair[0])).abs()).collect()
}

/// Whether rounding to this step could show in a test of these waits.
fn is_too_coarse(waits: &[f64], step: f64) -> bool {
    let mut sorted = waits.to_vec();
    sorted.sort_unstable_by(f64::total_cmp);
    let spread = (sorted[3 * sorted.len() / 4] - sorted[sorted.len() / 4]).max(step);
    (step / spread).powi(2) / 3.0 * (waits.len() as f64).sqrt() > HARMLESS
}

impl Waits {
    /// Of two numbers or more.
    pub fn between(times: &[f64], digits: Digits, law: &Law, jitter: &mut Jitter) -> Result<Self> {
        let numbers: Vec<f64> = times.windows(2).map(|pair| difference(digits, pair[0], pair[1])).collect();
        let is_rising = law.distribution().is_some_and(|law| law.support.0 >= 0.0) && !law.is_any();
        if let Some(i) = numbers.iter().position(|&wait| !wait.is_finite() || is_rising && wait < 0.0) {
            let [from, to] = [times[i], times[i + 1]].map(shown);
            let error = Error::new(format!(
                "value {} is {to}, after {from}, and the law {} gives no such difference",
                i + 2,
                law.resolved
            ));
            return Err(error.hint("times of events must be in rising order"));
        }
        let step = times.iter().map(|&x| step(digits, x)).fold(f64::MIN_POSITIVE, f64::max);
        let on_grid = |grid: Grid| Rounding { grid: Some(grid), is_floored: false };
        let mut waits = Self { numbers, rounding: Rounding::default(), advice: None };
        if law.is_any() {
            waits.advice = is_too_coarse(&waits.numbers, step).then(|| ADVICE.into());
        } else if *law.about == EXPONENTIAL.about {
            waits.numbers = of_poisson_process(times, &waits.numbers, digits, jitter);
            waits.rounding = on_grid(Grid::Significant(17));
        } else if law.distribution().is_some_and(|law| !law.is_discrete()) {
            // Where the law begins at 0, rounding makes fewer waits of 0 than it would of the waits themselves.
            let zeros = waits.numbers.iter().filter(|&&wait| is_rising && wait == 0.0).count() as f64;
            if is_too_coarse(&waits.numbers, step) || zeros > HARMLESS * (times.len() as f64).sqrt() {
                let error = Error::new(format!(
                    "its numbers are {}, which is too coarse for so many differences",
                    digits.describe()
                ));
                return Err(
                    error.hint("give finer times, or fewer; only the law `exponential` can allow for any rounding")
                );
            }
            let decimals = Grid::Decimals((1e-9 - step.log10()).floor() as i32);
            waits.rounding = on_grid(if let Grid::Fractions(_) = digits.grid { digits.grid } else { decimals });
        }
        Ok(waits)
    }
}

const ADVICE: &str = "If its numbers were rounded, that alone makes neighbouring differences dependent. For events that should come \
                      at random, --law exponential --fit allows for it.";

//! The null distributions of the textbooks, with their critical values.

use serde::{Deserialize, Serialize};

use super::{Tails, anderson_darling, kolmogorov, two_sided};

/// Counts further out than this are left out of a table.
const NEGLIGIBLE: f64 = 1e-7;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Null {
    /// A standard normal statistic, of which both tails count. Of all the others only the upper one does.
    Normal,
    ChiSquare {
        df: u64,
    },
    /// Of √n·D, for n values of a continuous distribution; its limit; and for a distribution with so many equal steps, where
    /// the statistic moves by `step`.
    Kolmogorov {
        n: u64,
    },
    KolmogorovLimit,
    KolmogorovSteps {
        steps: u64,
        n: u64,
        step: f64,
    },
    AndersonDarling {
        n: u64,
    },
    /// P(T ≥ first), P(T ≥ first + 1), …; with the mean, if it is Poisson's.
    Counts {
        first: u64,
        at_least: Vec<f64>,
        poisson_mean: Option<f64>,
    },
}

/// The least x ≥ 0 at which a falling function is no more than `level`.
fn crossing(level: f64, falling: impl Fn(f64) -> f64) -> f64 {
    let mut high = (0..64).map(|power| 2_f64.powi(power)).find(|&x| falling(x) <= level).unwrap_or(f64::MAX);
    let mut low = 0.0;
    for _ in 0..60 {
        let middle = (low + high) / 2.0;
        *if falling(middle) <= level { &mut high } else { &mut low } = middle;
    }
    high
}

impl Null {
    /// From P(T ≥ x) of a count.
    pub fn of_counts(at_least: impl Fn(u64) -> f64, poisson_mean: Option<f64>) -> Self {
        let [first, last] =
            [1.0 - NEGLIGIBLE, NEGLIGIBLE].map(|level| crossing(level, |x| at_least(x as u64)).round() as u64);
        let first = first.saturating_sub(1);
        Self::Counts { first, at_least: (first..=last).map(at_least).collect(), poisson_mean }
    }

    pub fn p_value(&self, x: f64) -> f64 {
        match *self {
            Self::Normal => two_sided(x),
            Self::ChiSquare { df } => Tails::chi_square(x, df as f64).upper,
            Self::Kolmogorov { n } => kolmogorov::finite(n, x / (n as f64).sqrt()).upper,
            Self::KolmogorovLimit => kolmogorov::limit(x).upper,
            Self::KolmogorovSteps { steps, n, step } => kolmogorov::on_grid(steps, n, x - step / 2.0).upper,
            Self::AndersonDarling { n } => anderson_darling::finite(n, x).upper,
            Self::Counts { first, ref at_least, .. } => {
                (x.ceil() as u64).checked_sub(first).map_or(1.0, |i| at_least.get(i as usize).copied().unwrap_or(0.0))
            }
        }
    }

    /// The least statistic, or its size if it is normal, whose p-value is no more than `alpha`.
    pub fn critical(&self, alpha: f64) -> f64 {
        let least = crossing(alpha, |x| self.p_value(x));
        if matches!(self, Self::Counts { .. }) { (least + 0.5).ceil() } else { least }
    }

    /// The chance of a statistic as close to its expectation or closer, for one that measures a misfit.
    pub fn chance_of_better_fit(&self, x: f64) -> Option<f64> {
        match *self {
            Self::Normal | Self::Counts { .. } | Self::KolmogorovSteps { .. } => None,
            Self::ChiSquare { df } => Some(Tails::chi_square(x, df as f64).lower).filter(|_| df > 2),
            Self::Kolmogorov { n } => Some(kolmogorov::finite(n, x / (n as f64).sqrt()).lower),
            Self::KolmogorovLimit => Some(kolmogorov::limit(x).lower),
            Self::AndersonDarling { n } => Some(anderson_darling::finite(n, x).lower),
        }
    }

    /// The mean density from `low` to `high`.
    pub fn density(&self, low: f64, high: f64) -> f64 {
        let above = |x: f64| if *self == Self::Normal { Tails::normal(x).upper } else { self.p_value(x) };
        ((above(low) - above(high)) / (high - low)).max(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;
    use crate::stats::discrete::poisson;

    /// SciPy's `norm`, `chi2`, `kstwo`, `kstwobign` and `poisson`; Anderson and Darling's own 2.492.
    #[test]
    fn critical_values_are_those_of_the_tables() {
        assert_close(Null::Normal.critical(0.05), 1.959_963_984_540_054, 1e-12);
        assert_close(Null::ChiSquare { df: 9 }.critical(0.05), 16.918_977_604_620_45, 1e-10);
        assert_close(Null::Kolmogorov { n: 20 }.critical(0.05) / 20_f64.sqrt(), 0.294_08, 1e-5);
        assert_close(Null::KolmogorovLimit.critical(0.01), 1.627_623_611_5, 1e-9);
        assert_close(Null::AndersonDarling { n: 1 << 30 }.critical(0.05), 2.492, 5e-4);
        assert_eq!(Null::of_counts(|x| poisson(x, 4.0).at_least(), Some(4.0)).critical(0.05), 9.0);
    }
}

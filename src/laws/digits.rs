//! The real numbers that a written one stands for.

use std::collections::HashSet;

use super::divisor;
use super::precision::Precision;
use crate::markup::plural;

/// With fewer values, lying near those of a narrow float may be chance.
const TELLING: usize = 20;
/// A finer divisor than this changes nothing that is tested under a law.
const LARGEST_DIVISOR: u64 = 1 << 22;

/// The numbers that could have been written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grid {
    /// −1 is for multiples of ten.
    Decimals(i32),
    Significant(i32),
    /// The multiples of one over this.
    Fractions(u64),
}

/// What the user has said of the way in which numbers were rounded.
#[derive(Clone, Copy, Default)]
pub struct Rounding {
    pub grid: Option<Grid>,
    /// Whether further digits were cut off, towards minus infinity.
    pub is_floored: bool,
}

#[derive(Clone, Copy)]
pub struct Digits {
    pub grid: Grid,
    /// What the values were rounded to before they were written.
    pub precision: Option<Precision>,
    pub is_floored: bool,
}

/// The digits of its shortest spelling, and the power of ten of the first.
fn spelling(x: f64) -> (i32, i32) {
    let text = format!("{:e}", x.abs());
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (mantissa.bytes().filter(u8::is_ascii_digit).count() as i32, exponent.parse().unwrap_or(0))
}

impl Grid {
    /// The distance to the next of its numbers on the side of `towards`.
    pub fn step(self, x: f64, towards: f64) -> f64 {
        match self {
            Self::Decimals(places) => 10_f64.powi(-places),
            Self::Fractions(divisor) => 1.0 / divisor as f64,
            Self::Significant(_) if x == 0.0 => 0.0,
            Self::Significant(digits) => {
                let size = x.abs() * (1.0 + 1e-13 * towards * x.signum());
                10_f64.powi(size.log10().floor() as i32 + 1 - digits)
            }
        }
    }

    /// The coarser of the two decimal grids that hold the sample. Trailing zeros are often dropped, so the longest spellings
    /// decide.
    fn decimal(sample: &[f64]) -> Self {
        /// That of the least double, for a 0, which only fixed decimals make of a small value.
        const LEAST_EXPONENT: i32 = -324;
        let spellings: Vec<(i32, i32)> = sample.iter().filter(|&&x| x != 0.0).map(|&x| spelling(x)).collect();
        let places = spellings.iter().map(|(digits, exponent)| digits - 1 - exponent).max().unwrap_or(0);
        let digits = spellings.iter().map(|spelling| spelling.0).max().unwrap_or(0);
        let zeros = (sample.len() - spellings.len()) as i64;
        let gain_of_digits = |exponent: i32| i64::from(exponent + 1 - digits + places);
        let gain: i64 = spellings.iter().map(|spelling| gain_of_digits(spelling.1)).sum();
        match gain + zeros * gain_of_digits(LEAST_EXPONENT).min(0) {
            1.. => Self::Significant(digits),
            // Zeros at the end of a few whole numbers may be chance.
            _ if sample.len() < TELLING => Self::Decimals(places.max(0)),
            _ => Self::Decimals(places),
        }
    }

    /// Fractions, if the sample lies on some that are coarser than its decimals.
    fn or_fractions(self, sample: &[f64]) -> Self {
        let largest = sample.iter().fold(0.0, |largest: f64, x| largest.max(x.abs()));
        let printing = 0.51 * self.step(largest, 1.0);
        let errors = [f64::EPSILON, f32::EPSILON.into()].map(|relative| printing + relative * largest);
        let found = errors.into_iter().find_map(|error| divisor::find(sample, error));
        found.filter(|&divisor| divisor < LARGEST_DIVISOR).map_or(self, Self::Fractions)
    }
}

impl Digits {
    pub fn of(sample: &[f64], Rounding { grid: declared, is_floored }: Rounding) -> Self {
        let decimal = Self { grid: declared.unwrap_or_else(|| Grid::decimal(sample)), precision: None, is_floored };
        let grid = declared.unwrap_or_else(|| decimal.grid.or_fractions(sample));
        let narrow = [Precision::Brain, Precision::Half, Precision::Single];
        let precision = narrow.into_iter().find(|&precision| decimal.shows(precision, sample));
        // Of two ways to have come by the sample, the coarser makes it the likelier.
        let is_coarser = |precision: &Precision| {
            let gain = |&x: &f64| (precision.spacing(x) / grid.step(x, 1.0)).max(1.0).ln();
            let is_finer_nowhere = sample.iter().all(|&x| precision.spacing(x) >= grid.step(x, 1.0));
            grid == decimal.grid || is_finer_nowhere || sample.iter().map(gain).sum::<f64>() > TELLING as f64
        };
        match precision.filter(is_coarser) {
            None => Self { grid, ..decimal },
            precision => Self { precision, ..decimal },
        }
    }

    /// Whether the sample is of such floats, and is written finely enough to show it.
    fn shows(self, precision: Precision, sample: &[f64]) -> bool {
        let is_near = |&x: &f64| {
            let (low, high) = self.interval(x);
            (low..=high).contains(&precision.nearest(x)) || precision.is_spelt_by(x)
        };
        let mut telling: Vec<f64> = sample
            .iter()
            .copied()
            .filter(|&x| x != 0.0 && 2.0 * self.grid.step(x, 1.0) < precision.spacing(x))
            .collect();
        telling.sort_unstable_by(f64::total_cmp);
        telling.dedup();
        (telling.len() >= TELLING || self.favours(precision, sample)) && sample.iter().all(is_near)
    }

    /// Where such floats are only a little finer than the digits, some numbers stand for more of them than their neighbours do.
    /// This is whether the sample favours those, by the likelihood ratio.
    fn favours(self, precision: Precision, sample: &[f64]) -> bool {
        /// Numbers that were rounded only once get so far with a chance below e⁻¹².
        const TELLING_NATS: f64 = 12.0;
        /// With so many different numbers, neighbours are about equally likely.
        const FEWEST_DIFFERENT: usize = 300;
        let width = |digits: Self, x: f64| {
            let (low, high) = digits.interval(x);
            high - low
        };
        let twice = Self { precision: Some(precision), ..self };
        let telling = sample.iter().filter(|&&x| x != 0.0 && self.grid.step(x, 1.0) > precision.spacing(x));
        let different: HashSet<u64> = telling.clone().map(|x| x.to_bits()).collect();
        different.len() >= FEWEST_DIFFERENT
            && telling.map(|&x| (width(twice, x) / width(self, x)).ln()).sum::<f64>() > TELLING_NATS
    }

    pub fn are_whole(self) -> bool {
        matches!(self.grid, Grid::Decimals(..=0))
    }

    pub fn interval(self, x: f64) -> (f64, f64) {
        let grid = self.grid;
        let x = if let Grid::Fractions(divisor) = grid { (x * divisor as f64).round() / divisor as f64 } else { x };
        let (low, high) = match self.is_floored {
            true => (x, x + grid.step(x, 1.0)),
            false => (x - grid.step(x, -1.0) / 2.0, x + grid.step(x, 1.0) / 2.0),
        };
        let Some(precision) = self.precision else { return (low, high) };
        let near = precision.nearest(x);
        (precision.edge(low.min(near.next_down())), precision.edge(high.max(near)))
    }

    pub fn describe(self) -> String {
        let way = if self.is_floored { "rounded down" } else { "rounded" };
        match (self.grid, self.precision) {
            (Grid::Significant(15..), Some(precision))
            | (_, Some(precision @ (Precision::Brain | Precision::Half))) => {
                format!("in {}", precision.name())
            }
            (Grid::Significant(16..), _) => "in full precision".into(),
            (Grid::Significant(digits), _) => format!("{way} to {}", plural(digits as usize, "significant digit")),
            (Grid::Fractions(divisor), _) => format!("{way} to multiples of 1/{divisor}"),
            (Grid::Decimals(0), _) => format!("{way} to whole numbers"),
            (Grid::Decimals(places @ ..0), _) => format!("{way} to multiples of {}", 10_f64.powi(-places)),
            (Grid::Decimals(places), _) => format!("{way} to {}", plural(places as usize, "decimal")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;

    #[test]
    fn significant_digits_are_finer_below_a_power_of_ten() {
        let digits = Digits::of(&[1.23, 0.0456, -78.9, 0.5], Rounding::default());
        let ((low, high), (left, right)) = (digits.interval(1.0), digits.interval(-10.0));
        [(low, 0.9995), (high, 1.005), (left, -10.05), (right, -9.995)]
            .iter()
            .for_each(|&(a, b)| assert_close(a, b, 1e-12));
        assert_eq!(Digits::of(&[0.0, 0.3, 1.0], Rounding::default()).grid, Grid::Decimals(1));
        assert_eq!(Digits::of(&[1.23, 0.04, -78.91, 0.5], Rounding::default()).grid, Grid::Decimals(2));
    }

    #[test]
    fn significant_digits_may_end_before_the_point() {
        let sample = [987.0, 1010.0, 1230.0, 876.0, 1100.0];
        assert_eq!(Digits::of(&sample, Rounding::default()).grid, Grid::Significant(3));
    }

    #[test]
    fn single_precision_is_known_in_any_spelling() {
        let singles = || (1..100).map(|i| (i as f32).sqrt());
        let spellings: [fn(f32) -> String; 3] =
            [|x| x.to_string(), |x| format!("{x:.9}"), |x| f64::from(x).to_string()];
        for spell in spellings {
            let sample: Vec<f64> = singles().map(|x| spell(x).parse().unwrap()).collect();
            let (low, high) = Digits::of(&sample, Rounding::default()).interval(sample[1]);
            assert_close(high - low, 0.5_f64.powi(23), 1e-15);
        }
    }
}

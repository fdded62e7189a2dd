//! The real numbers that a printed one stands for.

use crate::markup::plural;

/// With fewer values, lying near those of single precision may be chance.
const TELLING: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Grid {
    Decimals(i32),
    Significant(i32),
}

#[derive(Clone, Copy)]
pub struct Digits {
    grid: Grid,
    /// Whether the values were rounded to single precision first.
    is_single: bool,
    /// Whether further digits were cut off, towards minus infinity.
    is_floored: bool,
}

/// The digits of its shortest spelling, and the power of ten of the first.
fn spelling(x: f64) -> (i32, i32) {
    let text = format!("{:e}", x.abs());
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    (mantissa.bytes().filter(u8::is_ascii_digit).count() as i32, exponent.parse().unwrap_or(0))
}

/// Where rounding to single precision changes, between the two such numbers round x.
fn single_edge(x: f64) -> f64 {
    let near = x as f32;
    f64::from(near).midpoint(if f64::from(near) > x { near.next_down() } else { near.next_up() }.into())
}

impl Digits {
    /// Trailing zeros are often dropped, so the longest spellings decide, by whichever count more of them agree in.
    pub fn of(sample: &[f64], decimals: Option<u32>, is_floored: bool) -> Self {
        let spellings: Vec<(i32, i32)> = sample.iter().filter(|&&x| x != 0.0).map(|&x| spelling(x)).collect();
        let most = |measure: fn(&(i32, i32)) -> i32| {
            let most = spellings.iter().map(measure).max().unwrap_or(0);
            (most, spellings.iter().filter(|spelling| measure(spelling) == most).count())
        };
        let (places, digits) = (most(|(digits, exponent)| (digits - 1 - exponent).max(0)), most(|spelling| spelling.0));
        let grid = match decimals {
            Some(decimals) => Grid::Decimals(decimals as i32),
            // Only fixed decimals turn a small value into 0.
            None if places.1 + sample.len() - spellings.len() >= digits.1 => Grid::Decimals(places.0),
            None => Grid::Significant(digits.0),
        };
        let mut found = Self { grid, is_single: false, is_floored };
        let is_near_single = |&x: &f64| {
            let (low, high) = found.interval(x);
            (low..=high).contains(&f64::from(x as f32)) || (x as f32).to_string().parse() == Ok(x)
        };
        found.is_single = digits.0 >= 8 && spellings.len() >= TELLING && sample.iter().all(is_near_single);
        found
    }

    pub fn are_whole(self) -> bool {
        self.grid == Grid::Decimals(0)
    }

    /// The distance to the next printed value on the side of `towards`.
    fn step(self, x: f64, towards: f64) -> f64 {
        match self.grid {
            Grid::Decimals(places) => 10_f64.powi(-places),
            Grid::Significant(_) if x == 0.0 => 0.0,
            Grid::Significant(digits) => {
                let size = x.abs() * (1.0 + 1e-13 * towards * x.signum());
                10_f64.powi(size.log10().floor() as i32 + 1 - digits)
            }
        }
    }

    pub fn interval(self, x: f64) -> (f64, f64) {
        let (low, high) = match self.is_floored {
            true => (x, x + self.step(x, 1.0)),
            false => (x - self.step(x, -1.0) / 2.0, x + self.step(x, 1.0) / 2.0),
        };
        if !self.is_single {
            return (low, high);
        }
        let near = f64::from(x as f32);
        (single_edge(low.min(near.next_down())), single_edge(high.max(near)))
    }

    pub fn describe(self) -> String {
        let way = if self.is_floored { "rounded down" } else { "rounded" };
        match self.grid {
            Grid::Significant(15..) if self.is_single => "in single precision".into(),
            Grid::Significant(16..) => "in full precision".into(),
            Grid::Significant(digits) => format!("{way} to {}", plural(digits as usize, "significant digit")),
            Grid::Decimals(0) => format!("{way} to whole numbers"),
            Grid::Decimals(places) => format!("{way} to {}", plural(places as usize, "decimal")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;

    #[test]
    fn significant_digits_are_finer_below_a_power_of_ten() {
        let digits = Digits::of(&[1.23, 0.0456, -78.9, 0.5], None, false);
        let ((low, high), (left, right)) = (digits.interval(1.0), digits.interval(-10.0));
        [(low, 0.9995), (high, 1.005), (left, -10.05), (right, -9.995)]
            .iter()
            .for_each(|&(a, b)| assert_close(a, b, 1e-12));
        assert_eq!(Digits::of(&[0.0, 0.3, 1.0], None, false).grid, Grid::Decimals(1));
        assert_eq!(Digits::of(&[1.23, 0.04, -78.91, 0.5], None, false).grid, Grid::Decimals(2));
    }

    #[test]
    fn single_precision_is_known_in_any_spelling() {
        let singles = || (1..100).map(|i| (i as f32).sqrt());
        let spellings: [fn(f32) -> String; 3] =
            [|x| x.to_string(), |x| format!("{x:.9}"), |x| f64::from(x).to_string()];
        for spell in spellings {
            let sample: Vec<f64> = singles().map(|x| spell(x).parse().unwrap()).collect();
            let (low, high) = Digits::of(&sample, None, false).interval(sample[1]);
            assert_close(high - low, 0.5_f64.powi(23), 1e-15);
        }
    }
}

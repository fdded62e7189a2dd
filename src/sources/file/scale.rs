//! The range of the numbers in a file, and their conversion to a source's values.

use crate::base::error::{Error, Result};
use crate::markup::plain_count;
use crate::params::Params;
use crate::sources::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scale {
    Integers {
        min: i128,
        max: i128,
    },
    /// Floats with so few decimals that they are integers below 10^decimals.
    Decimals(u32),
    /// Floats that are trusted to `bits` binary digits. `nudge` is half a unit of their last printed place, which
    /// keeps a value that was rounded down in printing from slipping into the cell below.
    Floats {
        bits: u32,
        nudge: f64,
    },
    /// Floats that were rounded to single precision, and are trusted to 24 binary digits.
    Singles,
    /// Floats k/`divisor`, for `count` numerators from `first` on.
    Fractions {
        divisor: u64,
        first: u64,
        count: u64,
    },
    /// Any finite numbers, on their way to a law.
    Reals,
}

/// With fewer values than this, what they have in common may be chance.
pub const TELLING_SAMPLE: usize = 64;

impl Scale {
    pub fn unsigned(bits: u32) -> Self {
        Self::Integers { min: 0, max: (1 << bits) - 1 }
    }

    /// The range that the keys `m`, `min` and `max` declare.
    pub fn declared(params: &Params) -> Result<Option<Self>> {
        let read = |key: &str| {
            let fitting = params
                .get(key)
                .map(|value| Ok(i128::try_from(value.big()?).ok().filter(|x| x.unsigned_abs() <= 1 << 64)));
            let too_large =
                || params.error(key, format!("`{key}` is beyond 2^64")).hint("split such numbers into words");
            fitting.transpose()?.map(|x: Option<i128>| x.ok_or_else(too_large)).transpose()
        };
        let min = read("min")?.unwrap_or(0);
        let max = match (read("m")?, read("max")?) {
            (None, None) if !params.has("min") => return Ok(None),
            (Some(m), None) => min + m - 1,
            (None, Some(max)) => max,
            _ => return Err(Error::new("a range needs one of `m` and `max`").hint("a die is min = 1, max = 6")),
        };
        if !(1..1 << 64).contains(&(max - min)) {
            return Err(
                Error::new(format!("the range {min} … {max} is not usable")).hint("it must hold 2 to 2^64 values")
            );
        }
        Ok(Some(Self::Integers { min, max }))
    }

    /// The declared range, which must lie within what this scale can hold.
    pub fn narrowed(self, declared: Option<Self>) -> Result<Self> {
        match (self, declared) {
            (Self::Integers { min: least, max: most }, Some(Self::Integers { min, max }))
                if min < least || max > most =>
            {
                let error = Error::new(format!(
                    "as it is read, it can hold only {least} … {most}, and the range is {min} … {max}"
                ));
                Err(error.hint("mend the range, or name the true format with --format (key `format`)"))
            }
            _ => Ok(declared.unwrap_or(self)),
        }
    }

    pub fn lowest(self) -> i128 {
        match self {
            Self::Integers { min, .. } => min,
            Self::Fractions { first, .. } => first.into(),
            _ => 0,
        }
    }

    /// For floats that are read as integers.
    pub fn divisor(self) -> Option<u64> {
        match self {
            Self::Decimals(decimals) => Some(10_u64.pow(decimals)),
            Self::Fractions { divisor, .. } => Some(divisor),
            _ => None,
        }
    }

    pub fn range(self) -> Range {
        match self {
            Self::Integers { min, max } => Range::Integers((max - min + 1) as u128),
            Self::Decimals(decimals) => Range::Integers(10_u128.pow(decimals)),
            Self::Floats { bits, .. } => Range::Floats(bits),
            Self::Singles => Range::Floats(24),
            Self::Fractions { count, .. } => Range::Integers(count.into()),
            Self::Reals => Range::FLOATS,
        }
    }

    pub fn describe(self) -> String {
        match self {
            Self::Integers { min, max } if max > 0 => format!("integers from {min} to {}", plain_count(max as u128)),
            Self::Integers { min, max } => format!("integers from {min} to {max}"),
            Self::Decimals(decimals) => format!("floats with {decimals} decimals"),
            Self::Floats { bits, .. } => format!("floats, tested to {}", crate::markup::plural(bits as usize, "bit")),
            Self::Singles => "floats in single precision, tested to 24 bits".into(),
            Self::Fractions { divisor, .. } => format!("floats that are multiples of 1/{divisor}"),
            Self::Reals => "numbers".into(),
        }
    }

    /// The number in the file that a value stands for.
    pub fn number(self, value: u64) -> f64 {
        match self {
            Self::Integers { min, .. } => (min + i128::from(value)) as f64,
            Self::Decimals(decimals) => value as f64 / 10_f64.powi(decimals as i32),
            Self::Fractions { divisor, first, .. } => (first + value) as f64 / divisor as f64,
            Self::Floats { .. } | Self::Singles | Self::Reals => f64::from_bits(value),
        }
    }

    pub fn integer(self, x: i128) -> Result<u64> {
        match self {
            Self::Integers { min, max } if (min..=max).contains(&x) => Ok((x - min) as u64),
            _ => Err(self.outside(x)),
        }
    }

    /// A float that was rounded up to 1 wraps round to 0, which gives that cell back the half that rounding took.
    #[inline(always)]
    pub fn float(self, u: f64) -> Result<u64> {
        match self {
            Self::Reals if u.is_finite() => Ok(u.to_bits()),
            Self::Reals => Err(Error::new(format!("{u} is no finite number"))),
            _ if !(0.0..=1.0).contains(&u) => Err(self.outside(u)),
            // A tie, which a further printed place can make, always goes up; left to rounding errors it would be uneven.
            Self::Decimals(decimals) => Ok((u * 10_f64.powi(decimals as i32) + 0.50001) as u64 % 10_u64.pow(decimals)),
            Self::Floats { nudge, .. } => Ok(nudged(u, nudge)),
            Self::Singles => Ok(f64::from((u as f32).fract()).abs().to_bits()),
            Self::Fractions { divisor, first, count } => {
                Ok(((u * divisor as f64).round() as u64 + count - first) % count)
            }
            Self::Integers { .. } => Err(self.outside(u)),
        }
    }

    fn outside(self, x: impl std::fmt::Display) -> Error {
        match self {
            Self::Integers { min, max } => Error::new(format!("{x} is outside the range {min} … {max}"))
                .hint("mend the value, or declare the true range with --range MIN..MAX (keys `min` and `max`)"),
            _ => Error::new(format!("{x} is outside the range 0 … 1"))
                .hint("floats must be uniform on [0, 1), unless --law (key `law`) names another law"),
        }
    }
}

#[inline(always)]
fn nudged(u: f64, nudge: f64) -> u64 {
    if u + nudge < 1.0 { (u + nudge).abs().to_bits() } else { 0 }
}

crate::base::simd::kernel! {
    /// [`Scale::float`] for many [`Scale::Floats`], given as their bits. If one lies outside [0, 1], none is changed.
    pub fn nudge_all(floats: &mut [u64], nudge: f64) -> bool {
        let mut are_inside = true;
        for &bits in floats.iter() {
            are_inside &= (0.0..=1.0).contains(&f64::from_bits(bits));
        }
        for bits in floats.iter_mut().filter(|_| are_inside) {
            *bits = nudged(f64::from_bits(*bits), nudge);
        }
        are_inside
    }
}

/// Integers whose range nobody has declared. The range seen is no substitute: it would hide a generator's gaps.
pub fn range_needed(sample: impl Iterator<Item = i128> + Clone) -> Error {
    let (low, high) = (sample.clone().min().unwrap_or(0), sample.max().unwrap_or(0));
    Error::new(format!("it holds integers, and their range is not declared (the first ones run from {low} to {high})"))
        .hint("give the smallest and largest possible value with --range MIN..MAX, such as 1..6 (keys `min` and `max`), or --law if they are not equally likely")
}

/// A range to propose for `count` values from `low` to `high`: a round one that they come as close to filling as uniform
/// values would, or their own if they are so many that both ends must have come up.
pub fn likely_range(low: i128, high: i128, count: usize) -> Option<(i128, i128)> {
    let mean_gap = (high - low + 1) as f64 / count as f64;
    let is_filled = |&(min, max): &(i128, i128)| {
        min <= low && high <= max && ((low - min).max(max - high) as f64) < 12.0 * mean_gap
    };
    let powers = (1..=64).flat_map(|bits| [(0, (1 << bits) - 1), (-1 << (bits - 1), (1 << (bits - 1)) - 1)]);
    let mut fitting = powers.chain((1..=19).map(|digits| (0, 10_i128.pow(digits) - 1))).filter(is_filled);
    match (fitting.next(), fitting.next()) {
        _ if mean_gap < 0.08 => Some((low, high)),
        (Some(only), None) if count >= 16 * TELLING_SAMPLE || only == (low, high) => Some(only),
        _ => None,
    }
}

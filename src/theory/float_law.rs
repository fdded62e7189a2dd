//! Exact laws on the lattice of the points 2⁻ʲ(1 + k·2⁻ˢ), with 0 and 1.
//!
//! Each law has a closed form for the mass of a point, which depends on k only through its leading ones and trailing
//! zeros. So a binade of 2ˢ points falls into about S²/2 patterns of equal mass, and sums run over those. Masses are
//! whole multiples of a tiny power of two, so that "equal" and "independent" are decided without rounding.

use dashu_int::IBig;
use dashu_int::ops::Abs;

/// Binades that are summed. The rest have the mass 2⁻¹⁶⁰, and no ones among the digits that can be asked for.
const BINADES: u32 = 160;
pub const MOST_DIGITS: u32 = 128;
/// Masses are multiples of 2^(−UNIT).
const UNIT: u32 = 256;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rounding {
    Down,
    Up,
    NearestEven,
    NearestAway,
}

pub const ROUNDINGS: [(&str, Rounding); 4] = [
    ("down", Rounding::Down),
    ("up", Rounding::Up),
    ("nearest_even", Rounding::NearestEven),
    ("nearest_away", Rounding::NearestAway),
];

/// What is rounded to the lattice.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variable {
    /// A continuous uniform; rounded down it is U(S).
    Continuous,
    /// An integer of this many bits over its power of two.
    Quotient(u32),
    /// 1 − ξ for ξ from U(S).
    Complement,
}

#[derive(Clone, Copy, Debug)]
pub struct Law {
    /// S, from 1 to 52.
    pub precision: u32,
    pub variable: Variable,
    pub rounding: Rounding,
}

/// The k that have the bits `value` where `mask` is set.
#[derive(Clone, Copy)]
struct Pattern {
    mask: u64,
    value: u64,
}

fn half_power(exponent: u32) -> IBig {
    IBig::ONE << (UNIT - exponent) as usize
}

pub fn probability(mass: &IBig) -> f64 {
    mass.to_f64().value() * 0.5_f64.powi(UNIT as i32)
}

impl Law {
    pub fn uniform(precision: u32) -> Self {
        Self { precision, variable: Variable::Continuous, rounding: Rounding::Down }
    }

    /// The mass of the point k of binade j; the point 1 is j = 0, k = 0.
    pub fn mass(&self, j: u32, k: u64) -> IBig {
        let (s, last) = (self.precision, (1 << self.precision) - 1);
        match self.variable {
            Variable::Complement if j > 1 => Self { variable: Variable::Quotient(s + 1), ..*self }.mass(j, k),
            // The point 1 − i·2⁻ˢ⁻¹ keeps part of the ξ from i·2⁻ˢ⁻¹ on, and gets the rest of the cell before.
            Variable::Complement => {
                let i = if j == 0 { 0 } else { last + 1 - k };
                let own = if i > last { half_power(s + 1) } else { self.kept_of_complement(i) };
                own + if i == 0 { IBig::ZERO } else { half_power(s + 1) - self.kept_of_complement(i - 1) }
            }
            _ => {
                let own = if j == 0 { IBig::ZERO } else { self.split(j, k).0 };
                own + if k == 0 { self.split(j + 1, last).1 } else { self.split(j, k - 1).1 }
            }
        }
    }

    pub fn mass_of_zero(&self) -> IBig {
        if let Variable::Quotient(bits) = self.variable { half_power(bits) } else { IBig::ZERO }
    }

    /// Of the numbers from a point up to the next: the mass that is rounded to it, and that rounded to the next.
    fn split(&self, j: u32, k: u64) -> (IBig, IBig) {
        let (s, cell) = (self.precision, half_power(self.precision + j));
        let grain = match self.variable {
            Variable::Quotient(bits) if bits <= s + j => {
                let is_hit = j <= bits && k.trailing_zeros() >= s + j - bits;
                return (if is_hit { half_power(bits) } else { IBig::ZERO }, IBig::ZERO);
            }
            Variable::Quotient(bits) => half_power(bits),
            _ => IBig::ZERO,
        };
        let kept = match self.rounding {
            Rounding::Down => cell.clone(),
            Rounding::Up => grain,
            Rounding::NearestEven if k.is_multiple_of(2) => &cell / 2 + grain,
            _ => &cell / 2,
        };
        (kept.clone(), cell - kept)
    }

    fn kept_of_complement(&self, i: u64) -> IBig {
        let (s, half) = (self.precision, half_power(self.precision + 2));
        // The masses of the cell's first ξ, for which 1 − ξ is exact, and of its middle one, which is a tie.
        let first = if i == 0 { IBig::ZERO } else { half_power(2 * s + 1 - i.ilog2()) };
        let tie = if i == 0 { half_power(2 * s + 2) } else { first.clone() };
        match self.rounding {
            Rounding::Down => first,
            Rounding::Up => half * 2,
            Rounding::NearestEven if i % 2 == 1 => half,
            _ => half + tie,
        }
    }

    /// Patterns by the number of trailing zeros and, if `is_fine`, of leading ones.
    fn patterns(&self, is_fine: bool) -> Vec<Pattern> {
        let all = (1 << self.precision) - 1;
        let with_head = |free: u32, head: u64| {
            let fixed = all >> free << free;
            (0..free)
                .map(move |zeros| Pattern { mask: fixed | ((2 << zeros) - 1), value: head | 1 << zeros })
                .chain([Pattern { mask: all, value: head }])
        };
        if !is_fine {
            return with_head(self.precision, 0).collect();
        }
        (0..self.precision)
            .flat_map(|free| with_head(free, all >> (free + 1) << (free + 1)))
            .chain(with_head(0, all))
            .collect()
    }

    fn total(&self, mass: IBig, pattern: Pattern) -> IBig {
        mass << (self.precision - pattern.mask.count_ones()) as usize
    }

    /// The mass of binade j, where these bits of k are set.
    fn binade(&self, j: u32, ones: u64) -> IBig {
        let patterns = self.patterns(j == 1 && self.variable == Variable::Complement).into_iter();
        let fitting = patterns.filter(|pattern| pattern.mask & ones & !pattern.value == 0);
        fitting
            .map(|pattern| self.total(self.mass(j, pattern.value), Pattern { mask: pattern.mask | ones, ..pattern }))
            .sum()
    }

    /// P(2⁻ʲ ≤ X < 2¹⁻ʲ).
    pub fn exponent(&self, j: u32) -> IBig {
        self.binade(j, 0)
    }

    /// P(0 < X < 1 and its mantissa is k).
    pub fn mantissa(&self, k: u64) -> IBig {
        (1..=BINADES).map(|j| self.mass(j, k)).sum()
    }

    /// The total variation distance of the mantissa from the uniform law, given 0 < X < 1.
    pub fn mantissa_distance(&self) -> f64 {
        let inner: IBig = (1..=BINADES).map(|j| self.exponent(j)).sum();
        let gap = |pattern: Pattern| {
            self.total(((self.mantissa(pattern.value) << self.precision as usize) - &inner).abs(), pattern)
        };
        let sum: IBig = self.patterns(self.variable == Variable::Complement).into_iter().map(gap).sum();
        probability(&sum) / probability(&inner) * 0.5_f64.powi(self.precision as i32 + 1)
    }

    /// Whether exponent and mantissa are independent, given 0 < X < 1: every binade is then a multiple of the first.
    pub fn factorises(&self) -> bool {
        let is_multiple = |j: u32, k: u64| self.mass(j, k) * self.mass(1, 0) == self.mass(1, k) * self.mass(j, 0);
        self.patterns(self.variable == Variable::Complement)
            .iter()
            .all(|pattern| (2..=BINADES).all(|j| is_multiple(j, pattern.value)))
    }

    /// The probability that all these binary digits after the point are ones.
    pub fn digits(&self, places: &[u32]) -> IBig {
        let (first, last) =
            places.iter().fold((MOST_DIGITS, 0), |(first, last), &place| (first.min(place), last.max(place)));
        // In binade j, digit j is the leading one and the next S are the bits of k.
        let ones = |j: u32| {
            places.iter().filter(|&&place| place > j).fold(0, |ones, place| ones | 1 << (self.precision + j - place))
        };
        (last.saturating_sub(self.precision).max(1)..=first).map(|j| self.binade(j, ones(j))).sum()
    }

    pub fn is_fair(&self, place: u32) -> bool {
        self.digits(&[place]) == half_power(1)
    }

    pub fn are_independent(&self, i: u32, j: u32) -> bool {
        self.digits(&[i, j]) << UNIT as usize == self.digits(&[i]) * self.digits(&[j])
    }

    /// The total variation distance from a law of the same precision.
    pub fn distance(&self, other: &Self) -> f64 {
        let gap = |j: u32, k: u64| (self.mass(j, k) - other.mass(j, k)).abs();
        let binade =
            |j: u32| self.patterns(j == 1).into_iter().map(move |pattern| self.total(gap(j, pattern.value), pattern));
        let ends = gap(0, 0) + (self.mass_of_zero() - other.mass_of_zero()).abs();
        probability(&((1..=BINADES).flat_map(binade).sum::<IBig>() + ends)) / 2.0
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::stats::assert_close;

    /// Numbers as multiples of 2⁻⁴⁸, with their masses. The continuous law is cut into cells far finer than the
    /// lattice's, each standing at its middle.
    fn enumerated(law: &Law) -> BTreeMap<u64, f64> {
        let lattice =
            |s: u32| (1..=36).flat_map(move |j| (0..1 << s).map(move |k| (((1 << s) + k) << (48 - j - s), j + s)));
        let exact: Vec<(u64, u32)> = match law.variable {
            Variable::Continuous => {
                lattice(law.precision + 2).map(|(x, bits)| (x + (1 << (47 - bits)), bits)).collect()
            }
            Variable::Quotient(bits) => (0..1 << bits).map(|y| (y << (48 - bits), bits)).collect(),
            Variable::Complement => lattice(law.precision).map(|(x, bits)| ((1 << 48) - x, bits)).collect(),
        };
        let mut masses = BTreeMap::new();
        for (x, bits) in exact {
            let step = 1 << x.max(1).ilog2().saturating_sub(law.precision);
            let goes_up = match law.rounding {
                Rounding::Down => false,
                Rounding::Up => x % step > 0,
                Rounding::NearestAway => 2 * (x % step) >= step,
                Rounding::NearestEven => 2 * (x % step) + x / step % 2 > step,
            };
            *masses.entry((x / step + u64::from(goes_up)) * step).or_default() += 0.5_f64.powi(bits as i32);
        }
        masses
    }

    #[test]
    fn closed_forms_agree_with_enumeration() {
        let variables =
            [Variable::Continuous, Variable::Complement].into_iter().chain([2, 4, 5, 6, 11].map(Variable::Quotient));
        for (variable, (_, rounding)) in variables.flat_map(|variable| ROUNDINGS.map(|rounding| (variable, rounding))) {
            for precision in 1..=5 {
                let law = Law { precision, variable, rounding };
                let (masses, uniform) = (enumerated(&law), enumerated(&Law::uniform(precision)));
                let check = |found: IBig, is_meant: &dyn Fn(u64) -> bool| {
                    let expected: f64 = masses.iter().filter(|(x, _)| is_meant(**x)).map(|(_, mass)| mass).sum();
                    assert!(
                        (probability(&found) - expected).abs() < 1e-10,
                        "{law:?}: {} for {expected}",
                        probability(&found)
                    );
                };
                check(law.mass(0, 0), &|x| x == 1 << 48);
                for (j, k) in (1..14).flat_map(|j| (0..1 << precision).map(move |k| (j, k))) {
                    check(law.mass(j, k), &|x| x == ((1 << precision) + k) << (48 - j - precision));
                }
                for (i, j) in (1..14).flat_map(|i| (i..14).map(move |j| (i, j))) {
                    check(law.digits(&[i, j]), &|x| x >> (48 - i) & x >> (48 - j) & 1 == 1);
                    check(law.exponent(j), &|x| x >> (48 - j) == 1);
                }
                let excess = masses.iter().map(|(x, mass)| (mass - uniform.get(x).unwrap_or(&0.0)).max(0.0)).sum();
                assert_close(law.distance(&Law::uniform(precision)), excess, 1e-10);
            }
        }
    }

    /// Expected values: exact enumeration in Python.
    #[test]
    fn distances_of_the_complement() {
        use Rounding::*;
        for (precision, expected) in [
            (3, [0.3359375, 0.41796875, 0.0625, 0.02734375, 0.109375]),
            (6, [0.33337402, 0.41668701, 0.0078125, 0.00384521, 0.08715820]),
            (9, [0.33333397, 0.41666698, 0.00097656, 0.00048733, 0.08382034]),
            (52, [1.0 / 3.0, 5.0 / 12.0, 0.0, 0.0, 1.0 / 12.0]),
        ] {
            let (uniform, law) =
                (Law::uniform(precision), |rounding| Law { precision, variable: Variable::Complement, rounding });
            let pairs = [
                (uniform, Up),
                (uniform, NearestEven),
                (law(Down), Up),
                (law(NearestAway), Up),
                (law(NearestEven), Up),
            ];
            pairs
                .into_iter()
                .zip(expected)
                .for_each(|((a, b), expected)| assert_close(a.distance(&law(b)), expected, 1e-8));
            [Down, NearestAway]
                .into_iter()
                .for_each(|rounding| assert_close(uniform.distance(&law(rounding)), expected[0], 1e-8));
        }
    }

    #[test]
    fn digits_and_independence_are_decided_exactly_at_full_precision() {
        for s in [3, 23, 52] {
            let law = Law::uniform(s);
            assert!(law.is_fair(s + 1) && probability(&law.digits(&[s + 4])) == 1.0 / 16.0);
            assert!(law.are_independent(1, s + 1) && law.are_independent(s + 1, 2 * s + 1));
            assert!(!law.are_independent(1, s + 2) && !law.are_independent(s + 2, s + 3));
            assert!(ROUNDINGS.iter().all(|&(_, rounding)| Law { rounding, ..law }.factorises()));
            assert!(!Law { rounding: Rounding::Up, ..law }.is_fair(1));
            assert!(!Law { variable: Variable::Quotient(64), ..law }.factorises());
        }
    }
}

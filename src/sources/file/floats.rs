//! How fine the floats of a file are. Fair ones must not fail for the way in which they were written, and that allowance must
//! not hide ones that are far coarser than their digits.

use super::scale::{Scale, TELLING_SAMPLE};
use crate::laws::{Digits, Grid, Precision, Rounding, Spans, divisor};

/// A grid of fewer steps than this is too coarse to be any generator's.
const FEWEST_STEPS: u64 = 255;
/// Decimals are an innocent grid from C's least RAND_MAX on, and any divisor from the 24 bits of a single.
const FINE_STEPS: u64 = 32767;
const FINEST_STEPS: u64 = 1 << 24;

/// How finely floats are written.
#[derive(Clone, Copy, Debug)]
pub enum Writing {
    Binary {
        is_single: bool,
    },
    Text {
        /// The decimal places that the larger numbers usually fill, and those that they show, with any zeros at the end.
        used: Option<u32>,
        shown: Option<u32>,
        /// The median place of all numbers' last digit; −2 for 1.2e3.
        last_place: i32,
    },
}

impl Writing {
    /// The errors that a fraction may have taken on: in this writing, or in single precision before it.
    fn errors(self) -> [f64; 2] {
        let own = match self {
            Self::Text { shown: Some(places), .. } => 0.51 / 10_f64.powi(places as i32),
            _ => 0.0,
        };
        [own + f64::EPSILON, own + f64::from(f32::EPSILON) / 2.0]
    }

    /// Whether it has two or more digits beyond this step, or a fraction where the numbers have none.
    fn is_far_finer_than(self, step: f64) -> bool {
        match self {
            Self::Binary { .. } => true,
            Self::Text { last_place, .. } => step * 10_f64.powi(last_place) > 99.0 || step >= 1.0 && last_place > 0,
        }
    }
}

/// The scale of k/`divisor`. A divisor of 2ⁿ − 1 is a RAND_MAX, which is reached, and 2ⁿ + 1 keeps off both ends.
fn of_fractions(sample: &[f64], divisor: u64) -> Scale {
    let places = divisor.ilog10();
    let is_round = |number: u64| number.is_power_of_two() || 10_u64.pow(number.ilog10()) == number;
    let fractions = |first: u64, count: u64| Scale::Fractions { divisor, first, count };
    match divisor {
        _ if divisor == 10_u64.pow(places) => Scale::Decimals(places),
        _ if divisor.is_power_of_two() => Scale::Floats { bits: divisor.ilog2(), nudge: 0.5 / divisor as f64 },
        _ if is_round(divisor + 1) => fractions(0, divisor + 1),
        _ if is_round(divisor - 1) && !sample.contains(&0.0) => fractions(1, divisor - 1),
        _ => fractions(0, divisor + u64::from(sample.contains(&1.0))),
    }
}

/// Whether they are the middles of 2ⁿ cells. A multiplicative generator has odd numerators too, but only two kinds mod 8.
fn are_midpoints(sample: &[f64], bits: u32) -> bool {
    let residues = sample.iter().fold(0_u8, |seen, u| seen | 1 << ((u * 2_f64.powi(bits as i32)).round() as u64 % 8));
    residues == 0b1010_1010 && sample.len() >= TELLING_SAMPLE
}

/// The least power of two that makes them all whole, exactly.
fn exact_bits(sample: &[f64], most: u32) -> Option<u32> {
    let is_grid = |bits: &u32| sample.iter().all(|u| (u * 2_f64.powi(*bits as i32)).fract() == 0.0);
    (1..=most).find(is_grid).filter(|_| sample.len() >= TELLING_SAMPLE)
}

/// Multiples of 2⁻²⁴ in print: seven or eight places, never far from one.
fn are_printed_24_bits(sample: &[f64]) -> bool {
    let lower = || sample.iter().filter(|&&u| u < 0.5).map(|u| u * 2_f64.powi(24));
    lower().count() >= TELLING_SAMPLE && lower().all(|units| (units - units.round()).abs() <= 0.26)
}

/// The scale that a sample of floats in [0, 1] shows, unless it is `declared`. [`Scale::Reals`] is for half precision, whose
/// cells are too uneven to be tested without a law.
pub fn scale(sample: &[f64], declared: Option<Grid>, writing: Writing) -> Scale {
    let most_bits = if let Writing::Binary { is_single: true } = writing { 24 } else { 32 };
    let (places, most_exact) = match (declared, writing) {
        (Some(Grid::Fractions(divisor)), _) => return of_fractions(sample, divisor),
        // No grid that is finer than the declared places can overrule them.
        (Some(Grid::Decimals(places)), _) => (Some(places as u32), most_bits.min(10_u64.pow(places as u32).ilog2())),
        (_, Writing::Text { used, .. }) => (used, most_bits),
        (_, Writing::Binary { .. }) => (None, most_bits),
    };
    let precision = Digits::of(sample, Rounding::default()).precision.filter(|_| declared.is_none());
    // Every single is a multiple of some finer step, which says nothing of the source.
    let finest = if precision.is_some() || most_bits == 24 { 1 << 24 } else { u64::MAX };
    let divisors = writing.errors().into_iter().filter_map(|error| divisor::find(sample, error));
    let mut divisors = divisors.filter(|&divisor| declared.is_none() && divisor <= finest);
    let printed_24_bits = || (places >= Some(7) && are_printed_24_bits(sample)).then_some(1 << 24);
    let found = match (exact_bits(sample, most_exact.min(finest.ilog2())), precision) {
        (_, Some(Precision::Brain | Precision::Half)) => return Scale::Reals,
        (Some(bits), _) => Some(Scale::Floats { bits, nudge: 0.0 }),
        _ => divisors.next().into_iter().chain(printed_24_bits()).min().map(|divisor| of_fractions(sample, divisor)),
    };
    match (found, places) {
        (Some(Scale::Floats { bits, .. }), _) if bits > 3 && are_midpoints(sample, bits) => {
            Scale::Floats { bits: bits - 1, nudge: 0.0 }
        }
        (Some(scale), _) => scale,
        (None, None | Some(8..)) if precision.is_some() && most_bits > 24 => Scale::Singles,
        (None, Some(places @ ..=9)) => Scale::Decimals(places.max(1)),
        // Eight bits to spare make the cells equal to within 0.4 %.
        (None, Some(places @ ..=15)) => Scale::Floats {
            bits: most_bits.min(10_u64.pow(places).ilog2() - 8),
            nudge: 0.5 / 10_f64.powi(places as i32),
        },
        (None, _) => Scale::Floats { bits: most_bits, nudge: 0.0 },
    }
}

fn too_coarse(how: &str, option: &str) -> String {
    let key = option.trim_start_matches('-').split(' ').next().unwrap_or_default();
    format!(
        "Its numbers are {how}, which is far coarser than they are written. That is a fault of the source, unless they were \
         rounded on purpose: then give {option} (key `{key}`)."
    )
}

/// Why a pass of uniform floats on this scale would prove little.
pub fn doubt_of_scale(scale: Scale, writing: Writing) -> Option<String> {
    let (steps, option) = match scale {
        Scale::Decimals(places) => (10_u64.pow(places), format!("--decimals {places}")),
        Scale::Floats { bits, .. } => (1 << bits, format!("--divisor {}", 1_u64 << bits)),
        Scale::Fractions { divisor, .. } => (divisor, format!("--divisor {divisor}")),
        _ => return None,
    };
    let is_innocent = match (scale, writing) {
        (Scale::Decimals(_), Writing::Binary { .. }) => steps >= FEWEST_STEPS,
        (Scale::Decimals(_), _) => steps >= FINE_STEPS || !writing.is_far_finer_than(1.0 / steps as f64),
        _ => steps >= if divisor::is_usual(steps) { FEWEST_STEPS } else { FINEST_STEPS },
    };
    (!is_innocent).then(|| too_coarse(&format!("all multiples of 1/{steps}"), &option))
}

/// The same under a continuous law, of which `sample` has the first numbers.
pub fn doubt_of_spans(spans: &Spans, sample: &[f64], writing: Writing) -> Option<String> {
    let median = |measure: &dyn Fn(f64) -> f64| {
        let mut measures: Vec<f64> = sample.iter().map(|&x| measure(x)).collect();
        measures.sort_unstable_by(f64::total_cmp);
        measures.get(measures.len() / 2).copied()
    };
    let grid = spans.digits.grid;
    let fewest = match (grid, writing) {
        (Grid::Fractions(divisor), _) if divisor::is_usual(divisor) => FEWEST_STEPS,
        (_, Writing::Binary { .. }) => FEWEST_STEPS,
        _ => FINE_STEPS,
    };
    let is_coarse = median(&|x| spans.chance(x))? * fewest as f64 > 1.01 && spans.digits.precision.is_none();
    (is_coarse && writing.is_far_finer_than(median(&|x| grid.step(x, 1.0))?))
        .then(|| too_coarse(&spans.digits.describe(), &spans.option()))
}

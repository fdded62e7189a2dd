//! Bits that repeat with a short period, as the low bits of an LCG modulo a power of two do.

use serde::Serialize;

use crate::diagnosis::case::{Case, EXACT_BITS, Fault, Finding, Kind};
use crate::diagnosis::pictures::{BIT_COLUMNS, BIT_ROWS, low_bits};
use crate::diagnosis::sample::Sample;
use crate::params::about;
use crate::sources::bits::{field, window};

pub const KIND: Kind = Kind {
    about: about!(
        "bit_period",
        "Periodic bit",
        "The shortest period of each bit that holds for four turns or more.",
        &[]
    ),
    fault: Fault::PeriodicBits,
    search,
};

const MOST_VALUES: usize = 1 << 18;
/// Periods that fit the first 64 bits and are then tried in full. Only a bit that is nearly constant has more.
const MOST_TRIED: usize = 256;

#[derive(Serialize)]
struct BitPeriod {
    /// The one with the shortest period.
    bit: u32,
    period: usize,
    /// Each further periodic bit, with its period.
    others: Vec<(u32, usize)>,
    values: usize,
}

fn period(bits: &[u64], length: usize) -> Option<usize> {
    let holds = |&period: &usize| {
        (0..length - period).step_by(64).all(|at| {
            let count = (length - period - at).min(64) as u32;
            field(bits, at, count) == field(bits, at + period, count)
        })
    };
    (1..=length / 4)
        .filter(|&period| window(bits, period) == bits[0])
        .take(MOST_TRIED)
        .find(holds)
        .filter(|&period| period > 1)
}

fn search(case: &mut Case) -> Vec<Finding> {
    let values = case.sample.values(case.first(MOST_VALUES));
    if (values.len() as f64) < 2.0 * EXACT_BITS || case.are_digits_explained {
        return Vec::new();
    }
    let open = (0..case.sample.bits()).filter(|bit| case.settled_bits >> bit & 1 == 0);
    let mut periods: Vec<(u32, usize)> =
        open.filter_map(|bit| Some((bit, period(&Sample::plane(&values, bit), values.len())?))).collect();
    periods.sort_by_key(|&(bit, period)| (period, bit));
    case.settled_bits |= periods.iter().map(|(bit, _)| 1 << bit).sum::<u64>();
    let Some((&(bit, period), others)) = periods.split_first() else { return Vec::new() };
    let finding = Finding::new("bit_period", BitPeriod { bit, period, others: others.to_vec(), values: values.len() });
    let is_visible = (bit as usize) < BIT_ROWS && 4 * period <= BIT_COLUMNS;
    let finding = Finding { picture: is_visible.then(|| low_bits(&values)), ..finding };
    vec![finding.explaining(move |test| test.needs_free_bit(bit, period as u64))]
}

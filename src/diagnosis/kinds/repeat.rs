//! A block that occurs twice. Windows at regular steps are remembered, and every later window is looked up by a rolling
//! hash, so any block that is a step and a window long is found.

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::diagnosis::case::{Case, EXACT_BITS, Fault, Finding, Kind};
use crate::diagnosis::sample::Sample;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "repeat",
        "Repeated block",
        "The longest block that occurs twice, against the rate at which the data's short tuples collide.",
        &[]
    ),
    fault: Fault::Interruption,
    search,
};

const MOST_WINDOWS: usize = 1 << 16;
const FILTER_BITS: u32 = 22;
const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Clone, Copy, Default, Serialize)]
struct Repeat {
    length: usize,
    first: usize,
    second: usize,
}

/// The whole block round two equal places, as far as the copies stay within `span` and apart.
fn widened(sample: &Sample, span: &std::ops::Range<usize>, first: usize, second: usize) -> Repeat {
    let back = (1..=first - span.start).take_while(|&k| sample.at(first - k) == sample.at(second - k)).count();
    let (first, second) = (first - back, second - back);
    let length = (0..(span.end - second).min(second - first))
        .take_while(|&k| sample.at(first + k) == sample.at(second + k))
        .count();
    Repeat { length, first, second }
}

fn longest(case: &Case, window: usize) -> Repeat {
    let (sample, span) = (case.sample, &case.focus);
    let step = span.len().div_ceil(MOST_WINDOWS);
    let leaving = MULTIPLIER.wrapping_pow(window as u32);
    let mut places = FxHashMap::with_capacity_and_hasher(span.len().min(MOST_WINDOWS), Default::default());
    let mut filter = vec![0_u64; 1 << (FILTER_BITS - 6)];
    let mut hash = 0_u64;
    let mut best = Repeat::default();
    let mut quiet_until = 0;
    let mut next_kept = span.start;
    let mut work = 4 * span.len();
    for end in span.clone() {
        let left = if end >= span.start + window { sample.at(end - window) } else { 0 };
        hash = hash.wrapping_add(sample.at(end)).wrapping_sub(left.wrapping_mul(leaving)).wrapping_mul(MULTIPLIER);
        let Some(start) = (end + 1).checked_sub(window).filter(|&start| start >= span.start) else { continue };
        let slot = (hash >> (64 - FILTER_BITS)) as usize;
        if filter[slot / 64] >> (slot % 64) & 1 == 1
            && start >= quiet_until
            && let Some(&earlier) = places.get(&hash)
        {
            let found = widened(sample, span, earlier, start);
            (quiet_until, best) = (found.second + found.length, if found.length > best.length { found } else { best });
            let Some(left) = work.checked_sub(start - found.second + found.length) else { break };
            work = left;
        }
        if start == next_kept {
            filter[slot / 64] |= 1 << (slot % 64);
            places.entry(hash).or_insert(start);
            next_kept += step;
        }
    }
    best
}

fn search(case: &mut Case) -> Vec<Finding> {
    if case.is_determined {
        return Vec::new();
    }
    // Either copy could begin anywhere.
    let needed_bits = EXACT_BITS + 2.0 * (case.focus.len() as f64).log2();
    let found = longest(case, (needed_bits / case.fair_bits()).ceil().max(2.0) as usize);
    let is_beyond_chance =
        |own_bits: f64| found.length as f64 * own_bits >= needed_bits * (case.fair_bits() / own_bits).min(4.0);
    let is_one_token =
        case.has_repeated_tokens && case.sample.token_length().is_some_and(|length| found.length < 2 * length);
    if found.length < 4 || is_one_token || !is_beyond_chance(case.own_bits()) {
        return Vec::new();
    }
    case.set_aside(found.second..found.second + found.length);
    vec![Finding::new("repeat", found)]
}

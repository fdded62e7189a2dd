//! Values that avoid coming again, as those of a permuted counter or of a shuffled deck do.
//!
//! The number of repeats in a stretch is a sum of independent indicators (Vatutin and Mikhailov, 1982), so Poisson's law with
//! the same mean bounds its tails. A bias only adds repeats.

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Kind, LEVEL};
use crate::empirical::repeats;
use crate::empirical::values::collision::{COLLISION, mean_collisions};
use crate::empirical::values::distinct::DISTINCT;
use crate::params::about;
use crate::stats::discrete::poisson;

pub const KIND: Kind = Kind {
    about: about!(
        "few_repeats",
        "Too few repeats",
        "The values that have occurred before within a stretch, against the number that chance gives.",
        &[]
    ),
    fault: Fault::Dependence,
    search,
};

/// Of a stretch that is long enough, and of all stretches together.
const REPEATS_IN_ONE: u128 = 32;
const REPEATS_IN_ALL: f64 = 1000.0;
const LONGEST: usize = 1 << 22;
/// Further stretches are read up to this many values.
const MOST_VALUES: usize = 1 << 16;
/// A milder lack of repeats is a dependence of another kind. Stretches that straddle two decks keep below this share.
const MOST_SHARE: f64 = 1.0 / 3.0;

#[derive(Serialize)]
struct FewRepeats {
    /// The length of a stretch, and their number.
    length: usize,
    stretches: usize,
    count: u64,
    expected: f64,
    p: f64,
}

/// The values that a search of this range reads at most.
pub fn reach(m: u128) -> usize {
    usual_length(m).max(MOST_VALUES)
}

fn usual_length(m: u128) -> usize {
    (2 * REPEATS_IN_ONE * m).isqrt().min(m / 2).min(LONGEST as u128) as usize
}

fn in_stretches(case: &Case, length: usize, searched: usize) -> Option<FewRepeats> {
    let mean = (length > 2).then(|| mean_collisions(length as u64, case.sample.m()))?;
    let stretches = (case.first(MOST_VALUES).len() / length).min((REPEATS_IN_ALL / mean).ceil() as usize).max(1);
    let expected = mean * stretches as f64;
    let p_of = |count: u64| searched as f64 * poisson(count, expected).flipped().at_least();
    (p_of(0) < LEVEL).then_some(())?;
    let (mut values, mut spare) = (case.sample.values(case.first(stretches * length)), vec![0; length]);
    let count = values.chunks_exact_mut(length).map(|stretch| repeats(stretch, &mut spare)).sum();
    let p = p_of(count);
    (p < LEVEL && count as f64 <= MOST_SHARE * expected).then_some(FewRepeats { length, stretches, count, expected, p })
}

fn search(case: &mut Case) -> Vec<Finding> {
    if case.is_determined || case.sample.tally.is_some() {
        return Vec::new();
    }
    let m = case.sample.m();
    let whole_deck = (m <= MOST_VALUES as u128).then_some(m as usize);
    let lengths = [whole_deck.unwrap_or(0), usual_length(m)].map(|length| length.min(case.focus.len()));
    let found = lengths.into_iter().filter_map(|length| in_stretches(case, length, lengths.len()));
    let Some(found) = found.min_by(|a, b| (a.count as f64 / a.expected).total_cmp(&(b.count as f64 / b.expected)))
    else {
        return Vec::new();
    };
    case.avoids_repeats = true;
    vec![
        Finding::new("few_repeats", found).explaining(|test| {
            test.is_plain && (test.is(&DISTINCT) || test.is(&COLLISION) && test.key("d") == Some(1))
        }),
    ]
}

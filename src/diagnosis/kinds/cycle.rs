//! A sequence that ends by going round and round.

use serde::{Deserialize, Serialize};

use crate::diagnosis::case::{Case, EXACT_BITS, Fault, Finding, Kind};
use crate::diagnosis::sample::Sample;
use crate::exhibit::{Axis, Layer, Panel};
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "cycle",
        "Cycle",
        "The shortest period with which the last values repeat for two turns or more, and the tail before it.",
        &[]
    ),
    fault: Fault::Cycle,
    search,
};

#[derive(Serialize, Deserialize)]
struct Cycle {
    period: usize,
    tail: usize,
    /// The values that equal the one a period before.
    confirmed: usize,
}

/// From the fields of a cause; `None` for one of another kind.
pub fn of(fields: &serde_json::Map<String, serde_json::Value>) -> Option<crate::sources::Cycle> {
    let Cycle { period, tail, .. } = serde_json::from_value(fields.clone().into()).ok()?;
    Some(crate::sources::Cycle { tail: tail as u64, period: period.into() })
}

/// How many of the last values equal the one `period` before.
fn agreement(sample: &Sample, period: usize) -> usize {
    (period..sample.len()).rev().take_while(|&i| sample.at(i) == sample.at(i - period)).count()
}

/// Successive turns side by side: whole if they are short, and else the start of each.
fn picture(sample: &Sample, period: usize, tail: usize) -> Panel {
    const LONGEST_WHOLE: usize = 128;
    const START: usize = 16;
    let shown = if period <= LONGEST_WHOLE { period } else { START };
    let turns = ((sample.len() - tail) / period).min(3);
    let (mut layers, mut ticks) = (Vec::new(), Vec::new());
    for turn in 0..turns {
        let (first, left) = (tail + turn * period, (turn * shown) as f64);
        let places = (0..).map(|i| left + 0.5 + f64::from(i));
        let points: Vec<_> = places.zip(sample.uniforms(first..first + shown)).collect();
        layers.extend((turn > 0).then(|| Layer::line(0, "", [(left, 0.0), (left, 1.0)])));
        layers.extend((shown <= START).then(|| Layer::line(1, "", points.clone())));
        layers.push(Layer::dots(points, if shown <= START { 2.6 } else { 1.4 }));
        ticks.push((left, first.to_string()));
    }
    Panel::new("", Axis::linear("value number", 0.0, (turns * shown) as f64).ticks(ticks), Axis::unit("$u$"), layers)
}

fn search(case: &mut Case) -> Vec<Finding> {
    let sample = case.sample;
    let size = case.sample.len();
    let fair_bits = case.fair_bits();
    let own_bits = std::cell::LazyCell::new(|| case.own_bits());
    let is_beyond_chance = |agreeing: usize| {
        agreeing as f64 * fair_bits >= EXACT_BITS
            && (8 * agreeing >= size || agreeing as f64 * *own_bits >= 2.0 * EXACT_BITS)
    };
    // The last values rule out nearly every period at once. Near misses cost more, so their work is capped.
    let bits = sample.bits();
    let width = 64 / sample.bits();
    let mut work = 4 * size;
    let backwards = (0..size).rev().scan(0_u64, |window, i| {
        *window = window.unbounded_shl(bits) | sample.at(i);
        Some(*window << (64 - width * bits))
    });
    let mut windows = backwards.skip(width as usize - 1);
    let ending = windows.next();
    let alike = windows.zip(1..size / 2 + 1).filter(|&(window, _)| Some(window) == ending);
    let mut candidates = alike.map_while(|(_, period)| {
        let agreeing = agreement(sample, period);
        work = work.checked_sub(agreeing.min(size / 2))?;
        Some((period, agreeing))
    });
    let Some((period, confirmed)) =
        candidates.find(|&(period, agreeing)| agreeing >= period && is_beyond_chance(agreeing))
    else {
        return Vec::new();
    };
    let tail = size - confirmed - period;
    if period > 1 && case.focus.len() < size && case.focus.start > tail {
        // What looked like a stuck stretch is part of every turn.
        case.focus.start = 0;
    }
    case.focus.end = if period > 1 { (tail + period).max(case.focus.start) } else { case.focus.end };
    case.is_determined = period > 1 && tail <= 64 * period;
    case.are_digits_explained = case.is_determined && tail > 0;
    let repeats_from = (tail + 2 * period) as u64;
    let picture = (period > 1).then(|| picture(sample, period, tail));
    let finding = Finding { picture, ..Finding::new("cycle", Cycle { period, tail, confirmed }) };
    // A sequence that is shorter than the period is none the worse for it.
    vec![finding.explaining(move |test| test.first_sequence.end - test.first_sequence.start >= 8 * repeats_from)]
}

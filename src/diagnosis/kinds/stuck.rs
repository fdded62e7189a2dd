//! A stretch of one value.

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Integer, Kind, LEVEL};
use crate::diagnosis::pictures::ones_along;
use crate::empirical::values::stuck::STUCK;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "stuck_stretch",
        "Stuck stretch",
        "The longest run of one value, against the rate at which the other values repeat.",
        &[]
    ),
    fault: Fault::Interruption,
    search,
};

/// Two equal neighbours are too few to call a stretch.
const SHORTEST: usize = 3;

#[derive(Serialize)]
struct Stuck {
    from: usize,
    length: usize,
    value: Integer,
    is_to_the_end: bool,
    p: f64,
}

fn search(case: &mut Case) -> Vec<Finding> {
    let (sample, size) = (case.sample, case.sample.len());
    let mut last = sample.at(0);
    let mut run = 0;
    let mut repeats = 0;
    let mut longest = 0;
    let mut end = 0;
    for (start, block) in sample.blocks(0..size) {
        for (i, &y) in block.iter().enumerate() {
            (run, repeats, last) = (run * usize::from(y == last) + 1, repeats + usize::from(y == last), y);
            if run > longest {
                (longest, end) = (run, start + i + 1);
            }
        }
    }
    if longest < SHORTEST {
        return Vec::new();
    }
    let (from, value) = (end - longest, sample.at(end - 1));
    let copies: usize = sample.blocks(0..size).map(|(_, block)| block.iter().filter(|&&y| y == value).count()).sum();
    // In a sticky or biased source long runs are the rule, and their cause lies elsewhere.
    let elsewhere = (repeats.max(copies) - longest) as f64 / (size - longest + 1) as f64;
    let p = size as f64 * elsewhere.max((-case.fair_bits()).exp2()).powf(longest as f64 - 1.0);
    if p >= LEVEL {
        return Vec::new();
    }
    case.set_aside(from..end);
    let stuck = Stuck { from, length: longest, value: case.named(value), is_to_the_end: end == size, p };
    let finding = Finding::new("stuck", stuck).pictured(ones_along(sample));
    vec![finding.explaining(move |test| test.is(&STUCK) && test.is_plain && test.values >= end as u64)]
}

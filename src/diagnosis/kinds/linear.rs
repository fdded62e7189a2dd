//! A bit that obeys a linear recurrence over GF(2).
//!
//! A register of length L is fixed by 2L bits, and at most 2^(2L) sequences of any length have one. So the bits beyond
//! those confirm it, each with the chance ½.

use serde::Serialize;

use crate::diagnosis::case::{Case, EXACT_BITS, Fault, Finding, Kind};
use crate::diagnosis::sample::Sample;
use crate::empirical::berlekamp_massey::complexity;
use crate::empirical::bits::bit_complexity::BIT_COMPLEXITY;
use crate::exhibit::{Axis, Layer, Panel};
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "linear",
        "Linear recurrence",
        "The degree, up to $2^{15}$, of each bit's shortest shift register, by Berlekamp and Massey's algorithm.",
        &[]
    ),
    fault: Fault::Linearity,
    search,
};

const MOST_VALUES: usize = (2 << 15) + 256;

#[derive(Serialize)]
struct Linear {
    /// The lowest of those with the least degree.
    bit: u32,
    degree: usize,
    /// It holds among the values this far apart: 1, or 2 or 4 where a generator makes several words at once.
    step: usize,
    /// How many bits have such a recurrence, and how many there are.
    linear_bits: usize,
    all_bits: u32,
    confirmed: usize,
}

/// A random bit's complexity keeps to half its length, and this one's stops growing.
fn profile(bits: &[u64], length: usize) -> Panel {
    let points = (0..=24).map(|i| length * i / 24).map(|n| (n as f64, complexity(bits, n) as f64));
    let (end, half) = (length as f64, length as f64 / 2.0);
    let layers = vec![Layer::line(0, "", [(0.0, 0.0), (end, half)]), Layer::line(1, "", points)];
    Panel::new("", Axis::linear("bits", 0.0, end), Axis::linear("complexity", 0.0, half), layers)
}

fn search(case: &mut Case) -> Vec<Finding> {
    let steps: &[usize] = match case {
        Case { congruence: Some(_), .. } | Case { are_digits_explained: true, .. } => &[],
        Case { is_determined: false, settled_bits: 0, .. } => &[1, 2, 4],
        _ => &[1],
    };
    steps.iter().find_map(|&step| with_step(case, step)).into_iter().collect()
}

fn with_step(case: &Case, step: usize) -> Option<Finding> {
    let values: Vec<u64> = case.first(step * MOST_VALUES).step_by(step).map(|i| case.sample.at(i)).collect();
    let degree_of = |bit: u32| {
        let bits = Sample::plane(&values, bit);
        let ones = bits.iter().map(|word| word.count_ones() as usize).sum::<usize>();
        let degree = complexity(&bits, values.len());
        // A bit that is seldom set falls silent for long stretches, which any register that has run down predicts.
        let is_balanced = (values.len() / 4..=3 * values.len() / 4).contains(&ones);
        (is_balanced && values.len() as f64 - 2.0 * degree as f64 >= EXACT_BITS).then_some((degree, bit))
    };
    let found: Vec<(usize, u32)> =
        (0..case.sample.bits()).filter(|bit| case.settled_bits >> bit & 1 == 0).filter_map(degree_of).collect();
    let &(degree, bit) = found.iter().min()?;
    let linear = Linear {
        bit,
        degree,
        step,
        linear_bits: found.len(),
        all_bits: case.sample.bits(),
        confirmed: values.len() - 2 * degree,
    };
    let top = case.sample.bits() - 1;
    let picture = profile(&Sample::plane(&values, bit), values.len().min(4 * degree));
    Some(Finding::new("linear", linear).pictured(picture).explaining(move |test| {
        let tested = [("low_bits", 0), ("high_bits", top)].into_iter().find(|(key, _)| test.key(key) == Some(1));
        let stride = test.key("decimate").unwrap_or(1) * test.key("join").unwrap_or(1);
        let length = (test.first_sequence.end - test.first_sequence.start) / stride;
        test.is(&BIT_COMPLEXITY)
            && step == 1
            && found
                .iter()
                .any(|&(degree, bit)| tested.is_some_and(|tested| tested.1 == bit) && length > 2 * degree as u64)
    }))
}

//! An LCG of which only the leading digits are given out, with its modulus, multiplier and increment unknown.
//!
//! Lattice reduction finds polynomials that vanish at the multiplier, and they give it and the modulus: [`parameters`]. A second
//! reduction gives the hidden digits of one step, and every value then narrows down the first state: [`states`].

mod parameters;
mod states;

use serde::Serialize;

use crate::diagnosis::case::{Case, EXACT_BITS, Fault, Finding, Integer, Kind};
use crate::params::about;
use crate::sources::arithmetic::modular::Scaler;

pub const KIND: Kind = Kind {
    about: about!(
        "truncated_lcg",
        "Truncated LCG",
        "An LCG that gives only its leading digits, recovered by lattice reduction from the first values and confirmed on the later ones.",
        &[]
    ),
    fault: Fault::Recurrence,
    search,
};

const MOST_CONFIRMED: usize = 100_000;
/// Narrower values take lattices that are too large to reduce in passing.
const FEWEST_BITS: u32 = 8;
/// The reduction looks at no more. A double is often joined from two outputs, and only its leading bits then follow one state.
const LEADING_BITS: u32 = 24;
/// The product of the range and the modulus must fit into an `i128`.
const MOST_BITS: u32 = 60;

/// Values below `range`.
struct Outputs {
    values: Vec<u64>,
    range: u128,
}

impl Outputs {
    /// `rand()` may come in words that are wider than it is, and a signed integer stands for its two's complement.
    fn of(case: &Case) -> Self {
        let (mut values, mut range) = (case.sample.values(case.first(MOST_CONFIRMED + 64)), case.sample.m());
        if range.is_power_of_two() && case.sample.lowest == -((range / 2) as i128) {
            values.iter_mut().for_each(|y| *y ^= (range / 2) as u64);
        } else if range.is_power_of_two() {
            range = (u128::from(values.iter().copied().max().unwrap_or(0)) + 1).next_power_of_two();
        }
        Self { values, range }
    }

    fn leading(&self, bits: u32) -> Self {
        let range = self.range.min(1 << bits);
        let scaler = Scaler::new(range, self.range);
        Self { values: self.values.iter().map(|&y| scaler.cell(y)).collect(), range }
    }

    /// From each value to the next.
    fn steps(&self) -> impl Iterator<Item = i128> {
        self.values.windows(2).map(|pair| i128::from(pair[1]) - i128::from(pair[0]))
    }

    /// The terms of a relation that these values can show for a modulus of up to 64 bits.
    fn terms(&self) -> usize {
        168_u32.div_ceil(self.range.ilog2()) as usize
    }
}

#[derive(Serialize)]
struct Truncated {
    m: Integer,
    a: Integer,
    /// `None` where many increments give the same values.
    c: Option<Integer>,
    /// The values, or as much of them as follows the state, lie below this.
    range: Integer,
    /// Where both are powers of two: the bits of `range` and of `m`.
    bits: Option<[u32; 2]>,
    /// Whether that is all of each value.
    is_whole: bool,
    confirmed: usize,
}

fn recovered(outputs: &Outputs) -> Option<Truncated> {
    (outputs.range >= 1 << FEWEST_BITS).then_some(())?;
    let leading = outputs.leading(LEADING_BITS);
    let confirmed = outputs.values.len().checked_sub(parameters::fitted(&leading))?;
    // The later values also choose the first state, and one of several moduli and ranges.
    (confirmed as f64 * f64::from(leading.range.ilog2()) >= 2.0 * EXACT_BITS).then_some(())?;
    parameters::candidates(&leading).into_iter().find_map(|lcg| {
        let step = states::first_step(&leading, lcg)?;
        let widths = leading.range.ilog2()..=outputs.range.next_power_of_two().ilog2().min(MOST_BITS);
        let fits = |bits: u32| {
            let part = outputs.leading(bits);
            Some((part.range, states::Start::fitting(&part, lcg, step)?))
        };
        let (range, start) = widths.rev().find_map(fits)?;
        let are_bits = range.is_power_of_two() && lcg.m.is_power_of_two() && range <= lcg.m;
        Some(Truncated {
            m: Integer(lcg.m as i128),
            a: Integer(lcg.a.into()),
            c: start.increment(lcg, step).map(|c| Integer(c.into())),
            range: Integer(range as i128),
            bits: are_bits.then(|| [range.ilog2(), lcg.m.ilog2()]),
            is_whole: range == outputs.range,
            confirmed,
        })
    })
}

fn search(case: &mut Case) -> Vec<Finding> {
    if case.is_determined {
        return Vec::new();
    }
    let found = recovered(&Outputs::of(case));
    case.is_determined = found.is_some();
    Vec::from_iter(found.map(|found| Finding::new("truncated_lcg", found)))
}

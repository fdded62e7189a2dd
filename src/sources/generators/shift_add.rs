//! The shift-and-add method of the early 32-bit machines.

use crate::params::{about, key};
use crate::sources::{Generator, Kind, Range, Source, seed};

pub const SHIFT_ADD: Kind = Kind {
    about: about!(
        "shift_add",
        "Shift and add",
        r"Shift-add iterates $x' = (2^7 x + ⌊x / 2^7⌋) \bmod 2^{32}$.",
        &[key("seed", "81704", "the first state, below 2^32"), seed::INCLUDE_SEED],
    )
    .called("Shift-add"),
    build: |params, _| {
        let x = params.int("seed", 0..=u32::MAX.into())?;
        Source::recurrence(Range::bits(32), seed::describe(params), ShiftAdd(x as u32)).seeded(params, &[x])
    },
};

#[derive(Clone, PartialEq)]
struct ShiftAdd(u32);

impl Generator for ShiftAdd {
    fn step(&mut self) -> u64 {
        self.0 = (self.0 << 7).wrapping_add(self.0 >> 7);
        self.0.into()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn adds_both_shifts() {
        assert_eq!(crate::sources::testing::values("shift_add", 1), [81_704 * 128 + 638]);
    }
}

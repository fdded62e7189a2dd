//! Whether any two blocks, such as two captures of one device, agree at too many or too few of their places.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::words::equal_bytes;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{OPTIONAL, Params, about, key};
use crate::stats::discrete::binomial;
use crate::stats::second_level::{SUSPECT_EXTREME, smallest_of};
use crate::stats::{Jitter, Tails};

/// The places at which two blocks have the same cell. [`equal_bytes`] counts them with vectors.
#[cfg(test)]
fn agreements(first: &[u64], second: &[u64]) -> usize {
    first.iter().zip(second).filter(|(a, b)| a == b).count()
}

pub const AGREEMENT: Kind = Kind {
    about: about!(
        "agreement",
        "Agreement of blocks",
        "Counts, for each pair of blocks of $b$ values, the places $A$ at which both lie in the same one of $k$ cells. $p$ is the chance that some pair lies as far out as the farthest, whose share of such places is the statistic.",
        &[
            key("block", OPTIONAL, "values in a block; those of a file or a key if absent, or else 1024"),
            key("k", "256", "cells; no more are used than the source has values"),
        ],
    ).stating(r"A \sim \operatorname{Bin}(b, 1/k)"),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "files or keys that give the same values, or opposite ones",
    build: &build,
};

struct Agreement {
    block: u64,
    blocks: u64,
    /// The first so many values of each block are compared.
    length: usize,
    /// Of two values to agree.
    chance: f64,
}

/// The fewest or the most agreements.
#[derive(Clone, Copy, Default)]
struct Extreme {
    equal: u64,
    /// The first pair of blocks that has them, and how many pairs do.
    pair: (usize, usize),
    ties: u64,
}

impl Extreme {
    fn meet(&mut self, equal: u64, pair: (usize, usize), is_beyond: bool) {
        if is_beyond || self.ties == 0 {
            *self = Self { equal, pair, ties: 0 };
        }
        self.ties += u64::from(equal == self.equal);
    }
}

#[derive(Default)]
struct Tally {
    place: u64,
    cells: Vec<u8>,
    fewest: Extreme,
    most: Extreme,
}

impl Test for Agreement {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally::default()
    }

    fn take(&self, tally: &mut Tally, cells: &[u64], _: &mut Jitter) {
        let wanted = self.blocks as usize * self.length;
        for &cell in cells {
            if tally.place < self.length as u64 && tally.cells.len() < wanted {
                tally.cells.push(cell as u8);
            }
            tally.place = if tally.place + 1 == self.block { 0 } else { tally.place + 1 };
        }
    }

    fn close(&self, tally: &mut Tally) {
        let blocks: Vec<&[u8]> = tally.cells.chunks_exact(self.length).collect();
        for second in 1..blocks.len() {
            for first in 0..second {
                let equal = equal_bytes(blocks[first], blocks[second]);
                tally.fewest.meet(equal, (first, second), equal < tally.fewest.equal);
                tally.most.meet(equal, (first, second), equal > tally.most.equal);
            }
        }
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let least_p = |extreme: Extreme| {
            let atom = binomial(extreme.equal, self.length as u64, self.chance);
            // With one count at both ends, its pairs must not be drawn for twice.
            let mut draws = Jitter::new(extreme.equal, &[jitter.clone().word()]);
            let p = (0..extreme.ties).map(|_| 2.0 * atom.randomised(&mut draws).smaller()).fold(1.0, f64::min);
            (p, extreme)
        };
        let [low, high] = [tally.fewest, tally.most].map(least_p);
        let (least, Extreme { equal, pair: (first, second), .. }) = if low.0 < high.0 { low } else { high };
        let pairs = self.blocks * (self.blocks - 1) / 2;
        let p = smallest_of(pairs as usize, least).min(1.0 - Outcome::LEAST_LOWER_TAIL);
        let outcome = Outcome::new(equal as f64 / self.length as f64, p, Tails::from_upper(p));
        if p >= SUSPECT_EXTREME {
            return vec![outcome];
        }
        let (length, expected) = (self.length, self.chance * self.length as f64);
        vec![outcome.with_remark(format!(
    "sequences {first} and {second}, counting from 0, agree at {equal} of {length} places, where chance gives {expected:.0}"
))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let block = params.optional_int("block", 1..=1 << 40)?.or(context.block).unwrap_or(1024);
    let cells = Cells::of_single_values(params.int("k", 2..=256)?, context.m);
    let blocks = context.groups(block as usize, 2)?.min(MOST_BLOCKS);
    let affordable = (2 * MOST_COMPARISONS / (blocks * (blocks - 1))).min(MOST_HELD / blocks);
    let length = block.min(affordable.max(FEWEST_COMPARED));
    let chance = cells.probabilities().iter().map(|share| share * share).sum();
    let design = Design::of(Agreement { block, blocks, length: length as usize, chance })
        .on_cells(cells, 1)
        .with_adaptation(None);
    let settings = format!("$k$ = {}, {} values of each of {} blocks", cells.k, count(length), count(blocks));
    Ok(design.with_settings(settings).with_memory(blocks * length).with_law_error(LAW_ERROR))
}

const MOST_BLOCKS: u64 = 10_000;
/// The first values of each block are compared: as many as keep to these, but no fewer than the last.
const MOST_COMPARISONS: u64 = 1 << 32;
const MOST_HELD: u64 = 1 << 26;
const FEWEST_COMPARED: u64 = 64;
/// Pairs that share a block are taken for independent. A small p-value is a bound all the same.
const LAW_ERROR: f64 = 0.02;

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;

    /// By hand: the first and the last block agree at all 16 places. Each of three pairs does so, or the opposite, once in 2¹⁵.
    #[test]
    fn a_copy_is_found() {
        let blocks = [0xb2c5_u64, 0x0f33, 0xb2c5];
        let bits: Vec<u64> = blocks.iter().flat_map(|block| (0..16).map(move |bit| block >> bit & 1)).collect();
        let found = on_values(&bits, 2, "agreement:block=16")[0];
        assert!(found.statistic == 1.0 && found.p_value > 0.0 && found.p_value <= 3.0 / 32768.0);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees("agreement:block=777,k=4", 4, 1554, |values| {
            super::agreements(&values[..777], &values[777..]) as f64 / 777.0
        });
    }
}

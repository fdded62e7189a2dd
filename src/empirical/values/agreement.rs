//! Whether any two blocks, such as two captures of one device, agree at too many or too few of their places.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::words::equal_bytes;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::markup::count;
use crate::params::{OPTIONAL, Params, about, key};
use crate::stats::discrete::binomial;
use crate::stats::second_level::{SUSPECT_EXTREME, smallest_of};
use crate::stats::{Jitter, Tails};

pub const AGREEMENT: Kind = Kind {
    about: about!(
        "agreement",
        "Agreement of blocks",
        "Counts, for each pair of blocks, the places at which their values lie in the same one of $k$ cells. Each count is \
         binomial, and $p$ is the chance that some pair lies as far out as the farthest; the statistic is its share of such places.",
        &[
            key("block", OPTIONAL, "values in a block; those of a file or a key if absent, or else 1024"),
            key("k", "256", "cells; no more are used than the source has values"),
        ],
    ),
    unit: Unit::Values,
    usual_n: 1 << 14,
    detects: "files or keys that give the same values, or opposite ones",
    build,
};

const MOST_BLOCKS: u64 = 10_000;
/// The first values of each block are compared: as many as keep to these, but no fewer than the last.
const MOST_COMPARISONS: u64 = 1 << 32;
const MOST_HELD: u64 = 1 << 26;
const FEWEST_COMPARED: u64 = 64;
/// Pairs that share a block are taken for independent. A small p-value is a bound all the same.
const LAW_ERROR: f64 = 0.02;

/// `cells` has `length` for each block, and two agree with this `chance`.
fn judge(cells: &[u8], length: usize, chance: f64, jitter: &mut Jitter) -> Outcome {
    let blocks: Vec<&[u8]> = cells.chunks_exact(length).collect();
    // The fewest and the most agreements, the first pair that has them, and how many pairs do.
    let mut ends = [(u64::MAX, (0, 0), 0), (0, (0, 0), 0)];
    for second in 1..blocks.len() {
        for first in 0..second {
            let equal = equal_bytes(blocks[first], blocks[second]);
            let is_beyond = [equal < ends[0].0, equal > ends[1].0 || ends[1].2 == 0];
            for (end, is_beyond) in ends.iter_mut().zip(is_beyond) {
                *end = if is_beyond { (equal, (first, second), 0) } else { *end };
                end.2 += u64::from(equal == end.0);
            }
        }
    }
    let [low, high] = ends.map(|(equal, pair, ties)| {
        let atom = binomial(equal, length as u64, chance);
        // With one count at both ends, its pairs must not be drawn for twice.
        let mut draws = Jitter::new(equal, &[jitter.clone().word()]);
        ((0..ties).map(|_| 2.0 * atom.randomised(&mut draws).smaller()).fold(1.0, f64::min), equal, pair)
    });
    let (least, equal, (first, second)) = if low.0 < high.0 { low } else { high };
    let p = smallest_of(blocks.len() * (blocks.len() - 1) / 2, least).min(1.0 - Outcome::LEAST_LOWER_TAIL);
    let outcome = Outcome::new(equal as f64 / length as f64, p, Tails::from_upper(p));
    if p >= SUSPECT_EXTREME {
        return outcome;
    }
    let expected = chance * length as f64;
    outcome.remarking(format!(
        "sequences {first} and {second}, counting from 0, agree at {equal} of {length} places, where chance gives {expected:.0}"
    ))
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let block = params.optional_int("block", 1..=1 << 40)?.or(context.block).unwrap_or(1024);
    let cells = Cells::of_single_values(params.int("k", 2..=256)?, context.m);
    let blocks = context.groups(block as usize, 2)?.min(MOST_BLOCKS);
    let affordable = (2 * MOST_COMPARISONS / (blocks * (blocks - 1))).min(MOST_HELD / blocks);
    let length = block.min(affordable.max(FEWEST_COMPARED));
    let chance = cells.probabilities().iter().map(|share| share * share).sum();
    let design = Design::streaming(
        1,
        || (0, Vec::new(), Vec::new()),
        move |(place, held, scratch), values, _| {
            for &cell in cells.indices(values, scratch) {
                held.extend((*place < length && (held.len() as u64) < blocks * length).then_some(cell as u8));
                *place = if *place + 1 == block { 0 } else { *place + 1 };
            }
        },
        move |(_, held, _), jitter| vec![judge(&held, length as usize, chance, jitter)],
    );
    let settings = format!("$k$ = {}, {} values of each of {} blocks", cells.k, count(length), count(blocks));
    Ok(design.settings(settings).needing(blocks * length).erring(LAW_ERROR))
}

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
}

//! The distribution of the output at each early position, across keys or seeds (Mantin and Shamir, 2001).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::histogram::BYTES_A_CLASS;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::{count, plain_count};
use crate::params::{OPTIONAL, Params, about, key};
use crate::stats::{Jitter, pearson};

/// The tuples of d values that start at the first positions of each block. Pearson's test counts those of each position.
fn early_tuples(values: &[u64], block: usize, d: usize, positions: usize) -> impl Iterator<Item = &[u64]> {
    values.chunks_exact(block).flat_map(move |block| block.windows(d).take(positions))
}

pub const POSITION: Kind = Kind {
    about: about!(
        "position",
        "Position",
        "Cuts the sequence into blocks, one for each key or seed. The classes are $k$ cells, counted apart for the first outputs of all blocks, for the second, and so on.",
        &[
            key("block", OPTIONAL, "values in a block; that of a rekeyed or reseeded source if absent, or else 64"),
            key("positions", "8", "early positions that are tested, at most the block's"),
            key("k", "256", "cells; no more are used than the source has values"),
            key("d", "1", "values in the tuple that starts at each position"),
        ],
    ).stating(pearson::FORMULA)
    .citing(&["mantin_shamir"]),
    unit: Unit::Values,
    usual_n: 1 << 20,
    detects: "a bias at a fixed place after each new key or seed",
    build: &build,
};

struct Position {
    block: usize,
    positions: usize,
    cells: Cells,
    probabilities: Vec<f64>,
}

impl Test for Position {
    type Tally = Vec<u64>;

    fn start(&self) -> Vec<u64> {
        vec![0; self.positions * self.probabilities.len()]
    }

    fn take(&self, counts: &mut Vec<u64>, values: &[u64], _: &mut Jitter) {
        let early: Vec<u64> =
            early_tuples(values, self.block, self.cells.d, self.positions).flatten().copied().collect();
        for (&index, position) in self.cells.indices(&early, &mut Vec::new()).iter().zip((0..self.positions).cycle()) {
            counts[position * self.probabilities.len() + index as usize] += 1;
        }
    }

    fn judge(&self, counts: &Vec<u64>, jitter: &mut Jitter) -> Vec<Outcome> {
        counts
            .chunks(self.probabilities.len())
            .map(|counts| pearson::fit(counts, &self.probabilities, jitter).into())
            .collect()
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let block = params.optional_int("block", 1..=1 << 24)?.or(context.block).unwrap_or(64) as usize;
    let k = params.int("k", 2..=1 << 16)?;
    let cells = Cells::of_single_values(k, context.m).tuples(params, 1 << 16)?;
    let positions = params.size("positions", 1..=1024)?.min((block + 1).saturating_sub(cells.d));
    if positions == 0 {
        return Err(params.error("d", format!("a tuple does not fit into a block of {block}")).hint("lower d"));
    }
    let blocks = context.groups(block, cells.fewest_tuples()).map_err(|error| {
        let blocks = cells.fewest_tuples();
        let needed = plain_count(error.needs_n().unwrap_or(0));
        error.hint(format!(
            "it compares keys within one sequence, so n must span {blocks} blocks: take R = 1 and n ≥ {needed}"
        ))
    })?;
    let tuples = if cells.d > 1 { format!(", $d$ = {}", cells.d) } else { String::new() };
    let settings = format!(
        "$k$ = {}{tuples}, first {positions} positions of {} blocks of {}",
        count(k),
        count(blocks),
        count(block as u64)
    );
    Ok(Design::of(Position { block, positions, cells, probabilities: cells.probabilities() })
        .in_groups_of(block)
        .with_memory(BYTES_A_CLASS * positions as u64 * cells.total() as u64)
        .with_variants(1..=positions)
        .with_settings(settings)
        .with_adaptation(cells.adaptation())
        .with_law_error(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    /// By hand: the first position alternates and the second is always 1.
    #[test]
    fn each_position_has_its_own_statistic() {
        let found = crate::empirical::testing::on_values(&[0, 1, 1, 1].repeat(50), 2, "position:block=2");
        assert_eq!([found[0].statistic, found[1].statistic], [0.0, 100.0]);
    }
}

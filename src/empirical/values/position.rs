//! The distribution of the output at each early position, across keys or seeds (Mantin and Shamir, 2001).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::markup::{count, plain_count};
use crate::params::{OPTIONAL, Params, about, key};
use crate::stats::pearson;

pub const POSITION: Kind = Kind {
    about: about!(
        "position",
        "Position",
        "Cuts the sequence into blocks, one for each key or seed, and applies Pearson's test across the blocks to the \
         first outputs, to the second outputs, and so on; each position has its own $p$-value.",
        &[
            key("block", OPTIONAL, "values in a block; that of a rekeyed or reseeded source if absent, or else 64"),
            key("positions", "8", "early positions that are tested, at most the block's"),
            key("k", "256", "cells; no more are used than the source has values"),
            key("d", "1", "values in the tuple that starts at each position"),
        ],
    )
    .citing(&["mantin_shamir"]),
    unit: Unit::Values,
    usual_n: 1 << 20,
    detects: "a bias at a fixed place after each new key or seed",
    build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let block = params.optional_int("block", 1..=1 << 24)?.or(context.block).unwrap_or(64) as usize;
    let k = params.int("k", 2..=1 << 16)?;
    let cells = Cells::of_single_values(k, context.m).tuples(params, 1 << 16)?;
    let positions = params.size("positions", 1..=1024)?.min((block + 1).saturating_sub(cells.d));
    if positions == 0 {
        return Err(params.error("d", format!("a tuple does not fit into a block of {block}")).hint("lower d"));
    }
    let blocks = context.groups(block, cells.fewest_tuples()).map_err(|error| {
        let (blocks, needed) = (cells.fewest_tuples(), plain_count(error.needs_n().unwrap_or(0)));
        error.hint(format!(
            "it compares keys within one sequence, so n must span {blocks} blocks: take R = 1 and n ≥ {needed}"
        ))
    })?;
    let probabilities = cells.probabilities();
    let size = probabilities.len();
    let design = Design::counting(
        block,
        positions * size,
        move |counts, values, scratch| {
            let tuples = values.chunks_exact(block).flat_map(|block| block.windows(cells.d).take(positions));
            let early: Vec<u64> = tuples.flatten().copied().collect();
            for (&index, position) in cells.indices(&early, scratch).iter().zip((0..positions).cycle()) {
                counts[position * size + index as usize] += 1;
            }
        },
        move |counts, jitter| {
            counts.chunks(size).map(|counts| pearson::fit(counts, &probabilities, jitter).into()).collect()
        },
    );
    let tuples = if cells.d > 1 { format!(", $d$ = {}", cells.d) } else { String::new() };
    let settings = format!(
        "$k$ = {}{tuples}, first {positions} positions of {} blocks of {}",
        count(k),
        count(blocks),
        count(block as u64)
    );
    Ok(design.variants(1..=positions).settings(settings).adapted(cells.adaptation()).erring(pearson::LAW_ERROR))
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

//! Neighbours that occur together more or less often than their own frequencies make them, as in RC4.

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Integer, Kind, LEVEL, corrected};
use crate::diagnosis::pictures::{beside_expectation, value_axis};
use crate::empirical::values::overlapping_serial::OVERLAPPING_SERIAL;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "pair",
        "Favoured pair",
        "The count of each pair of neighbours, or of their cells in a wide range, against the product of their shares.",
        &[]
    ),
    fault: Fault::Dependence,
    search,
};

const FEWEST_EXPECTED: usize = 20;
const MOST_REPORTED: usize = 3;

#[derive(Serialize)]
struct Pair {
    /// The earlier one first.
    values: [Integer; 2],
    /// The last value of each cell, where the range is cut into cells.
    to: Option<[Integer; 2]>,
    ratio: f64,
    count: u64,
    p: f64,
    #[serde(skip)]
    first_cell: usize,
}

fn search(case: &mut Case) -> Vec<Finding> {
    let (sample, pairs) = (case.sample, case.focus.len() - 1);
    let is_countable =
        |cells: &u128| *cells <= 256.min(sample.m()) && cells.pow(2) <= (pairs / FEWEST_EXPECTED) as u128;
    let Some(cells) = [sample.m(), 16, 4]
        .into_iter()
        .find(is_countable)
        .filter(|_| !case.is_determined && !case.has_dependence && case.block.is_none())
    else {
        return Vec::new();
    };
    let (cells, is_cut) = (cells as usize, cells < sample.m());
    let mut counts = vec![0_u64; cells * cells];
    sample
        .cells(case.focus.clone(), cells)
        .windows(2)
        .for_each(|pair| counts[usize::from(pair[0]) * cells + usize::from(pair[1])] += 1);
    let shares: Vec<f64> = counts.chunks(cells).map(|row| row.iter().sum::<u64>() as f64 / pairs as f64).collect();
    let judge = |(index, &count): (usize, &u64)| {
        let both = [index / cells, index % cells];
        let share = Some(shares[both[0]] * shares[both[1]]).filter(|&share| share > 0.0 && share < 1.0)?;
        // Pairs of one value overlap in runs, so that fewer of them are independent.
        let clump = if both[0] == both[1] { (1.0 + shares[both[0]]) / (1.0 - shares[both[0]]) } else { 1.0 };
        let p = corrected(
            (count as f64 / clump).round() as u64,
            (pairs as f64 / clump).round() as u64,
            share,
            counts.len(),
        );
        let to = is_cut.then(|| both.map(|cell| case.named(sample.cell_ends(cell, cells)[1])));
        let values = both.map(|cell| case.named(sample.cell_ends(cell, cells)[0]));
        (p < LEVEL).then_some(Pair {
            values,
            to,
            ratio: count as f64 / (pairs as f64 * share),
            count,
            p,
            first_cell: both[0],
        })
    };
    let mut found: Vec<Pair> = counts.iter().enumerate().filter_map(judge).collect();
    found.sort_by(|a, b| a.p.total_cmp(&b.p).then((b.ratio - 1.0).abs().total_cmp(&(a.ratio - 1.0).abs())));
    let finding = |pair: Pair| {
        let expected: Vec<f64> = shares.iter().map(|share| pairs as f64 * shares[pair.first_cell] * share).collect();
        let label = if is_cut { "next value".into() } else { format!("value after {}", pair.values[0].0) };
        let picture =
            beside_expectation(value_axis(sample, label), &counts[pair.first_cell * cells..][..cells], &expected);
        Finding::new("pair", pair).pictured(picture).explaining(move |test| {
            test.is(&OVERLAPPING_SERIAL)
                && test.is_plain
                && test.key("d") == Some(2)
                && test.key("k") == Some(cells as u64)
        })
    };
    found.into_iter().take(MOST_REPORTED).map(finding).collect()
}

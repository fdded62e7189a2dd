//! A value that is favoured at one position of every block, as when a generator starts afresh for each key.

use std::borrow::Cow;

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Integer, Kind, LEVEL, corrected};
use crate::diagnosis::pictures::{beside_expectation, value_axis};
use crate::empirical::values::position::POSITION;
use crate::exhibit::Panel;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "position_bias",
        "Bias at a position",
        "The count of each value at the first 32 positions of blocks of every usual length, against its share elsewhere.",
        &[]
    ),
    fault: Fault::BiasedStart,
    search,
};

const POSITIONS: usize = 32;
const FEWEST_BLOCKS: usize = 64;
const MOST_REPORTED: usize = 3;

#[derive(Serialize)]
struct Position {
    block: usize,
    position: usize,
    value: Integer,
    /// The last value of the cell, where the range is cut into cells.
    to: Option<Integer>,
    ratio: f64,
    blocks: usize,
    p: f64,
    #[serde(skip)]
    square_deviate: f64,
}

fn lengths() -> impl Iterator<Item = usize> + Clone {
    (2..=64).chain([96, 100, 128, 200, 250, 256, 500, 512, 1000]).chain((10..=16).map(|power| 1 << power))
}

struct Search<'a> {
    case: &'a Case<'a>,
    /// Each value's cell, and the share of each cell in all positions.
    data: Cow<'a, [u8]>,
    shares: Vec<f64>,
    /// The index in the stream of the first of the data.
    start: usize,
}

impl<'a> Search<'a> {
    fn of(case: &'a Case<'a>) -> Self {
        let cells = if case.sample.m() <= 256 { case.sample.m() as usize } else { 16 };
        let span = case.first(if cells as u128 == case.sample.m() { 1 << 26 } else { 1 << 22 });
        let (data, mut counts) = (case.sample.cells(span.clone(), cells), vec![0_u32; cells]);
        let counted = &data[..data.len().min(1 << 22)];
        counted.iter().for_each(|&cell| counts[usize::from(cell)] += 1);
        let shares = counts.into_iter().map(|count| f64::from(count) / counted.len() as f64).collect();
        Self { case, data, shares, start: span.start }
    }

    /// Blocks are counted from the start of the stream.
    fn blocks(&self, length: usize) -> impl Iterator<Item = &[u8]> {
        let aligned = self.data.get(self.start.next_multiple_of(length) - self.start..).unwrap_or_default();
        aligned.chunks_exact(length).take((256 * self.shares.len()).max(1 << 14))
    }

    /// A bias of a longer block shows in its divisors too, but only in every second, third or fifth of those.
    fn is_in_every_block(&self, length: usize, position: usize, cell: usize) -> bool {
        let excess: Vec<f64> = self
            .blocks(length)
            .map(|block| f64::from(usize::from(block[position]) == cell) - self.shares[cell])
            .collect();
        let total: f64 = excess.iter().sum();
        let has_its_part = |(step, first): (usize, usize)| {
            excess.iter().skip(first).step_by(step).sum::<f64>() * step as f64 / total > 0.3
        };
        [2, 3, 5].into_iter().flat_map(|step| (0..step).map(move |first| (step, first))).all(has_its_part)
    }

    fn picture(&self, bias: &Position) -> Panel {
        let mut counts = vec![0; self.shares.len()];
        self.blocks(bias.block).for_each(|block| counts[usize::from(block[bias.position])] += 1);
        let expected: Vec<f64> = self.shares.iter().map(|share| share * bias.blocks as f64).collect();
        let label = format!("output {} of a block", bias.position + 1);
        beside_expectation(value_axis(self.case.sample, label), &counts, &expected)
    }

    /// The strongest bias at each position that has one.
    fn biases(&self, length: usize) -> Vec<Position> {
        let cells = self.shares.len();
        let sample = self.case.sample;
        let positions = if sample.token_length() == Some(length) { length } else { length.min(POSITIONS) };
        let (mut counts, mut blocks) = (vec![[0_u32; 256]; positions], 0);
        for block in self.blocks(length) {
            counts.iter_mut().zip(block).for_each(|(counts, &cell)| counts[usize::from(cell)] += 1);
            blocks += 1;
        }
        let bias = |position: usize, cell: usize| {
            let (count, expected) = (counts[position][cell], blocks as f64 * self.shares[cell]);
            let p = corrected(count.into(), blocks as u64, self.shares[cell], lengths().count() * POSITIONS * cells);
            let [first, last] = sample.cell_ends(cell, cells);
            let value = self.case.named(first);
            let to = (last > first).then(|| self.case.named(last));
            let ratio = f64::from(count) / expected;
            let square_deviate = (ratio - 1.0).powi(2) * expected;
            (p < LEVEL && self.is_in_every_block(length, position, cell)).then_some(Position {
                block: length,
                position,
                value,
                to,
                ratio,
                blocks,
                p,
                square_deviate,
            })
        };
        let strongest = |position: usize| {
            let deviation = |&cell: &usize| {
                (f64::from(counts[position][cell]) - blocks as f64 * self.shares[cell]).powi(2) / self.shares[cell]
            };
            let farthest = |but: Option<usize>| {
                let others = (0..cells).filter(|&cell| self.shares[cell] > 0.0 && Some(cell) != but);
                others.min_by_key(|cell| std::cmp::Reverse(deviation(cell).to_bits()))
            };
            let first = farthest(None)?;
            bias(position, first).or_else(|| bias(position, farthest(Some(first))?))
        };
        (0..positions).filter(|_| blocks >= FEWEST_BLOCKS).filter_map(strongest).collect()
    }
}

/// Whether the data is tokens, and its bits are fair but for those at a few places of each.
pub fn accounts_for_biased_bits(case: &Case) -> bool {
    let Some(length) = case.sample.token_length().filter(|_| case.sample.m() == 2) else { return false };
    let search = Search::of(case);
    let biased: Vec<usize> = search.biases(length).iter().map(|bias| bias.position).collect();
    let tokens = search.blocks(length).count();
    let others = (0..length).filter(|position| !biased.contains(position));
    let ones_at = |position: usize| search.blocks(length).map(|token| u64::from(token[position])).sum::<u64>();
    let trials = tokens * (length - biased.len());
    !biased.is_empty() && corrected(others.map(ones_at).sum(), trials as u64, 0.5, 1) >= LEVEL
}

fn search(case: &mut Case) -> Vec<Finding> {
    if case.is_determined {
        return Vec::new();
    }
    let search = Search::of(case);
    let tried = case.sample.token_length().into_iter().chain(lengths());
    let mut found = tried.map(|length| search.biases(length)).find(|biases| !biases.is_empty()).unwrap_or_default();
    found.sort_by(|a, b| b.square_deviate.total_cmp(&a.square_deviate));
    let mut picture = found.first().map(|first| search.picture(first));
    case.block = found.first().map(|first| (first.block, found.iter().map(|bias| bias.value.0).collect()));
    let token_length = case.sample.token_length();
    let finding = |bias: Position| {
        let fault = (token_length == Some(bias.block)).then_some(Fault::Bias);
        let (block, position) = (bias.block as u64, bias.position as u64);
        Finding { fault, picture: picture.take(), ..Finding::new("position", bias) }.explaining(move |test| {
            test.is(&POSITION)
                && test.is_plain
                && test.key("block") == Some(block)
                && test.key("positions") > Some(position)
        })
    };
    found.into_iter().take(MOST_REPORTED).map(finding).collect()
}

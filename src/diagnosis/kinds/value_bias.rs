//! Values that are missing or favoured. A range too wide to count value by value is cut into cells, and searched for single
//! values that keep coming back.

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Integer, Kind, LEVEL, corrected};
use crate::diagnosis::pictures::{beside_expectation, value_axis};
use crate::empirical::values::chi_square::CHI_SQUARE;
use crate::empirical::values::faces::FACES;
use crate::exhibit::Panel;
use crate::params::about;
use crate::sources::arithmetic::modular::Scaler;

pub const KIND: Kind = Kind {
    about: about!(
        "value_bias",
        "Biased value",
        "The count of each value, or of each cell of a wide range, against its binomial law.",
        &[]
    ),
    fault: Fault::Bias,
    search,
};

const MOST_CELLS: u128 = 1 << 16;
const FEWEST_EXPECTED: usize = 5;
const MOST_SORTED: usize = 1 << 20;
const MOST_REPORTED: usize = 4;

#[derive(Serialize)]
struct ValueBias {
    value: Integer,
    /// The last value of the cell, if it has several.
    to: Option<Integer>,
    /// The count over what is expected.
    ratio: f64,
    count: u64,
    expected: f64,
    p: f64,
    /// With the last one that is reported: how many more are biased.
    others: usize,
}

impl ValueBias {
    /// Twice the logarithm of the likelihood ratio, which is the square of a normal deviate.
    fn strength(&self) -> f64 {
        let gain = if self.count > 0 { self.count as f64 * self.ratio.ln() } else { 0.0 };
        2.0 * (gain + self.expected - self.count as f64)
    }
}

fn judge(case: &Case, [first, last]: [u128; 2], count: u64, values: usize, searched: usize) -> ValueBias {
    let share = (last - first + 1) as f64 / case.sample.m() as f64;
    let (expected, p) = (values as f64 * share, corrected(count, values as u64, share, searched));
    let (value, to) = (case.named(first), (last > first).then(|| case.named(last)));
    ValueBias { value, to, ratio: count as f64 / expected, count, expected, p, others: 0 }
}

fn by_cell(case: &Case) -> Vec<ValueBias> {
    let (sample, values) = (case.sample, case.focus.len());
    let is_countable = sample.m() <= MOST_CELLS.min(sample.resolution).min((values / FEWEST_EXPECTED).max(2) as u128);
    let cells = if is_countable { sample.m() } else { sample.m().min(16) } as usize;
    let (scaler, mut counts) = (Scaler::new(cells as u128, sample.m()), vec![0; cells]);
    sample
        .blocks(case.focus.clone())
        .for_each(|(_, block)| block.into_iter().for_each(|y| counts[scaler.cell(y) as usize] += 1));
    counts
        .into_iter()
        .enumerate()
        .map(|(cell, count)| judge(case, sample.cell_ends(cell, cells), count, values, cells))
        .collect()
}

/// The commonest value, where there are too many to count each.
fn commonest(case: &Case) -> Option<ValueBias> {
    let mut values = case.sample.values(case.first(MOST_SORTED));
    values.sort_unstable();
    let mut runs: Vec<&[u64]> = values.chunk_by(|a, b| a == b).filter(|run| run.len() > 2).collect();
    runs.sort_by_key(|run| std::cmp::Reverse(run.len()));
    // Where many come back about as often, the source has few values or echoes them, and favours none.
    let run = runs
        .first()
        .filter(|run| runs.get(MOST_REPORTED).is_none_or(|other| run.len() > 3 * other.len()) && run.len() > 7)?;
    Some(judge(
        case,
        [run[0].into(); 2],
        run.len() as u64,
        values.len(),
        case.sample.m().min(usize::MAX as u128) as usize,
    ))
}

fn all(case: &Case) -> (Vec<ValueBias>, Option<ValueBias>) {
    let cells = by_cell(case);
    let single = cells[0].to.and_then(|_| commonest(case)).filter(|single| single.p < LEVEL);
    (cells, single)
}

/// The square of the largest deviate of any one value.
pub fn strongest(case: &Case) -> f64 {
    let (cells, single) = all(case);
    cells.iter().filter(|cell| cell.to.is_none()).chain(&single).map(ValueBias::strength).fold(0.0, f64::max)
}

fn picture(case: &Case, cells: &[ValueBias]) -> Option<Panel> {
    let (counts, expected): (Vec<u64>, Vec<f64>) = cells.iter().map(|cell| (cell.count, cell.expected)).unzip();
    (cells.len() <= 256).then(|| beside_expectation(value_axis(case.sample, "value"), &counts, &expected))
}

fn search(case: &mut Case) -> Vec<Finding> {
    if case.is_determined || case.has_biased_bits || case.is_bias_explained {
        return Vec::new();
    }
    let (mut cells, single) = all(case);
    let picture = picture(case, &cells).filter(|_| single.is_none());
    cells.retain(|cell| cell.p < LEVEL);
    cells.sort_by(|a, b| b.strength().total_cmp(&a.strength()));
    // What one value takes or leaves, the others share; that is no bias of theirs.
    let strongest = cells.first().map_or(0.0, ValueBias::strength);
    cells.retain(|cell| 4.0 * cell.strength() >= strongest);
    cells.retain(|cell| case.block.as_ref().is_none_or(|(_, favoured)| !favoured.contains(&cell.value.0)));
    let mut found = single.map_or(cells, |single| vec![single]);
    let others = found.drain(found.len().min(MOST_REPORTED)..).count();
    found.last_mut().into_iter().for_each(|last| last.others = others);
    let m = case.sample.m();
    let finding = |bias: ValueBias| {
        let finding = Finding { picture: picture.clone(), ..Finding::new("value_bias", bias) };
        finding.explaining(move |test| {
            test.is_plain
                && (test.is(&FACES) || test.is(&CHI_SQUARE) && test.key("k").is_some_and(|k| u128::from(k) >= m))
        })
    };
    found.into_iter().map(finding).collect()
}

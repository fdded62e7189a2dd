//! The χ² tests of sections 5.2.1 to 5.2.4. Each gives its statistic and p-value, if the data is enough for it.

use crate::entropy::series::{Series, counts};
use crate::stats::{Tails, pearson};

const FEWEST_EXPECTED: f64 = 5.0;
const PARTS: usize = 10;

fn shares(series: &Series) -> Vec<f64> {
    counts(&series.symbols)[..series.alphabet].iter().map(|&count| count as f64 / series.len() as f64).collect()
}

fn judged(statistic: f64, freedom: usize) -> Option<(f64, f64)> {
    (freedom > 0).then(|| (statistic, Tails::chi_square(statistic, freedom as f64).upper))
}

/// Cells are taken from the rarest up, into bins that expect five of `total`.
struct Bins {
    of_cell: Vec<usize>,
    shares: Vec<f64>,
}

impl Bins {
    fn new(cells: &[f64], total: usize) -> Self {
        let expected: Vec<f64> = cells.iter().map(|share| share * total as f64).collect();
        let mut order: Vec<usize> = (0..cells.len()).collect();
        order.sort_by(|&a, &b| expected[a].total_cmp(&expected[b]));
        let mut of_cell = vec![0; cells.len()];
        let mut sums = Vec::new();
        let mut open = 0.0;
        for cell in order {
            (of_cell[cell], open) = (sums.len(), open + expected[cell]);
            sums.extend((open >= FEWEST_EXPECTED).then(|| std::mem::take(&mut open)));
        }
        sums.resize(sums.len().max(1), 0.0);
        let last = sums.len() - 1;
        sums[last] += open;
        of_cell.iter_mut().for_each(|bin| *bin = last.min(*bin));
        Self { of_cell, shares: sums.iter().map(|sum| sum / total as f64).collect() }
    }

    fn statistic(&self, cells: impl Iterator<Item = usize>) -> f64 {
        let mut counts = vec![0; self.shares.len()];
        cells.for_each(|cell| counts[self.of_cell[cell]] += 1);
        pearson::statistic(&counts, &self.shares)
    }
}

/// With the p-value that is safe where cells were joined. The standard takes a degree of freedom for each symbol's share even
/// then, when estimating it has cost less, and so fails perfect sources on short data.
pub fn independence(series: &Series) -> Option<((f64, f64), f64)> {
    let shares = shares(series);
    let n = series.len();
    let alphabet = series.alphabet;
    let is_ample =
        |&length: &usize| shares[0].min(shares[1]).powi(length as i32) * (n / length) as f64 >= FEWEST_EXPECTED;
    let length = if alphabet == 2 { (2..=11).rev().find(is_ample)? } else { 2 };
    let cells = crate::stats::discrete::law_of_tuples(&shares, length);
    let bins = Bins::new(&cells, n / length);
    let tuples = series
        .symbols
        .chunks_exact(length)
        .map(|tuple| tuple.iter().fold(0, |cell, &symbol| cell * alphabet + usize::from(symbol)));
    let found = judged(bins.statistic(tuples), bins.shares.len().saturating_sub(alphabet))?;
    let safe = judged(found.0, bins.shares.len() - 1).filter(|_| bins.shares.len() < cells.len());
    Some((found, safe.unwrap_or(found).1))
}

pub fn goodness_of_fit(series: &Series) -> Option<(f64, f64)> {
    let length = series.len() / PARTS;
    let bins = Bins::new(&shares(series), length);
    let parts = series
        .symbols
        .chunks_exact(length)
        .take(PARTS)
        .map(|part| bins.statistic(part.iter().map(|&symbol| symbol.into())));
    judged(parts.sum(), (PARTS - 1) * (bins.shares.len() - 1))
}

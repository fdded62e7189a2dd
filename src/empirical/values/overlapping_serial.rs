//! Good's serial test on overlapping tuples (1953).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::histogram::Counts;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::{Jitter, Tails, pearson};

pub const OVERLAPPING_SERIAL: Kind = Kind {
    about: about!(
        "overlapping_serial",
        "Overlapping serial",
        r"Counts all $n$ overlapping $d$-tuples in $k^d$ cells. Pearson's statistic less that of the shorter tuples is $χ^2(k^d - k^{d-1})$ (Good).",
        &[key("k", "32", "cells along each axis"), key("d", "2", "values in a tuple")],
    ).citing(&["good"]),
    unit: Unit::Values,
    usual_n: 1 << 17,
    detects: "small biases of pairs and longer patterns",
    build,
};

struct Counter {
    counts: Counts,
    /// The first d − 1 cells, which close the circle, and the latest ones, with which the next tuple begins.
    head: Vec<u64>,
    line: Vec<u64>,
    scratch: Vec<u64>,
    tuples: Vec<u32>,
}

impl Counter {
    fn count_line(&mut self, k: u64, d: usize) {
        self.tuples.resize(self.line.len() + 1 - d, 0);
        number_tuples(&self.line, k as u32, &mut self.tuples);
        self.counts.add(&self.tuples, |index| index as usize);
        self.line.drain(..self.tuples.len());
    }
}

crate::base::simd::kernel! {
    /// Reads each run of cells as a number in base k, one digit of all of them at a time.
    fn number_tuples(line: &[u64], k: u32, tuples: &mut [u32]) {
        tuples.iter_mut().zip(line).for_each(|(index, &cell)| *index = cell as u32);
        for digits in line.windows(tuples.len()).skip(1) {
            tuples.iter_mut().zip(digits).for_each(|(index, &cell)| *index = *index * k + cell as u32);
        }
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let asked = params.int("k", 2..=1 << 12)?;
    let cells = Cells::of_single_values(asked, context.m);
    let (d, tuples) = (params.size("d", 2..=24)?, cells.tuples(params, 1 << 24)?);
    context.require((4 * tuples.fewest_tuples()).max(1000))?;
    let (k, probabilities) = (cells.k as usize, tuples.probabilities());
    let (total, df) = (probabilities.len(), (probabilities.len() - probabilities.len() / k) as f64);
    let design = Design::streaming(
        1,
        move || {
            let (head, line, scratch, tuples) = Default::default();
            Counter { counts: Counts::new(total), head, line, scratch, tuples }
        },
        move |counter, values, _| {
            counter.line.extend_from_slice(cells.indices(values, &mut counter.scratch));
            if counter.head.is_empty() {
                counter.head = counter.line[..d - 1].to_vec();
            }
            counter.count_line(k as u64, d);
        },
        move |mut counter, jitter| {
            counter.line.append(&mut counter.head);
            counter.count_line(k as u64, d);
            let counts = counter.counts.into_vec();
            let shorter: Vec<u64> = counts.chunks(k).map(|row| row.iter().sum()).collect();
            let shares: Vec<f64> = probabilities.chunks(k).map(|row| row.iter().sum()).collect();
            let statistic = pearson::statistic(&counts, &probabilities) - pearson::statistic(&shorter, &shares);
            vec![judge(statistic, df, total as f64 / context.n as f64, jitter)]
        },
    );
    let design = design.needing(24 * total as u64).erring(law_error(df, context.n)).adapted(cells.adaptation());
    Ok(design.settings(format!("$k$ = {}, $d$ = {d}", count(asked))))
}

/// A statistic of overlapping counts against its χ² law. Its lattice, whose step is of the order of
/// `cells_per_tuple`, is filled in, so that a perfect fit is no more extreme than it is rare.
pub fn judge(statistic: f64, df: f64, cells_per_tuple: f64, jitter: &mut Jitter) -> Outcome {
    let smoothed = (statistic + jitter.spread(4.0 * cells_per_tuple)).abs();
    Outcome::new(statistic, Tails::chi_square(statistic, df).upper, Tails::chi_square(smoothed, df))
}

/// With few degrees of freedom the statistic's atoms are what is left of the error.
pub fn law_error(df: f64, n: u64) -> f64 {
    5e-4 + (n as f64).powf(-df / (df + 1.0))
}

#[cfg(test)]
mod tests {
    /// By hand: 0, 1, 0, 1, … has two of the four pairs, each twice as often as expected, and even singles.
    #[test]
    fn alternation_gives_n() {
        let found = crate::empirical::testing::on_values(&[0, 1].repeat(2000), 2, "overlapping_serial");
        assert_eq!(found[0].statistic, 4000.0);
    }
}

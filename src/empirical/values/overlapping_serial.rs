//! Good's serial test on overlapping tuples (1953).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::histogram::{BYTES_A_CLASS, Counts};
use crate::empirical::working::{Hypothesis, Working, number};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::Null;
use crate::stats::{Jitter, Tails, pearson};

/// ∇ψ² = ψ²(d) − ψ²(d − 1): Pearson's statistic of the tuples, less that of the tuples without their last of k cells.
fn good(counts: &[u64], probabilities: &[f64], k: usize) -> f64 {
    let shorter: Vec<u64> = counts.chunks(k).map(|row| row.iter().sum()).collect();
    let shares: Vec<f64> = probabilities.chunks(k).map(|row| row.iter().sum()).collect();
    pearson::statistic(counts, probabilities) - pearson::statistic(&shorter, &shares)
}

pub const OVERLAPPING_SERIAL: Kind = Kind {
    about: about!(
        "overlapping_serial",
        "Overlapping serial",
        "Counts all $n$ overlapping $d$-tuples in $k^d$ cells. From their Pearson statistic $X_d^2$ it subtracts that of the shorter tuples, which removes the effect of the overlap.",
        &[key("k", "32", "cells along each axis"), key("d", "2", "values in a tuple")],
    ).stating(r"X_d^2 - X_{d-1}^2 \sim χ^2(k^d - k^{d-1})").citing(&["good"]),
    unit: Unit::Values,
    usual_n: 1 << 17,
    detects: "small biases of pairs and longer patterns",
    build: &build,
};

struct OverlappingSerial {
    k: usize,
    d: usize,
    n: u64,
    probabilities: Vec<f64>,
}

impl OverlappingSerial {
    fn degrees_of_freedom(&self) -> f64 {
        (self.probabilities.len() - self.probabilities.len() / self.k) as f64
    }
}

impl Test for OverlappingSerial {
    type Tally = Counter;

    fn start(&self) -> Counter {
        Counter {
            counts: Counts::new(self.probabilities.len()),
            head: Vec::new(),
            line: Vec::new(),
            tuples: Vec::new(),
        }
    }

    fn take(&self, counter: &mut Counter, cells: &[u64], _: &mut Jitter) {
        counter.line.extend_from_slice(cells);
        if counter.head.is_empty() {
            counter.head = counter.line[..self.d - 1].to_vec();
        }
        counter.count_line(self.k as u64, self.d);
    }

    fn close(&self, counter: &mut Counter) {
        counter.line.append(&mut counter.head);
        counter.count_line(self.k as u64, self.d);
    }

    fn judge(&self, counter: &Counter, jitter: &mut Jitter) -> Vec<Outcome> {
        let statistic = good(&counter.counts.to_vec(), &self.probabilities, self.k);
        vec![judge(statistic, self.degrees_of_freedom(), self.probabilities.len() as f64 / self.n as f64, jitter)]
    }

    fn work(&self, counter: &Counter, _: &[u64]) -> Vec<Working> {
        let counts = counter.counts.to_vec();
        let (statistic, whole) =
            (good(&counts, &self.probabilities, self.k), pearson::statistic(&counts, &self.probabilities));
        let formula = format!("{} - {}", number(whole), number(whole - statistic));
        let null = Null::ChiSquare { df: self.degrees_of_freedom() as u64 };
        vec![Working::new(Hypothesis::Both, "X_d^2 - X_{d-1}^2", formula, statistic, null)]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.int("k", 2..=1 << 12)?;
    let d = params.size("d", 2..=24)?;
    let cells = Cells::of_single_values(k, context.m);
    let tuples = cells.tuples(params, 1 << 24)?;
    context.require((4 * tuples.fewest_tuples()).max(1000))?;
    let test = OverlappingSerial { k: cells.k as usize, d, n: context.n, probabilities: tuples.probabilities() };
    let law_error = law_error(test.degrees_of_freedom(), context.n);
    let design = Design::of(test).on_cells(cells, 1).with_memory(BYTES_A_CLASS * tuples.total() as u64);
    Ok(design.with_law_error(law_error).with_settings(format!("$k$ = {}, $d$ = {d}", count(k))))
}

struct Counter {
    counts: Counts,
    /// The first d − 1 cells, which close the circle, and the latest ones, with which the next tuple begins.
    head: Vec<u64>,
    line: Vec<u64>,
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

/// A statistic of overlapping counts against its χ² law. Its lattice, whose step is of the order of
/// `cells_per_tuple`, is filled in, so that a perfect fit is no more extreme than it is rare.
pub fn judge(statistic: f64, df: f64, cells_per_tuple: f64, jitter: &mut Jitter) -> Outcome {
    let smoothed = (statistic + jitter.spread(4.0 * cells_per_tuple)).abs();
    Outcome::new(statistic, Tails::chi_square(statistic, df).upper, Tails::chi_square(smoothed, df))
}

/// With few degrees of freedom the statistic's atoms are what is left of the error.
pub fn law_error(df: f64, n: u64) -> f64 {
    /// What remains with many, since the counts are not quite normal.
    const LEAST_ERROR: f64 = 5e-4;
    LEAST_ERROR + (n as f64).powf(-df / (df + 1.0))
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

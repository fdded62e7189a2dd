//! How many rows a large binary matrix takes to reach its full rank. A linear relation within a row keeps it from ever doing
//! so, and hence one matrix is proof enough, where the classes of `rank` need dozens.

use crate::base::error::Result;
use crate::empirical::nist::rank::eliminate;
use crate::empirical::support::words::{self, Words};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::sources::bits::BitString;
use crate::stats::Jitter;
use crate::stats::discrete::Atom;

/// The chance that some of so many matrices needs `spare` or more rows beyond its `columns`.
fn at_least(spare: usize, columns: usize, matrices: u64) -> f64 {
    let log_of_fewer: f64 = (spare..spare + columns).map(|i| (-0.5_f64.powi(i as i32)).ln_1p()).sum();
    -(matrices as f64 * log_of_fewer).exp_m1()
}

pub const FULL_RANK: Kind = Kind {
    about: about!(
        "full_rank",
        "Full rank",
        "Fills binary matrices of $c$ columns row by row. $K$ is the most rows beyond $c$ that any of the $r$ matrices takes to reach the rank $c$ over GF(2), or 64 if that is too few.",
        &[
            key("columns", "1024", "bits in a row: a multiple of 64, up to 16384; the time of a matrix grows with its cube"),
            key("differences", "false", "take the differences of successive values, which undoes a running sum"),
        ],
    )
    .stating(r"P(K < k) = \prod_{i=k}^{k+c-1} (1 - 2^{-i})^r"),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "linear relations among near bits",
    build: &build,
};

/// A fair matrix needs so many with a chance of 2⁻⁶³.
const SPARE_ROWS: usize = 64;

struct FullRank {
    m: u128,
    columns: usize,
    takes_differences: bool,
}

struct Tally {
    words: Words,
    previous: u64,
    bits: BitString,
    /// The start of the next matrix.
    held: Vec<u64>,
    matrices: u64,
    most_spare: usize,
}

impl Test for FullRank {
    type Tally = Tally;

    fn start(&self) -> Tally {
        let (previous, bits, held, matrices, most_spare) = Default::default();
        Tally { words: Words::aligned(self.m), previous, bits, held, matrices, most_spare }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        let (width, rows) = (tally.words.width, self.columns + SPARE_ROWS);
        for &word in tally.words.of(values).iter() {
            tally.bits.push(word.wrapping_sub(tally.previous) & u64::MAX >> (64 - width), width);
            tally.previous = if self.takes_differences { word } else { 0 };
        }
        tally.held.append(&mut tally.bits.take_words());
        let size = rows * self.columns / 64;
        while tally.held.len() >= size {
            let (rank, used) = eliminate(&tally.held, 0, rows, self.columns);
            let spare = if rank == self.columns { used - rank } else { SPARE_ROWS };
            (tally.matrices, tally.most_spare) = (tally.matrices + 1, tally.most_spare.max(spare));
            tally.held.drain(..size);
        }
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        if tally.matrices == 0 {
            return vec![Outcome::not_applicable("the statistic is not defined for this sequence")];
        }
        let tail = |spare: usize| if spare > SPARE_ROWS { 0.0 } else { at_least(spare, self.columns, tally.matrices) };
        let (p, above) = (tail(tally.most_spare), tail(tally.most_spare + 1));
        let atom = Atom { below: 1.0 - p, at: p - above, above };
        vec![Outcome::new(tally.most_spare as f64, p, atom.randomised(jitter))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let columns = params.size("columns", 64..=1 << 14)?;
    if !columns.is_multiple_of(64) {
        let error = params.error("columns", format!("{columns} is no multiple of 64"));
        return Err(error.hint(format!("try {}", columns.next_multiple_of(64))));
    }
    let bits = (columns * (columns + SPARE_ROWS)) as u64;
    words::bits(context, bits)?;
    let takes_differences = params.flag("differences")?;
    let settings = format!("$c$ = {columns}{}", if takes_differences { ", differences" } else { "" });
    Ok(Design::of(FullRank { m: context.m, columns, takes_differences }).with_memory(bits / 2).with_settings(settings))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::sources::testing::source;
    use crate::stats::assert_close;

    /// Bit 20 of each value is bit 7 of an earlier one.
    fn with_echo(lag: usize, count: usize) -> Vec<u64> {
        let mut values = source("ideal").first(count).unwrap();
        (lag..count).for_each(|i| values[i] = values[i] & !(1 << 20) | (values[i - lag] >> 7 & 1) << 20);
        values
    }

    /// By hand: of the 16 matrices of 2 × 2, six are regular, and of the 64 of 3 × 2, 42 have the rank 2. NIST gives 0.2888.
    #[test]
    fn the_law_counts_regular_matrices() {
        assert_close(super::at_least(1, 2, 1), 10.0 / 16.0, 1e-12);
        assert_close(super::at_least(2, 2, 2), 1.0 - (42.0_f64 / 64.0).powi(2), 1e-12);
        assert_close(super::at_least(1, 1024, 1), 1.0 - 0.2888, 1e-4);
        assert_eq!(super::at_least(0, 1024, 1), 1.0);
    }

    #[test]
    fn it_counts_the_rows_that_add_nothing() {
        let mut rows: Vec<u64> = (0..64).map(|bit| 1 << bit).collect();
        [0, 3, 7].into_iter().for_each(|dependent| rows.insert(10, dependent));
        rows.resize(128, 5);
        let halves: Vec<u64> = rows.iter().flat_map(|row| [row >> 32, row & 0xffff_ffff]).collect();
        assert_eq!(on_values(&halves, 1 << 32, "full_rank:columns=64")[0].statistic, 3.0);
    }

    #[test]
    fn a_relation_shows_where_a_row_holds_it() {
        let values = with_echo(50, 1 << 18);
        assert!(on_values(&values, 1 << 32, "full_rank:columns=1024")[0].p_value > 1e-6);
        assert!(on_values(&values, 1 << 32, "full_rank:columns=2048")[0].p_value < 1e-15);
    }

    #[test]
    fn differences_undo_a_running_sum() {
        let mut values = with_echo(9, 1 << 16);
        (1..values.len()).for_each(|i| values[i] = (values[i] + values[i - 1]) % (1 << 32));
        assert!(on_values(&values, 1 << 32, "full_rank")[0].p_value > 1e-6);
        assert!(on_values(&values, 1 << 32, "full_rank:differences=true")[0].p_value < 1e-15);
    }
}

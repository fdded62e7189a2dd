//! The remainders of consecutive values by a small odd number. Every bit of a value moves its remainder, and addition and
//! rotation nearly keep remainders by 3, so generators built of those two leave patterns here.

use crate::base::error::{Error, Result};
use crate::empirical::support::words::{self, Words};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::{Jitter, Tails};

/// Pearson's statistic of the residues that follow one run, against equal shares.
fn after_run(counts: &[u64]) -> f64 {
    let expected = (counts.iter().sum::<u64>() as f64 / counts.len() as f64).max(f64::MIN_POSITIVE);
    counts.iter().map(|&count| (count as f64 - expected).powi(2) / expected).sum()
}

pub const RESIDUES: Kind = Kind {
    about: about!(
        "residues",
        "Residues",
        "Takes each value modulo $k$, and Pearson's statistic $X_w^2$ of the residue that follows each run $w$ of $d - 1$ residues.",
        &[key("k", "3", "the modulus: 3, 5 or 7"), key("d", "5", "residues in a tuple")],
    ).stating(r"\sum_w X_w^2 \sim χ^2(k^d - k^{d-1})")
    .citing(&["good"]),
    unit: Unit::Values,
    usual_n: 1 << 20,
    detects: "a generator of additions and rotations",
    build: &build,
};

/// The statistic is discrete, and not randomised.
const LAW_ERROR: f64 = 0.002;

struct Residues {
    m: u128,
    k: usize,
    d: usize,
    cells: usize,
}

struct Tally {
    words: Words,
    /// The residues with which the next tuples begin.
    held: Vec<u8>,
    tuples: Vec<u32>,
    counts: Vec<u64>,
}

impl Test for Residues {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { words: wide_words(self.m), held: Vec::new(), tuples: Vec::new(), counts: vec![0; self.cells] }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        let Tally { words, held, tuples, counts } = tally;
        let (words, start) = (words.of(values), held.len());
        held.resize(start + words.len(), 0);
        reduce(&words, self.k as u32, &mut held[start..]);
        tuples.clear();
        tuples.resize((held.len() + 1).saturating_sub(self.d), 0);
        (0..self.d.min(held.len())).for_each(|place| append_digit(tuples, self.k as u32, &held[place..]));
        tuples.iter().for_each(|&tuple| counts[tuple as usize] += 1);
        held.drain(..tuples.len());
    }

    fn judge(&self, tally: &Tally, _: &mut Jitter) -> Vec<Outcome> {
        let statistic = tally.counts.chunks(self.k).map(after_run).sum();
        vec![Outcome::continuous(statistic, Tails::chi_square(statistic, (self.cells - self.cells / self.k) as f64))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.choice("k", &[("3", 3_usize), ("5", 5), ("7", 7)])?;
    let d = params.size("d", 2..=13)?;
    let cells = Some((k as u64).pow(d as u32)).filter(|&cells| cells <= MOST_CELLS);
    let cells = cells.ok_or_else(|| Error::new("k^d is more than 2^22").hint("lower k or d"))?;
    words::bits(context, FEWEST_EXPECTED * cells.max(100) * u64::from(wide_words(context.m).width))?;
    let design = Design::of(Residues { m: context.m, k, d, cells: cells as usize }).with_memory(8 * cells);
    Ok(design.with_settings(format!("$k$ = {k}, $d$ = {d}")).with_law_error(LAW_ERROR))
}

const FEWEST_EXPECTED: u64 = 100;
const MOST_CELLS: u64 = 1 << 22;

crate::base::simd::kernel! {
    /// 2¹² leaves 1 by each of the three moduli, so the sum of a word's digits in that base has the word's residue.
    fn reduce(words: &[u64], k: u32, residues: &mut [u8]) {
        let inverse = (1 << 17) / k + 1;
        for (residue, word) in residues.iter_mut().zip(words) {
            let wide = ((word & 0xff_ffff) + (word >> 24 & 0xff_ffff) + (word >> 48)) as u32;
            let narrow = (wide & 0xfff) + (wide >> 12);
            *residue = (narrow - k * ((narrow * inverse) >> 17)) as u8;
        }
    }
}

/// Below this many bits a value's residues would be measurably uneven.
fn wide_words(m: u128) -> Words {
    if m >= 1 << 30 { Words::aligned(m) } else { Words::packed(m) }
}

crate::base::simd::kernel! {
    fn append_digit(tuples: &mut [u32], k: u32, digits: &[u8]) {
        tuples.iter_mut().zip(digits).for_each(|(tuple, &digit)| *tuple = *tuple * k + u32::from(digit));
    }
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::sources::testing::source;

    #[test]
    fn folding_keeps_the_remainder() {
        let words = [source("ideal:m=2^64").first(100_000).unwrap(), vec![0, u64::MAX]].concat();
        for k in [3, 5, 7] {
            let mut residues = vec![0; words.len()];
            super::reduce(&words, k, &mut residues);
            assert!(words.iter().zip(residues).all(|(word, residue)| word % u64::from(k) == u64::from(residue)));
        }
    }

    /// By hand: in a counter each residue fixes the next, and a row of counts (c, 0, 0) adds 2c.
    #[test]
    fn a_counter_gets_twice_its_pairs() {
        let found = on_values(&(0..30_001).collect::<Vec<_>>(), 1 << 32, "residues:d=2")[0];
        crate::stats::assert_close(found.statistic, 60_000.0, 1e-6);
    }
}

//! The count-the-ones test of Marsaglia's Diehard. With the view `low_bits = 8` it is the one on specific bytes.

use crate::base::error::Result;
use crate::empirical::nist::on_whole;
use crate::empirical::values::overlapping_serial::judge;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::{Jitter, pearson};

fn letter(byte: u8) -> u8 {
    byte.count_ones().clamp(2, 6) as u8 - 2
}

/// Bytes with up to 2, with 3, 4, 5, and with 6 or more ones.
const LETTERS: [f64; 5] = [37.0, 56.0, 70.0, 56.0, 37.0];

pub const COUNT_ONES: Kind = Kind {
    about: about!(
        "count_ones",
        "Count the ones",
        "Turns each byte into one of five letters by its number of ones, and takes Pearson's statistic $X_l^2$ of the overlapping words of $l$ letters.",
        &[],
    ).stating(r"X_5^2 - X_4^2 \sim χ^2(2500)"),
    unit: Unit::Bits,
    usual_n: 1 << 21,
    detects: "dependence among the weights of near bytes",
    build: &build,
};

/// 5⁵ − 5⁴.
const DEGREES_OF_FREEDOM: f64 = 2500.0;
/// The rarest word is expected only 16 times.
const LAW_ERROR: f64 = 0.002;

struct CountOnes {
    bytes: usize,
    letters: [u8; 256],
    /// The chances of the words of five letters, and of four.
    five: Vec<f64>,
    four: Vec<f64>,
}

impl Test for CountOnes {
    type Tally = Vec<u64>;

    fn start(&self) -> Vec<u64> {
        vec![0; self.five.len()]
    }

    fn take(&self, counts: &mut Vec<u64>, words: &[u64], _: &mut Jitter) {
        let bytes = words.iter().flat_map(|word| word.to_be_bytes()).take(self.bytes);
        let mut text: Vec<u8> = bytes.map(|byte| self.letters[usize::from(byte)]).collect();
        text.extend_from_within(..4);
        for word in text.windows(5) {
            counts[word.iter().fold(0, |index, &letter| 5 * index + usize::from(letter))] += 1;
        }
    }

    fn judge(&self, counts: &Vec<u64>, jitter: &mut Jitter) -> Vec<Outcome> {
        let shorter: Vec<u64> = counts.chunks(5).map(|row| row.iter().sum()).collect();
        let statistic = pearson::statistic(counts, &self.five) - pearson::statistic(&shorter, &self.four);
        vec![judge(statistic, DEGREES_OF_FREEDOM, 0.0, jitter)]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    let bytes = context.groups(8, 256_000)? as usize;
    let test = CountOnes { bytes, letters: std::array::from_fn(|byte| letter(byte as u8)), five: law(5), four: law(4) };
    Ok(on_whole(context, test)?.with_law_error(LAW_ERROR))
}

fn law(length: u32) -> Vec<f64> {
    (0..5_usize.pow(length))
        .map(|word| (0..length).map(|i| LETTERS[word / 5_usize.pow(i) % 5] / 256.0).product())
        .collect()
}

#[cfg(test)]
mod tests {
    /// By hand: n equal words of probability p give Pearson's statistic n(1/p − 1).
    #[test]
    fn one_letter_throughout() {
        let found = crate::empirical::testing::on_values(&[0, 1].repeat(1_024_000), 2, "count_ones")[0];
        crate::stats::assert_close(
            found.statistic,
            256_000.0 * ((256.0_f64 / 70.0).powi(5) - (256.0_f64 / 70.0).powi(4)),
            1e-3,
        );
    }
}

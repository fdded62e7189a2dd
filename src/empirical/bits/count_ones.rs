//! The count-the-ones test of Marsaglia's Diehard. With the view `low_bits = 8` it is the one on specific bytes.

use crate::base::error::Result;
use crate::empirical::nist::on_whole;
use crate::empirical::values::overlapping_serial::judge;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};
use crate::stats::pearson;

pub const COUNT_ONES: Kind = Kind {
    about: about!(
        "count_ones",
        "Count the ones",
        "Turns each byte into one of five letters by its number of ones. Pearson's statistic of the overlapping words \
         of five letters, less that of four, is $χ^2(2500)$.",
        &[],
    ),
    unit: Unit::Bits,
    usual_n: 1 << 21,
    detects: "dependence among the weights of near bytes",
    build,
};

/// Bytes with up to 2, with 3, 4, 5, and with 6 or more ones.
const LETTERS: [f64; 5] = [37.0, 56.0, 70.0, 56.0, 37.0];

fn law(length: u32) -> Vec<f64> {
    (0..5_usize.pow(length))
        .map(|word| (0..length).map(|i| LETTERS[word / 5_usize.pow(i) % 5] / 256.0).product())
        .collect()
}

fn build(_: &Params, context: Context) -> Result<Design> {
    let (bytes, five, four) = (context.groups(8, 256_000)? as usize, law(5), law(4));
    let letter: [u8; 256] = std::array::from_fn(|byte| byte.count_ones().clamp(2, 6) as u8 - 2);
    let design = on_whole(context, move |words, jitter| {
        let mut text: Vec<u8> = words
            .iter()
            .flat_map(|word| word.to_be_bytes())
            .take(bytes)
            .map(|byte| letter[usize::from(byte)])
            .collect();
        text.extend_from_within(..4);
        let mut counts = vec![0; 3125];
        text.windows(5)
            .for_each(|word| counts[word.iter().fold(0, |index, &letter| 5 * index + usize::from(letter))] += 1);
        let shorter: Vec<u64> = counts.chunks(5).map(|row| row.iter().sum()).collect();
        vec![judge(pearson::statistic(&counts, &five) - pearson::statistic(&shorter, &four), 2500.0, 0.0, jitter)]
    });
    Ok(design?.erring(0.002))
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

//! The nineteen statistics of section 5.1, in groups that share their work.

use std::borrow::Cow;

use crate::entropy::series::counts;

const LAGS: [usize; 5] = [1, 2, 8, 16, 32];

/// What no shuffle changes.
pub struct Frame {
    total: i64,
    /// The least sample that is not below the median; of two values, the higher.
    upper: u8,
    is_binary: bool,
}

pub struct Group {
    pub names: &'static [&'static str],
    pub of: fn(&Frame, &[u8]) -> Vec<f64>,
}

pub static QUICK: [Group; 6] = [
    Group { names: &["excursion"], of: excursion },
    Group { names: &["directional_runs", "longest_directional_run", "increases_or_decreases"], of: directions },
    Group { names: &["median_runs", "longest_median_run"], of: about_the_median },
    Group { names: &["average_collision", "maximum_collision"], of: collisions },
    Group {
        names: &["periodicity_1", "periodicity_2", "periodicity_8", "periodicity_16", "periodicity_32"],
        of: |frame, samples| at_lags(&frame.converted(samples, false), agreements),
    },
    Group {
        names: &["covariance_1", "covariance_2", "covariance_8", "covariance_16", "covariance_32"],
        of: |frame, samples| at_lags(&frame.converted(samples, false), products),
    },
];

/// It takes as long as a hundred shuffles.
pub static COMPRESSION: Group = Group { names: &["compression"], of: compressed };

impl Frame {
    pub fn of(samples: &[u8]) -> Self {
        let counts = counts(samples);
        let present: Vec<u8> = (0..=255).filter(|&value| counts[usize::from(value)] > 0).collect();
        let at_place = |place: usize| {
            (0..present.len())
                .find(|&rank| counts[..=present[rank].into()].iter().sum::<u64>() > place as u64)
                .unwrap_or(0)
        };
        let median_rank = (at_place((samples.len() - 1) / 2) + at_place(samples.len() / 2)).div_ceil(2);
        let is_binary = present.len() == 2;
        Self {
            total: samples.iter().map(|&x| i64::from(x)).sum(),
            upper: present[if is_binary { 1 } else { median_rank }],
            is_binary,
        }
    }

    /// Bits are taken eight at a time: as their sum or, `as_number`, as a byte.
    fn converted<'a>(&self, samples: &'a [u8], as_number: bool) -> Cow<'a, [u8]> {
        let weighted =
            |(&sample, place): (&u8, u32)| u8::from(sample == self.upper) << if as_number { 7 - place } else { 0 };
        if self.is_binary {
            samples.chunks(8).map(|eight| eight.iter().zip(0..).map(weighted).sum()).collect()
        } else {
            samples.into()
        }
    }
}

/// In units of 1/n, so that equal excursions are found equal. A block is walked only if it could beat the blocks' ends.
fn excursion(frame: &Frame, samples: &[u8]) -> Vec<f64> {
    const BLOCK: usize = 64;
    let n = samples.len() as i64;
    let rise = |block: &[u8]| {
        n * i64::from(block.iter().map(|&x| u16::from(x)).sum::<u16>()) - frame.total * block.len() as i64
    };
    let mut sum = 0;
    let starts: Vec<i64> = samples
        .chunks(BLOCK)
        .map(rise)
        .map(|rise| {
            sum += rise;
            sum - rise
        })
        .collect();
    let mut farthest = starts.iter().fold(0, |farthest, start| start.abs().max(farthest));
    let reach = BLOCK as i64 * frame.total.max(255 * n - frame.total);
    for (block, mut sum) in samples.chunks(BLOCK).zip(starts) {
        if sum.abs() + reach > farthest {
            for &sample in block {
                sum += n * i64::from(sample) - frame.total;
                farthest = farthest.max(sum.abs());
            }
        }
    }
    vec![farthest as f64 / n as f64]
}

/// Their number, and the longest.
fn runs(signs: impl Iterator<Item = bool>) -> [f64; 2] {
    let (mut before, mut count, mut run, mut longest) = (2, 0_u32, 0_u32, 0);
    for sign in signs.map(u8::from) {
        let goes_on = u32::from(sign == before);
        (before, count, run) = (sign, count + 1 - goes_on, (run & goes_on.wrapping_neg()) + 1);
        longest = longest.max(run);
    }
    [count, longest].map(f64::from)
}

fn directions(frame: &Frame, samples: &[u8]) -> Vec<f64> {
    let samples = frame.converted(samples, false);
    let falls = || samples.iter().zip(&samples[1..]).map(|(a, b)| a > b);
    let count = falls().filter(|&falls| falls).count();
    [&runs(falls())[..], &[count.max(samples.len() - 1 - count) as f64]].concat()
}

fn about_the_median(frame: &Frame, samples: &[u8]) -> Vec<f64> {
    runs(samples.iter().map(|&sample| sample < frame.upper)).into()
}

fn collisions(frame: &Frame, samples: &[u8]) -> Vec<f64> {
    let (mut last, mut start, mut count, mut longest) = ([0_u32; 256], 0, 0_u32, 0);
    for (&sample, place) in frame.converted(samples, true).iter().zip(1..) {
        let is_repeat = std::mem::replace(&mut last[usize::from(sample)], place) > start;
        let next = std::hint::select_unpredictable(is_repeat, place, start);
        (longest, count, start) = (longest.max(next - start), count + u32::from(is_repeat), next);
    }
    vec![f64::from(start) / f64::from(count.max(1)), longest.into()]
}

/// The pieces are short enough for sums of 32 bits.
fn at_lags(samples: &[u8], sum: fn(&[u8], &[u8]) -> u32) -> Vec<f64> {
    let pieces = |lag: usize| samples.chunks(1 << 16).zip(samples.get(lag..).unwrap_or_default().chunks(1 << 16));
    LAGS.iter().map(|&lag| pieces(lag).map(|(early, late)| f64::from(sum(early, late))).sum()).collect()
}

crate::base::simd::kernel! {
    fn agreements(early: &[u8], late: &[u8]) -> u32 {
        early.iter().zip(late).map(|(a, b)| u32::from(a == b)).sum()
    }
}

crate::base::simd::kernel! {
    fn products(early: &[u8], late: &[u8]) -> u32 {
        early.iter().zip(late).map(|(&a, &b)| u32::from(a) * u32::from(b)).sum()
    }
}

/// The length of the samples in decimal, between spaces, after bzip2 with the blocks that NIST's tool takes.
#[cfg(feature = "containers")]
fn compressed(_: &Frame, samples: &[u8]) -> Vec<f64> {
    let words: Vec<String> = (0..256).map(|value| format!(" {value}")).collect();
    let text: String = samples.iter().map(|&sample| words[usize::from(sample)].as_str()).collect();
    let mut packed = bzip2::bufread::BzEncoder::new(&text.as_bytes()[1..], bzip2::Compression::new(5));
    Vec::from_iter(std::io::copy(&mut packed, &mut std::io::sink()).ok().map(|length| length as f64))
}

#[cfg(not(feature = "containers"))]
fn compressed(_: &Frame, _: &[u8]) -> Vec<f64> {
    Vec::new()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The examples of sections 5.1.1 to 5.1.10.
    #[test]
    fn matches_the_standard() {
        let of = |group: usize, samples: &[u8]| (QUICK[group].of)(&Frame::of(samples), samples);
        assert_eq!(of(0, &[2, 15, 4, 10, 9]), [6.0]);
        assert_eq!(of(1, &[2, 2, 2, 5, 7, 7, 9, 3, 1, 4, 4]), [3.0, 6.0, 8.0]);
        assert_eq!(of(2, &[5, 15, 12, 1, 13, 9, 4]), [5.0, 2.0]);
        assert_eq!(of(3, &[2, 1, 1, 2, 0, 1, 0, 1, 1, 2]), [3.0, 4.0]);
        assert_eq!(of(4, &[2, 1, 2, 1, 0, 1, 0, 1, 1, 2])[1], 5.0);
        assert_eq!(of(5, &[5, 2, 6, 10, 12, 3, 1])[1], 164.0);
    }

    #[test]
    fn the_excursion_is_that_of_a_plain_walk() {
        for (source, count) in [("ideal:m=256", 300_001), ("ideal:m=2", 70_000), ("lcg:m=256,a=1,c=1", 999)] {
            let samples: Vec<u8> = crate::sources::testing::values(source, count).iter().map(|&y| y as u8).collect();
            let mean = samples.iter().map(|&x| f64::from(x)).sum::<f64>() / count as f64;
            let step = |(sum, far): (f64, f64), &x: &u8| (sum + f64::from(x) - mean, far.max(sum.abs()));
            let expected = samples.iter().fold((0.0, 0.0), step).1;
            crate::stats::assert_close(excursion(&Frame::of(&samples), &samples)[0] / expected, 1.0, 1e-8);
        }
    }
}

//! Overlapping template matching (SP 800-22, section 2.8).

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::sources::bits::window;
use crate::stats::Jitter;
use crate::stats::pearson;

/// The places in a block at which m ones begin. [`tally`] finds those of a word by shifting it against itself.
#[cfg(test)]
fn matches(block: &[u64], m: usize) -> usize {
    block.windows(m).filter(|window| !window.contains(&0)).count()
}

pub const OVERLAPPING_TEMPLATE: Kind = Kind {
    about: about!(
        "overlapping_template",
        "Overlapping template",
        "The classes say how often $m$ ones in a row occur in a block of 1032 bits: 0 to 4 times, or more.",
        &[key("m", "9", "ones in the template; NIST recommends 9 or 10"), super::EXACT],
    )
    .stating(pearson::FORMULA)
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "too many or too few long runs",
    build: &build,
};

struct OverlappingTemplate {
    m: usize,
    blocks: usize,
    /// The chances of the classes for the textbook's p-value, and the true ones.
    printed: [f64; CLASSES],
    exact: [f64; CLASSES],
}

impl Test for OverlappingTemplate {
    type Tally = [u64; CLASSES];

    fn start(&self) -> [u64; CLASSES] {
        [0; CLASSES]
    }

    fn take(&self, counts: &mut [u64; CLASSES], words: &[u64], _: &mut Jitter) {
        *counts = tally(words, self.blocks, self.m);
    }

    fn judge(&self, counts: &[u64; CLASSES], jitter: &mut Jitter) -> Vec<Outcome> {
        super::against_printed(counts, &self.printed, &self.exact, jitter)
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let m = params.size("m", 6..=21)?;
    let is_exact = params.flag("exact")?;
    let exact = exact_law(m);
    let printed = if is_exact { exact } else { printed_law(m) };
    let blocks = context.groups(BLOCK, (5.0 / exact.into_iter().fold(1.0, f64::min)).ceil() as u64)? as usize;
    let design = super::on_whole(context, OverlappingTemplate { m, blocks, printed, exact })?;
    Ok(design.with_settings(format!("$m$ = {m}{}", super::exactness(is_exact))))
}

const BLOCK: usize = 1032;
const CLASSES: usize = 6;

/// The compound Poisson approximation that sts uses.
fn printed_law(m: usize) -> [f64; CLASSES] {
    let eta = (BLOCK + 1 - m) as f64 / 2_f64.powi(m as i32 + 1);
    let mut law = [(-eta).exp(); CLASSES];
    for u in 1..CLASSES - 1 {
        let terms = (1..=u)
            .scan(eta, |term, l| Some(std::mem::replace(term, *term * eta * (u - l) as f64 / (l * (l + 1)) as f64)));
        law[u] = law[0] * terms.sum::<f64>() / 2_f64.powi(u as i32);
    }
    law[CLASSES - 1] = 1.0 - law[..CLASSES - 1].iter().sum::<f64>();
    law
}

/// Bit by bit, over the length of the present run and the matches so far.
fn exact_law(m: usize) -> [f64; CLASSES] {
    let mut state = vec![[0.0; CLASSES]; m];
    state[0][0] = 1.0;
    for _ in 0..BLOCK {
        let mut next = vec![[0.0; CLASSES]; m];
        for (run, matches) in (0..m).flat_map(|run| (0..CLASSES).map(move |matches| (run, matches))) {
            next[0][matches] += state[run][matches] / 2.0;
            next[(run + 1).min(m - 1)][(matches + usize::from(run == m - 1)).min(CLASSES - 1)] +=
                state[run][matches] / 2.0;
        }
        state = next;
    }
    std::array::from_fn(|matches| state.iter().map(|row| row[matches]).sum())
}

crate::base::simd::kernel! {
    fn tally(words: &[u64], blocks: usize, m: usize) -> [u64; CLASSES] {
        let (mut counts, places, stride) = ([0; CLASSES], BLOCK + 1 - m, 65 - m);
        for start in (0..blocks).map(|block| block * BLOCK) {
            let mut matches = 0;
            for offset in (0..places).step_by(stride) {
                // A bit stays set where `length` ones begin; doubling gets to m in a few steps.
                let (mut bits, mut length) = (window(words, start + offset), 1);
                while length < m {
                    let shift = length.min(m - length);
                    (bits, length) = (bits & bits << shift, length + shift);
                }
                matches += (bits >> (64 - stride.min(places - offset))).count_ones() as usize;
            }
            counts[matches.min(CLASSES - 1)] += 1;
        }
        counts
    }
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::assert_p_values_of_e;

    #[test]
    fn matches_sts_and_the_exact_law() {
        assert_p_values_of_e("overlapping_template", &[0.110434]);
        assert_p_values_of_e("overlapping_template:exact=true", &[0.159037]);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees("overlapping_template", 2, 200000, |bits| {
            let mut counts = [0; 6];
            bits.chunks_exact(1032).for_each(|block| counts[super::matches(block, 9).min(5)] += 1);
            crate::stats::pearson::statistic(&counts, &super::printed_law(9))
        });
    }
}

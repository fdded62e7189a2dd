//! Raw bytes do not say how wide a generator's words were, and a recurrence shows only at the right width.

use super::case::Case;
use super::kinds::{congruential, few_repeats, float_recurrence, lagged, linear, relation, truncated};
use super::sample::Sample;
use crate::sources::Range;
use crate::sources::words::{Packing, Repacker};

/// Enough for a linear recurrence of degree 2¹⁵.
const PROBED: usize = 70_000;

/// A sample whose values may be parts of other words.
#[derive(Clone, Copy)]
pub struct Raw<'a> {
    pub sample: &'a Sample,
    pub packing: Packing,
}

impl Raw<'_> {
    /// Up to `most` words.
    pub fn repacked(self, to: Packing, most: usize) -> Sample {
        let mut sample = Sample::new(Range::bits(to.bits));
        let mut repacker = Repacker::new(self.packing, to);
        let pieces = most.saturating_mul(to.bits as usize) / self.packing.bits as usize;
        for (_, block) in self.sample.blocks(0..self.sample.len().min(pieces)) {
            let mut words = Vec::new();
            repacker.extend(&block, &mut words);
            sample.extend(&mut words);
        }
        sample
    }
}

/// How simple the simplest recurrence of a sample is: its kind, and then its longest lag or its degree. The order of the bytes
/// changes no bit's sequence, so a linear recurrence is looked for in one order only.
fn simplicity(sample: &Sample, is_second_order: bool) -> Option<(usize, u64)> {
    let kinds =
        [&congruential::KIND, &float_recurrence::KIND, &truncated::KIND, &lagged::KIND, &relation::KIND, &linear::KIND];
    kinds.into_iter().take(kinds.len() - usize::from(is_second_order)).enumerate().find_map(|(rank, kind)| {
        let findings = (kind.search)(&mut Case::new(sample));
        let number = |field: &str| findings.first()?.number(field);
        let reach = number("lags").or(number("degree")).unwrap_or(0) * number("step").unwrap_or(1);
        (!findings.is_empty()).then_some((rank, reach))
    })
}

/// The words in which the data follows the simplest recurrence, unless they are its own.
pub fn with_recurrence(raw: Raw) -> Option<Packing> {
    let order = |packing: Packing| {
        let findings = (congruential::KIND.search)(&mut Case::new(&raw.repacked(packing, 512)));
        Some((findings.first()?.fields.get("a")?.as_array()?.len(), packing))
    };
    let little = [1, 2, 4, 8].map(Packing::little_endian);
    let big = [2, 4, 8].map(Packing::big_endian);
    let packed = (9..=64).map(|bits| Packing { bits, is_little_endian: false });
    let simplest = || {
        let own = Some(raw.packing).filter(|own| own.bits < 8);
        let words: Vec<Packing> = own.into_iter().chain(little).chain(big).collect();
        let probe = |i: usize| Some((simplicity(&raw.repacked(words[i], PROBED), big.contains(&words[i]))?, words[i]));
        crate::base::parallel::map(words.len(), probe).into_iter().flatten().min_by_key(|found| found.0)
    };
    let congruential =
        [raw.packing].into_iter().chain(little).chain(packed).filter_map(order).min_by_key(|found| found.0);
    congruential.map(|found| found.1).or_else(|| Some(simplest()?.1)).filter(|&packing| packing != raw.packing)
}

/// The words that avoid repeating. The order of their bytes makes no difference, and words of 64 bits never repeat anyway.
pub fn with_few_repeats(raw: Raw) -> Option<Packing> {
    [2, 4].map(Packing::little_endian).into_iter().filter(|words| words.bits > raw.packing.bits).find(|&words| {
        let sample = raw.repacked(words, few_repeats::reach(1 << words.bits));
        !(few_repeats::KIND.search)(&mut Case::new(&sample)).is_empty()
    })
}

//! Raw bytes do not say how wide a generator's words were, and a recurrence shows only at the right width.

use serde::{Deserialize, Serialize};

use super::case::Case;
use super::kinds::{congruential, float_recurrence, lagged, linear, relation};
use super::sample::Sample;
use crate::sources::Range;

/// Enough for a linear recurrence of degree 2¹⁵.
const PROBED: usize = 70_000;

/// Words that the bytes are taken for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub bits: u32,
    /// If not, they are packed with the first bit highest, as `generate --as raw` packs most ranges.
    pub is_little_endian: bool,
}

impl Reading {
    pub fn little_endian(bytes: usize) -> Self {
        Self { bits: 8 * bytes as u32, is_little_endian: true }
    }

    /// Up to `most` such words of a sample of bytes or little-endian words.
    pub fn of(self, raw: &Sample, most: usize) -> Sample {
        let (mut sample, size, mut held, mut count) =
            (Sample::new(Range::bits(self.bits)), raw.value_bytes(), 0_u128, 0);
        for (_, block) in raw.blocks(0..raw.len().min(most.saturating_mul(self.bits as usize) / (8 * size))) {
            let mut words = Vec::new();
            for byte in block.iter().flat_map(|value| value.to_le_bytes().into_iter().take(size)).map(u128::from) {
                (held, count) =
                    (if self.is_little_endian { held | byte << count } else { held << 8 | byte }, count + 8);
                if count >= self.bits {
                    count -= self.bits;
                    words.push((held >> count) as u64);
                    held &= (1 << count) - 1;
                }
            }
            sample.extend(&mut words);
        }
        sample
    }
}

/// How simple the simplest recurrence of a sample is: its kind, and then its longest lag or its degree.
fn simplicity(sample: &Sample) -> Option<(usize, u64)> {
    let kinds = [&congruential::KIND, &float_recurrence::KIND, &lagged::KIND, &relation::KIND, &linear::KIND];
    kinds.into_iter().enumerate().find_map(|(rank, kind)| {
        let findings = (kind.search)(&mut Case::new(sample));
        let number = |field: &str| findings.first()?.number(field);
        let reach = number("lags").or(number("degree")).unwrap_or(0) * number("step").unwrap_or(1);
        (!findings.is_empty()).then_some((rank, reach))
    })
}

/// The reading under which the data follows the simplest recurrence, unless that is its own.
pub fn with_recurrence(raw: &Sample) -> Option<Reading> {
    let order = |reading: Reading| {
        let findings = (congruential::KIND.search)(&mut Case::new(&reading.of(raw, 512)));
        Some((findings.first()?.fields.get("a")?.as_array()?.len(), reading))
    };
    let words = [1, 2, 4, 8].map(Reading::little_endian);
    let packed = (9..=64).map(|bits| Reading { bits, is_little_endian: false });
    let simplest = || {
        words
            .into_iter()
            .filter_map(|reading| Some((simplicity(&reading.of(raw, PROBED))?, reading)))
            .min_by_key(|found| found.0)
    };
    let own = Reading::little_endian(raw.value_bytes());
    let congruential = [own].into_iter().chain(words).chain(packed).filter_map(order).min_by_key(|found| found.0);
    congruential.map(|found| found.1).or_else(|| Some(simplest()?.1)).filter(|&reading| reading != own)
}

//! What the searches for causes share: the data, what is known so far, and the form of a finding.

use std::ops::Range as Span;

use serde::{Deserialize, Serialize};

use super::sample::Sample;
use crate::base::json;
use crate::empirical;
use crate::empirical::bits::bit_complexity::BIT_COMPLEXITY;
use crate::empirical::values::serial::SERIAL;
use crate::exhibit::Panel;
use crate::params::{About, Params};
use crate::sources::words::Packing;
use crate::stats::discrete::binomial;

/// A statistical cause needs a p-value below this, after correction for its whole search.
pub const LEVEL: f64 = 1e-7;
/// An exact one needs a chance below 2 to the minus this.
pub const EXACT_BITS: f64 = 64.0;

/// What a cause means to a user. Several kinds of cause can mean the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Fault {
    Cycle,
    Lattice,
    Recurrence,
    /// Or stuck ones.
    PeriodicBits,
    Linearity,
    /// A stretch that is stuck, repeated or unlike the rest.
    Interruption,
    Bias,
    BiasedStart,
    Dependence,
    #[default]
    Unknown,
}

pub struct Kind {
    pub about: About,
    pub fault: Fault,
    pub search: fn(&mut Case) -> Vec<Finding>,
}

impl Kind {
    pub fn is_among(&self, kinds: &[&Self]) -> bool {
        kinds.iter().any(|kind| kind.about == self.about)
    }
}

/// Each search sees what the earlier ones have found, so that it does not report their consequences.
pub struct Case<'a> {
    pub sample: &'a Sample,
    /// The values that nothing has explained yet: one turn of a cycle, or the longest stretch beside a fault.
    pub focus: Span<usize>,
    /// Whether a cycle or a recurrence fixes every value, so that any bias or dependence is a consequence.
    pub is_determined: bool,
    /// The modulus and the order of a congruential recurrence.
    pub congruence: Option<(u128, usize)>,
    /// Whether the values settle into a cycle or follow a recurrence in floats, so that their digits' patterns say no more.
    pub are_digits_explained: bool,
    /// The bits that are stuck or periodic, as a mask.
    pub settled_bits: u64,
    pub has_biased_bits: bool,
    /// Whether the counts of the values are accounted for, and with them those of the bits.
    pub is_bias_explained: bool,
    pub has_repeated_tokens: bool,
    pub avoids_repeats: bool,
    /// The length of the blocks that have a bias at a position, and the values that are favoured there.
    pub block: Option<(usize, Vec<i128>)>,
    pub has_dependence: bool,
}

impl<'a> Case<'a> {
    pub fn new(sample: &'a Sample) -> Self {
        Self {
            sample,
            focus: 0..sample.len(),
            is_determined: false,
            congruence: None,
            are_digits_explained: false,
            settled_bits: 0,
            has_biased_bits: false,
            is_bias_explained: false,
            has_repeated_tokens: false,
            avoids_repeats: false,
            block: None,
            has_dependence: false,
        }
    }

    /// Up to so many values from the start of the focus.
    pub fn first(&self, most: usize) -> Span<usize> {
        self.focus.start..self.focus.end.min(self.focus.start + most)
    }

    /// Narrows the focus to the longer side of a stretch that is explained.
    pub fn set_aside(&mut self, stretch: Span<usize>) {
        let (before, after) = (self.focus.start..stretch.start, stretch.end..self.focus.end);
        self.focus = if before.len() >= after.len() { before } else { after };
    }

    /// The bits that it takes to name a value of a fair source.
    pub fn fair_bits(&self) -> f64 {
        self.sample.fair_bits
    }

    /// The same at the rate at which this data's short tuples collide, since a biased or sticky source repeats itself by
    /// chance far sooner than a fair one.
    pub fn own_bits(&self) -> f64 {
        let cells = self.sample.m().min(256) as usize;
        let data = self.sample.cells(self.first(1 << 18), cells);
        let width = (1..=16).take_while(|&width| (cells as f64).powi(width) <= 65_536.0).last().unwrap_or(1) as usize;
        let mut counts = vec![0_u64; cells.pow(width as u32)];
        data.windows(width)
            .for_each(|tuple| counts[tuple.iter().fold(0, |index, &cell| index * cells + usize::from(cell))] += 1);
        let all = counts.iter().sum::<u64>() as f64;
        let pairs = counts.iter().map(|count| count * count.saturating_sub(1)).sum::<u64>();
        let share_of_fair = (all * (all - 1.0) / pairs as f64).log2() / (counts.len() as f64).log2();
        self.fair_bits().min((self.sample.m() as f64).log2() * share_of_fair)
    }

    /// A value as the user knows it.
    pub fn named(&self, value: impl Into<u128>) -> Integer {
        Integer(self.sample.lowest + value.into() as i128)
    }
}

/// In JSON it is a string if a double cannot hold it.
#[derive(Clone, Copy)]
pub struct Integer(pub i128);

impl Serialize for Integer {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.abs() <= 1 << 53 { serializer.serialize_i64(self.0 as i64) } else { serializer.collect_str(&self.0) }
    }
}

/// The two-sided p-value of a binomial count, as one among `searched`. A count within three standard deviations gets 1,
/// which spares the exact sum and decides nothing.
pub fn corrected(count: u64, trials: u64, share: f64, searched: usize) -> f64 {
    let mean = trials as f64 * share;
    if (count as f64 - mean).powi(2) <= 9.0 * mean * (1.0 - share) {
        return 1.0;
    }
    let atom = binomial(count, trials, share);
    (2.0 * searched as f64 * atom.at_least().min(atom.flipped().at_least())).min(1.0)
}

/// A test that the source has failed.
pub struct Failed<'a> {
    pub label: &'a str,
    pub kind: &'a empirical::Kind,
    pub params: &'a Params,
    /// The words that it took the data for, if not those of the source.
    pub packing: Option<Packing>,
    /// Whether it read the values as they are.
    pub is_plain: bool,
    /// The values of the source that its first sequence spans, and that all do.
    pub first_sequence: Span<u64>,
    pub values: u64,
}

impl Failed<'_> {
    pub fn is(&self, kind: &empirical::Kind) -> bool {
        self.kind.about == kind.about
    }

    /// Whether it must fail if a bit has this period: it sees the bit as a shift register, or gets tuples in which the bit
    /// cannot take all its patterns.
    pub fn needs_free_bit(&self, bit: u32, period: u64) -> bool {
        let Some(low_bits) = self.key("low_bits").filter(|&low_bits| low_bits > bit.into()) else { return false };
        let sees_each_value = self.key("k") >= 1_u64.checked_shl(low_bits as u32);
        let misses_patterns = self.key("d").is_some_and(|d| u64::from(period.ilog2()) < d);
        self.is(&BIT_COMPLEXITY) && low_bits == 1 || self.is(&SERIAL) && sees_each_value && misses_patterns
    }

    pub fn key(&self, name: &str) -> Option<u64> {
        self.params.int(name, 0..=u64::MAX).ok()
    }
}

pub struct Finding {
    pub kind: &'static str,
    /// Where it is not that of its [`Kind`].
    pub fault: Option<Fault>,
    pub fields: serde_json::Map<String, serde_json::Value>,
    pub picture: Option<Panel>,
    /// Whether a test's failure follows from it.
    pub explains: Box<dyn Fn(&Failed) -> bool>,
}

impl Finding {
    pub fn new(kind: &'static str, fields: impl Serialize) -> Self {
        Self { kind, fault: None, fields: json::fields(&fields), picture: None, explains: Box::new(|_| false) }
    }

    pub fn pictured(self, picture: Panel) -> Self {
        Self { picture: Some(picture), ..self }
    }

    pub fn explaining(self, explains: impl Fn(&Failed) -> bool + 'static) -> Self {
        Self { explains: Box::new(explains), ..self }
    }

    pub fn number(&self, field: &str) -> Option<u64> {
        let field = self.fields.get(field)?;
        field.as_u64().or_else(|| field.as_array()?.iter().filter_map(|item| item.as_u64()).max())
    }
}

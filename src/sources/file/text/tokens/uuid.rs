//! Which bits of a UUID (RFC 9562) or a ULID are meant to be random. Bits count from the first, as in those standards.

use std::collections::HashSet;
use std::iter::once;
use std::ops::Range;

use crate::base::error::{Error, Result};
use crate::sources::file::text::numerals::mostly;

const VERSION: Range<usize> = 48..52;
const VARIANT: Range<usize> = 64..66;
const CLOCK_SEQUENCE: Range<usize> = 66..80;
const NODE: Range<usize> = 80..128;
/// A random node has this bit set.
const MULTICAST: usize = 87;
/// In version 7 a finer clock or a counter may follow the time, in 12 bits or in up to 42.
const AFTER_SHORT_COUNTER: usize = 66;
const AFTER_LONG_COUNTER: usize = 96;
/// So many neighbours of one millisecond show whether a counter is long.
const TELLING_NEIGHBOURS: usize = 8;

#[derive(Clone)]
pub struct Fields {
    /// In words, as are the fields that are left aside.
    pub name: String,
    pub aside: Vec<String>,
    /// The stretches of bits that are tested.
    pub random: Vec<Range<usize>>,
    /// That every token must have.
    pub version: Option<u8>,
    /// Whether a clock keeps tokens apart, beside their random bits.
    pub has_time: bool,
}

fn field(uuid: u128, bits: Range<usize>) -> u128 {
    uuid << bits.start >> (128 - bits.len())
}

/// `None` unless it has the standard's variant.
pub fn version(uuid: u128) -> Option<u8> {
    Some(field(uuid, VERSION) as u8).filter(|version| field(uuid, VARIANT) == 0b10 && (1..=8).contains(version))
}

/// The version of nearly all.
pub fn common_version(uuids: &[u128]) -> Option<u8> {
    (1..=8).find(|&number| mostly(uuids, |&uuid| version(uuid) == Some(number)))
}

impl Fields {
    pub fn plain(name: impl Into<String>, length: usize) -> Self {
        Self { name: name.into(), aside: Vec::new(), random: once(0..length).collect(), version: None, has_time: false }
    }

    /// Its 26 characters have 130 bits.
    pub fn of_ulids() -> Self {
        Self {
            aside: vec!["the time".into()],
            random: once(50..130).collect(),
            has_time: true,
            ..Self::plain("ULIDs", 0)
        }
    }

    pub fn of_uuids(uuids: &[u128]) -> Result<Self> {
        let Some(number) = common_version(uuids) else {
            let are_mixed = uuids.len() > 8 && mostly(uuids, |&uuid| version(uuid).is_some());
            let error = Error::new("it holds UUIDs of several versions").hint("test each version on its own");
            return if are_mixed { Err(error) } else { Ok(Self::plain("UUIDs of no version", 128)) };
        };
        let mut fields = Self { version: Some(number), ..Self::plain(format!("UUIDs of version {number}"), 0) };
        fields.aside = vec!["the version".into(), "the variant".into()];
        fields.random = vec![0..VERSION.start, VERSION.end..VARIANT.start, VARIANT.end..128];
        match number {
            1 | 2 | 6 => fields.by_clock_and_node(uuids),
            7 => Ok(fields.by_time(uuids)),
            _ => Ok(fields),
        }
    }

    /// A field that is drawn afresh for each UUID is tested, and one that is kept is not.
    fn by_clock_and_node(mut self, uuids: &[u128]) -> Result<Self> {
        (self.random, self.has_time) = (Vec::new(), true);
        self.aside.push("the time".into());
        let varies = |bits: Range<usize>| {
            let different: HashSet<u128> = uuids.iter().map(|&uuid| field(uuid, bits.clone())).collect();
            different.len() > 1 && 2 * different.len() > uuids.len()
        };
        match varies(CLOCK_SEQUENCE) {
            true => self.random.push(CLOCK_SEQUENCE),
            false => self.aside.push("the clock sequence".into()),
        }
        self.aside.push(if varies(NODE) { "the multicast bit" } else { "the node" }.into());
        self.random.extend([NODE.start..MULTICAST, MULTICAST + 1..NODE.end].into_iter().filter(|_| varies(NODE)));
        if self.random.is_empty() {
            let cause = "each is the time, with a fixed clock sequence and node, so one tells the next";
            return Err(Error::new(format!("it holds {}, which have no random bits: {cause}", self.name))
                .hint("where they must not be guessed, use version 4"));
        }
        Ok(self)
    }

    /// The bits that a counter may take are tested only where the sample shows that none does.
    fn by_time(mut self, uuids: &[u128]) -> Self {
        let share = |pair: &&[u128], bits: Range<usize>| field(pair[0], bits.clone()) == field(pair[1], bits);
        let close: Vec<&[u128]> = uuids.windows(2).filter(|pair| share(pair, 0..VERSION.start)).collect();
        let counted = close.iter().filter(|pair| share(pair, AFTER_SHORT_COUNTER..AFTER_SHORT_COUNTER + 8)).count();
        let is_short = close.len() >= TELLING_NEIGHBOURS && 4 * counted < close.len();
        let start = if is_short { AFTER_SHORT_COUNTER } else { AFTER_LONG_COUNTER };
        let counter = start - VERSION.end - VARIANT.len();
        self.aside.extend(["the time".into(), format!("{counter} bits that may be a counter")]);
        Self { random: once(start..128).collect(), has_time: true, ..self }
    }
}

//! Cuts a stream into sequences and feeds them to a test.
//!
//! A test sees the same blocks however the stream arrives, so that not even a rounding error depends on the
//! number of threads or shards.

use std::sync::Arc;

use super::design::Sequence;
use super::{Design, Outcome, ReadyTest, Unit};
use crate::sources::bits::BitString;
use crate::stats::Jitter;

/// Blocks are about this many words where the test's group allows: they and a copy fit the first-level cache.
const BLOCK: usize = 1536;

fn block_size(design: &Design) -> usize {
    design.group * (BLOCK / design.group).max(1)
}

/// The `count` later sequences, each `distance` after the last, that are known to equal one.
#[derive(Clone, Copy, Default)]
pub struct Twins {
    pub distance: u64,
    pub count: u64,
}

pub struct Runner {
    test: Arc<ReadyTest>,
    twins: Twins,
    /// Those of the present sequence's twins.
    jitters: Vec<Jitter>,
    replicate: u64,
    /// Values or bits of the present sequence that have arrived.
    seen: u64,
    bits: BitString,
    /// The start of a block whose end has not arrived.
    held: Vec<u64>,
    sequence: Option<Box<dyn Sequence>>,
    /// One entry for each variant of each finished sequence, and of its twins.
    pub outcomes: Vec<Outcome>,
}

impl Runner {
    pub fn new(test: Arc<ReadyTest>, first_replicate: u64, twins: Twins) -> Self {
        let (bits, held, outcomes, jitters) = Default::default();
        Self { test, twins, jitters, replicate: first_replicate, seen: 0, bits, held, sequence: None, outcomes }
    }

    /// Takes the values, or packed bits, of `data` from position `start` up to `end`.
    pub fn feed(&mut self, data: &[u64], mut start: usize, end: usize) {
        let test = self.test.clone();
        while start < end {
            let count = (test.n - self.seen).min((end - start) as u64) as usize;
            self.seen += count as u64;
            let is_last = self.seen == test.n;
            if test.kind.unit == Unit::Values {
                self.feed_words(&test.design, &data[start..][..count]);
            } else if self.bits.len() == 0 && start.is_multiple_of(64) && count.is_multiple_of(64) {
                self.feed_words(&test.design, &data[start / 64..][..count / 64]);
            } else {
                self.bits.extend(data, start, count);
                let words = if is_last { self.bits.take_all() } else { self.bits.take_words() };
                self.feed_words(&test.design, &words);
            }
            if is_last {
                self.finish(&test.design);
            }
            start += count;
        }
    }

    /// Takes values that came in a byte each.
    pub fn feed_bytes(&mut self, mut values: &[u8]) {
        /// A vector that is stored across two lines of the cache costs double.
        #[repr(align(64))]
        struct Aligned([u64; BLOCK]);
        let mut wide = Aligned([0; BLOCK]);
        while !values.is_empty() {
            // A piece that is just a block needs no further copy.
            let length = (block_size(&self.test.design) - self.held.len()).min(BLOCK).min(values.len());
            widen(values, &mut wide.0[..length]);
            self.feed(&wide.0, 0, length);
            values = &values[length..];
        }
    }

    fn feed_words(&mut self, design: &Design, mut words: &[u64]) {
        let size = block_size(design);
        let mut held = std::mem::take(&mut self.held);
        while !words.is_empty() {
            let (now, later) = words.split_at(words.len().min(size - held.len()));
            if now.len() == size {
                self.feed_block(design, now);
            } else {
                held.reserve_exact(size - held.len());
                held.extend_from_slice(now);
                if held.len() == size {
                    self.feed_block(design, &held);
                    held.clear();
                }
            }
            words = later;
        }
        self.held = held;
    }

    fn feed_block(&mut self, design: &Design, block: &[u64]) {
        let start = || {
            let jitter = |twin: u64| Jitter::new(self.replicate + twin * self.twins.distance, block);
            self.jitters = (1..=self.twins.count).map(jitter).collect();
            design.start(jitter(0), self.replicate == 0)
        };
        self.sequence.get_or_insert_with(start).take(block);
    }

    fn finish(&mut self, design: &Design) {
        let held = std::mem::take(&mut self.held);
        if held.len() >= design.group {
            self.feed_block(design, &held[..held.len() - held.len() % design.group]);
        }
        let expected = design.variants.len() * (1 + self.twins.count as usize);
        let mut outcomes =
            self.sequence.take().map_or(Vec::new(), |sequence| sequence.finish(std::mem::take(&mut self.jitters)));
        // Only a program's own test can do that.
        if outcomes.len() != expected {
            let fault = format!("the test gave {} outcomes, and has {expected} variants", outcomes.len());
            outcomes = vec![Outcome::not_applicable(fault); expected];
        }
        self.outcomes.append(&mut outcomes);
        (self.replicate, self.seen) = (self.replicate + 1, 0);
    }
}

crate::base::simd::kernel! {
    fn widen(values: &[u8], out: &mut [u64]) {
        out.iter_mut().zip(values).for_each(|(slot, &y)| *slot = y.into());
    }
}

//! What a pass hands to its tests.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use crate::empirical::Runner;

/// Values generated at a time: half a second-level cache, and long enough to make the scheduler's lock rare.
pub const CHUNK: u64 = 1 << 15;
const MOST_SPARE: usize = 32;

/// The chunks of a pass.
#[derive(Default)]
pub struct Buffers {
    /// The size, in words, of those that are not yet tested.
    backlog: AtomicUsize,
    /// Buffers that are done with, which need no clearing to be filled again.
    spare: Mutex<Vec<Vec<u64>>>,
}

impl Buffers {
    pub fn backlog(&self) -> usize {
        self.backlog.load(Relaxed)
    }

    pub fn take(&self, length: usize) -> Vec<u64> {
        let mut words = self.spare.lock().ok().and_then(|mut spare| spare.pop()).unwrap_or_default();
        words.resize(length, 0);
        words
    }

    pub fn give_back(&self, words: Vec<u64>) {
        if words.len() == CHUNK as usize
            && let Ok(mut spare) = self.spare.lock()
            && spare.len() < MOST_SPARE
        {
            spare.push(words);
        }
    }
}

enum Data {
    /// Values, or packed bits.
    Words(Vec<u64>),
    Bytes(Vec<u8>),
}

/// Shared by the tests that read it.
pub struct Chunk {
    data: Data,
    buffers: Arc<Buffers>,
}

impl Chunk {
    pub fn of_words(words: Vec<u64>, buffers: &Arc<Buffers>) -> Self {
        Self::new(Data::Words(words), buffers)
    }

    /// For values below 256 that go to another core: sending words there can cost as much as generating them.
    pub fn of_bytes(values: Vec<u64>, buffers: &Arc<Buffers>) -> Self {
        let bytes = narrowed(&values);
        buffers.give_back(values);
        Self::new(Data::Bytes(bytes), buffers)
    }

    fn new(data: Data, buffers: &Arc<Buffers>) -> Self {
        let chunk = Self { data, buffers: buffers.clone() };
        buffers.backlog.fetch_add(chunk.size(), Relaxed);
        chunk
    }

    /// In words.
    pub fn size(&self) -> usize {
        match &self.data {
            Data::Words(words) => words.len(),
            Data::Bytes(bytes) => bytes.len().div_ceil(8),
        }
    }

    pub fn feed(&self, runner: &mut Runner, span: Range<usize>) {
        match &self.data {
            Data::Words(words) => runner.feed(words, span.start, span.end),
            Data::Bytes(bytes) => runner.feed_bytes(&bytes[span]),
        }
    }
}

impl Drop for Chunk {
    fn drop(&mut self) {
        self.buffers.backlog.fetch_sub(self.size(), Relaxed);
        if let Data::Words(words) = &mut self.data {
            self.buffers.give_back(std::mem::take(words));
        }
    }
}

crate::base::simd::kernel! {
    fn narrowed(values: &[u64]) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(values.len());
        bytes.extend(values.iter().map(|&y| y as u8));
        bytes
    }
}

//! Streams as one source, and streams in memory.

use std::sync::Arc;

use crate::base::error::Result;
use crate::sources::{Range, Source, Stream};

/// Values of all the streams that are read at a time.
const ROUND: usize = 1 << 18;

struct Interleaved {
    streams: Vec<Box<dyn Stream>>,
    /// What each stream has yet to give.
    left: u64,
    woven: Vec<u64>,
    used: usize,
}

impl Interleaved {
    fn weave(&mut self) -> Result<()> {
        let count = self.streams.len();
        let mut own = vec![0; self.left.min((ROUND / count).max(1) as u64) as usize];
        self.woven.resize(own.len() * count, 0);
        let mut rows = own.len();
        for (index, stream) in self.streams.iter_mut().enumerate() {
            rows = rows.min(stream.fill(&mut own)?);
            self.woven.iter_mut().skip(index).step_by(count).zip(&own).for_each(|(slot, &value)| *slot = value);
        }
        self.woven.truncate(rows * count);
        (self.left, self.used) = (self.left - rows as u64, 0);
        Ok(())
    }
}

impl Stream for Interleaved {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let mut filled = 0;
        while filled < out.len() {
            if self.used == self.woven.len() {
                self.weave()?;
            }
            let length = (self.woven.len() - self.used).min(out.len() - filled);
            if length == 0 {
                break;
            }
            out[filled..][..length].copy_from_slice(&self.woven[self.used..][..length]);
            (filled, self.used) = (filled + length, self.used + length);
        }
        Ok(filled)
    }
}

/// The first value of each part, then the second of each, and so on up to the `n`-th.
pub fn interleaved(parts: &[Source], n: u64) -> Source {
    let (range, length, parts) = (parts[0].range, Some(n * parts.len() as u64), parts.to_vec());
    let mut source = Source::new(range, String::new(), move |_| {
        let streams = parts.iter().map(|part| part.open(n)).collect::<Result<_>>()?;
        Ok(Box::new(Interleaved { streams, left: n, woven: Vec::new(), used: 0 }))
    });
    source.length = length;
    source
}

/// Integers, in four bytes each where their range allows.
#[derive(Clone)]
pub struct Kept {
    m: u128,
    halves: Vec<u32>,
}

impl Kept {
    pub fn bytes_a_value(m: u128) -> u64 {
        if m > 1 << 32 { 8 } else { 4 }
    }

    fn halves_a_value(&self) -> usize {
        Self::bytes_a_value(self.m) as usize / 4
    }

    pub fn new(m: u128, room: u64) -> Self {
        Self { m, halves: Vec::with_capacity((room * Self::bytes_a_value(m) / 4) as usize) }
    }

    pub fn push(&mut self, value: u64) {
        self.halves.extend_from_slice(&[value as u32, (value >> 32) as u32][..self.halves_a_value()]);
    }

    pub fn into_source(self) -> Source {
        let (range, length, kept) =
            (Range::Integers(self.m), self.halves.len() / self.halves_a_value(), Arc::new(self));
        let mut source =
            Source::new(range, String::new(), move |_| Ok(Box::new(Reading { kept: kept.clone(), position: 0 })));
        source.length = Some(length as u64);
        source
    }
}

struct Reading {
    kept: Arc<Kept>,
    position: usize,
}

impl Stream for Reading {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let width = self.kept.halves_a_value();
        let values = self.kept.halves[self.position * width..].chunks_exact(width);
        let filled = values.len().min(out.len());
        let joined = |halves: &[u32]| halves.iter().rfold(0, |value, &half| value << 32 | u64::from(half));
        out.iter_mut().zip(values).for_each(|(slot, halves)| *slot = joined(halves));
        self.position += filled;
        Ok(filled)
    }
}

//! Lets threads take turns at a source that cannot jump: each records a stretch, and tests it while the next records.
//!
//! Values then stay with the core that made them. Handing them to another can cost as much as generating them.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use super::pass::CHUNK;
use crate::error::Result;
use crate::sources::{self, Source, Stream};

/// Values in the fewest bytes that hold their range.
enum Packed {
    Bytes(Vec<u8>),
    Shorts(Vec<u16>),
    Words(Vec<u32>),
    Longs(Vec<u64>),
}

/// The bytes that a recorded value takes.
pub fn width(source: &Source) -> u64 {
    match source.range {
        sources::Range::Integers(m) => u64::from((m - 1).ilog2() / 8 + 1).next_power_of_two(),
        sources::Range::Floats(_) => 8,
    }
}

crate::simd::kernel! {
    /// Takes the buffer itself where nothing can be saved.
    fn pack(values: &mut Vec<u64>, width: u64) -> Packed {
        #[inline(always)]
        fn narrowed<T>(values: &[u64], cast: impl Fn(u64) -> T) -> Vec<T> {
            let mut out = Vec::with_capacity(values.len());
            out.extend(values.iter().map(|&y| cast(y)));
            out
        }
        match width {
            1 => Packed::Bytes(narrowed(values, |y| y as u8)),
            2 => Packed::Shorts(narrowed(values, |y| y as u16)),
            4 => Packed::Words(narrowed(values, |y| y as u32)),
            _ => Packed::Longs(std::mem::take(values)),
        }
    }
}

crate::simd::kernel! {
    fn unpack(packed: &Packed, from: usize, out: &mut [u64]) {
        #[inline(always)]
        fn widen<T: Copy + Into<u64>>(values: &[T], out: &mut [u64]) {
            out.iter_mut().zip(values).for_each(|(slot, &y)| *slot = y.into());
        }
        match packed {
            Packed::Bytes(values) => widen(&values[from..], out),
            Packed::Shorts(values) => widen(&values[from..], out),
            Packed::Words(values) => widen(&values[from..], out),
            Packed::Longs(values) => widen(&values[from..], out),
        }
    }
}

/// Consecutive pieces of a source, each with its place there, to be played from `position`.
#[derive(Clone, Default)]
pub struct Recording {
    pieces: VecDeque<(Range<u64>, Arc<Packed>)>,
    position: u64,
}

impl Recording {
    fn wind_to(&mut self, position: u64) {
        self.position = position;
        while self.pieces.front().is_some_and(|(span, _)| span.end <= position) {
            self.pieces.pop_front();
        }
    }
}

impl Stream for Recording {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let mut filled = 0;
        while let Some((span, packed)) = self.pieces.front().filter(|_| filled < out.len()) {
            let count = ((span.end - self.position) as usize).min(out.len() - filled);
            unpack(packed, (self.position - span.start) as usize, &mut out[filled..][..count]);
            self.wind_to(self.position + count as u64);
            filled += count;
        }
        Ok(filled)
    }
}

pub struct Tape<'a> {
    source: &'a Source,
    expected: u64,
    stream: Option<Box<dyn Stream>>,
    /// The last stretch, whose end the next may overlap.
    last: Recording,
    /// The index of the stream's next value.
    head: u64,
    has_ended: bool,
}

impl<'a> Tape<'a> {
    /// `expected` is how many values will probably be read.
    pub fn new(source: &'a Source, expected: u64) -> Self {
        Self { source, expected, stream: None, last: Recording::default(), head: 0, has_ended: false }
    }

    /// Where the source has ended, if it has.
    pub fn end(&self) -> Option<u64> {
        self.has_ended.then_some(self.head)
    }

    /// No stretch may start before the last one did.
    pub fn record(&mut self, span: Range<u64>) -> Result<Recording> {
        let mut stream = self.stream.take().map_or_else(|| self.source.open(self.expected), Ok)?;
        if span.start > self.head {
            stream.skip(span.start - self.head)?;
            self.head = span.start;
        }
        self.last.wind_to(span.start);
        let mut values = Vec::new();
        while self.head < span.end && !self.has_ended {
            values.resize(CHUNK.min(span.end - self.head) as usize, 0);
            let filled = stream.fill(&mut values)?;
            self.has_ended = filled < values.len();
            values.truncate(filled);
            self.head += filled as u64;
            self.last
                .pieces
                .push_back((self.head - filled as u64..self.head, Arc::new(pack(&mut values, width(self.source)))));
        }
        self.stream = Some(stream);
        Ok(self.last.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sources::testing::source;

    #[test]
    fn stretches_may_overlap_or_leave_gaps_at_every_width() {
        for text in ["ideal:m=256", "ideal:m=257", "ideal:m=2^16+1", "ideal:m=2^32", "ideal:m=2^32+1", "excel"] {
            let source = source(text);
            let (all, mut tape) = (source.first(200_000).unwrap(), Tape::new(&source, 0));
            for span in [5..40_000, 100..300, 32_000..110_000, 150_000..200_000] {
                let mut found = vec![0; span.len()];
                tape.record(span.start as u64..span.end as u64).unwrap().fill(&mut found).unwrap();
                assert_eq!(found, all[span], "{text}");
            }
        }
    }
}

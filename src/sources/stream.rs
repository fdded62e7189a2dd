//! How values flow: in blocks, with one dynamic call a block.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::{Range, Source};
use crate::base::error::{Error, Result};

/// Values a stream moves at a time where it needs a buffer of its own; small enough for the first-level cache.
pub const BLOCK: usize = 2048;

/// An open source. A float travels as its bit pattern.
pub trait Stream: Send {
    /// Fills `out` and returns its length, or less once a finite source has ended.
    fn fill(&mut self, out: &mut [u64]) -> Result<usize>;

    /// Passes over `count` values, or as many as are left.
    fn skip(&mut self, count: u64) -> Result<()> {
        discard(self, count)
    }
}

pub fn discard(stream: &mut (impl Stream + ?Sized), mut count: u64) -> Result<()> {
    let mut block = [0; BLOCK];
    while count > 0 && stream.fill(&mut block[..count.min(BLOCK as u64) as usize])? > 0 {
        count = count.saturating_sub(BLOCK as u64);
    }
    Ok(())
}

/// An endless recurrence. Only `step` is needed; the rest are faster ways to the same values.
pub trait Generator: Clone + Send + Sync + 'static {
    /// Whether [`Generator::jump`] is implemented.
    const JUMPS: bool = false;

    fn step(&mut self) -> u64;

    fn fill(&mut self, out: &mut [u64]) {
        for slot in out {
            *slot = self.step();
        }
    }

    fn jump(&mut self, _count: u64) {}

    /// `step`, for a generator whose own `fill` holds the recurrence.
    fn step_by_filling(&mut self) -> u64 {
        let mut one = [0];
        self.fill(&mut one);
        one[0]
    }
}

pub struct Running<G>(pub G);

impl<G: Generator> Stream for Running<G> {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        self.0.fill(out);
        Ok(out.len())
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        if !G::JUMPS {
            return discard(self, count);
        }
        self.0.jump(count);
        Ok(())
    }
}

/// A generator that renews its whole state at once and gives `SIZE` values from it.
pub trait Batch: Clone + Send + Sync + 'static {
    const SIZE: usize;
    /// Whether [`Batch::jump`] is implemented.
    const JUMPS: bool = false;

    fn renew(&mut self, out: &mut [u64]);

    /// Passes over whole batches.
    fn jump(&mut self, _batches: u64) {}
}

/// Serves any number of values from a [`Batch`].
#[derive(Clone)]
pub struct Batched<B> {
    batch: B,
    spare: Vec<u64>,
    used: usize,
}

impl<B: Batch> Batched<B> {
    pub fn new(batch: B) -> Self {
        Self { batch, spare: vec![0; B::SIZE], used: B::SIZE }
    }
}

impl<B: Batch> Generator for Batched<B> {
    const JUMPS: bool = B::JUMPS;

    fn step(&mut self) -> u64 {
        if self.used == B::SIZE {
            self.batch.renew(&mut self.spare);
            self.used = 0;
        }
        self.used += 1;
        self.spare[self.used - 1]
    }

    fn fill(&mut self, out: &mut [u64]) {
        let (head, rest) = out.split_at_mut(out.len().min(B::SIZE - self.used));
        head.copy_from_slice(&self.spare[self.used..][..head.len()]);
        self.used += head.len();
        let mut whole = rest.chunks_exact_mut(B::SIZE);
        whole.by_ref().for_each(|out| self.batch.renew(out));
        if let tail @ [_, ..] = whole.into_remainder() {
            self.batch.renew(&mut self.spare);
            self.used = tail.len();
            tail.copy_from_slice(&self.spare[..self.used]);
        }
    }

    fn jump(&mut self, mut count: u64) {
        if let Some(beyond) = count.checked_sub((B::SIZE - self.used) as u64) {
            self.batch.jump(beyond / B::SIZE as u64);
            (self.used, count) = (B::SIZE, beyond % B::SIZE as u64);
        }
        (0..count).for_each(|_| _ = self.step());
    }
}

/// Values in memory.
pub struct Held {
    values: Arc<Vec<u64>>,
    position: usize,
}

impl Held {
    pub fn new(values: Arc<Vec<u64>>) -> Self {
        Self { values, position: 0 }
    }
}

impl Stream for Held {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let filled = out.len().min(self.values.len() - self.position);
        out[..filled].copy_from_slice(&self.values[self.position..][..filled]);
        self.position += filled;
        Ok(filled)
    }
}

/// Fails once a flag is set. All long work reads a stream, so this stops all of it.
pub struct Cancellable {
    pub inner: Box<dyn Stream>,
    pub is_cancelled: Arc<AtomicBool>,
    pub jumps: bool,
}

impl Stream for Cancellable {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        if self.is_cancelled.load(Ordering::Relaxed) {
            Err(Error::new("the work was cancelled"))
        } else {
            self.inner.fill(out)
        }
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        if self.jumps { self.inner.skip(count) } else { discard(self, count) }
    }
}

/// Values that are known beforehand, and then another stream.
pub struct Prefixed {
    pub prefix: std::vec::IntoIter<u64>,
    pub rest: Box<dyn Stream>,
}

impl Stream for Prefixed {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let (head, tail) = out.split_at_mut(self.prefix.len().min(out.len()));
        head.iter_mut().zip(&mut self.prefix).for_each(|(slot, value)| *slot = value);
        Ok(head.len() + self.rest.fill(tail)?)
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        let skipped = self.prefix.by_ref().take(count as usize).count();
        self.rest.skip(count - skipped as u64)
    }
}

/// Another stream, value for value.
pub struct Converted<F> {
    inner: Box<dyn Stream>,
    convert: F,
}

impl<F> Converted<F> {
    pub fn new(inner: Box<dyn Stream>, convert: F) -> Self {
        Self { inner, convert }
    }
}

impl<F: Fn(u64) -> u64 + Send> Stream for Converted<F> {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let filled = self.inner.fill(out)?;
        out[..filled].iter_mut().for_each(|value| *value = (self.convert)(*value));
        Ok(filled)
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        self.inner.skip(count)
    }
}

/// The first values of another stream, and no more.
pub struct Limited {
    pub inner: Box<dyn Stream>,
    pub left: u64,
}

impl Stream for Limited {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let wanted = self.left.min(out.len() as u64) as usize;
        let filled = self.inner.fill(&mut out[..wanted])?;
        self.left -= filled as u64;
        Ok(filled)
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        let count = count.min(self.left);
        self.left -= count;
        self.inner.skip(count)
    }
}

/// A source read one number at a time, for studies whose demand is not known beforehand.
pub struct Uniforms {
    stream: Box<dyn Stream>,
    range: Range,
    block: Vec<u64>,
    next: usize,
    /// How many values have been handed out.
    pub drawn: u64,
}

impl Uniforms {
    /// Starts at the value with the index `start`.
    pub fn new(source: &Source, start: u64) -> Result<Self> {
        let mut stream = source.open(start)?;
        stream.skip(start)?;
        Ok(Self { stream, range: source.range, block: Vec::new(), next: 0, drawn: 0 })
    }

    /// The next value as a float in [0, 1).
    #[inline]
    pub fn draw(&mut self) -> Result<f64> {
        if self.next == self.block.len() {
            self.refill()?;
        }
        self.next += 1;
        self.drawn += 1;
        Ok(f64::from_bits(self.block[self.next - 1]))
    }

    #[cold]
    fn refill(&mut self) -> Result<()> {
        self.block.resize(BLOCK, 0);
        let filled = self.stream.fill(&mut self.block)?;
        self.block.truncate(filled);
        self.range.to_floats(&mut self.block);
        self.next = 0;
        if filled == 0 {
            let error = Error::new(format!("the input ended after {} values", self.drawn));
            return Err(error.hint("input is never replayed: give more of it, or lower n"));
        }
        Ok(())
    }
}

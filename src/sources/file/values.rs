//! What every way of reading a file gives.

use crate::base::error::{Error, Result};
use crate::sources::Stream;
use crate::sources::stream::Held;

/// What stands in a workbook's text for a cell that lacks its number.
pub const EMPTY_CELL: &str = "(an empty cell)";
pub const UNCOMPUTED_CELL: &str = "(a formula that was never computed)";

pub trait Values: Stream {
    /// Once it has ended: what was left at the end that makes no whole value, in words.
    fn leftover(&self) -> Option<String>;

    /// Where each line is a sequence: the values in one.
    fn line_length(&self) -> Option<u64> {
        None
    }
}

impl Values for Held {
    fn leftover(&self) -> Option<String> {
        None
    }
}

/// A reader that comes upon values in batches of its own size.
pub trait Batch: Send {
    /// Appends the next values, if any come next, and says whether there may be more.
    fn read(&mut self, out: &mut Vec<u64>) -> Result<bool>;

    fn leftover(&self) -> Option<String> {
        None
    }

    fn line_length(&self) -> Option<u64> {
        None
    }
}

pub struct Batches<B> {
    reader: B,
    waiting: Vec<u64>,
    has_more: bool,
}

impl<B> Batches<B> {
    pub fn new(reader: B) -> Self {
        Self { reader, waiting: Vec::new(), has_more: true }
    }
}

impl<B: Batch> Stream for Batches<B> {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        while self.has_more && self.waiting.len() < out.len() {
            self.has_more = self.reader.read(&mut self.waiting)?;
        }
        let filled = out.len().min(self.waiting.len());
        out[..filled].copy_from_slice(&self.waiting[..filled]);
        self.waiting.drain(..filled);
        Ok(filled)
    }
}

impl<B: Batch> Values for Batches<B> {
    fn leftover(&self) -> Option<String> {
        self.reader.leftover()
    }

    fn line_length(&self) -> Option<u64> {
        self.reader.line_length()
    }
}

pub fn cut_short(promised: u64, found: u64) -> Error {
    Error::new(format!("its header promises {promised} values, and it holds {found}"))
        .hint("check that it was written in full")
}

pub fn no_values() -> Error {
    Error::new("it holds no values").hint("check that it was written in full")
}

/// Puts the file's name before its errors.
pub struct Named {
    pub inner: Box<dyn Values>,
    pub name: String,
}

impl Stream for Named {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        self.inner.fill(out).map_err(|error| error.within(&self.name))
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        self.inner.skip(count).map_err(|error| error.within(&self.name))
    }
}

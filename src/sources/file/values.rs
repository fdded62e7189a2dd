//! What every way of reading a file gives.

use crate::base::error::{Error, Result};
use crate::sources::Stream;

pub trait Values: Stream {
    /// Once it has ended: what was left at the end that makes no whole value, in words.
    fn leftover(&self) -> Option<String>;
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

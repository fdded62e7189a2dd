//! The start of a source that cannot be read again, kept as the tests read it in case they fail it.

use std::sync::{Arc, Mutex, PoisonError};

use super::sample::Sample;
use crate::base::error::Result;
use crate::sources::{Source, Stream};

const MOST_BYTES: u64 = 32 << 20;

#[derive(Clone)]
pub struct Seen(Arc<Mutex<Sample>>);

struct Watched {
    inner: Box<dyn Stream>,
    seen: Seen,
    position: usize,
}

impl Stream for Watched {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let filled = self.inner.fill(out)?;
        let mut sample = self.seen.0.lock().unwrap_or_else(PoisonError::into_inner);
        // A program's own generator may be started several times, and gives the same values each time.
        let wanted = sample.len()..(self.position + filled).min(Sample::capacity(sample.range, MOST_BYTES) as usize);
        if let Some(from) = wanted.start.checked_sub(self.position).filter(|_| !wanted.is_empty()) {
            sample.extend(&mut out[from..][..wanted.len()].to_vec());
        }
        self.position += filled;
        Ok(filled)
    }
}

impl Seen {
    /// Makes a source keep what is read of it, if it has to.
    pub fn watching(source: &mut Source) -> Option<Self> {
        let seen =
            (source.is_pipe() || source.is_foreign).then(|| Self(Arc::new(Mutex::new(Sample::for_source(source)))))?;
        let kept = seen.clone();
        source.wrap(move |inner| Box::new(Watched { inner, seen: kept.clone(), position: 0 }));
        Some(seen)
    }

    pub fn take(&self) -> Sample {
        let mut sample = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let empty = Sample::new(sample.range);
        std::mem::replace(&mut sample, empty)
    }
}

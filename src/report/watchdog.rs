//! Bounds on what an author's templates and Typst may take. Neither engine can be interrupted, so they run on a thread of their
//! own, which is abandoned if it passes a bound. It has written nothing by then.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use cpu_time::ProcessTime;

use crate::base::error::{Error, Result};
use crate::markup::bytes;

/// CPU seconds, to which each page that the report may have adds one.
const SECONDS: u64 = 30;
const MEMORY: usize = 2 << 30;
/// Typst recurses deeply, and a thread's usual stack is small.
const STACK: usize = 64 << 20;
const PAUSE: Duration = Duration::from_millis(20);

static HAS_RUNAWAY: AtomicBool = AtomicBool::new(false);

/// Whether an abandoned thread may still be computing and growing, so that the process should end.
pub fn has_runaway() -> bool {
    HAS_RUNAWAY.load(Ordering::Relaxed)
}

/// The CPU seconds and the bytes of the process; 0 where the system does not say.
fn usage() -> (u64, usize) {
    let seconds = ProcessTime::try_now().map_or(0, |time| time.as_duration().as_secs());
    (seconds, memory_stats::memory_stats().map_or(0, |memory| memory.physical_mem))
}

pub fn guarded<T: Send + 'static>(max_pages: usize, work: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    let (most_seconds, (first_seconds, first_memory)) = (SECONDS + max_pages as u64, usage());
    let (sender, receiver) = channel();
    let thread = std::thread::Builder::new().stack_size(STACK).spawn(move || _ = sender.send(work()));
    thread.map_err(|cause| Error::new(format!("cannot start a thread: {cause}")))?;
    let excess = loop {
        match receiver.recv_timeout(PAUSE) {
            Ok(result) => return result,
            Err(RecvTimeoutError::Disconnected) => return Err(Error::new("setting the report has failed")),
            Err(RecvTimeoutError::Timeout) => {}
        }
        let (seconds, memory) = usage();
        if seconds.saturating_sub(first_seconds) > most_seconds {
            break format!("{most_seconds} s of CPU time");
        } else if memory.saturating_sub(first_memory) > MEMORY {
            break format!("{} of memory", bytes(MEMORY as u64));
        }
    };
    HAS_RUNAWAY.store(true, Ordering::Relaxed);
    Err(Error::new(format!("setting the report takes more than {excess}")).hint(
        "look in your sections, passages and templates for a loop without end; a larger max_pages allows more time, and the results are cached",
    ))
}

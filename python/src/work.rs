//! Work on a thread of its own, while the caller's watches for Ctrl-C and tells of the progress.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, PoisonError, RwLock};
use std::time::Duration;

use pyo3::prelude::*;
use rnglab::Lab;

use crate::Error;

const PAUSE: Duration = Duration::from_millis(50);

/// What the work's threads share with the caller's.
#[derive(Default)]
pub struct Shared {
    is_stopped: Arc<AtomicBool>,
    /// Held for reading while a thread uses anything of Python's, so that the call cannot return under it.
    in_use: RwLock<()>,
    /// The first that the user's code has raised.
    exception: Mutex<Option<PyErr>>,
    /// The bits of the share that is done.
    done: AtomicU64,
}

impl Shared {
    /// `None` once the work is stopped.
    pub fn borrowing<T>(&self, task: impl FnOnce() -> T) -> Option<T> {
        let _in_use = self.in_use.read().unwrap_or_else(PoisonError::into_inner);
        (!self.is_stopped.load(Relaxed)).then(task)
    }

    /// Calls the user's code. An exception stops the work, and is kept for the caller.
    pub fn calling<T>(&self, call: impl FnOnce(Python) -> PyResult<T>) -> Option<T> {
        let failed = |exception: PyErr| {
            self.exception.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert(exception);
            self.is_stopped.store(true, Relaxed);
        };
        self.borrowing(|| Python::attach(call).map_err(failed).ok())?
    }
}

pub struct Work {
    shared: Arc<Shared>,
    progress: Option<Py<PyAny>>,
}

pub fn raised(error: rnglab::Error) -> PyErr {
    Error::new_err(error.to_string().replace('\u{a0}', " "))
}

impl Work {
    pub fn new(progress: Option<Py<PyAny>>) -> Self {
        Self { shared: Arc::default(), progress }
    }

    pub fn shared(&self) -> Arc<Shared> {
        self.shared.clone()
    }

    pub fn lab(&self) -> Lab {
        let shared = self.shared();
        Lab::new()
            .cancel_on(shared.is_stopped.clone())
            .progress(move |share| shared.done.store(share.to_bits(), Relaxed))
    }

    /// After Ctrl-C the thread is left to end when it next reads a source; it touches nothing of Python's by then.
    pub fn run<T: Send + 'static>(
        &self,
        py: Python,
        task: impl FnOnce() -> rnglab::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let (sender, receiver) = channel();
        std::thread::Builder::new().stack_size(rnglab::cli::STACK).spawn(move || _ = sender.send(task()))?;
        let (receiver, shared) = (Mutex::new(receiver), &*self.shared);
        let tell = |progress: &Py<PyAny>| progress.call1(py, (f64::from_bits(shared.done.load(Relaxed)),)).map(drop);
        let ending = loop {
            match py.detach(|| receiver.lock().unwrap_or_else(PoisonError::into_inner).recv_timeout(PAUSE)) {
                Ok(result) => break result.map_err(raised),
                Err(RecvTimeoutError::Disconnected) => {
                    break Err(Error::new_err("rnglab has failed within; its message is above"));
                }
                Err(RecvTimeoutError::Timeout) => {}
            }
            if let Err(exception) = py.check_signals().and_then(|()| self.progress.iter().try_for_each(tell)) {
                break Err(exception);
            }
        };
        shared.is_stopped.store(true, Relaxed);
        py.detach(|| drop(shared.in_use.write()));
        shared.exception.lock().unwrap_or_else(PoisonError::into_inner).take().map_or(ending, Err)
    }
}

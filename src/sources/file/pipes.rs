//! The inputs that have been opened. A pipe exists once, however often it is named.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use super::origin::{Lender, LookAhead, Origin, Reader};
use super::unpack::{self, Contents};
use crate::base::error::{Error, Result};

/// Bytes that a program brings along under the name of a file.
#[derive(Clone)]
pub enum Brought {
    File(Arc<Origin>),
    /// With its size.
    Lent(Lender, u64),
    Pipe(Arc<Mutex<Option<Reader>>>),
}

impl Brought {
    pub fn file(bytes: Vec<u8>) -> Self {
        Self::File(Origin::of_bytes(bytes).into())
    }

    pub fn pipe(reader: Reader) -> Self {
        Self::Pipe(Mutex::new(Some(reader)).into())
    }
}

#[derive(Default)]
pub struct Pipes {
    pub brought: HashMap<PathBuf, Brought>,
    pub look_ahead: LookAhead,
    /// The values of texts that are held in memory.
    pub(super) held: Cell<usize>,
    stored: RefCell<HashMap<PathBuf, Arc<Origin>>>,
    unpacked: RefCell<HashMap<(PathBuf, bool), Contents>>,
}

fn remembered<K: Eq + std::hash::Hash, V: Clone>(
    memory: &RefCell<HashMap<K, V>>,
    key: K,
    make: impl FnOnce() -> Result<V>,
) -> Result<V> {
    let known = memory.borrow().get(&key).cloned();
    known.map_or_else(|| make().inspect(|made| _ = memory.borrow_mut().insert(key, made.clone())), Ok)
}

impl Pipes {
    pub(super) fn stored(&self, path: &Path) -> Result<Arc<Origin>> {
        match self.brought.get(path) {
            Some(Brought::File(origin)) => Ok(origin.clone()),
            Some(Brought::Lent(lender, size)) => self.opened(path, || Origin::lent(lender.clone(), *size)),
            Some(Brought::Pipe(pipe)) => self.opened(path, || {
                let reader = pipe.lock().ok().and_then(|mut pipe| pipe.take());
                Origin::piped(reader.ok_or_else(|| Error::new("it can be read only once"))?, self.look_ahead)
            }),
            None => self.opened(path, || Origin::at(path, self.look_ahead)),
        }
    }

    pub(super) fn opened(&self, name: &Path, open: impl FnOnce() -> Result<Origin>) -> Result<Arc<Origin>> {
        remembered(&self.stored, name.into(), || open().map(Arc::new))
    }

    pub(super) fn contents(&self, path: &Path, as_stored: bool) -> Result<Contents> {
        remembered(&self.unpacked, (path.into(), as_stored), || unpack::contents(self.stored(path)?, as_stored))
    }
}

//! The inputs that have been opened. A pipe exists once, however often it is named.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::origin::{LookAhead, Origin};
use super::unpack::{self, Contents};
use crate::base::error::Result;

#[derive(Default)]
pub struct Pipes {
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
        self.opened(path, || Origin::at(path, self.look_ahead))
    }

    pub(super) fn opened(&self, name: &Path, open: impl FnOnce() -> Result<Origin>) -> Result<Arc<Origin>> {
        remembered(&self.stored, name.into(), || open().map(Arc::new))
    }

    pub(super) fn contents(&self, path: &Path, as_stored: bool) -> Result<Contents> {
        remembered(&self.unpacked, (path.into(), as_stored), || unpack::contents(self.stored(path)?, as_stored))
    }
}

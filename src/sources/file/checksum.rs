//! The SHA-256 of an input, computed when it is first asked for, since that takes as long as many a test.

use std::panic::UnwindSafe;
use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Serialize};

use crate::base::error::Result;

type Hash = Result<Option<String>>;

/// `None` for a pipe that is not read to its end.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(from = "Option<String>", into = "Option<String>")]
pub struct Checksum(Arc<LazyLock<Hash, Box<dyn FnOnce() -> Hash + Send + UnwindSafe>>>);

impl Checksum {
    pub fn new(compute: impl FnOnce() -> Hash + Send + UnwindSafe + 'static) -> Self {
        Self(Arc::new(LazyLock::new(Box::new(compute))))
    }

    pub fn compute(&self) -> Hash {
        LazyLock::force(&self.0).clone()
    }

    /// For results, which exist only once the engine has computed it without an error.
    pub fn known(&self) -> Option<String> {
        self.compute().ok()?
    }
}

impl From<Option<String>> for Checksum {
    fn from(hash: Option<String>) -> Self {
        Self::new(|| Ok(hash))
    }
}

impl From<Checksum> for Option<String> {
    fn from(checksum: Checksum) -> Self {
        checksum.known()
    }
}

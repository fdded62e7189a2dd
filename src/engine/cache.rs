//! Finished and half-finished work on disk, one file for each test on each source.
//!
//! A file's name is the hash of all that its content depends on, its first line the hash of the rest, and it is
//! replaced in one step. So a stale, damaged or half-written entry is never read, and two runs can share a folder.

use std::fs;
use std::path::PathBuf;

use serde::de::DeserializeOwned;

use crate::base::digest::sha256;
use crate::base::error::Result;
use crate::base::files::Staging;
use crate::base::json::{self, Data};

/// The fingerprint of the code that computes results; see `build.rs`.
pub const CODE: &str = env!("RNGLAB_CODE");

#[derive(Clone)]
pub struct Cache {
    pub folder: PathBuf,
}

pub fn key(code: &str, description: &str) -> String {
    sha256(format!("{code} {description}"))[..32].into()
}

/// JSON under a line with its hash.
pub fn sealed(value: &dyn Data) -> String {
    let json = json::text(value).unwrap_or_default();
    format!("{}\n{json}", sha256(&json))
}

pub fn unsealed<T: DeserializeOwned>(text: &str) -> Option<T> {
    let (hash, json) = text.split_once('\n')?;
    (sha256(json) == hash).then(|| serde_json::from_slice(json.as_bytes()).ok())?
}

impl Cache {
    pub fn is_empty(&self) -> bool {
        fs::read_dir(&self.folder).into_iter().flatten().next().is_none()
    }

    pub fn load<T: DeserializeOwned>(&self, key: &str) -> Option<T> {
        unsealed(&fs::read_to_string(self.folder.join(key)).ok()?)
    }

    pub fn store(&self, key: &str, value: &dyn Data) -> Result<()> {
        let mut staging = Staging::unswept(&self.folder)?;
        staging.write_bytes(key, sealed(value))?;
        staging.commit()
    }
}

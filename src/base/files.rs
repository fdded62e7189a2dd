//! Writing output so that a failure leaves what was there whole, and only rnglab's own files are ever removed.

use std::collections::BTreeMap;
use std::fs::{self, File, TryLockError};
use std::io::{self, BufWriter, Write};
use std::path::{Component, Path, PathBuf};
use std::time::Duration;

use tempfile::TempDir;

use crate::base::digest::sha256;
use crate::base::error::{Error, Result};

/// The real path of a file, if it lies below `folder` with all links followed.
pub fn below(folder: &Path, name: &str) -> Result<PathBuf> {
    let real = |path: &Path| path.canonicalize().map_err(|cause| Error::io("read", path, cause));
    let (root, path) = (real(&Path::new(".").join(folder))?, real(&folder.join(name))?);
    if !path.starts_with(root) {
        return Err(Error::new(format!("{name} lies outside the spec's folder")).hint("move it below that folder"));
    }
    Ok(path)
}

const STAGE: &str = ".staging";
/// The random letters that follow in a staging folder's name.
const STAGE_SUFFIX: usize = 6;
/// Where there are no locks, a staging folder this old is taken for abandoned.
const ABANDONED_AFTER: Duration = Duration::from_secs(7 * 86_400);
const LEDGER: &str = ".rnglab-files.json";

/// The files whose names differ from run to run: for each set of them, each path with the hash of what was written.
type Ledger = BTreeMap<String, BTreeMap<String, String>>;

/// Files that are written beside their folder's contents and replace those only once all are complete.
pub struct Staging {
    folder: PathBuf,
    stage: TempDir,
    /// Tells other runs that this one is alive. The system lifts it however the run ends.
    _lock: Option<File>,
    names: Vec<String>,
    sets: Ledger,
}

/// Waits for a folder's lock, where the file system has locks.
fn locked(folder: &Path) -> Option<File> {
    File::open(folder).ok().filter(|handle| handle.lock().is_ok())
}

/// Removes the staging folders that killed runs have left.
pub fn sweep(folder: &Path) {
    let _turn = locked(folder);
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if is_stage(&entry) && is_abandoned(&entry.path()) {
            _ = fs::remove_dir_all(entry.path());
        }
    }
}

/// By its name, and by holding nothing but numbered files.
fn is_stage(entry: &fs::DirEntry) -> bool {
    let name = entry.file_name();
    let suffix = name.to_str().and_then(|name| name.strip_prefix(STAGE)).unwrap_or_default();
    let is_staged = |file: fs::DirEntry| {
        file.file_type().is_ok_and(|kind| kind.is_file())
            && file.file_name().as_encoded_bytes().iter().all(u8::is_ascii_digit)
    };
    suffix.len() == STAGE_SUFFIX
        && suffix.chars().all(|c| c.is_ascii_alphanumeric())
        && entry.file_type().is_ok_and(|kind| kind.is_dir())
        && fs::read_dir(entry.path()).is_ok_and(|mut files| files.all(|file| file.is_ok_and(is_staged)))
}

fn is_abandoned(stage: &Path) -> bool {
    let age = || stage.metadata().ok()?.modified().ok()?.elapsed().ok();
    match File::open(stage).map(|handle| handle.try_lock()) {
        Ok(Ok(())) => true,
        Ok(Err(TryLockError::WouldBlock)) => false,
        _ => age().is_some_and(|age| age > ABANDONED_AFTER),
    }
}

/// Windows does not replace a file that a viewer has open, and that must show before any other is replaced.
#[cfg(windows)]
fn check_unused(path: &Path) -> io::Result<()> {
    use std::os::windows::fs::OpenOptionsExt;
    /// The right to delete a file, which replacing it takes.
    const DELETE: u32 = 0x1_0000;
    match File::options().access_mode(DELETE).open(path) {
        Err(cause) if cause.kind() != io::ErrorKind::NotFound => {
            Err(io::Error::other(format!("{cause}; close the program that has it open")))
        }
        _ => Ok(()),
    }
}

#[cfg(not(windows))]
fn check_unused(_: &Path) -> io::Result<()> {
    Ok(())
}

/// Whether a path is relative and has no `..`.
pub fn is_below(path: &str) -> bool {
    Path::new(path).components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
}

impl Staging {
    pub fn new(folder: &Path) -> Result<Self> {
        sweep(folder);
        Self::unswept(folder)
    }

    /// For a folder that is written to many times in a run, and swept once.
    pub fn unswept(folder: &Path) -> Result<Self> {
        let create = || {
            fs::create_dir_all(folder)?;
            // No sweep may come between making the stage and locking it.
            let _turn = locked(folder);
            let stage = tempfile::Builder::new().prefix(STAGE).rand_bytes(STAGE_SUFFIX).tempdir_in(folder)?;
            io::Result::Ok((locked(stage.path()), stage))
        };
        let (_lock, stage) =
            create().map_err(|cause| Error::io("write to", folder, cause).hint("choose another folder with --out"))?;
        Ok(Self { folder: folder.into(), stage, _lock, names: Vec::new(), sets: Ledger::new() })
    }

    /// `name` is a path within the folder.
    pub fn write(&mut self, name: &str, fill: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> Result<()> {
        let write = || {
            let mut out =
                BufWriter::with_capacity(1 << 16, File::create(self.stage.path().join(self.names.len().to_string()))?);
            fill(&mut out)?;
            out.flush()
        };
        write()
            .map_err(|cause| Error::io("write", &self.folder.join(name), cause).hint("earlier output is unchanged"))?;
        self.names.push(name.into());
        Ok(())
    }

    pub fn write_bytes(&mut self, name: &str, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.write(name, |out| out.write_all(bytes.as_ref()))
    }

    /// Files that replace those which an earlier run wrote as this set, whatever their names were.
    pub fn write_set(&mut self, set: &str, files: impl IntoIterator<Item = (String, impl AsRef<[u8]>)>) -> Result<()> {
        let mut hashes = BTreeMap::new();
        for (name, bytes) in files {
            self.write_bytes(&name, &bytes)?;
            hashes.insert(name, sha256(bytes));
        }
        self.sets.insert(set.into(), hashes);
        Ok(())
    }

    /// Puts the files in place.
    pub fn commit(mut self) -> Result<()> {
        // Two builds at once take turns, so that the folder holds one build's files.
        let _turn = locked(&self.folder);
        let stale = self.update_ledger()?;
        let targets: Vec<PathBuf> = self.names.iter().map(|name| self.folder.join(name)).collect();
        for target in &targets {
            let prepared = if target.is_dir() {
                Err(io::ErrorKind::IsADirectory.into())
            } else {
                target.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| check_unused(target))
            };
            prepared.map_err(|cause| Error::io("write", target, cause).hint("earlier output is unchanged"))?;
        }
        for (i, target) in targets.iter().enumerate() {
            fs::rename(self.stage.path().join(i.to_string()), target)
                .map_err(|cause| Error::io("replace", target, cause))?;
        }
        stale.iter().for_each(|path| _ = fs::remove_file(path));
        Ok(())
    }

    /// Stages the new ledger, and returns the files that it drops. One that was edited since is the user's now.
    fn update_ledger(&mut self) -> Result<Vec<PathBuf>> {
        if self.sets.is_empty() {
            return Ok(Vec::new());
        }
        let stored = fs::read(self.folder.join(LEDGER)).ok().and_then(|json| serde_json::from_slice(&json).ok());
        let (had_ledger, mut ledger): (_, Ledger) = (stored.is_some(), stored.unwrap_or_default());
        let former = std::mem::take(&mut self.sets).into_iter().filter_map(|(set, files)| ledger.insert(set, files));
        let stale = former
            .flatten()
            .filter(|(name, _)| is_below(name) && !self.names.contains(name))
            .map(|(name, hash)| (self.folder.join(name), hash))
            .filter(|(path, hash)| path.is_file() && fs::read(path).is_ok_and(|bytes| sha256(bytes) == *hash))
            .map(|(path, _)| path)
            .collect();
        if had_ledger || ledger.values().any(|files| !files.is_empty()) {
            self.write(LEDGER, |out| super::json::write(out, &ledger))?;
        }
        Ok(stale)
    }
}

/// A name that is safe in any file system: letters, digits, - and _.
pub fn slug(text: &str) -> String {
    text.chars().take(64).map(|c| if c.is_alphanumeric() || c == '-' { c } else { '_' }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sweep_spares_living_runs_and_other_folders() {
        let folder = tempfile::tempdir().unwrap();
        let mut living = Staging::new(folder.path()).unwrap();
        living.write_bytes("a", "new").unwrap();
        for path in [".stagingAbc123/0", ".stagingNotes1/mine.txt", ".staging/0"].map(|name| folder.path().join(name)) {
            fs::create_dir(path.parent().unwrap()).and_then(|()| fs::write(path, "")).unwrap();
        }
        sweep(folder.path());
        living.commit().unwrap();
        let mut left: Vec<_> = fs::read_dir(folder.path()).unwrap().map(|entry| entry.unwrap().file_name()).collect();
        left.sort();
        assert_eq!(left, [".staging", ".stagingNotes1", "a"]);
    }
}

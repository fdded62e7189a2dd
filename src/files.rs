//! Writing output so that a failure leaves what was there whole.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::error::{Error, Result};

/// Files that are written beside their folder's contents and replace those only once all are complete.
pub struct Staging {
    folder: PathBuf,
    stage: TempDir,
    names: Vec<String>,
}

impl Staging {
    pub fn new(folder: &Path) -> Result<Self> {
        let create =
            || fs::create_dir_all(folder).and_then(|()| tempfile::Builder::new().prefix(".staging").tempdir_in(folder));
        let stage =
            create().map_err(|cause| Error::io("write to", folder, cause).hint("choose another folder with --out"))?;
        Ok(Self { folder: folder.into(), stage, names: Vec::new() })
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

    /// Puts the files in place, and removes those of `former` that were not written again.
    pub fn commit(self, former: &[String]) -> Result<()> {
        let targets: Vec<PathBuf> = self.names.iter().map(|name| self.folder.join(name)).collect();
        for target in &targets {
            let prepared = if target.is_dir() {
                Err(io::ErrorKind::IsADirectory.into())
            } else {
                target.parent().map_or(Ok(()), fs::create_dir_all)
            };
            prepared.map_err(|cause| Error::io("write", target, cause).hint("earlier output is unchanged"))?;
        }
        // Two builds at once take turns, where the file system has locks, so that the folder holds one build's files.
        let _turn = File::open(&self.folder).inspect(|folder| _ = folder.lock());
        for (i, target) in targets.iter().enumerate() {
            fs::rename(self.stage.path().join(i.to_string()), target)
                .map_err(|cause| Error::io("replace", target, cause))?;
        }
        for name in former.iter().filter(|name| !self.names.contains(name)) {
            _ = fs::remove_file(self.folder.join(name));
        }
        Ok(())
    }
}

/// The paths, from `folder`, of the files in its `subfolder` whose names pass a test.
pub fn names_in(folder: &Path, subfolder: &str, is_wanted: impl Fn(&str) -> bool) -> Vec<String> {
    let entries = fs::read_dir(folder.join(subfolder)).into_iter().flatten().flatten();
    let names = entries.filter_map(|entry| entry.file_name().into_string().ok()).filter(|name| is_wanted(name));
    names.map(|name| format!("{subfolder}{name}")).collect()
}

/// A name that is safe in any file system: letters, digits, - and _.
pub fn slug(text: &str) -> String {
    text.chars().take(64).map(|c| if c.is_alphanumeric() || c == '-' { c } else { '_' }).collect()
}

//! The start of a program's output, kept in the cache while the program's files are unchanged. It is all that planning, plots and
//! the search for a period read, so with the tests' results cached too the program need not run again.

use std::fs;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

use super::origin::{Reader, unreadable};
use crate::base::error::{Error, Result};

pub struct Recording {
    path: PathBuf,
}

/// The recorded bytes; a program is started only for what follows them.
struct Replay<F> {
    recorded: Cursor<Vec<u8>>,
    start: F,
    rest: Option<Reader>,
    /// Made if the program turns out not to repeat itself.
    veto: PathBuf,
}

impl<F: FnMut() -> Result<Reader>> Replay<F> {
    fn restart(&mut self) -> Result<Reader> {
        let (mut program, mut again) = ((self.start)()?, Vec::new());
        program.by_ref().take(self.recorded.get_ref().len() as u64).read_to_end(&mut again).map_err(unreadable)?;
        if again != *self.recorded.get_ref() {
            fs::write(&self.veto, "").map_err(|cause| Error::io("write", &self.veto, cause))?;
            let error =
                Error::new("the program writes other values than in the last run, though its files are unchanged");
            return Err(
                error.hint("give it a fixed seed; or just run again, and nothing of it is taken from the cache")
            );
        }
        Ok(program)
    }
}

impl<F: FnMut() -> Result<Reader>> Read for Replay<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.recorded.position() < self.recorded.get_ref().len() as u64 {
            return self.recorded.read(buffer);
        }
        let mut rest = self.rest.take().map_or_else(|| self.restart(), Ok).map_err(io::Error::other)?;
        let read = rest.read(buffer);
        self.rest = Some(rest);
        read
    }
}

impl Recording {
    /// `None` for a program that has been seen not to repeat itself.
    pub fn of(cache: &Path, identity: &str) -> Option<Self> {
        let path = cache.join("programs").join(identity);
        (!path.with_extension("veto").exists()).then_some(Self { path })
    }

    /// The program's output, of which the first `length` bytes come from the cache, or go into it.
    pub fn output(&self, length: usize, mut start: impl FnMut() -> Result<Reader> + Send + 'static) -> Result<Reader> {
        let (whole, veto) = (self.path.with_extension("whole"), self.path.with_extension("veto"));
        if let Ok(all) = fs::read(&whole) {
            return Ok(Box::new(Cursor::new(all)));
        }
        let mut replay = Replay {
            recorded: Cursor::new(fs::read(&self.path).unwrap_or_default()),
            start: &mut start,
            rest: None,
            veto,
        };
        let (mut head, was_enough) = (Vec::new(), replay.recorded.get_ref().len() >= length);
        if !was_enough {
            replay.by_ref().take(length as u64).read_to_end(&mut head).map_err(unreadable)?;
            let path = if head.len() < length { &whole } else { &self.path };
            store(path, &head).map_err(|cause| Error::io("write", path, cause))?;
        }
        let Replay { recorded, rest, veto, .. } = replay;
        Ok(Box::new(Replay { recorded: if was_enough { recorded } else { Cursor::new(head) }, start, rest, veto }))
    }
}

/// All of it or nothing.
fn store(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    let file = tempfile::NamedTempFile::new_in(folder)?;
    fs::write(&file, bytes)?;
    file.persist(path).map(drop).map_err(|fault| fault.error)
}

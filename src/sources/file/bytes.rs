//! Where the bytes come from: a file, a pipe, and gzip of either.

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

use flate2::read::MultiGzDecoder;
use sha2::{Digest, Sha256};

use super::Reader;
use crate::error::{Error, Result};

/// Formats are detected from this many bytes.
const SAMPLE: usize = 1 << 16;
/// Random data in its most wasteful text form inflates about fortyfold.
const MAX_INFLATION: u64 = 100;
/// Up to here any ratio is let through, so that a short dump of a stuck generator gets its verdict.
const FREE_INFLATION: u64 = 32 << 20;

/// The pipes that have been opened, each of which exists once however often it is named.
#[derive(Default)]
pub struct Pipes {
    /// Bytes to read ahead. A pipe that ends within them is as good as a file: its size is known.
    pub look_ahead: usize,
    opened: RefCell<Vec<(PathBuf, Arc<Origin>)>>,
}

pub struct Origin {
    pub name: String,
    pub was_piped: bool,
    /// The first bytes as stored.
    head: Arc<[u8]>,
    rest: Rest,
}

enum Rest {
    /// The head is all there is.
    Nothing,
    File(PathBuf, u64),
    Pipe(Mutex<Option<Reader>>),
}

pub struct Sample {
    pub bytes: Vec<u8>,
    /// Whether the input ends with these bytes.
    pub is_whole: bool,
}

impl Pipes {
    pub(super) fn origin(&self, path: &str, folder: &Path) -> Result<Arc<Origin>> {
        let (full, name) = if path == "-" { (path.into(), "standard input") } else { (folder.join(path), path) };
        if let Some((_, origin)) = self.opened.borrow().iter().find(|(opened, _)| *opened == full) {
            return Ok(origin.clone());
        }
        let failed = |cause: io::Error| Error::io("read", &full, cause);
        let (mut reader, size): (Reader, _) = if path == "-" {
            (Box::new(io::stdin()), None)
        } else {
            let file = File::open(&full).map_err(failed)?;
            let metadata = file.metadata().map_err(failed)?;
            (Box::new(file), metadata.is_file().then_some(metadata.len()))
        };
        let (mut head, wanted) = (Vec::new(), if size.is_some() { SAMPLE } else { SAMPLE.max(self.look_ahead) });
        reader.by_ref().take(wanted as u64).read_to_end(&mut head).map_err(failed)?;
        let rest = match size {
            _ if head.len() < wanted => Rest::Nothing,
            Some(size) => Rest::File(full.clone(), size),
            None => Rest::Pipe(Mutex::new(Some(reader))),
        };
        let origin = Arc::new(Origin { name: name.into(), was_piped: size.is_none(), head: head.into(), rest });
        self.opened.borrow_mut().push((full, origin.clone()));
        Ok(origin)
    }
}

impl Origin {
    pub fn is_pipe(&self) -> bool {
        matches!(self.rest, Rest::Pipe(_))
    }

    pub fn is_gzip(&self) -> bool {
        matches!(self.head[..], [0x1f, 0x8b, 8, ..0x20, ..])
    }

    /// The size, where it can be had without reading.
    pub fn plain_size(&self) -> Option<u64> {
        match self.rest {
            _ if self.is_gzip() => None,
            Rest::Nothing => Some(self.head.len() as u64),
            Rest::File(_, size) => Some(size),
            Rest::Pipe(_) => None,
        }
    }

    /// The bytes as stored, from `offset` on. Only where there is a [`Origin::plain_size`] can that be more than 0.
    pub fn stored(&self, offset: u64) -> Result<Reader> {
        let mut head = Cursor::new(self.head.clone());
        head.set_position(offset);
        Ok(match &self.rest {
            Rest::Nothing => Box::new(head),
            Rest::File(path, _) => {
                let file = File::open(path).and_then(|mut file| file.seek(SeekFrom::Start(offset)).map(|_| file));
                Box::new(file.map_err(|cause| Error::io("read", path, cause))?)
            }
            Rest::Pipe(pipe) => {
                let error =
                    || Error::new(format!("{} can be read only once", self.name)).hint("save it to a file first");
                Box::new(head.chain(pipe.lock().ok().and_then(|mut pipe| pipe.take()).ok_or_else(error)?))
            }
        })
    }

    pub fn open(&self) -> Result<Reader> {
        Ok(if self.is_gzip() { Box::new(Inflater::new(self.stored(0)?)) } else { self.stored(0)? })
    }

    pub fn sample(&self) -> Result<Sample> {
        let mut bytes = Vec::new();
        if self.is_gzip() {
            // The head may end in mid-stream. A real fault shows again when the data is read.
            _ = MultiGzDecoder::new(&self.head[..]).take(SAMPLE as u64).read_to_end(&mut bytes);
        } else {
            bytes.extend(self.head.iter().take(SAMPLE));
        }
        if bytes.is_empty() {
            let fault = if self.is_gzip() { "is empty, or its gzip data is damaged" } else { "is empty" };
            return Err(Error::new(format!("{} {fault}", self.name)).hint("check that it was written in full"));
        }
        Ok(Sample { is_whole: bytes.len() < SAMPLE && matches!(self.rest, Rest::Nothing), bytes })
    }

    pub fn sha256(&self) -> Result<Option<String>> {
        if self.is_pipe() {
            return Ok(None);
        }
        let (mut reader, mut hash, mut block) = (self.stored(0)?, Sha256::new(), vec![0; SAMPLE]);
        loop {
            match reader.read(&mut block).map_err(|cause| Error::io("read", Path::new(&self.name), cause))? {
                0 => return Ok(Some(crate::digest::hex(&hash.finalize()))),
                length => hash.update(&block[..length]),
            }
        }
    }
}

struct Counted {
    inner: Reader,
    count: Arc<AtomicU64>,
}

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.inner.read(buffer).inspect(|&length| _ = self.count.fetch_add(length as u64, Ordering::Relaxed))
    }
}

/// Gzip that stops where the data inflates more than random data can.
struct Inflater {
    decoder: MultiGzDecoder<Counted>,
    taken: Arc<AtomicU64>,
    given: u64,
}

impl Inflater {
    fn new(inner: Reader) -> Self {
        let taken = Arc::new(AtomicU64::new(0));
        Self { decoder: MultiGzDecoder::new(Counted { inner, count: taken.clone() }), taken, given: 0 }
    }
}

impl Read for Inflater {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let damaged = |cause: io::Error| io::Error::other(format!("the gzip data is damaged or cut short ({cause})"));
        let length = self.decoder.read(buffer).map_err(damaged)?;
        self.given += length as u64;
        if self.given > FREE_INFLATION.max(MAX_INFLATION * self.taken.load(Ordering::Relaxed)) {
            let message =
                format!("it inflates more than {MAX_INFLATION}-fold, as no random data does; unpack it to test it");
            return Err(io::Error::other(message));
        }
        Ok(length)
    }
}

//! Where the bytes come from: a file, a pipe, or what unpacking another origin gives.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::panic::{AssertUnwindSafe, RefUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use sha2::{Digest, Sha256};

use super::program::Messages;
use super::relay::Relay;
use crate::base::error::{Error, Result};

/// Formats are detected from this many bytes.
const SAMPLE: usize = 1 << 16;

pub type Reader = Box<dyn Read + Send>;
type Opener = Box<dyn Fn() -> Result<Reader> + Send + Sync + RefUnwindSafe>;
/// Gives the bytes from an offset on.
pub type Lender = Arc<dyn Fn(u64) -> Reader + Send + Sync>;

pub struct Origin {
    /// Of the program that writes it.
    pub messages: Option<Messages>,
    head: Head,
    rest: Rest,
    /// The size of the file that it all comes from; for a pipe, as much as has arrived.
    stored: Arc<AtomicU64>,
}

/// The bytes that have been read ahead.
#[derive(Clone)]
struct Head(Arc<Vec<u8>>);

impl AsRef<[u8]> for Head {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

/// How much of a pipe is read before it is judged.
#[derive(Clone, Copy, Default)]
pub struct LookAhead {
    /// A pipe that ends within so many bytes is as good as a file: its size is known.
    pub bytes: usize,
    /// Where the user has said how much is wanted: so many bytes will do if more are slow to come.
    pub enough: Option<usize>,
}

enum Rest {
    /// The head is all there is.
    Nothing,
    File(PathBuf, u64),
    /// So many bytes, which stay with their owner.
    Lent(AssertUnwindSafe<Lender>, u64),
    Pipe(Mutex<Option<Reader>>),
    /// It is unpacked from the start for each reading.
    Derived(Opener),
}

#[derive(Clone, Copy)]
pub struct Sample<'a> {
    pub bytes: &'a [u8],
    /// Whether the input ends with these bytes.
    pub is_whole: bool,
}

/// A failure of reading, which may be one of our own errors on its way through a reader.
pub fn unreadable(cause: io::Error) -> Error {
    cause.downcast().unwrap_or_else(|cause| Error::new(format!("cannot read on: {cause}")))
}

fn head(reader: &mut Reader, wanted: usize) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    reader.take(wanted as u64).read_to_end(&mut head).map(|_| head)
}

impl Origin {
    /// `-` is standard input.
    pub fn at(path: &Path, look_ahead: LookAhead) -> Result<Self> {
        let failed = |cause: io::Error| Error::io("read", path, cause);
        if path == Path::new("-") {
            return Self::piped(Box::new(io::stdin()), look_ahead);
        }
        let file = File::open(path).map_err(failed)?;
        let (metadata, mut reader): (_, Reader) = (file.metadata().map_err(failed)?, Box::new(file));
        if !metadata.is_file() {
            return Self::piped(reader, look_ahead).map_err(|error| error.within(path.display()));
        }
        Self::sized(&mut reader, metadata.len(), Rest::File(path.into(), metadata.len())).map_err(failed)
    }

    pub fn lent(lender: Lender, size: u64) -> Result<Self> {
        Self::sized(&mut lender(0), size, Rest::Lent(AssertUnwindSafe(lender), size)).map_err(unreadable)
    }

    /// `rest` is needed only if there is more than the head.
    fn sized(reader: &mut Reader, size: u64, rest: Rest) -> io::Result<Self> {
        let whole = Self::of_bytes(head(reader, SAMPLE)?);
        whole.stored.fetch_max(size, Relaxed);
        Ok(if whole.head.0.len() < SAMPLE { whole } else { Self { rest, ..whole } })
    }

    pub fn of_bytes(bytes: impl Into<Vec<u8>>) -> Self {
        let head = Head(Arc::new(bytes.into()));
        Self { messages: None, stored: Arc::new(AtomicU64::new(head.0.len() as u64)), head, rest: Rest::Nothing }
    }

    pub fn piped(mut reader: Reader, look_ahead: LookAhead) -> Result<Self> {
        let wanted = SAMPLE.max(look_ahead.bytes);
        let (has_ended, head) = match look_ahead.enough {
            None => head(&mut reader, wanted).map(|head| (head.len() < wanted, head)),
            Some(enough) => {
                let mut relay = Relay::new(reader);
                let head = relay.head(enough, wanted);
                reader = Box::new(relay);
                head
            }
        }
        .map_err(unreadable)?;
        let whole = Self::of_bytes(head);
        let rest = Rest::Pipe(Mutex::new(Some(Box::new(Counted { inner: reader, count: whole.stored.clone() }))));
        Ok(if has_ended { whole } else { Self { rest, ..whole } })
    }

    /// What has been read ahead, as if nothing followed.
    pub fn start(&self) -> Self {
        Self { head: self.head.clone(), stored: self.stored.clone(), ..Self::of_bytes([]) }
    }

    /// The bytes that `open` makes of these. Of a pipe, as many are read ahead as were of these.
    pub fn derived(&self, open: Opener) -> Result<Self> {
        let mut reader = open()?;
        let wanted = if self.is_pipe() { self.head.0.len().max(SAMPLE) } else { SAMPLE };
        let head = head(&mut reader, wanted).map_err(unreadable)?;
        let rest = match head.len() < wanted {
            true => Rest::Nothing,
            false if self.is_pipe() => Rest::Pipe(Mutex::new(Some(reader))),
            false => Rest::Derived(open),
        };
        Ok(Self { rest, stored: self.stored.clone(), ..Self::of_bytes(head) })
    }

    pub fn is_pipe(&self) -> bool {
        matches!(self.rest, Rest::Pipe(_))
    }

    pub fn stored_size(&self) -> u64 {
        self.stored.load(Relaxed)
    }

    /// The size, where it can be had without reading.
    pub fn plain_size(&self) -> Option<u64> {
        match self.rest {
            Rest::Nothing => Some(self.head.0.len() as u64),
            Rest::File(_, size) | Rest::Lent(_, size) => Some(size),
            Rest::Pipe(_) | Rest::Derived(_) => None,
        }
    }

    pub fn open(&self) -> Result<Reader> {
        self.open_at(0)
    }

    /// Only where there is a [`Origin::plain_size`] can the offset be more than 0.
    pub fn open_at(&self, offset: u64) -> Result<Reader> {
        let mut head = Cursor::new(self.head.clone());
        head.set_position(offset);
        Ok(match &self.rest {
            Rest::Nothing => Box::new(head),
            Rest::File(path, _) => {
                let file = File::open(path).and_then(|mut file| file.seek(SeekFrom::Start(offset)).map(|_| file));
                Box::new(file.map_err(|cause| Error::io("read", path, cause))?)
            }
            Rest::Lent(lender, _) => (lender.0)(offset),
            Rest::Pipe(pipe) => {
                let error = || Error::new("it can be read only once").hint("save it to a file first");
                Box::new(head.chain(pipe.lock().ok().and_then(|mut pipe| pipe.take()).ok_or_else(error)?))
            }
            Rest::Derived(open) => open()?,
        })
    }

    /// For a format that is read from its end. What is not a file is copied into a temporary one.
    #[cfg(feature = "containers")]
    pub fn seekable(&self) -> io::Result<File> {
        if let Rest::File(path, _) = &self.rest {
            return File::open(path);
        }
        let mut copy = tempfile::tempfile()?;
        io::copy(&mut self.open().map_err(io::Error::other)?, &mut copy)?;
        copy.rewind().map(|()| copy)
    }

    pub fn sample(&self) -> Sample<'_> {
        let head = self.head.as_ref();
        Sample {
            bytes: &head[..head.len().min(SAMPLE)],
            is_whole: head.len() <= SAMPLE && matches!(self.rest, Rest::Nothing),
        }
    }

    /// Unpacks it to the end, where its checksums are.
    pub fn check_integrity(&self) -> Result<()> {
        match &self.rest {
            Rest::Derived(open) => io::copy(&mut open()?, &mut io::sink()).map(drop).map_err(unreadable),
            _ => Ok(()),
        }
    }

    pub fn sha256(&self) -> Result<Option<String>> {
        if self.is_pipe() {
            return Ok(None);
        }
        let mut reader = self.open()?;
        let mut hash = Sha256::new();
        let mut block = vec![0; SAMPLE];
        loop {
            match reader.read(&mut block).map_err(unreadable)? {
                0 => return Ok(Some(crate::base::digest::hex(&hash.finalize()))),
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
        self.inner.read(buffer).inspect(|&length| _ = self.count.fetch_add(length as u64, Relaxed))
    }
}

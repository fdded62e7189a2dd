//! An unpacker writes what it finds, on a thread of its own, and the tests read that. Here the two meet, under one
//! limit on how far anything may inflate.

use std::io::{self, Cursor, Read, Write};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};

use crate::base::error::{Error, Result};
use crate::sources::file::origin::{Origin, Reader};

/// What a picture's samples can be, and are.
#[derive(Clone)]
pub struct Pixels {
    /// The largest possible sample. Those above 255 take two bytes, the high one first.
    pub brightest: u16,
    /// The samples that occur, if they are so few that the picture seems to be drawn in them.
    pub levels: Option<Vec<u16>>,
    /// Whether each sample is a whole pixel's place among the picture's few colours.
    pub is_recoloured: bool,
}

/// Random data in its most wasteful text form inflates about fortyfold.
const MAX_INFLATION: u64 = 100;
/// Up to here any ratio is let through, so that a short dump of a stuck generator gets its verdict.
const FREE_INFLATION: u64 = 32 << 20;
const PIECE: usize = 1 << 16;

/// The most bytes that a file of this size may come to, through all its layers.
pub fn inflation_limit(stored_size: u64) -> u64 {
    FREE_INFLATION.max(stored_size.saturating_mul(MAX_INFLATION))
}

pub fn too_inflated() -> Error {
    Error::new(format!("it inflates more than {MAX_INFLATION}-fold, as no random data does"))
        .hint("unpack it to test it")
}

pub type Unpacker = fn(&Origin, &mut Sink) -> io::Result<()>;

/// What an unpacker has to say before its first byte.
#[derive(Clone, Default)]
pub struct News {
    pub note: Option<String>,
    pub pixels: Option<Pixels>,
}

pub struct Sink {
    pub container: &'static str,
    origin: Arc<Origin>,
    news: Arc<Mutex<News>>,
    /// An empty piece marks the end.
    pieces: SyncSender<Result<Vec<u8>>>,
    piece: Vec<u8>,
    written: u64,
}

impl Sink {
    pub fn announce(&self, note: String, pixels: Option<Pixels>) {
        _ = self.news.lock().map(|mut news| *news = News { note: Some(note), pixels });
    }

    pub fn limit(&self) -> u64 {
        inflation_limit(self.origin.stored_size())
    }

    /// Refuses a size beyond the limit. What is decoded in memory asks before it allocates.
    pub fn admit(&self, size: u64) -> io::Result<()> {
        if size <= self.limit() { Ok(()) } else { Err(io::Error::other(too_inflated())) }
    }
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let bytes = &bytes[..bytes.len().min(PIECE)];
        self.written += bytes.len() as u64;
        self.admit(self.written)?;
        self.piece.extend_from_slice(bytes);
        if self.piece.len() >= PIECE {
            self.flush()?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        if self.piece.is_empty() {
            return Ok(());
        }
        self.pieces.send(Ok(std::mem::take(&mut self.piece))).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }
}

fn damaged(container: &str, cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the {container} data is damaged or cut short ({cause})")).hint("copy or write the file again")
}

/// The thread ends with the data, or once the reader is dropped.
pub fn reader(
    origin: Arc<Origin>,
    container: &'static str,
    unpack: Unpacker,
    news: Arc<Mutex<News>>,
) -> Result<Reader> {
    let (sender, pieces) = sync_channel(4);
    let work = move || {
        let mut sink = Sink { container, origin: origin.clone(), news, pieces: sender, piece: Vec::new(), written: 0 };
        let ending = unpack(&origin, &mut sink).and_then(|()| sink.flush());
        let ending = ending.map_err(|cause| cause.downcast().unwrap_or_else(|cause| damaged(container, cause)));
        _ = sink.pieces.send(ending.map(|()| Vec::new()));
    };
    std::thread::Builder::new().spawn(work).map_err(|cause| Error::new(format!("cannot start a thread: {cause}")))?;
    Ok(Box::new(Unpacked { container, pieces: Some(pieces), piece: Cursor::default() }))
}

struct Unpacked {
    container: &'static str,
    /// Absent after the end.
    pieces: Option<Receiver<Result<Vec<u8>>>>,
    piece: Cursor<Vec<u8>>,
}

impl Read for Unpacked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Some(pieces) =
            self.pieces.as_ref().filter(|_| self.piece.position() == self.piece.get_ref().len() as u64)
        {
            let piece = pieces.recv().unwrap_or_else(|_| Err(damaged(self.container, "its decoder gave up")));
            self.piece = Cursor::new(piece.map_err(io::Error::other)?);
            self.pieces.take_if(|_| self.piece.get_ref().is_empty());
        }
        self.piece.read(buffer)
    }
}

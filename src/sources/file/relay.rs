//! A reader on a thread of its own, so that waiting for it can be given up.

use std::io::{self, Cursor, Read};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::time::{Duration, Instant};

/// How long after its first bytes a pipe that has given enough is waited for.
const GRACE: Duration = Duration::from_secs(1);

pub struct Relay {
    pieces: Receiver<io::Result<Vec<u8>>>,
    piece: Cursor<Vec<u8>>,
}

/// Passes the bytes on, until they end or nobody listens.
fn forward(mut reader: impl Read, sender: &SyncSender<io::Result<Vec<u8>>>) {
    let mut block = vec![0; 1 << 16];
    loop {
        let piece = match reader.read(&mut block) {
            Ok(0) => return,
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
            read => read.map(|length| block[..length].to_vec()),
        };
        if sender.send(piece).is_err() {
            return;
        }
    }
}

impl Relay {
    pub fn new(reader: impl Read + Send + 'static) -> Self {
        let (sender, pieces) = sync_channel(16);
        std::thread::spawn(move || forward(reader, &sender));
        Self { pieces, piece: Cursor::default() }
    }

    /// As [`Read::read`], but `None` if nothing comes in time.
    pub fn read_within(&mut self, patience: Duration, buffer: &mut [u8]) -> io::Result<Option<usize>> {
        if self.piece.position() == self.piece.get_ref().len() as u64 {
            match self.pieces.recv_timeout(patience) {
                Ok(piece) => self.piece = Cursor::new(piece?),
                Err(RecvTimeoutError::Timeout) => return Ok(None),
                Err(RecvTimeoutError::Disconnected) => {}
            }
        }
        self.piece.read(buffer).map(Some)
    }

    /// Whether it has ended, and the first `wanted` bytes; or at least `enough`, if they are slow.
    pub fn head(&mut self, enough: usize, wanted: usize) -> io::Result<(bool, Vec<u8>)> {
        let (mut head, mut length, mut begun) = (vec![0; wanted], 0, None::<Instant>);
        let mut has_ended = false;
        while length < wanted && !has_ended {
            let left = begun.filter(|_| length >= enough).map(|begun| GRACE.saturating_sub(begun.elapsed()));
            let Some(more) = self.read_within(left.unwrap_or(Duration::MAX), &mut head[length..])? else { break };
            begun.get_or_insert_with(Instant::now);
            length += more;
            has_ended = more == 0;
        }
        head.truncate(length);
        Ok((has_ended, head))
    }
}

impl Read for Relay {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(self.read_within(Duration::MAX, buffer)?.unwrap_or(0))
    }
}

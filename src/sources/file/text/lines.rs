//! The bytes of a text with its lines counted. Every kind of line end is `\n`, and a line may be of any length.

use std::io::{BufRead, BufReader, Cursor};

use crate::base::error::{Error, Result};
use crate::sources::file::origin::{Reader, unreadable};

pub struct Lines {
    reader: BufReader<Reader>,
    /// Of the next byte, from 1.
    pub line: u64,
    offset: u64,
}

impl Lines {
    pub fn new(reader: Reader) -> Self {
        Self { reader: BufReader::with_capacity(1 << 16, reader), line: 1, offset: 0 }
    }

    pub fn of(bytes: &[u8]) -> Self {
        Self::new(Box::new(Cursor::new(bytes.to_vec())))
    }

    /// The bytes that have been taken.
    pub fn offset(&self) -> u64 {
        self.offset
    }

    #[inline]
    pub fn peek(&mut self) -> Result<Option<u8>> {
        match self.reader.buffer().first() {
            Some(&byte) => Ok(Some(byte)),
            None => Ok(self.reader.fill_buf().map_err(unreadable)?.first().copied()),
        }
    }

    #[inline]
    fn advance(&mut self, count: usize) {
        self.reader.consume(count);
        self.offset += count as u64;
    }

    /// Takes the next byte if it is this one, which is no line end.
    pub fn takes(&mut self, byte: u8) -> Result<bool> {
        let is_next = self.peek()? == Some(byte);
        self.advance(usize::from(is_next));
        Ok(is_next)
    }

    #[inline]
    pub fn next(&mut self) -> Result<Option<u8>> {
        let Some(byte) = self.peek()? else { return Ok(None) };
        self.advance(1);
        match byte {
            0 => self.padding(),
            b'\r' | b'\n' => {
                _ = byte == b'\r' && self.takes(b'\n')?;
                self.line += 1;
                Ok(Some(b'\n'))
            }
            _ => Ok(Some(byte)),
        }
    }

    /// A C string's terminator, or the zeros that fill a block, may end the file.
    #[cold]
    fn padding(&mut self) -> Result<Option<u8>> {
        while matches!(self.peek()?, Some(0 | b'\r' | b'\n' | 0x1a)) {
            self.advance(1);
        }
        let error = || Error::new("it has a NUL character").hint("remove those, as with tr -d '\\0'");
        self.peek()?.map_or(Ok(None), |_| Err(error()))
    }

    /// Appends up to `most` bytes that have arrived and are not `special`, which line ends and NUL must be.
    #[inline]
    pub fn take_plain(&mut self, special: &[bool; 256], most: usize, out: &mut Vec<u8>) {
        let ahead = self.reader.buffer();
        let length = ahead.iter().take(most).take_while(|&&byte| !special[usize::from(byte)]).count();
        out.extend_from_slice(&ahead[..length]);
        self.advance(length);
    }

    /// From the start of a line, takes those that have arrived for as long as each is just a number that `convert` accepts.
    pub fn take_floats(&mut self, convert: impl Fn(f64) -> Option<u64>, out: &mut Vec<u64>) {
        let (mut rest, before) = (self.reader.buffer(), out.len());
        while let Ok((x, length)) = fast_float2::parse_partial(rest)
            && let [b'\n', later @ ..] | [b'\r', b'\n', later @ ..] = &rest[length..]
            && let Some(value) = convert(x)
        {
            out.push(value);
            rest = later;
        }
        self.line += (out.len() - before) as u64;
        self.advance(self.reader.buffer().len() - rest.len());
    }

    /// Up to the end of the line, which is left.
    pub fn skip_rest(&mut self) -> Result<()> {
        while !matches!(self.peek()?, None | Some(b'\r' | b'\n')) {
            self.advance(1);
        }
        Ok(())
    }

    pub fn skip_lines(&mut self, count: u64) -> Result<()> {
        for _ in 0..count {
            self.skip_rest()?;
            if self.next()?.is_none() {
                break;
            }
        }
        Ok(())
    }

    /// The next line, cut off after `most` bytes; `None` at the end.
    pub fn read_line(&mut self, most: usize) -> Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            match self.next()? {
                None => return Ok(Some(line).filter(|line| !line.is_empty())),
                Some(b'\n') => return Ok(Some(line)),
                Some(byte) => line.extend((line.len() < most).then_some(byte)),
            }
        }
    }
}

/// Names the line of an error.
pub fn at_line(line: u64) -> impl Fn(Error) -> Error {
    move |error| error.within(format!("line {line}"))
}

//! Binary words: integers of 8 to 64 bits and IEEE floats, in either byte order.

use std::io::{self, Read};
use std::sync::Arc;

use super::bytes::Origin;
use super::scale::Scale;
use super::{Reader, unreadable};
use crate::error::{Error, Result};
use crate::params::Params;
use crate::sources::Stream;
use crate::sources::stream::discard;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Unsigned,
    Signed,
    Float,
}

#[derive(Clone, Debug)]
pub struct Words {
    pub number: Number,
    pub bytes: usize,
    pub is_big_endian: bool,
    pub is_lsb_first: bool,
    pub scale: Scale,
    /// The length of a NumPy header, and the number of values that it promises.
    pub header: Option<(usize, u64)>,
}

impl Words {
    /// Words that fill their type, unless the keys declare a range. Floats get their scale from `sample`.
    pub fn new(number: Number, bytes: usize, is_big_endian: bool, sample: &[u8], params: &Params) -> Result<Self> {
        let is_lsb_first = params.choice("bit_order", &[("msb", false), ("lsb", true)])?;
        let scale = Scale::unsigned(8 * bytes as u32);
        let mut words = Self { number, bytes, is_big_endian, is_lsb_first, scale, header: None };
        match (number, Scale::declared(params)?) {
            (Number::Float, Some(_)) => return Err(Error::new("floats take no range").hint("remove it")),
            (Number::Float, None) => {
                let floats: Vec<f64> = words.raw(sample).into_iter().map(|word| words.float(word)).collect();
                words.scale = Scale::of_floats(&floats, None, if bytes == 4 { 24 } else { 32 });
            }
            (_, Some(declared)) => words.scale = declared,
            (_, None) => {}
        }
        if matches!(words.scale, Scale::Integers { min: ..0, .. }) {
            words.number = Number::Signed;
        }
        Ok(words)
    }

    fn fills_its_type(&self) -> bool {
        self.number == Number::Unsigned && self.scale == Scale::unsigned(8 * self.bytes as u32)
    }

    pub fn is_plain_bytes(&self) -> bool {
        self.bytes == 1 && self.fills_its_type() && self.header.is_none()
    }

    /// Where every word is valid, the size says how many there are.
    pub fn count_without_reading(&self, size: u64) -> Option<u64> {
        (self.fills_its_type() && self.header.is_none()).then(|| size / self.bytes as u64)
    }

    pub fn describe(&self) -> String {
        let order = if self.is_big_endian { "big" } else { "little" };
        let mut text = match self.bytes {
            _ if self.header.is_some() => format!("a NumPy array of {}-bit numbers", 8 * self.bytes),
            1 => "raw bytes".into(),
            bytes => format!("{}-bit {order}-endian words", 8 * bytes),
        };
        if self.fills_its_type() || self.is_lsb_first {
            text += if self.is_lsb_first { ", least significant bit first" } else { ", most significant bit first" };
        }
        if self.fills_its_type() { text } else { format!("{text}: {}", self.scale.describe()) }
    }

    pub fn raw(&self, bytes: &[u8]) -> Vec<u64> {
        let mut words = vec![0; bytes.len() / self.bytes];
        self.unpack(bytes, &mut words);
        words
    }

    fn unpack(&self, bytes: &[u8], out: &mut [u64]) {
        fn widen<const N: usize>(bytes: &[u8], out: &mut [u64]) {
            for (slot, word) in out.iter_mut().zip(bytes.as_chunks::<N>().0) {
                let mut padded = [0; 8];
                padded[..N].copy_from_slice(word);
                *slot = u64::from_le_bytes(padded);
            }
        }
        match self.bytes {
            1 => widen::<1>(bytes, out),
            2 => widen::<2>(bytes, out),
            4 => widen::<4>(bytes, out),
            _ => widen::<8>(bytes, out),
        }
        let unused = 64 - 8 * self.bytes;
        if self.is_big_endian {
            out.iter_mut().for_each(|word| *word = word.swap_bytes() >> unused);
        }
        if self.is_lsb_first {
            out.iter_mut().for_each(|word| *word = word.reverse_bits() >> unused);
        }
    }

    fn float(&self, word: u64) -> f64 {
        if self.bytes == 4 { f32::from_bits(word as u32).into() } else { f64::from_bits(word) }
    }

    pub fn integer(&self, word: u64) -> i128 {
        let unused = 64 - 8 * self.bytes;
        if self.number == Number::Signed { ((word << unused) as i64 >> unused).into() } else { word.into() }
    }

    fn header_length(&self) -> u64 {
        self.header.map_or(0, |header| header.0 as u64)
    }

    pub fn open(&self, origin: &Arc<Origin>) -> Result<Box<dyn Stream>> {
        let mut reader = origin.open()?;
        io::copy(&mut reader.by_ref().take(self.header_length()), &mut io::sink()).map_err(unreadable)?;
        Ok(Box::new(WordStream {
            words: self.clone(),
            origin: origin.clone(),
            reader,
            buffer: Vec::new(),
            position: 0,
        }))
    }
}

struct WordStream {
    words: Words,
    origin: Arc<Origin>,
    reader: Reader,
    buffer: Vec<u8>,
    position: u64,
}

impl Stream for WordStream {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let words = &self.words;
        let promised = words.header.map(|header| header.1);
        let wanted = promised.map_or(out.len(), |count| (count - self.position).min(out.len() as u64) as usize);
        self.buffer.resize(wanted * words.bytes, 0);
        let mut length = 0;
        while length < self.buffer.len() {
            match self.reader.read(&mut self.buffer[length..]) {
                Ok(0) => break,
                Ok(more) => length += more,
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                Err(cause) => return Err(unreadable(cause)),
            }
        }
        let out = &mut out[..length / words.bytes];
        words.unpack(&self.buffer, out);
        if !words.fills_its_type() {
            for (slot, position) in out.iter_mut().zip(self.position + 1..) {
                let value = match words.number {
                    Number::Float => words.scale.float(words.float(*slot)),
                    _ => words.scale.integer(words.integer(*slot)),
                };
                *slot = value.map_err(|error| error.within(format!("value {position}")))?;
            }
        }
        self.position += out.len() as u64;
        match promised {
            Some(count) if out.len() < wanted => Err(cut_short(count, self.position)),
            _ => Ok(out.len()),
        }
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        let Some(size) = self.origin.plain_size() else { return discard(self, count) };
        let all = self.words.header.map_or(size / self.words.bytes as u64, |header| header.1);
        self.position = all.min(self.position.saturating_add(count));
        self.reader = self.origin.stored(self.words.header_length() + self.position * self.words.bytes as u64)?;
        Ok(())
    }
}

pub fn cut_short(promised: u64, found: u64) -> Error {
    Error::new(format!("its header promises {promised} values, and it holds {found}"))
        .hint("check that it was written in full")
}

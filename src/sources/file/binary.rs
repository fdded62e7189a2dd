//! Binary words: integers of 8 to 64 bits and IEEE floats, in either byte order.

use std::io::{self, Read};
use std::sync::Arc;

use super::floats::{self, Writing};
use super::keys::{Keys, Number, Word};
use super::origin::{Origin, Reader, unreadable};
use super::scale::{Scale, nudge_all};
use super::values::{Values, cut_short};
use crate::base::error::{Error, Result};
use crate::laws::Law;
use crate::markup::plural;
use crate::sources::Stream;
use crate::sources::stream::discard;

#[derive(Clone, Debug)]
pub struct Words {
    pub word: Word,
    pub is_lsb_first: bool,
    pub scale: Scale,
    /// The length of a NumPy header, and the number of values that it promises.
    pub header: Option<(usize, u64)>,
    /// For a picture of few greys: those, in rising order. A sample stands for its place among them.
    pub levels: Option<Arc<[u16]>>,
}

impl Words {
    pub fn plain(word: Word, scale: Scale) -> Self {
        Self { word, is_lsb_first: false, scale, header: None, levels: None }
    }

    /// Words that fill their type, unless the keys declare a range. Floats get their scale from `sample`.
    pub fn new(word: Word, sample: &[u8], keys: &Keys) -> Result<Self> {
        let bits = 8 * word.bytes as u32;
        let mut words = Self { is_lsb_first: keys.is_lsb_first, ..Self::plain(word, Scale::unsigned(bits)) };
        if word.number == Number::Float {
            keys.allow("binary floats", &["bit-order", "decimals", "divisor"])?;
            let floats: Vec<f64> = words.raw(sample).into_iter().map(|raw| words.float(raw)).collect();
            let uniform = || floats::scale(&floats, keys.rounding.grid, Writing::Binary { is_single: word.bytes == 4 });
            words.scale = if keys.are_reals { Scale::Reals } else { uniform() };
            return Ok(words);
        }
        keys.allow(if word.bytes == 1 { "raw bytes" } else { "binary words" }, &["bit-order", "range"])?;
        let is_below_zero =
            |law: &Law| !law.is_any() && law.distribution().is_some_and(|numbers| numbers.support.0 < 0.0);
        let is_signed = keys.are_reals && word.number == Number::Signed || keys.law.as_ref().is_some_and(is_below_zero);
        if keys.range.map_or(is_signed, |range| range.lowest() < 0) {
            words.word.number = Number::Signed;
            words.scale = Scale::Integers { min: -1 << (bits - 1), max: (1 << (bits - 1)) - 1 };
        }
        words.scale = words.scale.narrowed(keys.range)?;
        Ok(words)
    }

    fn fills_its_type(&self) -> bool {
        self.word.number == Number::Unsigned && self.scale == Scale::unsigned(8 * self.word.bytes as u32)
    }

    /// Whether it is nothing but words, every one of which is valid.
    pub fn is_raw(&self) -> bool {
        self.fills_its_type() && self.header.is_none()
    }

    /// `None` for integers.
    pub fn writing(&self) -> Option<Writing> {
        (self.word.number == Number::Float).then_some(Writing::Binary { is_single: self.word.bytes == 4 })
    }

    pub fn leftover(&self, size: u64) -> Option<String> {
        let bytes = (size % self.word.bytes as u64) as usize;
        (bytes > 0).then(|| format!("without the part of a word at its end ({})", plural(bytes, "byte")))
    }

    pub fn describe(&self) -> String {
        let order = if self.word.is_big_endian { "big" } else { "little" };
        let mut text = match self.word.bytes {
            _ if self.header.is_some() => format!("a NumPy array of {}-bit numbers", 8 * self.word.bytes),
            1 => "raw bytes".into(),
            bytes => format!("{}-bit {order}-endian words", 8 * bytes),
        };
        if self.fills_its_type() || self.is_lsb_first {
            text += if self.is_lsb_first { ", least significant bit first" } else { ", most significant bit first" };
        }
        if let Some(levels) = &self.levels {
            return format!("one value for each of {} colours", levels.len());
        }
        let is_any_number = self.word.number == Number::Signed && self.scale.range().modulus() == 1 << 64;
        if self.fills_its_type() || is_any_number { text } else { format!("{text}: {}", self.scale.describe()) }
    }

    pub fn raw(&self, bytes: &[u8]) -> Vec<u64> {
        let mut words = vec![0; bytes.len() / self.word.bytes];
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
        match self.word.bytes {
            1 => widen::<1>(bytes, out),
            2 => widen::<2>(bytes, out),
            4 => widen::<4>(bytes, out),
            _ => widen::<8>(bytes, out),
        }
        let unused = 64 - 8 * self.word.bytes;
        if self.word.is_big_endian {
            out.iter_mut().for_each(|word| *word = word.swap_bytes() >> unused);
        }
        if self.is_lsb_first {
            out.iter_mut().for_each(|word| *word = word.reverse_bits() >> unused);
        }
    }

    pub fn float(&self, word: u64) -> f64 {
        if self.word.bytes == 4 { f32::from_bits(word as u32).into() } else { f64::from_bits(word) }
    }

    pub fn integer(&self, word: u64) -> i128 {
        let unused = 64 - 8 * self.word.bytes;
        if self.word.number == Number::Signed { ((word << unused) as i64 >> unused).into() } else { word.into() }
    }

    /// From words to the values of the scale. `first` is the number of the first one, for an error.
    fn convert(&self, words: &mut [u64], first: u64) -> Result<()> {
        if self.word.number == Number::Float {
            words.iter_mut().for_each(|word| *word = self.float(*word).to_bits());
        }
        if let Scale::Floats { nudge, .. } = self.scale
            && nudge_all(words, nudge)
        {
            return Ok(());
        }
        for (word, position) in words.iter_mut().zip(first..) {
            let value = match self.word.number {
                Number::Float => self.scale.float(f64::from_bits(*word)),
                _ => self.scale.integer(self.integer(*word)),
            };
            *word = value.map_err(|error| error.within(format!("value {position}")))?;
        }
        Ok(())
    }

    fn header_length(&self) -> u64 {
        self.header.map_or(0, |header| header.0 as u64)
    }

    pub fn open(&self, origin: &Arc<Origin>) -> Result<Box<dyn Values>> {
        let mut reader = origin.open()?;
        io::copy(&mut reader.by_ref().take(self.header_length()), &mut io::sink()).map_err(unreadable)?;
        Ok(Box::new(WordStream {
            words: self.clone(),
            origin: origin.clone(),
            reader,
            buffer: Vec::new(),
            position: 0,
            bytes_read: 0,
        }))
    }
}

struct WordStream {
    words: Words,
    origin: Arc<Origin>,
    reader: Reader,
    buffer: Vec<u8>,
    position: u64,
    bytes_read: u64,
}

impl Stream for WordStream {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let words = &self.words;
        let promised = words.header.map(|header| header.1);
        let wanted = promised.map_or(out.len(), |count| (count - self.position).min(out.len() as u64) as usize);
        self.buffer.resize(wanted * words.word.bytes, 0);
        let mut length = 0;
        while length < self.buffer.len() {
            match self.reader.read(&mut self.buffer[length..]) {
                Ok(0) => break,
                Ok(more) => length += more,
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                Err(cause) => return Err(unreadable(cause)),
            }
        }
        self.bytes_read += length as u64;
        let out = &mut out[..length / words.word.bytes];
        words.unpack(&self.buffer, out);
        if let Some(levels) = &words.levels {
            out.iter_mut()
                .for_each(|sample| *sample = levels.partition_point(|&level| u64::from(level) < *sample) as u64);
        }
        if !words.fills_its_type() {
            words.convert(out, self.position + 1)?;
        }
        self.position += out.len() as u64;
        match promised {
            Some(count) if out.len() < wanted => Err(cut_short(count, self.position)),
            // Reading on also reaches the checksum of what the array is packed in.
            Some(count) if self.position == count && self.reader.read(&mut [0]).map_err(unreadable)? > 0 => {
                Err(Error::new(format!("more follows the {count} values that its header promises"))
                    .hint("save one array in a file"))
            }
            _ => Ok(out.len()),
        }
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        let Some(size) = self.origin.plain_size() else { return discard(self, count) };
        let all = self.words.header.map_or(size / self.words.word.bytes as u64, |header| header.1);
        self.position = all.min(self.position.saturating_add(count));
        self.reader = self.origin.open_at(self.words.header_length() + self.position * self.words.word.bytes as u64)?;
        Ok(())
    }
}

impl Values for WordStream {
    fn leftover(&self) -> Option<String> {
        self.words.leftover(self.bytes_read)
    }
}

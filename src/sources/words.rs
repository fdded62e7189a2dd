//! Bytes or bits do not say how wide a generator's words were, and many faults show only at the right width and order.

use serde::{Deserialize, Serialize};

use super::stream::BLOCK;
use super::{Range, Source, Stream};
use crate::base::error::Result;

/// How values lie in a string of bytes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Packing {
    pub bits: u32,
    /// If not, the first bit is the highest, which for whole bytes is big-endian.
    pub is_little_endian: bool,
}

impl Packing {
    pub const BYTES: Self = Self::little_endian(1);
    /// Those in which programs dump a generator.
    pub const WORDS: [Self; 4] =
        [Self::little_endian(4), Self::big_endian(4), Self::little_endian(8), Self::big_endian(8)];

    pub const fn little_endian(bytes: u32) -> Self {
        Self { bits: 8 * bytes, is_little_endian: true }
    }

    pub const fn big_endian(bytes: u32) -> Self {
        Self { bits: 8 * bytes, is_little_endian: false }
    }

    /// That of bits, hexadecimal digits, bytes or pairs of them as they are written.
    pub fn of_pieces(range: Range) -> Option<Self> {
        let bits = [1, 4, 8, 16].into_iter().find(|&bits| range == Range::bits(bits))?;
        Some(Self { bits, is_little_endian: bits == 8 })
    }

    /// As `--format` names whole words.
    pub fn name(self) -> String {
        format!("u{}{}", self.bits, if self.is_little_endian { "le" } else { "be" })
    }

    /// Turns a value into its bits in the order of the string, and back.
    fn ordered(self, value: u64) -> u64 {
        if self.is_little_endian && self.bits > 8 { value.swap_bytes() >> (64 - self.bits) } else { value }
    }
}

/// Cuts the string that some values make into others.
pub struct Repacker {
    from: Packing,
    to: Packing,
    held: u128,
    count: u32,
}

impl Repacker {
    pub fn new(from: Packing, to: Packing) -> Self {
        Self { from, to, held: 0, count: 0 }
    }

    pub fn extend(&mut self, values: &[u64], out: &mut Vec<u64>) {
        let mask = u64::MAX >> (64 - self.to.bits);
        for &value in values {
            self.held = self.held << self.from.bits | u128::from(self.from.ordered(value));
            self.count += self.from.bits;
            while self.count >= self.to.bits {
                self.count -= self.to.bits;
                out.push(self.to.ordered((self.held >> self.count) as u64 & mask));
            }
        }
    }
}

/// Either width is a multiple of the other.
struct Repacked {
    inner: Box<dyn Stream>,
    repacker: Repacker,
    pieces: Vec<u64>,
    ready: Vec<u64>,
}

impl Stream for Repacked {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let Repacker { from, to, .. } = self.repacker;
        while self.ready.len() < out.len() {
            let wanted = ((out.len() - self.ready.len()) * to.bits as usize).div_ceil(from.bits as usize);
            match self.inner.fill(&mut self.pieces[..wanted.min(BLOCK)])? {
                0 => break,
                filled => self.repacker.extend(&self.pieces[..filled], &mut self.ready),
            }
        }
        let filled = out.len().min(self.ready.len());
        out[..filled].copy_from_slice(&self.ready[..filled]);
        self.ready.drain(..filled);
        Ok(filled)
    }
}

impl Source {
    /// The same data as other words; `None` if its own are known to be the generator's.
    pub fn repacked(&self, to: Packing) -> Option<Self> {
        let from = self.data.packing?;
        if from == to {
            return Some(self.clone());
        }
        let scaled = |count: u64| (u128::from(count) * u128::from(from.bits) / u128::from(to.bits)) as u64;
        let mut words = self.derived(&to.name(), Range::bits(to.bits), move |inner| {
            Box::new(Repacked { inner, repacker: Repacker::new(from, to), pieces: vec![0; BLOCK], ready: Vec::new() })
        });
        words.length = self.length.map(scaled);
        words.data.packing = Some(to);
        words.jumps = false;
        Some(words)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_those_that_the_bytes_spell() {
        let bytes: [u8; 9] = [1, 2, 3, 4, 0xf5, 6, 7, 8, 9];
        let repacked = |from: Packing, to: Packing, values: &[u64]| {
            let mut out = Vec::new();
            Repacker::new(from, to).extend(values, &mut out);
            out
        };
        let values = bytes.map(u64::from);
        assert_eq!(repacked(Packing::BYTES, Packing::WORDS[0], &values), [0x0403_0201, 0x0807_06f5]);
        assert_eq!(repacked(Packing::BYTES, Packing::WORDS[3], &values), [0x0102_0304_f506_0708]);
        assert_eq!(repacked(Packing::WORDS[0], Packing::BYTES, &[0x0403_0201]), [1, 2, 3, 4]);
        let bits = Packing::of_pieces(Range::bits(1)).unwrap();
        assert_eq!(repacked(bits, Packing::BYTES, &[1, 0, 0, 0, 0, 0, 1, 1, 1]), [0x83]);
    }
}

//! Where a set of streams comes from, and the streams themselves.

use std::sync::Arc;

use super::weaving::{Kept, interleaved};
use crate::base::error::{Error, Result};
use crate::params::Value;
use crate::sources::stream::{BLOCK, Converted};
use crate::sources::words::Packing;
use crate::sources::{Range, Source};

/// The memory for the streams of files and programs.
const MOST_KEPT: u64 = 800_000_000;

pub type Opener = dyn Fn(&Value) -> Result<Source> + Send + Sync;

pub enum Origin {
    /// A generator or a program, with each of these values of its key.
    Varied { key: String, values: Vec<Value>, open: Arc<Opener> },
    /// Files or lines of this length, one after another.
    Sequences { length: u64 },
    /// A table, row by row.
    Columns,
}

pub struct Family {
    /// The data, or the generator with any one value of its key.
    pub source: Source,
    pub origin: Origin,
    pub count: usize,
    /// The values of each stream.
    pub n: u64,
}

/// Sources of integers with one range.
pub struct Streams {
    pub parts: Vec<Source>,
    /// What is equal where the streams' numbers are. Under a law the parts are not, since each number is spread over its cell.
    pub marks: Vec<Source>,
    pub n: u64,
    /// Whether they are bytes only because nothing says otherwise.
    are_bytes: bool,
}

/// With as many values as it [answers for](Source::resolution).
pub(super) fn as_integers(source: &Source) -> Source {
    let (range, m) = (source.range, source.resolution().min(source.range.modulus()));
    let width = (range.modulus() / m) as u64;
    if range == Range::Integers(m) {
        return source.clone();
    }
    let cell = move |value: u64| {
        let mut one = [value];
        range.to_integers(&mut one);
        (one[0] / width).min((m - 1) as u64)
    };
    source.derived("integers", Range::Integers(m), move |inner| Box::new(Converted::new(inner, cell)))
}

fn as_marks(source: &Source) -> Option<Source> {
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    let hashed = |bits: u64| (bits ^ bits >> 32).wrapping_mul(GOLDEN) >> 32;
    let numbers = source.data.numbers.as_ref()?;
    Some(numbers.derived("marks", Range::bits(32), move |inner| Box::new(Converted::new(inner, hashed))))
}

/// Reads `length` values, and keeps each in the one of `count` streams of `n` values that `place` names.
fn kept(
    source: &Source,
    length: u64,
    [count, n]: [u64; 2],
    place: impl Fn(u64) -> Option<usize>,
) -> Result<Vec<Source>> {
    let mut all: Vec<Kept> = (0..count).map(|_| Kept::new(source.range.modulus(), n)).collect();
    let (mut stream, mut block) = (source.open(length)?, [0; BLOCK]);
    for start in (0..length).step_by(BLOCK) {
        let block = &mut block[..(length - start).min(BLOCK as u64) as usize];
        let filled = stream.fill(block)?;
        if filled < block.len() {
            let error = Error::new(format!(
                "a stream has ended after {} values, and {length} are needed",
                start + filled as u64
            ));
            return Err(error.hint("lower n, or give more of it").adding(source.last_words()));
        }
        for (&value, index) in block.iter().zip(start..) {
            place(index).into_iter().for_each(|stream| all[stream].push(value));
        }
    }
    Ok(all.into_iter().map(Kept::into_source).collect())
}

impl Family {
    /// The most values of each stream that memory allows; `None` for a generator, whose streams are not kept.
    pub fn room(source: &Source, count: usize) -> Option<u64> {
        let bytes = Kept::bytes_a_value(source.resolution()) + if source.data.numbers.is_some() { 4 } else { 0 };
        (!source.data.inputs.is_empty()).then(|| MOST_KEPT / bytes / count as u64)
    }

    /// The streams that `source` holds: all of them, or for a program its own.
    fn split(&self, source: &Source) -> Result<Vec<Source>> {
        let (count, n) = (self.count as u64, self.n);
        match self.origin {
            Origin::Varied { .. } => kept(source, n, [1, n], |_| Some(0)),
            Origin::Sequences { length } => kept(source, count * length, [count, n], |index| {
                (index % length < n).then_some((index / length) as usize)
            }),
            Origin::Columns => kept(source, count * n, [count, n], |index| Some((index % count) as usize)),
        }
    }

    /// A program is started for one stream at a time, and stopped before the next.
    pub fn streams(&self) -> Result<Streams> {
        let (mut parts, mut marks) = (Vec::new(), Vec::new());
        let mut add = |source: &Source| -> Result<()> {
            let integers = as_integers(source);
            parts.extend(if source.data.inputs.is_empty() { vec![integers] } else { self.split(&integers)? });
            marks.extend(as_marks(source).map_or(Ok(Vec::new()), |numbers| self.split(&numbers))?);
            Ok(())
        };
        match &self.origin {
            Origin::Varied { values, open, .. } => values.iter().try_for_each(|value| add(&open(value)?))?,
            Origin::Sequences { .. } | Origin::Columns => add(&self.source)?,
        }
        if let Some(other) = parts.iter().position(|part| part.range != parts[0].range) {
            let error = Error::new(format!("the streams 0 and {other} have different ranges"));
            return Err(error.hint("vary a key that leaves the range as it is, or state the range"));
        }
        let are_bytes = self.source.data.inputs.iter().any(|input| input.is_undeclared_bytes);
        let marks = if marks.len() == parts.len() { marks } else { parts.clone() };
        Ok(Streams { parts, marks, n: self.n, are_bytes })
    }
}

impl Streams {
    /// Each with its first `n` values, or all of a shorter one; raw bytes as the words that most programs write.
    pub fn in_words(&self, n: u64) -> Vec<Source> {
        let words = |part: &Source| {
            let mut part = part.limited(part.length.unwrap_or(n).min(n));
            part.data.packing = self.are_bytes.then_some(Packing::BYTES);
            part.repacked(Packing::WORDS[0]).unwrap_or(part)
        };
        self.parts.iter().map(words).collect()
    }

    pub fn interleaved(&self) -> Source {
        let words = self.in_words(self.n);
        interleaved(&words, words[0].length.unwrap_or(0))
    }

    /// For each of the first few places, the value that each stream has there.
    pub fn first_outputs(&self, places: usize) -> Result<Vec<Source>> {
        let starts = self.parts.iter().map(|part| part.first(places)).collect::<Result<Vec<_>>>()?;
        let across = |place: usize| {
            let mut values = Kept::new(self.parts[0].range.modulus(), starts.len() as u64);
            starts.iter().filter_map(|start| start.get(place)).for_each(|&value| values.push(value));
            values.into_source()
        };
        Ok((0..places.min(self.n as usize)).map(across).collect())
    }
}

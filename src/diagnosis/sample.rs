//! The start of a stream, held in as few bytes as its range allows.

use std::ops::Range as Span;
use std::sync::Arc;

use crate::base::error::Result;
use crate::empirical::count_ones;
use crate::laws::Law;
use crate::sources::{Range, Source};

const BLOCK: usize = 4096;
/// Floats are also kept with all their digits, up to this many.
const MOST_FLOATS: usize = 1 << 17;

#[derive(Clone)]
enum Store {
    Bytes(Vec<u8>),
    Halves(Vec<u32>),
    Words(Vec<u64>),
}

#[derive(Clone)]
pub struct Sample {
    pub range: Range,
    /// The integer in a file that is the value 0.
    pub lowest: i128,
    /// The law through which a file's numbers were made uniform.
    pub law: Option<Arc<Law>>,
    /// The values as tests see them: integers below the range's modulus.
    store: Store,
    floats: Vec<f64>,
}

impl Sample {
    pub fn new(range: Range) -> Self {
        let store = match range.modulus() {
            ..=0x100 => Store::Bytes(Vec::new()),
            0x101..=0x1_0000_0000 => Store::Halves(Vec::new()),
            _ => Store::Words(Vec::new()),
        };
        Self { range, lowest: 0, law: None, store, floats: Vec::new() }
    }

    /// An empty one for this source's values.
    pub fn for_source(source: &Source) -> Self {
        Self { lowest: source.lowest(), law: source.law.clone(), ..Self::new(source.range) }
    }

    /// The first `count` values, or all there are.
    pub fn read(source: &Source, count: u64) -> Result<Self> {
        let (mut sample, mut stream, mut block) = (Self::for_source(source), source.open(count)?, vec![0; BLOCK]);
        loop {
            let wanted = (count - sample.len() as u64).min(BLOCK as u64) as usize;
            match stream.fill(&mut block[..wanted])? {
                0 => return Ok(sample),
                filled => sample.extend(&mut block[..filled]),
            }
        }
    }

    /// How many values of a range fit into so many bytes.
    pub fn capacity(range: Range, bytes: u64) -> u64 {
        bytes / Self::new(range).value_bytes() as u64
    }

    pub fn value_bytes(&self) -> usize {
        match self.store {
            Store::Bytes(_) => 1,
            Store::Halves(_) => 4,
            Store::Words(_) => 8,
        }
    }

    /// Takes values as a stream gives them, and leaves them converted.
    pub fn extend(&mut self, values: &mut [u64]) {
        if self.is_of_floats() {
            let room = MOST_FLOATS - self.floats.len();
            self.floats.extend(values.iter().take(room).map(|&u| f64::from_bits(u)));
            self.range.to_integers(values);
        }
        match &mut self.store {
            Store::Bytes(store) => store.extend(values.iter().map(|&y| y as u8)),
            Store::Halves(store) => store.extend(values.iter().map(|&y| y as u32)),
            Store::Words(store) => store.extend_from_slice(values),
        }
    }

    pub fn len(&self) -> usize {
        match &self.store {
            Store::Bytes(store) => store.len(),
            Store::Halves(store) => store.len(),
            Store::Words(store) => store.len(),
        }
    }

    pub fn is_of_floats(&self) -> bool {
        matches!(self.range, Range::Floats(_))
    }

    pub fn m(&self) -> u128 {
        self.range.modulus()
    }

    /// The binary digits of the largest value.
    pub fn bits(&self) -> u32 {
        (self.m() - 1).ilog2() + 1
    }

    #[inline]
    pub fn at(&self, index: usize) -> u64 {
        match &self.store {
            Store::Bytes(store) => store[index].into(),
            Store::Halves(store) => store[index].into(),
            Store::Words(store) => store[index],
        }
    }

    pub fn values(&self, span: Span<usize>) -> Vec<u64> {
        match &self.store {
            Store::Bytes(store) => store[span].iter().map(|&y| y.into()).collect(),
            Store::Halves(store) => store[span].iter().map(|&y| y.into()).collect(),
            Store::Words(store) => store[span].to_vec(),
        }
    }

    /// In pieces that fit a cache, each with the index of its first value.
    pub fn blocks(&self, span: Span<usize>) -> impl Iterator<Item = (usize, Vec<u64>)> {
        span.clone().step_by(BLOCK).map(move |start| (start, self.values(start..span.end.min(start + BLOCK))))
    }

    /// Each value's cell out of `cells`, which is at most 256 and at most the range.
    pub fn cells(&self, span: Span<usize>, cells: usize) -> std::borrow::Cow<'_, [u8]> {
        match &self.store {
            Store::Bytes(store) if cells as u128 == self.m() => store[span].into(),
            _ => {
                let scaler = crate::sources::arithmetic::modular::Scaler::new(cells as u128, self.m());
                self.blocks(span).flat_map(|(_, block)| block).map(|y| scaler.cell(y) as u8).collect()
            }
        }
    }

    /// The first and the last value of a cell out of `cells`.
    pub fn cell_ends(&self, cell: usize, cells: usize) -> [u128; 2] {
        let start = |cell: usize| (cell as u128 * self.m()).div_ceil(cells as u128);
        [start(cell), start(cell + 1) - 1]
    }

    /// The values in [0, 1), with all their digits as far as those are kept.
    pub fn uniforms(&self, span: Span<usize>) -> Vec<f64> {
        let scaled = || self.values(span.clone()).into_iter().map(|y| y as f64 / self.m() as f64).collect();
        self.floats.get(span.clone()).map_or_else(scaled, <[f64]>::to_vec)
    }

    /// One bit of each value, packed with the first highest.
    pub fn plane(values: &[u64], bit: u32) -> Vec<u64> {
        let word = |group: &[u64]| group.iter().enumerate().fold(0, |word, (i, y)| word | (y >> bit & 1) << (63 - i));
        values.chunks(64).map(word).collect()
    }

    /// How many of the values have each bit set.
    pub fn ones(&self, span: Span<usize>) -> Vec<u64> {
        let mut ones = [0; 64];
        self.blocks(span).for_each(|(_, block)| count_ones(&block, &mut ones));
        ones[..self.bits() as usize].to_vec()
    }

    /// The share of the range's values that have a bit set.
    pub fn fair_share(&self, bit: u32) -> f64 {
        let (m, half) = (self.m(), 1_u128 << bit);
        (m / (2 * half) * half + (m % (2 * half)).saturating_sub(half)) as f64 / m as f64
    }
}

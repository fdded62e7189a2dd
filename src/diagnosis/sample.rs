//! The start of a stream, held in as few bytes as its range allows.

use std::ops::Range as Span;
use std::sync::Arc;

use crate::base::error::Result;
use crate::empirical::count_ones;
use crate::laws::{Classes, Counts, Distribution, Law};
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

/// A number, and a bound on the chance of one as far out.
#[derive(Clone, Copy)]
pub struct Wild {
    /// `None` in a tally.
    pub at: Option<u64>,
    pub number: f64,
    pub chance: f64,
    /// The numbers that were looked at, if more than the sample has.
    pub among: u64,
}

#[derive(Clone)]
pub struct Sample {
    pub range: Range,
    /// The integer in a file that is the value 0.
    pub lowest: i128,
    /// The law through which a file's numbers were made uniform.
    pub law: Option<Arc<Law>>,
    /// What a value is divided by to give the float that it stands for.
    pub divisor: Option<u128>,
    /// The number of equal cells that the source answers for.
    pub resolution: u128,
    /// The bits that it takes to name the likeliest value of a fair source.
    pub fair_bits: f64,
    /// All the counts of a tally, of which the values here are a random part.
    pub tally: Option<Arc<Counts>>,
    /// The value that a fair source is least likely to give.
    pub wildest: Option<Wild>,
    /// Of tokens: the values in each, and a number for each whole one.
    pub tokens: Option<Arc<(usize, Sample)>>,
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
        let (law, divisor, tally, wildest, tokens, floats) = Default::default();
        let (resolution, fair_bits) = (range.modulus(), (range.modulus() as f64).log2());
        Self { range, lowest: 0, law, divisor, resolution, fair_bits, tally, wildest, tokens, store, floats }
    }

    /// An empty one for this source's values.
    pub fn for_source(source: &Source) -> Self {
        Self {
            lowest: source.lowest(),
            law: source.data.law.clone(),
            divisor: source.divisor().filter(|_| source.data.law.is_none()),
            resolution: source.resolution(),
            tally: source.whole_tally().cloned(),
            ..Self::new(source.range)
        }
    }

    /// The first `count` values, or all there are.
    pub fn read(source: &Source, count: u64) -> Result<Self> {
        let mut sample = Self::for_source(source);
        let mut stream = source.open(count)?;
        let mut block = vec![0; BLOCK];
        loop {
            let wanted = (count - sample.len() as u64).min(BLOCK as u64) as usize;
            match stream.fill(&mut block[..wanted])? {
                0 => return Ok(sample),
                filled => sample.extend(&mut block[..filled]),
            }
        }
    }

    /// The same of the `ranks` of a source's numbers, which are named as those numbers where they are consecutive.
    pub fn read_ranks(source: &Source, ranks: &Source, count: u64) -> Result<Self> {
        let law = source.data.law.as_deref().and_then(Law::distribution).filter(|law| law.listed().is_empty());
        let count = Self::enough(ranks, count);
        Ok(Self { lowest: law.map_or(0, |law| law.support.0 as i128), ..Self::read(ranks, count)? })
    }

    /// How many values of a source show all that there is to see, up to `most`. The counts of a tally need none.
    pub fn enough(source: &Source, most: u64) -> u64 {
        let is_counted = source.whole_tally().is_some()
            && source.data.law.as_deref().and_then(Law::distribution).is_some_and(Distribution::is_discrete);
        most.min(source.length.unwrap_or(most)).min(if is_counted { 1 << 16 } else { most })
    }

    /// How many values of a range fit into so many bytes.
    pub fn capacity(range: Range, bytes: u64) -> u64 {
        bytes / Self::new(range).value_bytes() as u64
    }

    fn value_bytes(&self) -> usize {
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
            if self.law.is_none() {
                self.note_tiny(values);
            }
            self.range.to_integers(values);
        }
        match &mut self.store {
            Store::Bytes(store) => store.extend(values.iter().map(|&y| y as u8)),
            Store::Halves(store) => store.extend(values.iter().map(|&y| y as u32)),
            Store::Words(store) => store.extend_from_slice(values),
        }
    }

    /// A uniform float is at most u with the chance u. An exact 0 is any generator's, and so is half a printed place.
    fn note_tiny(&mut self, floats: &[u64]) {
        const TINY: f64 = 1e-18;
        for (&bits, at) in floats.iter().zip(self.len() as u64..) {
            let u = f64::from_bits(bits);
            if u > 0.0 && u < self.wildest.map_or(TINY, |wild| wild.number) {
                self.wildest = Some(Wild { at: Some(at), number: u, chance: 2.0 * u, among: 0 });
            }
        }
    }

    /// The observations in each class of a law: all those of a tally, or else these `cells` of the sample.
    pub fn by_class(&self, law: &Distribution, classes: &Classes, cells: &[u64]) -> Vec<u64> {
        self.tally.as_ref().and_then(|counts| counts.by_class(law, classes)).unwrap_or_else(|| {
            let mut counts = vec![0; classes.ends.len()];
            classes.count(cells, &mut counts);
            counts
        })
    }

    /// Their number.
    pub fn observations(&self, law: &Distribution, cells: &[u64]) -> u64 {
        self.tally.as_ref().filter(|_| law.is_discrete()).map_or(cells.len() as u64, |counts| counts.total())
    }

    /// Whether a fair source sets this bit as often as the range makes it.
    pub fn answers_for(&self, bit: u32) -> bool {
        self.resolution << (bit + 1) > self.m()
    }

    pub fn len(&self) -> usize {
        match &self.store {
            Store::Bytes(store) => store.len(),
            Store::Halves(store) => store.len(),
            Store::Words(store) => store.len(),
        }
    }

    pub fn token_length(&self) -> Option<usize> {
        self.tokens.as_ref().map(|tokens| tokens.0)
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

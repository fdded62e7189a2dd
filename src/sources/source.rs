//! A source as the rest of the program sees it: a range, a way to open it, and what is known about it.

use std::sync::Arc;

use dashu_int::UBig;

use super::file::Input;
use super::stream::{Converted, Generator, Limited, Prefixed, Running, Stream};
use super::words::Packing;
use super::{Combination, Operation};
use crate::base::error::Result;
use crate::laws::{Counts, Law};
use crate::markup::{count, escape};
use crate::params::{About, Params};

/// What a source's values are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Range {
    /// Integers 0 … M − 1, with 2 ≤ M ≤ 2⁶⁴.
    Integers(u128),
    /// Floats in [0, 1), of which tests read this many leading binary digits.
    Floats(u32),
}

/// The largest f64 below 1.
const BELOW_ONE: f64 = 1.0 - f64::EPSILON / 2.0;

impl Range {
    /// Many float generators divide a 32-bit integer, so the digits after those are not the source's to answer for.
    pub const FLOATS: Self = Self::Floats(32);

    pub fn bits(bits: u32) -> Self {
        Self::Integers(1 << bits)
    }

    /// The number of values that tests can tell apart.
    pub fn modulus(self) -> u128 {
        match self {
            Self::Integers(m) => m,
            Self::Floats(bits) => 1 << bits,
        }
    }

    /// Turns values into the bit patterns of u = y/M.
    pub fn to_floats(self, values: &mut [u64]) {
        if let Self::Integers(m) = self {
            let m = m as f64;
            values.iter_mut().for_each(|y| *y = (*y as f64 / m).min(BELOW_ONE).to_bits());
        }
    }

    /// Turns values into integers below [`Range::modulus`].
    pub fn to_integers(self, values: &mut [u64]) {
        if let Self::Floats(bits) = self {
            leading_digits(values, bits);
        }
    }

    pub fn describe(self) -> String {
        match self {
            Self::Integers(m) => count(m),
            Self::Floats(_) => "floats".into(),
        }
    }
}

crate::base::simd::kernel! {
    fn leading_digits(values: &mut [u64], bits: u32) {
        // A whole number plus 2⁵² has that number in its low mantissa bits; unlike a cast, this vectorises.
        const TWO_52: f64 = (1_u64 << 52) as f64;
        let (scale, mask) = ((1_u64 << bits) as f64, (1 << bits) - 1);
        values.iter_mut().for_each(|y| *y = ((f64::from_bits(*y) * scale).floor() + TWO_52).to_bits() & mask);
    }
}

/// A sequence of states that repeats with `period` after `tail` steps.
#[derive(Clone, Debug, PartialEq)]
pub struct Cycle {
    pub tail: u64,
    pub period: UBig,
}

/// The algebra behind a source, from which `theory` derives its period and its faults.
#[derive(Clone)]
pub enum Structure {
    /// Nothing is known but what a cycle search finds.
    Opaque,
    /// A period that holds for every valid seed, and the reason.
    Period(UBig, &'static str),
    /// There is no period to state, and these few words stand in its place.
    NoPeriod(&'static str),
    Lcg {
        m: u128,
        a: u64,
        c: u64,
        seed: u64,
    },
    ShiftRegister {
        taps: Vec<u64>,
        step: u64,
        is_zero: bool,
    },
    Fibonacci {
        m: u128,
        r: u64,
        s: u64,
        op: Operation,
        seed: Vec<u64>,
    },
    Icg {
        m: u64,
        a: u64,
        b: u64,
    },
    Bbs {
        p: u64,
        q: u64,
        seed: UBig,
    },
    Combined(Combination),
}

/// A cycle, or the number of states that were seen to differ.
pub type Search = std::result::Result<Cycle, u64>;

type Opener = dyn Fn(u64) -> Result<Box<dyn Stream>> + Send + Sync;

#[derive(Clone)]
pub struct Source {
    /// The registry entry; `None` for a generator that a program brought along.
    pub about: Option<&'static About>,
    /// `kind:key=value,…` with every default spelled out.
    pub resolved: String,
    /// The parameters and the seed, in markup.
    pub definition: String,
    pub range: Range,
    pub structure: Structure,
    /// Whether skipping costs next to nothing.
    pub jumps: bool,
    /// Values a key or seed, where the source starts afresh at intervals.
    pub block: Option<u64>,
    /// The values of its seed that it gives out before the first step.
    pub seed_values: u64,
    /// The files it reads.
    pub inputs: Vec<Arc<Input>>,
    /// The most values it can give, where that is known.
    pub length: Option<u64>,
    /// Whether it is a view of another source, whose states are what `structure` describes.
    pub is_view: bool,
    /// Whether it comes from another program's code, so that `resolved` does not determine its stream.
    pub is_foreign: bool,
    /// The law through which a file's numbers were made uniform.
    pub law: Option<Arc<Law>>,
    /// Where only the counts of its values are data, and not their order.
    pub tally: Option<Arc<Counts>>,
    /// Under a law of numbers: those themselves, each as a float's bits.
    pub numbers: Option<Arc<Source>>,
    /// How its values lie in the data, if they may be parts of other words than they are read as.
    pub packing: Option<Packing>,
    /// How many sequences of equal length it is made of, where the user has said so.
    pub sequences: Option<u64>,
    /// The start of a pipe, which can be read again.
    pub(super) start: Option<Arc<Source>>,
    pub(super) opener: Arc<Opener>,
    pub(super) cycle_search: Option<Arc<dyn Fn(u64) -> Search + Send + Sync>>,
}

impl Source {
    /// `open` is told how many values will probably be read.
    pub fn new(
        range: Range,
        definition: String,
        open: impl Fn(u64) -> Result<Box<dyn Stream>> + Send + Sync + 'static,
    ) -> Self {
        Self::opened_by(range, definition, Arc::new(open))
    }

    /// Apart from `new`, which is compiled anew for each caller.
    fn opened_by(range: Range, definition: String, opener: Arc<Opener>) -> Self {
        Self {
            about: None,
            resolved: String::new(),
            definition,
            range,
            structure: Structure::Opaque,
            jumps: false,
            block: None,
            seed_values: 0,
            inputs: Vec::new(),
            length: None,
            is_view: false,
            is_foreign: false,
            law: None,
            tally: None,
            numbers: None,
            packing: None,
            sequences: None,
            start: None,
            opener,
            cycle_search: None,
        }
    }

    pub fn generator<G: Generator>(range: Range, definition: String, start: G) -> Self {
        Self { jumps: G::JUMPS, ..Self::new(range, definition, move |_| Ok(Box::new(Running(start.clone())))) }
    }

    /// A generator whose states can be compared, so that its cycle can be searched for.
    pub fn recurrence<G: Generator + PartialEq>(range: Range, definition: String, start: G) -> Self {
        Self::generator(range, definition, start.clone()).searching(start, 1)
    }

    /// `terms` is the length of the recurrence: the dearer a step, the sooner the search is cut off.
    pub fn searching<G: Generator + PartialEq>(self, start: G, terms: usize) -> Self {
        let search = move |effort: u64| {
            let limit = 1 << (effort / terms.div_ceil(4) as u64).max(1).ilog2();
            brent(&start, limit).ok_or(limit)
        };
        Self { cycle_search: Some(Arc::new(search)), ..self }
    }

    pub fn with(self, structure: Structure) -> Self {
        Self { structure, ..self }
    }

    pub fn in_sequences(self, count: u64) -> Self {
        Self { sequences: Some(count), block: self.length.map(|length| length / count), ..self }
    }

    /// Itself or, of a pipe, as much of its start as is kept.
    pub fn rereadable(&self) -> Option<Self> {
        if !self.is_pipe() {
            return Some(self.clone());
        }
        let start = self.start.as_deref().filter(|start| start.length > Some(0))?;
        Some(Self { about: self.about, resolved: format!("{} start", self.resolved), ..start.clone() })
    }

    /// Says that its words are only a guess, so that others are tried too.
    pub fn guessing(self, packing: Packing) -> Self {
        let start = self.start.as_deref().map(|start| start.clone().guessing(packing).into());
        Self { packing: Some(packing), start, ..self }
    }

    /// Its first values alone.
    pub fn limited(&self, length: u64) -> Self {
        let mut limited =
            Self { length: Some(length), resolved: format!("{} first {length}", self.resolved), ..self.clone() };
        limited.wrap(move |inner| Box::new(Limited { inner, left: length }));
        limited
    }

    /// Other values that `wrapper` makes of the same data, with a `name` that tells them from any others.
    pub fn derived(
        &self,
        name: &str,
        range: Range,
        wrapper: impl Fn(Box<dyn Stream>) -> Box<dyn Stream> + Send + Sync + 'static,
    ) -> Self {
        let resolved = format!("{} as {name}", self.resolved);
        let mut derived =
            Self { resolved, range, law: None, tally: None, numbers: None, packing: None, ..self.clone() };
        (derived.sequences, derived.block, derived.is_view) = (None, None, true);
        derived.wrap(wrapper);
        derived
    }

    /// Its values in as many cells as it [answers for](Self::resolution), if that is fewer than it has.
    pub fn coarsened(&self) -> Option<Self> {
        let width = (self.range.modulus() / self.resolution()) as u64;
        (width > 1 && self.law.is_none()).then(|| {
            let range = Range::Integers(self.resolution());
            self.derived("cells", range, move |inner| Box::new(Converted::new(inner, move |value| value / width)))
        })
    }

    /// Under a law of equally likely values: each number's place among them.
    pub fn ranks(&self) -> Option<Self> {
        let (law, numbers) = (self.law.as_ref()?.distribution()?.clone(), self.numbers.as_ref()?);
        let range = Range::Integers(law.even_range()?);
        let numbers = Self { opener: numbers.opener.clone(), jumps: false, ..self.clone() };
        Some(numbers.derived("ranks", range, move |inner| {
            let law = law.clone();
            Box::new(Converted::new(inner, move |bits| law.rank(f64::from_bits(bits))))
        }))
    }

    /// Its counts, if it is a tally and all of it.
    pub fn whole_tally(&self) -> Option<&Arc<Counts>> {
        self.tally.as_ref().filter(|counts| self.length == Some(counts.total()) && !self.is_view)
    }

    /// To add to an error about too few values: that its program has ended, and what that last said.
    pub fn last_words(&self) -> String {
        let messages = self.inputs.iter().filter_map(|input| input.messages.as_ref());
        messages.map(|messages| format!("\n the program has ended{}", messages.describe())).collect()
    }

    /// Honours the key `include_seed`.
    pub fn seeded(mut self, params: &Params, seed: &[u64]) -> Result<Self> {
        if params.flag("include_seed")? {
            self.seed_values = seed.len() as u64;
            let (open, seed) = (self.opener, seed.to_vec());
            self.opener =
                Arc::new(move |n| Ok(Box::new(Prefixed { prefix: seed.clone().into_iter(), rest: open(n)? })));
            self.definition += ", given out first";
        }
        Ok(self)
    }

    pub fn open(&self, expected: u64) -> Result<Box<dyn Stream>> {
        (self.opener)(expected)
    }

    /// Passes each stream that is opened through `wrapper`.
    pub fn wrap(&mut self, wrapper: impl Fn(Box<dyn Stream>) -> Box<dyn Stream> + Send + Sync + 'static) {
        let open = self.opener.clone();
        self.opener = Arc::new(move |expected| open(expected).map(&wrapper));
    }

    /// The file that it is, if it gives that file's values as they are.
    fn plain_input(&self) -> Option<&Input> {
        let is_plain = !self.is_view && self.about.is_some_and(|about| ["file", "command"].contains(&about.name));
        self.inputs.first().filter(|_| is_plain).map(|input| &**input)
    }

    /// The integer in a file that is the value 0.
    pub fn lowest(&self) -> i128 {
        self.plain_input().map_or(0, |input| input.lowest)
    }

    /// What a value is divided by to give the float that it stands for.
    pub fn divisor(&self) -> Option<u128> {
        let of_floats = matches!(self.range, Range::Floats(_)).then(|| self.range.modulus());
        of_floats.or(self.plain_input()?.divisor.map(u128::from))
    }

    /// How many equal cells of its range it answers for. Numbers that were rounded to decimals, or that a law has mapped, may come
    /// from a fair generator's coarser grid, which leaves the finest cells uneven.
    pub fn resolution(&self) -> u128 {
        const COARSEST_GENERATOR: u128 = 1 << 15;
        let m = self.range.modulus();
        match self.plain_input() {
            _ if self.law.is_some() => COARSEST_GENERATOR,
            Some(input) if input.is_rounded => m.min(1000).max(m / 100),
            _ => m,
        }
    }

    /// The first `count` values, or all there are.
    pub fn first(&self, count: usize) -> Result<Vec<u64>> {
        let mut values = vec![0; count];
        let filled = self.open(count as u64)?.fill(&mut values)?;
        values.truncate(filled);
        Ok(values)
    }

    /// The definition, led by the kind's title unless it names the kind itself.
    pub fn titled(&self) -> String {
        let is_named =
            self.definition.starts_with(|c: char| c.is_uppercase() || "`[".contains(c)) || self.length.is_some();
        self.about
            .filter(|_| !is_named)
            .map_or(self.definition.clone(), |about| format!("{}, {}", escape(about.title), self.definition))
    }

    /// A text that determines the stream, where there is one. The first call reads its files.
    pub fn identity(&self) -> Result<Option<String>> {
        let contents: Vec<_> = self.inputs.iter().map(|input| input.sha256.compute()).collect::<Result<_>>()?;
        let contents: Option<String> = contents.into_iter().collect();
        Ok(contents.filter(|_| !self.is_foreign).map(|contents| format!("{} {contents}", self.resolved)))
    }

    /// Whether it can be read from the start only once.
    pub fn is_pipe(&self) -> bool {
        self.inputs.iter().any(|input| input.is_pipe && !input.is_start)
    }

    /// Searches for the cycle of states in about `effort` steps; `None` where states cannot be compared.
    pub fn search_cycle(&self, effort: u64) -> Option<Search> {
        self.cycle_search.as_ref().map(|search| search(effort))
    }
}

/// Brent's search: compare with the state at the last power of two until it comes round.
fn brent<G: Generator + PartialEq>(start: &G, limit: u64) -> Option<Cycle> {
    let mut ahead = start.clone();
    let period = (0..=limit.ilog2()).find_map(|power| {
        let marker = ahead.clone();
        (1..=1_u64 << power).find(|_| {
            ahead.step();
            ahead == marker
        })
    })?;
    let (mut behind, mut ahead, mut tail) = (start.clone(), start.clone(), 0);
    (0..period).for_each(|_| _ = ahead.step());
    while behind != ahead {
        behind.step();
        ahead.step();
        tail += 1;
    }
    Some(Cycle { tail, period: period.into() })
}

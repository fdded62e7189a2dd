//! A source as the rest of the program sees it: a range, a way to open it, and what is known about it.

use std::sync::Arc;

use dashu_int::UBig;

use super::file::Input;
use super::stream::{Generator, Held, Prefixed, Running, Stream};
use super::{Combination, Operation};
use crate::base::error::Result;
use crate::laws::Law;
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
    /// Whether only the counts of its values are data, and not their order.
    pub is_tally: bool,
    /// How many sequences of equal length it is made of, where the user has said so.
    pub sequences: Option<u64>,
    /// The first values of a pipe, which can be read again.
    pub(super) preview: Option<Arc<Vec<u64>>>,
    pub(super) opener: Arc<Opener>,
    cycle_search: Option<Arc<dyn Fn(u64) -> Search + Send + Sync>>,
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
            is_tally: false,
            sequences: None,
            preview: None,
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
        let values = self.preview.clone().filter(|values| !values.is_empty())?;
        let length = Some(values.len() as u64);
        let open = move |_| -> Result<Box<dyn Stream>> { Ok(Box::new(Held::new(values.clone()))) };
        Some(Self { length, opener: Arc::new(open), ..self.clone() })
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

    /// Whether its bytes may belong to words of another width.
    pub fn is_raw(&self) -> bool {
        self.plain_input().is_some_and(|input| input.may_be_other_words)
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
        self.inputs.iter().any(|input| input.is_pipe)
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

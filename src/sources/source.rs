//! A source as the rest of the program sees it: a range, a way to open it, and what is known about it.

use std::sync::Arc;

use super::file::{COMMAND, FILE, Input};
use super::range::Range;
use super::states::{Search, States, Structure, brent};
use super::stream::{Converted, Generator, Limited, Prefixed, Running, Stream};
use super::words::Packing;
use crate::base::error::Result;
use crate::laws::{Counts, Law};
use crate::markup::escape;
use crate::params::{About, Params};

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
    /// The most values it can give, where that is known.
    pub length: Option<u64>,
    /// Values a key or seed, where the source starts afresh at intervals.
    pub block: Option<u64>,
    /// Whether skipping costs next to nothing.
    pub jumps: bool,
    /// Whether it is a view of another source, whose `states` it has.
    pub is_view: bool,
    /// Whether it comes from another program's code, so that `resolved` does not determine its stream.
    pub is_foreign: bool,
    pub states: States,
    pub data: Data,
    pub(super) opener: Arc<Opener>,
}

/// What is known of a user's data. A generator has none of it.
#[derive(Clone, Default)]
pub struct Data {
    /// The files it reads.
    pub inputs: Vec<Arc<Input>>,
    /// The law through which its numbers were made uniform.
    pub law: Option<Arc<Law>>,
    /// Where only the counts of its values are data, and not their order.
    pub tally: Option<Arc<Counts>>,
    /// Under a law of numbers: those themselves, each as a float's bits.
    pub numbers: Option<Arc<Source>>,
    /// Of UUIDs or like tokens: the values in each, and a number for each whole one.
    pub(super) tokens: Option<(u64, Arc<Source>)>,
    /// How its values lie in the data, if they may be parts of other words than they are read as.
    pub packing: Option<Packing>,
    /// How many sequences of equal length it is made of, where the user has said so.
    pub sequences: Option<u64>,
    pub program: Option<Launch>,
    /// The start of a pipe, which can be read again.
    pub(super) start: Option<Arc<Source>>,
}

/// What is known of a program that writes a source's data.
#[derive(Clone)]
pub struct Launch {
    /// What its output depends on, where its author has declared that and the cache may stand for it.
    pub identity: Option<String>,
    /// Starts it afresh, without any view.
    pub rerun: Arc<dyn Fn() -> Result<Source> + Send + Sync>,
}

impl Source {
    /// `open` is told how many values will probably be read.
    pub fn new(
        range: Range,
        definition: String,
        open: impl Fn(u64) -> Result<Box<dyn Stream>> + Send + Sync + 'static,
    ) -> Self {
        Self {
            about: None,
            resolved: String::new(),
            definition,
            range,
            jumps: false,
            block: None,
            length: None,
            is_view: false,
            is_foreign: false,
            states: States::default(),
            data: Data::default(),
            opener: Arc::new(open),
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
    pub fn searching<G: Generator + PartialEq>(mut self, start: G, terms: usize) -> Self {
        let search = move |effort: u64| {
            let limit = 1 << (effort / terms.div_ceil(4) as u64).max(1).ilog2();
            brent(&start, limit).ok_or(limit)
        };
        self.states.cycle_search = Some(Arc::new(search));
        self
    }

    pub fn with(mut self, structure: Structure) -> Self {
        self.states.structure = structure;
        self
    }

    pub fn in_sequences(mut self, count: u64) -> Self {
        self.data.sequences = Some(count);
        Self { block: self.length.map(|length| length / count), ..self }
    }

    /// Itself or, of a pipe, as much of its start as is kept.
    pub fn rereadable(&self) -> Option<Self> {
        if !self.is_pipe() {
            return Some(self.clone());
        }
        let start = self.data.start.as_deref().filter(|start| start.length > Some(0))?;
        Some(Self { about: self.about, resolved: format!("{} start", self.resolved), ..start.clone() })
    }

    /// Says that its words are only a guess, so that others are tried too.
    pub fn guessing(mut self, packing: Packing) -> Self {
        self.data.start = self.data.start.as_deref().map(|start| start.clone().guessing(packing).into());
        self.data.packing = Some(packing);
        self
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
        let data = Data { inputs: self.data.inputs.clone(), ..Data::default() };
        let mut derived = Self { resolved, range, block: None, is_view: true, data, ..self.clone() };
        derived.states.is_of_view = false;
        derived.wrap(wrapper);
        derived
    }

    /// Its values in as many cells as it [answers for](Self::resolution), if that is fewer than it has.
    pub fn coarsened(&self) -> Option<Self> {
        let width = (self.range.modulus() / self.resolution()) as u64;
        (width > 1 && self.data.law.is_none()).then(|| {
            let range = Range::Integers(self.resolution());
            self.derived("cells", range, move |inner| Box::new(Converted::new(inner, move |value| value / width)))
        })
    }

    /// Under a law of equally likely values: each number's place among them.
    pub fn ranks(&self) -> Option<Self> {
        let law = self.data.law.as_ref()?.distribution()?.clone();
        let numbers = self.data.numbers.as_ref()?;
        let range = Range::Integers(law.even_range()?);
        let numbers = Self { opener: numbers.opener.clone(), jumps: false, ..self.clone() };
        Some(numbers.derived("ranks", range, move |inner| {
            let law = law.clone();
            Box::new(Converted::new(inner, move |bits| law.rank(f64::from_bits(bits))))
        }))
    }

    /// Where it is made of tokens: the values in each, and a source of one number for each whole token.
    pub fn tokens(&self) -> Option<(u64, Self)> {
        let (each, prints) = self.data.tokens.as_ref().filter(|_| !self.is_view)?;
        let length = Some(self.length? / each);
        let whole = Self { opener: prints.opener.clone(), length, jumps: false, ..self.clone() };
        Some((*each, whole.derived("tokens", prints.range, |inner| inner)))
    }

    /// Under the law `any`, if many of its numbers are equal and not all: the place of each among the different ones.
    pub fn with_ties(&self) -> Result<Option<Self>> {
        let law = self.data.law.as_deref().filter(|law| law.is_any()).and_then(Law::distribution);
        let Some((law, numbers)) = law.zip(self.data.numbers.as_ref()) else { return Ok(None) };
        let (law, length) = (law.clone(), self.length.unwrap_or(0) as usize);
        if 2 * law.listed().len() > length
            || numbers.first(length)?.windows(2).all(|pair| f64::from_bits(pair[0]) == f64::from_bits(pair[1]))
        {
            return Ok(None);
        }
        let numbers = Self { opener: numbers.opener.clone(), jumps: false, ..self.clone() }.limited(length as u64);
        Ok(Some(numbers.derived("levels", Range::bits(32), move |inner| {
            let law = law.clone();
            Box::new(Converted::new(inner, move |bits| law.rank(f64::from_bits(bits))))
        })))
    }

    /// Its counts, if it is a tally and all of it.
    pub fn whole_tally(&self) -> Option<&Arc<Counts>> {
        self.data.tally.as_ref().filter(|counts| self.length == Some(counts.total()) && !self.is_view)
    }

    /// To add to an error about too few values: that its program has ended, and what that last said.
    pub fn last_words(&self) -> String {
        let messages = self.data.inputs.iter().filter_map(|input| input.messages.as_ref());
        messages.map(|messages| format!("\n the program has ended{}", messages.describe())).collect()
    }

    /// Honours the key `include_seed`.
    pub fn seeded(mut self, params: &Params, seed: &[u64]) -> Result<Self> {
        if params.flag("include_seed")? {
            self.states.seed_values = seed.len() as u64;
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
        let is_plain = !self.is_view && self.about.is_none_or(|about| [FILE.about, COMMAND.about].contains(about));
        self.data.inputs.first().filter(|_| is_plain).map(|input| &**input)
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
            _ if self.data.law.is_some() => COARSEST_GENERATOR,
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
        if let Some(identity) = self.data.program.as_ref().and_then(|program| program.identity.as_ref()) {
            // Plots and periods are of the start, as much of it as was read ahead.
            let start = self.data.start.as_ref().and_then(|start| start.length);
            return Ok(Some(format!("{} {identity} {start:?}", self.resolved)));
        }
        let contents: Vec<_> = self.data.inputs.iter().map(|input| input.sha256.compute()).collect::<Result<_>>()?;
        let contents: Option<String> = contents.into_iter().collect();
        Ok(contents.filter(|_| !self.is_foreign).map(|contents| format!("{} {contents}", self.resolved)))
    }

    /// Whether it can be read from the start only once.
    pub fn is_pipe(&self) -> bool {
        self.data.inputs.iter().any(|input| input.is_pipe && !input.is_start)
    }

    /// Searches for the cycle of states in about `effort` steps; `None` where states cannot be compared.
    pub fn search_cycle(&self, effort: u64) -> Option<Search> {
        self.states.cycle_search.as_ref().map(|search| search(effort))
    }
}

//! The kinds and presets, and the way from a name or a table to a source.

use std::cell::{Cell, RefCell};
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::stream::Cancellable;

use super::generators::*;
use super::view::{self, View};
use super::*;
use crate::base::error::{Error, Result};
use crate::params::{About, Params, Table, Value, write_pairs};

pub struct Kind {
    pub about: About,
    pub build: fn(&Params, &Resolver) -> Result<Source>,
}

pub static KINDS: &[&Kind] = &[
    &lcg::LCG,
    &glcg::GLCG,
    &excel::EXCEL,
    &rc4::RC4,
    &rc4::REKEYED,
    &bbs::BBS,
    &middle::SQUARE,
    &middle::PRODUCT,
    &shift_add::SHIFT_ADD,
    &fibonacci::FIBONACCI,
    &coveyou::COVEYOU,
    &tausworthe::TAUSWORTHE,
    &inversive::ICG,
    &inversive::EICG,
    &recurrence::RECURRENCE,
    &combine::COMBINE,
    &reseeded::RESEEDED,
    &true_uniform::TRUE_UNIFORM,
    &wichmann_hill::WICHMANN_HILL,
    &mersenne::MT19937,
    &mersenne::MT19937_64,
    &sfmt::SFMT,
    &sfmt::DSFMT,
    &xorshift::XORSHIFT32,
    &xorshift::XORSHIFT128,
    &xorshift::XORSHIFT128PLUS,
    &xoshiro::XOROSHIRO128PLUS,
    &xoshiro::XOSHIRO256STARSTAR,
    &xoshiro::SPLITMIX64,
    &pcg::PCG32,
    &pcg::PCG64,
    &mrg32k3a::MRG32K3A,
    &chacha::CHACHA20,
    &chacha::IDEAL,
    &constant::CONSTANT,
    &file::FILE,
    &file::COMMAND,
];

/// A well-known generator, under a name of its own.
pub struct Preset {
    pub name: &'static str,
    /// What a report calls it.
    pub title: &'static str,
    /// `kind:key=value,…`.
    pub definition: &'static str,
    pub origin: &'static str,
}

const fn preset(name: &'static str, title: &'static str, definition: &'static str, origin: &'static str) -> Preset {
    Preset { name, title, definition, origin }
}

pub static PRESETS: &[Preset] = &[
    preset("randu", "RANDU", "lcg:m=2^31,a=65539,c=0,seed=1", "IBM's RANDU"),
    preset("minstd", "MINSTD", "lcg:m=2^31-1,a=16807,c=0,seed=1", "Park and Miller's minimal standard"),
    preset("drand48", "drand48", "lcg:m=2^48,a=25214903917,c=11,seed=0x1234abcd330e", "POSIX drand48, all 48 bits"),
    preset(
        "java",
        "Java",
        "lcg:m=2^48,a=25214903917,c=11,seed=25214903879,bit_range=[16,47]",
        "new java.util.Random(42)",
    ),
    preset("lcg69069", "LCG 69069", "lcg:m=2^32,a=69069,c=1,seed=1", "Marsaglia's LCG of the VAX"),
    preset("mmix", "MMIX", "lcg:m=2^64,a=6364136223846793005,c=1442695040888963407,seed=1", "Knuth's LCG for MMIX"),
    preset(
        "r250",
        "R250",
        "fibonacci:m=2^32,r=250,s=103,op=xor",
        "Kirkpatrick and Stoll's R250; GSL's r250 has the mirrored lags 250 and 147",
    ),
    preset(
        "lagged_fibonacci",
        "Lagged Fibonacci",
        "fibonacci:m=2^32,r=55,s=24,op=add",
        "Mitchell and Moore's additive generator",
    ),
    preset("pi", "π", "constant:name=pi", "the binary digits of π"),
    preset("e", "e", "constant:name=e", "the binary digits of e"),
    preset("sqrt2", "√2", "constant:name=sqrt2", "the binary digits of √2"),
    preset("sqrt3", "√3", "constant:name=sqrt3", "the binary digits of √3"),
];

const MAX_DEPTH: usize = 8;
const MAX_PARTS: usize = 64;
/// Names that stand for one another; far more than the levels can use.
const MAX_ALIASES: usize = 4 * MAX_DEPTH;

/// Turns names and tables into sources.
#[derive(Default)]
pub struct Resolver {
    /// The generators that a spec defines.
    pub named: Table,
    /// The generators that a program brings along.
    pub custom: Vec<(String, Source)>,
    /// What paths are relative to.
    pub folder: PathBuf,
    pub pipes: file::Pipes,
    pub allows_commands: bool,
    /// The folder in which the start of a program's output may be kept.
    pub cache: Option<PathBuf>,
    /// Once this is set, every source fails.
    pub cancel: Option<Arc<AtomicBool>>,
    /// The names being resolved, outermost first.
    trail: RefCell<Vec<String>>,
    /// The generators being built, one within another, and the parts that the outermost has so far.
    depth: Cell<usize>,
    parts: Cell<usize>,
}

impl Resolver {
    pub fn resolve(&self, value: &Value) -> Result<Source> {
        self.build(value, Table::new()).map(|source| self.cancellable(source))
    }

    /// The same with one key replaced.
    pub fn resolve_with(&self, value: &Value, key: &str, replacement: &Value) -> Result<Source> {
        self.build(value, vec![(key.into(), replacement.clone())]).map(|source| self.cancellable(source))
    }

    fn cancellable(&self, mut source: Source) -> Source {
        if let Some(flag) = self.cancel.clone() {
            let jumps = source.jumps;
            source.wrap(move |inner| Box::new(Cancellable { inner, is_cancelled: flag.clone(), jumps }));
        }
        source
    }

    /// Whether the name means anything here.
    pub fn knows(&self, name: &str) -> bool {
        self.names().any(|known| known == name)
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        let own =
            self.named.iter().map(|entry| entry.0.as_str()).chain(self.custom.iter().map(|entry| entry.0.as_str()));
        own.chain(PRESETS.iter().map(|preset| preset.name)).chain(KINDS.iter().map(|kind| kind.about.name))
    }

    fn build(&self, value: &Value, overrides: Table) -> Result<Source> {
        let (kind, mut keys) = value.kind_and_keys()?;
        keys.extend(overrides);
        let name = kind.text()?;
        // A table's `kind`, and `lcg:m=…`, mean the built-in one even where a spec has a generator of that name.
        let may_be_named =
            value.text().is_ok_and(|text| !text.contains(':') || !KINDS.iter().any(|kind| kind.about.name == name));
        if let Some((_, definition)) = self.named.iter().find(|entry| may_be_named && entry.0 == name) {
            if self.trail.borrow().iter().any(|outer| outer == name) {
                let cycle = format!("{} → {name}", self.trail.borrow().join(" → "));
                return Err(value.error(format!("a generator is made of itself: {cycle}")).hint("break the cycle"));
            }
            if self.trail.borrow().len() == MAX_ALIASES {
                return Err(too_deep(value));
            }
            self.trail.borrow_mut().push(name.into());
            let source = self.build(definition, keys);
            self.trail.borrow_mut().pop();
            return source;
        }
        if let Some((_, source)) = self.custom.iter().find(|entry| entry.0 == name) {
            return viewed(source.clone(), &Params::new(name, &keys, &[view::KEYS], &value.location)?);
        }
        if let Some(Preset { definition, .. }) = PRESETS.iter().find(|preset| preset.name == name) {
            let (kind, mut pairs) = Value::new(definition).kind_and_keys()?;
            pairs.extend(keys);
            return self.of_kind(&kind, &pairs, value);
        }
        self.of_kind(&kind, &keys, value)
    }

    fn of_kind(&self, kind: &Value, keys: &Table, origin: &Value) -> Result<Source> {
        let name = kind.text()?;
        let unknown = || Error::unknown("generator", name, self.names()).at(&kind.location);
        let kind = KINDS.iter().find(|kind| kind.about.name == name).ok_or_else(unknown)?;
        let params = Params::new(name, keys, &[kind.about.keys, view::KEYS], &origin.location)?;
        let built = self.nested(origin, || (kind.build)(&params, self));
        let mut source = built.map_err(|error| error.at(&origin.location))?;
        source.about = Some(&kind.about);
        if source.resolved.is_empty() {
            let own: Table = params.resolved().iter().filter(|(key, _)| !is_view_key(key)).cloned().collect();
            source.resolved = format!("{name}:{}", write_pairs(&own));
        }
        viewed(source, &params)
    }

    /// A level is a generator that holds others, and a part is one that holds none.
    fn nested(&self, origin: &Value, build: impl FnOnce() -> Result<Source>) -> Result<Source> {
        let depth = self.depth.get();
        let before = if depth == 0 { 0 } else { self.parts.get() };
        if depth > MAX_DEPTH || before == MAX_PARTS {
            return Err(too_deep(origin));
        }
        self.parts.set(before);
        self.depth.set(depth + 1);
        let source = build();
        self.depth.set(depth);
        self.parts.set(self.parts.get().max(before + 1));
        source
    }
}

fn too_deep(origin: &Value) -> Error {
    let error = origin.error("generators are nested too deeply, or have too many parts");
    error.hint(format!("keep to {MAX_DEPTH} levels and {MAX_PARTS} parts"))
}

fn is_view_key(name: &str) -> bool {
    view::KEYS.iter().any(|key| key.name == name)
}

fn viewed(mut source: Source, params: &Params) -> Result<Source> {
    for (key, value) in params.resolved().iter().filter(|(key, _)| is_view_key(key)) {
        let separator = if source.resolved.contains(':') { ',' } else { ':' };
        source.resolved += &format!("{separator}{key}={value}");
    }
    Ok(View::of_source(params, source.range)?.of(source))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::params::REQUIRED;
    use crate::sources::testing::source;

    fn every_source() -> Vec<Source> {
        let kinds = KINDS.iter().filter(|kind| kind.about.keys.iter().all(|key| key.default != REQUIRED));
        let others = [
            "glcg:m=2^61-1,a=[3,-7],include_seed=true",
            "tausworthe:taps=[3,7],word=5,step=4",
            "ideal:m=2^40",
            "ideal:m=13,high_bits=2,decimate=3",
            "pcg32:skip=5,decimate=7",
            "ideal:m=256,skip=1,join=3,decimate=2",
            "combine:sources=[randu,wichmann_hill],op=sum_mod_1",
            "reseeded:source=minstd,block=100",
        ];
        kinds
            .map(|kind| kind.about.name)
            .chain(PRESETS.iter().map(|preset| preset.name))
            .chain(others)
            .map(source)
            .collect()
    }

    #[test]
    fn a_stream_does_not_depend_on_how_it_is_read() {
        for source in every_source() {
            let (whole, mut stream, mut position) = (source.first(9000).unwrap(), source.open(0).unwrap(), 0);
            for (length, gap) in [(1, 0), (1, 1), (2, 0), (700, 0), (0, 3), (3000, 2500), (1, 0), (1000, 0)] {
                let mut piece = vec![0; length];
                stream.fill(&mut piece).unwrap();
                assert_eq!(piece, whole[position..][..length], "{} at {position}", source.resolved);
                stream.skip(gap).unwrap();
                position += length + gap as usize;
            }
        }
    }

    #[test]
    fn the_resolved_form_gives_the_same_stream() {
        for original in every_source() {
            assert_eq!(
                source(&original.resolved).first(50).unwrap(),
                original.first(50).unwrap(),
                "{}",
                original.resolved
            );
        }
    }
}

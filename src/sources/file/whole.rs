//! Readings that need all of a file's numbers at once: their ranks, a law that is fitted to them, and their differences.

use std::collections::BTreeMap;
use std::io::Read;
use std::sync::Arc;

use super::detect::{self, Layout};
use super::keys::{Format, Keys};
use super::lawful::{Reading, SAMPLED};
use super::origin::{Origin, unreadable};
use super::symbols::Symbols;
use super::text;
use super::unpack::Contents;
use super::values::no_values;
use crate::base::error::{Error, Result};
use crate::laws::{Counts, Digits, Law, Mapping, Waits, by_ranks};
use crate::sources::stream::BLOCK;
use crate::stats::Jitter;

const MOST_VALUES: usize = 1 << 24;
const MOST_PIPED_BYTES: usize = 1 << 29;
const MOST_CATEGORIES: usize = 1000;

/// What is held in the place of a file's own numbers or values, each as a float's bits.
#[derive(Clone, Default)]
pub struct Derived {
    pub differences: Option<Arc<Vec<u64>>>,
    pub by_ranks: Option<Arc<Vec<u64>>>,
    /// Why it may fail without a fault.
    pub advice: Option<String>,
}

fn too_long() -> Error {
    Error::new("it is too long: ranks, fits and differences take up to 2^24 values, and 512 MiB of a pipe")
        .hint("give a part of it, as with `head`")
}

/// With a pipe read to its end.
pub fn rereadable(contents: Contents) -> Result<Contents> {
    if !contents.origin.is_pipe() {
        return Ok(contents);
    }
    let mut bytes = Vec::new();
    contents.origin.open()?.take(MOST_PIPED_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    (bytes.len() <= MOST_PIPED_BYTES)
        .then(|| Contents { origin: Origin::of_bytes(bytes).into(), ..contents })
        .ok_or_else(too_long)
}

/// The alphabet of a text that has a word on each line. A first line that never recurs is a heading.
fn categories(origin: &Origin, keys: &Keys) -> Option<Symbols> {
    let is_word = |line: &str| line.starts_with(char::is_alphabetic) && !line.contains([',', ';', ' ', '\t', '"']);
    let mut text = String::new();
    origin.open().ok()?.take(MOST_PIPED_BYTES as u64).read_to_string(&mut text).ok()?;
    let all = text.trim_start_matches('\u{feff}').lines().skip(keys.header.unwrap_or(0) as usize).map(str::trim);
    let mut lines = all.filter(|line| !line.is_empty() && !line.starts_with('#'));
    let heading = lines.clone().next()?;
    let mut counts: BTreeMap<&str, u64> = BTreeMap::new();
    lines.try_for_each(|line| {
        (is_word(line) && counts.len() <= MOST_CATEGORIES).then(|| *counts.entry(line).or_default() += 1)
    })?;
    counts.retain(|&word, &mut count| word != heading || count > 1 || keys.header.is_some());
    let is_an_alphabet = counts.len() > 1 && counts.values().any(|&count| count > 1);
    is_an_alphabet.then(|| Symbols::new(counts.into_keys().map(String::from).collect()))
}

/// With the law's words, if it has any.
fn layout(contents: &Contents, keys: &Keys, law: &Law) -> Result<(Layout, Law)> {
    let is_open = law.is_any() && keys.symbols.is_none() && keys.format == Format::Auto && keys.column.is_none();
    let symbols = is_open.then(|| categories(&contents.origin, keys)).flatten().or(keys.symbols.clone());
    let law = law.clone().naming(symbols.as_ref().map_or(law.names(), Symbols::names));
    match detect::layout(contents, &Keys { symbols, law: Some(law.clone()), ..keys.clone() })? {
        // Which it is shows only against a law that is known.
        Layout::Tally(_) if keys.format == Format::Auto => Err(text::either_way()),
        Layout::Tally(_) if keys.takes_differences => Err(Error::new("a tally has no order, and so no differences")),
        layout => Ok((layout, law)),
    }
}

fn all_numbers(layout: &Layout, origin: &Arc<Origin>) -> Result<Vec<f64>> {
    let (mut stream, mut block, mut numbers) = (layout.open(origin, None)?, [0; BLOCK], Vec::new());
    while let filled @ 1.. = stream.fill(&mut block)? {
        numbers.extend(block[..filled].iter().map(|&value| layout.scale().number(value)));
        if numbers.len() > MOST_VALUES {
            return Err(too_long());
        }
    }
    Ok(numbers)
}

fn start(numbers: &[f64]) -> &[f64] {
    &numbers[..numbers.len().min(SAMPLED)]
}

pub fn reading(contents: &Contents, keys: &Keys, law: &Law, part: u64) -> Result<Reading> {
    let (mut layout, mut law) = layout(contents, keys, law)?;
    let tally = if let Layout::Tally(tally) = &layout { Some(tally.counts.occurring()) } else { None };
    let mut numbers = match &tally {
        Some(counts) => counts.0.iter().map(|face| face.0).collect(),
        None => all_numbers(&layout, &contents.origin)?,
    };
    if numbers.len() <= usize::from(keys.takes_differences) {
        return Err(if numbers.is_empty() {
            no_values()
        } else {
            Error::new("it has one number, and so no difference")
        });
    }
    let words = numbers.iter().map(|x| x.to_bits()).chain(tally.iter().flat_map(|it| &it.0).map(|face| face.1));
    // Apart from the mapping's own random stream.
    let mut jitter = Jitter::new(words.fold(!part, |key, word| Jitter::new(key, &[word]).word()), &[]);
    let (mut derived, mut rounding) = (Derived::default(), keys.rounding);
    if keys.takes_differences {
        let waits = Waits::between(&numbers, Digits::of(start(&numbers), rounding), &law, &mut jitter)?;
        (numbers, rounding, derived.advice) = (waits.numbers, waits.rounding, waits.advice);
        derived.differences = Some(Arc::new(numbers.iter().map(|x| x.to_bits()).collect()));
    }
    let counts = || tally.clone().unwrap_or_else(|| Counts::of(&numbers));
    if let Some(fitting) = &keys.fitting {
        let digits = law.distribution().filter(|law| !law.is_discrete()).map(|_| Digits::of(start(&numbers), rounding));
        law = fitting.fit(&counts(), digits, &mut jitter)?.naming(law.names());
    } else if law.is_any() {
        law = law.observed(&counts());
        derived.by_ranks = tally.is_none().then(|| Arc::new(by_ranks(&numbers, &mut jitter)));
    }
    if let Layout::Tally(tally) = &mut layout {
        tally.law = law.clone();
    }
    let mapping = Mapping::new(&law, start(&numbers), rounding, part)?;
    let doubt = match law.distribution().filter(|_| law.is_any()) {
        Some(_) if tally.is_some() => Some("A tally has no order, and the law `any` tests nothing else.".into()),
        Some(law) if law.listed().len() == 1 => {
            Some("Its numbers are all equal, so they have no order to test.".into())
        }
        None if !keys.takes_differences => super::lawful::doubt(&layout, keys, Some(&mapping), start(&numbers)),
        _ => None,
    };
    Ok(Reading { layout, mapping: Some(mapping), doubt, derived })
}

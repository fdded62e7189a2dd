//! A layout with the law, if any, through which its numbers become uniform values.

use std::sync::Arc;

use super::detect::{self, Layout};
use super::keys::{Format, Keys};
use super::origin::Origin;
use super::scale::Scale;
use super::unpack::Contents;
use super::values::{Batch, Batches, Values};
use crate::base::error::Result;
use crate::laws::{Mapper, Mapping, shapes};
use crate::sources::Range;

/// The numbers that settle a law's open keys, and the digits.
const SAMPLED: usize = 1 << 13;

#[derive(Clone)]
pub struct Reading {
    pub layout: Layout,
    pub mapping: Option<Mapping>,
}

/// Up to `most` of the values that lie wholly within an origin which may end anywhere.
pub fn first_values(stream: Result<Box<dyn Values>>, is_whole: bool, most: usize) -> Vec<u64> {
    let (mut values, mut one) = (Vec::new(), [0]);
    let Ok(mut stream) = stream else { return values };
    while values.len() <= most && stream.fill(&mut one).is_ok_and(|filled| filled == 1) {
        values.push(one[0]);
    }
    values.truncate(most.min(values.len().saturating_sub(usize::from(!is_whole))));
    values
}

fn first_numbers(layout: &Layout, origin: &Origin) -> Vec<f64> {
    let sample = origin.sample();
    let values = first_values(layout.open(&Arc::new(Origin::of_bytes(sample.bytes)), None), sample.is_whole, SAMPLED);
    values.into_iter().map(|value| layout.scale().number(value)).collect()
}

/// Which law it looks like, where none is given.
pub fn advice(contents: &Contents, keys: &Keys) -> Option<String> {
    const MOST_FACES: usize = 100;
    let probe = |change: fn(&mut Keys)| {
        let mut probing = keys.clone();
        change(&mut probing);
        detect::layout(contents, &probing).ok().filter(|layout| keys.law.is_none() && !layout.is_raw())
    };
    let as_tally =
        |keys: &mut Keys| keys.format = if keys.format == Format::Auto { Format::Tally } else { keys.format };
    if matches!(probe(as_tally), Some(Layout::Tally(tally)) if tally.faces() <= MOST_FACES && keys.format == Format::Auto)
    {
        return Some("If its rows are faces and their counts, give --format tally.".into());
    }
    shapes::advice(&first_numbers(&probe(|keys| keys.are_reals = true)?, &contents.origin))
}

impl Reading {
    /// `part` tells the files of one source apart.
    pub fn of(contents: &Contents, keys: &Keys, part: u64) -> Result<Self> {
        let layout = detect::layout(contents, keys)?;
        let law = if let Layout::Tally(tally) = &layout { Some(&tally.law) } else { keys.law.as_ref() };
        let sample = || first_numbers(&layout, &contents.origin);
        let mapping = law.map(|law| Mapping::new(law, &sample(), keys.decimals, keys.is_floored, part)).transpose()?;
        Ok(Self { layout, mapping })
    }

    pub fn range(&self) -> Range {
        if self.mapping.is_some() { Range::FLOATS } else { self.layout.scale().range() }
    }

    pub fn describe(&self) -> String {
        self.mapping.iter().fold(self.layout.describe(), |layout, mapping| format!("{layout}, {}", mapping.describe()))
    }

    pub fn open(&self, origin: &Arc<Origin>) -> Result<Box<dyn Values>> {
        self.layout.open(origin, self.mapping.as_ref().map(Mapping::start))
    }
}

/// For a layout without lines, whose errors name the value's place.
pub fn mapped(inner: Box<dyn Values>, scale: Scale, mapper: Option<Mapper>) -> Box<dyn Values> {
    match mapper {
        Some(mapper) => Box::new(Batches::new(Mapped { inner, scale, mapper, position: 0 })),
        None => inner,
    }
}

struct Mapped {
    inner: Box<dyn Values>,
    scale: Scale,
    mapper: Mapper,
    position: u64,
}

impl Batch for Mapped {
    fn read(&mut self, out: &mut Vec<u64>) -> Result<bool> {
        let mut block = [0; 64];
        let filled = self.inner.fill(&mut block)?;
        for &value in &block[..filled] {
            self.position += 1;
            self.mapper
                .take(self.scale.number(value), out)
                .map_err(|error| error.within(format!("value {}", self.position)))?;
        }
        if filled == 0 { self.mapper.finish().map(|()| false) } else { Ok(true) }
    }

    fn leftover(&self) -> Option<String> {
        self.inner.leftover()
    }
}

//! A layout with the law, if any, through which its numbers become uniform values.

use std::sync::Arc;

use super::binary::Words;
use super::detect::{self, Layout};
use super::floats;
use super::keys::{Format, Keys};
use super::mapped::mapped;
use super::origin::Origin;
use super::scale::Scale;
use super::unpack::Contents;
use super::values::Values;
use super::whole::{self, Derived};
use crate::base::error::Result;
use crate::laws::{Form, Law, Mapping, shapes};
use crate::params::Value;
use crate::sources::stream::{Converted, Held};
use crate::sources::{Range, Stream};

/// The numbers that settle a law's open keys, and the digits.
pub const SAMPLED: usize = 1 << 13;

#[derive(Clone)]
pub struct Reading {
    pub layout: Layout,
    pub mapping: Option<Mapping>,
    /// What would hide a fault of the source if it passed, and the option that settles it.
    pub doubt: Option<String>,
    pub derived: Derived,
}

/// Hands over up to `most` of the values that lie wholly within an origin which may end anywhere.
pub fn each_first_value(stream: Result<Box<dyn Values>>, is_whole: bool, most: usize, mut take: impl FnMut(u64)) {
    let (mut last, mut one) = (None, [0]);
    let Ok(mut stream) = stream else { return };
    for _ in 0..=most {
        if !stream.fill(&mut one).is_ok_and(|filled| filled == 1) {
            return last.filter(|_| is_whole).into_iter().for_each(take);
        }
        last.replace(one[0]).into_iter().for_each(&mut take);
    }
}

fn first_numbers(layout: &Layout, origin: &Origin) -> Vec<f64> {
    let sample = origin.sample();
    let stream = layout.open(&Arc::new(Origin::of_bytes(sample.bytes)), None);
    let mut numbers = Vec::new();
    each_first_value(stream, sample.is_whole, SAMPLED, |value| numbers.push(layout.scale().number(value)));
    numbers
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
    if matches!(probe(as_tally), Some(Layout::Tally(tally)) if tally.faces().len() <= MOST_FACES && keys.format == Format::Auto)
    {
        return Some("If its rows are faces and their counts, give --format tally.".into());
    }
    shapes::advice(&first_numbers(&probe(|keys| keys.are_reals = true)?, &contents.origin))
}

/// See [`Reading::doubt`].
pub fn doubt(layout: &Layout, keys: &Keys, mapping: Option<&Mapping>, sample: &[f64]) -> Option<String> {
    let is_declared = keys.rounding.grid.is_some() || keys.range.is_some();
    match (layout, layout.writing(), mapping.map(|mapping| &*mapping.law)) {
        _ if is_declared => None,
        (Layout::Words(Words { levels: Some(levels), .. }), ..) if levels.len() > 2 => Some(format!(
            "The picture has only {0} colours. That is a fault of the source, unless each stands for one of {0} values: \
                 then give --range {0} (key `m`).",
            levels.len()
        )),
        (_, Some(writing), None) => floats::doubt_of_scale(layout.scale(), writing),
        (_, Some(writing), Some(Law { spans: Some(spans), form: Form::Numbers(law), .. })) if !law.is_discrete() => {
            floats::doubt_of_spans(spans, sample, writing)
        }
        _ => None,
    }
}

impl Reading {
    /// `part` tells the files of one source apart.
    pub fn of(contents: &Contents, keys: &Keys, part: u64) -> Result<Self> {
        if let Some(law) = keys.law_of_whole() {
            return whole::reading(contents, keys, law, part);
        }
        let layout = detect::layout(contents, keys)?;
        if layout.scale() == Scale::Reals && layout.writing().is_some() && !keys.are_reals {
            let law = Some(Law::read(&Value::new("uniform"))?);
            return Self::of(contents, &Keys { law, are_reals: true, ..keys.clone() }, part);
        }
        let law = if let Layout::Tally(tally) = &layout { Some(&tally.law) } else { keys.law.as_ref() };
        let sample = if law.is_some() { first_numbers(&layout, &contents.origin) } else { Vec::new() };
        let mapping = law.map(|law| Mapping::new(law, &sample, keys.rounding, part)).transpose()?;
        let doubt = doubt(&layout, keys, mapping.as_ref(), &sample);
        Ok(Self { layout, mapping, doubt, derived: Derived::default() })
    }

    /// The numbers themselves, each as a float's bits.
    pub fn open_numbers(&self, origin: &Arc<Origin>) -> Result<Box<dyn Stream>> {
        if let Some(differences) = &self.derived.differences {
            return Ok(Box::new(Held::new(differences.clone())));
        }
        let scale = self.layout.scale();
        Ok(Box::new(Converted::new(self.layout.open(origin, None)?, move |value| scale.number(value).to_bits())))
    }

    pub fn range(&self) -> Range {
        if self.mapping.is_some() { Range::FLOATS } else { self.layout.scale().range() }
    }

    pub fn describe(&self) -> String {
        let taken = if self.derived.differences.is_some() { ", taken as differences" } else { "" };
        self.mapping
            .iter()
            .fold(self.layout.describe() + taken, |layout, mapping| format!("{layout}, {}", mapping.describe()))
    }

    pub fn open(&self, origin: &Arc<Origin>) -> Result<Box<dyn Values>> {
        let mapper = self.mapping.as_ref().map(Mapping::start);
        match (&self.derived.by_ranks, &self.derived.differences) {
            (Some(values), _) => Ok(Box::new(Held::new(values.clone()))),
            (None, Some(numbers)) => Ok(mapped(Box::new(Held::new(numbers.clone())), Scale::Reals, mapper)),
            (None, None) => self.layout.open(origin, mapper),
        }
    }
}

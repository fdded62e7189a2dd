//! Whether a file holds binary words or text. Where two readings are possible it is refused, here and in [`text`], with
//! the option that settles it.

use std::sync::Arc;

use super::binary::Words;
use super::floats::Writing;
use super::keys::{Format, Keys, Word};
use super::mapped::mapped;
use super::origin::Origin;
use super::scale::Scale;
use super::unpack::{Contents, Pixels};
use super::values::Values;
use super::{npy, text};
use crate::base::error::{Error, Result};
use crate::laws::Mapper;

/// How bytes become values.
#[derive(Clone)]
pub enum Layout {
    Words(Words),
    Text(Box<text::Layout>),
    Tally(Box<text::Tally>),
}

impl Layout {
    pub fn scale(&self) -> Scale {
        match self {
            Self::Words(words) => words.scale,
            Self::Text(text) => text.scale(),
            Self::Tally(_) => Scale::Reals,
        }
    }

    /// Whether it is nothing but words, every one of which is valid.
    pub fn is_raw(&self) -> bool {
        matches!(self, Self::Words(words) if words.is_raw())
    }

    /// For floats.
    pub fn writing(&self) -> Option<Writing> {
        match self {
            Self::Words(words) => words.writing(),
            Self::Text(text) => text.writing(),
            Self::Tally(_) => None,
        }
    }

    pub fn describe(&self) -> String {
        match self {
            Self::Words(words) => words.describe(),
            Self::Text(text) => text.describe(),
            Self::Tally(tally) => tally.describe(),
        }
    }

    pub fn open(&self, origin: &Arc<Origin>, mapper: Option<Mapper>) -> Result<Box<dyn Values>> {
        match self {
            Self::Words(words) => Ok(mapped(words.open(origin)?, words.scale, mapper)),
            Self::Text(text) => text.open(origin, mapper),
            Self::Tally(tally) => Ok(mapped(tally.open(), Scale::Reals, mapper)),
        }
    }
}

pub fn layout(contents: &Contents, keys: &Keys) -> Result<Layout> {
    let sample = contents.origin.sample();
    let bytes = sample.bytes;
    let words = |word: Word| Words::new(word, bytes, keys).map(Layout::Words);
    if bytes.is_empty() {
        return Err(Error::new("it is empty").hint("check that it was written in full"));
    } else if let Some(found) = &contents.pixels {
        return pixels(found, keys).map(Layout::Words);
    }
    match keys.format {
        Format::Bytes => return words(Word::BYTE),
        _ if keys.format == Format::Npy || bytes.starts_with(npy::MAGIC) => {
            return npy::layout(bytes, keys).map(Layout::Words);
        }
        Format::Words(word) => return words(word),
        _ => {}
    }
    match text::Text::of(sample) {
        Some(text) => match text.tally(keys)? {
            Some(tally) => Ok(Layout::Tally(tally.into())),
            None => Ok(Layout::Text(text.layout(keys)?.into())),
        },
        None if keys.format != Format::Auto => {
            Err(Error::new("it is binary, not text").hint("name a binary format, such as --format u8 or u32le"))
        }
        None if keys.range.is_none() && keys.law.is_none() && bytes.contains(&0) && bytes.iter().max() == Some(&1) => {
            let hint =
                "if each byte is one bit, give --range 2 (key `m`); if all eight bits are data, give --format u8";
            Err(Error::new("its bytes are all 0 or 1").hint(hint))
        }
        None => words(Word::BYTE),
    }
}

/// A picture of a few greys or colours has so many values, unless a range is declared that holds its samples as they are.
fn pixels(pixels: &Pixels, keys: &Keys) -> Result<Words> {
    let word = if pixels.brightest < 256 { Word::BYTE } else { Word { bytes: 2, is_big_endian: true, ..Word::BYTE } };
    keys.allow_formats("the pixels of a picture", &[Format::Words(word)])?;
    keys.allow("the pixels of a picture", &["range"])?;
    let up_to = |max: usize| Scale::Integers { min: 0, max: max as i128 };
    let is_meant = |levels: &&Vec<u16>| match keys.range {
        Some(range) => range == up_to(levels.len() - 1),
        None => keys.law.is_none() && keys.format == Format::Auto || pixels.is_recoloured,
    };
    match pixels.levels.as_ref().filter(is_meant) {
        Some(levels) => Ok(Words { levels: Some(levels[..].into()), ..Words::plain(word, up_to(levels.len() - 1)) }),
        None => Ok(Words::plain(word, up_to(pixels.brightest.into()).narrowed(keys.range)?)),
    }
}

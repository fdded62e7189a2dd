//! Users' data, from a file, a named pipe or standard input, streamed in bounded memory.
//!
//! An [`origin`] gives bytes, [`unpack`] opens the containers round them, and [`detect`] finds how they hold values:
//! as [`binary`] words or as [`text`].

mod advice;
mod binary;
mod checksum;
mod detect;
mod keys;
mod npy;
mod origin;
mod pipes;
mod scale;
mod symbols;
mod text;
mod unpack;
mod values;

use std::sync::Arc;

use checksum::Checksum;
use detect::Layout;
use keys::{Format, Keys};
use origin::Origin;
pub use pipes::Pipes;
use serde::{Deserialize, Serialize};
use unpack::Contents;
use values::{Named, no_values};

use super::stream::BLOCK;
use super::{Kind, Resolver, Source, Structure};
use crate::base::error::Result;
use crate::markup::{code, escape};
use crate::params::{Params, about};

pub const FILE: Kind = Kind {
    about: about!("file", "A file or pipe", "A file is read from its start and never replayed.", keys::KEYS),
    build,
};

/// What a report says about a file.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Input {
    pub path: String,
    /// How it is read, in words.
    pub reading: String,
    /// Of the file as stored.
    pub sha256: Checksum,
    /// How many values it holds, where that is known.
    pub values: Option<u64>,
    /// Whether it can be read only once.
    pub is_pipe: bool,
    /// Whether it came through a pipe, even one that ended soon enough to be kept.
    #[serde(skip)]
    pub was_piped: bool,
    /// Whether it is taken for bytes only because nothing says otherwise.
    #[serde(skip)]
    pub is_undeclared_bytes: bool,
    /// The same, or for 32-bit words, which is what the batteries for generators take any dump for.
    #[serde(skip)]
    pub may_be_other_words: bool,
    /// The integer in the file that is the value 0.
    #[serde(skip)]
    pub lowest: i128,
    /// Another reading to try if this one fails.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub advice: Option<String>,
}

impl std::fmt::Display for Input {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}: read as {}", self.path, self.reading)
    }
}

fn build(params: &Params, resolver: &Resolver) -> Result<Source> {
    let (path, keys) = (params.text("path")?, Keys::read(params)?);
    let (full, name) = if path == "-" { (path.into(), "standard input") } else { (resolver.folder.join(path), path) };
    let stored = resolver.pipes.stored(&full).map_err(|error| params.error("path", error.message()))?;
    let contents = resolver.pipes.contents(&full, keys.format == Format::Bytes).map_err(|error| error.within(name))?;
    // Damage can show as a broken line long before the checksum that explains it.
    let (layout, values, leftover) = examine(&contents, &keys)
        .map_err(|error| contents.origin.check_integrity().err().unwrap_or(error).within(name))?;
    let Contents { origin, notes, brightest } = contents;
    let raw_words = match &layout {
        Layout::Words(words) if words.is_raw() && brightest.is_none() => Some(words.word),
        _ => None,
    };
    let input = Input {
        path: name.into(),
        reading: [layout.describe()].into_iter().chain(notes).chain(leftover).collect::<Vec<_>>().join(", "),
        sha256: Checksum::new(move || stored.sha256()),
        values,
        is_pipe: origin.is_pipe(),
        was_piped: origin.was_piped,
        is_undeclared_bytes: raw_words.is_some() && keys.format == Format::Auto,
        may_be_other_words: !keys.is_lsb_first
            && raw_words.is_some_and(|word| keys.format == Format::Auto || word.name() == "u32le"),
        lowest: layout.scale().lowest(),
        advice: raw_words.and_then(|_| advice::other_reading(origin.sample().bytes)),
    };
    let definition = format!("{}, read as {}", code(name), escape(&input.reading));
    let (jumps, name) = (matches!(layout, Layout::Words(_)) && origin.plain_size().is_some(), name.to_string());
    let mut source = Source::new(layout.scale().range(), definition, move |_| {
        Ok(Box::new(Named { inner: layout.open(&origin).map_err(|error| error.within(&name))?, name: name.clone() }))
    });
    (source.length, source.jumps, source.inputs) = (values, jumps, vec![Arc::new(input)]);
    Ok(source.with(Structure::NoPeriod("not applicable")))
}

/// The layout and, unless it is a pipe, the number of values and what is left over after them.
fn examine(contents: &Contents, keys: &Keys) -> Result<(Layout, Option<u64>, Option<String>)> {
    let layout = detect::layout(contents, keys)?;
    if contents.origin.is_pipe() {
        return Ok((layout, None, None));
    }
    let (count, leftover) = survey(&contents.origin, &layout)?;
    if count == 0 { Err(no_values()) } else { Ok((layout, Some(count), leftover)) }
}

/// Counts the values. Where that takes reading them, a broken line shows before any computing.
fn survey(origin: &Arc<Origin>, layout: &Layout) -> Result<(u64, Option<String>)> {
    if let (Layout::Words(words), Some(size)) = (layout, origin.plain_size())
        && words.is_raw()
    {
        return Ok((size / words.word.bytes as u64, words.leftover(size)));
    }
    let (mut stream, mut block, mut count) = (layout.open(origin)?, [0; BLOCK], 0);
    loop {
        match stream.fill(&mut block)? {
            0 => return Ok((count, stream.leftover())),
            filled => count += filled as u64,
        }
    }
}

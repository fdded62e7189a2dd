//! Users' data, from a file, a named pipe or standard input, streamed in bounded memory.

mod binary;
mod bytes;
mod checksum;
mod detect;
mod npy;
mod scale;
mod table;
mod text;

use std::io::Read;
use std::sync::Arc;

use bytes::Origin;
pub use bytes::Pipes;
use checksum::Checksum;
use serde::{Deserialize, Serialize};

use super::stream::BLOCK;
use super::{Kind, Range, Resolver, Source, Stream, Structure};
use crate::error::{Error, Result};
use crate::markup::{code, escape};
use crate::params::{OPTIONAL, Params, REQUIRED, about, key};

pub const FILE: Kind = Kind {
    about: about!(
        "file",
        "A file or pipe",
        "A file is read from its start and never replayed.",
        &[
            key("path", REQUIRED, "relative to the spec; - is standard input"),
            key(
                "format",
                "auto",
                "auto, bytes, u16le, u16be, u32le, u32be, u64le, u64be, f32le, f32be, f64le, f64be, bits, hex, digits, \
                 integers, floats, dieharder or npy",
            ),
            key("bit_order", "msb", "msb or lsb: which bit of a binary word comes first"),
            key("m", OPTIONAL, "integers lie in 0 … m − 1"),
            key("min", OPTIONAL, "the smallest possible integer; 0 if absent"),
            key("max", OPTIONAL, "the largest possible integer"),
            key("base", OPTIONAL, "2, 10 or 16, for `digits` and `integers`"),
            key("column", OPTIONAL, "a name, a number from 1, or all"),
            key("decimals", OPTIONAL, "the decimal places that floats were printed with; detected if absent"),
        ],
    ),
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
}

impl std::fmt::Display for Input {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}: read as {}", self.path, self.reading)
    }
}

type Reader = Box<dyn Read + Send>;

/// How bytes become values.
#[derive(Clone)]
enum Layout {
    Words(binary::Words),
    Text(text::Layout),
}

impl Layout {
    fn range(&self) -> Range {
        match self {
            Self::Words(words) => words.scale.range(),
            Self::Text(text) => text.range(),
        }
    }

    fn describe(&self) -> String {
        match self {
            Self::Words(words) => words.describe(),
            Self::Text(text) => text.describe(),
        }
    }

    fn open(&self, origin: &Arc<Origin>) -> Result<Box<dyn Stream>> {
        let inner = match self {
            Self::Words(words) => words.open(origin)?,
            Self::Text(text) => text.open(origin.open()?),
        };
        Ok(Box::new(Named { inner, name: origin.name.clone() }))
    }
}

fn build(params: &Params, resolver: &Resolver) -> Result<Source> {
    let path = params.text("path")?;
    let origin =
        resolver.pipes.origin(path, &resolver.folder).map_err(|error| params.error("path", error.message()))?;
    let layout = detect::layout(&origin.sample()?, params).map_err(|error| error.within(&origin.name))?;
    let values = if origin.is_pipe() { None } else { Some(survey(&origin, &layout)?) };
    if values == Some(0) {
        return Err(
            Error::new(format!("{}: it holds no values", origin.name)).hint("check that it was written in full")
        );
    }
    let input = Input {
        path: if path == "-" { origin.name.clone() } else { path.into() },
        reading: layout.describe() + if origin.is_gzip() { ", gzip-compressed" } else { "" },
        sha256: Checksum::new({
            let origin = origin.clone();
            move || origin.sha256()
        }),
        values,
        is_pipe: origin.is_pipe(),
        was_piped: origin.was_piped,
        is_undeclared_bytes: matches!(&layout, Layout::Words(words) if words.is_plain_bytes())
            && params.text("format")? == "auto",
    };
    let definition = format!("{}, read as {}", code(&input.path), escape(&input.reading));
    let jumps = matches!(layout, Layout::Words(_)) && origin.plain_size().is_some();
    let mut source = Source::new(layout.range(), definition, move |_| layout.open(&origin));
    (source.length, source.jumps, source.inputs) = (values, jumps, vec![Arc::new(input)]);
    Ok(source.with(Structure::NoPeriod("not applicable")))
}

/// Counts the values. Where that takes reading them, a broken line shows before any computing.
fn survey(origin: &Arc<Origin>, layout: &Layout) -> Result<u64> {
    if let (Layout::Words(words), Some(size)) = (layout, origin.plain_size())
        && let Some(count) = words.count_without_reading(size)
    {
        return Ok(count);
    }
    let (mut stream, mut block, mut count) = (layout.open(origin)?, [0; BLOCK], 0);
    loop {
        match stream.fill(&mut block)? {
            0 => return Ok(count),
            filled => count += filled as u64,
        }
    }
}

/// Puts the file's name before its errors.
struct Named {
    inner: Box<dyn Stream>,
    name: String,
}

impl Stream for Named {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        self.inner.fill(out).map_err(|error| error.within(&self.name))
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        self.inner.skip(count).map_err(|error| error.within(&self.name))
    }
}

fn unreadable(cause: std::io::Error) -> Error {
    Error::new(format!("cannot read on: {cause}"))
}

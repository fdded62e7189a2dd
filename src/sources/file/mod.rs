//! Users' data, from a file, a named pipe or standard input, streamed in bounded memory.
//!
//! An [`origin`] gives bytes, [`unpack`] opens the containers round them, and [`detect`] finds how they hold values:
//! as [`binary`] words or as [`text`]. [`lawful`] makes them uniform where they follow another law.

mod advice;
mod binary;
mod checksum;
mod command;
mod detect;
mod keys;
mod lawful;
mod npy;
mod origin;
mod parts;
mod pipes;
mod program;
mod scale;
mod symbols;
mod text;
mod unpack;
mod values;

use std::path::Path;
use std::sync::Arc;

use checksum::Checksum;
pub use command::COMMAND;
use detect::Layout;
use keys::{Format, Keys};
use lawful::Reading;
use origin::Origin;
pub use pipes::Pipes;
use program::Messages;
use serde::{Deserialize, Serialize};
use unpack::Contents;
use values::{Named, no_values};

use super::stream::{BLOCK, Held};
use super::{Kind, Range, Resolver, Source, Stream, Structure};
use crate::base::error::{Error, Result};
use crate::markup::{code, escape};
use crate::params::{Params, Value, about};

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
    /// The law that its numbers were tested against, if they are not to be uniform.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub law: Option<String>,
    /// Of the program that writes it.
    #[serde(skip)]
    pub messages: Option<Messages>,
}

impl std::fmt::Display for Input {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}: read as {}", self.path, self.reading)
    }
}

/// The values of a pipe that are kept for pictures.
const PREVIEWED: usize = 1 << 16;
/// Up to so many values of all texts together are kept from the survey, so that they are parsed once.
const MOST_HELD: usize = 1 << 23;

fn build(params: &Params, resolver: &Resolver) -> Result<Source> {
    let (paths, keys) = (parts::paths(params, &resolver.folder)?, Keys::read(params)?);
    let part = |(path, part): (&String, u64)| {
        let (full, name) =
            if path == "-" { (path.into(), "standard input") } else { (resolver.folder.join(path), &path[..]) };
        resolver.pipes.stored(&full).map_err(|error| params.error("path", error.message()))?;
        read(&full, name, &keys, resolver, part)
    };
    let mut sources = paths.iter().zip(0..).map(part).collect::<Result<Vec<_>>>()?;
    match &params.list("path", Value::text)?[..] {
        _ if sources.len() == 1 => Ok(sources.remove(0)),
        _ if keys.are_lines_sequences => {
            Err(params.error("sequences", "of several files, each is one sequence").hint("remove this"))
        }
        [folder] => parts::joined(folder.to_string(), sources),
        named => parts::joined(format!("{} and {} more", named[0], named.len() - 1), sources),
    }
}

fn of_input(input: Input, range: Range, open: impl Fn() -> Result<Box<dyn Stream>> + Send + Sync + 'static) -> Source {
    let definition = format!("{}, read as {}", code(&input.path), escape(&input.reading));
    let mut source = Source::new(range, definition, move |_| open()).with(Structure::NoPeriod("not applicable"));
    source.inputs = vec![Arc::new(input)];
    source
}

/// The source of what has been opened as `full`.
fn read(full: &Path, name: &str, keys: &Keys, resolver: &Resolver, part: u64) -> Result<Source> {
    let stored = resolver.pipes.stored(full)?;
    let contents = resolver.pipes.contents(full, keys.format == Format::Bytes).map_err(|error| error.within(name))?;
    let law_advice = || lawful::advice(&contents, keys).filter(|_| part == 0);
    // Damage can show as a broken line long before the checksum that explains it.
    let explained = |error: Error| match contents.origin.check_integrity() {
        Ok(()) => error.adding(law_advice().map_or(String::new(), |advice| format!("\n {advice}"))).within(name),
        Err(damage) => damage.within(name),
    };
    let (reading, survey) = examine(&contents, keys, part, MOST_HELD - resolver.pipes.held.get()).map_err(explained)?;
    resolver.pipes.held.update(|held| held + survey.held.as_ref().map_or(0, |values| values.len()));
    let (origin, is_plain) = (contents.origin.clone(), reading.mapping.is_none());
    let raw_words = match &reading.layout {
        Layout::Words(words) if words.is_raw() && contents.brightest.is_none() && is_plain => Some(words.word),
        _ => None,
    };
    let remarks = contents.notes.iter().cloned().chain(survey.leftover);
    let lines = survey.lines.map(|lines| format!("each of its {lines} lines one sequence"));
    let input = Input {
        path: name.into(),
        reading: [reading.describe()].into_iter().chain(remarks).chain(lines).collect::<Vec<_>>().join(", "),
        messages: stored.messages.clone(),
        sha256: Checksum::new(move || stored.sha256()),
        values: survey.values,
        is_pipe: origin.is_pipe(),
        was_piped: origin.was_piped,
        is_undeclared_bytes: raw_words.is_some() && keys.format == Format::Auto,
        may_be_other_words: !keys.is_lsb_first
            && raw_words.is_some_and(|word| keys.format == Format::Auto || word.name() == "u32le"),
        lowest: if is_plain { reading.layout.scale().lowest() } else { 0 },
        advice: raw_words.map_or_else(|| is_plain.then(law_advice)?, |_| advice::other_reading(origin.sample().bytes)),
        law: reading.mapping.as_ref().map(|mapping| mapping.law.resolved.clone()),
    };
    let (opened, from, name) = (reading.clone(), origin.clone(), name.to_string());
    let mut source = of_input(input, reading.range(), move || {
        if let Some(values) = &survey.held {
            return Ok(Box::new(Held::new(values.clone())));
        }
        Ok(Box::new(Named { inner: opened.open(&from).map_err(|error| error.within(&name))?, name: name.clone() }))
    });
    source.length = survey.values;
    source.jumps = matches!(reading.layout, Layout::Words(_)) && origin.plain_size().is_some() && is_plain;
    source.is_tally = matches!(reading.layout, Layout::Tally(_));
    source.preview = origin
        .is_pipe()
        .then(|| Arc::new(lawful::first_values(reading.open(&Arc::new(origin.start())), false, PREVIEWED)));
    source.law = reading.mapping.map(|mapping| mapping.law);
    Ok(survey.lines.into_iter().fold(source, Source::in_sequences))
}

/// What reading a file to its end has found; nothing, of a pipe.
#[derive(Default)]
struct Survey {
    values: Option<u64>,
    leftover: Option<String>,
    /// Where each is a sequence.
    lines: Option<u64>,
    held: Option<Arc<Vec<u64>>>,
}

fn examine(contents: &Contents, keys: &Keys, part: u64, room: usize) -> Result<(Reading, Survey)> {
    let reading = Reading::of(contents, keys, part)?;
    let survey = if contents.origin.is_pipe() { Survey::default() } else { survey(&contents.origin, &reading, room)? };
    match survey.values {
        Some(0) => Err(no_values()),
        _ if keys.are_lines_sequences && survey.lines.is_none() => Err(Error::new("its lines cannot be sequences")
            .hint("--sequences takes a file of text with whole values in each line")),
        _ => Ok((reading, survey)),
    }
}

/// Counts the values. Where that takes reading them, a broken line shows before any computing.
fn survey(origin: &Arc<Origin>, reading: &Reading, room: usize) -> Result<Survey> {
    match (&reading.layout, origin.plain_size()) {
        (Layout::Words(words), Some(size)) if words.is_raw() && reading.mapping.is_none() => {
            return Ok(Survey {
                values: Some(size / words.word.bytes as u64),
                leftover: words.leftover(size),
                ..Survey::default()
            });
        }
        (Layout::Tally(tally), _) => return Ok(Survey { values: Some(tally.total()), ..Survey::default() }),
        _ => {}
    }
    let (mut stream, mut block, mut count) = (reading.open(origin)?, [0; BLOCK], 0);
    let mut held = (matches!(reading.layout, Layout::Text(_)) || reading.mapping.is_some()).then(Vec::new);
    while let filled @ 1.. = stream.fill(&mut block)? {
        count += filled as u64;
        held = held.filter(|_| count <= room as u64);
        held.iter_mut().for_each(|held| held.extend_from_slice(&block[..filled]));
    }
    let lines = stream.line_length().and_then(|length| count.checked_div(length));
    Ok(Survey { values: Some(count), leftover: stream.leftover(), lines, held: held.map(Arc::new) })
}

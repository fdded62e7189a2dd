//! From one file to a source: how it is read, and a first pass that counts and checks it.

use std::path::Path;
use std::sync::Arc;

use super::advice;
use super::checksum::Checksum;
use super::detect::Layout;
use super::input::{Input, of_input};
use super::keys::{Format, Keys};
use super::lawful::{self, Reading};
use super::origin::Origin;
use super::scale::Scale;
use super::unpack::Contents;
use super::values::{Named, no_values};
use super::whole;
use crate::base::error::{Error, Result};
use crate::sources::stream::{BLOCK, Held};
use crate::sources::words::Packing;
use crate::sources::{Range, Resolver, Source};

/// Up to so many values of all texts together are kept from the survey, so that they are parsed once.
const MOST_HELD: usize = 1 << 23;

/// The source of what has been opened as `full`.
pub(super) fn read(full: &Path, name: &str, keys: &Keys, resolver: &Resolver, part: u64) -> Result<Source> {
    let stored = resolver.pipes.stored(full)?;
    let contents = resolver.pipes.contents(full, keys.format == Format::Bytes).map_err(|error| error.within(name))?;
    let contents = if keys.law_of_whole().is_some() {
        whole::rereadable(contents).map_err(|error| error.within(name))?
    } else {
        contents
    };
    let law_advice = || lawful::advice(&contents, keys).filter(|_| part == 0);
    // Damage can show as a broken line long before the checksum that explains it.
    let explained = |error: Error| match contents.origin.check_integrity() {
        Ok(()) => error.adding(law_advice().map_or(String::new(), |advice| format!("\n {advice}"))).within(name),
        Err(damage) => damage.within(name),
    };
    let (reading, survey) = examine(&contents, keys, part, MOST_HELD - resolver.pipes.held.get()).map_err(explained)?;
    resolver.pipes.held.update(|held| held + survey.held.as_ref().map_or(0, |values| values.len()));
    let origin = contents.origin.clone();
    let is_plain = reading.mapping.is_none();
    let scale = reading.layout.scale();
    let is_raw = reading.layout.is_raw() && contents.pixels.is_none() && is_plain;
    let remarks = contents.notes.iter().cloned().chain(survey.leftover.clone());
    let lines = survey.lines.map(|lines| format!("each of its {lines} lines one sequence"));
    let fitted = reading.mapping.as_ref().and_then(|mapping| mapping.law.fitted.as_ref());
    let input = Input {
        path: name.into(),
        reading: [reading.describe()].into_iter().chain(remarks).chain(lines).collect::<Vec<_>>().join(", "),
        messages: stored.messages.clone(),
        sha256: Checksum::new(move || stored.sha256()),
        values: survey.values,
        is_pipe: origin.is_pipe(),
        is_start: false,
        is_undeclared_bytes: is_raw && keys.format == Format::Auto,
        divisor: scale.divisor().filter(|_| is_plain),
        is_rounded: matches!(scale, Scale::Decimals(_)),
        lowest: if is_plain { scale.lowest() } else { 0 },
        advice: if is_raw {
            advice::other_reading(origin.sample().bytes)
        } else {
            is_plain.then(law_advice).flatten().or(reading.derived.advice.clone())
        },
        doubt: reading.doubt.clone(),
        law: reading.mapping.as_ref().map(|mapping| mapping.law.resolved.clone()),
        estimates: fitted.into_iter().flat_map(|it| &it.estimates).map(|&(key, x)| (key.into(), x)).collect(),
    };
    let is_word_stated = matches!(keys.format, Format::Words(_) | Format::Bytes) || keys.is_lsb_first;
    let packing = Packing::of_pieces(reading.range()).filter(|_| !is_word_stated && input.divisor.is_none());
    let mut source = of_reading(input.clone(), &reading, &origin, survey.held);
    source.data.packing = packing;
    if origin.is_pipe() {
        let start = Arc::new(origin.start());
        let length = whole_values(&start, &reading);
        let input = Input { is_start: true, values: Some(length), ..input };
        let mut start = of_reading(input, &reading, &start, None).limited(length);
        start.data.packing = packing;
        source.data.start = Some(start.into());
    }
    Ok(survey.lines.into_iter().fold(source, Source::in_sequences))
}

/// `held` has its values, if they are in memory.
fn of_reading(input: Input, reading: &Reading, origin: &Arc<Origin>, held: Option<Arc<Vec<u64>>>) -> Source {
    let (name, length) = (input.path.clone(), input.values);
    let (opened, from) = (reading.clone(), origin.clone());
    let mut source = of_input(input, reading.range(), move || match &held {
        Some(values) => Ok(Box::new(Held::new(values.clone()))),
        None => {
            Ok(Box::new(Named { inner: opened.open(&from).map_err(|error| error.within(&name))?, name: name.clone() }))
        }
    });
    source.length = length;
    source.jumps =
        matches!(reading.layout, Layout::Words(_)) && origin.plain_size().is_some() && reading.mapping.is_none();
    source.data.law = reading.mapping.as_ref().map(|mapping| mapping.law.clone());
    if let Layout::Text(text) = &reading.layout
        && let Some((each, layout, range)) = text.prints().filter(|_| !origin.is_pipe())
    {
        let origin = origin.clone();
        let mut prints = Source::new(range, String::new(), move |_| Ok(layout.open(&origin, None)?));
        prints.length = length.map(|length| length / each);
        source.data.tokens = Some((each, prints.into()));
    }
    if let Layout::Tally(tally) = &reading.layout {
        source.data.tally = Some(tally.counts.clone());
    } else if source.data.law.as_ref().is_some_and(|law| law.distribution().is_some()) && !origin.is_pipe() {
        let (reading, origin) = (reading.clone(), origin.clone());
        let mut numbers = Source::new(Range::FLOATS, String::new(), move |_| reading.open_numbers(&origin));
        numbers.length = length;
        source.data.numbers = Some(numbers.into());
    }
    source
}

/// The values, in whole rows, that lie within the start of a pipe.
fn whole_values(start: &Arc<Origin>, reading: &Reading) -> u64 {
    if let (Layout::Words(words), Some(size), None) = (&reading.layout, start.plain_size(), &reading.mapping)
        && words.is_raw()
    {
        return size / words.word.bytes as u64;
    }
    let mut count = 0;
    lawful::each_first_value(reading.open(start), false, usize::MAX - 1, |_| count += 1);
    count - count % reading.mapping.as_ref().map_or(1, |mapping| mapping.law.row_length())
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
        (Layout::Tally(tally), _) => return Ok(Survey { values: Some(tally.counts.total()), ..Survey::default() }),
        _ => {}
    }
    let mut stream = reading.open(origin)?;
    let mut block = [0; BLOCK];
    let mut count = 0;
    let mut held = (matches!(reading.layout, Layout::Text(_)) || reading.mapping.is_some()).then(Vec::new);
    while let filled @ 1.. = stream.fill(&mut block)? {
        count += filled as u64;
        held = held.filter(|_| count <= room as u64);
        held.iter_mut().for_each(|held| held.extend_from_slice(&block[..filled]));
    }
    let lines = stream.line_length().and_then(|length| count.checked_div(length));
    Ok(Survey { values: Some(count), leftover: stream.leftover(), lines, held: held.map(Arc::new) })
}

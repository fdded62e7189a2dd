//! A folder, or several files, as the sequences of one source.

use std::path::Path;
use std::sync::Arc;

use super::checksum::Checksum;
use super::input::{Input, of_input};
use crate::base::error::{Error, Result};
use crate::markup::plural;
use crate::params::{Params, Value};
use crate::sources::{Source, Stream};

const MOST: usize = 10_000;
/// What Windows hides in a folder.
const OF_WINDOWS: [&str; 2] = ["desktop.ini", "Thumbs.db"];

/// Orders `run2` before `run10`.
fn natural(name: &str) -> Vec<(usize, &[u8])> {
    let pieces = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    pieces.map(|piece| (if piece[0].is_ascii_digit() { piece.len() } else { 0 }, piece)).collect()
}

/// Its files but the hidden ones, in order.
fn within(folder: &str, base: &Path) -> Result<Vec<String>> {
    let (failed, mut names) = (|cause| Error::io("read", Path::new(folder), cause), Vec::new());
    for entry in std::fs::read_dir(base.join(folder)).map_err(failed)? {
        let entry = entry.map_err(failed)?;
        let name = entry.file_name().to_string_lossy().into_owned();
        match name.starts_with('.') || OF_WINDOWS.iter().any(|own| own.eq_ignore_ascii_case(&name)) {
            true => {}
            false if entry.path().is_file() => names.push(name),
            false => {
                let error = Error::new(format!("{folder} holds `{name}`, which is no plain file"));
                return Err(error.hint("move it, or list the files that are meant"));
            }
        }
    }
    names.sort_by(|a, b| natural(a).cmp(&natural(b)));
    Ok(names.into_iter().map(|name| Path::new(folder).join(name).to_string_lossy().into()).collect())
}

/// The files that `path` stands for.
pub fn paths(params: &Params, base: &Path) -> Result<Vec<String>> {
    let mut paths = Vec::new();
    for path in params.list("path", Value::text)? {
        let is_folder = !path.is_empty() && path != "-" && base.join(path).is_dir();
        paths.extend(if is_folder { within(path, base)? } else { vec![path.into()] });
    }
    let mut known = std::collections::HashSet::new();
    match paths.iter().find(|path| !known.insert(base.join(path).canonicalize().unwrap_or(path.into()))) {
        Some(path) => Err(params.error("path", format!("{path} is named twice")).hint("input is never replayed")),
        None if paths.is_empty() => Err(params.error("path", "the folder holds no files")),
        None if paths.len() > MOST => Err(params.error("path", format!("that is more than {MOST} files"))),
        None => Ok(paths),
    }
}

/// The length of a sequence, which is that of the shortest part.
fn common_length(parts: &[Source]) -> Result<u64> {
    let input = |part: &Source| part.data.inputs[0].clone();
    let length = |part: &&Source| part.length.unwrap_or(0);
    let first = input(&parts[0]);
    let hint = "the files of one source must be alike: name their format, or leave this one out";
    let kind = |part: &Source| (part.range, part.lowest(), input(part).is_undeclared_bytes);
    for part in parts {
        let Input { path, reading, .. } = &*input(part);
        if part.is_pipe() || part.data.tally.is_some() {
            return Err(Error::new(format!("{path} is a pipe or a tally, and cannot be one of several sequences")));
        } else if kind(part) != kind(&parts[0]) {
            return Err(
                Error::new(format!("{path} is read as {reading}, and {} as {}", first.path, first.reading)).hint(hint)
            );
        }
    }
    match parts.iter().min_by_key(length).zip(parts.iter().max_by_key(length)) {
        Some((short, long)) if 2 * length(&short) < length(&long) => {
            let [short, long] = [short, long]
                .map(|part| format!("{} has {}", input(part).path, plural(length(&part) as usize, "value")));
            Err(Error::new(format!("{short}, and {long}"))
                .hint("each file is one sequence, so they must be about equally long"))
        }
        ends => Ok(ends.map_or(0, |ends| length(&ends.0))),
    }
}

pub fn joined(name: String, parts: Vec<Source>) -> Result<Source> {
    let (length, count) = (common_length(&parts)?, parts.len() as u64);
    let hashes: Vec<Checksum> = parts.iter().map(|part| part.data.inputs[0].sha256.clone()).collect();
    let hash_of_all = std::panic::AssertUnwindSafe(move || {
        let hashes: Option<Vec<String>> = hashes.iter().map(Checksum::compute).collect::<Result<_>>()?;
        Ok(hashes.map(|hashes| crate::base::digest::sha256(hashes.concat())))
    });
    let first = parts[0].clone();
    let all = parts.iter().filter_map(|part| part.length).sum::<u64>();
    let cut =
        if all > count * length { format!(", each cut to the {length} values of the shortest") } else { String::new() };
    let input = Input {
        path: name,
        reading: format!("{count} files of {}, one sequence each{cut}", first.data.inputs[0].reading),
        sha256: Checksum::new(hash_of_all),
        values: Some(all),
        doubt: parts.iter().find_map(|part| part.data.inputs[0].doubt.clone()),
        ..(*first.data.inputs[0]).clone()
    };
    // Under the law `any` each file has a law of its own.
    let is_one_law = first.data.law.as_ref().is_none_or(|law| !law.is_any());
    let numbers_of = |part: &Source| part.data.numbers.as_deref().filter(|_| is_one_law).cloned();
    let numbers: Option<Vec<Source>> = parts.iter().map(numbers_of).collect();
    let jumps = parts.iter().all(|part| part.jumps);
    let each = first.data.tokens.as_ref().map(|tokens| tokens.0);
    let of_like_tokens =
        |part: &Source| Some(Source::clone(&part.data.tokens.as_ref().filter(|it| Some(it.0) == each)?.1));
    let prints: Option<Vec<Source>> = parts.iter().map(of_like_tokens).collect();
    let of_parts = |parts: Arc<[Source]>, length: u64| {
        let mut source = of_input(input.clone(), parts[0].range, move || {
            Ok(Box::new(Joined { parts: parts.clone(), length, position: 0, open: None }))
        });
        source.length = Some(count * length);
        source
    };
    let mut source = of_parts(parts.into(), length);
    source.data.tokens = each.zip(prints).map(|(each, prints)| (each, of_parts(prints.into(), length / each).into()));
    source.data.numbers = numbers.map(|numbers| of_parts(numbers.into(), length).into());
    (source.jumps, source.data.law, source.data.packing) = (jumps, first.data.law.clone(), first.data.packing);
    Ok(source.in_sequences(count))
}

struct Joined {
    parts: Arc<[Source]>,
    length: u64,
    position: u64,
    open: Option<Box<dyn Stream>>,
}

impl Stream for Joined {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let mut filled = 0;
        while let Some(part) = self.parts.get((self.position / self.length) as usize).filter(|_| filled < out.len()) {
            let offset = self.position % self.length;
            let mut stream = match self.open.take() {
                Some(stream) => stream,
                None => part.open(self.length).and_then(|mut stream| stream.skip(offset).map(|()| stream))?,
            };
            let wanted = (self.length - offset).min((out.len() - filled) as u64);
            if (stream.fill(&mut out[filled..][..wanted as usize])? as u64) < wanted {
                return Err(Error::new("a file has shrunk while it was read"));
            }
            (filled, self.position) = (filled + wanted as usize, self.position + wanted);
            self.open = (offset + wanted < self.length).then_some(stream);
        }
        Ok(filled)
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        (self.position, self.open) = (self.position.saturating_add(count), None);
        Ok(())
    }
}

//! A program in any language as a generator. Its output is read as a pipe would be.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::keys::{self, Keys};
use super::origin::{LookAhead, Origin, Reader};
use super::program::{Invocation, Messages, Program};
use super::recording::Recording;
use crate::base::digest::sha256;
use crate::base::error::{Error, Result};
use crate::params::{Key, OPTIONAL, Params, REQUIRED, Value, about, key};
use crate::sources::{Kind, Resolver, Source};

pub const COMMAND: Kind = Kind {
    about: about!("command", "A program", "A program is started once, and its output is never replayed.", &KEYS)
        .called("Program"),
    build,
};

const OWN_KEYS: [Key; 4] = [
    key("run", REQUIRED, "the program and its arguments; it needs --allow-commands"),
    key("timeout", "60", "the seconds for which it may write nothing"),
    key("seed", OPTIONAL, "what {seed} in `run` stands for, so that a sensitivity experiment can vary it"),
    key(
        "files",
        OPTIONAL,
        "all files that its output depends on; while they are unchanged it is not run again. Its `code` if absent",
    ),
];

/// Those of a file, with its own in the place of `path`.
const KEYS: [Key; keys::KEYS.len() - 1 + OWN_KEYS.len()] = {
    let mut all = [OWN_KEYS[0]; keys::KEYS.len() - 1 + OWN_KEYS.len()];
    let (own, of_file) = all.split_at_mut(OWN_KEYS.len());
    own.copy_from_slice(&OWN_KEYS);
    of_file.copy_from_slice(keys::KEYS.split_at(1).1);
    all
};

/// Enough for the pictures of a report, and for a short output to count as a file.
const LOOK_AHEAD: usize = 1 << 18;

/// A hash of the command and of the files that are declared for it; `None` if there are none.
fn identity(params: &Params, invocation: &Invocation, folder: &Path) -> Result<Option<String>> {
    let hash = |name: &Value| {
        let path = folder.join(name.text()?);
        let bytes = if path.is_file() { std::fs::read(&path) } else { Err(std::io::Error::other("it is no file")) };
        bytes.map(sha256).map_err(|cause| Error::io("read", &path, cause))
    };
    let hashes = params.has("files").then(|| params.list("files", hash)).transpose()?;
    Ok(hashes.map(|hashes| sha256(format!("{:?} {hashes:?}", invocation.words))))
}

fn read(invocation: &Invocation, keys: &Keys, resolver: &Resolver, recording: Option<&Recording>) -> Result<Source> {
    // No path has a NUL.
    let (name, line) = (PathBuf::from(format!("\0{}", invocation.words.join("\0"))), invocation.line());
    let start = || {
        let messages = Messages::default();
        let (invocation, kept) = (invocation.clone(), messages.clone());
        let start = move || Ok(Box::new(Program::start(&invocation, kept.clone(), false)?) as Reader);
        // A relay would keep the program alive, so a slow one is waited for, up to its timeout.
        let look_ahead = LookAhead { bytes: resolver.pipes.look_ahead.bytes.max(LOOK_AHEAD), enough: None };
        let output = match recording {
            Some(recording) => recording.output(look_ahead.bytes, start)?,
            None => start()?,
        };
        let mut origin = Origin::piped(output, look_ahead)?;
        origin.messages = Some(messages);
        Ok(origin)
    };
    let stored = resolver.pipes.opened(&name, start).map_err(|error| error.within(&line))?;
    super::opening::read(&name, &line, keys, resolver, 0).map_err(|error| match &stored.messages {
        Some(messages) if !stored.is_pipe() => error.adding(format!("\n the program has ended{}", messages.describe())),
        _ => error,
    })
}

fn build(params: &Params, resolver: &Resolver) -> Result<Source> {
    let keys = Keys::read(params)?;
    let invocation = Invocation::read(params, &resolver.folder, resolver.allows_commands)?;
    let identity = identity(params, &invocation, &resolver.folder)?;
    let recording =
        resolver.cache.as_deref().zip(identity.as_deref()).and_then(|(cache, identity)| Recording::of(cache, identity));
    let mut source = read(&invocation, &keys, resolver, recording.as_ref())?;
    source.is_foreign = true;
    let params = params.clone();
    let rerun = move || read(&invocation, &Keys::read(&params)?, &Resolver::default(), None);
    source.data.program = Some(crate::sources::Launch { identity: recording.and(identity), rerun: Arc::new(rerun) });
    Ok(source)
}

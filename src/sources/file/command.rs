//! A program in any language as a generator. Its output is read as a pipe would be.

use std::path::PathBuf;
use std::time::Duration;

use super::keys::{self, Keys};
use super::origin::{LookAhead, Origin};
use super::program::{Messages, Program};
use crate::base::error::Result;
use crate::markup::shell_word;
use crate::params::{Key, Params, REQUIRED, Value, about, key};
use crate::sources::{Kind, Resolver, Source};

pub const COMMAND: Kind = Kind {
    about: about!("command", "A program", "A program is started once, and its output is never replayed.", &KEYS)
        .called("Program"),
    build,
};

/// Those of a file, with two in the place of `path`.
const KEYS: [Key; keys::KEYS.len() + 1] = {
    let mut all =
        [key("run", REQUIRED, "the program and its arguments; it needs --allow-commands"); keys::KEYS.len() + 1];
    all[1] = key("timeout", "60", "the seconds for which it may write nothing");
    all.split_at_mut(2).1.copy_from_slice(keys::KEYS.split_at(1).1);
    all
};

/// Enough for the pictures of a report, and for a short output to count as a file.
const LOOK_AHEAD: usize = 1 << 18;

fn build(params: &Params, resolver: &Resolver) -> Result<Source> {
    let (words, keys) = (params.list("run", Value::text)?, Keys::read(params)?);
    let line = words.iter().map(|word| shell_word(word)).collect::<Vec<_>>().join(" ");
    // Whoever is asked to allow it must see it as it is.
    let line: String =
        line.chars().map(|c| if "'\"\\".contains(c) { c.into() } else { c.escape_debug().to_string() }).collect();
    let patience = Duration::try_from_secs_f64(params.float("timeout")?).ok().filter(|time| !time.is_zero());
    let patience = patience.ok_or_else(|| params.error("timeout", "`timeout` must be a positive number of seconds"))?;
    if !resolver.allows_commands {
        let error = params.error(
            "run",
            format!(
                "this would run `{line}` in the folder {}",
                std::path::absolute(resolver.folder.join(".")).unwrap_or_default().display()
            ),
        );
        return Err(error.hint("if you trust it, and any other command in the spec, give --allow-commands"));
    }
    // No path has a NUL.
    let name = PathBuf::from(format!("\0{}", words.join("\0")));
    let start = || {
        let messages = Messages::default();
        let program = Program::start(&words, &resolver.folder, patience, messages.clone())?;
        // A relay would keep the program alive, so a slow one is waited for, up to its timeout.
        let look_ahead = LookAhead { bytes: resolver.pipes.look_ahead.bytes.max(LOOK_AHEAD), enough: None };
        let mut origin = Origin::piped(Box::new(program), look_ahead)?;
        origin.messages = Some(messages);
        Ok(origin)
    };
    let stored = resolver.pipes.opened(&name, start).map_err(|error| error.within(&line))?;
    let mut source =
        super::opening::read(&name, &line, &keys, resolver, 0).map_err(|error| match &stored.messages {
            Some(messages) if !stored.is_pipe() => {
                error.adding(format!("\n the program has ended{}", messages.describe()))
            }
            _ => error,
        })?;
    source.is_foreign = true;
    Ok(source)
}

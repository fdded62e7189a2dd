//! The commands on one source as functions, for the Python module. It hands over a command's words, and so gets its very results.

use clap::Parser;

use super::arguments::{Arguments, Command};
use super::{closing, diagnose, entropy, line_of, single, streams, summary};
use crate::base::error::{Error, Result};
use crate::diagnosis::Diagnosis;
use crate::lab::Lab;
use crate::results::Results;
use crate::spec::single::Single;

/// The command, and the lab with what the words add to it.
fn parsed(words: &[String], lab: &Lab) -> Result<(Command, Lab)> {
    let refusal = |fault: clap::Error| {
        let text = fault.to_string();
        Error::new(text.split("\n\n").next().unwrap_or_default().trim_start_matches("error: "))
    };
    let Arguments { command, allow_commands } = Arguments::try_parse_from(words).map_err(refusal)?;
    let mut lab = lab.clone();
    lab.context.allows_commands |= allow_commands;
    lab.context.command = line_of(words);
    Ok((command, lab))
}

/// Of `test`, `entropy` or `streams`, with what their reports need. The first word is the program's name.
pub fn results(words: &[String], lab: &Lab) -> Result<Results> {
    let (command, lab) = parsed(words, lab)?;
    lab.single(match &command {
        Command::Test(arguments) => Single { plots: true, ..single::of_test(arguments)? },
        Command::Entropy(arguments) => entropy::single(arguments)?,
        Command::Streams(arguments) => streams::single(arguments)?,
        _ => return Err(Error::new("that command has no results")),
    })
}

/// Of `diagnose`.
pub fn diagnosis(words: &[String], lab: &Lab) -> Result<Diagnosis> {
    let (Command::Diagnose { source, n, .. }, lab) = parsed(words, lab)? else {
        return Err(Error::new("that command has no diagnosis"));
    };
    let context = if n.is_none() { lab.context.for_diagnosis() } else { lab.context };
    Diagnosis::of_source(&context.source(&source.source, &source.file_keys()?)?, n)
}

/// As the terminal has them: the source with its table, and the verdict with its causes.
pub fn texts(results: &Results) -> Result<[String; 2]> {
    let causes = if results.rows().is_empty() { String::new() } else { diagnose::after_test(results)? };
    let verdict = format!("{}\n{causes}", closing::verdict(results));
    Ok([summary::of_source(results), verdict].map(|text| text.trim().replace('\u{a0}', " ")))
}

//! The command line.

mod arguments;
mod calibrate;
mod closing;
mod compare;
mod diagnose;
pub mod embedded;
mod entropy;
mod generate;
mod init;
mod messages;
mod reference;
mod schema;
mod single;
mod source_argument;
mod specs;
mod streams;
mod summary;
mod terminal;
mod worked;

use std::ffi::{OsStr, OsString};
use std::path::Path;

use arguments::{Arguments, Command, Computing};
use clap::{CommandFactory, Parser};

use crate::base::error::{Error, Result};
use crate::engine::Options;
use crate::engine::cache::Cache;
use crate::markup::shell_word;
use crate::spec::{BatteryRows, Context};

/// The shipped specs by name.
type Shipped<'a> = &'a [(&'a str, &'a str)];

/// What every command is run with.
struct Setup<'a> {
    shipped: Shipped<'a>,
    context: Context,
}

impl Setup<'_> {
    fn with_rows(&self, battery_rows: BatteryRows) -> Self {
        Self { context: Context { battery_rows, ..self.context.clone() }, ..*self }
    }
}

/// How a command ends, short of an error.
#[derive(PartialEq)]
enum Ending {
    Done,
    /// A failure, a cause or a difference.
    Found,
}

impl Computing {
    /// The cache lives in the output folder, so a command without one has none.
    fn options(&self, out: Option<&Path>) -> Options {
        let cache = out.filter(|_| !self.no_cache).map(|out| Cache { folder: out.join(".cache") });
        Options {
            jobs: self.jobs.map(|jobs| jobs as usize),
            cache,
            progress: Some(terminal::progress()),
            on_doubling: None,
        }
    }
}

/// As it could be typed again.
fn line_of(words: &[impl AsRef<OsStr>]) -> String {
    let words = words.iter().skip(1).map(|word| shell_word(&word.as_ref().to_string_lossy()));
    ["rnglab".into()].into_iter().chain(words).collect::<Vec<_>>().join(" ")
}

/// Typst recurses deeply, and the main thread of Windows has 1 MB.
pub const STACK: usize = 16 << 20;

/// Runs a command line, which begins with the program's name, and gives the exit status.
pub fn main(words: Vec<OsString>, shipped: Shipped) -> u8 {
    let Arguments { command, allow_commands } = Arguments::parse_from(&words);
    let (lang, line) = (command.lang().cloned(), line_of(&words));
    let setup = Setup {
        shipped,
        context: Context { allows_commands: allow_commands, lang, command: line, ..Context::default() },
    };
    let ending = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, || run(command, &setup));
        let thread = thread.map_err(|cause| Error::new(format!("cannot start a thread: {cause}")))?;
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    });
    match ending {
        Ok(Ending::Done) => 0,
        Ok(Ending::Found) => 1,
        Err(error) => {
            terminal::tell(format_args!("error: {error}"));
            2
        }
    }
}

fn run(command: Command, setup: &Setup) -> Result<Ending> {
    let context = &setup.context;
    match command {
        Command::Test(arguments) => return single::test(&arguments, context),
        Command::Streams(arguments) => return streams::run(&arguments, context),
        Command::Diagnose { source, n, json } => return diagnose::run(&source, n, json, context),
        Command::Entropy(arguments) => return entropy::run(&arguments, context),
        Command::Compare(arguments) => return compare::run(&arguments, context),
        Command::Verify { job, sample } => return specs::verify(&job, sample, setup),
        Command::Calibrate(arguments) => return calibrate::run(&arguments, context),
        Command::Build { job, watch: false, .. } => specs::build(&job, setup)?,
        Command::Build { job, watch: true, .. } => specs::watch(&job, setup),
        Command::Run { job, shard } => specs::run(&job, shard, setup)?,
        Command::Merge { spec, shards, out, quick, computing } => {
            specs::merge(
                &arguments::Job { spec: Some(spec), out, quick, only: Vec::new(), computing },
                &shards,
                setup,
            )?;
        }
        Command::Check { spec, jobs } => specs::check(spec.as_deref(), jobs, setup)?,
        Command::Generate { source, count, form } => generate::run(&source, count, form, context)?,
        Command::Analyze { source } => single::analyze(&source, context)?,
        Command::List { messages: true, .. } => terminal::print(messages::of_registries())?,
        Command::List { markdown, .. } => {
            terminal::print(if markdown { reference::markdown()? } else { reference::list() })?
        }
        Command::Explain { name } => terminal::print(reference::explain(&name)?)?,
        Command::Init { dir, from, templates, lang } => {
            init::run(&dir, &from, templates, lang.as_deref(), setup.shipped)?
        }
        Command::Schema => terminal::print(format!("{:#}", schema::of_spec()))?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "rnglab", &mut script);
            terminal::write(&script)?;
        }
    }
    Ok(Ending::Done)
}

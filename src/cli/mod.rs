//! The command line.

mod arguments;
mod calibrate;
mod closing;
mod diagnose;
mod entropy;
mod generate;
mod init;
mod messages;
mod reference;
mod schema;
mod single;
mod specs;
mod streams;
mod summary;
mod terminal;
mod worked;

use std::path::Path;
use std::process::ExitCode;

use arguments::{Arguments, Command, Computing};
use clap::{CommandFactory, Parser};

use crate::base::error::Result;
use crate::engine::Options;
use crate::engine::cache::Cache;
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

pub fn main(shipped: Shipped) -> ExitCode {
    let Arguments { command, allow_commands } = Arguments::parse();
    let context = Context { allows_commands: allow_commands, lang: command.lang().cloned(), ..Context::default() };
    match run(command, &Setup { shipped, context }) {
        Ok(Ending::Done) => ExitCode::SUCCESS,
        Ok(Ending::Found) => ExitCode::from(1),
        Err(error) => {
            terminal::tell(format_args!("error: {error}"));
            ExitCode::from(2)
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

//! `compare`: an experiment of that kind on two sources.

use std::time::Instant;

use clap::Args;

use super::arguments::{Computing, Output, whole};
use super::source_argument::SourceArgument;
use super::terminal::{self, print, tell, wrapped};
use super::{Ending, single};
use crate::base::error::{Error, Result};
use crate::base::json;
use crate::exhibit::Exhibit;
use crate::lab::compute;
use crate::markup::plain;
use crate::spec::Context;
use crate::spec::pair::Pair;
use crate::stats::second_level::Verdict;
use crate::studies::compare::MOST_VALUES;

#[derive(Args)]
#[command(override_usage = "rnglab compare [OPTIONS] <A> <B>", mut_arg("more", |it| it.help("The second sample")))]
pub struct Compare {
    #[command(flatten)]
    sources: SourceArgument,
    /// The first values of each [default: all of a file; 10^4 of a generator]
    #[arg(short, value_name = "N", value_parser = whole(5, MOST_VALUES))]
    n: Option<u64>,
    #[command(flatten)]
    pub output: Output,
    /// Print results.json in place of the table
    #[arg(long)]
    json: bool,
    /// Print the verdict alone
    #[arg(long, short, conflicts_with = "json")]
    quiet: bool,
    #[command(flatten)]
    computing: Computing,
}

pub fn run(arguments: &Compare, context: &Context) -> Result<Ending> {
    let start = Instant::now();
    let [second] = &arguments.sources.more[..] else {
        return Err(Error::new("it takes two samples").hint("write rnglab compare A B"));
    };
    let mut first = single::of_source(&arguments.sources)?;
    first.file_keys.retain(|(key, _)| key != "path");
    let sources = [first.source, second.clone()];
    let plan = Pair { sources, file_keys: first.file_keys, n: arguments.n }.plan(context)?;
    plan.generators.iter().flat_map(|generator| &generator.source.data.inputs).for_each(tell);
    single::prepare(&plan, &arguments.output)?;
    let results = compute(&plan, &arguments.computing.options(arguments.output.folder()))?;
    let findings = &results.studies[0].1.findings;
    let shown = |exhibit: &Exhibit| match exhibit {
        Exhibit::Paragraph { text } => Some(wrapped(&plain(text), 0)),
        Exhibit::Table(table) => Some(terminal::table(table)),
        _ => None,
    };
    if arguments.json {
        tell(plain(&findings.summary));
        print(json::text(&results).map_err(|cause| Error::new(cause.to_string()))?)?;
    } else if arguments.quiet {
        print(plain(&findings.summary))?;
    } else {
        print(findings.exhibits.iter().filter_map(shown).collect::<Vec<_>>().join("\n\n"))?;
    }
    single::write(&plan, &results, &arguments.output, start)?;
    Ok(if results.verdict() == Verdict::Fail { Ending::Found } else { Ending::Done })
}

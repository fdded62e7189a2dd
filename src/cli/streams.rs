//! `streams`: whether several streams are independent.

use std::time::Instant;

use super::arguments::Streams;
use super::terminal::{print, tell, wrapped};
use super::{Ending, closing, single, summary};
use crate::base::error::{Error, Result};
use crate::base::json;
use crate::lab::compute;
use crate::params::{Data, Table, Value};
use crate::spec::Context;
use crate::spec::single::Single;
use crate::stats::second_level::Verdict;

/// Those of the experiment.
fn keys(arguments: &Streams) -> Table {
    let numbers = [("from", arguments.from), ("step", arguments.step), ("count", arguments.count), ("n", arguments.n)];
    let names = [("parameter", &arguments.vary), ("battery", &arguments.battery)];
    let tests = Value { data: Data::List(arguments.tests.iter().map(Value::new).collect()), location: None };
    let given = numbers.map(|(key, number)| (key, number.map(Value::new))).into_iter();
    let given = given.chain(names.map(|(key, name)| (key, name.as_ref().map(Value::new))));
    given.chain([("tests", Some(tests))]).filter_map(|(key, value)| Some((key.into(), value?))).collect()
}

pub fn single(arguments: &Streams) -> Result<Single> {
    Ok(Single { streams: Some(keys(arguments)), ..single::of_source(&arguments.source)? })
}

pub fn run(arguments: &Streams, context: &Context) -> Result<Ending> {
    let start = Instant::now();
    let plan = single(arguments)?.plan(context)?;
    summary::tell_of_inputs(&plan);
    single::prepare(&plan, &arguments.output)?;
    let results = compute(&plan, &arguments.computing.options(arguments.output.folder()))?;
    results.require_certainty()?;
    let has_failed = results.verdict() == Verdict::Fail;
    let verdict = format!("{}{}", if has_failed { "FAIL: " } else { "" }, closing::verdict(&results));
    if arguments.json {
        tell(wrapped(&verdict, 0));
        print(json::text(&results).map_err(|cause| Error::new(cause.to_string()))?)?;
    } else if arguments.quiet {
        print(verdict)?;
    } else {
        print(format!("{}\n\n{}", summary::of_spec(&results), wrapped(&verdict, 0)))?;
    }
    single::write(&plan, &results, &arguments.output, start)?;
    Ok(if has_failed { Ending::Found } else { Ending::Done })
}

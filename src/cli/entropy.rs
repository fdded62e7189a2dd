//! `entropy`: an experiment of that kind on one source.

use std::time::Instant;

use super::arguments::Entropy;
use super::terminal::{self, print, tell, wrapped};
use super::{Ending, single, summary};
use crate::base::error::Result;
use crate::entropy::ENOUGH_SAMPLES;
use crate::exhibit::Exhibit;
use crate::lab::compute;
use crate::markup::plain;
use crate::params::Value;
use crate::spec::Context;
use crate::spec::single::Single;

pub fn single(arguments: &Entropy) -> Result<Single> {
    let numbers = [("bits", arguments.bits), ("n", arguments.n)].map(|(key, number)| (key, number.map(Value::new)));
    let keys = numbers
        .into_iter()
        .chain([("iid", Some(Value::new(arguments.iid))), ("restart", arguments.restart.as_ref().map(Value::new))]);
    let entropy = Some(keys.filter_map(|(key, value)| Some((key.into(), value?))).collect());
    Ok(Single { entropy, ..single::of_source(&arguments.source)? })
}

pub fn run(arguments: &Entropy, context: &Context) -> Result<Ending> {
    let (start, plan) = (Instant::now(), single(arguments)?.plan(context)?);
    summary::tell_of_inputs(&plan);
    let out = arguments.output.folder();
    single::prepare(&plan, &arguments.output)?;
    let results = compute(&plan, &arguments.computing.options(out))?;
    let findings = &results.studies[0].1.findings;
    let mut facts = findings.facts["sources"][0].clone();
    if let Some(samples) = facts["samples"].as_u64().filter(|&samples| samples < ENOUGH_SAMPLES) {
        tell(format_args!("warning: the standard asks for a million samples, and there are {samples}"));
    }
    let shown = |exhibit: &Exhibit| match exhibit {
        Exhibit::Paragraph { text } => Some(wrapped(&plain(text), 0)),
        Exhibit::Table(table) => Some(terminal::table(table)),
        _ => None,
    };
    let parts = [wrapped(&plain(&findings.summary), 0)].into_iter().chain(findings.exhibits.iter().filter_map(shown));
    (facts["name"], facts["sentence"]) = (plan.generators[0].label.clone().into(), plain(&findings.summary).into());
    print(if arguments.json { facts.to_string() } else { parts.collect::<Vec<_>>().join("\n\n") })?;
    single::write(&plan, &results, &arguments.output, start)?;
    let shortfall = facts["h_assessed"].as_f64().zip(arguments.min).filter(|(assessed, least)| assessed < least);
    if let Some((assessed, least)) = shortfall {
        tell(format_args!("FAIL: the assessed entropy, {assessed:.6}, is below {least}."));
    }
    Ok(if shortfall.is_some() || facts["restart"]["passed"] == false { Ending::Found } else { Ending::Done })
}

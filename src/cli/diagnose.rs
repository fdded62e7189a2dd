//! `diagnose`, and the causes that `test` adds after a failure.

use super::Ending;
use super::source_argument::SourceArgument;
use super::terminal::{print, tell, wrapped};
use crate::base::error::{Error, Result};
use crate::diagnosis::{Cause, Diagnosis};
use crate::markup::{enumerate, plain};
use crate::prose::Prose;
use crate::results::Results;
use crate::spec::Context;

fn lines<'a>(diagnosis: &Diagnosis, causes: impl Iterator<Item = &'a Cause>) -> Result<Vec<String>> {
    let reading =
        diagnosis.reading.map(|reading| Prose::built_in()?.phrase("cause_phrases", "reading", &reading)).transpose()?;
    let line = |cause: &Cause| match &cause.explains[..] {
        [] => cause.sentence.clone(),
        tests @ ([_] | [_, _] | [_, _, _]) => format!("{} That accounts for {}.", cause.sentence, enumerate(tests)),
        tests => format!("{} That accounts for {} of the failures.", cause.sentence, tests.len()),
    };
    Ok(reading.map(|text| plain(&text)).into_iter().chain(causes.map(|cause| format!("- {}", line(cause)))).collect())
}

/// Empty unless it has failed.
pub fn after_test(results: &Results) -> Result<String> {
    let Some(found) = results.diagnoses.first() else { return Ok(String::new()) };
    let (diagnosis, leads) = (&found.diagnosis, found.leads.iter().map(|lead| format!("- {}", lead.sentence)));
    let heading = match diagnosis.causes.len() - diagnosis.leading().count() {
        _ if diagnosis.causes.is_empty() => format!("No cause is confirmed in the first {} values.", diagnosis.values),
        0 => "Why:".into(),
        more => format!("Why, with {more} more in --json:"),
    };
    Ok([heading].into_iter().chain(lines(diagnosis, diagnosis.leading())?).chain(leads).collect::<Vec<_>>().join("\n"))
}

pub fn run(argument: &SourceArgument, size: Option<u64>, is_json: bool, context: &Context) -> Result<Ending> {
    let source = argument.open(&if size.is_none() { context.for_diagnosis() } else { context.clone() })?;
    let diagnosis = Diagnosis::of_source(&source, size)?;
    if let Some(all) = source
        .length
        .filter(|&all| !source.data.inputs.is_empty() && size.unwrap_or(crate::diagnosis::usual_size(&source)) < all)
    {
        tell(format_args!("note: only the start of its {all} values is searched; -n takes more"));
    }
    if source.is_pipe() && size.is_none() {
        tell("note: only the start of the pipe is searched; -n takes more");
    }
    let text = match &diagnosis.causes[..] {
        _ if is_json => crate::base::json::text(&diagnosis).map_err(|cause| Error::new(cause.to_string()))?,
        [] => wrapped(
            &format!(
                "No cause is confirmed in {} values. That is no pass: `rnglab test` gives the verdict, and says what carries the statistic of a test that fails.",
                diagnosis.values
            ),
            0,
        ),
        causes => lines(&diagnosis, causes.iter())?.join("\n"),
    };
    print(text)?;
    Ok(if diagnosis.causes.is_empty() { Ending::Done } else { Ending::Found })
}

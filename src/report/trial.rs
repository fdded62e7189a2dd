//! Filling the author's passages before anything is computed, to find the mistakes in them.

use minijinja::value::Rest;
use minijinja::{Environment, ErrorKind, Value};

use super::authored::{self, Typed};
use super::{citing, quoting, watchdog};
use crate::base::error::{Error, Result};
use crate::diagnosis::KINDS;
use crate::prose::{Mistake, Prose};
use crate::results::Results;
use crate::spec::Plan;

/// The answer for what only a run can tell.
const NOT_YET: &str = "not computed yet";
/// Of one passage.
const MOST_TAGS: usize = 200;

fn refusal(message: String) -> minijinja::Error {
    minijinja::Error::new(ErrorKind::InvalidOperation, message)
}

/// `cause` and `number` can check no more than the names that they are given.
fn postpone(environment: &mut Environment, results: &Results) {
    let generators: Vec<String> = results.spec.generators.iter().map(|generator| generator.id.clone()).collect();
    environment.add_function("cause", move |generator: String, kind: &str| {
        let is_a_kind = KINDS.iter().any(|known| known.about.name.starts_with(kind));
        Err::<Value, _>(refusal(match (generators.contains(&generator), is_a_kind) {
            (false, _) => format!("the spec has no generator {generator}"),
            (_, false) => format!("no kind of cause is called {kind}"),
            _ => NOT_YET.into(),
        }))
    });
    let experiments: Vec<String> = results.spec.experiments.iter().map(|experiment| experiment.id.clone()).collect();
    environment.add_function("number", move |name: &str| {
        let id = name.split('/').next().unwrap_or_default();
        let is_known = experiments.iter().any(|known| known == id);
        Err::<Value, _>(refusal(if is_known { NOT_YET.into() } else { format!("the spec has no experiment {id}") }))
    });
}

/// The text with spaces for the `{{ … }}` that holds `offset`, or for the formula that begins there; `None` if it is neither.
fn without_tag(text: &str, offset: usize) -> Option<String> {
    let (before, after) = text.split_at_checked(offset)?;
    let tag = before.rfind("{{").filter(|&start| !before[start..].contains("}}"));
    let span = match tag {
        Some(start) => start..offset + after.find("}}")? + 2,
        None if before.trim_end().ends_with('$') => offset..offset + after.find('$')?,
        None => return None,
    };
    let spaces = text[span.clone()].bytes().skip(1).map(|byte| if byte == b'\n' { '\n' } else { ' ' });
    // One sign is left, so that a formula round it stays one.
    let filler: String = ['0'].into_iter().chain(spaces).collect();
    Some([&text[..span.start], &filler, &text[span.end..]].concat()).filter(|rest| rest != text)
}

/// After a mistake, the passage is filled again without the tag that has it.
fn mistakes(prose: &Prose, passage: &Typed) -> Vec<Mistake> {
    let (mut text, mut found) = (Some(passage.text.to_string()), Vec::new());
    while let Some(Err(mistake)) = text.as_deref().filter(|_| found.len() < MOST_TAGS).map(|text| prose.fill(text)) {
        text = text.and_then(|text| without_tag(&text, mistake.offset));
        found.push(mistake);
    }
    found.retain(|mistake| mistake.message != NOT_YET);
    found
}

/// Where the plan is not `is_whole`, a result that a passage quotes may belong to the part with mistakes, and is not sought.
pub fn mistakes_in_passages(plan: &Plan, is_whole: bool) -> Result<()> {
    if !plan.settings.markup {
        return Ok(());
    }
    let results = Results::foreseen(plan)?;
    watchdog::guarded(plan.settings.max_pages, move || {
        let mut prose = Prose::built_in()?;
        quoting::add_to(prose.environment(), &results, quoting::Strings::InMarkup);
        citing::add_to(prose.environment(), &results);
        postpone(prose.environment(), &results);
        for name in ["result", "generator", "cause"].into_iter().filter(|_| !is_whole) {
            prose.environment().add_function(name, |_: Rest<Value>| Err::<Value, _>(refusal(NOT_YET.into())));
        }
        let errors = |passage: Typed| -> Vec<Error> {
            mistakes(&prose, &passage).iter().map(|mistake| passage.error(&results, mistake)).collect()
        };
        Error::all(authored::passages(&results).flat_map(errors))
    })
}

//! The last lines of `test`: the verdict, what it rests on, what it does not cover, and why.

use super::diagnose;
use super::summary::{shown, tally};
use crate::base::error::Result;
use crate::base::ordering::Arrange;
use crate::markup::{enumerate, plain, plural};
use crate::results::{Cell, Results};
use crate::sources::Source;
use crate::stats::second_level::Verdict;

const MOST_NAMED: usize = 3;

fn suspects(results: &Results) -> Option<String> {
    let p_value = |cell: &Cell| cell.decisive_p(results.fail_threshold);
    let mut cells: Vec<Cell> = results.cells().filter(|cell| cell.verdict == Verdict::Suspect).collect();
    cells.arrange_by(|a, b| p_value(a).unwrap_or(1.0).total_cmp(&p_value(b).unwrap_or(1.0)));
    let name = |cell: &Cell| {
        let variant = if cell.worst.variant == "-" { String::new() } else { format!("{}, ", cell.worst.variant) };
        format!("{} ({variant}p {})", cell.worst.test, shown(p_value(cell)))
    };
    let others = cells.len().checked_sub(MOST_NAMED + 1).map(|more| plural(more + 1, "other"));
    (!cells.is_empty())
        .then(|| format!("Suspect: {}.", enumerate(cells.iter().take(MOST_NAMED).map(name).chain(others))))
}

/// What no test has read.
fn untested(results: &Results) -> Option<String> {
    let generator = results.spec.generators.first()?;
    let used = Some(generator.values_read).filter(|&used| used > 0 && !generator.inputs.is_empty())?;
    // Files that are sequences may have been cut to one length.
    let stored =
        generator.inputs.iter().filter_map(|input| input.values).max().filter(|_| generator.length == Some(used));
    match stored.filter(|_| generator.inputs.len() == 1).or(generator.length) {
        None => Some(format!("That covers the first {used} values of the pipe; a file is tested to its end.")),
        Some(all) if all > used => Some(format!(
            "{} of the {all} values ({:.1}%) were left out, and are not tested.",
            all - used,
            100.0 * (all - used) as f64 / all as f64
        )),
        Some(_) => None,
    }
}

/// For samples that may be a noise source's own, unless a recurrence has been found in them.
fn pointer_to_entropy(results: &Results, source: &Source) -> Option<String> {
    let is_raw = !source.inputs.is_empty() && (source.is_raw() || source.range.modulus() <= 256);
    let is_computed = results
        .diagnoses
        .iter()
        .flat_map(|found| &found.diagnosis.causes)
        .any(|cause| ["congruential", "lagged", "linear"].contains(&&cause.kind[..]));
    (is_raw && !is_computed)
        .then(|| "A raw noise source is expected to fail; `rnglab entropy` says how much entropy it has.".into())
}

pub fn lines(results: &Results, source: &Source) -> Result<String> {
    let verdicts: Vec<Verdict> = results.verdicts_by_test().iter().map(|(_, worst)| worst.verdict).collect();
    let with = |verdict: Verdict| verdicts.iter().filter(|&&other| other == verdict).count();
    let (applied, skipped) = (verdicts.len() - with(Verdict::NotApplicable), with(Verdict::NotApplicable));
    let has_failed = results.verdict() == Verdict::Fail;
    let mut sentences = match applied {
        0 => results.studies.iter().map(|(_, studied)| plain(&studied.findings.summary)).collect(),
        _ if has_failed => vec![format!("FAIL: rejected by {} of {}.", with(Verdict::Fail), plural(applied, "test"))],
        _ => vec![format!("Not rejected by {}.", plural(applied, "test")), tally(results)],
    };
    sentences.extend(suspects(results).filter(|_| !has_failed));
    sentences.extend((skipped > 0).then(|| format!("{} did not apply.", plural(skipped, "test"))));
    sentences.extend(untested(results));
    let inputs = results.spec.generators.iter().flat_map(|generator| &generator.inputs);
    let advice = pointer_to_entropy(results, source)
        .into_iter()
        .chain(inputs.filter_map(|input| input.advice.clone()))
        .filter(|_| has_failed);
    let unseen = results
        .studies
        .iter()
        .filter(|_| applied > 0 && !has_failed)
        .map(|(_, studied)| plain(&studied.findings.summary));
    sentences.extend(unseen);
    let lines = [sentences.join(" ").trim().into(), diagnose::after_test(results)?].into_iter().chain(advice);
    Ok(lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n"))
}

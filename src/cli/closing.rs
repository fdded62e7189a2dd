//! The last lines of `test`: the verdict, what it rests on, what it does not cover, why, and what to do next.

use super::arguments::Test;
use super::diagnose;
use super::summary::{name, shown, tally};
use crate::base::error::Result;
use crate::diagnosis::Cause;
use crate::markup::{enumerate, plain, plural};
use crate::results::{Cell, Results};
use crate::sources::Source;
use crate::stats::second_level::Verdict;

const MOST_NAMED: usize = 3;
/// Fewer say nothing about entropy.
const FEWEST_SAMPLES: u64 = 1000;

fn suspects(results: &Results) -> Option<String> {
    let p_value = |cell: &Cell| cell.decisive_p(results.fail_threshold);
    let mut cells: Vec<Cell> = results.cells().filter(|cell| cell.verdict == Verdict::Suspect).collect();
    cells.sort_by(|a, b| p_value(a).unwrap_or(1.0).total_cmp(&p_value(b).unwrap_or(1.0)));
    let with_p = |cell: &Cell| {
        let variant = if cell.worst.variant == "-" { String::new() } else { format!("{}, ", cell.worst.variant) };
        format!("{} ({variant}p {})", name(results, cell), shown(p_value(cell)))
    };
    let others = cells.len().checked_sub(MOST_NAMED + 1).map(|more| plural(more + 1, "other"));
    (!cells.is_empty())
        .then(|| format!("Suspect: {}.", enumerate(cells.iter().take(MOST_NAMED).map(with_p).chain(others))))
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

/// Whether a file's samples may be a noise source's own: they are narrow, and nothing shows that they are computed.
fn may_be_noise(results: &Results, source: &Source) -> bool {
    let is_narrow = !source.data.inputs.is_empty() && (source.data.packing.is_some() || source.range.modulus() <= 256);
    let mut causes = results.diagnoses.iter().flat_map(|found| &found.diagnosis.causes).peekable();
    let is_ample = source.length.is_none_or(|length| length >= FEWEST_SAMPLES) && source.tokens().is_none();
    is_narrow
        && is_ample
        && source.data.law.is_none()
        && causes.peek().is_some()
        && !causes.any(Cause::is_deterministic)
}

fn next_step(results: &Results, source: &Source, arguments: &Test) -> String {
    let inputs = results.spec.generators.iter().flat_map(|generator| &generator.inputs);
    if let Some(advice) =
        inputs.filter_map(|input| input.advice.clone()).next().filter(|_| results.verdict() == Verdict::Fail)
    {
        return advice;
    }
    let step = match (results.verdict(), arguments.battery.as_deref()) {
        (Verdict::Fail, _) if may_be_noise(results, source) => {
            "if this is a raw noise source, which is expected to fail, `rnglab entropy` says how much entropy it has"
        }
        (Verdict::Fail, _) if arguments.output.report => "the report shows the evidence",
        (Verdict::Fail, _) => "add --report for a PDF that shows the evidence",
        (Verdict::Suspect, _) => "test fresh data or another seed; chance seldom gives the same suspect twice",
        _ if source.length.is_some() || source.data.law.is_some() => "more data would show fainter faults",
        _ if arguments.until_fail => "a larger --max would show fainter faults",
        (_, None | Some("quick")) => "--battery standard reads more, and finds fainter faults",
        (_, Some("standard")) => "--battery thorough reads more, and finds fainter faults",
        _ => "--until-fail doubles the data until a test objects",
    };
    format!("Next: {step}.")
}

/// The verdict in one line, with what it does not cover.
pub fn verdict(results: &Results) -> String {
    let verdicts: Vec<Verdict> = results.verdicts_by_test().iter().map(|(_, worst)| worst.verdict).collect();
    let with = |verdict: Verdict| verdicts.iter().filter(|&&other| other == verdict).count();
    let applied = verdicts.len() - with(Verdict::NotApplicable);
    let skipped = with(Verdict::NotApplicable);
    let has_failed = results.verdict() == Verdict::Fail;
    let of_studies = || results.studies.iter().map(|(_, studied)| plain(&studied.findings.summary));
    let mut sentences = match applied {
        0 => of_studies().collect(),
        _ if has_failed => vec![format!("FAIL: rejected by {} of {}.", with(Verdict::Fail), plural(applied, "test"))],
        _ => vec![format!("Not rejected by {}.", plural(applied, "test")), tally(results)],
    };
    sentences.extend(suspects(results).filter(|_| !has_failed));
    sentences.extend((skipped > 0).then(|| format!("{} did not apply.", plural(skipped, "test"))));
    sentences.extend(untested(results));
    sentences.extend(of_studies().filter(|_| applied > 0 && !has_failed));
    sentences.join(" ").trim().into()
}

pub fn lines(results: &Results, source: &Source, arguments: &Test) -> Result<String> {
    let lines = [verdict(results), diagnose::after_test(results)?, next_step(results, source, arguments)];
    Ok(lines.into_iter().filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n"))
}

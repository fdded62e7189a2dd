//! What follows from the verdicts, and then the author's own conclusions.

use super::Survey;
use super::findings::{Matrix, Standing};
use super::wording::{agreeing, some_of};
use crate::markup::{count, enumerate, plural, significant};
use crate::report::document::Section;
use crate::stats::second_level::Verdict;

fn kind<'a>(standing: &Standing<'a>) -> &'a str {
    standing.generator.methods.first().map_or("", |method| &method.place.name)
}

fn names<'a>(survey: &Survey, standings: impl IntoIterator<Item = &'a Standing<'a>>) -> Vec<String> {
    standings.into_iter().map(|standing| survey.label(&standing.generator.id)).collect()
}

fn choice(survey: &Survey, matrix: &Matrix) -> Option<String> {
    let candidates = || {
        matrix
            .ranking
            .iter()
            .filter(|standing| !["ideal", "constant"].contains(&kind(standing)) && !standing.taken.is_empty())
    };
    // A generator that sat most tests out has not earned a recommendation.
    let most = candidates().map(|standing| standing.taken.len()).max()?;
    let clean: Vec<&Standing> =
        candidates().filter(|standing| standing.failed.is_empty() && 2 * standing.taken.len() > most).collect();
    let Some(values) = clean.iter().map(|standing| standing.generator.values_read).min() else {
        return Some(
            "*Choice.* No generator that took most of the tests passed them all, so none is recommended.".into(),
        );
    };
    let speed = |standing: &Standing| standing.generator.nanoseconds();
    let fastest =
        clean.iter().min_by(|a, b| speed(a).total_cmp(&speed(b))).filter(|_| clean.len() > 1 && survey.shows_times());
    let fastest = fastest.map_or(String::new(), |best| {
        format!(
            " The fastest here is {}, at {}\u{a0}ns a value.",
            survey.label(&best.generator.id),
            significant(speed(best), 2)
        )
    });
    Some(format!(
        "*Choice.* The tests find no fault in {}.{fastest} That is no proof: it holds for these tests, these seeds and {} values.",
        some_of(names(survey, clean.iter().copied()), 8),
        if values > 100_000 { significant(values as f64, 2) } else { count(values) }
    ))
}

fn causes(survey: &Survey, matrix: &Matrix) -> Option<String> {
    let failed = || matrix.ranking.iter().filter(|standing| !standing.failed.is_empty());
    let repeats = |standing: &&Standing| standing.generator.repeats;
    let mut sentences = Vec::new();
    if let short @ [_, ..] = &names(survey, failed().filter(repeats))[..] {
        let verb = agreeing(short.len(), "repeats", "repeat");
        sentences.push(format!(
            "{} {verb} within the data tested, so later sequences bring nothing new.",
            some_of(short.to_vec(), 8)
        ));
    }
    let subtle: Vec<&Standing> = failed()
        .filter(|standing| !repeats(standing) && standing.failed.len() <= 2.min(standing.taken.len() / 2))
        .collect();
    for group in subtle.chunk_by(|a, b| a.failed == b.failed).take(4) {
        let (tests, names) = (&group[0].failed, enumerate(names(survey, group.iter().copied())));
        let (faults, verb) =
            (enumerate(tests.iter().map(|&i| &matrix.columns[i].test.detects)), agreeing(group.len(), "is", "are"));
        sentences.push(format!(
            "{names} {verb} caught only by {}, which {} for {faults}.",
            matrix.titles(tests.clone()),
            agreeing(tests.len(), "looks", "look")
        ));
    }
    (!sentences.is_empty()).then(|| format!("*Causes.* {}", sentences.join(" ")))
}

fn power(matrix: &Matrix) -> Option<String> {
    let rejections = |i: &usize| matrix.columns[*i].count(Verdict::Fail);
    let widest = matrix.columns.iter().map(|column| column.cells.len()).max()?;
    let comparable = || (0..matrix.columns.len()).filter(|&i| 2 * matrix.columns[i].cells.len() > widest);
    let (least, most) = (comparable().map(|i| rejections(&i)).min()?, comparable().map(|i| rejections(&i)).max()?);
    let with = |number: usize| matrix.titles(comparable().filter(|i| rejections(i) == number));
    let all = matrix.ranking.iter().filter(|standing| !standing.failed.is_empty()).count();
    let sufficiency = if most < all { "so no single test is enough" } else { "which is all that any test finds" };
    let sources = plural(all, "rejected source");
    (least < most && all > 1).then(|| format!("*Tests.* The most rejections come from {}: {most} of the {sources}, {sufficiency}. The fewest, {least}, come from {}.", with(most), with(least)))
}

fn control(survey: &Survey, matrix: &Matrix) -> Option<String> {
    let controls: Vec<&Standing> = matrix.ranking.iter().filter(|standing| kind(standing) == "ideal").collect();
    let (taken, failed) = controls
        .iter()
        .fold((0, 0), |(taken, failed), control| (taken + control.taken.len(), failed + control.failed.len()));
    let names = some_of(names(survey, controls), 4);
    match (taken, failed) {
        (0, _) => None,
        (_, 0) => Some(format!(
            "*Control.* No test fails {names}, in {}: the tests do not blame a perfect source.",
            plural(taken, "result")
        )),
        _ => Some(format!(
            "*Control.* {names} should never fail, and does in {}: distrust those tests.",
            plural(failed, "result")
        )),
    }
}

pub fn section(survey: &Survey, matrix: &Matrix) -> Option<Section> {
    let mut section = Section::new("", "Conclusions");
    section.list(
        [choice(survey, matrix), causes(survey, matrix), power(matrix), control(survey, matrix)]
            .into_iter()
            .flatten()
            .collect(),
    );
    section.quote(&survey.results.spec.report.conclusions);
    (!section.blocks.is_empty()).then_some(section)
}

//! The first section of a report on one source: what was read, and the verdict.

use serde::Serialize;

use super::Material;
use crate::markup::{code, escape};
use crate::prose::{Exhibits, Locale};
use crate::report::argument::survey::{Name, NamedP, Survey};
use crate::results::Cell;
use crate::results::model::Generator;
use crate::stats::second_level::Verdict;

#[derive(Serialize)]
pub struct Facts {
    name: String,
    /// These three describe a source that is no file.
    definition: String,
    range: String,
    period: String,
    /// The definitions of the sources, where two are compared.
    compared: Vec<String>,
    /// How each of its files was read, and other readings to try.
    readings: Vec<String>,
    advice: Vec<String>,
    /// The one that its numbers should follow, unless they should be uniform.
    law: Option<String>,
    /// Whether that law has estimates for parameters.
    is_fitted: bool,
    /// The values that were tested, and that it has.
    read: u64,
    length: Option<u64>,
    /// The titles of the tests, by their verdicts.
    failed: Vec<String>,
    suspects: Vec<NamedP>,
    passed: Vec<String>,
    skipped: Vec<String>,
    /// How many of them `test` has added to the battery, and the words that some took raw data for.
    added: usize,
    words: Vec<String>,
    /// What experiments of other kinds have set as their `summary`.
    summaries: Vec<String>,
}

pub fn material(survey: &Survey, generator: &Generator, summaries: Vec<String>, locale: &Locale) -> Material<Facts> {
    let verdicts = survey.results.verdicts_by_test();
    let test_of = |cell: &Cell| survey.results.test(cell);
    let tests: Vec<_> = verdicts.iter().filter_map(|(cell, _)| test_of(cell)).collect();
    let name = |cell: &Cell| {
        let Some(test) = test_of(cell) else { return locale.wording("test-of-causes", &[]) };
        let words = survey.results.experiment(&cell.worst.experiment).and_then(|experiment| experiment.words);
        let name = Name::of(test, &tests).in_text();
        words.map_or(name.clone(), |words| {
            locale.wording("test-on-words", &[("test", name), ("format", code(&words.name()))])
        })
    };
    let with = |verdict: Verdict| verdicts.iter().filter(move |found| found.1.verdict == verdict);
    let titles = |verdict: Verdict| with(verdict).map(|found| name(&found.0)).collect();
    let suspect = |(cell, worst): &(Cell, Cell)| NamedP {
        name: name(cell),
        p: worst.decisive_p(survey.results.fail_threshold).unwrap_or(1.0),
    };
    let facts = Facts {
        name: escape(&generator.label),
        definition: generator.definition.to_string(),
        range: generator.range.to_string(),
        period: generator.period.to_string(),
        compared: survey.listed().filter(|_| survey.listed().count() > 1).map(|it| it.definition.to_string()).collect(),
        readings: generator.inputs.iter().map(|input| escape(&input.reading)).collect(),
        advice: generator.inputs.iter().filter_map(|input| input.advice.as_deref().map(escape)).collect(),
        law: generator.inputs.iter().find_map(|input| input.law.as_deref().map(code)),
        is_fitted: generator.inputs.iter().any(|input| !input.estimates.is_empty()),
        read: generator.values_read,
        length: generator.length,
        failed: titles(Verdict::Fail),
        suspects: with(Verdict::Suspect).map(suspect).collect(),
        passed: titles(Verdict::Pass),
        skipped: titles(Verdict::NotApplicable),
        added: verdicts.iter().filter(|(cell, _)| survey.results.is_added(cell)).count(),
        words: survey
            .results
            .spec
            .experiments
            .iter()
            .filter_map(|experiment| Some(code(&experiment.words?.name())))
            .collect(),
        summaries,
    };
    (facts, Exhibits::default())
}

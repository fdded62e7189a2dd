//! The section of one experiment: its parameters and their reasons, what was found, and the evidence.

use super::wording::{agreeing, sizes, some_of, title};
use super::{Survey, histograms, sensitivity, tables};
use crate::base::grouping::grouped;
use crate::engine::Studied;
use crate::exhibit::{Exhibit, Table, paragraph};
use crate::markup::{duration, enumerate, escape, p_clause, paragraphs, significant};
use crate::report::document::{Section, Weight};
use crate::results::Cell;
use crate::results::model::{Experiment, Test};
use crate::stats::second_level::Verdict;

pub fn section(survey: &Survey, experiment: &Experiment) -> Section {
    let mut section = Section::new(&experiment.id, escape(&experiment.title));
    match survey.study(experiment) {
        Some(studied) => study(&mut section, survey, experiment, studied),
        None => tests(&mut section, survey, experiment),
    }
    section
}

fn study(section: &mut Section, survey: &Survey, experiment: &Experiment, studied: &Studied) {
    let time = survey.shows_times().then(|| format!("Runtime: {}.", duration(studied.seconds)));
    let is_first = survey
        .results
        .spec
        .experiments
        .iter()
        .find(|other| other.method == experiment.method)
        .is_some_and(|first| first.id == experiment.id);
    let opening =
        is_first.then(|| experiment.method.summary.clone()).into_iter().chain(paragraphs(&experiment.why)).chain(time);
    section.say(opening.collect::<Vec<_>>().join(" "));
    let exhibits = &studied.findings.exhibits;
    let words = exhibits
        .iter()
        .take_while(|exhibit| matches!(exhibit, Exhibit::Paragraph { .. } | Exhibit::List { .. }))
        .count();
    exhibits[..words].iter().for_each(|exhibit| section.add(exhibit.clone(), Weight::Essential));
    section.quote(&experiment.discussion);
    for exhibit in &exhibits[words..] {
        let weight = match exhibit {
            Exhibit::Figure(_) => Weight::Picture,
            Exhibit::Table(_) => Weight::Table,
            _ => Weight::Essential,
        };
        section.add(exhibit.clone(), weight);
    }
    if survey.shows_times() && !studied.findings.timings.is_empty() {
        let (timings, lines) = (&studied.findings.timings, studied.findings.timings.len().div_ceil(4));
        let abreast = timings.len().div_ceil(lines);
        let mut table = Table::new(
            "CPU time for a draw, with the generator's share.",
            "lrlrlrlr",
            ["Sampler", "ns"].repeat(abreast),
        );
        for line in 0..lines {
            let entry = |column: usize| {
                timings
                    .get(line + column * lines)
                    .map_or_else(Default::default, |(name, time)| [name.clone(), significant(*time, 2)])
            };
            table.row((0..abreast).flat_map(entry));
        }
        section.add(Exhibit::Table(table), Weight::Table);
    }
}

fn tests(section: &mut Section, survey: &Survey, experiment: &Experiment) {
    let first = &experiment.tests[0];
    let has_one_size = experiment.tests.iter().all(|test| sizes(test) == sizes(first));
    let opening = has_one_size.then(|| format!("Sizes: {}.", sizes(first)));
    section.say(opening.into_iter().chain(paragraphs(&experiment.why)).collect::<Vec<_>>().join(" "));
    // For one generator the table says it all.
    let is_told = |test: &&Test| experiment.generators.len() > 1 || experiment.varies.is_some() || !test.why.is_empty();
    section.list(items(survey, experiment, experiment.tests.iter().filter(is_told).collect(), has_one_size));
    if let Some(parameter) = &experiment.varies {
        return sensitivity::fill(section, survey, experiment, parameter);
    }
    let explanation = histograms::textbook_against_exact(survey, experiment);
    explanation.iter().for_each(|(text, _)| section.say(text));
    let published = tables::published(survey, experiment);
    published.iter().for_each(|(text, _)| section.say(text));
    section.quote(&experiment.discussion);
    published.into_iter().for_each(|(_, table)| section.add(Exhibit::Table(table), Weight::Table));
    tables::p_values(survey, experiment)
        .into_iter()
        .chain(tables::proportions(survey, experiment))
        .for_each(|table| section.add(Exhibit::Table(table), Weight::Table));
    section.add(paragraph(notes(survey, experiment)), Weight::Table);
    match explanation {
        Some((_, figure)) if experiment.tests.len() <= 2 => section.add(Exhibit::Figure(figure), Weight::Picture),
        explanation => {
            let figures =
                explanation.map(|(_, figure)| figure).into_iter().chain(histograms::calibrated(survey, experiment));
            figures.for_each(|figure| section.add(Exhibit::Figure(figure), Weight::Histogram));
        }
    }
    histograms::by_position(survey, experiment)
        .for_each(|figure| section.add(Exhibit::Figure(figure), Weight::Picture));
}

/// Each test with its parameters, its reason and its outcome. In a long list, those with one outcome share an item.
fn items(survey: &Survey, experiment: &Experiment, tests: Vec<&Test>, has_one_size: bool) -> Vec<String> {
    let name = |test: &Test| {
        let parameters = [test.settings.clone(), if has_one_size { String::new() } else { sizes(test) }];
        let parameters = parameters.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; ");
        format!(
            "*{}*{}",
            escape(&test.method.title),
            if parameters.is_empty() { parameters } else { format!(" ({parameters})") }
        )
    };
    let mut groups: Vec<(Option<String>, Vec<&Test>)> = Vec::new();
    for &test in &tests {
        let found = experiment.varies.is_none().then(|| outcome(survey, &survey.column(experiment, test)));
        match groups
            .iter_mut()
            .find(|group| tests.len() > 6 && test.why.is_empty() && group.1[0].why.is_empty() && group.0 == found)
        {
            Some(group) => group.1.push(test),
            None => groups.push((found, vec![test])),
        }
    }
    let item = |(found, group): (Option<String>, Vec<&Test>)| match group[..] {
        [test] => {
            let parts =
                [format!("{} looks for {}.", name(test), test.detects)].into_iter().chain(paragraphs(&test.why));
            parts.chain(found.map(|found| format!("It {found}"))).collect::<Vec<_>>().join(" ")
        }
        _ => enumerate(group.into_iter().map(name)) + &found.map_or(".".into(), |found| format!(": each {found}")),
    };
    groups.into_iter().map(item).collect()
}

/// Whom a test rejects, and in which way.
fn outcome(survey: &Survey, cells: &[Cell]) -> String {
    let names = |is_meant: &dyn Fn(&Cell) -> bool| -> Vec<String> {
        cells.iter().filter(|cell| is_meant(cell)).map(|cell| survey.label(&cell.worst.generator)).collect()
    };
    let is_too_good = |cell: &Cell| cell.verdict == Verdict::Fail && 2 * cell.worst.counts[9] > cell.worst.applicable;
    let (failed, too_good) = (names(&|cell| cell.verdict == Verdict::Fail), names(&is_too_good));
    let mut text = match failed.len() {
        _ if cells.iter().all(|cell| cell.verdict == Verdict::NotApplicable) => {
            return "applies to none of the sources.".into();
        }
        0 => "rejects none".into(),
        all if all == cells.len() && all > 1 => "rejects all".into(),
        _ => format!("rejects {}", some_of(failed.clone(), 9)),
    };
    if too_good.len() == failed.len() && !failed.is_empty() {
        text += ", for $p$-values that crowd near 1";
    } else if !too_good.is_empty() {
        text += &format!("; for {} the $p$-values crowd near 1", some_of(too_good, 9));
    }
    let suspect = |cell: &Cell| {
        let p = cell.decisive_extreme(survey.results.fail_threshold).or(cell.joint(|row| row.p_calibrated));
        format!("{} ({})", survey.label(&cell.worst.generator), p_clause(p.unwrap_or(1.0)))
    };
    match &cells.iter().filter(|cell| cell.verdict == Verdict::Suspect).map(suspect).collect::<Vec<_>>()[..] {
        [] => text + ".",
        suspects => {
            format!("{text}. {} {} suspect.", some_of(suspects.to_vec(), 4), agreeing(suspects.len(), "is", "are"))
        }
    }
}

/// How tests adapted to small ranges, and which sequences gave no ordinary p-value.
fn notes(survey: &Survey, experiment: &Experiment) -> String {
    let of_test = |test: &Test| {
        let mut notes: Vec<(String, String)> = Vec::new();
        for cell in survey.column(experiment, test) {
            let (row, name) = (cell.most_remarked(), survey.label(&cell.worst.generator));
            let counted = |times: u64| {
                if times == row.replicates { name.clone() } else { format!("{name} ({times} of {})", row.replicates) }
            };
            let remarks = row.remarks.iter().map(|(remark, times)| (escape(remark), counted(*times)));
            let extreme = cell.decisive_extreme(survey.results.fail_threshold);
            let remarks = remarks.chain(extreme.map(|p| {
                ("the verdict rests on the most extreme sequence".into(), format!("{name} ({})", p_clause(p)))
            }));
            let forgiven = row
                .forgiven_beyond
                .map(|most| format!("the null law's error is allowed for, as it shows beyond $R$ = {most}"));
            notes
                .extend(row.adaptation.iter().cloned().chain(forgiven).map(|note| (note, name.clone())).chain(remarks));
        }
        let clause =
            |same: Vec<&(String, String)>| format!("{} for {}", same[0].0, enumerate(same.iter().map(|note| &note.1)));
        let clauses: Vec<String> = grouped(&notes, |&note| &note.0).into_iter().map(clause).collect();
        (!clauses.is_empty()).then(|| format!("{}: {}.", title(test, experiment.tests.iter()), clauses.join("; ")))
    };
    let notes: Vec<String> = experiment.tests.iter().filter_map(of_test).collect();
    if notes.is_empty() { String::new() } else { format!("*Notes.* {}", notes.join(" ")) }
}

//! Phrases that several sections share.

use std::collections::HashSet;

use crate::markup::{count, enumerate, escape, plural, significant};
use crate::results::model::Test;
use crate::results::{Cell, SUSPECT_RATE};
use crate::stats::second_level::Verdict;

/// "R = 1000, n = 2²⁰ bits".
pub fn sizes(test: &Test) -> String {
    format!("$R$\u{a0}=\u{a0}{}, $n$\u{a0}=\u{a0}{}\u{a0}{}", count(test.replicates), count(test.n), test.unit.name())
}

/// A test's title, with what tells it from the others of its kind.
pub fn title<'a>(test: &Test, among: impl Iterator<Item = &'a Test> + Clone) -> String {
    let alike = among.filter(|other| other.method.title == test.method.title);
    let mut marks = Vec::new();
    marks.extend(alike.clone().any(|other| other.settings != test.settings).then(|| test.settings.clone()));
    marks.extend(
        alike
            .filter(|other| other.settings == test.settings)
            .any(|other| other.n != test.n)
            .then(|| format!("$n$ = {}", count(test.n))),
    );
    marks.retain(|mark| !mark.is_empty());
    [escape(&test.method.title)].into_iter().chain(marks).collect::<Vec<_>>().join(", ")
}

/// The singular or the plural.
pub fn agreeing<'a>(number: usize, one: &'a str, many: &'a str) -> &'a str {
    if number == 1 { one } else { many }
}

/// A list that names its first items and counts the rest.
pub fn some_of(mut items: Vec<String>, most: usize) -> String {
    if items.len() > most + 1 {
        let others = items.split_off(most).len();
        items.push(format!("{others} more"));
    }
    enumerate(items)
}

/// The results of the generators that fail no test: the ones that chance alone should explain.
pub fn of_unrejected<'a>(cells: impl Iterator<Item = Cell<'a>>) -> Vec<Cell<'a>> {
    let cells: Vec<Cell> = cells.filter(|cell| cell.verdict != Verdict::NotApplicable).collect();
    let rejected: HashSet<&String> =
        cells.iter().filter(|cell| cell.verdict == Verdict::Fail).map(|cell| &cell.worst.generator).collect();
    cells.iter().copied().filter(|cell| !rejected.contains(&cell.worst.generator)).collect()
}

/// The number of suspects beside the number that chance gives.
pub fn tally_sentence<'a>(cells: impl Iterator<Item = Cell<'a>>) -> String {
    let cells: Vec<Cell> = cells.collect();
    let clean = of_unrejected(cells.iter().copied());
    if clean.is_empty() {
        return String::new();
    }
    let suspects = clean.iter().filter(|cell| cell.verdict == Verdict::Suspect).count();
    let found =
        if suspects == 0 { "none is".into() } else { format!("{suspects} {}", agreeing(suspects, "is", "are")) };
    let whose =
        if cells.iter().any(|cell| cell.verdict == Verdict::Fail) { " for sources that fail nothing" } else { "" };
    let expected = significant(SUSPECT_RATE * clean.len() as f64, 2);
    format!("Of {}{whose}, {found} suspect; chance alone gives {expected}.", plural(clean.len(), "result"))
}

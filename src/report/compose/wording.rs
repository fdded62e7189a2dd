//! Phrases that several sections share.

use crate::markup::{count, enumerate, escape, p_value, plural, significant};
use crate::results::model::Test;
use crate::results::{Cell, SUSPECT_RATE};
use crate::stats::second_level::Verdict;

pub fn optional_p(p: Option<f64>) -> String {
    p.map_or("–".into(), p_value)
}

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

/// The number of suspects beside the number that chance gives, among the results that did not fail.
pub fn tally_sentence<'a>(cells: impl Iterator<Item = Cell<'a>>) -> String {
    let verdicts: Vec<Verdict> =
        cells.map(|cell| cell.verdict).filter(|verdict| matches!(verdict, Verdict::Pass | Verdict::Suspect)).collect();
    let suspects = verdicts.iter().filter(|&&verdict| verdict == Verdict::Suspect).count();
    if verdicts.is_empty() {
        return String::new();
    }
    let found =
        if suspects == 0 { "none is".into() } else { format!("{suspects} {}", agreeing(suspects, "is", "are")) };
    let expected = significant(SUSPECT_RATE * verdicts.len() as f64, 2);
    format!("Of {} short of failure, {found} suspect; chance alone gives {expected}.", plural(verdicts.len(), "result"))
}

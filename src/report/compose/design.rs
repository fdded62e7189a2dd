//! The table of the design: each experiment of tests, with the settings of its tests and their reasons.

use serde::Serialize;

use super::{Material, section_of};
use crate::empirical::Unit;
use crate::exhibit::{Cell, Table, Weight};
use crate::markup::{count, duration, escape, plain};
use crate::prose::{Exhibits, running_text};
use crate::report::argument::survey::Survey;
use crate::results::model::{Experiment, Test};

#[derive(Serialize)]
pub struct Facts {
    /// One for each open cell of the table.
    rows: Vec<Reason>,
    is_timed: bool,
    /// Whether some tests count bits, and others values.
    has_both_units: bool,
}

#[derive(Default, Serialize)]
struct Reason {
    why: String,
    /// For a test, where it first occurs.
    detects: String,
    /// For an experiment: the section of an earlier one with the same tests, and the R of all its tests.
    as_in: String,
    replicates: Option<u64>,
}

fn size(test: &Test, has_both_units: bool) -> String {
    count(test.n) + if has_both_units && test.unit == Unit::Bits { "\u{a0}bits" } else { "" }
}

/// What all of an experiment's tests have alike.
fn common<T: PartialEq>(experiment: &Experiment, of: impl Fn(&Test) -> T) -> Option<T> {
    Some(of(experiment.tests.first()?)).filter(|first| experiment.tests.iter().all(|test| of(test) == *first))
}

pub fn material(survey: &Survey, title: impl Fn(&Experiment) -> String) -> Option<Material<Facts>> {
    let experiments: Vec<&Experiment> = survey.shown().filter(|experiment| !experiment.tests.is_empty()).collect();
    let units = || experiments.iter().flat_map(|experiment| &experiment.tests).map(|test| test.unit);
    let has_both_units = units().next().map(|first| units().any(|unit| unit != first))?;
    let mut table =
        Table::new("32rr7r", ["Experiment or test", "Settings", "$R$", "$n$", "What it looks for, and why so", "Time"]);
    let (mut rows, mut described) = (Vec::new(), Vec::new());
    for (index, &experiment) in experiments.iter().enumerate() {
        let seconds = |test: &Test| survey.column(experiment, test).iter().map(|cell| cell.worst.seconds).sum::<f64>();
        let mut add = |texts: [String; 4], seconds: Option<f64>, reason: Reason| {
            let time = seconds.map_or(String::new(), duration);
            table.row(texts.map(Cell::from).into_iter().chain([Cell::open(), time.into()]));
            rows.push(reason);
        };
        let (replicates, n) =
            (common(experiment, |test| test.replicates), common(experiment, |test| size(test, has_both_units)));
        let has_its_tests = |other: &&&Experiment| {
            let kinds = |it: &Experiment| it.tests.iter().map(|test| test.test.clone()).collect::<Vec<_>>();
            kinds(other) == kinds(experiment) && experiment.tests.iter().all(|test| test.why.is_empty())
        };
        let is_even = replicates.is_some() && n.is_some();
        let earlier = experiments[..index].iter().find(has_its_tests).filter(|_| is_even);
        let heading = format!("{} *{}*", section_of(&experiment.id), escape(&plain(&title(experiment))));
        let as_in = earlier.map_or(String::new(), |earlier| section_of(&earlier.id));
        let sizes = [heading, String::new(), replicates.map_or(String::new(), count), n.clone().unwrap_or_default()];
        let reason = Reason { why: running_text(&experiment.why), as_in, replicates, ..Reason::default() };
        add(sizes, earlier.map(|_| experiment.tests.iter().map(seconds).sum()), reason);
        for test in experiment.tests.iter().filter(|_| earlier.is_none()) {
            let is_new = !described.contains(&&test.method);
            described.push(&test.method);
            let name = match test.label.as_str() {
                "" => escape(&test.method.title),
                label => format!("{} ({})", escape(label), escape(&test.method.title)),
            };
            let own_replicates = if replicates.is_some() { String::new() } else { count(test.replicates) };
            let own_n = if n.is_some() { String::new() } else { size(test, has_both_units) };
            let detects = if is_new { test.detects.to_string() } else { String::new() };
            let reason = Reason { why: running_text(&test.why), detects, ..Reason::default() };
            add([name, test.settings.to_string(), own_replicates, own_n], Some(seconds(test)), reason);
        }
    }
    if !survey.shows_times() {
        table.remove_column(table.head.len() - 1);
    }
    let mut exhibits = Exhibits::default();
    let weight = if rows.len() > 30 { Weight::Histogram } else { Weight::Table };
    exhibits.add("design", [table.named("design")], weight);
    Some((Facts { rows, is_timed: survey.shows_times(), has_both_units }, exhibits))
}

//! A sensitivity experiment: the same tests over many seeds or values of a parameter.

use super::Survey;
use super::wording::title;
use crate::exhibit::{Axis, Exhibit, Figure, Fill, Layer, Panel, symbol};
use crate::markup::{code, duration, enumerate, escape};
use crate::report::document::{Section, Weight};
use crate::results::Cell;
use crate::results::model::Experiment;
use crate::stats::second_level::Verdict;

/// The values that a generator was run with, each with its results in the order of the tests.
fn runs<'a>(survey: &'a Survey, experiment: &Experiment, generator: &str) -> Vec<(&'a str, &'a [Cell<'a>])> {
    let runs = survey
        .cells
        .chunk_by(|a, b| (&a.worst.experiment, &a.worst.generator) == (&b.worst.experiment, &b.worst.generator));
    let value = |cells: &'a [Cell<'a>]| {
        let (base, value) = survey.generator(&cells[0].worst.generator)?.variation.as_ref()?;
        (base == generator).then_some((value.as_str(), cells))
    };
    runs.filter(|cells| cells[0].worst.experiment == experiment.id).filter_map(value).collect()
}

pub fn summary(survey: &Survey, experiment: &Experiment, parameter: &str) -> String {
    let (mut groups, mut values): (Vec<(usize, Vec<String>)>, _) = (Vec::new(), 0);
    for generator in &experiment.generators {
        let runs = runs(survey, experiment, generator);
        let failed = runs.iter().filter(|(_, cells)| cells.iter().any(|cell| cell.verdict == Verdict::Fail)).count();
        match groups.iter_mut().find(|group| group.0 == failed) {
            Some(group) => group.1.push(survey.label(generator)),
            None => groups.push((failed, vec![survey.label(generator)])),
        }
        values = runs.len();
    }
    groups.sort();
    let share = |failed: usize| {
        if failed == 0 {
            "none".into()
        } else if failed == values {
            "all".into()
        } else {
            failed.to_string()
        }
    };
    let clauses: Vec<String> =
        groups.into_iter().map(|(failed, names)| format!("{} for {}", share(failed), enumerate(names))).collect();
    format!("Of {values} values of {}, these fail a test: {}.", code(parameter), clauses.join("; "))
}

fn map(survey: &Survey, experiment: &Experiment, parameter: &str, generator: &str) -> Panel {
    let runs = runs(survey, experiment, generator);
    let rows = experiment.tests.len() as f64;
    let spots = || {
        runs.iter().zip(0..).flat_map(|((_, cells), x)| {
            cells.iter().zip(1..).map(move |(cell, y)| ((f64::from(x), rows - f64::from(y)), cell.verdict))
        })
    };
    let tiles = |verdict: Verdict| {
        let tiles =
            spots().filter(move |spot| spot.1 == verdict).map(|((x, y), _)| [x - 0.47, x + 0.47, y - 0.46, y + 0.46]);
        Layer::boxes(Fill::Verdict(verdict), tiles)
    };
    let mut layers = Vec::from([Verdict::Pass, Verdict::Suspect, Verdict::Fail].map(tiles));
    let room = if experiment.generators.len() > 1 { 32 } else { 64 };
    let marked = spots().filter(|spot| spot.1 != Verdict::Pass && runs.len() <= room);
    layers.push(Layer::Labels { labels: marked.map(|(at, verdict)| (at, symbol(verdict).into())).collect() });
    let characters = runs.iter().map(|run| run.0.len() + 3).sum::<usize>();
    let ticks = runs
        .iter()
        .zip(0..)
        .step_by(characters.div_ceil(3 * room / 2).max(1))
        .map(|((value, _), x)| (f64::from(x), escape(value)));
    let names =
        experiment.tests.iter().zip(1..).map(|(test, y)| (rows - f64::from(y), title(test, experiment.tests.iter())));
    let x = Axis::linear(escape(parameter), -0.5, runs.len() as f64 - 0.5).ticks(ticks);
    Panel::new(survey.label(generator), x, Axis::linear("", -0.5, rows - 0.5).ticks(names), layers)
}

pub fn fill(section: &mut Section, survey: &Survey, experiment: &Experiment, parameter: &str) {
    let seconds =
        survey.cells.iter().filter(|cell| cell.worst.experiment == experiment.id).map(|cell| cell.worst.seconds).sum();
    let time = if survey.shows_times() {
        format!(" The tests took {} of CPU time.", duration(seconds))
    } else {
        String::new()
    };
    section.say(summary(survey, experiment, parameter) + &time);
    section.quote(&experiment.discussion);
    let panels: Vec<Panel> =
        experiment.generators.iter().map(|generator| map(survey, experiment, parameter, generator)).collect();
    let caption = format!(
        "The verdict for each value of {}: dark (✗) failed, lighter (?) suspect, palest not rejected.",
        code(parameter)
    );
    let figure = Figure::new("verdicts", caption, panels.len().min(2), 8.5 * experiment.tests.len() as f64, panels);
    section.add(Exhibit::Figure(figure.sharing_axes()), Weight::Picture);
}

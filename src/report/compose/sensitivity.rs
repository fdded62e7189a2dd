//! A sensitivity experiment: the same tests over many seeds or values of a parameter.

use serde::Serialize;

use super::Material;
use crate::base::grouping::grouped;
use crate::exhibit::{Axis, Figure, Fill, Layer, Panel, Weight, symbol};
use crate::markup::escape;
use crate::prose::Exhibits;
use crate::report::argument::survey::{Name, Survey};
use crate::results::Cell;
use crate::results::model::Experiment;
use crate::stats::second_level::Verdict;

#[derive(Serialize)]
pub struct Facts {
    parameter: String,
    values: usize,
    /// From the fewest failures to the most.
    groups: Vec<Group>,
    seconds: Option<f64>,
    discussion: String,
}

/// Generators that fail a test for equally many values.
#[derive(Serialize)]
struct Group {
    failed: usize,
    names: Vec<String>,
}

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

fn groups(survey: &Survey, experiment: &Experiment) -> Vec<Group> {
    let has_failed = |run: &(&str, &[Cell])| run.1.iter().any(|cell| cell.verdict == Verdict::Fail);
    let counted = experiment
        .generators
        .iter()
        .map(|id| (runs(survey, experiment, id).into_iter().filter(has_failed).count(), id));
    let group = |same: Vec<(usize, &String)>| Group {
        failed: same[0].0,
        names: same.iter().map(|pair| survey.label(pair.1)).collect(),
    };
    let mut groups: Vec<Group> = grouped(counted, |pair| pair.0).into_iter().map(group).collect();
    groups.sort_by_key(|group| group.failed);
    groups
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
    let names = experiment
        .tests
        .iter()
        .zip(1..)
        .map(|(test, y)| (rows - f64::from(y), Name::within(test, experiment).as_heading()));
    let x = Axis::linear(escape(parameter), -0.5, runs.len() as f64 - 0.5).ticks(ticks);
    Panel::new(survey.label(generator), x, Axis::linear("", -0.5, rows - 0.5).ticks(names), layers)
}

pub fn material(survey: &Survey, experiment: &Experiment, parameter: &str, discussion: String) -> Material<Facts> {
    let cells = survey.cells.iter().filter(|cell| cell.worst.experiment == experiment.id);
    let facts = Facts {
        parameter: escape(parameter),
        values: runs(survey, experiment, &experiment.generators[0]).len(),
        groups: groups(survey, experiment),
        seconds: survey.shows_times().then(|| cells.map(|cell| cell.worst.seconds).sum()),
        discussion,
    };
    let panels: Vec<Panel> =
        experiment.generators.iter().map(|generator| map(survey, experiment, parameter, generator)).collect();
    let figure = Figure::new("verdicts", panels.len().min(2), 8.5 * experiment.tests.len() as f64, panels);
    let mut exhibits = Exhibits::default();
    exhibits.add("verdicts", [figure.sharing_axes()], Weight::Picture);
    (facts, exhibits)
}

//! Which code made which section, how to run it again, and on what it ran.

use serde::Serialize;

use super::Material;
use super::survey::{Survey, distinct};
use crate::exhibit::{Table, Weight};
use crate::markup::{code, duration, escape, shell_word};
use crate::params::CodePlace;
use crate::prose::Exhibits;
use crate::results::model::{Experiment, Machine, Role};
use crate::spec::plan::Origin;

/// A section that code stands behind.
pub enum Entry<'a> {
    Generators,
    Methods,
    Causes,
    Experiment(&'a Experiment),
}

#[derive(Serialize)]
pub struct Facts {
    version: String,
    fingerprint: String,
    /// The spec's path, or the command that stands in for one.
    origin: String,
    has_spec: bool,
    /// Whether a source is a program, which may seed itself.
    has_program: bool,
    spec_sha256: String,
    inputs: Vec<Input>,
    /// `None` where runtimes are left out.
    machine: Option<Machine>,
    runtimes: Vec<Runtime>,
}

#[derive(Serialize)]
struct Input {
    path: String,
    sha256: Option<String>,
}

#[derive(Serialize)]
struct Runtime {
    work: &'static str,
    seconds: f64,
}

fn places_of(survey: &Survey, experiment: &Experiment) -> Vec<CodePlace> {
    let tests = distinct(experiment.tests.iter().map(|test| &test.method));
    let methods = if tests.is_empty() { vec![&experiment.method] } else { tests };
    let mut places: Vec<CodePlace> = methods.into_iter().map(|method| method.place.clone()).collect();
    places.extend(survey.study(experiment).into_iter().flat_map(|studied| studied.findings.places.clone()));
    places.dedup();
    places
}

/// Its entry in the spec, its code, and the command that repeats it.
fn traces(survey: &Survey, entry: &Entry) -> (String, Vec<CodePlace>, String) {
    let command = |verb: &str, rest: &str| match &survey.results.spec.origin {
        Origin::Spec(path) => format!("rnglab {verb} {}{rest}", shell_word(path)),
        Origin::Command(command) => command.clone(),
    };
    match entry {
        Entry::Generators => {
            let methods = distinct(survey.listed().flat_map(|generator| &generator.methods));
            (
                code("[generators]"),
                methods.into_iter().map(|method| method.place.clone()).collect(),
                command("build", ""),
            )
        }
        Entry::Methods => {
            let abouts = [&crate::stats::second_level::ABOUT, &crate::sources::bits::ABOUT];
            ("–".into(), abouts.map(|about| about.place()).into(), "rnglab explain second_level".into())
        }
        Entry::Causes => ("–".into(), vec![crate::diagnosis::ABOUT.place()], command("build", "")),
        Entry::Experiment(experiment) => {
            let line = experiment.line.map_or(String::new(), |line| format!(", line\u{a0}{line}"));
            let rerun = command("run", &format!(" --only {} --out rerun", experiment.id));
            (code(&experiment.id) + &line, places_of(survey, experiment), rerun)
        }
    }
}

fn seconds(survey: &Survey, experiment: &Experiment) -> f64 {
    let of_tests =
        survey.cells.iter().filter(|cell| cell.worst.experiment == experiment.id).map(|cell| cell.worst.seconds);
    of_tests.chain(survey.study(experiment).map(|studied| studied.seconds)).sum()
}

fn table<'a>(survey: &Survey, entries: impl Iterator<Item = (usize, Entry<'a>)>) -> Table {
    let mut table = Table::new("rl97r", ["§", "Spec entry", "Source", "Command", "Time"]);
    let mut earlier: Vec<(usize, Vec<CodePlace>)> = Vec::new();
    for (number, entry) in entries {
        let (in_spec, places, command) = traces(survey, &entry);
        let source = match earlier.iter().find(|(_, same)| *same == places && places.len() > 2) {
            Some((first, _)) => format!("as for §{first}"),
            None => {
                places.iter().map(|place| code(&format!("{}:{}", place.file, place.line))).collect::<Vec<_>>().join(" ")
            }
        };
        let time = match entry {
            Entry::Experiment(experiment) if survey.shows_times() => {
                duration(seconds(survey, experiment)).replace(' ', "\u{a0}")
            }
            _ => "–".into(),
        };
        // One command makes all of a report on one source, and it has no spec.
        let [in_spec, command] =
            if survey.only_source().is_some() { ["–".into(), "–".into()] } else { [in_spec, code(&command)] };
        table.row([number.to_string(), in_spec, source, command, time]);
        earlier.push((number, places));
    }
    table.without_empty_columns()
}

/// `entries` come with their sections' numbers.
pub fn material<'a>(survey: &Survey, entries: impl Iterator<Item = (usize, Entry<'a>)>) -> Material<Facts> {
    let (results, times) = (survey.results, &survey.results.runtimes);
    let (Origin::Spec(origin) | Origin::Command(origin)) = &results.spec.origin;
    let inputs = survey.listed().flat_map(|generator| &generator.inputs);
    let machine = Machine { processor: escape(&results.machine.processor), ..results.machine.clone() };
    let runtimes = [
        ("generating", times.generating),
        ("testing", times.testing),
        ("studies", times.studies),
        ("diagnosis", times.diagnosis),
    ];
    let facts = Facts {
        version: results.version.clone(),
        fingerprint: results.code.clone(),
        origin: escape(origin),
        has_spec: survey.only_source().is_none(),
        has_program: survey.listed().any(|generator| generator.role == Role::Program),
        spec_sha256: results.spec.sha256.clone(),
        inputs: inputs
            .map(|input| Input {
                path: escape(
                    survey
                        .only_source()
                        .filter(|source| source.inputs.len() == 1)
                        .map_or(&input.path, |source| &source.label),
                ),
                sha256: input.sha256.known(),
            })
            .collect(),
        machine: survey.shows_times().then_some(machine),
        runtimes: runtimes
            .into_iter()
            .filter(|part| part.1 > 0.0)
            .map(|(work, seconds)| Runtime { work, seconds })
            .collect(),
    };
    let mut exhibits = Exhibits::default();
    exhibits.add("map", [table(survey, entries)], Weight::Essential);
    (facts, exhibits)
}

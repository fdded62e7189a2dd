//! Which code made which section, how to run it again, and on what it ran.

use serde::Serialize;

use super::Material;
use crate::exhibit::{Table, Weight};
use crate::markup::{code, duration, escape, link, shell_word};
use crate::params::CodePlace;
use crate::prose::{Exhibits, built_in};
use crate::report::argument::survey::{Survey, distinct};
use crate::report::citing::Mark;
use crate::report::document::{Part, Section, SectionId};
use crate::results::model::{Experiment, Machine, Role};
use crate::spec::plan::Origin;
use crate::stats::pearson;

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
    /// The spec's path as a shell takes it.
    spec_word: String,
    /// Where the map's entries are links: the repository as a link, and the commit.
    repository: Option<String>,
    commit: String,
    /// Whether several generators were timed, so that a reader might rank them.
    has_several: bool,
}

/// A row of the map.
struct Trace {
    section: SectionId,
    in_spec: String,
    places: Vec<CodePlace>,
    command: String,
    seconds: f64,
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

/// The functions that tests share.
fn shared_places(survey: &Survey) -> Vec<CodePlace> {
    let tests = || survey.shown().flat_map(|experiment| &experiment.tests);
    let has_pearson = tests().any(|test| *test.method.formula == *pearson::FORMULA);
    let has_bits = tests().any(|test| test.unit == crate::empirical::Unit::Bits);
    let pearson = CodePlace::of_function("src/stats/pearson.rs", "fit").filter(|_| has_pearson);
    let bits = has_bits.then(|| crate::sources::bits::ABOUT.place());
    pearson.into_iter().chain([crate::stats::second_level::ABOUT.place()]).chain(bits).collect()
}

fn trace(survey: &Survey, section: &SectionId) -> Option<Trace> {
    let command = |verb: &str, rest: &str| match &survey.results.spec.origin {
        Origin::Spec(path) => format!("rnglab {verb} {}{rest}", shell_word(path)),
        Origin::Command(command) => command.clone(),
    };
    let times = &survey.results.runtimes;
    let trace = |places: Vec<CodePlace>, seconds: f64| Trace {
        section: section.clone(),
        in_spec: "–".into(),
        places,
        command: command("build", ""),
        seconds,
    };
    match section {
        SectionId::Part(Part::Generators | Part::Source) => {
            let methods = distinct(survey.listed().flat_map(|generator| &generator.methods));
            let places = methods.into_iter().map(|method| method.place.clone()).collect();
            Some(Trace { in_spec: code("[generators]"), ..trace(places, times.generating) })
        }
        SectionId::Part(Part::Methods) => Some(trace(shared_places(survey), 0.0)),
        SectionId::Part(Part::Results) if !survey.results.diagnoses.is_empty() => {
            Some(trace(vec![crate::diagnosis::ABOUT.place()], times.diagnosis))
        }
        SectionId::Experiment(id) => {
            let experiment = survey.results.experiment(id)?;
            let line = experiment.line.map_or(String::new(), |line| format!(", line\u{a0}{line}"));
            let of_tests =
                survey.cells.iter().filter(|cell| cell.worst.experiment == *id).map(|cell| cell.worst.seconds);
            let seconds = of_tests.chain(survey.study(experiment).map(|studied| studied.seconds)).sum();
            let command = command("run", &format!(" --only {id} --out rerun"));
            Some(Trace { in_spec: code(id) + &line, command, ..trace(places_of(survey, experiment), seconds) })
        }
        SectionId::Part(_) | SectionId::Own(_) => None,
    }
}

/// That of the checkout which a debug build runs in, since committing rebuilds nothing; else that of the build, or the version's tag.
fn commit() -> String {
    let of_checkout = built_in::live_folder().and_then(|folder| {
        let answer =
            std::process::Command::new("git").args(["rev-parse", "--verify", "HEAD"]).current_dir(folder).output();
        Some(String::from_utf8(answer.ok()?.stdout).ok()?.trim().to_string())
    });
    let known = [of_checkout.unwrap_or_default(), env!("RNGLAB_COMMIT").into()].into_iter().find(|it| !it.is_empty());
    known.unwrap_or(format!("v{}", env!("CARGO_PKG_VERSION")))
}

/// `base` is the address of the repository's files.
fn table(survey: &Survey, traces: &[Trace], base: Option<&str>) -> Table {
    let place = |place: &CodePlace| {
        let text = code(&format!("{}:{}", place.file, place.line));
        // The file of a test that a program has brought along is in no repository of ours.
        let base = base.filter(|_| !place.function.is_empty() || place.file.starts_with("src/spec/"));
        base.map_or(text.clone(), |base| link(&format!("{base}/{}#L{}", place.file, place.line), &text))
    };
    let reference = |trace: &Trace| Mark::Section(trace.section.clone()).text();
    let mut table = Table::new("ll97r", ["Section", "Spec entry", "Code", "Command", "Time"]);
    for (index, trace) in traces.iter().enumerate() {
        let source =
            match traces[..index].iter().find(|earlier| earlier.places == trace.places && trace.places.len() > 2) {
                Some(first) => format!("as for {}", reference(first)),
                None => trace.places.iter().map(place).collect::<Vec<_>>().join(", "),
            };
        let time = if survey.shows_times() && trace.seconds > 0.0 { duration(trace.seconds) } else { "–".into() };
        // One command makes all of a report on one source, and it has no spec.
        let [in_spec, command] = match survey.only_source() {
            Some(_) => ["–".into(), "–".into()],
            None => [trace.in_spec.clone(), code(&trace.command)],
        };
        table.row([reference(trace), in_spec, source, command, time]);
    }
    table
}

pub fn material(survey: &Survey, sections: &[Section]) -> Material<Facts> {
    let repository = Some(&survey.results.spec.report.repository).filter(|address| !address.is_empty());
    let commit = repository.map_or(String::new(), |_| commit());
    let base = repository.map(|address| format!("{address}/blob/{commit}"));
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
        spec_word: escape(&shell_word(origin)),
        repository: repository.map(|address| link(address, &code(address))),
        commit,
        has_several: survey.listed().filter(|generator| generator.values_read > 0).count() > 1,
    };
    let traces: Vec<Trace> = sections.iter().filter_map(|section| trace(survey, &section.id)).collect();
    let mut map = table(survey, &traces, base.as_deref());
    let mut exhibits = Exhibits::default();
    // Templates of a7d0511 leave the commands to the table.
    exhibits.add("map", [map.clone().without_empty_columns()], Weight::Essential);
    map.remove_column(3);
    exhibits.add("code", [map.without_empty_columns()], Weight::Essential);
    (facts, exhibits)
}

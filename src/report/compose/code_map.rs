//! Which code made which section, how to run it again, and on what it ran.

use std::path::Path;

use serde::Serialize;

use super::{Material, section_of};
use crate::base::grouping::grouped;
use crate::exhibit::{Exhibit, Listing, Table, Weight};
use crate::markup::{code, duration, escape, link, shell_word};
use crate::params::CodePlace;
use crate::prose::Exhibits;
use crate::report::argument::survey::{Survey, distinct};
use crate::report::citing::Mark;
use crate::report::document::{Part, Section, SectionId};
use crate::results::model::{Experiment, Generator, Machine, Role};
use crate::spec::own_code::{OwnCode, Owner};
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
    /// Whether a source or a test is one, so that the spec needs `--allow-commands`.
    runs_programs: bool,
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
    /// The files of the author's code, and the listings of it.
    own_files: Vec<Input>,
    listings: Vec<Listed>,
}

#[derive(Serialize)]
struct Listed {
    exhibit: String,
    /// Its file and lines, and the generator or the section that it is of.
    place: String,
    owner: String,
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
    each_once(places)
}

fn each_once(places: impl IntoIterator<Item = CodePlace>) -> Vec<CodePlace> {
    grouped(places, |place| (place.file.clone(), place.line)).into_iter().map(|same| same[0].clone()).collect()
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
            let places = each_once(methods.into_iter().map(|method| method.place.clone()));
            Some(Trace { in_spec: code("[generators]"), ..trace(places, times.generating) })
        }
        SectionId::Part(Part::Methods) => Some(trace(shared_places(survey), 0.0)),
        SectionId::Part(Part::Results) if survey.results.has_searches() => {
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

/// "mine.py:10-25", as code.
fn own_text(own: &OwnCode) -> String {
    code(&format!("{}{}", own.path, own.lines.map_or(String::new(), |[first, last]| format!(":{first}-{last}"))))
}

fn home(survey: &Survey, own: &OwnCode) -> SectionId {
    match &own.owner {
        Owner::Generator(_) if survey.only_source().is_some() => SectionId::Part(Part::Source),
        Owner::Generator(_) => SectionId::Part(Part::Generators),
        Owner::Experiment(id) => SectionId::Experiment(id.clone()),
    }
}

/// What git says in the spec's folder, if that is in a repository.
fn ask_git(survey: &Survey, arguments: &[&str]) -> Option<String> {
    let Origin::Spec(spec) = &survey.results.spec.origin else { return None };
    let folder = Path::new(".").join(spec).parent()?.to_path_buf();
    let answer = std::process::Command::new("git").args(arguments).current_dir(folder).output().ok()?;
    Some(String::from_utf8(answer.stdout).ok()?.trim().into()).filter(|_| answer.status.success())
}

fn path_in_repository(survey: &Survey, path: &str) -> String {
    ask_git(survey, &["rev-parse", "--show-prefix"]).unwrap_or_default() + path
}

/// That of the spec's repository; else that from which rnglab was built, or its version's tag.
fn commit(survey: &Survey) -> String {
    let of_build = Some(env!("RNGLAB_COMMIT")).filter(|commit| !commit.is_empty()).map(String::from);
    ask_git(survey, &["rev-parse", "--verify", "HEAD"])
        .or(of_build)
        .unwrap_or(format!("v{}", env!("CARGO_PKG_VERSION")))
}

/// Each piece of code once, in the sections that the report has.
fn listings(survey: &Survey, sections: &[Section], exhibits: &mut Exhibits) -> Vec<Listed> {
    let is_shown =
        |own: &&OwnCode| own.listing.is_some() && sections.iter().any(|section| section.id == home(survey, own));
    let mut all = Vec::new();
    for same in grouped(survey.results.spec.code.iter().filter(is_shown), |own| (&own.path, own.lines)) {
        let (own, exhibit) = (same[0], format!("listing-{}", all.len() + 1));
        let ending = Path::new(&own.path).extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let listing = Listing {
            caption: String::new(),
            language: ending.chars().filter(char::is_ascii_alphanumeric).collect(),
            first_line: own.lines.map_or(1, |lines| lines[0]),
            lines: own.listing.iter().flatten().map(|line| line.replace(char::is_control, " ")).collect(),
        };
        exhibits.add(&exhibit, [Exhibit::Listing(listing)], Weight::Histogram);
        let owners = same.iter().map(|own| match &own.owner {
            Owner::Generator(id) => survey.label(id),
            Owner::Experiment(id) => section_of(id),
        });
        all.push(Listed { exhibit, place: own_text(own), owner: owners.collect::<Vec<_>>().join(", ") });
    }
    all
}

/// `base` is the address of the repository's files.
fn table(survey: &Survey, traces: &[Trace], base: Option<&str>) -> Table {
    let own_place = |own: &OwnCode| {
        let lines = own.lines.map_or(String::new(), |[first, last]| format!("#L{first}-L{last}"));
        let path = path_in_repository(survey, &own.path)
            .replace('%', "%25")
            .replace(' ', "%20")
            .replace('(', "%28")
            .replace(')', "%29");
        base.map_or(own_text(own), |base| link(&format!("{base}/{path}{lines}"), &own_text(own)))
    };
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
        let own = survey.results.spec.code.iter().filter(|own| home(survey, own) == trace.section).map(own_place);
        let source = grouped(own.chain([source]), String::clone).into_iter().map(|same| same[0].clone());
        let source = source.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(", ");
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
    let commit = repository.map_or(String::new(), |_| commit(survey));
    let base = repository.map(|address| format!("{address}/blob/{commit}"));
    let (results, times) = (survey.results, &survey.results.runtimes);
    let (Origin::Spec(origin) | Origin::Command(origin)) = &results.spec.origin;
    let is_declared = |generator: &&Generator| {
        results.spec.code.iter().any(|own| own.owner == Owner::Generator(generator.id.clone()))
    };
    let inputs = survey
        .listed()
        .filter(|it| it.role != Role::Program || !is_declared(it))
        .flat_map(|generator| &generator.inputs);
    let machine = Machine { processor: escape(&results.machine.processor), ..results.machine.clone() };
    let is_shown = |id: &String| sections.iter().any(|section| section.id == SectionId::Experiment(id.clone()));
    let has_study = results.studies.iter().any(|(id, _)| is_shown(id));
    let runtimes = [
        ("generating", times.generating),
        ("testing", times.testing),
        ("studies", if has_study { times.studies } else { 0.0 }),
        ("diagnosis", times.diagnosis),
    ];
    let mut exhibits = Exhibits::default();
    let own_files = grouped(&results.spec.code, |own| &own.path).into_iter();
    let has_program = survey.listed().any(|generator| generator.role == Role::Program);
    let mut tests = results.spec.experiments.iter().flat_map(|experiment| &experiment.tests);
    let facts = Facts {
        own_files: own_files
            .map(|same| Input { path: escape(&same[0].path), sha256: Some(same[0].sha256.clone()) })
            .collect(),
        listings: listings(survey, sections, &mut exhibits),
        version: results.version.clone(),
        fingerprint: results.code.clone(),
        origin: escape(origin),
        has_spec: survey.only_source().is_none(),
        has_program,
        runs_programs: has_program || tests.any(|test| test.method.is(&crate::empirical::PROGRAM)),
        spec_sha256: results.spec.sha256.clone(),
        inputs: inputs
            .map(|input| Input {
                path: escape(
                    survey
                        .only_source()
                        .filter(|source| source.inputs.len() == 1 && survey.listed().count() == 1)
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
    // Templates of a7d0511 leave the commands to the table.
    exhibits.add("map", [map.clone().without_empty_columns()], Weight::Essential);
    map.remove_column(3);
    exhibits.add("code", [map.without_empty_columns()], Weight::Essential);
    (facts, exhibits)
}

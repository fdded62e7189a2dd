//! Which code made which section, how to run it again, and on what it ran.

use super::Survey;
use super::generators::distinct;
use crate::exhibit::{Exhibit, Table};
use crate::markup::{code, duration, enumerate, escape, plural};
use crate::params::CodePlace;
use crate::report::document::{Section, Weight};
use crate::results::model::Experiment;
use crate::spec::plan::Origin;

pub enum Entry<'a> {
    Generators,
    Methods,
    Experiment(&'a Experiment),
}

/// Each section that code stands behind, by its number.
pub type Map<'a> = Vec<(usize, Entry<'a>)>;

fn places(places: impl IntoIterator<Item = CodePlace>) -> String {
    places.into_iter().map(|place| code(&format!("{}:{}", place.file, place.line))).collect::<Vec<_>>().join(", ")
}

fn row(survey: &Survey, number: usize, entry: &Entry) -> [String; 4] {
    let command = |verb: &str, rest: &str| match &survey.results.spec.origin {
        Origin::Spec(path) => code(&format!("rnglab {verb} {}{rest}", crate::markup::shell_word(path))),
        Origin::Command(command) => code(command),
    };
    let (entry, code_places, command) = match entry {
        Entry::Generators => {
            let methods = distinct(survey.listed().flat_map(|generator| &generator.methods));
            (code("[generators]"), places(methods.into_iter().map(|method| method.place.clone())), command("build", ""))
        }
        Entry::Methods => {
            let abouts = [&crate::stats::second_level::ABOUT, &crate::sources::bits::ABOUT];
            ("–".into(), places(abouts.map(|about| about.place())), code("rnglab explain second_level"))
        }
        Entry::Experiment(experiment) => {
            let tests = distinct(experiment.tests.iter().map(|test| &test.method));
            let methods = if tests.is_empty() { vec![&experiment.method] } else { tests };
            let line = experiment.line.map_or(String::new(), |line| format!(", line\u{a0}{line}"));
            let rerun = command("run", &format!(" --only {} --out rerun", experiment.id));
            let mut all: Vec<CodePlace> = methods
                .into_iter()
                .map(|method| method.place.clone())
                .chain(survey.study(experiment).into_iter().flat_map(|studied| studied.findings.places.clone()))
                .collect();
            all.dedup();
            (code(&experiment.id) + &line, places(all), rerun)
        }
    };
    [number.to_string(), entry, code_places, command]
}

pub fn section(survey: &Survey, map: &Map) -> Section {
    let (results, mut section) = (survey.results, Section::new("", "Code and reproducibility"));
    let (Origin::Spec(origin) | Origin::Command(origin)) = &results.spec.origin;
    let mut items = vec![
        format!(
            "Made by rnglab {} (code {}) from {}. Nothing is seeded from the clock, and no result depends on the number of threads.",
            results.version,
            code(&results.code),
            code(origin)
        ),
        format!("SHA-256 of the spec: {}", code(&results.spec.sha256)),
    ];
    items.extend(survey.listed().flat_map(|generator| &generator.inputs).map(|input| match &input.sha256.known() {
        Some(sha256) => format!("SHA-256 of {}: {}", code(&input.path), code(sha256)),
        None => format!("{} was not read to its end, and so has no hash.", code(&input.path)),
    }));
    if survey.shows_times() {
        let (machine, times) = (&results.machine, &results.runtimes);
        let parts = [
            (times.generating, "CPU time for generating"),
            (times.testing, "CPU time for testing"),
            (times.studies, "for the studies"),
        ];
        let parts = enumerate(
            parts
                .into_iter()
                .filter(|part| part.0 > 0.0)
                .map(|(seconds, what)| format!("{} {what}", duration(seconds))),
        );
        items.push(format!(
            "Machine: {} ({}), {}. Runtime: {parts}.",
            escape(&machine.processor),
            escape(&machine.system),
            plural(machine.threads, "thread")
        ));
    }
    section.list(items);
    let caption = "The section-to-code map. Each line named is the registry entry above the method's code. In a clone, `cargo run --` stands for `rnglab`.";
    let mut table = Table::new(caption, "rl65", ["§", "Spec entry", "Source", "Command"]);
    let mut rows: Vec<[String; 4]> = Vec::new();
    for (number, entry) in map {
        let mut row = row(survey, *number, entry);
        if let Some(same) = rows.iter().find(|earlier| earlier[2] == row[2] && row[2].matches(',').count() > 1) {
            row[2] = format!("as for §{}", same[0]);
        }
        rows.push(row);
    }
    rows.into_iter().for_each(|row| table.row(row));
    section.add(Exhibit::Table(table), Weight::Essential);
    section
}

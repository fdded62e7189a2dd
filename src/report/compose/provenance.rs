//! Which code made which section, how to run it again, and on what it ran.

use super::Survey;
use super::generators::distinct;
use crate::exhibit::{Exhibit, Table};
use crate::markup::{code, duration, escape, plural};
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
            let studies = survey.results.studies.iter().filter(|(id, _)| *id == experiment.id);
            let mut all: Vec<CodePlace> = methods
                .into_iter()
                .map(|method| method.place.clone())
                .chain(studies.flat_map(|(_, studied)| studied.findings.places.clone()))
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
    let mut text = format!(
        "Made by rnglab {} (code {}) from {}, SHA-256 {}.",
        results.version,
        code(&results.code),
        code(origin),
        code(&results.spec.sha256)
    );
    for input in survey.listed().flat_map(|generator| &generator.inputs) {
        text += &match &input.sha256 {
            Some(sha256) => format!(" {} has the SHA-256 {}.", code(&input.path), code(sha256)),
            None => format!(" {} was not read to its end, and so has no hash.", code(&input.path)),
        };
    }
    text += " Nothing is seeded from the clock, and no result depends on the number of threads.";
    if survey.shows_times() {
        let (machine, times) = (&results.machine, &results.runtimes);
        text += &format!(
            " It ran on {} ({}) with {}",
            escape(&machine.processor),
            escape(&machine.system),
            plural(machine.threads, "thread")
        );
        let parts = [
            (times.generating, "of CPU time for generating"),
            (times.testing, "of CPU time for testing"),
            (times.studies, "for the other experiments"),
        ];
        let parts = parts
            .into_iter()
            .filter(|part| part.0 > 0.0)
            .map(|(seconds, what)| format!("{} {what}", duration(seconds)));
        text += &format!(": {}.", crate::markup::enumerate(parts));
    }
    section.say(text);
    let caption = "The section-to-code map. Each line named is the registry entry above the method's code. In a clone, `cargo run --` stands for `rnglab`.";
    let mut table = Table::new(caption, "rl65", ["§", "Spec entry", "Source", "Command"]);
    map.iter().for_each(|(number, entry)| table.row(row(survey, *number, entry)));
    section.add(Exhibit::Table(table), Weight::Essential);
    section
}

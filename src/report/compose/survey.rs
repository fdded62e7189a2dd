//! The results with the look-ups that several sections need.

use serde::Serialize;

use crate::base::grouping::grouped;
use crate::engine::Studied;
use crate::markup::{count, escape};
use crate::report::authored::Authored;
use crate::results::model::{Experiment, Generator, Method, Test};
use crate::results::{Cell, Results, Row};
use crate::spec::plan::Origin;
use crate::stats::second_level::Verdict;

const SMALLEST_PRINTED: f64 = 1e-15;

pub struct Survey<'a> {
    pub results: &'a Results,
    pub cells: Vec<Cell<'a>>,
    pub authored: &'a Authored,
}

/// A generator's name with a p-value.
#[derive(PartialEq, Serialize)]
pub struct NamedP {
    pub name: String,
    pub p: f64,
}

impl<'a> Survey<'a> {
    pub fn new(results: &'a Results, authored: &'a Authored) -> Self {
        Self { results, cells: results.cells().collect(), authored }
    }

    /// The source of a report that `rnglab test` makes.
    pub fn only_source(&self) -> Option<&'a Generator> {
        self.listed().next().filter(|_| matches!(self.results.spec.origin, Origin::Command(_)))
    }

    /// The experiment without the generators that fail all its tests beyond what a table can print, and their names.
    /// They stay where that would spare little or leave nothing.
    pub fn without_hopeless(&self, experiment: &Experiment) -> (Experiment, Vec<String>) {
        let is_beyond_print = |cell: &Cell| {
            [|row: &Row| row.p_calibrated, |row: &Row| row.p_extreme]
                .into_iter()
                .filter_map(|p| cell.joint(p))
                .any(|p| p < SMALLEST_PRINTED)
        };
        let is_hopeless = |id: &String| {
            let is_its = |cell: &&Cell| cell.worst.experiment == experiment.id && cell.worst.generator == *id;
            self.cells.iter().filter(is_its).all(is_beyond_print)
        };
        let (hopeless, generators): (Vec<String>, Vec<String>) =
            experiment.generators.iter().cloned().partition(is_hopeless);
        if hopeless.len() < 3 || generators.len() < 2 || experiment.varies.is_some() {
            return (experiment.clone(), Vec::new());
        }
        (Experiment { generators, ..experiment.clone() }, hopeless.iter().map(|id| self.label(id)).collect())
    }

    pub fn shows_times(&self) -> bool {
        self.results.spec.report.runtimes
    }

    pub fn generator(&self, id: &str) -> Option<&'a Generator> {
        self.results.spec.generators.iter().find(|generator| generator.id == id)
    }

    /// What an experiment found, unless it is one of tests.
    pub fn study(&self, experiment: &Experiment) -> Option<&'a Studied> {
        self.results.studies.iter().find(|(id, _)| *id == experiment.id).map(|(_, studied)| studied)
    }

    /// A generator's name, in markup.
    pub fn label(&self, id: &str) -> String {
        escape(self.generator(id).map_or(id, |generator| &generator.label))
    }

    /// The generators that the spec names, without the many of a sensitivity experiment.
    pub fn listed(&self) -> impl Iterator<Item = &'a Generator> + use<'a> {
        self.results.spec.generators.iter().filter(|generator| generator.variation.is_none())
    }

    /// The experiments that get a section. Of those that `test` adds, only tests that reject the source do.
    pub fn shown(&self) -> impl Iterator<Item = &'a Experiment> + Clone + use<'a> {
        let fails = |experiment: &Experiment| {
            self.cells.iter().any(|cell| cell.worst.experiment == experiment.id && cell.verdict == Verdict::Fail)
        };
        let is_shown =
            |experiment: &&Experiment| !experiment.is_added || !experiment.tests.is_empty() && fails(experiment);
        self.results.spec.experiments.iter().filter(is_shown).collect::<Vec<_>>().into_iter()
    }

    /// The tests of the experiments that compare generators.
    pub fn compared(&self) -> impl Iterator<Item = (&'a Experiment, &'a Test)> + Clone + use<'a> {
        let experiments = self.shown().filter(|experiment| experiment.varies.is_none());
        experiments.flat_map(|experiment| experiment.tests.iter().map(move |test| (experiment, test)))
    }

    /// One test of an experiment, on each generator in turn.
    pub fn column(&self, experiment: &Experiment, test: &Test) -> Vec<Cell<'a>> {
        let is_of_test = |cell: &Cell| cell.worst.experiment == experiment.id && cell.worst.test == test.test;
        let is_listed =
            |cell: &Cell| experiment.varies.is_some() || experiment.generators.contains(&cell.worst.generator);
        self.cells.iter().copied().filter(is_of_test).filter(is_listed).collect()
    }
}

/// Each method once, in order of first use.
pub fn distinct<'a>(methods: impl Iterator<Item = &'a Method>) -> Vec<&'a Method> {
    grouped(methods, |&method| method).into_iter().map(|same| same[0]).collect()
}

/// A title as it stands in a list, with its marks in brackets.
pub fn bracketed(title: &str) -> String {
    title.split_once(", ").map_or(title.into(), |(name, marks)| format!("{name} ({marks})"))
}

/// A test's title, with what tells it from the others of its kind.
pub fn title<'a>(test: &Test, among: impl Iterator<Item = &'a Test> + Clone) -> String {
    let alike = || among.clone().filter(|other| other.method.title == test.method.title);
    let settings = alike().any(|other| other.settings != test.settings).then(|| test.settings.to_string());
    let differs_in_n = alike().any(|other| other.settings == test.settings && other.n != test.n);
    let marks = settings.into_iter().chain(differs_in_n.then(|| format!("$n$ = {}", count(test.n))));
    [escape(&test.method.title)].into_iter().chain(marks.filter(|mark| !mark.is_empty())).collect::<Vec<_>>().join(", ")
}

//! The results with the look-ups that several sections need.

use serde::Serialize;

use crate::base::grouping::grouped;
use crate::engine::Studied;
use crate::markup::{count, escape};
use crate::results::model::{Experiment, Generator, Method, Test};
use crate::results::{Cell, Results};
use crate::spec::plan::Origin;
use crate::stats::second_level::Verdict;

pub struct Survey<'a> {
    pub results: &'a Results,
    pub cells: Vec<Cell<'a>>,
}

/// A generator's name with a p-value.
#[derive(PartialEq, Serialize)]
pub struct NamedP {
    pub name: String,
    pub p: f64,
}

impl<'a> Survey<'a> {
    pub fn new(results: &'a Results) -> Self {
        Self { results, cells: results.cells().collect() }
    }

    /// The source of a report that `rnglab test` makes.
    pub fn only_source(&self) -> Option<&'a Generator> {
        self.listed().next().filter(|_| matches!(self.results.spec.origin, Origin::Command(_)))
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

    /// The experiments that get a section. Of those that `test` adds, only the one with the most failures does.
    pub fn shown(&self) -> impl Iterator<Item = &'a Experiment> + Clone + use<'a> {
        let failures = |experiment: &Experiment| {
            self.cells
                .iter()
                .filter(|cell| cell.worst.experiment == experiment.id && cell.verdict == Verdict::Fail)
                .count()
        };
        let all = &self.results.spec.experiments;
        let added = all.iter().filter(|it| it.is_added && !it.tests.is_empty() && failures(it) > 0);
        let worst = added.min_by_key(|experiment| std::cmp::Reverse(failures(experiment)));
        all.iter().filter(move |it| !it.is_added || worst.is_some_and(|worst| worst.id == it.id))
    }

    pub fn is_shown(&self, cell: &Cell) -> bool {
        !self.results.is_added(cell) || self.shown().any(|experiment| experiment.id == cell.worst.experiment)
    }

    /// The number of values at which doubling first rejects a generator.
    pub fn fails_at(&self, generator: &Generator) -> Option<u64> {
        let name = format!("{}/fails_at", generator.id);
        let numbers = self.results.studies.iter().flat_map(|(_, studied)| &studied.findings.numbers);
        numbers.filter(|number| number.0 == name).map(|number| number.1 as u64).min()
    }

    /// A test's name among all of the report's, as it stands in a sentence.
    pub fn test_name(&self, cell: &Cell) -> String {
        let all: Vec<&Test> = self.shown().flat_map(|experiment| &experiment.tests).collect();
        self.results.test(cell).map_or(String::new(), |test| Name::of(test, &all).without_sizes().in_text())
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

/// What a test is called, with what tells it from the others of its kind. In markup.
#[derive(Clone)]
pub struct Name {
    title: String,
    settings: Vec<String>,
    sizes: Vec<String>,
}

impl Name {
    pub fn of(test: &Test, among: &[&Test]) -> Self {
        let title = |test: &Test| escape(if test.label.is_empty() { &test.method.title } else { &test.label });
        let alike: Vec<&Test> = among.iter().copied().filter(|other| title(other) == title(test)).collect();
        let has = |other: &Test, setting: &str| other.settings.split(", ").any(|its| its == setting);
        let is_telling = |setting: &&str| !setting.is_empty() && !alike.iter().all(|other| has(other, setting));
        let same = || alike.iter().filter(|other| other.settings == test.settings);
        let n = same().any(|other| other.n != test.n).then(|| format!("$n$\u{a0}=\u{a0}{}", count(test.n)));
        let differs_in_r = same().any(|other| other.n == test.n && other.replicates != test.replicates);
        let replicates = differs_in_r.then(|| format!("$R$\u{a0}=\u{a0}{}", count(test.replicates)));
        let settings =
            test.settings.split(", ").filter(is_telling).map(|setting| setting.replace(" = ", "\u{a0}=\u{a0}"));
        Self { title: title(test), settings: settings.collect(), sizes: n.into_iter().chain(replicates).collect() }
    }

    /// Among those of its experiment.
    pub fn within(test: &Test, experiment: &Experiment) -> Self {
        Self::of(test, &experiment.tests.iter().collect::<Vec<_>>())
    }

    /// With all of the test's settings, and not just those that tell it from the others.
    pub fn in_full(test: &Test, experiment: &Experiment) -> Self {
        let settings = Some(test.settings.replace(" = ", "\u{a0}=\u{a0}")).filter(|settings| !settings.is_empty());
        Self { settings: Vec::from_iter(settings), ..Self::within(test, experiment) }
    }

    pub fn without_sizes(self) -> Self {
        Self { sizes: Vec::new(), ..self }
    }

    fn marks(&self) -> String {
        [&self.settings[..], &self.sizes].concat().join(", ")
    }

    /// "Serial, d = 3".
    pub fn as_heading(&self) -> String {
        if self.marks().is_empty() { self.title.clone() } else { format!("{}, {}", self.title, self.marks()) }
    }

    /// "Serial (d = 3)".
    pub fn in_text(&self) -> String {
        if self.marks().is_empty() { self.title.clone() } else { format!("{} ({})", self.title, self.marks()) }
    }
}

//! What a report says. Every sentence with a number or a name in it is computed from the results.

mod conclusions;
mod experiment;
mod findings;
mod generators;
mod histograms;
mod methods;
mod provenance;
mod sensitivity;
mod tables;
pub mod wording;

use super::document::Section;
use crate::engine::Studied;
use crate::markup::escape;
use crate::results::model::{Experiment, Generator, Test};
use crate::results::{Cell, Results};

/// The results with the look-ups that sentences need.
pub struct Survey<'a> {
    results: &'a Results,
    cells: Vec<Cell<'a>>,
}

impl<'a> Survey<'a> {
    fn new(results: &'a Results) -> Self {
        Self { results, cells: results.cells().collect() }
    }

    fn shows_times(&self) -> bool {
        self.results.spec.report.runtimes
    }

    fn generator(&self, id: &str) -> Option<&'a Generator> {
        self.results.spec.generators.iter().find(|generator| generator.id == id)
    }

    /// What an experiment found, unless it is one of tests.
    fn study(&self, experiment: &Experiment) -> Option<&'a Studied> {
        self.results.studies.iter().find(|(id, _)| *id == experiment.id).map(|(_, studied)| studied)
    }

    /// A generator's name, in markup.
    fn label(&self, id: &str) -> String {
        escape(self.generator(id).map_or(id, |generator| &generator.label))
    }

    /// The generators that the spec names, without the many of a sensitivity experiment.
    fn listed(&self) -> impl Iterator<Item = &'a Generator> + use<'a> {
        self.results.spec.generators.iter().filter(|generator| generator.variation.is_none())
    }

    /// The experiments that compare generators by tests.
    fn comparisons(&self) -> impl Iterator<Item = &'a Experiment> + Clone + use<'a> {
        self.results
            .spec
            .experiments
            .iter()
            .filter(|experiment| !experiment.tests.is_empty() && experiment.varies.is_none())
    }

    /// One test of an experiment, on each generator in turn.
    fn column(&self, experiment: &Experiment, test: &Test) -> Vec<Cell<'a>> {
        self.cells
            .iter()
            .copied()
            .filter(|cell| cell.worst.experiment == experiment.id && cell.worst.test == test.test)
            .collect()
    }
}

pub fn sections<'a>(results: &Results, own: impl Iterator<Item = &'a String>) -> Vec<Section> {
    let survey = Survey::new(results);
    let matrix = findings::Matrix::new(&survey);
    let mut sections = vec![findings::section(&survey, &matrix)];
    if !results.spec.report.introduction.is_empty() {
        sections.push(Section::new("", "Introduction"));
        sections[1].quote(&results.spec.report.introduction);
    }
    let mut map = provenance::Map::default();
    let mut add = |section: Option<Section>, entry| {
        sections.extend(section.inspect(|_| map.push((sections.len() + 1, entry))));
    };
    add(generators::section(&survey), provenance::Entry::Generators);
    add(methods::section(&survey), provenance::Entry::Methods);
    for listed in &results.spec.experiments {
        add(Some(experiment::section(&survey, listed)), provenance::Entry::Experiment(listed));
    }
    sections.extend(own.map(|path| Section { own: Some(path.clone()), ..Section::new("", "") }));
    sections.extend(conclusions::section(&survey, &matrix));
    sections.push(provenance::section(&survey, &map));
    sections
}

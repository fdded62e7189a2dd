//! The results with our own words in them put into the report's language. The user's stay as they are.

use crate::markup::{Markup, escape};
use crate::prose::Locale;
use crate::results::Results;
use crate::results::model::{Experiment, Generator, Method};
use crate::spec::names::is_made_up;
use crate::spec::plan::Origin;
use crate::spec::settings::USUAL_TITLE;

fn is_named_by_us(generator: &Generator) -> bool {
    generator.inputs.is_empty() && is_made_up(&generator.id, &generator.label) || generator.id == "-"
}

/// Only a spec can give a title.
fn is_titled_by_us(experiment: &Experiment) -> bool {
    experiment.title != experiment.id && (experiment.line.is_none() || experiment.title == experiment.method.title)
}

/// What the user has called things, in markup.
pub fn names(results: &Results) -> Vec<String> {
    let (generators, experiments) = (&results.spec.generators, &results.spec.experiments);
    let labels = generators.iter().filter(|generator| !is_named_by_us(generator)).map(|generator| &generator.label);
    let titles = experiments.iter().filter(|it| it.title != it.id && !is_titled_by_us(it)).map(|it| &it.title);
    let of_tests = experiments.iter().flat_map(|experiment| &experiment.tests).map(|test| &test.label);
    let of_studies = results.studies.iter().flat_map(|(_, studied)| &studied.findings.names).cloned();
    labels.chain(titles).chain(of_tests).map(|name| escape(name)).chain(of_studies).collect()
}

struct Translation<'a>(&'a Locale);

impl Translation<'_> {
    fn text(&self, text: &mut String) {
        *text = self.0.phrase(text);
    }

    fn markup(&self, text: &mut Markup) {
        *text = self.0.phrase(text).into();
    }

    /// A sentence of a starter that the author has left as it was.
    fn starter(&self, text: &mut String) {
        if let Some(translated) = self.0.of_starter(text) {
            *text = translated;
        }
    }

    fn method(&self, method: &mut Method) {
        self.text(&mut method.title);
        self.markup(&mut method.summary);
        if !method.formula.is_empty() {
            method.formula = self.0.phrase(&format!("${}$", method.formula)).trim_matches('$').into();
        }
    }

    fn generator(&self, generator: &mut Generator) {
        self.starter(&mut generator.why);
        if is_named_by_us(generator) {
            generator.label = self.0.label(&generator.label);
        }
        [&mut generator.definition, &mut generator.range, &mut generator.period]
            .into_iter()
            .for_each(|text| self.markup(text));
        generator.methods.iter_mut().for_each(|method| self.method(method));
        for input in &mut generator.inputs {
            input.advice.iter_mut().chain([&mut input.reading]).for_each(|text| self.text(text));
        }
    }

    fn experiment(&self, experiment: &mut Experiment) {
        if is_titled_by_us(experiment) {
            self.text(&mut experiment.title);
        }
        [&mut experiment.title, &mut experiment.why].into_iter().for_each(|text| self.starter(text));
        // An experiment of tests is described by its tests.
        if experiment.tests.is_empty() {
            self.method(&mut experiment.method);
        }
        for test in &mut experiment.tests {
            self.method(&mut test.method);
            [&mut test.label, &mut test.why].into_iter().for_each(|text| self.starter(text));
            [&mut test.detects, &mut test.settings].into_iter().for_each(|text| self.markup(text));
        }
    }
}

/// Tables and figures are translated as they are shown.
pub fn translated(results: &Results, locale: &Locale) -> Results {
    let (mut results, translation) = (results.clone(), Translation(locale));
    let spec = &mut results.spec;
    if matches!(spec.origin, Origin::Command(_)) || spec.report.title == USUAL_TITLE {
        translation.text(&mut spec.report.title);
    }
    [&mut spec.report.title, &mut spec.report.subtitle].into_iter().for_each(|text| translation.starter(text));
    spec.generators.iter_mut().for_each(|generator| translation.generator(generator));
    spec.experiments.iter_mut().for_each(|experiment| translation.experiment(experiment));
    for row in &mut results.second_level {
        let remarks = row.remarks.iter_mut().map(|remark| &mut remark.0);
        remarks.chain(&mut row.adaptation).for_each(|text| translation.text(text));
    }
    for worked in &mut results.worked {
        worked.remark.iter_mut().for_each(|text| translation.text(text));
    }
    results
}

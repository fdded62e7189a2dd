//! An experiment's subsection: its opening, and then the template of its kind.

use serde::Serialize;

use super::{Both, Writer, earlier, evidence, sensitivity, tables, worked};
use crate::base::error::Result;
use crate::diagnosis::Fault;
use crate::empirical::Unit;
use crate::engine::Studied;
use crate::exhibit::Weight;
use crate::markup::escape;
use crate::prose::{Exhibits, Passage, running_text};
use crate::report::argument::survey::distinct;
use crate::report::document::{Section, SectionId};
use crate::results::model::{Experiment, Method};
use crate::studies::PLOTS;

pub struct Written<'a> {
    pub experiment: &'a Experiment,
    pub section: Section,
    /// What its template has set as `summary`.
    pub summary: String,
}

#[derive(Serialize)]
struct OfStudy {
    title: String,
    /// Its kind, where that first occurs.
    method: Option<Method>,
    why: String,
}

#[derive(Serialize)]
struct Titled {
    title: String,
}

/// What a title is made from, for an experiment of tests that has none.
#[derive(PartialEq, Serialize)]
struct Untitled {
    battery: Option<String>,
    tests: Vec<String>,
    units: Vec<Unit>,
}

impl Untitled {
    fn of(experiment: &Experiment) -> Self {
        let battery = experiment.parameters.split(',').find_map(|key| key.strip_prefix("battery="));
        let methods = distinct(experiment.tests.iter().map(|test| &test.method));
        let has = |unit: &Unit| experiment.tests.iter().any(|test| test.unit == *unit);
        Self {
            battery: battery.map(escape),
            tests: methods.into_iter().map(|method| escape(&method.title)).collect(),
            units: [Unit::Values, Unit::Bits].into_iter().filter(has).collect(),
        }
    }
}

impl<'a> Writer<'a> {
    /// Experiments that would have the same title are numbered.
    fn title(&self, experiment: &Experiment) -> Result<String> {
        let plain_title = |it: &Experiment| match it.title == it.id && !it.tests.is_empty() {
            true => self.prose.phrase("exhibit_phrases", "experiment_title", &Untitled::of(it)),
            false => Ok(escape(&it.title)),
        };
        let title = plain_title(experiment)?;
        let namesakes: Vec<&Experiment> =
            self.argument.survey.shown().filter(|other| plain_title(other).is_ok_and(|its| its == title)).collect();
        let number = namesakes.iter().position(|other| other.id == experiment.id).unwrap_or(0) + 1;
        Ok(if namesakes.len() > 1 { format!("{title} ({number})") } else { title })
    }

    fn study(&self, experiment: &Experiment, studied: &Studied, title: String) -> Result<[Passage; 2]> {
        let survey = &self.argument.survey;
        let (findings, mut exhibits) = (&studied.findings, Exhibits::of_study(&studied.findings.exhibits));
        if let Some(table) = tables::timings(&findings.timings).filter(|_| survey.shows_times()) {
            exhibits.add("timings", [table], Weight::Table);
        }
        let first = survey.results.spec.experiments.iter().find(|other| other.method == experiment.method);
        let method = first.filter(|first| first.id == experiment.id).map(|first| first.method.clone());
        let opening = OfStudy { title, method, why: running_text(&experiment.why) };
        let facts = findings.facts_with(self.authored.markup(&experiment.discussion));
        Ok([
            self.write("study", (opening, Exhibits::default()))?,
            self.write(&experiment.method.place.name, (facts, exhibits))?,
        ])
    }

    fn tests(&self, experiment: &Experiment, title: String) -> Result<[Passage; 2]> {
        let (argument, discussion) = (&self.argument, self.authored.markup(&experiment.discussion));
        let second = earlier::opening::of_tests(&argument.survey, experiment);
        let opening =
            self.write("experiment", (Both { first: Titled { title: title.clone() }, second }, Exhibits::default()))?;
        let rest = match (&experiment.varies, experiment.alpha) {
            (Some(key), _) => {
                self.write("sensitivity", sensitivity::material(&argument.survey, experiment, key, discussion))
            }
            (None, Some(alpha)) => {
                self.write("worked", worked::material(argument, experiment, alpha, discussion, self.prose.locale()))
            }
            (None, None) => self.write("tests", evidence::material(argument, experiment, title, discussion)),
        };
        Ok([opening, rest?])
    }

    /// Plots that no author has asked for are drawn only in a report on one source, whose kind of fault they can show.
    fn is_worth_showing(&self, experiment: &Experiment) -> bool {
        let argument = &self.argument;
        let is_asked_for = experiment.line.is_some() || self.prose.rewording("plots").is_some();
        let is_visible =
            |fault: Fault| matches!(fault, Fault::Bias | Fault::Dependence | Fault::Interruption | Fault::Cycle);
        let is_portrayed =
            argument.survey.only_source().is_some() && argument.accounts.iter().any(|it| is_visible(it.fault));
        !experiment.method.is(&PLOTS.about) || is_asked_for || is_portrayed
    }

    pub(super) fn experiments(&self) -> Result<Vec<Written<'a>>> {
        let survey = &self.argument.survey;
        let written = |experiment: &'a Experiment| {
            let title = self.title(experiment)?;
            let [opening, rest] = match survey.study(experiment) {
                Some(studied) => self.study(experiment, studied, title.clone())?,
                None => self.tests(experiment, title.clone())?,
            };
            let id = SectionId::Experiment(experiment.id.clone());
            let section =
                Section::new(id, opening.title.unwrap_or(title), opening.blocks.into_iter().chain(rest.blocks));
            Ok(Written { experiment, section, summary: rest.summary })
        };
        survey.shown().filter(|experiment| self.is_worth_showing(experiment)).map(written).collect()
    }
}

//! What a report says. Each file here takes the facts and exhibits of a section from the argument, and the template of that name
//! words them. Strings in facts are in markup.

mod accounts;
mod code_map;
mod conclusions;
mod design;
mod earlier;
mod evidence;
mod experiments;
mod generators;
mod histograms;
mod introduction;
mod methods;
mod outline;
mod sensitivity;
mod source;
mod tables;
mod verdicts;
mod worked;

use serde::Serialize;

use super::argument::Argument;
use super::argument::accounts::Account;
use super::authored::Authored;
use super::citing::{self, Cited, Mark};
use super::document::{Part, Section, SectionId};
use crate::base::error::Result;
use crate::exhibit::Weight;
use crate::prose::{Exhibits, Passage, Prose, REFERENCES};
use crate::results::Results;
use crate::results::model::Experiment;
use crate::spec::streams::STREAMS;

/// A section's facts, and the tables and figures that its template may show.
type Material<F> = (F, Exhibits);

/// A reference to an experiment's section.
fn section_of(experiment: &str) -> String {
    Mark::Section(SectionId::Experiment(experiment.into())).text()
}

/// A reference to its table of p-values.
fn table_of(experiment: &str) -> String {
    Mark::Exhibit(Some(SectionId::Experiment(experiment.into())), "results".into()).text()
}

/// The facts of two structs as those of one.
#[derive(Serialize)]
struct Both<A, B> {
    #[serde(flatten)]
    first: A,
    #[serde(flatten)]
    second: B,
}

#[derive(Serialize)]
struct Abstract {
    r#abstract: String,
}

struct Writer<'a> {
    prose: &'a Prose,
    argument: Argument<'a>,
    authored: &'a Authored,
}

impl Writer<'_> {
    fn write<F: Serialize>(&self, template: &str, (facts, exhibits): Material<F>) -> Result<Passage> {
        self.prose.write(template, &facts, &exhibits)
    }

    /// With the usual title where the author's template gives none.
    fn part<F: Serialize>(&self, part: Part, (facts, exhibits): Material<F>) -> Result<Section> {
        let Passage { title, blocks, .. } = self.prose.write(part.template(), &facts, &exhibits)?;
        let usual_title = || {
            Prose::with(Vec::new(), self.prose.locale().clone()).write(part.template(), &facts, &exhibits).ok()?.title
        };
        Ok(Section::new(SectionId::Part(part), title.or_else(usual_title).unwrap_or_default(), blocks))
    }

    fn optional<F: Serialize>(&self, part: Part, material: Option<Material<F>>) -> Result<Option<Section>> {
        material.map(|material| self.part(part, material)).transpose()
    }

    /// The method ends with the design. On one source, the tables of results have the settings.
    fn methods(&self, experiments: &[experiments::Written]) -> Result<Option<Section>> {
        let survey = &self.argument.survey;
        let Some(mut section) = self.optional(Part::Methods, methods::material(&self.argument))? else {
            return Ok(None);
        };
        let title = |id: &str| experiments.iter().find(|it| it.experiment.id == id).map(|it| it.section.title.clone());
        let design = design::material(survey, |experiment| title(&experiment.id).unwrap_or_default());
        if let Some(design) = design.filter(|_| survey.only_source().is_none()) {
            section.blocks.extend(self.write("design", design)?.blocks);
        }
        Ok(Some(section))
    }

    /// The accounts that no experiment's section has.
    fn causes(&self) -> Result<Option<Section>> {
        let argument = &self.argument;
        let leaves_them_out = self.prose.rewording("tests").is_some_and(|text| !text.contains("accounts"));
        let has_all = leaves_them_out || argument.survey.only_source().is_some();
        let rest: Vec<&Account> =
            argument.accounts.iter().filter(|account| has_all || account.home().is_none()).collect();
        let ((first, figure), (second, pictures)) =
            (accounts::material(argument, &rest), earlier::causes::material(argument));
        let mut exhibits = Exhibits::default();
        exhibits.add("causes", figure, Weight::Picture);
        exhibits.add("pictures", pictures, Weight::Picture);
        let is_searched = argument.survey.results.has_searches();
        self.optional(Part::Causes, is_searched.then_some((Both { first, second }, exhibits)))
    }

    /// All that come before the map. `own` are the author's.
    fn body(&self, own: impl Iterator<Item = Section>) -> Result<Vec<Section>> {
        let (argument, survey) = (&self.argument, &self.argument.survey);
        let report = &survey.results.spec.report;
        let written = self.experiments()?;
        let summarised = || written.iter().filter(|it| !it.summary.is_empty());
        let summaries: Vec<String> = summarised().map(|it| it.summary.clone()).collect();
        let (methods, causes) = (self.methods(&written)?, self.causes()?);
        let experiments = written.iter().map(|it| it.section.clone());
        if let Some(generator) = survey.only_source() {
            let findings =
                self.part(Part::Source, source::material(survey, generator, summaries, self.prose.locale()))?;
            let results = self.part(Part::Results, verdicts::material(argument, true))?;
            return Ok([findings, results].into_iter().chain(causes).chain(experiments).chain(methods).collect());
        }
        let findings = self.part(Part::Findings, earlier::findings::material(argument, summaries))?;
        let has_matrix = findings.blocks.iter().any(|block| block.name == "verdicts");
        let studies = written.iter().filter(|it| it.experiment.tests.is_empty() || it.experiment.varies.is_some());
        let studies = studies.map(|it| (it.section.title.clone(), section_of(&it.experiment.id))).collect();
        let introduction = introduction::material(argument, self.authored.markup(&report.introduction), studies);
        let mut sections = vec![findings, self.part(Part::Introduction, introduction)?];
        // An abstract has given the answer, so an author's findings can wait until their names are introduced.
        if !report.r#abstract.is_empty() {
            sections.swap(0, 1);
        }
        sections.extend(self.optional(Part::Generators, generators::material(survey))?.into_iter().chain(methods));
        sections.push(self.part(Part::Results, verdicts::material(argument, has_matrix))?);
        sections.extend(experiments.chain(causes).chain(own));
        let summaries = |are_decisions: bool| {
            let decides = |experiment: &Experiment| experiment.alpha.is_some() || experiment.method.is(&STREAMS);
            let those = summarised().filter(|it| decides(it.experiment) == are_decisions);
            those.map(|it| (section_of(&it.experiment.id), it.summary.clone())).collect()
        };
        let conclusions =
            conclusions::material(argument, self.authored.markup(&report.conclusions), [false, true].map(summaries));
        sections.push(self.part(Part::Conclusions, conclusions)?);
        Ok(sections)
    }
}

/// A section with nothing under its heading is left out.
fn drop_empty(sections: &mut Vec<Section>) {
    let may_be_empty = |id: &SectionId| !matches!(id, SectionId::Part(part) if *part != Part::Results);
    sections.retain(|section| !section.blocks.is_empty() || may_be_empty(&section.id));
}

/// With the works that they cite. `own` are the paths of the author's sections.
pub fn sections<'a>(
    prose: &Prose,
    results: &Results,
    authored: &Authored,
    own: impl Iterator<Item = &'a String>,
) -> Result<(Vec<Section>, Vec<Cited>)> {
    let writer = Writer { prose, argument: Argument::of(results), authored };
    let r#abstract = Abstract { r#abstract: authored.markup(&results.spec.report.r#abstract) };
    let mut sections = vec![writer.part(Part::Abstract, (r#abstract, Exhibits::default()))?];
    sections.extend(writer.body(own.map(|path| Section::new(SectionId::Own(path.clone()), String::new(), [])))?);
    drop_empty(&mut sections);
    sections.push(writer.part(Part::CodeMap, code_map::material(&writer.argument.survey, &sections))?);
    let (mut works, cited) = (Exhibits::default(), citing::number_works(&mut sections, results));
    works.add(REFERENCES, citing::table(&cited), Weight::Essential);
    sections.push(writer.part(Part::References, (serde_json::Map::new(), works))?);
    drop_empty(&mut sections);
    Ok((sections, cited))
}

//! What a report says. Each file here finds the facts and exhibits of a section, and the template of that name words
//! them. Strings in facts are in markup.

mod causes;
mod code_map;
mod conclusions;
mod evidence;
mod findings;
mod generators;
mod histograms;
mod matrix;
mod methods;
mod opening;
mod sensitivity;
mod source;
mod survey;
mod tables;

use code_map::Entry;
use matrix::Matrix;
use serde::Serialize;
use survey::Survey;

use super::authored::Authored;
use super::citing;
use super::document::Section;
use crate::base::error::Result;
use crate::exhibit::Weight;
use crate::markup::escape;
use crate::prose::{Exhibits, Passage, Prose};
use crate::results::Results;
use crate::results::model::Experiment;

/// A section's facts, and the tables and figures that its template may show.
type Material<F> = (F, Exhibits);

/// `None` where there is no material, or the template makes nothing of it.
fn section<F: Serialize>(prose: &Prose, name: &str, material: Option<Material<F>>) -> Result<Option<Section>> {
    let Some((facts, exhibits)) = material else { return Ok(None) };
    let Passage { title, blocks, .. } = prose.write(name, &facts, &exhibits)?;
    let usual_title = || Prose::built_in().write(name, &facts, &exhibits).ok()?.title;
    Ok((!blocks.is_empty()).then(|| Section::new(name, title.or_else(usual_title).unwrap_or_default(), blocks)))
}

/// An experiment's section, which is its opening and then the template of its kind, and its summary for page one.
fn experiment(prose: &Prose, survey: &Survey, experiment: &Experiment) -> Result<(Section, String)> {
    let none = Exhibits::default();
    let (opening, rest) = match (survey.study(experiment), &experiment.varies) {
        (Some(studied), _) => {
            let (findings, mut exhibits) = (&studied.findings, Exhibits::of_study(&studied.findings.exhibits));
            if let Some(table) = tables::timings(&findings.timings).filter(|_| survey.shows_times()) {
                exhibits.add("timings", [table], Weight::Table);
            }
            let facts = findings.facts_with(survey.authored.markup(&experiment.discussion));
            let opening = prose.write("study", &opening::of_study(survey, experiment), &none)?;
            (opening, prose.write(&experiment.method.place.name, &facts, &exhibits)?)
        }
        (None, varies) => {
            let opening = prose.write("experiment", &opening::of_tests(survey, experiment), &none)?;
            let rest = match varies {
                Some(parameter) => write(prose, "sensitivity", sensitivity::material(survey, experiment, parameter)),
                None => write(prose, "tests", evidence::material(survey, experiment)),
            };
            (opening, rest?)
        }
    };
    let title = opening.title.unwrap_or_else(|| escape(&experiment.title));
    Ok((Section::new(&experiment.id, title, opening.blocks.into_iter().chain(rest.blocks)), rest.summary))
}

fn write<F: Serialize>(prose: &Prose, name: &str, (facts, exhibits): Material<F>) -> Result<Passage> {
    prose.write(name, &facts, &exhibits)
}

#[derive(Serialize)]
struct Introduction {
    introduction: String,
}

#[derive(Serialize)]
struct Abstract {
    r#abstract: String,
}

/// A section where there is one, with the code that stands behind it.
type Part<'a> = (Option<Section>, Option<Entry<'a>>);

fn parts<'a>(prose: &Prose, survey: &Survey<'a>, own: Vec<Part<'a>>) -> Result<Vec<Part<'a>>> {
    let (spec, matrix) = (&survey.results.spec, Matrix::new(survey));
    let experiments = survey.shown().map(|listed| experiment(prose, survey, listed));
    let (experiments, mut summaries): (Vec<Section>, Vec<String>) = experiments.collect::<Result<_>>()?;
    summaries.retain(|summary| !summary.is_empty());
    let experiments = experiments.into_iter().map(Some).zip(survey.shown().map(Entry::Experiment).map(Some));
    let methods = (section(prose, "methods", methods::material(survey))?, Some(Entry::Methods));
    let causes = section(prose, "causes", causes::material(survey, &matrix))?;
    let causes = (causes.map(|section| Section { id: "why".into(), ..section }), Some(Entry::Causes));
    if let Some(generator) = survey.only_source() {
        let findings =
            (section(prose, "source", Some(source::material(survey, generator, summaries)))?, Some(Entry::Generators));
        return Ok([findings, causes].into_iter().chain(experiments).chain([methods]).collect());
    }
    let introduction = Introduction { introduction: survey.authored.markup(&spec.report.introduction) };
    let mut parts = vec![
        (section(prose, "findings", Some(findings::material(survey, &matrix, summaries)))?, None),
        (section(prose, "introduction", Some((introduction, Exhibits::default())))?, None),
        (section(prose, "generators", generators::material(survey))?, Some(Entry::Generators)),
        methods,
    ];
    // An abstract has given the answer, so the findings can wait until their names are introduced.
    if !spec.report.r#abstract.is_empty() {
        parts.swap(0, 1);
    }
    parts.extend(experiments.chain([causes]).chain(own));
    parts.push((section(prose, "conclusions", Some(conclusions::material(survey, &matrix)))?, None));
    Ok(parts)
}

/// `own` are the paths of the author's sections.
pub fn sections<'a>(
    prose: &Prose,
    results: &Results,
    authored: &Authored,
    own: impl Iterator<Item = &'a String>,
) -> Result<Vec<Section>> {
    let survey = Survey::new(results, authored);
    let parts = parts(prose, &survey, own.map(|path| (Some(Section::of_author(path)), None)).collect())?;
    let (mut sections, entries): (Vec<Section>, Vec<Option<Entry>>) =
        parts.into_iter().filter_map(|(section, entry)| Some((section?, entry))).unzip();
    let numbered = entries.into_iter().zip(1..).filter_map(|(entry, number)| Some((number, entry?)));
    sections.extend(section(prose, "code_map", Some(code_map::material(&survey, numbered)))?);
    let r#abstract = Abstract { r#abstract: authored.markup(&results.spec.report.r#abstract) };
    let opening = section(prose, "abstract", Some((r#abstract, Exhibits::default())))?;
    sections.splice(..0, opening.map(|section| Section { title: String::new(), ..section }));
    let mut works = Exhibits::default();
    works.add("references", citing::resolve(&mut sections, results), Weight::Essential);
    sections.extend(section(prose, "references", Some((serde_json::Map::new(), works)))?);
    Ok(sections)
}

//! Why each rejected generator fails, as far as its diagnosis confirms a cause.

use serde::Serialize;
use serde_json::{Map, Value};

use super::Material;
use super::matrix::Matrix;
use super::survey::Survey;
use crate::base::grouping::row_length;
use crate::diagnosis::{Cause, LEVEL};
use crate::exhibit::{Figure, Panel, Weight};
use crate::prose::Exhibits;
use crate::results::{Diagnosed, Lead};
use crate::sources::words::Packing;

#[derive(Serialize)]
pub struct Facts {
    level: f64,
    /// Whether the report is about one source.
    is_alone: bool,
    sources: Vec<Source>,
    /// The kind of cause in each panel of the figure.
    pictured: Vec<String>,
}

#[derive(Serialize)]
struct Source {
    name: String,
    values: u64,
    reading: Option<Packing>,
    causes: Vec<Told>,
    leads: Vec<Lead>,
}

#[derive(Serialize)]
struct Told {
    kind: String,
    #[serde(flatten)]
    fields: Map<String, Value>,
    /// The titles of the tests whose failure follows from it, and whether there are no others.
    explains: Vec<String>,
    explains_all: bool,
}

fn told(cause: &Cause, generator: &str, matrix: &Matrix) -> Told {
    let standing = matrix.ranking.iter().find(|standing| standing.generator.id == generator);
    let failed = standing.map_or(&[][..], |standing| &standing.failed);
    let is_explained = |&test: &usize| {
        let mut cells = matrix.columns.iter().filter(|column| column.first == test).flat_map(|column| &column.cells);
        cells.any(|cell| cell.worst.generator == generator && cause.explains.contains(&cell.worst.test))
    };
    let explains = matrix.titles(failed.iter().copied().filter(is_explained));
    Told {
        kind: cause.kind.clone(),
        fields: cause.fields.clone(),
        explains_all: explains.len() == failed.len() && failed.len() > 1,
        explains,
    }
}

pub fn material(survey: &Survey, matrix: &Matrix) -> Option<Material<Facts>> {
    let all = Some(&survey.results.diagnoses).filter(|all| !all.is_empty())?;
    let source = |Diagnosed { generator, diagnosis, leads }: &Diagnosed| Source {
        name: survey.label(generator),
        values: diagnosis.values,
        reading: diagnosis.reading,
        causes: diagnosis.leading().map(|cause| told(cause, generator, matrix)).collect(),
        leads: leads.clone(),
    };
    let picture = |found: &Diagnosed| {
        let (kind, panel) = found.diagnosis.picture.clone()?;
        Some((kind, Panel { title: survey.label(&found.generator), ..panel }))
    };
    let (pictured, panels): (Vec<String>, Vec<Panel>) = all.iter().filter_map(picture).unzip();
    let (mut exhibits, columns) = (Exhibits::default(), row_length(panels.len(), 4).max(3));
    exhibits.add(
        "pictures",
        (!panels.is_empty()).then(|| Figure::new("causes", columns, 48.0, panels)),
        Weight::Picture,
    );
    Some((
        Facts {
            level: LEVEL,
            is_alone: survey.only_source().is_some(),
            sources: all.iter().map(source).collect(),
            pictured,
        },
        exhibits,
    ))
}

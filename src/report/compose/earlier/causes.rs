//! Each rejected generator with all its causes.

use serde::Serialize;

use crate::base::grouping::row_length;
use crate::diagnosis::{Cause, LEVEL};
use crate::exhibit::{Figure, Panel};
use crate::report::argument::Argument;
use crate::report::compose::accounts::{Fields, explained};
use crate::results::{Diagnosed, Lead};
use crate::sources::words::Packing;

/// The kinds of cause for whose pictures those templates have a caption.
const CAPTIONED: [&str; 5] = ["bit_bias", "linear", "dependence", "stuck", "change"];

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
    #[serde(flatten)]
    cause: Fields,
    /// The titles of the tests whose failure follows from it, and whether there are no others.
    explains: Vec<String>,
    explains_all: bool,
}

fn told(cause: &Cause, generator: &str, argument: &Argument) -> Told {
    let failed = argument.matrix.standing(generator).map_or(0, |standing| standing.failed.len());
    let explains = argument.matrix.titles(explained(argument, generator, &[cause]));
    Told { cause: cause.into(), explains_all: explains.len() == failed && failed > 1, explains }
}

pub fn material(argument: &Argument) -> (Facts, Option<Figure>) {
    let (survey, all) = (&argument.survey, &argument.survey.results.diagnoses);
    let source = |Diagnosed { generator, diagnosis, leads, .. }: &Diagnosed| Source {
        name: survey.label(generator),
        values: diagnosis.values,
        reading: diagnosis.reading,
        causes: diagnosis.leading().map(|cause| told(cause, generator, argument)).collect(),
        leads: leads.clone(),
    };
    let picture = |found: &Diagnosed| {
        let (kind, panel) =
            found.diagnosis.picture.clone().filter(|picture| CAPTIONED.contains(&picture.0.as_str()))?;
        Some((kind, Panel { title: survey.label(&found.generator), ..panel }))
    };
    let (pictured, panels): (Vec<String>, Vec<Panel>) = all.iter().filter_map(picture).unzip();
    let columns = row_length(panels.len(), 4).max(3);
    let is_alone = survey.only_source().is_some();
    let facts = Facts { level: LEVEL, is_alone, sources: all.iter().map(source).collect(), pictured };
    (facts, (!panels.is_empty()).then(|| Figure::new("pictures", columns, 48.0, panels)))
}

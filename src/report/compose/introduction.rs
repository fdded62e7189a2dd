//! What the report sets out to do, and its answer in brief.

use serde::Serialize;

use super::Material;
use crate::empirical::Unit;
use crate::prose::Exhibits;
use crate::report::argument::Argument;
use crate::report::argument::matrix::names;
use crate::results::model::{Role, Test};

#[derive(Serialize)]
pub struct Facts {
    /// The author's own.
    introduction: String,
    has_abstract: bool,
    /// `None` where no experiment compares sources by tests.
    scope: Option<Scope>,
    /// Whether all of them are files or constants.
    is_about_data: bool,
    rejected: Vec<String>,
    others: Vec<String>,
    /// Those of the others that are left to choose from.
    chosen: Vec<String>,
    /// The titles of the other experiments, each with a reference to its section.
    studies: Vec<(String, String)>,
    has_generators: bool,
    has_method: bool,
}

#[derive(Serialize)]
pub struct Scope {
    sources: usize,
    tests: usize,
    /// The least and the most.
    replicates: [u64; 2],
    lengths: [u64; 2],
    units: Vec<Unit>,
}

pub fn scope(Argument { survey, matrix, .. }: &Argument) -> Option<Scope> {
    let tests = || survey.compared().map(|(_, test)| test);
    let ends = |size: fn(&Test) -> u64| Some([tests().map(size).min()?, tests().map(size).max()?]);
    Some(Scope {
        sources: matrix.ranking.len(),
        tests: matrix.tests().count(),
        replicates: ends(|test| test.replicates)?,
        lengths: ends(|test| test.n)?,
        units: [Unit::Values, Unit::Bits].into_iter().filter(|&unit| tests().any(|test| test.unit == unit)).collect(),
    })
}

pub fn material(argument: &Argument, introduction: String, studies: Vec<(String, String)>) -> Material<Facts> {
    let Argument { survey, matrix, .. } = argument;
    let tested = survey.listed().filter_map(|generator| matrix.standing(&generator.id));
    let (rejected, others): (Vec<_>, Vec<_>) =
        tested.filter(|it| !it.taken.is_empty()).partition(|it| argument.account_of(&it.generator.id).is_some());
    let facts = Facts {
        introduction,
        has_abstract: !survey.results.spec.report.r#abstract.is_empty(),
        scope: scope(argument),
        is_about_data: matrix.ranking.iter().all(|it| matches!(it.generator.role, Role::Data | Role::Control)),
        rejected: names(rejected),
        others: names(others),
        chosen: argument.advice.choice.as_ref().map_or(Vec::new(), |choice| choice.names.clone()),
        studies,
        has_generators: survey.listed().next().is_some(),
        has_method: survey.shown().any(|experiment| !experiment.tests.is_empty()),
    };
    (facts, Exhibits::default())
}

//! The opening of the results: the matrix of verdicts, and the suspects beside what chance gives.

use serde::Serialize;

use super::Material;
use crate::base::grouping::row_length;
use crate::diagnosis::LEVEL;
use crate::exhibit::{self, Table, Weight};
use crate::prose::Exhibits;
use crate::report::argument::Argument;
use crate::report::argument::matrix::{Column, Matrix, Standing, names};
use crate::results::Tally;

#[derive(Serialize)]
pub struct Facts {
    /// Whether there is a matrix. With one experiment its own table says it all.
    has_matrix: bool,
    has_blanks: bool,
    sources: usize,
    rejected: usize,
    tally: Option<Tally>,
    /// Whether any source was searched for causes, and the level for a bias.
    has_causes: bool,
    level: f64,
    is_alone: bool,
}

fn score(standing: &Standing) -> String {
    format!("{}/{}", standing.failed.len(), standing.taken.len())
}

fn mark(standing: &Standing, column: &Column) -> exhibit::Cell {
    exhibit::Cell { verdict: column.verdict(&standing.generator.id), ..exhibit::Cell::default() }
}

fn with_tests_down(matrix: &Matrix) -> Table {
    let mut table = Table::new("lc", ["Test".into()].into_iter().chain(names(&matrix.ranking)));
    table.is_turned = matrix.ranking.len() > 3;
    for column in &matrix.columns {
        let marks = matrix.ranking.iter().map(|standing| mark(standing, column));
        table.row([column.name.as_heading().into()].into_iter().chain(marks));
    }
    table.row(["Failed".into()].into_iter().chain(matrix.ranking.iter().map(score)));
    table
}

fn with_tests_across(matrix: &Matrix, band: &[Column]) -> Table {
    let titles = band.iter().map(|column| column.name.as_heading());
    let mut table = Table::new("lc", ["Source".into()].into_iter().chain(titles).chain(["Failed".into()]));
    table.is_turned = true;
    for standing in &matrix.ranking {
        let marks = band.iter().map(|column| mark(standing, column));
        table.row([standing.name.clone().into()].into_iter().chain(marks).chain([score(standing).into()]));
    }
    table
}

pub fn tables(matrix: &Matrix) -> Vec<Table> {
    // Long titles read better down the side than turned.
    match (matrix.ranking.len(), matrix.columns.len()) {
        (_, 0) => Vec::new(),
        (..=3, _) | (..=10, 25..) => vec![with_tests_down(matrix)],
        (_, tests) => {
            matrix.columns.chunks(row_length(tests, 24)).map(|band| with_tests_across(matrix, band)).collect()
        }
    }
}

/// `is_shown` says that an earlier section has the matrix.
pub fn material(argument: &Argument, is_shown: bool) -> Material<Facts> {
    let Argument { survey, matrix, .. } = argument;
    let mut experiments: Vec<&String> =
        survey.compared().filter(|(it, _)| it.alpha.is_none()).map(|(it, _)| &it.id).collect();
    experiments.dedup();
    let has_matrix = experiments.len() > 1 && matrix.ranking.len() > 1 && !is_shown;
    let facts = Facts {
        has_matrix,
        has_blanks: matrix.columns.iter().any(|column| column.cells.len() < matrix.ranking.len()),
        sources: matrix.ranking.len(),
        rejected: matrix.ranking.iter().filter(|standing| !standing.failed.is_empty()).count(),
        tally: Tally::of(matrix.cells()).filter(|_| !experiments.is_empty()),
        has_causes: survey.results.has_searches(),
        level: LEVEL,
        is_alone: survey.only_source().is_some(),
    };
    let mut exhibits = Exhibits::default();
    exhibits.add("verdicts", if has_matrix { tables(matrix) } else { Vec::new() }, Weight::Essential);
    (facts, exhibits)
}

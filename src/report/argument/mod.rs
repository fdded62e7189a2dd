//! What a run has shown, decided before a word is written: which sources fail alike, the most telling evidence against each
//! group, its cause, where it is shown, and what may be recommended.

pub mod accounts;
pub mod advice;
pub mod evidence;
pub mod matrix;
pub mod survey;
#[cfg(test)]
mod tests;

use accounts::Account;
use advice::Advice;
use evidence::Shape;
use matrix::Matrix;
use survey::Survey;

use crate::base::grouping::grouped;
use crate::results::model::Role;
use crate::results::{Cell, Results};
use crate::stats::second_level::Verdict;

/// With fewer sequences a histogram of their p-values shows nothing.
pub const FEWEST_FOR_HISTOGRAM: u64 = 20;

pub struct Argument<'a> {
    pub survey: Survey<'a>,
    pub matrix: Matrix<'a>,
    /// One for each group of rejected sources.
    pub accounts: Vec<Account<'a>>,
    pub advice: Advice,
    /// Results of one experiment whose second levels fail in different ways, and last a flat one if it has any.
    pub contrast: Vec<Cell<'a>>,
    /// The result on which the method works the second level.
    pub example: Option<Cell<'a>>,
}

impl<'a> Argument<'a> {
    pub fn of(results: &'a Results) -> Self {
        let survey = Survey::new(results);
        let matrix = Matrix::new(&survey);
        let (accounts, advice) = (accounts::all(&survey, &matrix), Advice::of(&survey, &matrix));
        let (contrast, example) = (contrast(&survey, &matrix), example(&survey, &matrix));
        Self { survey, matrix, accounts, advice, contrast, example }
    }

    /// The account that tells of a generator.
    pub fn account_of(&self, generator: &str) -> Option<&Account<'a>> {
        self.accounts.iter().find(|account| account.members.iter().any(|member| member.generator.id == generator))
    }
}

fn contrast<'a>(survey: &Survey<'a>, matrix: &Matrix<'a>) -> Vec<Cell<'a>> {
    let drawable = matrix.cells().filter(|cell| cell.worst.applicable >= FEWEST_FOR_HISTOGRAM);
    let of_experiment = |cells: Vec<Cell<'a>>| {
        let shape = |cell: &Cell| Shape::of(cell, survey.results.fail_threshold);
        let failing = cells.iter().copied().filter(|cell| cell.verdict == Verdict::Fail && shape(cell).is_some());
        let mut shown: Vec<Cell> = Vec::new();
        for same in grouped(failing, shape) {
            let is_shown = |cell: &Cell| shown.iter().any(|other| other.worst.generator == cell.worst.generator);
            // A histogram with several bars shows more than one with a single bar.
            shown.extend(
                same.into_iter().min_by_key(|cell| (is_shown(cell), cell.worst.calibrated_counts.contains(&0))),
            );
        }
        let test = &shown.first()?.worst.test;
        let is_control =
            |cell: &Cell| survey.generator(&cell.worst.generator).is_some_and(|it| it.role == Role::Control);
        let passing = cells.iter().copied().filter(|cell| cell.verdict == Verdict::Pass);
        let flat = passing.min_by_key(|cell| (cell.worst.test != *test, cell.rows.len(), !is_control(cell)));
        Some(shown.into_iter().chain(flat).collect::<Vec<_>>())
    };
    let candidates = grouped(drawable, |cell| &cell.worst.experiment).into_iter().filter_map(of_experiment);
    candidates.min_by_key(|cells| std::cmp::Reverse(cells.len())).unwrap_or_default()
}

/// The plainest case: many sequences, one p-value each, and a source that fails nothing.
fn example<'a>(survey: &Survey<'a>, matrix: &Matrix<'a>) -> Option<Cell<'a>> {
    let is_rejected = |cell: &Cell| matrix.standing(&cell.worst.generator).is_some_and(|it| !it.failed.is_empty());
    let cells = survey.cells.iter().copied().filter(|cell| cell.worst.p_textbook.is_some() && survey.is_shown(cell));
    cells.min_by_key(|cell| {
        let row = cell.worst;
        (cell.verdict, row.applicable < 50, cell.rows.len() > 1, row.p_textbook < Some(0.01), is_rejected(cell))
    })
}

//! The verdicts of all experiments as one matrix of generators and tests, from which findings and conclusions follow.

use std::cmp::Reverse;

use super::survey::{Name, Survey};
use crate::results::Cell;
use crate::results::model::{Generator, Test};
use crate::stats::second_level::Verdict;

/// A test at one size across experiments, as long as no generator meets it twice.
pub struct Column<'a> {
    pub test: &'a Test,
    pub name: Name,
    /// The first column of the same test, which stands for it at all sizes.
    pub first: usize,
    pub cells: Vec<Cell<'a>>,
}

pub struct Standing<'a> {
    pub generator: &'a Generator,
    /// In markup.
    pub name: String,
    /// The first column of each test that applied to it, and that it failed at any size.
    pub taken: Vec<usize>,
    pub failed: Vec<usize>,
}

pub struct Matrix<'a> {
    pub columns: Vec<Column<'a>>,
    /// From the smallest share of failures to the largest.
    pub ranking: Vec<Standing<'a>>,
}

impl<'a> Column<'a> {
    pub fn cell(&self, generator: &str) -> Option<Cell<'a>> {
        self.cells.iter().copied().find(|cell| cell.worst.generator == generator)
    }

    pub fn verdict(&self, generator: &str) -> Option<Verdict> {
        self.cell(generator).map(|cell| cell.verdict)
    }

    pub fn in_text(&self) -> String {
        self.name.in_text()
    }

    fn is_of(&self, test: &Test) -> bool {
        (&self.test.method, &self.test.settings) == (&test.method, &test.settings)
    }

    /// Whether these are results of the same test at the same size, on other generators.
    fn can_take(&self, test: &Test, cells: &[Cell]) -> bool {
        self.is_of(test)
            && (self.test.n, self.test.replicates) == (test.n, test.replicates)
            && cells.iter().all(|cell| self.verdict(&cell.worst.generator).is_none())
    }
}

fn merged_columns<'a>(survey: &Survey<'a>) -> Vec<Column<'a>> {
    let tests: Vec<&Test> = survey.compared().map(|(_, test)| test).collect();
    let mut columns: Vec<Column> = Vec::new();
    for (experiment, test) in survey.compared() {
        let cells = survey.column(experiment, test);
        match columns.iter_mut().find(|column| column.can_take(test, &cells)) {
            Some(column) => column.cells.extend(cells),
            None => {
                let first = columns.iter().position(|column| column.is_of(test)).unwrap_or(columns.len());
                columns.push(Column { test, name: Name::of(test, &tests), first, cells });
            }
        }
    }
    columns
}

impl<'a> Standing<'a> {
    /// `None` for a generator that is in no column.
    fn of(generator: &'a Generator, survey: &Survey, columns: &[Column]) -> Option<Self> {
        let verdicts: Vec<Option<Verdict>> = columns.iter().map(|column| column.verdict(&generator.id)).collect();
        let at_least = |least: Verdict| {
            let reached = columns.iter().zip(&verdicts).filter(|pair| *pair.1 >= Some(least));
            let mut firsts: Vec<_> = reached.map(|pair| pair.0.first).collect();
            firsts.sort_by(Ord::cmp);
            firsts.dedup();
            firsts
        };
        let name = survey.label(&generator.id);
        let taken = at_least(Verdict::Pass);
        let failed = at_least(Verdict::Fail);
        verdicts.iter().any(Option::is_some).then_some(Self { generator, name, taken, failed })
    }

    /// The untested come last. Among equal shares of failures, more tests rank higher.
    fn rank(&self) -> impl Ord + use<> {
        let failed_per_mille = 1000 * self.failed.len() / self.taken.len().max(1);
        (self.taken.is_empty(), failed_per_mille, Reverse(self.taken.len()))
    }
}

pub fn names<'a>(standings: impl IntoIterator<Item = &'a Standing<'a>>) -> Vec<String> {
    standings.into_iter().map(|standing| standing.name.clone()).collect()
}

impl<'a> Matrix<'a> {
    pub fn new(survey: &Survey<'a>) -> Self {
        let columns = merged_columns(survey);
        let mut ranking: Vec<Standing> =
            survey.listed().filter_map(|generator| Standing::of(generator, survey, &columns)).collect();
        ranking.sort_by_key(Standing::rank);
        Self { columns, ranking }
    }

    /// The first column of each test.
    pub fn tests(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.columns.len()).filter(|&i| self.columns[i].first == i)
    }

    pub fn titles(&self, columns: impl IntoIterator<Item = usize>) -> Vec<String> {
        columns.into_iter().map(|i| self.columns[i].name.clone().without_sizes().in_text()).collect()
    }

    pub fn standing(&self, generator: &str) -> Option<&Standing<'a>> {
        self.ranking.iter().find(|standing| standing.generator.id == generator)
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell<'a>> + Clone {
        self.columns.iter().flat_map(|column| column.cells.iter().copied())
    }
}

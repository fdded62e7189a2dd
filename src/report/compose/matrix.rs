//! The verdicts of all experiments as one matrix of generators and tests, from which findings and conclusions follow.

use std::cmp::Reverse;

use super::survey::{Survey, bracketed, title};
use crate::base::grouping::row_length;
use crate::exhibit::{self, Table};
use crate::results::Cell;
use crate::results::model::{Generator, Test};
use crate::stats::second_level::Verdict;

/// A test across experiments, as long as no generator meets it twice.
pub struct Column<'a> {
    pub test: &'a Test,
    title: String,
    /// The first column of the same test, which stands for it at all sizes; and that test's title.
    pub first: usize,
    name: String,
    pub cells: Vec<Cell<'a>>,
}

pub struct Standing<'a> {
    pub generator: &'a Generator,
    /// In markup.
    pub name: String,
    /// The first column of each test that it was put to, that applied, and that it failed at any size.
    pub tried: Vec<usize>,
    pub taken: Vec<usize>,
    pub failed: Vec<usize>,
}

pub struct Matrix<'a> {
    pub columns: Vec<Column<'a>>,
    /// From the smallest share of failures to the largest.
    pub ranking: Vec<Standing<'a>>,
}

impl<'a> Column<'a> {
    fn verdict(&self, generator: &str) -> Option<Verdict> {
        self.cells.iter().find(|cell| cell.worst.generator == generator).map(|cell| cell.verdict)
    }

    fn is_of(&self, test: &Test) -> bool {
        (&self.test.method, &self.test.settings) == (&test.method, &test.settings)
    }

    /// Whether these are results of the same test, on other generators.
    fn can_take(&self, test: &Test, cells: &[Cell]) -> bool {
        self.is_of(test) && cells.iter().all(|cell| self.verdict(&cell.worst.generator).is_none())
    }
}

fn merged_columns<'a>(survey: &Survey<'a>) -> Vec<Column<'a>> {
    let mut columns: Vec<Column> = Vec::new();
    for (experiment, test) in survey.compared() {
        let cells = survey.column(experiment, test);
        match columns.iter_mut().find(|column| column.can_take(test, &cells)) {
            Some(column) => column.cells.extend(cells),
            None => {
                let first = columns.iter().position(|column| column.is_of(test)).unwrap_or(columns.len());
                columns.push(Column { test, title: String::new(), first, name: String::new(), cells });
            }
        }
    }
    let tests: Vec<&Test> = columns.iter().map(|column| column.test).collect();
    let firsts: Vec<&Test> = columns.iter().map(|column| tests[column.first]).collect();
    for column in &mut columns {
        column.title = title(column.test, tests.iter().copied());
        column.name = bracketed(&title(tests[column.first], firsts.iter().copied()));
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
        verdicts.iter().any(Option::is_some).then_some(Self {
            generator,
            name,
            tried: at_least(Verdict::NotApplicable),
            taken,
            failed,
        })
    }

    /// The untested come last. Among equal shares of failures, more tests rank higher.
    fn rank(&self) -> impl Ord + use<> {
        let failed_per_mille = 1000 * self.failed.len() / self.taken.len().max(1);
        (self.taken.is_empty(), failed_per_mille, Reverse(self.taken.len()))
    }

    fn score(&self) -> String {
        format!("{}/{}", self.failed.len(), self.taken.len())
    }

    fn mark(&self, column: &Column) -> exhibit::Cell {
        exhibit::Cell { verdict: column.verdict(&self.generator.id), ..exhibit::Cell::default() }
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
        columns.into_iter().map(|i| self.columns[i].name.clone()).collect()
    }

    pub fn tables(&self) -> Vec<Table> {
        // Long titles read better down the side than turned.
        match (self.ranking.len(), self.columns.len()) {
            (_, 0) => Vec::new(),
            (..=3, _) | (..=10, 25..) => vec![self.with_tests_down()],
            (_, tests) => self.columns.chunks(row_length(tests, 24)).map(|band| self.with_tests_across(band)).collect(),
        }
    }

    fn with_tests_down(&self) -> Table {
        let mut table = Table::new("lc", ["Test".into()].into_iter().chain(names(&self.ranking)));
        table.is_turned = self.ranking.len() > 3;
        for column in &self.columns {
            table.row(
                [column.title.clone().into()]
                    .into_iter()
                    .chain(self.ranking.iter().map(|standing| standing.mark(column))),
            );
        }
        table.row(["Failed".into()].into_iter().chain(self.ranking.iter().map(Standing::score)));
        table
    }

    fn with_tests_across(&self, band: &[Column]) -> Table {
        let titles = band.iter().map(|column| column.title.as_str());
        let mut table = Table::new("lc", ["Generator"].into_iter().chain(titles).chain(["Failed"]));
        table.is_turned = true;
        for standing in &self.ranking {
            let marks = band.iter().map(|column| standing.mark(column));
            table.row([standing.name.clone().into()].into_iter().chain(marks).chain([standing.score().into()]));
        }
        table
    }
}

//! The first page: the findings in words, and the matrix of verdicts.

use super::wording::{agreeing, of_unrejected, some_of, tally_sentence, title};
use super::{Survey, sensitivity};
use crate::base::grouping::{grouped, row_length};
use crate::empirical::Unit;
use crate::exhibit::{self, Exhibit, Table};
use crate::markup::{count, enumerate, plural};
use crate::report::document::{Section, Weight};
use crate::results::Cell;
use crate::results::model::{Generator, Test};
use crate::stats::second_level::{ALPHA, Verdict};

/// A test across experiments, as long as no generator meets it twice.
pub struct Column<'a> {
    pub test: &'a Test,
    pub title: String,
    pub cells: Vec<Cell<'a>>,
}

pub struct Standing<'a> {
    pub generator: &'a Generator,
    /// Indices of columns.
    pub taken: Vec<usize>,
    pub failed: Vec<usize>,
}

pub struct Matrix<'a> {
    pub columns: Vec<Column<'a>>,
    /// From the smallest share of failures to the largest.
    pub ranking: Vec<Standing<'a>>,
}

impl<'a> Column<'a> {
    fn cell(&self, generator: &str) -> Option<&Cell<'a>> {
        self.cells.iter().find(|cell| cell.worst.generator == generator)
    }

    pub fn count(&self, verdict: Verdict) -> usize {
        self.cells.iter().filter(|cell| cell.verdict == verdict).count()
    }
}

impl<'a> Matrix<'a> {
    pub fn new(survey: &Survey<'a>) -> Self {
        let mut columns: Vec<Column> = Vec::new();
        for (experiment, test) in
            survey.comparisons().flat_map(|experiment| experiment.tests.iter().map(move |test| (experiment, test)))
        {
            let cells = survey.column(experiment, test);
            let is_same = |column: &&mut Column| {
                (&column.test.method, &column.test.settings) == (&test.method, &test.settings)
                    && cells.iter().all(|cell| column.cell(&cell.worst.generator).is_none())
            };
            match columns.iter_mut().find(is_same) {
                Some(column) => column.cells.extend(cells),
                None => columns.push(Column { test, title: String::new(), cells }),
            }
        }
        let tests: Vec<&Test> = columns.iter().map(|column| column.test).collect();
        columns.iter_mut().for_each(|column| column.title = title(column.test, tests.iter().copied()));
        let standing = |generator: &'a Generator| {
            let at_least = |least: Verdict| {
                (0..columns.len())
                    .filter(|&i| columns[i].cell(&generator.id).is_some_and(|cell| cell.verdict >= least))
                    .collect()
            };
            let is_tested = columns.iter().any(|column| column.cell(&generator.id).is_some());
            is_tested.then(|| Standing { generator, taken: at_least(Verdict::Pass), failed: at_least(Verdict::Fail) })
        };
        let mut ranking: Vec<Standing> = survey.listed().filter_map(standing).collect();
        ranking.sort_by_key(|standing| {
            (
                standing.taken.is_empty(),
                1000 * standing.failed.len() / standing.taken.len().max(1),
                usize::MAX - standing.taken.len(),
            )
        });
        Self { columns, ranking }
    }

    pub fn titles(&self, columns: impl IntoIterator<Item = usize>) -> String {
        let titles = columns.into_iter().map(|i| self.columns[i].title.clone());
        some_of(
            titles
                .map(|title| title.split_once(", ").map_or(title.clone(), |(name, marks)| format!("{name} ({marks})")))
                .collect(),
            5,
        )
    }

    /// A sentence for each group of generators with the same record.
    fn statements(&self, survey: &Survey) -> Vec<String> {
        let groups = grouped(&self.ranking, |&standing| (&standing.taken, &standing.failed));
        let statement = |group: &Vec<&Standing>| {
            let names = enumerate(group.iter().map(|standing| format!("*{}*", survey.label(&standing.generator.id))));
            let (Standing { taken, failed, .. }, verb) = (group[0], |one, many| agreeing(group.len(), one, many));
            let (fails, share) =
                (verb("fails", "fail"), format!("{} of {}", failed.len(), plural(taken.len(), "test")));
            match (failed.len(), taken.len()) {
                (_, 0) => format!("No test applies to {names}."),
                (0, 1 | 2) => format!(
                    "{names} {} not rejected by {}.",
                    verb("is", "are"),
                    self.titles(taken.clone()).replace(" and ", " or ")
                ),
                (0, all) => format!("{names} {} not rejected by any of {all} tests.", verb("is", "are")),
                (1, 1) => format!("{names} {fails} the one test taken, {}.", self.titles(failed.clone())),
                (2, 2) => format!("{names} {fails} both tests taken, {}.", self.titles(failed.clone())),
                (some, all) if some == all => format!("{names} {fails} all {all} tests."),
                (some, all) if 2 * some <= all + 1 => {
                    format!("{names} {fails} {share}: {}.", self.titles(failed.clone()))
                }
                _ => format!(
                    "{names} {fails} {share}, all but {}.",
                    self.titles(taken.iter().copied().filter(|i| !failed.contains(i)))
                ),
            }
        };
        groups.iter().map(statement).collect()
    }

    fn tables(&self, survey: &Survey) -> Vec<Table> {
        let mut caption = String::from(
            "Verdicts: ✓ not rejected, ? suspect, ✗ failed, – not applicable; a blank was not run. The smallest share of failures comes first.",
        );
        let mark = |column: &Column, standing: &Standing| exhibit::Cell {
            text: String::new(),
            verdict: column.cell(&standing.generator.id).map(|cell| cell.verdict),
        };
        let name = |standing: &Standing| survey.label(&standing.generator.id);
        let score = |standing: &Standing| format!("{}/{}", standing.failed.len(), standing.taken.len());
        // Long titles read better down the side than turned.
        if self.ranking.len() <= 10 && (self.ranking.len() <= 3 || self.columns.len() > 24) {
            let mut table = Table::new(caption, "lc", ["Test".into()].into_iter().chain(self.ranking.iter().map(name)));
            table.is_turned = self.ranking.len() > 3;
            for column in &self.columns {
                table.row(
                    [column.title.clone().into()]
                        .into_iter()
                        .chain(self.ranking.iter().map(|standing| mark(column, standing))),
                );
            }
            table.row(["Failed".into()].into_iter().chain(self.ranking.iter().map(score)));
            return vec![table];
        }
        let band = |columns: &[Column]| {
            let head = ["Generator".into()]
                .into_iter()
                .chain(columns.iter().map(|column| column.title.clone()))
                .chain(["Failed".into()]);
            let mut table = Table { is_turned: true, ..Table::new(std::mem::take(&mut caption), "lc", head) };
            for standing in &self.ranking {
                table.row(
                    [name(standing).into()]
                        .into_iter()
                        .chain(columns.iter().map(|column| mark(column, standing)))
                        .chain([score(standing).into()]),
                );
            }
            table
        };
        self.columns.chunks(row_length(self.columns.len(), 24)).map(band).collect()
    }
}

/// Whether only the textbook second level objects.
fn is_false_alarm(cell: &Cell) -> bool {
    cell.verdict == Verdict::Pass && cell.joint(|row| row.p_textbook).is_some_and(|p| p < ALPHA * ALPHA)
}

fn scope(survey: &Survey, matrix: &Matrix) -> String {
    let tests = || survey.comparisons().flat_map(|experiment| &experiment.tests);
    let span = |size: fn(&Test) -> u64| {
        let [least, most] = [tests().map(size).min(), tests().map(size).max()].map(|size| count(size.unwrap_or(0)));
        if least == most { most } else { format!("{least} to {most}") }
    };
    let (sources, columns) = (plural(matrix.ranking.len(), "source"), plural(matrix.columns.len(), "test"));
    format!(
        "This report puts {sources} through {columns}, on $R$\u{a0}=\u{a0}{} {} of $n$\u{a0}=\u{a0}{} {}.",
        span(|test| test.replicates),
        if tests().all(|test| test.replicates == 1) { "sequence" } else { "sequences" },
        span(|test| test.n),
        [Unit::Values, Unit::Bits]
            .into_iter()
            .filter(|&unit| tests().any(|test| test.unit == unit))
            .map(Unit::name)
            .collect::<Vec<_>>()
            .join(" or ")
    )
}

pub fn section(survey: &Survey, matrix: &Matrix) -> Section {
    let mut section = Section::new("", "Findings");
    let cells = || matrix.columns.iter().flat_map(|column| column.cells.iter().copied());
    let mut further = Vec::new();
    if !matrix.columns.is_empty() {
        section.say(scope(survey, matrix));
        section.list(matrix.statements(survey));
        further.push(tally_sentence(cells()));
        let alarms = of_unrejected(cells()).into_iter().filter(is_false_alarm).count();
        further.extend((alarms > 0).then(|| {
            format!(
                "The textbook second level would reject {alarms} of them at $p$ < 0.0001; the verdicts use a calibrated one."
            )
        }));
    }
    let summaries = survey.results.spec.experiments.iter().filter_map(|experiment| match survey.study(experiment) {
        Some(studied) => Some(studied.findings.summary.clone()),
        None => experiment.varies.as_ref().map(|parameter| sensitivity::summary(survey, experiment, parameter)),
    });
    let summaries: Vec<String> = summaries.filter(|summary| !summary.is_empty()).collect();
    if matrix.columns.is_empty() {
        section.say(format!(
            "This report has {}, with these results.",
            plural(survey.results.spec.experiments.len(), "experiment")
        ));
        section.list(summaries);
    } else {
        section.say(further.join(" "));
        section.list(summaries);
        matrix.tables(survey).into_iter().for_each(|table| section.add(Exhibit::Table(table), Weight::Essential));
    }
    section
}

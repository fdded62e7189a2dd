//! An experiment of worked tests: the working of each, the table of decisions, and the null distributions.

use serde::Serialize;

use super::{Material, accounts, tables};
use crate::base::grouping::{grouped, row_length};
use crate::empirical::Unit;
use crate::empirical::working::{Counted, Gaps, Hypothesis, Working, number};
use crate::exhibit::{self, Axis, Figure, Fill, Layer, Panel, Table, Weight};
use crate::markup::{escape, optional_p, p_value, significant};
use crate::prose::{Exhibits, Locale};
use crate::report::argument::Argument;
use crate::report::argument::accounts::Account;
use crate::report::argument::survey::{Name, Survey};
use crate::results::model::{Experiment, Test};
use crate::results::{Cell, Worked};
use crate::stats::Null;
use crate::stats::second_level::Verdict;

const MOST_CLASSES: usize = 100;
const CURVE_POINTS: u32 = 120;
/// A null distribution is drawn until so little of it is left.
const UNDRAWN: f64 = 5e-4;

#[derive(Serialize)]
pub struct Facts {
    discussion: String,
    alpha: f64,
    is_alone: bool,
    /// Whether an earlier experiment has said how decisions and verdicts differ.
    follows_another: bool,
    tests: Vec<Block>,
    /// Whether each row of the table of decisions is a rejection; they are its open cells.
    decisions: Vec<bool>,
    sources: Vec<Record>,
    /// The chance that a perfect source is rejected by at least one of so many independent tests as a source took at most.
    any_rejection: f64,
    /// Tests and sources for which there is no p-value, with the reason.
    skipped: Vec<[String; 3]>,
    #[serde(flatten)]
    accounts: accounts::Facts,
}

/// A variant of a test, on the sources for which it has one null distribution.
#[derive(Serialize)]
struct Block {
    name: String,
    detects: String,
    n: u64,
    unit: Unit,
    /// These are `None` for a test that has no working.
    hypothesis: Option<Hypothesis>,
    null: Option<Null>,
    critical: Option<f64>,
    /// The name of its table of counts, and its classes: all, and those in the table.
    table: Option<String>,
    classes: [usize; 2],
    /// The count that every class expects, where the table has no row of those.
    expected: Option<String>,
    samples: Vec<Sample>,
}

#[derive(Serialize)]
struct Sample {
    name: String,
    /// In LaTeX: the statistic's name, its formula with the numbers in it, its value, and those numbers.
    symbol: String,
    formula: String,
    value: String,
    given: Vec<String>,
    gaps: Option<Gaps>,
    p: f64,
    rejected: bool,
    remark: Option<String>,
    too_good: Option<f64>,
}

/// A source's results.
#[derive(Serialize)]
struct Record {
    name: String,
    taken: usize,
    rejected_by: Vec<String>,
    too_good: Vec<String>,
    fails: bool,
}

fn cell_of<'a>(survey: &Survey<'a>, worked: &Worked) -> Option<Cell<'a>> {
    let key = (&worked.experiment, &worked.generator, &worked.test);
    survey.cells.iter().copied().find(|cell| (&cell.worst.experiment, &cell.worst.generator, &cell.worst.test) == key)
}

fn name(test: &Test, experiment: &Experiment, variant: &str, locale: &Locale) -> String {
    let name = Name::in_full(test, experiment).in_text();
    if variant == "-" { name } else { format!("{name}, {}", escape(&locale.label(&variant.replace('_', " ")))) }
}

fn sample(survey: &Survey, worked: &Worked) -> Sample {
    let working = worked.working.as_ref();
    Sample {
        name: survey.label(&worked.generator),
        symbol: working.map_or("T".into(), |it| it.symbol.clone()),
        formula: working.map_or(String::new(), |it| it.formula.clone()),
        value: number(worked.statistic),
        given: working.map_or(Vec::new(), |it| it.given.clone()),
        gaps: working.and_then(|it| it.gaps),
        p: worked.p_value,
        rejected: worked.rejected,
        remark: worked.remark.as_deref().map(escape),
        too_good: worked.too_good(),
    }
}

fn classes(worked: &Worked) -> Option<&Counted> {
    worked.working.as_ref()?.classes.as_ref()
}

/// As a table has them.
fn expectations(counted: &Counted) -> Vec<String> {
    counted.expected.iter().map(|x| number((100.0 * x).round() / 100.0)).collect()
}

/// The count that all classes of all the samples expect, if they do.
fn even_expectation(group: &[&Worked]) -> Option<String> {
    let all: Vec<String> = group.iter().filter_map(|worked| classes(worked)).flat_map(expectations).collect();
    all.first().filter(|first| all.iter().all(|text| text == *first)).cloned()
}

/// The classes go across, in as many bands as they need.
fn counts(survey: &Survey, group: &[&Worked]) -> Option<Table> {
    let first = classes(group[0])?;
    let shown = first.names.len().min(MOST_CLASSES);
    let widest = first.names.iter().map(|name| name.chars().count()).max().unwrap_or(0).max(4);
    let width = row_length(shown, (100 / (widest + 2)).clamp(4, 16));
    let samples = || group.iter().filter_map(|worked| Some((worked, classes(worked)?)));
    let by_expectation = grouped(samples(), |sample| expectations(sample.1));
    let mut rows: Vec<Vec<String>> = Vec::new();
    for start in (0..shown).step_by(width) {
        let row = |title: String, text: &dyn Fn(usize) -> String| {
            [title]
                .into_iter()
                .chain((start..start + width).map(|i| if i < shown { text(i) } else { String::new() }))
                .collect()
        };
        rows.push(row("*Class*".into(), &|i| format!("*{}*", first.names[i])));
        for (worked, counted) in samples() {
            rows.push(row(survey.label(&worked.generator), &|i| counted.observed[i].to_string()));
        }
        for same in &by_expectation {
            let (expected, whose) = (expectations(same[0].1), same.iter().map(|it| survey.label(&it.0.generator)));
            let title = if by_expectation.len() > 1 {
                format!("Expected: {}", whose.collect::<Vec<_>>().join(", "))
            } else {
                "Expected".into()
            };
            rows.extend(even_expectation(group).is_none().then(|| row(title, &|i| expected[i].clone())));
        }
    }
    let mut table = Table::new("lr", rows.remove(0));
    rows.into_iter().for_each(|row| table.row(row));
    Some(table)
}

/// The density with the critical region shaded, and a mark at each statistic. One far outside stands at the edge, with its value.
fn null_panel(survey: &Survey, experiment: &Experiment, title: String, group: &[&Worked]) -> Option<Panel> {
    let (Working { null, symbol, .. }, critical) = (group[0].working.as_ref()?, group[0].critical?);
    let mut high = null.critical(UNDRAWN.min(group[0].alpha / 5.0));
    let mut low = if *null == Null::Normal { -high } else { null.critical(1.0 - UNDRAWN) };
    let width = (high - low).max(1.0);
    let near =
        group.iter().map(|worked| worked.statistic).filter(|x| (low - width / 2.0..high + width / 2.0).contains(x));
    (low, high) = near.fold((low, low + width), |(low, high), x| (low.min(x), high.max(x)));
    let is_count = matches!(null, Null::Counts { .. });
    let step =
        if is_count { ((high - low) / f64::from(CURVE_POINTS)).ceil() } else { (high - low) / f64::from(CURVE_POINTS) };
    let starts = (0..=CURVE_POINTS).map(|i| low + step * f64::from(i)).take_while(|&x| x <= high);
    let shift = if is_count { 0.5 } else { 0.0 };
    let slices: Vec<[f64; 4]> = starts.map(|x| [x - shift, x + step - shift, 0.0, null.density(x, x + step)]).collect();
    let middle = |slice: &[f64; 4]| (slice[0] + slice[1]) / 2.0;
    let top = 1.15 * slices.iter().map(|slice| slice[3]).fold(f64::MIN_POSITIVE, f64::max);
    let x = Axis::linear(format!("${symbol}$"), low - 0.04 * width - shift, high + 0.04 * width + shift);
    let limits = [critical, -critical].into_iter().take(1 + usize::from(*null == Null::Normal));
    let region = limits.map(|at| if at > 0.0 { [at - shift, x.max, 0.0, top] } else { [x.min, at, 0.0, top] });
    let mut layers =
        vec![Layer::boxes(Fill::Band, region), Layer::line(1, "", slices.iter().map(|it| (middle(it), it[3])))];
    for (worked, row) in group.iter().zip((1..).map(f64::from)) {
        let series = 2 + experiment.generators.iter().position(|id| *id == worked.generator).unwrap_or(0);
        let (at, height) = (worked.statistic.clamp(low, high), top * row / (group.len() as f64 + 4.0));
        layers.push(Layer::marks(series, survey.label(&worked.generator), [(at, height)]));
        let beside = at + 0.14 * (x.max - x.min) * (at - worked.statistic).signum();
        let label = (at != worked.statistic).then(|| ((beside, height), significant(worked.statistic, 3)));
        layers.push(Layer::Labels { labels: Vec::from_iter(label) });
    }
    Some(Panel::new(title, x, Axis::linear("density", 0.0, top).ticks([]), layers))
}

/// Of this variant alone, where the test has several.
fn own_verdict(survey: &Survey, cell: &Cell, variant: &str) -> exhibit::Cell {
    match cell.rows.iter().find(|row| row.variant == variant).filter(|_| cell.rows.len() > 1) {
        Some(row) => exhibit::Cell::judged(optional_p(row.p_calibrated), row.verdict),
        None => tables::decisive(survey, cell),
    }
}

fn decisions(survey: &Survey, groups: &[(String, Vec<&Worked>)]) -> Table {
    let head = ["Test", "Source", "Statistic", "df", "Critical", "$p$", "Decision", "Calibrated $p$"];
    let mut table = Table::new("llrrrrlr", head);
    for (name, worked) in groups.iter().flat_map(|(name, group)| group.iter().map(move |worked| (name, worked))) {
        let null = worked.working.as_ref().map(|working| &working.null);
        let df = if let Some(Null::ChiSquare { df }) = null { df.to_string() } else { "–".into() };
        let sign = if null == Some(&Null::Normal) { "±" } else { "" };
        let critical = worked.critical.map_or("–".into(), |x| format!("{sign}{}", significant(x, 4)));
        let texts = [
            name.clone(),
            survey.label(&worked.generator),
            significant(worked.statistic, 4),
            df,
            critical,
            p_value(worked.p_value),
        ];
        let verdict =
            cell_of(survey, worked).map(|cell| own_verdict(survey, &cell, &worked.variant)).unwrap_or_default();
        table.row(texts.map(exhibit::Cell::from).into_iter().chain([exhibit::Cell::open(), verdict]));
    }
    table.without_empty_columns()
}

/// Each variant of each test with its name, on the sources that share its null distribution and its classes.
fn groups<'a>(
    survey: &Survey<'a>,
    experiment: &'a Experiment,
    locale: &Locale,
) -> Vec<(&'a Test, String, Vec<&'a Worked>)> {
    let mut all = Vec::new();
    for test in &experiment.tests {
        let its = survey.results.worked.iter().filter(|it| it.experiment == experiment.id && it.test == test.test);
        let alike =
            |it: &&'a Worked| (&it.variant, it.working.as_ref().map(|it| &it.null), classes(it).map(|it| &it.names));
        all.extend(
            grouped(its, alike)
                .into_iter()
                .map(|group| (test, name(test, experiment, &group[0].variant, locale), group)),
        );
    }
    all
}

fn record(survey: &Survey, experiment: &Experiment, id: &String, groups: &[(String, Vec<&Worked>)]) -> Record {
    let with = |is_one: &dyn Fn(&Worked) -> bool| -> Vec<String> {
        groups
            .iter()
            .filter(|(_, group)| group.iter().any(|it| it.generator == *id && is_one(it)))
            .map(|it| it.0.clone())
            .collect()
    };
    let is_failure = |cell: &Cell| {
        cell.worst.experiment == experiment.id && cell.worst.generator == *id && cell.verdict == Verdict::Fail
    };
    Record {
        name: survey.label(id),
        taken: with(&|_| true).len(),
        rejected_by: with(&|it| it.rejected),
        too_good: with(&|it| it.too_good().is_some()),
        fails: survey.cells.iter().any(is_failure),
    }
}

fn skipped(survey: &Survey, experiment: &Experiment) -> Vec<[String; 3]> {
    let cells = experiment.tests.iter().flat_map(|test| survey.column(experiment, test));
    let reason = |cell: &Cell| cell.worst.remarks.first().map_or(String::new(), |remark| escape(&remark.0));
    let without = cells.filter(|cell| cell.verdict == Verdict::NotApplicable);
    without.map(|cell| [survey.test_name(&cell), survey.label(&cell.worst.generator), reason(&cell)]).collect()
}

pub fn material(
    argument: &Argument,
    experiment: &Experiment,
    alpha: f64,
    discussion: String,
    locale: &Locale,
) -> Material<Facts> {
    let survey = &argument.survey;
    let (mut exhibits, mut tests, mut panels, mut named) = (Exhibits::default(), Vec::new(), Vec::new(), Vec::new());
    for (test, name, group) in groups(survey, experiment, locale) {
        let (working, counted) = (group[0].working.as_ref(), classes(group[0]));
        let table = counted.map(|_| format!("counts-{}", tests.len() + 1));
        table.iter().for_each(|name| exhibits.add(name, counts(survey, &group), Weight::Table));
        panels.extend(null_panel(survey, experiment, name.clone(), &group));
        tests.push(Block {
            name: name.clone(),
            detects: test.detects.to_string(),
            n: test.n,
            unit: test.unit,
            hypothesis: working.map(|it| it.hypothesis),
            null: working.map(|it| it.null.clone()),
            critical: group[0].critical,
            table,
            classes: counted.map_or([0; 2], |it| [it.observed.len(), it.observed.len().min(MOST_CLASSES)]),
            expected: even_expectation(&group),
            samples: group.iter().map(|worked| sample(survey, worked)).collect(),
        });
        named.push((name, group));
    }
    let is_here = |account: &&Account| account.home() == Some(&experiment.id) && survey.only_source().is_none();
    let (accounts, causes) =
        accounts::material(argument, &argument.accounts.iter().filter(is_here).collect::<Vec<_>>());
    exhibits.add("results", (!named.is_empty()).then(|| decisions(survey, &named)), Weight::Essential);
    let columns = row_length(panels.len(), 3).max(2);
    exhibits.add("nulls", (!panels.is_empty()).then(|| Figure::new("nulls", columns, 62.0, panels)), Weight::Picture);
    exhibits.add("causes", causes, Weight::Picture);
    let sources: Vec<Record> = experiment.generators.iter().map(|id| record(survey, experiment, id, &named)).collect();
    let facts = Facts {
        discussion,
        alpha,
        is_alone: experiment.generators.len() == 1,
        follows_another: survey
            .shown()
            .take_while(|other| other.id != experiment.id)
            .any(|other| other.alpha == Some(alpha)),
        tests,
        decisions: named.iter().flat_map(|(_, group)| group).map(|worked| worked.rejected).collect(),
        any_rejection: 1.0 - (1.0 - alpha).powi(sources.iter().map(|source| source.taken).max().unwrap_or(0) as i32),
        sources,
        skipped: skipped(survey, experiment),
        accounts,
    };
    (facts, exhibits)
}

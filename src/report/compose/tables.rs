//! Tables of p-values and of pass proportions.

use serde::Serialize;

use crate::base::grouping::row_length;
use crate::exhibit::{self, Table};
use crate::markup::{code, count, escape, fixed, optional_p, p_value, significant};
use crate::report::argument::survey::{Name, Survey};
use crate::results::model::Experiment;
use crate::results::{Cell, Row};

/// Tests, or generators, side by side in one band of a table.
const ABREAST: usize = 4;

fn seconds(seconds: f64) -> String {
    if seconds < 0.005 { "<\u{a0}0.01".into() } else { fixed(seconds, 2) }
}

/// Whether a check, such as for ties, has set the p-value to 0 whatever the statistic.
pub fn is_overruled(row: &Row) -> bool {
    row.p_first == Some(0.0) && !row.remarks.is_empty()
}

/// The p-value on which a verdict rests, marked where it is that of the most extreme sequence.
pub fn decisive(survey: &Survey, cell: &Cell) -> exhibit::Cell {
    let threshold = survey.results.fail_threshold;
    let mark = if cell.decisive_extreme(threshold).is_some() { "‡\u{a0}" } else { "" };
    exhibit::Cell::judged(
        cell.decisive_p(threshold).map_or(String::new(), |p| format!("{mark}{}", p_value(p))),
        cell.verdict,
    )
}

/// With one sequence there is no second level, and the statistic is worth its column.
fn figures(survey: &Survey, cell: &Cell, is_single: bool) -> Vec<exhibit::Cell> {
    let calibrated = decisive(survey, cell);
    let first = cell.worst;
    let leading = match is_single {
        true => [
            first.statistic_first.filter(|_| !is_overruled(first)).map_or("–".into(), |x| significant(x, 4)),
            first.p_first.map_or("–".into(), |p| if p < 1e-4 { p_value(p) } else { fixed(p, 5) }),
        ],
        false => [optional_p(first.p_first), optional_p(cell.joint(|row| row.p_textbook))],
    };
    leading.map(exhibit::Cell::from).into_iter().chain([calibrated]).collect()
}

#[derive(Serialize)]
pub struct Published {
    count: usize,
    widest_gap: f64,
}

/// The minimum pass rate of sts for the first test.
#[derive(Serialize)]
pub struct Proportions {
    fewest: u64,
    sequences: u64,
}

/// The first sequence's p-values beside those that the spec quotes.
pub fn published(survey: &Survey, experiment: &Experiment) -> Option<(Published, Table)> {
    let head = ["Test"].into_iter().chain(["here", "quoted"].repeat(experiment.generators.len()));
    let (mut table, mut gaps) = (Table::new("lr", head), Vec::new());
    table.groups =
        [(String::new(), 1)].into_iter().chain(experiment.generators.iter().map(|id| (survey.label(id), 2))).collect();
    for quoted in &experiment.published {
        let test = experiment.tests.iter().find(|test| test.test == quoted.test)?;
        let variant = if quoted.variant == "-" { String::new() } else { format!(" ({})", code(&quoted.variant)) };
        let ours = survey
            .column(experiment, test)
            .into_iter()
            .map(|cell| cell.rows.iter().find(|row| row.variant == quoted.variant).and_then(|row| row.p_first));
        let pairs: Vec<(Option<f64>, f64)> = ours.zip(quoted.p_values.iter().copied()).collect();
        gaps.extend(pairs.iter().filter_map(|(ours, theirs)| Some(((*ours)? - theirs).abs())));
        let cells =
            pairs.into_iter().flat_map(|(ours, theirs)| [ours.map_or("–".into(), |p| fixed(p, 6)), fixed(theirs, 6)]);
        table.row([Name::within(test, experiment).as_heading() + &variant].into_iter().chain(cells));
    }
    Some((Published { count: gaps.len(), widest_gap: gaps.into_iter().reduce(f64::max)? }, table))
}

pub fn p_values(survey: &Survey, experiment: &Experiment, is_single: bool) -> Vec<Table> {
    let columns: Vec<Vec<Cell>> = experiment.tests.iter().map(|test| survey.column(experiment, test)).collect();
    let cells = || columns.iter().flatten();
    let leading = if is_single { ["statistic", "$p$"] } else { ["first", "textbook"] };
    let titles: Vec<String> = experiment.tests.iter().map(|test| Name::within(test, experiment).as_heading()).collect();
    let names: Vec<String> = experiment.generators.iter().map(|id| survey.label(id)).collect();
    let heads = &[leading[0], leading[1], "calibrated"];
    if let [_] = names[..] {
        let mut table = Table::new(
            "5r",
            ["Test", "$R$", "$n$", "$p$ ≥ 0.01"]
                .iter()
                .chain(heads)
                .copied()
                .chain(survey.shows_times().then_some("time")),
        );
        for (test, cell) in experiment.tests.iter().zip(cells()) {
            let name = [
                escape(if test.label.is_empty() { &test.method.title } else { &test.label }),
                test.settings.to_string(),
            ]
            .join(if test.settings.is_empty() { "" } else { ", " });
            let sizes = [name, count(cell.worst.replicates), count(test.n), passes(least_passed(cell))];
            let time = survey.shows_times().then(|| seconds(cell.worst.seconds).into());
            table.row(sizes.map(exhibit::Cell::from).into_iter().chain(figures(survey, cell, is_single)).chain(time));
        }
        return vec![table];
    }
    // The longer of the two lists goes down the side.
    let is_by_test = titles.len() > names.len();
    let (across, down) = if is_by_test { (&names, &titles) } else { (&titles, &names) };
    let indices: Vec<usize> = (0..across.len()).collect();
    let band = |band: &[usize]| {
        let head = [if is_by_test { "Test" } else { "Source" }].into_iter().chain(heads.repeat(band.len()));
        let mut table = Table::new("lr", head);
        table.groups =
            [(String::new(), 1)].into_iter().chain(band.iter().map(|&i| (across[i].clone(), heads.len()))).collect();
        for (j, name) in down.iter().enumerate() {
            let cell = |&i: &usize| if is_by_test { &columns[j][i] } else { &columns[i][j] };
            table.row(
                [name.clone().into()]
                    .into_iter()
                    .chain(band.iter().map(cell).flat_map(|cell| figures(survey, cell, is_single))),
            );
        }
        table
    };
    indices.chunks(row_length(across.len(), ABREAST)).map(band).collect()
}

/// Just the p-value of each verdict, for an experiment with too many results for three columns each.
pub fn verdicts(survey: &Survey, experiment: &Experiment) -> Vec<Table> {
    const NARROW_ABREAST: usize = 7;
    let columns: Vec<Vec<Cell>> = experiment.tests.iter().map(|test| survey.column(experiment, test)).collect();
    let titles: Vec<String> = experiment.tests.iter().map(|test| Name::within(test, experiment).as_heading()).collect();
    let names: Vec<String> = experiment.generators.iter().map(|id| survey.label(id)).collect();
    let is_by_test = titles.len() > names.len();
    let (across, down) = if is_by_test { (&names, &titles) } else { (&titles, &names) };
    let band = |band: &[usize]| {
        let corner = if is_by_test { "Test" } else { "Source" };
        let mut table = Table::new("lr", [corner].into_iter().chain(band.iter().map(|&i| across[i].as_str())));
        for (j, name) in down.iter().enumerate() {
            let cells = band.iter().map(|&i| if is_by_test { &columns[j][i] } else { &columns[i][j] });
            table.row([name.clone().into()].into_iter().chain(cells.map(|cell| decisive(survey, cell))));
        }
        table
    };
    let indices: Vec<usize> = (0..across.len()).collect();
    indices.chunks(row_length(across.len(), NARROW_ABREAST)).map(band).collect()
}

/// Whether [`p_values`] would need more than one band.
pub fn is_too_wide(experiment: &Experiment) -> bool {
    experiment.tests.len().min(experiment.generators.len()) > ABREAST
}

fn least_passed<'a>(cell: &Cell<'a>) -> &'a Row {
    cell.rows.iter().min_by_key(|row| row.passed * 1_000_000 / row.applicable.max(1)).unwrap_or(cell.worst)
}

/// "97/100", with a dagger where sts finds them too few.
fn passes(row: &Row) -> String {
    match row.applicable {
        0 => "–".into(),
        all => format!("{}{}/{all}", if row.passes_too_few() { "†\u{a0}" } else { "" }, row.passed),
    }
}

/// For an experiment with the whole NIST battery, whose readers expect them.
pub fn proportions(survey: &Survey, experiment: &Experiment) -> Option<(Proportions, Vec<Table>)> {
    let columns: Vec<Vec<Cell>> = experiment.tests.iter().map(|test| survey.column(experiment, test)).collect();
    let row = columns[0][0].worst;
    if columns.iter().filter(|column| column[0].worst.nist_index().is_some()).count() < 15 || row.applicable < 10 {
        return None;
    }
    let indices: Vec<usize> = (0..experiment.generators.len()).collect();
    let band = |band: &[usize]| {
        let head = ["Test".into()].into_iter().chain(band.iter().map(|&i| survey.label(&experiment.generators[i])));
        let mut table = Table::new("lr", head);
        for (test, column) in experiment.tests.iter().zip(&columns) {
            table.row(
                [Name::within(test, experiment).as_heading()]
                    .into_iter()
                    .chain(band.iter().map(|&i| passes(least_passed(&column[i])))),
            );
        }
        table
    };
    let facts = Proportions { fewest: *row.expected_passes().start(), sequences: row.applicable };
    Some((facts, indices.chunks(7).map(band).collect()))
}

/// A study's measured speeds, up to four abreast.
pub fn timings(timings: &[(String, f64)]) -> Option<Table> {
    let lines = Some(timings.len().div_ceil(4)).filter(|&lines| lines > 0)?;
    let abreast = timings.len().div_ceil(lines);
    let mut table = Table::new("lrlrlrlr", ["Sampler", "ns"].repeat(abreast));
    for line in 0..lines {
        let cells = |(name, time): &(String, f64)| [name.clone(), significant(*time, 2)];
        table.row(
            (0..abreast).flat_map(|column| timings.get(line + column * lines).map_or_else(Default::default, cells)),
        );
    }
    Some(table)
}

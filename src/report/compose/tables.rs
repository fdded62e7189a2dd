//! Tables of p-values and of pass proportions.

use super::Survey;
use super::wording::title;
use crate::base::grouping::row_length;
use crate::exhibit::{self, Table};
use crate::markup::{count, escape, fixed, optional_p, p_value, significant};
use crate::results::model::Experiment;
use crate::results::{Cell, Row};

/// Tests, or generators, side by side in one band of a table.
const ABREAST: usize = 3;

fn seconds(seconds: f64) -> String {
    if seconds < 0.005 { "<\u{a0}0.01".into() } else { fixed(seconds, 2) }
}

/// With one sequence there is no second level, and the statistic is worth its column.
fn figures(survey: &Survey, cell: &Cell, is_single: bool) -> Vec<exhibit::Cell> {
    let calibrated = exhibit::Cell {
        text: cell.joint(|row| row.p_calibrated).map_or(String::new(), p_value),
        verdict: Some(cell.verdict),
    };
    let first = &cell.rows[0];
    let leading = match is_single {
        true => [
            first.statistic_first.map_or("–".into(), |x| significant(x, 4)),
            first.p_first.map_or("–".into(), |p| if p < 1e-4 { p_value(p) } else { fixed(p, 5) }),
        ],
        false => [optional_p(first.p_first), optional_p(cell.joint(|row| row.p_textbook))],
    };
    let time = survey.shows_times().then(|| seconds(cell.worst.seconds).into());
    leading.map(exhibit::Cell::from).into_iter().chain([calibrated]).chain(time).collect()
}

/// The first sequence's p-values beside those that the spec quotes, and how far apart they are.
pub fn published(survey: &Survey, experiment: &Experiment) -> Option<(String, Table)> {
    let head = ["Test"].into_iter().chain(["here", "published"].repeat(experiment.generators.len()));
    let (mut table, mut gaps) =
        (Table::new("First-level $p$-values beside the published ones.", "lr", head), Vec::new());
    table.groups =
        [(String::new(), 1)].into_iter().chain(experiment.generators.iter().map(|id| (survey.label(id), 2))).collect();
    for quoted in &experiment.published {
        let test = experiment.tests.iter().find(|test| test.test == quoted.test)?;
        let variant = if quoted.variant == "-" { String::new() } else { format!(" ({})", escape(&quoted.variant)) };
        let ours = survey
            .column(experiment, test)
            .into_iter()
            .map(|cell| cell.rows.iter().find(|row| row.variant == quoted.variant).and_then(|row| row.p_first));
        let pairs: Vec<(Option<f64>, f64)> = ours.zip(quoted.p_values.iter().copied()).collect();
        gaps.extend(pairs.iter().filter_map(|(ours, theirs)| Some(((*ours)? - theirs).abs())));
        let cells =
            pairs.into_iter().flat_map(|(ours, theirs)| [ours.map_or("–".into(), |p| fixed(p, 6)), fixed(theirs, 6)]);
        table.row([title(test, experiment.tests.iter()) + &variant].into_iter().chain(cells));
    }
    let widest = significant(gaps.iter().copied().reduce(f64::max)?, 1);
    Some((
        format!("The {} published $p$-values differ from those computed here by at most {widest}.", gaps.len()),
        table,
    ))
}

pub fn p_values(survey: &Survey, experiment: &Experiment) -> Vec<Table> {
    let columns: Vec<Vec<Cell>> = experiment.tests.iter().map(|test| survey.column(experiment, test)).collect();
    let cells = || columns.iter().flatten();
    let is_single = cells().all(|cell| cell.worst.replicates <= 1);
    let (caption, leading) = match is_single {
        true => (
            "The statistic and its $p$-value, and the calibrated two-sided $p$-value with the verdict",
            ["statistic", "$p$"],
        ),
        false => (
            "First-level $p$-value of the first sequence, and the two second-level $p$-values with the verdict",
            ["first", "textbook"],
        ),
    };
    let mut caption = String::from(caption);
    caption += if survey.shows_times() { "; the test's CPU time in seconds." } else { "." };
    if cells().any(|cell| cell.rows.len() > 1) {
        caption += " Of several variants, the first is shown, but the later columns have the smallest $p$-value, corrected for their number.";
    }
    let titles: Vec<String> = experiment.tests.iter().map(|test| title(test, experiment.tests.iter())).collect();
    let names: Vec<String> = experiment.generators.iter().map(|id| survey.label(id)).collect();
    let heads = &[leading[0], leading[1], "calibrated", "time"][..3 + usize::from(survey.shows_times())];
    if let [_] = names[..] {
        let mut table = Table::new(caption, "5r", ["Test", "$R$", "$n$", "$p$ ≥ 0.01"].iter().chain(heads).copied());
        for (test, cell) in experiment.tests.iter().zip(cells()) {
            let name = [escape(&test.method.title), test.settings.clone()].join(if test.settings.is_empty() {
                ""
            } else {
                ", "
            });
            let sizes = [name, count(cell.worst.replicates), count(test.n), passes(least_passed(cell))];
            table.row(sizes.map(exhibit::Cell::from).into_iter().chain(figures(survey, cell, is_single)));
        }
        return vec![table];
    }
    // The longer of the two lists goes down the side.
    let is_by_test = titles.len() > names.len();
    let (across, down) = if is_by_test { (&names, &titles) } else { (&titles, &names) };
    let indices: Vec<usize> = (0..across.len()).collect();
    let band = |band: &[usize]| {
        let head = [if is_by_test { "Test" } else { "Generator" }].into_iter().chain(heads.repeat(band.len()));
        let mut table = Table::new(std::mem::take(&mut caption), "lr", head);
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
pub fn proportions(survey: &Survey, experiment: &Experiment) -> Vec<Table> {
    let columns: Vec<Vec<Cell>> = experiment.tests.iter().map(|test| survey.column(experiment, test)).collect();
    let row = columns[0][0].worst;
    if columns.iter().filter(|column| column[0].worst.nist_index().is_some()).count() < 15 || row.applicable < 10 {
        return Vec::new();
    }
    let mut caption = format!(
        "Sequences with $p$ ≥ 0.01, for the worst variant of each test. The minimum pass rate of NIST's sts is {} of {}; † marks \
         a count below the minimum for its number of sequences, which among many variants also happens by chance.",
        row.expected_passes().start(),
        row.applicable
    );
    let indices: Vec<usize> = (0..experiment.generators.len()).collect();
    let band = |band: &[usize]| {
        let head = ["Test".into()].into_iter().chain(band.iter().map(|&i| survey.label(&experiment.generators[i])));
        let mut table = Table::new(std::mem::take(&mut caption), "lr", head);
        for (test, column) in experiment.tests.iter().zip(&columns) {
            table.row(
                [title(test, experiment.tests.iter())]
                    .into_iter()
                    .chain(band.iter().map(|&i| passes(least_passed(&column[i])))),
            );
        }
        table
    };
    indices.chunks(7).map(band).collect()
}

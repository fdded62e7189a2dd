//! Figures of p-values.

use serde::Serialize;

use super::survey::{NamedP, Survey, title};
use crate::base::grouping::row_length;
use crate::exhibit::{Axis, Figure, Fill, Layer, Panel};
use crate::markup::power;
use crate::results::model::Experiment;
use crate::results::{Cell, Row};
use crate::stats::discrete::binomial;
use crate::stats::second_level::{ALPHA, Verdict};

/// Bars end at this multiple of their expected height.
const CEILING: f64 = 2.5;
/// With fewer sequences a histogram shows nothing.
pub const FEWEST: u64 = 20;

#[derive(Serialize)]
pub struct Histograms {
    ceiling: f64,
    has_variants: bool,
}

/// Generators that the textbook second level rejects, and exact bin probabilities do not.
#[derive(Serialize)]
pub struct ExactBins {
    textbook: Vec<NamedP>,
    calibrated: Vec<NamedP>,
    n: u64,
    sequences: u64,
    /// The counts that a bin expects: exactly, and by the textbook.
    least: f64,
    most: f64,
    even: f64,
}

/// A figure of the evidence at each position.
#[derive(Serialize)]
pub struct Positions {
    name: String,
    biased: Vec<Biased>,
}

#[derive(Serialize)]
struct Biased {
    name: String,
    failed: usize,
    positions: usize,
}

/// The central 99% of a binomial count.
fn band(trials: u64, p: f64) -> [f64; 2] {
    let start = (trials as f64 * p - 4.0 * (trials as f64 * p).sqrt()) as u64;
    [0.005, 0.995]
        .map(|level| (start..trials).find(|&x| 1.0 - binomial(x, trials, p).above >= level).unwrap_or(trials) as f64)
}

fn histogram(title: String, y_label: String, cell: &Cell) -> Panel {
    let Row { calibrated_counts: counts, applicable, .. } = *cell.worst;
    let expected = applicable.max(1) as f64 / 10.0;
    let mut layers = vec![Layer::bars(0.0, 1.0, &counts.map(|count| count as f64 / expected))];
    if let Layer::Boxes { fill, .. } = &mut layers[0] {
        *fill = if cell.verdict == Verdict::Fail { Fill::Verdict(Verdict::Fail) } else { Fill::Bar };
    }
    let [low, high] = band(applicable, 0.1).map(|count| count / expected);
    layers.push(Layer::boxes(Fill::Band, [[0.0, 1.0, low, high]]));
    if cell.verdict != Verdict::Pass {
        // Over the lowest stretch of bars, where it hides least.
        let gap = (1..7).min_by_key(|&i: &usize| (counts[i..i + 3].iter().max().copied(), i.abs_diff(4))).unwrap_or(4);
        layers.push(Layer::Labels {
            labels: vec![(((gap as f64 + 1.5) / 10.0, 0.74 * CEILING), crate::exhibit::symbol(cell.verdict).into())],
        });
    }
    Panel::new(
        title,
        Axis::unit(""),
        Axis::linear(y_label, 0.0, CEILING).ticks([(1.0, "1".into()), (2.0, "2".into())]),
        layers,
    )
}

/// Small multiples: a row for each test and a column for each generator, or a plain grid for one generator.
pub fn calibrated(survey: &Survey, experiment: &Experiment) -> Option<(Histograms, Figure)> {
    let columns =
        experiment.tests.iter().map(|test| (title(test, experiment.tests.iter()), survey.column(experiment, test)));
    let is_shown = |cells: &[Cell]| cells.iter().any(|cell| cell.worst.applicable >= FEWEST);
    let columns: Vec<(String, Vec<Cell>)> = columns.filter(|(_, cells)| is_shown(cells)).collect();
    let generators = experiment.generators.len();
    let (mut panels, mut abreast) = (Vec::new(), row_length(generators, 10).max(3));
    if generators == 1 {
        abreast = row_length(columns.len(), 6).max(3);
        panels.extend(columns.iter().map(|(title, cells)| histogram(title.clone(), String::new(), &cells[0])));
    }
    for first in (0..generators).step_by(abreast).filter(|_| generators > 1) {
        for (row, (title, cells)) in columns.iter().enumerate() {
            let name = |cell: &Cell| if row == 0 { survey.label(&cell.worst.generator) } else { String::new() };
            let panel =
                |i: usize| cells.get(i).map_or_else(Panel::blank, |cell| histogram(name(cell), title.clone(), cell));
            panels.extend((first..first + abreast).map(panel));
        }
    }
    let facts = Histograms { ceiling: CEILING, has_variants: columns.iter().any(|(_, cells)| cells[0].rows.len() > 1) };
    (!panels.is_empty()).then(|| (facts, Figure::new("histograms", abreast, 22.0, panels).sharing_axes()))
}

pub fn textbook_against_exact(survey: &Survey, experiment: &Experiment) -> Option<(ExactBins, Figure)> {
    let is_case =
        |row: &&Row| row.experiment == experiment.id && row.exact_bins.is_some() && row.verdict == Verdict::Pass;
    let rows: Vec<&Row> =
        survey.results.rows().iter().filter(is_case).filter(|row| row.p_textbook < Some(ALPHA / 10.0)).collect();
    let (first, bins) = (*rows.first()?, rows.first()?.exact_bins?);
    let rows: Vec<&Row> = rows.into_iter().filter(|row| row.test == first.test).collect();
    let size = first.applicable as f64;
    let [least, most] = [f64::min, f64::max].map(|pick| size * bins.into_iter().reduce(pick).unwrap_or(0.0));
    let named = |p: fn(&Row) -> Option<f64>| {
        rows.iter().map(|row| NamedP { name: survey.label(&row.generator), p: p(row).unwrap_or(1.0) }).collect()
    };
    let (textbook, calibrated) = (named(|row| row.p_textbook), named(|row| row.p_calibrated));
    let facts =
        ExactBins { textbook, calibrated, n: first.n, sequences: first.applicable, least, most, even: size / 10.0 };
    let edges = |i: usize| [i as f64 / 10.0, (i + 1) as f64 / 10.0];
    let bands: Vec<[f64; 4]> =
        (0..10).map(|i| (edges(i), band(first.applicable, bins[i]))).map(|([a, b], [c, d])| [a, b, c, d]).collect();
    let top = 1.08
        * bands
            .iter()
            .map(|sides| sides[3])
            .chain(rows.iter().flat_map(|row| row.counts).map(|count| count as f64))
            .fold(0.0, f64::max);
    let panel = |row: &&Row| {
        let layers = vec![
            Layer::bars(0.0, 1.0, &row.counts.map(|count| count as f64)),
            Layer::boxes(Fill::Band, bands.clone()),
            Layer::line(0, "textbook expectation", [(0.0, size / 10.0), (1.0, size / 10.0)]),
            Layer::marks(2, "exact expectation", (0..10).map(|i| (edges(i)[0] + 0.05, size * bins[i]))),
        ];
        Panel::new(
            survey.label(&row.generator),
            Axis::unit("first-level $p$"),
            Axis::linear("sequences", 0.0, top),
            layers,
        )
    };
    Some((
        facts,
        Figure::new("exact-bins", rows.len().clamp(3, 5), 56.0, rows.iter().map(panel).collect()).sharing_axes(),
    ))
}

/// The share of sequences that pass, for every row of one generator's tests, as NIST's sts judges it.
pub fn proportions(survey: &Survey, experiment: &Experiment) -> Option<Figure> {
    let rows = survey.results.rows().iter().filter(|row| row.experiment == experiment.id && row.applicable > 0);
    let rows: Vec<&Row> = Some(rows.collect()).filter(|_| experiment.generators.len() == 1)?;
    let share = |row: &Row, passed: u64| passed.min(row.applicable) as f64 / row.applicable as f64;
    let places = || rows.iter().zip((1..).map(f64::from));
    let bands = places().map(|(row, x)| [x - 0.5, x + 0.5, share(row, *row.expected_passes().start()), 1.0]);
    let lowest = rows.iter().map(|row| share(row, row.passed.min(*row.expected_passes().start()))).fold(1.0, f64::min);
    let layers =
        vec![Layer::boxes(Fill::Band, bands), Layer::dots(places().map(|(row, x)| (x, share(row, row.passed))), 2.0)];
    let x = Axis::linear("test and variant, in the order of the table", 0.0, rows.len() as f64 + 1.0);
    let margin = 0.1 * (1.0 - lowest);
    Some(Figure::new(
        "proportions",
        1,
        60.0,
        vec![Panel::new("", x, Axis::linear("share passed", lowest - margin, 1.0 + margin), layers)],
    ))
}

/// For a test with a p-value at each position: where the bias lies.
pub fn by_position<'a>(
    survey: &'a Survey,
    experiment: &'a Experiment,
) -> impl Iterator<Item = (Positions, Figure)> + 'a {
    let tests =
        experiment.tests.iter().filter(|test| test.method.is(&crate::empirical::values::position::POSITION.about));
    tests.enumerate().map(|(index, test)| {
        let cells = survey.column(experiment, test);
        let limit = -survey.results.fail_threshold.log10();
        let panel = |cell: &Cell| {
            let heights: Vec<f64> = cell
                .rows
                .iter()
                .map(|row| row.p_calibrated.zip(row.p_extreme).map_or(0.0, |(a, b)| -a.min(b).max(1e-15).log10()))
                .collect();
            let end = heights.len() as f64 + 0.5;
            let ticks = [0, 5, 10, 15].map(|e| (f64::from(e), if e == 0 { "1".into() } else { power(10, -e) }));
            let layers = vec![Layer::bars(0.5, end, &heights), Layer::line(0, "", [(0.5, limit), (end, limit)])];
            Panel::new(
                survey.label(&cell.worst.generator),
                Axis::linear("position in the block", 0.5, end),
                Axis::linear("$p$", 0.0, 15.0).ticks(ticks),
                layers,
            )
        };
        let biased = |cell: &Cell| {
            let failed = cell.rows.iter().filter(|row| row.verdict == Verdict::Fail).count();
            (failed > 0).then(|| Biased {
                name: survey.label(&cell.worst.generator),
                failed,
                positions: cell.rows.len(),
            })
        };
        let facts =
            Positions { name: format!("positions-{}", index + 1), biased: cells.iter().filter_map(biased).collect() };
        let figure =
            Figure::new(&facts.name, row_length(cells.len(), 5).max(2), 36.0, cells.iter().map(panel).collect());
        (facts, figure.sharing_axes())
    })
}

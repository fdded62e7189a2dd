//! Figures of p-values.

use serde::Serialize;

use crate::exhibit::{Axis, Figure, Fill, Layer, Panel};
use crate::report::argument::survey::{NamedP, Survey};
use crate::results::model::Experiment;
use crate::results::{Cell, Row};
use crate::stats::discrete::binomial;
use crate::stats::second_level::{ALPHA, Verdict};

const MOST_PANELS: usize = 3;
/// In the contrast, bars end at this multiple of their expected height.
const CEILING: f64 = 3.0;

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

/// The central 99% of a binomial count.
pub fn band(trials: u64, p: f64) -> [f64; 2] {
    let start = (trials as f64 * p - 4.0 * (trials as f64 * p).sqrt()) as u64;
    [0.005, 0.995]
        .map(|level| (start..trials).find(|&x| 1.0 - binomial(x, trials, p).above >= level).unwrap_or(trials) as f64)
}

/// The histograms of some results' p-values on one scale. A bar that is cut off bears its count.
pub fn contrast(survey: &Survey, cells: &[Cell]) -> Figure {
    let panel = |cell: &Cell| {
        let Row { calibrated_counts: counts, applicable, .. } = *cell.worst;
        let expected = applicable as f64 / 10.0;
        let heights = counts.map(|count| count as f64 / expected);
        let places = || (0..10).map(f64::from).zip(heights);
        let bars = places().map(|(i, height)| [(i + 0.06) / 10.0, (i + 0.94) / 10.0, 0.0, height.min(CEILING)]);
        let cut = places().zip(counts).filter(|((_, height), _)| *height > CEILING);
        let labels =
            cut.map(|((i, _), count)| ((((i + 0.5) / 10.0).clamp(0.1, 0.9), 1.08 * CEILING), count.to_string()));
        let [low, high] = band(applicable, 0.1).map(|count| count / expected);
        let layers = vec![
            Layer::boxes(Fill::Band, [[0.0, 1.0, low, high]]),
            Layer::boxes(if cell.verdict == Verdict::Fail { Fill::Ink } else { Fill::Bar }, bars),
            Layer::line(0, "", [(0.0, 1.0), (1.0, 1.0)]),
            Layer::Labels { labels: labels.collect() },
        ];
        let source = survey.only_source().map_or(survey.label(&cell.worst.generator) + ": ", |_| String::new());
        let y = Axis::linear("observed / expected", 0.0, 1.16 * CEILING)
            .ticks([0, 1, 2, 3].map(|y| (y.into(), y.to_string())));
        Panel::new(source + &survey.test_name(cell), Axis::unit("first-level $p$"), y, layers)
    };
    Figure::new("histograms", cells.len().max(3), 78.0, cells.iter().map(panel).collect()).sharing_axes()
}

pub fn textbook_against_exact(survey: &Survey, experiment: &Experiment) -> Option<(ExactBins, Figure)> {
    let is_case =
        |row: &&Row| row.experiment == experiment.id && row.exact_bins.is_some() && row.verdict == Verdict::Pass;
    let rows: Vec<&Row> =
        survey.results.rows().iter().filter(is_case).filter(|row| row.p_textbook < Some(ALPHA / 10.0)).collect();
    let (first, bins) = (*rows.first()?, rows.first()?.exact_bins?);
    let rows: Vec<&Row> = rows.into_iter().filter(|row| row.test == first.test).take(MOST_PANELS).collect();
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
        Figure::new("exact-bins", rows.len().clamp(2, 3), 72.0, rows.iter().map(panel).collect()).sharing_axes(),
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
        80.0,
        vec![Panel::new("", x, Axis::linear("share passed", lowest - margin, 1.0 + margin), layers)],
    ))
}

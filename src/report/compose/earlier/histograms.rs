//! A small histogram for every result, and the evidence at each position.

use serde::Serialize;

use crate::base::grouping::row_length;
use crate::exhibit::{Axis, Figure, Fill, Layer, Panel};
use crate::markup::power;
use crate::report::argument::FEWEST_FOR_HISTOGRAM;
use crate::report::argument::survey::{Name, Survey};
use crate::report::compose::histograms::band;
use crate::results::model::Experiment;
use crate::results::{Cell, Row};
use crate::stats::second_level::Verdict;

/// Bars end at this multiple of their expected height.
const CEILING: f64 = 2.5;

#[derive(Serialize)]
pub struct Histograms {
    ceiling: f64,
    has_variants: bool,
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

fn histogram(title: String, y_label: String, cell: &Cell) -> Panel {
    let Row { calibrated_counts: counts, applicable, .. } = *cell.worst;
    let expected = applicable.max(1) as f64 / 10.0;
    let mut layers = vec![Layer::bars(0.0, 1.0, &counts.map(|count| count as f64 / expected))];
    if let Layer::Boxes { fill, .. } = &mut layers[0] {
        *fill = if cell.verdict == Verdict::Fail { Fill::Ink } else { Fill::Bar };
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
    let columns = experiment
        .tests
        .iter()
        .map(|test| (Name::within(test, experiment).as_heading(), survey.column(experiment, test)));
    let is_shown = |cells: &[Cell]| cells.iter().any(|cell| cell.worst.applicable >= FEWEST_FOR_HISTOGRAM);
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

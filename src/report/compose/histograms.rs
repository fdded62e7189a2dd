//! Figures of p-values.

use super::Survey;
use super::wording::{agreeing, some_of, title};
use crate::base::grouping::row_length;
use crate::exhibit::{Axis, Figure, Fill, Layer, Panel};
use crate::markup::{count, enumerate, fixed, p_clause, plural, power};
use crate::results::model::Experiment;
use crate::results::{Cell, Row};
use crate::stats::discrete::binomial;
use crate::stats::second_level::{ALPHA, Verdict};

/// Bars end at this multiple of their expected height.
const CEILING: f64 = 2.5;
/// With fewer sequences a histogram shows nothing.
const FEWEST: u64 = 20;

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
pub fn calibrated(survey: &Survey, experiment: &Experiment) -> Option<Figure> {
    let columns =
        experiment.tests.iter().map(|test| (title(test, experiment.tests.iter()), survey.column(experiment, test)));
    let is_shown = |cells: &[Cell]| cells.iter().any(|cell| cell.worst.applicable >= FEWEST);
    let columns: Vec<(String, Vec<Cell>)> = columns.filter(|(_, cells)| is_shown(cells)).collect();
    let generators = experiment.generators.len();
    let (mut panels, mut abreast) = (Vec::new(), row_length(generators, 8).max(3));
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
    let variants = if columns.iter().any(|(_, cells)| cells[0].rows.len() > 1) {
        " Of several variants the worst is shown."
    } else {
        ""
    };
    let caption = format!(
        "Calibrated one-sided first-level $p$-values in ten bins, as multiples of the expected count (cut off at {CEILING}). \
         By chance 99% of bars end within the grey band.{variants}"
    );
    (!panels.is_empty()).then(|| Figure::new("histograms", caption, abreast, 22.0, panels).sharing_axes())
}

/// Where the textbook second level rejects and exact bin probabilities do not: the reason in words, and the picture.
pub fn textbook_against_exact(survey: &Survey, experiment: &Experiment) -> Option<(String, Figure)> {
    let is_case =
        |row: &&Row| row.experiment == experiment.id && row.exact_bins.is_some() && row.verdict == Verdict::Pass;
    let rows: Vec<&Row> =
        survey.results.rows().iter().filter(is_case).filter(|row| row.p_textbook < Some(ALPHA / 10.0)).collect();
    let (first, bins) = (*rows.first()?, rows.first()?.exact_bins?);
    let rows: Vec<&Row> = rows.into_iter().filter(|row| row.test == first.test).collect();
    let size = first.applicable as f64;
    let [least, most] = [f64::min, f64::max].map(|pick| fixed(size * bins.into_iter().reduce(pick).unwrap_or(0.0), 0));
    let listed = |p: fn(&Row) -> Option<f64>| {
        some_of(
            rows.iter()
                .map(|row| format!("{} ({})", survey.label(&row.generator), p_clause(p(row).unwrap_or(1.0))))
                .collect(),
            5,
        )
    };
    let text = format!(
        "*The textbook second level rejects* {}, and the fault is its own. With $n$\u{a0}=\u{a0}{} bits the count of ones moves in whole steps, so \
         the first-level $p$-value takes only a few values, and the ten bins catch unequal shares of them. A perfect source is \
         expected to put from {least} to {most} of its {} into a bin, not {} into each. Against those exact probabilities {} not rejected.",
        listed(|row| row.p_textbook),
        count(first.n),
        plural(first.applicable as usize, "sequence"),
        fixed(size / 10.0, 0),
        format_args!("{} {}", listed(|row| row.p_calibrated), agreeing(rows.len(), "is", "are")),
    );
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
    let caption = "The bars miss the flat line that the textbook expects, but follow the exact probabilities; grey marks the 99% band round those.";
    Some((
        text,
        Figure::new("exact-bins", caption, rows.len().clamp(3, 5), 56.0, rows.iter().map(panel).collect())
            .sharing_axes(),
    ))
}

/// For a test with a p-value at each position: where the bias lies.
pub fn by_position<'a>(survey: &'a Survey, experiment: &'a Experiment) -> impl Iterator<Item = Figure> + 'a {
    let tests = experiment.tests.iter().filter(|test| test.method.place.name == "position");
    tests.enumerate().map(|(index, test)| {
        let (cells, limit) = (survey.column(experiment, test), -survey.results.fail_threshold.log10());
        let panel = |cell: &Cell| {
            let heights: Vec<f64> = cell
                .rows
                .iter()
                .map(|row| row.p_calibrated.zip(row.p_extreme).map_or(0.0, |(a, b)| -a.min(b).max(1e-15).log10()))
                .collect();
            let (end, ticks) = (
                heights.len() as f64 + 0.5,
                [0, 5, 10, 15].map(|e| (f64::from(e), if e == 0 { "1".into() } else { power(10, -e) })),
            );
            let layers = vec![Layer::bars(0.5, end, &heights), Layer::line(0, "", [(0.5, limit), (end, limit)])];
            Panel::new(
                survey.label(&cell.worst.generator),
                Axis::linear("position in the block", 0.5, end),
                Axis::linear("$p$", 0.0, 15.0).ticks(ticks),
                layers,
            )
        };
        let biased = cells
            .iter()
            .map(|cell| (cell, cell.rows.iter().filter(|row| row.verdict == Verdict::Fail).count()))
            .filter(|pair| pair.1 > 0);
        let counts: Vec<String> = biased
            .map(|(cell, failed)| {
                format!("{failed} of {} for {}", cell.rows.len(), survey.label(&cell.worst.generator))
            })
            .collect();
        let found = if counts.is_empty() { "None does.".into() } else { format!("That is {}.", enumerate(counts)) };
        let caption =
            format!("The evidence at each position, cut off at 10⁻¹⁵; a bar above the dashed line fails. {found}");
        Figure::new(
            &format!("positions-{}", index + 1),
            caption,
            cells.len().clamp(2, 4),
            40.0,
            cells.iter().map(panel).collect(),
        )
        .sharing_axes()
    })
}

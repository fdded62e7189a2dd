//! Data with a law, in its own units: observed beside expected, and how large a bias could have gone unseen.

use serde::Serialize;

use super::{Findings, GENERATORS, Kind, Setting, Subject, Work};
use crate::base::error::{Error, Result};
use crate::diagnosis::Sample;
use crate::exhibit::{Axis, Figure, Fill, Layer, Panel, Table};
use crate::laws::{CELLS, Classes, Deal, Dealer, Distribution, Form, least_reaching, shown};
use crate::markup::{code, escape, significant};
use crate::params::{Params, about};
use crate::stats::correlation;
use crate::stats::discrete::binomial;
use crate::stats::second_level::fail_threshold;

pub const OWN_UNITS: Kind = Kind {
    about: about!(
        "own_units",
        "The data in its own units",
        "For the tests, each number is mapped through its distribution function to a uniform value, at random within what the number leaves open; \
         an item of a draw or shuffle is mapped by its rank among those that are left. Here the data is shown as it was.",
        &[GENERATORS],
    ),
    reads: super::Reads::Once,
    build,
};

const MOST_VALUES: u64 = 1 << 24;
const MOST_BARS: usize = 80;
const MOST_TABLED: usize = 24;
const MOST_IN_ORDER: usize = 2000;
const QUANTILES: usize = 200;
/// The normal deviate of a two-sided 99% band.
const BAND: f64 = 2.576;

#[derive(Serialize)]
struct Facts {
    sources: Vec<Shown>,
}

#[derive(Default, Serialize)]
struct Shown {
    name: String,
    /// `continuous`, `discrete`, `draw`, `shuffle` or `any`.
    form: &'static str,
    /// Values, or rows; and whether they are only the start of the source.
    count: u64,
    is_start: bool,
    /// The names of its exhibits.
    figure: String,
    table: Option<String>,
    has_map: bool,
    /// The class or cell that the next is about, and how many times its share it takes to fail half of the time.
    likeliest: String,
    unseen_ratio: Option<f64>,
    /// The same for the distance between the distribution functions.
    unseen_distance: f64,
    /// The same for the correlation of neighbours, and the values whose order is drawn.
    unseen_correlation: f64,
    most_drawn: usize,
    /// Of a fitted law: each as `key = value`, and the law that the tests got.
    estimates: Vec<String>,
    drawn: Option<String>,
}

/// The least count out of `trials` that fails, over its expectation.
fn failing_ratio(trials: u64, share: f64, searched: usize) -> Option<f64> {
    let level = fail_threshold(0) / (2 * searched) as f64;
    let first = (trials as f64 * share) as u64;
    let (mut low, mut high) = (first, trials + 1);
    while low < high {
        let middle = low.midpoint(high);
        if binomial(middle, trials, share).at_least() < level { high = middle } else { low = middle + 1 }
    }
    (low <= trials).then(|| low as f64 / (trials as f64 * share))
}

/// Bars between the `edges`, with what is expected of each as a dashed line in its band.
fn bars(x: Axis, edges: &[f64], counts: &[u64], shares: &[f64], trials: u64) -> Panel {
    let expected = |i: usize| trials as f64 * shares[i];
    let reach = |i: usize| BAND * (expected(i) * (1.0 - shares[i])).sqrt();
    let inset = |i: usize, side: usize| edges[i + side] + 0.08 * (edges[i + 1 - side] - edges[i + side]);
    let all = || 0..counts.len();
    let layers = vec![
        Layer::boxes(Fill::Bar, all().map(|i| [inset(i, 0), inset(i, 1), 0.0, counts[i] as f64])),
        Layer::boxes(
            Fill::Band,
            all().map(|i| [edges[i], edges[i + 1], (expected(i) - reach(i)).max(0.0), expected(i) + reach(i)]),
        ),
        Layer::line(0, "", all().flat_map(|i| [(edges[i], expected(i)), (edges[i + 1], expected(i))])),
    ];
    let top = all().map(|i| (counts[i] as f64).max(expected(i) + reach(i))).fold(1.0, f64::max);
    Panel::new("", x, Axis::linear("count", 0.0, 1.08 * top), layers)
}

/// A bar for each class of a law with few values; else bars of equal width, the outer ones with all that lies beyond.
fn histogram(law: &Distribution, classes: &Classes, sample: &Sample, cells: &[u64]) -> Panel {
    let n = sample.observations(law, cells);
    if law.is_discrete() && classes.ends.len() <= MOST_BARS {
        let count = classes.ends.len();
        let edges: Vec<f64> = (0..=count).map(|edge| edge as f64).collect();
        let name = |class: usize| {
            let (start, end) = classes.cells(class);
            (class as f64 + 0.5, escape(&law.name(law.value_of(if class == 0 { end - 1 } else { start }))))
        };
        let letters = (0..count).map(|class| name(class).1.len() + 1).sum::<usize>();
        let x = Axis::linear("value", 0.0, count as f64).ticks((0..count).step_by(letters.div_ceil(44)).map(name));
        return bars(x, &edges, &sample.by_class(law, classes, cells), &classes.shares(), n);
    }
    let [low, lower, upper, high] = [0.001, 0.25, 0.75, 0.999].map(|level| law.quantile(level));
    let from = low.max(lower - 4.0 * (upper - lower));
    let to = high.min(upper + 4.0 * (upper - lower));
    let count = ((n as f64).cbrt() * 2.0).clamp(4.0, 40.0);
    // Each bar of a law on the integers has as many of them as the next.
    let (from, width) = match law.is_discrete() && law.listed().is_empty() {
        true => (from.floor() - 0.5, ((to - from + 1.0) / count).ceil()),
        false => (from, (to - from) / count.floor()),
    };
    let count = ((to - from) / width - 1e-9).ceil().clamp(1.0, 41.0) as u32;
    let edges: Vec<f64> = (0..=count).map(|i| from + width * f64::from(i)).collect();
    let to = edges[count as usize];
    let bins = Classes { ends: edges[1..count as usize].iter().map(|&edge| law.cut(edge)).chain([CELLS]).collect() };
    bars(Axis::linear("value", from, to), &edges, &sample.by_class(law, &bins, cells), &bins.shares(), n)
}

fn quantile_plot(law: &Distribution, sorted: &[u64]) -> Panel {
    let count = sorted.len().min(QUANTILES);
    let point = |i: usize| {
        let rank = (2 * i + 1) * sorted.len() / (2 * count);
        (law.quantile((rank as f64 + 0.5) / sorted.len() as f64), law.value_of(sorted[rank]))
    };
    let points: Vec<(f64, f64)> = (0..count).map(point).collect();
    let low = points[0].0.min(points[0].1);
    let high = points[count - 1].0.max(points[count - 1].1);
    let (from, to) = (low - 0.03 * (high - low), high + 0.03 * (high - low));
    let layers = vec![Layer::line(0, "", [(from, from), (to, to)]), Layer::dots(points, 2.0)];
    Panel::new(
        "",
        Axis::linear("theoretical quantile", from, to),
        Axis::linear("quantile of the data", from, to),
        layers,
    )
}

fn of_numbers(law: &Distribution, sample: &Sample, mut cells: Vec<u64>) -> (Shown, Vec<Panel>, Option<Table>) {
    let n = sample.observations(law, &cells);
    let classes = law.classes(n);
    let (shares, counts) = (classes.shares(), sample.by_class(law, &classes, &cells));
    // Classes of equal chance differ by a cell.
    let likeliest = (0..shares.len()).rev().max_by_key(|&class| (shares[class] * 1e6).round() as u64).unwrap_or(0);
    let mut table = Table::new("lr", ["Value", "Observed", "Expected", "Ratio"]);
    for (class, (&count, share)) in counts.iter().zip(&shares).enumerate().take(MOST_TABLED) {
        let expected = n as f64 * share;
        table.row([
            escape(&law.class_name(&classes, class)),
            count.to_string(),
            format!("{expected:.1}"),
            significant(count as f64 / expected, 3),
        ]);
    }
    cells.sort_unstable();
    let shown = Shown {
        form: if law.is_discrete() { "discrete" } else { "continuous" },
        count: n,
        likeliest: escape(&law.class_name(&classes, likeliest)),
        unseen_ratio: failing_ratio(n, shares[likeliest], 1),
        unseen_distance: ((4.0 / fail_threshold(0)).ln() / (2 * n) as f64).sqrt().min(1.0),
        ..Shown::default()
    };
    let panels = vec![histogram(law, &classes, sample, &cells), quantile_plot(law, &cells)];
    (shown, panels, (law.is_discrete() && shares.len() <= MOST_TABLED).then_some(table))
}

fn in_order(cells: &[u64]) -> (Shown, Vec<Panel>, Option<Table>) {
    let ranks: Vec<f64> = cells.iter().take(MOST_IN_ORDER).map(|&cell| cell as f64 / CELLS as f64).collect();
    let size = if ranks.len() > 500 { 1.2 } else { 2.0 };
    let series = Layer::dots(ranks.iter().zip(1..).map(|(&rank, place)| (f64::from(place), rank)), size);
    let pairs = Layer::dots(ranks.windows(2).map(|pair| (pair[0], pair[1])), size);
    let panels = vec![
        Panel::new(
            "",
            Axis::linear("place in the data", 0.0, ranks.len() as f64 + 1.0),
            Axis::unit("scaled rank"),
            vec![series],
        ),
        Panel::new("", Axis::unit("scaled rank"), Axis::unit("next scaled rank"), vec![pairs]),
    ];
    let surprise = |r: f64| -2.0 * correlation::tails(r, cells.len() as f64 + 1.0).upper;
    let unseen_correlation = least_reaching(-fail_threshold(0), (0.0, 1.0), surprise);
    (
        Shown {
            form: "any",
            count: cells.len() as u64,
            unseen_correlation,
            most_drawn: MOST_IN_ORDER,
            ..Shown::default()
        },
        panels,
        None,
    )
}

/// Items and places are pooled into at most [`MOST_BARS`] groups each. An expected count has the middle shade.
fn map(deal: Deal, counts: &[Vec<u64>], rows: u64) -> Panel {
    let (across, down) = (counts[0].len(), counts.len());
    let edge = |group: usize, groups: usize, all: usize| (group * all).div_ceil(groups) as f64;
    let mut shades = vec![Vec::new(); 17];
    for (place, item) in (0..down).flat_map(|place| (0..across).map(move |item| (place, item))) {
        let [left, right] = [item, item + 1].map(|group| edge(group, across, deal.size));
        let [bottom, top] = [place, place + 1].map(|group| edge(group, down, deal.count));
        let expected = rows as f64 * (right - left) * (top - bottom) / deal.size as f64;
        let deviate = (counts[place][item] as f64 - expected) / expected.sqrt();
        let first = deal.named(0) as f64 - 0.5;
        shades[(8.5 + 1.6 * deviate).clamp(0.0, 16.0) as usize].push([
            first + left,
            first + right,
            bottom + 0.5,
            top + 0.5,
        ]);
    }
    let layers =
        shades.into_iter().zip(0..).map(|(boxes, depth)| Layer::boxes(Fill::Shade(15 * depth), boxes)).collect();
    Panel::new("", item_axis(deal), whole_axis("place in the row", 1, deal.count), layers)
}

fn whole_axis(label: &str, first: i64, count: usize) -> Axis {
    let axis = Axis::linear(label, first as f64 - 0.5, first as f64 + count as f64 - 0.5);
    if count > 10 { axis } else { axis.ticks((first..).take(count).map(|x| (x as f64, x.to_string()))) }
}

fn item_axis(deal: Deal) -> Axis {
    whole_axis(if deal.is_shuffle() { "item" } else { "number" }, deal.named(0), deal.size)
}

fn of_rows(deal: Deal, cells: &[u64]) -> (Shown, Vec<Panel>, Option<Table>) {
    let across = deal.size.min(MOST_BARS);
    let down = deal.count.min(MOST_BARS);
    let rows = (cells.len() / deal.count) as u64;
    let (mut counts, mut first) = (vec![vec![0; across]; down], vec![0; across]);
    Dealer::new(deal, CELLS.into()).each(cells, |row| {
        first[row[0] as usize * across / deal.size] += 1;
        row.iter()
            .enumerate()
            .for_each(|(place, &item)| counts[place * down / deal.count][item as usize * across / deal.size] += 1);
    });
    let totals: Vec<u64> = (0..across).map(|item| counts.iter().map(|place| place[item]).sum()).collect();
    let ends = (0..=across).map(|group| (group * deal.size).div_ceil(across) as f64);
    let edges: Vec<f64> = ends.map(|end| deal.named(0) as f64 - 0.5 + end).collect();
    let shares: Vec<f64> = edges.windows(2).map(|pair| (pair[1] - pair[0]) / deal.size as f64).collect();
    let (heights, places) = if deal.is_shuffle() { (first, 1) } else { (totals, deal.count) };
    let mut panels = vec![bars(item_axis(deal), &edges, &heights, &shares, rows * places as u64)];
    panels.extend(deal.has_order().then(|| map(deal, &counts, rows)));
    let searched = deal.size * if deal.is_shuffle() { deal.count } else { 1 };
    let shown = Shown {
        form: if deal.is_shuffle() { "shuffle" } else { "draw" },
        count: rows,
        has_map: deal.has_order(),
        unseen_ratio: failing_ratio(rows, places as f64 / deal.size as f64, searched),
        ..Shown::default()
    };
    (shown, panels, None)
}

fn findings(subjects: &[Subject]) -> Result<Findings> {
    let (mut findings, mut sources) = (Findings::default(), Vec::new());
    for (index, Subject { id, label, source }) in subjects.iter().enumerate() {
        let sample = Sample::read(source, Sample::enough(source, MOST_VALUES))?;
        let cells = sample.values(0..sample.len());
        let Some(law) = source.data.law.as_ref().filter(|law| cells.len() as u64 >= law.row_length()) else { continue };
        let estimates = || law.fitted.iter().flat_map(|fitted| &fitted.estimates);
        estimates().for_each(|&(key, x)| findings.record(format!("{id}/estimate/{key}"), x));
        let estimates = estimates().map(|&(key, x)| code(&format!("{key} = {}", shown(x)))).collect();
        let (shown, panels, table) = match &law.form {
            _ if law.is_any() => in_order(&cells),
            Form::Numbers(law) => of_numbers(law, &sample, cells),
            Form::Rows(deal) => of_rows(*deal, &cells),
        };
        let (figure, name) = (format!("units-{index}"), format!("counts-{index}"));
        findings.exhibits.push(Figure::new(&figure, panels.len(), 110.0, panels).into());
        findings.record(format!("{id}/observations"), shown.count as f64);
        let is_start = source.data.inputs.iter().any(|input| input.is_pipe)
            || source.length > Some(shown.count * law.row_length());
        sources.push(Shown {
            name: label.clone(),
            is_start,
            estimates,
            drawn: law.fitted.as_ref().map(|fitted| code(&fitted.drawn)),
            figure,
            table: table.as_ref().map(|_| name.clone()),
            ..shown
        });
        findings.exhibits.extend(table.map(|table| table.named(&name).into()));
    }
    Ok(findings.stating(Facts { sources }))
}

fn build(_: &Params, setting: Setting) -> Result<Work> {
    let subjects = setting.rereadable()?.subjects;
    match subjects.iter().find(|subject| subject.source.data.law.is_none()) {
        Some(subject) => Err(Error::new(format!("{} has no law", subject.id))
            .hint("a file or a program takes the key `law`; leave any other generator out of this experiment")),
        None => Ok(Box::new(move || findings(&subjects))),
    }
}

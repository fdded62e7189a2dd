//! The descriptive statistics of a sample, beside their theoretical values.

use serde::Serialize;

use super::{Findings, GENERATORS, Kind, Reads, Setting, Subject, Work};
use crate::base::error::{Error, Result};
use crate::base::grouping::{grouped, row_length};
use crate::empirical::Request;
use crate::empirical::working::number;
use crate::exhibit::{Axis, Cell, Figure, Layer, Panel, Table};
use crate::laws::Distribution;
use crate::markup::{count, fixed, p_value, significant};
use crate::params::{OPTIONAL, Params, Value, about, key};
use crate::sources::Source;

pub const DESCRIBE: Kind = Kind {
    about: about!(
        "describe",
        "The samples in numbers",
        r"The variance has the divisor $n - 1$, and the quartiles are interpolated between neighbouring values. The $k$-th moment $m_k$ is the mean of $x^k$, and the autocorrelation at the lag $j$ is $r_j = \sum_i (x_i - \bar{x}) (x_{i+j} - \bar{x}) / \sum_i (x_i - \bar{x})^2$.",
        &[
            GENERATORS,
            key("n", OPTIONAL, "the size of a sample, or a list of sizes; all of a file, or 10000, if absent"),
            key("moments", OPTIONAL, "the powers whose means are given"),
            key("lags", "1", "those of the autocorrelations"),
            key("first", OPTIONAL, "print so many of the first values"),
            key("fit", OPTIONAL, "true adds a test of uniformity to each row: χ² for integers, and √n·D of Kolmogorov–Smirnov for floats"),
            key("units", OPTIONAL, "integers or floats; integers for a range up to 1024, if absent"),
        ],
    )
    .computed_by("of_sample"),
    reads: Reads::Start,
    build,
};

const USUAL_N: u64 = 10_000;
const MOST_VALUES: u64 = 1 << 24;
const SMALL_RANGE: u128 = 1024;
/// A mean or a correlation is named if it lies more standard errors off than 1 in 1000 does by chance.
const FAR: f64 = 3.29;
const QUARTERS: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];

struct Asked {
    moments: Vec<u64>,
    lags: Vec<u64>,
    in_integers: Option<bool>,
    tests_fit: bool,
}

/// What is not defined, or not known, is NaN.
#[derive(Clone)]
struct Summary {
    mean: f64,
    variance: f64,
    /// From the least value to the largest.
    quartiles: [f64; 5],
    moments: Vec<f64>,
    correlations: Vec<f64>,
    /// The statistic and the p-value of the test of uniformity.
    fit: [f64; 2],
}

#[derive(Default, Serialize)]
struct Facts {
    /// The samples whose mean, or one of whose moments or autocorrelations, is too far from theory for chance.
    wrong_means: Vec<String>,
    wrong_moments: Vec<String>,
    correlated: Vec<String>,
    far: f64,
    tests_fit: bool,
    first: usize,
    /// The rows of theoretical values in a table, whose names are open cells.
    theories: usize,
}

/// `None` where the values are too few, or all alike.
pub fn autocorrelation(values: &[f64], lag: usize) -> Option<f64> {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let product = |lag: usize| values.iter().zip(&values[lag..]).map(|(x, y)| (x - mean) * (y - mean)).sum::<f64>();
    (lag < values.len() && values.iter().any(|&x| x != values[0])).then(|| product(lag) / product(0))
}

fn of_sample(values: &[f64], asked: &Asked) -> Summary {
    let n = values.len() as f64;
    let mean_of = |term: &dyn Fn(f64) -> f64| values.iter().map(|&x| term(x)).sum::<f64>() / n;
    let (mean, mut sorted) = (mean_of(&|x| x), values.to_vec());
    sorted.sort_by(f64::total_cmp);
    let quantile = |share: f64| {
        let place = share * (n - 1.0);
        let [below, above] = [place.floor(), place.ceil()].map(|place| sorted[place as usize]);
        below + place.fract() * (above - below)
    };
    Summary {
        mean,
        variance: mean_of(&|x| (x - mean).powi(2)) * n / (n - 1.0),
        quartiles: QUARTERS.map(quantile),
        moments: asked.moments.iter().map(|&k| mean_of(&|x| x.powi(k as i32))).collect(),
        correlations: asked.lags.iter().map(|&lag| autocorrelation(values, lag as usize).unwrap_or(f64::NAN)).collect(),
        fit: [f64::NAN; 2],
    }
}

/// Of m equally likely values from `lowest` on, `step` apart. Many are taken for a continuous stretch.
fn of_uniform(lowest: f64, step: f64, m: u128, asked: &Asked) -> Summary {
    let size = m as f64;
    let (top, is_fine) = (lowest + step * size, m > 1 << 20);
    let moment = |k: u64| match is_fine {
        true => (top.powi(k as i32 + 1) - lowest.powi(k as i32 + 1)) / ((k + 1) as f64 * (top - lowest)),
        false => (0..m as u32).map(|y| (lowest + step * f64::from(y)).powi(k as i32)).sum::<f64>() / size,
    };
    Summary {
        mean: lowest + step * (size - 1.0) / 2.0,
        variance: step * step * (size * size - 1.0) / 12.0,
        quartiles: QUARTERS.map(|share| lowest + step * (share * size - 0.5).clamp(0.0, size - 1.0)),
        moments: asked.moments.iter().map(|&k| moment(k)).collect(),
        correlations: vec![0.0; asked.lags.len()],
        fit: [f64::NAN; 2],
    }
}

/// Moments are integrals of the quantile function. One that still moves as the grid is refined may not exist, and is left out.
fn of_distribution(distribution: &Distribution, asked: &Asked) -> Summary {
    const SETTLED: f64 = 0.005;
    // The grid crowds towards both ends, where the quantile function is steep.
    let node =
        |t: f64| (distribution.quantile(t.powi(3) * (10.0 - 15.0 * t + 6.0 * t * t)), 30.0 * (t * (1.0 - t)).powi(2));
    let grids =
        [2048, 8192].map(|size| (0..size).map(|i| node((f64::from(i) + 0.5) / f64::from(size))).collect::<Vec<_>>());
    let moment = |k: u64| {
        let of = |term: &dyn Fn(f64) -> f64| {
            grids.each_ref().map(|grid| {
                grid.iter().map(|&(x, weight)| weight * term(x.powi(k as i32))).sum::<f64>() / grid.len() as f64
            })
        };
        let [coarse, fine] = of(&f64::abs);
        let value = of(&|x| x)[1];
        let is_settled = (coarse - fine).abs() <= SETTLED * fine;
        if !is_settled {
            f64::NAN
        } else if value.abs() < 1e-6 * fine {
            0.0
        } else {
            value
        }
    };
    Summary {
        mean: moment(1),
        variance: moment(2) - moment(1).powi(2),
        quartiles: QUARTERS.map(|share| if share % 1.0 == 0.0 { f64::NAN } else { distribution.quantile(share) }),
        moments: asked.moments.iter().map(|&k| moment(k)).collect(),
        correlations: vec![0.0; asked.lags.len()],
        fit: [f64::NAN; 2],
    }
}

/// The first `n` values in the units that suit them, and what theory says of those.
fn read(source: &Source, n: usize, asked: &Asked) -> Result<(Vec<f64>, Summary)> {
    let distribution = source.data.law.as_ref().and_then(|law| law.distribution());
    if let Some((numbers, distribution)) = source.data.numbers.as_ref().zip(distribution) {
        if source.data.law.as_ref().is_some_and(|law| law.is_any() || law.fitted.is_some()) {
            let error = Error::new("a description sets the data beside a law that is known beforehand");
            return Err(error.hint("give the law with all its parameters"));
        }
        return Ok((numbers.first(n)?.into_iter().map(f64::from_bits).collect(), of_distribution(distribution, asked)));
    }
    let (m, mut values) = (source.range.modulus(), source.first(n)?);
    if asked.in_integers.unwrap_or(m <= SMALL_RANGE) {
        let lowest = source.lowest() as f64;
        source.range.to_integers(&mut values);
        return Ok((values.into_iter().map(|y| lowest + y as f64).collect(), of_uniform(lowest, 1.0, m, asked)));
    }
    source.range.to_floats(&mut values);
    Ok((values.into_iter().map(f64::from_bits).collect(), of_uniform(0.0, 1.0 / m as f64, m, asked)))
}

/// What the test itself makes of the first `n` values.
fn fit(source: &Source, n: usize, asked: &Asked) -> Result<[f64; 2]> {
    let m = source.range.modulus();
    let is_counted = source.data.law.is_none() && m <= SMALL_RANGE && asked.in_integers != Some(false);
    let test = if is_counted { format!("chi_square:k={m}") } else { "ks:continuous=true".into() };
    let mut values = source.first(n)?;
    source.range.to_integers(&mut values);
    let outcomes = Request::read(&Value::new(test))?.prepare(source, n as u64)?.design.outcomes(0, &values);
    Ok(outcomes[0].measured.map_or([f64::NAN; 2], |measured| [measured.statistic, measured.p_value]))
}

const P_VALUE: &str = "p_value";

impl Summary {
    /// Each number by its name in `results.json`, with its heading.
    fn named(&self, asked: &Asked) -> Vec<(String, String, f64)> {
        let names = ["mean", "variance", "deviation", "min", "q1", "median", "q3", "max"];
        let headings = ["mean", "variance", "st. dev.", "least", "$Q_1$", "median", "$Q_3$", "most"];
        let values = [self.mean, self.variance, self.variance.sqrt()].into_iter().chain(self.quartiles);
        let basic =
            names.into_iter().zip(headings).zip(values).map(|((name, heading), x)| (name.into(), heading.into(), x));
        let moments =
            asked.moments.iter().zip(&self.moments).map(|(k, &x)| (format!("moment/{k}"), format!("$m_{{{k}}}$"), x));
        let lags = asked
            .lags
            .iter()
            .zip(&self.correlations)
            .map(|(j, &x)| (format!("autocorrelation/{j}"), format!("$r_{{{j}}}$"), x));
        let fit = [("statistic", "statistic"), (P_VALUE, "$p$")].into_iter().zip(self.fit).filter(|_| asked.tests_fit);
        basic
            .chain(moments)
            .chain(lags)
            .chain(fit.map(|((name, heading), x)| (name.into(), heading.into(), x)))
            .collect()
    }
}

fn shown(x: f64) -> String {
    match x.abs() {
        size if !size.is_finite() => "–".into(),
        ..1e7 if x.fract() == 0.0 => fixed(x, 0),
        // A value of [0, 1) must not read as 1.
        0.99995..1.0 => fixed(x.clamp(-0.999999, 0.999999), 6),
        ..10.0 => fixed(x, 4).replace("−0.0000", "0.0000"),
        _ => significant(x, 5),
    }
}

/// The largest value of a wide range is as good as 1.
fn shown_in_theory(x: f64) -> String {
    shown(if (0.999999..1.0).contains(&x) { 1.0 } else { x })
}

struct Described<'a> {
    subject: &'a Subject,
    n: usize,
    sample: Summary,
    theory: Summary,
}

/// A row for each sample, and after those that share them their theoretical values. Many columns go into a second table.
fn tables(all: &[Described], asked: &Asked) -> Vec<Table> {
    const BASIC: usize = 8;
    let texts = |summary: &Summary, shown: fn(f64) -> String| {
        let text =
            |(name, _, x): (String, String, f64)| if name == P_VALUE && x.is_finite() { p_value(x) } else { shown(x) };
        summary.named(asked).into_iter().map(text).collect::<Vec<_>>()
    };
    let headings: Vec<String> = all[0].theory.named(asked).into_iter().map(|number| number.1).collect();
    let table = |(name, columns): (&str, std::ops::Range<usize>)| {
        let mut table =
            Table::new("lr", ["Sample".into(), "$n$".into()].into_iter().chain(headings[columns.clone()].to_vec()))
                .named(name);
        for alike in grouped(all, |it| texts(&it.theory, shown_in_theory)) {
            for it in &alike {
                table.row(
                    [it.subject.label.clone(), count(it.n as u64)]
                        .into_iter()
                        .chain(texts(&it.sample, shown)[columns.clone()].to_vec()),
                );
            }
            let theory = texts(&alike[0].theory, shown_in_theory)[columns.clone()]
                .iter()
                .cloned()
                .map(Cell::from)
                .collect::<Vec<_>>();
            table.row([Cell::open(), Cell::default()].into_iter().chain(theory));
        }
        table
    };
    let split = if headings.len() <= BASIC + 3 { headings.len() } else { BASIC };
    [("statistics", 0..split), ("further", split..headings.len())]
        .into_iter()
        .filter(|part| !part.1.is_empty())
        .map(table)
        .collect()
}

/// Each moment's distance from its theoretical value, against n.
fn moments(all: &[Described], asked: &Asked) -> Figure {
    let sizes = || all.iter().map(|it| it.n as f64);
    let [least, most] = [f64::min, f64::max].map(|pick| sizes().reduce(pick).unwrap_or(1.0));
    let panel = |(i, k): (usize, &u64)| {
        let point = |it: &Described| (it.n as f64, it.sample.moments[i] - it.theory.moments[i]);
        let reach = 1.1 * all.iter().map(|it| point(it).1.abs()).fold(1e-9, f64::max);
        let mut layers = vec![Layer::line(0, "", [(least, 0.0), (most, 0.0)])];
        for (series, same) in (1..).zip(grouped(all, |it| &it.subject.id)) {
            let mut points: Vec<_> = same.iter().map(|it| point(it)).collect();
            points.sort_by(|a, b| a.0.total_cmp(&b.0));
            layers.push(Layer::line(series, &same[0].subject.label, points));
        }
        Panel::new(
            format!("$m_{{{k}}}$"),
            Axis::log("$n$", least, most),
            Axis::linear("deviation from theory", -reach, reach),
            layers,
        )
    };
    let panels: Vec<Panel> = asked.moments.iter().enumerate().map(panel).collect();
    Figure::new("moments", row_length(panels.len(), 3).max(2), 80.0, panels)
}

fn findings(subjects: &[Subject], sizes: &[u64], first: usize, asked: &Asked) -> Result<Findings> {
    let (mut findings, mut all) = (Findings::default(), Vec::new());
    let (mut facts, mut starts) = (
        Facts { far: FAR, first, tests_fit: asked.tests_fit, ..Facts::default() },
        Table::new("l9", ["Sample", "Values"]).named("first"),
    );
    for subject in subjects {
        let own = subject.source.length.filter(|_| subject.source.data.inputs.iter().any(|input| !input.is_pipe));
        let sizes = if sizes.is_empty() { vec![own.unwrap_or(USUAL_N).min(MOST_VALUES)] } else { sizes.into() };
        let most = sizes.iter().copied().max().unwrap_or(0) as usize;
        let (values, theory) = read(&subject.source, most.max(first), asked)?;
        let of_doubled = Asked { moments: asked.moments.iter().map(|k| 2 * k).collect(), lags: Vec::new(), ..*asked };
        let squares = read(&subject.source, 0, &of_doubled)?.1.moments;
        if values.len() < most.max(2) {
            let error = Error::new(format!("{} gives {} values, and n is {most}", subject.id, values.len()));
            return Err(error.hint("input is never replayed: lower n, or give more of it"));
        }
        let start: Vec<String> = values.iter().take(first).map(|&x| number(x).replace('-', "−")).collect();
        starts.row([subject.label.clone(), start.join(", ")]);
        for n in sizes.iter().map(|&n| n as usize) {
            let fit = if asked.tests_fit { fit(&subject.source, n, asked)? } else { [f64::NAN; 2] };
            let sample = Summary { fit, ..of_sample(&values[..n], asked) };
            let prefix = if sizes.len() > 1 { format!("{}/{n}", subject.id) } else { subject.id.clone() };
            sample.named(asked).into_iter().for_each(|(name, _, x)| findings.record(format!("{prefix}/{name}"), x));
            theory
                .named(asked)
                .into_iter()
                .for_each(|(name, _, x)| findings.record(format!("{prefix}/theory/{name}"), x));
            let is_far = |excess: f64| excess.abs() * (n as f64).sqrt() > FAR;
            facts
                .wrong_means
                .extend(is_far((sample.mean - theory.mean) / theory.variance.sqrt()).then(|| subject.label.clone()));
            let deviation = |i: usize| (squares[i] - theory.moments[i].powi(2)).sqrt();
            let has_far_moment =
                (0..squares.len()).any(|i| is_far((sample.moments[i] - theory.moments[i]) / deviation(i)));
            facts.wrong_moments.extend(has_far_moment.then(|| subject.label.clone()));
            facts.correlated.extend(sample.correlations.iter().any(|&r| is_far(r)).then(|| subject.label.clone()));
            all.push(Described { subject, n, sample, theory: theory.clone() });
        }
    }
    facts.wrong_means.dedup();
    facts.wrong_moments.dedup();
    facts.correlated.dedup();
    let tables = tables(&all, asked);
    facts.theories = tables[0].rows.iter().filter(|row| row[0].is_open).count();
    findings.exhibits = tables.into_iter().chain((first > 0).then_some(starts)).map(Into::into).collect();
    findings.exhibits.extend((sizes.len() > 1 && !asked.moments.is_empty()).then(|| moments(&all, asked).into()));
    Ok(findings.stating(facts))
}

fn build(params: &Params, setting: Setting) -> Result<Work> {
    let subjects = setting.rereadable()?.subjects;
    let listed = |key: &str, range| if params.has(key) { params.ints(key, range) } else { Ok(Vec::new()) };
    let units = params.has("units").then(|| params.choice("units", &[("integers", true), ("floats", false)]));
    let asked = Asked {
        moments: listed("moments", 1..=32)?,
        lags: listed("lags", 1..=1 << 20)?,
        in_integers: units.transpose()?,
        tests_fit: params.flag("fit")?,
    };
    if asked.moments.len() + asked.lags.len() > 12 {
        return Err(params
            .error("lags", "a table holds 12 moments and lags")
            .hint("split them between two experiments"));
    }
    let (sizes, first) = (listed("n", 2..=MOST_VALUES)?, params.optional_int("first", 0..=1000)?.unwrap_or(0) as usize);
    Ok(Box::new(move || findings(&subjects, &sizes, first, &asked)))
}

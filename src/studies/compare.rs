//! Whether two samples have one law.

use serde::Serialize;

use super::{Findings, GENERATORS, Kind, Reads, Setting, Subject, Work};
use crate::base::error::{Error, Result};
use crate::exhibit::{Axis, Cell, Figure, Fill, Layer, Panel, Table};
use crate::laws::shown;
use crate::markup::{escape, p_value, plural, significant};
use crate::params::{OPTIONAL, Params, about, key};
use crate::sources::{Range, Source};
use crate::stats::Jitter;
use crate::stats::second_level::{ALPHA, Verdict, fail_threshold};
use crate::stats::two_sample::{Pooled, Tested};

pub const COMPARE: Kind = Kind {
    about: about!(
        "compare",
        "Two samples",
        "The hypothesis is that two samples of independent values have one distribution, whatever it is. Kolmogorov and Smirnov's $D$ is the largest gap between their distribution functions. Anderson and Darling's statistic, standardised after Scholz and Stephens, sums the squared gaps with most weight in the tails. Categories are compared by Pearson's $X^2$ of their counts.",
        &[GENERATORS, key("n", OPTIONAL, "the first values of each, up to 2^24; all of a file, or 10^4, if absent")],
    )
    .computed_by("tests"),
    reads: Reads::Once,
    build,
};

const FEWEST: u64 = 5;
pub const MOST_VALUES: u64 = 1 << 24;
const USUAL_N: u64 = 10_000;
/// Up to so many different numbers are categories too, if each occurs five times on average.
const MOST_CATEGORIES: usize = 50;
/// A generator with a wider range is taken to give floats in [0, 1).
const SMALL_RANGE: u128 = 1024;
const POINTS: usize = 300;

struct Sample {
    /// Each number with its count; one may come again.
    counts: Vec<(f64, u64)>,
    /// For the numbers 0, 1, 2, …, where they stand for words.
    names: Vec<String>,
}

#[derive(Serialize)]
struct Facts {
    samples: Vec<Described>,
    are_words: bool,
    tests: Vec<Outcome>,
    verdict: Verdict,
    /// The least of the calibrated p-values.
    p: f64,
    level: f64,
    /// Where the samples differ most, and each one's share: of that word, or of the numbers up to that one.
    at: String,
    shares: [f64; 2],
    /// The gap between the distribution functions that fails about half of the time.
    unseen_distance: f64,
}

#[derive(Serialize)]
struct Described {
    name: String,
    size: u64,
}

#[derive(Serialize)]
struct Outcome {
    test: &'static str,
    title: &'static str,
    statistic: f64,
    df: Option<usize>,
    p_value: f64,
    p_calibrated: f64,
    verdict: Verdict,
}

fn tests(pooled: &Pooled, are_words: bool) -> Vec<Outcome> {
    let words = pooled.counts.iter().flat_map(|&(x, [first, second])| [x.to_bits(), first, second]);
    let jitter = &mut Jitter::new(words.fold(0, |key, word| Jitter::new(key, &[word]).word()), &[]);
    let outcome = |test, title, df, Tested { statistic, p_value, calibrated }| {
        let levels = [(fail_threshold(0), Verdict::Fail), (ALPHA, Verdict::Suspect)];
        let verdict = levels.into_iter().find(|level| calibrated < level.0).map_or(Verdict::Pass, |level| level.1);
        Outcome { test, title, statistic, df, p_value, p_calibrated: calibrated, verdict }
    };
    let mut tests = Vec::new();
    if !are_words {
        tests.push(outcome("ks", "Kolmogorov–Smirnov", None, pooled.kolmogorov_smirnov()));
        tests.push(outcome("anderson_darling", "Anderson–Darling", None, pooled.anderson_darling(jitter)));
    }
    if are_words || has_categories(pooled) {
        tests.push(outcome("chi_square", "χ²", Some(pooled.counts.len() - 1), pooled.pearson(jitter)));
    }
    tests
}

fn has_categories(pooled: &Pooled) -> bool {
    pooled.counts.len() <= MOST_CATEGORIES.min(pooled.total() as usize / 5)
}

/// Its first values, in the units that they were written in.
fn numbers(source: &Source, count: usize) -> Result<Vec<f64>> {
    let own = source.data.numbers.as_deref().unwrap_or(source);
    let (values, m) = (own.first(count)?.into_iter(), source.range.modulus());
    let divisor = source.divisor().unwrap_or(if source.data.inputs.is_empty() && m > SMALL_RANGE { m } else { 1 });
    Ok(match own.range {
        Range::Floats(_) => values.map(f64::from_bits).collect(),
        Range::Integers(_) => values.map(|y| (source.lowest() + i128::from(y)) as f64 / divisor as f64).collect(),
    })
}

fn sample(Subject { id, source, .. }: &Subject, n: Option<u64>) -> Result<Sample> {
    let whole = source.length.filter(|_| !source.data.inputs.is_empty());
    let counts = match (source.whole_tally(), n.or(whole).unwrap_or(USUAL_N)) {
        (Some(_), _) if n.is_some() => {
            return Err(Error::new(format!("{id} is a tally, and has no first values")).hint("remove n"));
        }
        (Some(tally), _) => tally.0.clone(),
        (None, _) if source.data.law.is_some() && source.data.numbers.is_none() => {
            let error = Error::new(format!("the numbers of {id} are not at hand"));
            return Err(error.hint("give it as one file or program, with the law `any`"));
        }
        (None, count @ ..=MOST_VALUES) => numbers(source, count as usize)?.into_iter().map(|x| (x, 1)).collect(),
        (None, _) => return Err(Error::new(format!("{id} has more than 2^24 values")).hint("give n")),
    };
    let (size, least) = (counts.iter().map(|value| value.1).sum::<u64>(), n.unwrap_or(FEWEST));
    if size < least {
        let error = Error::new(format!("{id} has {}, and it takes {least}", plural(size as usize, "value")));
        return Err(error.adding(source.last_words()));
    }
    Ok(Sample { counts, names: source.data.law.as_ref().map_or(Vec::new(), |law| law.names().to_vec()) })
}

/// Numbers the words of both samples alike, and returns them.
fn common_names(samples: &mut [Sample; 2], subjects: &[Subject; 2]) -> Result<Vec<String>> {
    if samples[0].names.is_empty() != samples[1].names.is_empty() {
        let words = usize::from(samples[0].names.is_empty());
        let error = Error::new(format!("{} holds words, and {} numbers", subjects[words].id, subjects[1 - words].id));
        return Err(error.hint("give the alphabet of both with --symbols (key `symbols`)"));
    }
    let mut names = samples[0].names.clone();
    let place = |name: &String| {
        names.iter().position(|known| known == name).unwrap_or_else(|| {
            names.push(name.clone());
            names.len() - 1
        })
    };
    let places: Vec<usize> = samples[1].names.iter().map(place).collect();
    for (x, _) in &mut samples[1].counts {
        *x = places.get(*x as usize).map_or(*x, |&place| place as f64);
    }
    Ok(names)
}

fn shares(pooled: &Pooled, counts: [u64; 2]) -> [f64; 2] {
    [0, 1].map(|i| counts[i] as f64 / pooled.sizes[i] as f64)
}

fn distribution_functions(pooled: &Pooled, subjects: &[Subject; 2]) -> Vec<Panel> {
    let all: Vec<(f64, [f64; 2])> = pooled.running().map(|(x, counts)| (x, shares(pooled, counts))).collect();
    let quantile = |i: usize, level: f64| all[all.partition_point(|value| value.1[i] < level).min(all.len() - 1)].0;
    // The far tails of a heavy law would leave no room for the rest.
    let [low, lower, upper, high] = [0.002, 0.1, 0.9, 0.998].map(|level| [0, 1].map(|i| quantile(i, level)));
    let [low, lower] = [low, lower].map(|both| both[0].min(both[1]));
    let [upper, high] = [upper, high].map(|both| both[0].max(both[1]));
    let reach = if upper > lower { 2.0 * (upper - lower) } else { high - low };
    let (from, to) = (low.max(lower - reach), high.min(upper + reach));
    let (from, to) = (from - 0.03 * (to - from), to + 0.03 * (to - from));
    let line = |i: usize| {
        let up_to = |x: f64| all.partition_point(|value| value.0 <= x).checked_sub(1).map_or(0.0, |j| all[j].1[i]);
        let places = (0..=POINTS).map(|step| from + (to - from) * step as f64 / POINTS as f64);
        Layer::line(i + 1, &subjects[i].label, places.map(|x| (x, up_to(x))))
    };
    let count = pooled.sizes[0].min(pooled.sizes[1]).min(POINTS as u64);
    let levels = (0..count).map(|rank| (rank as f64 + 0.5) / count as f64);
    let pairs = levels.map(|level| (quantile(0, level), quantile(1, level)));
    let dots = Layer::dots(pairs.filter(|(x, y)| (from..=to).contains(x) && (from..=to).contains(y)), 2.0);
    let [first, second] = subjects.each_ref().map(|subject| Axis::linear(&subject.label, from, to));
    vec![
        Panel::new(
            "",
            Axis::linear("value", from, to),
            Axis::linear("share up to the value", 0.0, 1.0),
            vec![line(0), line(1)],
        ),
        Panel::new("", first, second, vec![Layer::line(0, "", [(from, from), (to, to)]), dots]),
    ]
}

/// Of the commonest categories, if there are many.
fn bars(pooled: &Pooled, name: &dyn Fn(f64) -> String) -> Panel {
    let mut shown = pooled.counts.clone();
    shown.sort_by_key(|value| std::cmp::Reverse(value.1[0] + value.1[1]));
    shown.truncate(MOST_CATEGORIES);
    shown.sort_by(|a, b| a.0.total_cmp(&b.0));
    let placed = || shown.iter().zip((0..).map(f64::from));
    let layer = |i: usize, fill: Fill| {
        let left = 0.1 + 0.4 * i as f64;
        Layer::boxes(fill, placed().map(|(value, x)| [x + left, x + left + 0.4, 0.0, shares(pooled, value.1)[i]]))
    };
    let letters: usize = shown.iter().map(|value| name(value.0).len() + 1).sum();
    let ticks = placed().step_by(letters.div_ceil(90)).map(|(value, x)| (x + 0.5, name(value.0)));
    let top = shown.iter().flat_map(|value| shares(pooled, value.1)).fold(0.0, f64::max);
    let (x, y) = (
        Axis::linear("value", 0.0, shown.len() as f64).ticks(ticks),
        Axis::linear("share of the sample", 0.0, 1.08 * top),
    );
    Panel::new("", x, y, vec![layer(0, Fill::Ink), layer(1, Fill::Shade(110))])
}

fn table(tests: &[Outcome]) -> Table {
    let mut table = Table::new("lrrrrl", ["Test", "Statistic", "$ν$", "$p$", "Calibrated $p$", "Result"]);
    for it in tests {
        let df = it.df.map_or("–".into(), |df| df.to_string());
        let cells = [it.title.into(), significant(it.statistic, 5), df, p_value(it.p_value), p_value(it.p_calibrated)];
        table.row(cells.map(Cell::from).into_iter().chain([Cell::judged(String::new(), it.verdict)]));
    }
    table.without_empty_columns().named("tests")
}

fn findings(subjects: &[Subject; 2], n: Option<u64>) -> Result<Findings> {
    let mut samples = [sample(&subjects[0], n)?, sample(&subjects[1], n)?];
    let names = common_names(&mut samples, subjects)?;
    let (pooled, are_words) = (Pooled::new([&samples[0].counts, &samples[1].counts]), !names.is_empty());
    let name = |x: f64| escape(&names.get(x as usize).cloned().unwrap_or_else(|| shown(x)));
    if let [(only, _)] = pooled.counts[..] {
        return Err(Error::new(format!(
            "both samples hold nothing but {}, so there is nothing to compare",
            crate::markup::plain(&name(only))
        )));
    }
    let tests = tests(&pooled, are_words);
    let mut findings = Findings { names: names.iter().map(|name| escape(name)).collect(), ..Findings::default() };
    for it in &tests {
        let numbers = [("statistic", it.statistic), ("p_value", it.p_value), ("p_calibrated", it.p_calibrated)];
        numbers.into_iter().for_each(|(what, number)| findings.record(format!("{}/{what}", it.test), number));
    }
    let figure = if are_words || has_categories(&pooled) {
        Figure::new("shares", 1, 110.0, vec![bars(&pooled, &name)])
    } else {
        Figure::new("functions", 2, 130.0, distribution_functions(&pooled, subjects))
    };
    findings.exhibits = vec![table(&tests).into(), figure.into()];
    let distance = |value: &(f64, [u64; 2])| {
        let [first, second] = shares(&pooled, value.1);
        (first - second).powi(2) / (value.1[0] + value.1[1]) as f64
    };
    let of_words =
        pooled.counts.iter().copied().filter(|_| are_words).max_by(|a, b| distance(a).total_cmp(&distance(b)));
    let (at, counts) = of_words.unwrap_or_else(|| pooled.farthest());
    let inverses: f64 = pooled.sizes.iter().map(|&size| 1.0 / size as f64).sum();
    Ok(findings.stating(Facts {
        samples: subjects
            .iter()
            .zip(pooled.sizes)
            .map(|(it, size)| Described { name: it.label.clone(), size })
            .collect(),
        are_words,
        verdict: tests.iter().map(|it| it.verdict).fold(Verdict::Pass, Verdict::max),
        p: tests.iter().map(|it| it.p_calibrated).fold(1.0, f64::min),
        level: fail_threshold(0),
        tests,
        at: if are_words || shown(at).len() <= 10 { name(at) } else { significant(at, 6) },
        shares: shares(&pooled, counts),
        unseen_distance: ((2.0 / fail_threshold(0)).ln() * inverses / 2.0).sqrt(),
    }))
}

fn build(params: &Params, Setting { subjects, .. }: Setting) -> Result<Work> {
    let n = params.optional_int("n", FEWEST..=MOST_VALUES)?;
    let not_two = |_| params.error("generators", "it takes two different sources").hint("name just two");
    let subjects: [Subject; 2] = subjects.try_into().map_err(not_two)?;
    Ok(Box::new(move || findings(&subjects, n)))
}

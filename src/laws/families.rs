//! The laws whose parameters can be estimated, each in coordinates that range over all numbers and hardly depend on each other.

use super::Counts;

/// Where a search starts from.
#[derive(Clone, Copy)]
pub struct Summary {
    mean: f64,
    variance: f64,
    median: f64,
    /// Between the quartiles, or between the ends if those are equal.
    pub spread: f64,
    low: f64,
    high: f64,
}

impl Summary {
    /// For a law that stands in until the numbers are read.
    pub const OF_NOTHING: Self = Self { mean: 0.5, variance: 0.1, median: 0.5, spread: 0.5, low: 0.1, high: 0.9 };

    pub fn of(counts: &Counts) -> Self {
        let total = counts.total() as f64;
        let mean_of = |of: &dyn Fn(f64) -> f64| counts.0.iter().map(|&(x, count)| of(x) * (count as f64 / total)).sum();
        let mean: f64 = mean_of(&|x| x);
        let [low, lower, median, upper, high] = [0.0, 0.25, 0.5, 0.75, 1.0].map(|level| counts.quantile(level));
        let spread = if upper > lower { upper - lower } else { high - low };
        Self { mean, variance: mean_of(&|x| (x - mean).powi(2)), median, spread, low, high }
    }
}

/// A key, and its value at the coordinate t, which is 0 at a first guess. The last argument is the value of the family's first key.
pub type Parameter = (&'static str, fn(f64, &Summary, f64) -> f64);

pub struct Family {
    pub name: &'static str,
    pub parameters: &'static [Parameter],
    /// The logarithm of the prior density of the coordinates, from the parameters' values. It is flat in a location and in the
    /// logarithm of a scale, which makes the p-values exact, and otherwise near that of Jeffreys.
    pub prior: fn(&[f64]) -> f64,
}

const fn flat(name: &'static str, parameters: &'static [Parameter]) -> Family {
    Family { name, parameters, prior: |_| 0.0 }
}

fn location(t: f64, data: &Summary, _: f64) -> f64 {
    data.median + t * data.spread
}

fn scale(t: f64, data: &Summary, _: f64) -> f64 {
    data.spread * t.exp()
}

fn near_one(t: f64, _: &Summary, _: f64) -> f64 {
    t.exp()
}

fn freedom(t: f64, _: &Summary, _: f64) -> f64 {
    5.0 * t.exp()
}

fn mean(t: f64, data: &Summary, _: f64) -> f64 {
    data.mean.abs().max(1e-90) * t.exp()
}

/// A first guess at a shape.
fn moderate(shape: f64) -> f64 {
    shape.clamp(0.05, 5000.0)
}

/// The width of the logarithms, roughly.
fn log_spread(data: &Summary) -> f64 {
    (data.spread / data.median.abs().max(1e-90)).ln_1p().min(50.0)
}

fn typical(data: &Summary) -> f64 {
    if data.median > 0.0 { data.median } else { mean(0.0, data, 0.0) }
}

fn chance(t: f64, guess: f64) -> f64 {
    let guess = guess.clamp(1e-12, 1.0 - 1e-12);
    guess / (guess + (1.0 - guess) * (-t).exp())
}

/// Laws with many degrees of freedom are all alike.
fn of_freedom(df: f64) -> f64 {
    -(df / 5.0).ln_1p()
}

fn of_chance(p: f64) -> f64 {
    (p * (1.0 - p)).ln() / 2.0
}

pub static FAMILIES: &[Family] = &[
    flat("normal", &[("mean", location), ("sd", scale)]),
    flat(
        "lognormal",
        &[
            ("mu", |t, data, _| typical(data).ln() + t * log_spread(data)),
            ("sigma", |t, data, _| log_spread(data) * t.exp()),
        ],
    ),
    flat("exponential", &[("rate", |t, data, _| 1.0 / mean(t, data, 0.0))]),
    flat(
        "gamma",
        &[
            ("shape", |t, data, _| moderate(data.mean.powi(2) / data.variance) * t.exp()),
            ("rate", |t, data, shape| shape / mean(t, data, 0.0)),
        ],
    ),
    flat(
        "beta",
        &[
            ("a", |t, data, _| {
                let sum = (data.mean * (1.0 - data.mean) / data.variance - 1.0).clamp(0.1, 5000.0);
                sum * chance(0.0, data.mean) * t.exp()
            }),
            ("b", |t, data, a| a * (1.0 / chance(t, data.mean) - 1.0)),
        ],
    ),
    flat("chi_squared", &[("df", |t, data, _| moderate(data.mean) * t.exp())]),
    Family {
        name: "student",
        parameters: &[("df", freedom), ("location", location), ("scale", scale)],
        prior: |values| of_freedom(values[0]),
    },
    Family {
        name: "fisher",
        parameters: &[("df1", freedom), ("df2", freedom)],
        prior: |values| of_freedom(values[0]) + of_freedom(values[1]),
    },
    flat("cauchy", &[("location", location), ("scale", scale)]),
    flat("laplace", &[("location", location), ("scale", scale)]),
    flat("logistic", &[("location", location), ("scale", scale)]),
    flat("gumbel", &[("location", location), ("scale", scale)]),
    flat(
        "weibull",
        &[
            ("shape", |t, data, _| moderate(1.0 / log_spread(data)) * t.exp()),
            ("scale", |t, data, _| typical(data) * t.exp()),
        ],
    ),
    flat(
        "pareto",
        &[
            ("shape", near_one),
            ("scale", |t, data, _| data.low.abs().max(1e-90) * ((t - 0.01) * log_spread(data)).exp()),
        ],
    ),
    Family {
        name: "uniform",
        parameters: &[
            ("from", |t, data, _| data.low + (t - 0.1) * data.spread),
            ("to", |t, data, _| data.high + (t + 0.1) * data.spread),
        ],
        prior: |values| -(values[1] - values[0]).ln(),
    },
    Family {
        name: "bernoulli",
        parameters: &[("p", |t, data, _| chance(t, data.mean))],
        prior: |values| of_chance(values[0]),
    },
    Family {
        name: "binomial",
        parameters: &[("trials", |_, _, _| f64::NAN), ("p", |t, data, trials| chance(t, data.mean / trials))],
        prior: |values| of_chance(values[1]),
    },
    Family { name: "poisson", parameters: &[("mean", mean)], prior: |values| values[0].ln() / 2.0 },
    Family {
        name: "geometric",
        parameters: &[("p", |t, data, _| chance(t, 1.0 / (1.0 + (data.mean - data.low).max(1e-6))))],
        prior: |values| (1.0 - values[0]).ln() / 2.0,
    },
    Family {
        name: "negative_binomial",
        parameters: &[("successes", freedom), ("p", |t, data, successes| successes / (successes + mean(t, data, 0.0)))],
        prior: |values| (1.0 - values[1]).ln(),
    },
];

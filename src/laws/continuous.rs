//! The usual continuous laws, and one that is given by a formula.

use statrs::distribution::{self as statrs_laws, ContinuousCDF};
use statrs::function::beta::beta_reg;
use statrs::function::gamma::gamma_lr;

use super::distribution::{Atoms, Distribution, shown};
use super::{Form, Kind};
use crate::base::error::{Error, Result};
use crate::params::{Formula, Key, OPTIONAL, Params, REQUIRED, about, key};
use crate::stats::normal_sf;

pub const FROM: Key = key("from", OPTIONAL, "the lowest x; no bound if absent");
pub const TO: Key = key("to", OPTIONAL, "the highest x; no bound if absent");
const LOCATION: Key = key("location", "0", "where it is centred");
const SCALE: Key = key("scale", "1", "its unit of width");
const SHAPE: Key = key("shape", REQUIRED, "up to 10000");
const FREEDOM: Key = key("df", REQUIRED, "degrees of freedom, up to 10000");
const EVERYWHERE: (f64, f64) = (f64::NEG_INFINITY, f64::INFINITY);
/// Beyond this the continued fraction of the incomplete beta function is cut short.
pub const LARGEST_SHAPE: f64 = 1e4;

pub fn support(params: &Params) -> Result<(f64, f64)> {
    let bound = |key: &str, absent: f64| if params.has(key) { params.float(key) } else { Ok(absent) };
    let (from, to) = (bound("from", f64::NEG_INFINITY)?, bound("to", f64::INFINITY)?);
    if from >= to {
        return Err(params.error("to", "`to` must exceed `from`").hint("swap them"));
    }
    Ok((from, to))
}

pub fn up_to(params: &Params, key: &str, most: f64) -> Result<f64> {
    let out_of_range = || params.error(key, format!("`{key}` must be above 0, and at most {}", shown(most)));
    Some(params.float(key)?).filter(|x| (1e-100..=most).contains(x)).ok_or_else(out_of_range)
}

fn positive(params: &Params, key: &str) -> Result<f64> {
    up_to(params, key, 1e100)
}

fn shape(params: &Params, key: &str) -> Result<f64> {
    up_to(params, key, LARGEST_SHAPE)
}

fn of_cdf(support: (f64, f64), cdf: impl Fn(f64) -> f64 + Send + Sync + 'static) -> Result<Form> {
    Ok(Form::Numbers(Distribution::new(support, Atoms::None, cdf)))
}

fn of_statrs<L: ContinuousCDF<f64, f64> + Send + Sync + 'static>(
    law: std::result::Result<L, impl ToString>,
) -> Result<Form> {
    let law = law.map_err(|fault| Error::new(fault.to_string()))?;
    of_cdf((law.min(), law.max()), move |x| law.cdf(x))
}

fn gamma(shape: f64, rate: f64) -> Result<Form> {
    // The incomplete gamma function refuses 0 and infinity, which the product could reach.
    of_cdf((0.0, f64::INFINITY), move |x| gamma_lr(shape, (x * rate).clamp(0_f64.next_up(), 1e300)))
}

/// The incomplete beta function at x, which is 1 − `rest`. statrs takes any x near 1 for 1, so there `rest` is used.
fn beta_cdf(a: f64, b: f64, x: f64, rest: f64) -> f64 {
    if rest < 1e-9 { 1.0 - beta_reg(b, a, rest) } else { beta_reg(a, b, x) }
}

fn student(location: f64, scale: f64, freedom: f64) -> Result<Form> {
    of_cdf(EVERYWHERE, move |x| {
        let t = (x - location) / scale;
        let within = 1.0 / (1.0 + freedom / (t * t));
        let beyond = 0.5 * beta_cdf(freedom / 2.0, 0.5, freedom / (freedom + t * t), within);
        if t <= 0.0 { beyond } else { 1.0 - beyond }
    })
}

pub const UNIFORM: Kind = Kind {
    about: about!(
        "uniform",
        "Uniform",
        "Real numbers on an interval; whole ones have the law `integers`.",
        &[key("from", "0", "the lowest x"), key("to", "1", "the highest x")],
    ),
    build: |params| support(params).and_then(|(from, to)| of_statrs(statrs_laws::Uniform::new(from, to))),
};

pub const NORMAL: Kind = Kind {
    about: about!(
        "normal",
        "Normal",
        "Gauss's law.",
        &[key("mean", "0", "the mean"), key("sd", "1", "the standard deviation")]
    ),
    build: |params| {
        let (mean, sd) = (params.float("mean")?, positive(params, "sd")?);
        of_cdf(EVERYWHERE, move |x| normal_sf((mean - x) / sd))
    },
};

pub const LOGNORMAL: Kind = Kind {
    about: about!(
        "lognormal",
        "Log-normal",
        "The logarithm is normal.",
        &[key("mu", "0", "the logarithm's mean"), key("sigma", "1", "its standard deviation")],
    ),
    build: |params| {
        let (mu, sigma) = (params.float("mu")?, positive(params, "sigma")?);
        of_cdf((0.0, f64::INFINITY), move |x| normal_sf((mu - x.ln()) / sigma))
    },
};

pub const EXPONENTIAL: Kind = Kind {
    about: about!("exponential", "Exponential", "Waiting times.", &[key("rate", "1", "one over the mean")]),
    build: |params| of_statrs(statrs_laws::Exp::new(positive(params, "rate")?)),
};

pub const GAMMA: Kind = Kind {
    about: about!(
        "gamma",
        "Gamma",
        "With a whole shape, the sum of so many exponential times.",
        &[SHAPE, key("rate", OPTIONAL, "1 if absent"), key("scale", OPTIONAL, "one over the rate, in its place")],
    ),
    build: |params| {
        let rate = match (params.has("rate"), params.has("scale")) {
            (true, true) => return Err(params.error("scale", "`rate` and `scale` are both given").hint("keep one")),
            (true, false) => positive(params, "rate")?,
            (false, true) => 1.0 / positive(params, "scale")?,
            (false, false) => 1.0,
        };
        gamma(shape(params, "shape")?, rate)
    },
};

pub const BETA: Kind = Kind {
    about: about!(
        "beta",
        "Beta",
        "On (0, 1), with a density proportional to $x^{a-1} (1 - x)^{b-1}$.",
        &[key("a", REQUIRED, "up to 10000"), key("b", REQUIRED, "up to 10000")],
    ),
    build: |params| {
        let (a, b) = (shape(params, "a")?, shape(params, "b")?);
        of_cdf((0.0, 1.0), move |x| beta_cdf(a, b, x, 1.0 - x))
    },
};

pub const CHI_SQUARED: Kind = Kind {
    about: about!("chi_squared", "χ²", "A sum of squares of standard normal variables.", &[FREEDOM]),
    build: |params| gamma(shape(params, "df")? / 2.0, 0.5),
};

pub const STUDENT: Kind = Kind {
    about: about!("student", "Student's t", "Heavier in the tails than the normal law.", &[FREEDOM, LOCATION, SCALE]),
    build: |params| student(params.float("location")?, positive(params, "scale")?, shape(params, "df")?),
};

pub const FISHER: Kind = Kind {
    about: about!(
        "fisher",
        "Fisher's F",
        "A ratio of two variances.",
        &[key("df1", REQUIRED, "the numerator's degrees of freedom"), key("df2", REQUIRED, "the denominator's")],
    ),
    build: |params| {
        let (above, below) = (shape(params, "df1")?, shape(params, "df2")?);
        of_cdf((0.0, f64::INFINITY), move |x| {
            let odds = (above * x).min(1e300);
            beta_cdf(above / 2.0, below / 2.0, odds / (odds + below), below / (odds + below))
        })
    },
};

pub const CAUCHY: Kind = Kind {
    about: about!("cauchy", "Cauchy", "A ratio of two normal variables; it has no mean.", &[LOCATION, SCALE]),
    build: |params| of_statrs(statrs_laws::Cauchy::new(params.float("location")?, positive(params, "scale")?)),
};

pub const LAPLACE: Kind = Kind {
    about: about!("laplace", "Laplace", "Exponential on either side.", &[LOCATION, SCALE]),
    build: |params| of_statrs(statrs_laws::Laplace::new(params.float("location")?, positive(params, "scale")?)),
};

pub const LOGISTIC: Kind = Kind {
    about: about!("logistic", "Logistic", "The logarithm of the odds of a uniform variable.", &[LOCATION, SCALE]),
    build: |params| {
        let (location, scale) = (params.float("location")?, positive(params, "scale")?);
        of_cdf(EVERYWHERE, move |x| 1.0 / (1.0 + ((location - x) / scale).exp()))
    },
};

pub const GUMBEL: Kind = Kind {
    about: about!("gumbel", "Gumbel", "The law of maxima.", &[key("location", "0", "its mode"), SCALE]),
    build: |params| of_statrs(statrs_laws::Gumbel::new(params.float("location")?, positive(params, "scale")?)),
};

pub const WEIBULL: Kind = Kind {
    about: about!("weibull", "Weibull", "Lifetimes; the shape 2 is Rayleigh's law.", &[SHAPE, SCALE]),
    build: |params| {
        let (shape, scale) = (shape(params, "shape")?, positive(params, "scale")?);
        of_cdf((0.0, f64::INFINITY), move |x| -(-(x / scale).powf(shape)).exp_m1())
    },
};

pub const PARETO: Kind = Kind {
    about: about!("pareto", "Pareto", "A power law.", &[SHAPE, key("scale", "1", "the lowest x")]),
    build: |params| of_statrs(statrs_laws::Pareto::new(positive(params, "scale")?, shape(params, "shape")?)),
};

pub const TRIANGULAR: Kind = Kind {
    about: about!(
        "triangular",
        "Triangular",
        "With its peak in the middle, the mean of two uniform variables.",
        &[
            key("from", "0", "the lowest x"),
            key("to", "1", "the highest x"),
            key("mode", OPTIONAL, "the peak; the middle if absent")
        ],
    ),
    build: |params| {
        let (from, to) = support(params)?;
        let mode = if params.has("mode") { params.float("mode")? } else { from.midpoint(to) };
        of_statrs(statrs_laws::Triangular::new(from, to, mode))
    },
};

pub const CDF: Kind = Kind {
    about: about!(
        "cdf",
        "A formula",
        "Any continuous law, by its distribution function, which must rise from 0 at `from` to 1 at `to`.",
        &[key("formula", REQUIRED, "in x, such as 1 - exp(-x^2)"), FROM, TO],
    ),
    build: by_formula,
};

fn by_formula(params: &Params) -> Result<Form> {
    const PLACES: u32 = 4096;
    const SLACK: f64 = 1e-6;
    let refusal = |fault: String| params.error("formula", format!("the formula is no distribution function: {fault}"));
    let formula = Formula::parse(params.text("formula")?, &["x"]).map_err(refusal)?;
    let (from, to) = support(params)?;
    let far = |t: f64| (40.0 * t).sinh();
    let place = |t: f64| match (from.is_finite(), to.is_finite()) {
        (true, true) => from + (to - from) * t,
        (true, false) => from + far(t),
        (false, true) => to - far(1.0 - t),
        (false, false) => far(2.0 * t - 1.0),
    };
    // Towards an end a formula may be 0/0 or overflow, and is then taken to have arrived.
    let mut points: Vec<(f64, f64)> =
        (0..=PLACES).map(|i| place(f64::from(i) / f64::from(PLACES))).map(|x| (x, formula.of(&[x]))).collect();
    while points.pop_if(|point| point.1.is_nan()).is_some() {}
    let points = &points[points.iter().take_while(|point| point.1.is_nan()).count()..];
    let (&first, &last) = points.first().zip(points.last()).ok_or_else(|| refusal("it is defined nowhere".into()))?;
    if let Some(pair) = points.windows(2).find(|pair| pair[1].1.is_nan() || pair[1].1 < pair[0].1 - 1e-9) {
        let fault = format!("it falls, or is not defined, at x = {:.4}", pair[1].0);
        return Err(refusal(fault).hint("give the integral of the density, and its ends as `from` and `to`"));
    }
    let ends = [(from.next_up(), first, 0.0), (to.next_down(), last, 1.0)];
    let is_short = |&&(end, (_, level), wanted): &&(f64, (f64, f64), f64)| {
        ![level, formula.of(&[end])].iter().any(|level| (level - wanted).abs() <= SLACK)
    };
    if let Some((_, (x, level), wanted)) = ends.iter().find(is_short) {
        return Err(
            refusal(format!("it is {level:.6} at x = {x:.4}, and not {wanted}")).hint("mend it, or `from` and `to`")
        );
    }
    let middle = points.iter().find(|point| point.1 >= 0.5).map_or(0.0, |point| point.0);
    of_cdf((from, to), move |x| {
        Some(formula.of(&[x])).filter(|p| !p.is_nan()).unwrap_or(f64::from(u8::from(x > middle)))
    })
}

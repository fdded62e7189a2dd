//! Inversion: X = F⁻¹(U).

use std::f64::consts::PI;
use std::sync::Arc;

use super::expression::Expression;
use super::target::{self, continuous};
use super::{Method, Sampler};
use crate::base::error::Result;
use crate::laws::{FROM, Law, TO, least_reaching, support};
use crate::markup::significant;
use crate::params::{OPTIONAL, Params, Value, about, key};

pub const INVERSION: Method = Method {
    about: about!(
        "inversion",
        "Inversion",
        r"Inversion gives $X = F^{-1}(U)$, so that $P(X ≤ x) = P(U ≤ F(x)) = F(x)$; where $F$ has jumps or plateaus it takes the least $x$ with $F(x) ≥ U$.",
        &[
            key(
                "distribution",
                OPTIONAL,
                "exponential, weibull, pareto, logistic or cauchy; or give `quantile` or `cdf`"
            ),
            key("scale", "1", "of a named distribution"),
            key("shape", "2", "of weibull and pareto"),
            key("quantile", OPTIONAL, "the inverse distribution function, a formula in u"),
            key(
                "density",
                OPTIONAL,
                "a formula in x to test the draws against; else they are tested against what made them"
            ),
            key("cdf", OPTIONAL, "the distribution function, a formula in x; alone, it is inverted by bisection"),
            FROM,
            TO,
        ],
    ).citing(&["devroye"]),
    build,
};

#[derive(Clone, Copy)]
struct Named {
    /// At unit scale, given the shape.
    quantile: fn(f64, f64) -> f64,
    has_shape: bool,
}

/// Each is also the name of the law that its draws are tested against.
const NAMED: [(&str, Named); 5] = [
    ("exponential", Named { quantile: |u, _| -(-u).ln_1p(), has_shape: false }),
    ("weibull", Named { quantile: |u, k| (-(-u).ln_1p()).powf(1.0 / k), has_shape: true }),
    ("pareto", Named { quantile: |u, k| (1.0 - u).powf(-1.0 / k), has_shape: true }),
    ("logistic", Named { quantile: |u, _| (u / (1.0 - u)).ln(), has_shape: false }),
    ("cauchy", Named { quantile: |u, _| (PI * (u - 0.5)).tan(), has_shape: false }),
];

fn scalar(
    description: String,
    target: target::Target,
    quantile: impl Fn(f64) -> f64 + Send + Sync + 'static,
) -> Sampler {
    Sampler::new(description, 1, target, move |draws, out| draws.uniform().map(|u| out[0] = quantile(u)))
}

/// Reads a quantile function, which must be finite and monotone.
pub fn quantile(params: &Params, key: &str) -> Result<(Expression, bool)> {
    let quantile = Expression::read(params, key, &["u"])?;
    let values: Vec<f64> = (1..1000).map(|i| quantile.at(f64::from(i) / 1000.0)).collect();
    let rises = values.is_sorted();
    if !values.iter().all(|x| x.is_finite()) || !rises && !values.iter().rev().is_sorted() {
        return Err(quantile.error("is not finite and monotone for u in (0, 1)").hint("solve F(x) = u for x"));
    }
    Ok((quantile, rises))
}

fn named(params: &Params) -> Result<Sampler> {
    let Named { quantile, has_shape } = params.choice("distribution", &NAMED)?;
    let (scale, shape) = (params.float("scale")?, params.float("shape")?);
    if !(1e-100..1e100).contains(&scale) || !(0.1..=1000.0).contains(&shape) {
        return Err(params
            .error(
                if (0.1..=1000.0).contains(&shape) { "scale" } else { "shape" },
                "the scale must be positive, and the shape from 0.1 to 1000",
            )
            .hint("try 1"));
    }
    let name = params.text("distribution")?.to_lowercase();
    let law = Law::read(&Value::new(if has_shape { format!("{name}:shape={shape}") } else { name.clone() }))?;
    let target = continuous(move |x| law.distribution().map_or(f64::NAN, |law| law.cdf(x / scale)));
    let shaped = if has_shape { format!(", shape {shape}") } else { String::new() };
    Ok(scalar(format!("{name}, scale {scale}{shaped}"), target, move |u| scale * quantile(u, shape)))
}

/// The law of a formula for F, which may jump.
fn of_cdf(cdf: &Expression, (from, to): (f64, f64)) -> Result<target::Target> {
    let edges = target::edges((from, to));
    let values: Vec<f64> = edges.iter().map(|&x| cdf.at(x)).collect();
    let is_sound = |pair: &[f64]| -1e-9 <= pair[0] && pair[0] <= pair[1] + 1e-9 && pair[1] <= 1.0 + 1e-9;
    if let Some(i) = values
        .windows(2)
        .position(|pair| !is_sound(pair))
        .or((values[values.len() - 1] < 0.999).then_some(values.len() - 2))
    {
        let error = cdf.error(format!("is no distribution function near x = {}", significant(edges[i + 1], 4)));
        return Err(error.hint("it must rise from 0 to 1 between `from` and `to`"));
    }
    let cdf = cdf.clone();
    let at = move |x: f64| if x < from { 0.0 } else { cdf.at(x.min(to)).clamp(0.0, 1.0) };
    Ok(Arc::new(move |x| (at(x.next_down()), at(x))))
}

fn build(params: &Params) -> Result<Sampler> {
    let support = support(params)?;
    let cdf = Expression::optional(params, "cdf", &["x"])?;
    let density = Expression::optional(params, "density", &["x"])?;
    if params.has("distribution") == (params.has("quantile") || cdf.is_some()) {
        return Err(params
            .error("distribution", "inversion takes either a `distribution`, or a `quantile` or `cdf`")
            .hint("try distribution = \"exponential\""));
    } else if params.has("distribution") {
        return named(params);
    }
    let stated = match (&density, &cdf) {
        (Some(density), _) => Some(target::integrated(|x| density.at(x), support, density)?.0),
        (None, cdf) => cdf.as_ref().map(|cdf| of_cdf(cdf, support)).transpose()?,
    };
    if let (Some(cdf), Some(stated), false) = (cdf, &stated, params.has("quantile")) {
        of_cdf(&cdf, support)?;
        return Ok(scalar(format!("$F$ = {}", cdf.shown), stated.clone(), move |u| {
            least_reaching(u, support, |x| cdf.at(x))
        }));
    }
    let (quantile, rises) = self::quantile(params, "quantile")?;
    let rising = {
        let quantile = quantile.clone();
        move |u: f64| quantile.at(if rises { u } else { 1.0 - u })
    };
    let implied: target::Target = Arc::new(move |x| {
        [x, x.next_up()].map(|level| least_reaching(level, (f64::EPSILON, 1.0 - f64::EPSILON), &rising)).into()
    });
    Ok(scalar(format!("$F^{{-1}}$ = {}", quantile.shown), stated.unwrap_or(implied), move |u| quantile.at(u)))
}

//! Von Neumann's rejection: under a box, under an envelope with squeezes, and for a density in product form.

use super::expression::Expression;
use super::target;
use super::{LEAST_ACCEPTANCE, Method, Sampler, inversion};
use crate::base::error::Result;
use crate::laws::{FROM, TO, support};
use crate::markup::significant;
use crate::params::{Key, OPTIONAL, Params, REQUIRED, about, key};

const DENSITY: Key = key("density", REQUIRED, "f, a formula in x; it need not integrate to 1");
const LOWER: Key =
    key("lower", OPTIONAL, "squeezes below f, tried in order: points under one are accepted without evaluating f");
const UPPER: Key = key("upper", OPTIONAL, "squeezes above f, likewise: points over one are rejected");

pub const BOX: Method = Method {
    about: about!(
        "rejection_box",
        "Rejection under a box",
        "Rejection under a box draws points uniformly in a rectangle and keeps the $x$ of those under the density.",
        &[
            DENSITY,
            key("from", REQUIRED, "the lowest x"),
            key("to", REQUIRED, "the highest x"),
            key("height", OPTIONAL, "of the box; sup f if absent"),
            LOWER,
            UPPER
        ],
    )
    .computed_by("under")
    .citing(&["devroye"]),
    build: |params| {
        let (from, to) = support(params)?;
        under(params, "height", String::new(), |_| 1.0, move |u| from + (to - from) * u, to - from)
    },
};

pub const ENVELOPE: Method = Method {
    about: about!(
        "rejection",
        "Rejection under an envelope",
        r"Rejection draws $X$ from a density $g$ and keeps it if $U c g(X) ≤ f(X)$, where $c = \sup f/g$; that happens with probability $1/c$. The kept points are uniform under the graph of $f$, so $X$ has the density $f$. A squeeze is a bound on $f$ that settles a case without evaluating $f$.",
        &[
            DENSITY,
            key("envelope", REQUIRED, "g, a density in x that integrates to 1"),
            key("quantile", REQUIRED, "g's inverse distribution function, a formula in u"),
            key("c", OPTIONAL, "the factor on g; sup f/g if absent"),
            FROM,
            TO,
            LOWER,
            UPPER,
        ],
    ).computed_by("under").citing(&["devroye"]),
    build: |params| {
        let envelope = Expression::read(params, "envelope", &["x"])?;
        let (quantile, _) = inversion::quantile(params, "quantile")?;
        under(
            params,
            "c",
            format!(", $g$ = {}", envelope.shown),
            move |x| envelope.at(x),
            move |u| quantile.at(u),
            1.0,
        )
    },
};

pub const PRODUCT: Method = Method {
    about: about!(
        "product",
        "Product form",
        "For $f = c p (1 - Q)$ with a density $p$ and a distribution function $Q$, draw $X$ from $p$ and $Y$ from $Q$ until \
         $X < Y$; no density is evaluated.",
        &[
            key("p", REQUIRED, "a density in x that integrates to 1"),
            key("p_quantile", REQUIRED, "its inverse distribution function, a formula in u"),
            key("Q", REQUIRED, "a distribution function in x"),
            key("Q_quantile", REQUIRED, "its inverse, a formula in u"),
            FROM,
            TO,
        ],
    ).computed_by("product"),
    build: product,
};

/// The supremum is taken on a grid, and so may fall this much short between its points.
const SLACK: f64 = 1e-4;

fn hopeless(blamed: &Expression, acceptance: f64) -> Result<()> {
    if acceptance >= LEAST_ACCEPTANCE {
        return Ok(());
    }
    let error = blamed
        .error(format!("would be accepted with probability {}, so next to never", significant(acceptance.max(0.0), 2)));
    Err(error.hint("choose an envelope that is closer to it, with tails at least as heavy"))
}

/// Rejection under c·g, where `area` is the integral of g and `factor_key` may give c.
fn under(
    params: &Params,
    factor_key: &'static str,
    description: String,
    g: impl Fn(f64) -> f64 + Send + Sync + 'static,
    propose: impl Fn(f64) -> f64 + Send + Sync + 'static,
    area: f64,
) -> Result<Sampler> {
    let (f, support) = (Expression::read(params, "density", &["x"])?, support(params)?);
    let (target, mass) = target::integrated(|x| f.at(x), support, &f)?;
    let grid: Vec<(f64, f64)> =
        target::edges(support).into_iter().map(|x| (x, f.at(x))).filter(|(_, height)| !height.is_nan()).collect();
    let ratios = grid
        .iter()
        .filter(|(_, height)| *height > 1e-200)
        .map(|&(x, height)| (x, if g(x) > 0.0 { height / g(x) } else { f64::INFINITY }));
    let (worst, supremum) = ratios.fold((0.0, 0.0), |best, next| if next.1 > best.1 { next } else { best });
    let c = if params.has(factor_key) { params.float(factor_key)? } else { supremum };
    if c < supremum * (1.0 - 1e-9) || supremum.is_infinite() {
        let key = [factor_key, "envelope", "density"].into_iter().find(|key| params.has(key)).unwrap_or_default();
        let hint = if supremum.is_finite() {
            format!("`{factor_key}` must be at least {supremum}")
        } else {
            "no factor is enough; choose another envelope".into()
        };
        return Err(params
            .error(key, format!("the envelope lies under the density at x = {}", significant(worst, 4)))
            .hint(hint));
    }
    let acceptance = mass / (c * area);
    hopeless(&f, acceptance)?;
    let (lower, upper) = (Expression::all(params, "lower", &["x"])?, Expression::all(params, "upper", &["x"])?);
    let sides =
        lower.iter().map(|squeeze| (squeeze, 1.0, "above")).chain(upper.iter().map(|squeeze| (squeeze, -1.0, "under")));
    for (squeeze, sign, side) in sides {
        if let Some((x, _)) = grid.iter().find(|&&(x, height)| sign * (squeeze.at(x) - height) > 1e-9 * height + 1e-300)
        {
            return Err(squeeze
                .error(format!("lies {side} the density at x = {}", significant(*x, 4)))
                .hint("a squeeze must bound it everywhere"));
        }
    }
    let squeezes = [("≥", &lower), ("≤", &upper)].map(|(sign, squeeze)| {
        squeeze.iter().map(|squeeze| format!(", $f$ {sign} {}", squeeze.shown)).collect::<String>()
    });
    let description =
        format!("$f$ = {}{description}{}, $c$ = {}", f.shown, squeezes.concat(), significant(1.0 / acceptance, 4));
    let has_squeeze = lower.len() + upper.len() > 0;
    let sampler = Sampler::new(description, 1, target, move |draws, out| {
        draws.until_accepted(acceptance, |draws| {
            let x = propose(draws.uniform()?);
            let (roof, is_inside) = (c * g(x), (support.0..=support.1).contains(&x));
            let y = draws.uniform()? * roof;
            out[0] = x;
            if !is_inside || upper.iter().any(|upper| y > upper.at(x)) {
                return Ok(false);
            } else if lower.iter().any(|lower| y <= lower.at(x)) {
                return Ok(true);
            }
            draws.evaluations += 1;
            match f.at(x) {
                height if height > roof * (1.0 + SLACK) => Err(f
                    .error(format!("lies above its envelope at x = {x}"))
                    .hint(format!("give a larger `{factor_key}`"))),
                height => Ok(y <= height),
            }
        })
    });
    Ok(Sampler { acceptance: Some(acceptance), has_squeeze, ..sampler })
}

fn product(params: &Params) -> Result<Sampler> {
    let p = Expression::read(params, "p", &["x"])?;
    let q = Expression::read(params, "Q", &["x"])?;
    let (of_p, _) = inversion::quantile(params, "p_quantile")?;
    let (of_q, _) = inversion::quantile(params, "Q_quantile")?;
    let (from, to) = support(params)?;
    let (target, acceptance) = target::integrated(|x| p.at(x) * (1.0 - q.at(x).clamp(0.0, 1.0)), (from, to), &p)?;
    hopeless(&p, acceptance)?;
    let description = format!("$p$ = {}, $Q$ = {}, $c$ = {}", p.shown, q.shown, significant(1.0 / acceptance, 4));
    let sampler = Sampler::new(description, 1, target, move |draws, out| {
        draws.until_accepted(acceptance, |draws| {
            out[0] = of_p.at(draws.uniform()?);
            Ok(out[0] < of_q.at(draws.uniform()?) && (from..=to).contains(&out[0]))
        })
    });
    Ok(Sampler { acceptance: Some(acceptance), ..sampler })
}

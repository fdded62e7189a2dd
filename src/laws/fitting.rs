//! Estimating a law's parameters, so that every test allows for it.
//!
//! Numbers fit their own estimates too well. Mapped through parameters that are drawn from their posterior distribution, they
//! are as independent and uniform as under the true ones (Johnson, 2007): exactly for a location and a scale, and otherwise
//! ever more nearly as they grow in number. So the estimates are stated, and the tests get such a draw.

use super::distribution::shown;
use super::families::{FAMILIES, Family, Summary};
use super::likelihood::Likelihood;
use super::{Counts, Digits, Law};
use crate::base::error::{Error, Result};
use crate::markup::{enumerate, plural};
use crate::params::{Data, Table, Value};
use crate::stats::Jitter;

const FEWEST: u64 = 20;
/// Of the Metropolis chain, which forgets its start within about twenty.
const SWEEPS: usize = 200;
const MOST_SEARCHED: usize = 2000;

/// What is known of a law whose parameters were estimated.
#[derive(Clone)]
pub struct Fitted {
    /// By maximum likelihood.
    pub estimates: Vec<(&'static str, f64)>,
    /// The law through which the numbers are mapped, as it would be typed.
    pub drawn: String,
}

/// A law of which some keys are left open.
#[derive(Clone)]
pub struct Fitting {
    family: &'static Family,
    given: Table,
    /// The value of each of the family's parameters, unless it is open.
    fixed: Vec<Option<f64>>,
}

impl Fitting {
    pub fn read(value: &Value) -> Result<Self> {
        let (kind, given) = value.kind_and_keys()?;
        let name = kind.text()?;
        let Some(family) = FAMILIES.iter().find(|family| family.name == name) else {
            if !super::KINDS.iter().any(|kind| kind.about.name == name) {
                Law::read(value)?;
            }
            let error = value.error(format!("the law `{name}` cannot be fitted"));
            return Err(error.hint(format!("those that can are {}", enumerate(FAMILIES.iter().map(|it| it.name)))));
        };
        let number = |key: &str| given.iter().find(|own| own.0.eq_ignore_ascii_case(key)).map(|own| own.1.float());
        let of_scale = |key: &str| number("scale").filter(|_| key == "rate").map(|scale| scale.map(f64::recip));
        let fixed = family.parameters.iter().map(|&(key, _)| number(key).or_else(|| of_scale(key)).transpose());
        let fitting = Self { family, fixed: fixed.collect::<Result<_>>()?, given };
        if fitting.open().count() == 0 {
            return Err(value
                .error("every parameter is given, so none is left to fit")
                .hint("leave out those that are unknown"));
        } else if let Some((key, _)) =
            fitting.named(&fitting.first_guess(&Summary::OF_NOTHING)).find(|it| it.1.is_nan())
        {
            return Err(value
                .error(format!("`{key}` cannot be estimated"))
                .hint(format!("give it, as in {name}:{key}=10")));
        }
        Ok(fitting)
    }

    /// A law of the family, by which a file can be read.
    pub fn stand_in(&self) -> Result<Law> {
        // The ends of a uniform law must keep their order.
        let far = |(key, x): (&'static str, f64)| {
            (
                key,
                if key == "from" {
                    -1e300
                } else if key == "to" {
                    1e300
                } else {
                    x
                },
            )
        };
        let law = self.law_of(self.named(&self.first_guess(&Summary::OF_NOTHING)).map(far))?;
        Ok(Law { resolved: self.family.name.into(), ..law })
    }

    fn open(&self) -> impl Iterator<Item = usize> {
        (0..self.fixed.len()).filter(|&i| self.fixed[i].is_none())
    }

    fn values(&self, point: &[f64], data: &Summary) -> Vec<f64> {
        let mut values: Vec<f64> = Vec::new();
        for ((&(_, at), fixed), &t) in self.family.parameters.iter().zip(&self.fixed).zip(point) {
            values.push(fixed.unwrap_or_else(|| at(t, data, values.first().copied().unwrap_or(1.0))));
        }
        values
    }

    fn first_guess(&self, data: &Summary) -> Vec<f64> {
        self.values(&vec![0.0; self.fixed.len()], data)
    }

    /// The open ones among the values, with their keys.
    fn named(&self, values: &[f64]) -> impl Iterator<Item = (&'static str, f64)> {
        self.open().map(move |i| (self.family.parameters[i].0, values[i]))
    }

    fn law_of(&self, open: impl Iterator<Item = (&'static str, f64)>) -> Result<Law> {
        let kind = [("kind".to_string(), Value::new(self.family.name))].into_iter();
        let keys = kind.chain(self.given.clone()).chain(open.map(|(key, x)| (key.into(), Value::new(shown(x)))));
        Law::read(&Value { data: Data::Table(keys.collect()), location: None })
    }

    /// The law for the tests. `digits` say how the numbers are written, if they are of a continuous law.
    pub fn fit(&self, counts: &Counts, digits: Option<Digits>, jitter: &mut Jitter) -> Result<Law> {
        if counts.total() < FEWEST {
            let has = plural(counts.total() as usize, "value");
            return Err(Error::new(format!("it has {has}, and a fit takes {FEWEST}")).hint("give more data"));
        } else if counts.0.len() < 2 {
            return Err(Error::new("its numbers are all equal, so no law can be fitted to them"));
        }
        let data = Summary::of(counts);
        let likelihood = Likelihood::new(counts, digits, data.spread);
        let stand_in = self.stand_in()?;
        if let Some(law) = stand_in.distribution() {
            let off_the_atoms = || counts.0.iter().map(|face| face.0).find(|&x| law.is_discrete() && !law.can_give(x));
            likelihood.impossible(law).or_else(off_the_atoms).map_or(Ok(()), |x| Err(stand_in.refuse(x)))?;
        }
        let law_at = |point: &[f64]| self.law_of(self.named(&self.values(point, &data)));
        let log_likelihood = |point: &[f64]| {
            let log = law_at(point).ok().and_then(|law| Some(likelihood.log(law.distribution()?)));
            log.filter(|log| !log.is_nan()).unwrap_or(f64::NEG_INFINITY)
        };
        let (open, mut point) = (Vec::from_iter(self.open()), vec![0.0; self.fixed.len()]);
        law_at(&point).map_err(|error| error.within("these numbers are beyond what can be fitted"))?;
        climb(&mut point, &open, &log_likelihood);
        let widths: Vec<(usize, f64)> = open.iter().map(|&i| (i, width(&point, i, &log_likelihood))).collect();
        let values = self.values(&point, &data);
        let errors =
            widths.iter().map(|&(i, width)| (self.values(&moved(&point, i, width), &data)[i] - values[i]).abs());
        let errors: Vec<f64> = errors.collect();
        let stated = |values: &[f64]| -> Vec<_> {
            self.named(values).zip(&errors).map(|((key, x), &error)| (key, rounded(x, error))).collect()
        };
        let estimates = stated(&values);
        wander(
            &mut point,
            &widths,
            |point| log_likelihood(point) + (self.family.prior)(&self.values(point, &data)),
            jitter,
        );
        let drawn = self.law_of(stated(&self.values(&point, &data)).into_iter())?.resolved;
        let resolved = self.law_of(estimates.iter().copied())?.resolved;
        Ok(Law { resolved, fitted: Some(Fitted { estimates, drawn }), ..law_at(&point)? })
    }
}

fn moved(point: &[f64], i: usize, step: f64) -> Vec<f64> {
    let mut moved = point.to_vec();
    moved[i] += step;
    moved
}

/// To a maximum, along one coordinate after another. A step grows where it has gained, and shrinks where neither side does.
fn climb(point: &mut Vec<f64>, open: &[usize], height: &impl Fn(&[f64]) -> f64) {
    const LEAST_STEP: f64 = 1e-9;
    let (mut best, mut steps) = (height(point), vec![0.25; open.len()]);
    for _ in 0..MOST_SEARCHED {
        for (&i, step) in open.iter().zip(&mut steps) {
            let mut tries = [*step, -*step].into_iter().map(|step| (step, height(&moved(point, i, step))));
            match tries.find(|&(_, there)| there > best) {
                Some((gaining, there)) => (*point, best, *step) = (moved(point, i, gaining), there, 2.0 * gaining),
                None => *step = (*step / 4.0).abs().max(LEAST_STEP),
            }
        }
        if steps.iter().all(|step| step.abs() <= LEAST_STEP) {
            return;
        }
    }
}

/// How far a coordinate moves before the height has fallen by 1 on both sides: one to three standard errors.
fn width(point: &[f64], i: usize, height: &impl Fn(&[f64]) -> f64) -> f64 {
    let level = height(point) - 1.0;
    let has_fallen = |&step: &f64| [step, -step].into_iter().all(|step| height(&moved(point, i, step)) < level);
    (0..50).map(|halvings| 2.0 * 0.5_f64.powi(halvings)).take_while(has_fallen).last().unwrap_or(2.0)
}

/// Metropolis's random walk, whose end is a draw from the density.
fn wander(point: &mut Vec<f64>, widths: &[(usize, f64)], log_density: impl Fn(&[f64]) -> f64, jitter: &mut Jitter) {
    let mut here = log_density(point);
    for &(i, width) in widths.iter().cycle().take(SWEEPS * widths.len()) {
        let next = moved(point, i, jitter.spread(4.0 * width));
        let there = log_density(&next);
        if jitter.uniform().ln() < there - here {
            (*point, here) = (next, there);
        }
    }
}

/// With about three digits beyond those that its error leaves certain.
fn rounded(x: f64, error: f64) -> f64 {
    let decimals = ((x / error).abs().log10().ceil() + 2.0).clamp(3.0, 16.0) as usize;
    format!("{x:.decimals$e}").parse().unwrap_or(x)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::laws::Rounding;
    use crate::stats::{assert_close, kolmogorov};

    fn fitted(law: &str, numbers: &[f64], jitter: &mut Jitter) -> Law {
        let fitting = Fitting::read(&Value::new(law)).unwrap();
        let is_continuous = !fitting.stand_in().unwrap().distribution().unwrap().is_discrete();
        fitting
            .fit(&Counts::of(numbers), is_continuous.then(|| Digits::of(numbers, Rounding::default())), jitter)
            .unwrap()
    }

    /// The `fit` of SciPy's laws, on the square roots of 1 to 1000.
    #[test]
    fn estimates_match_scipy() {
        let numbers: Vec<f64> = (1..=1000).map(|i| f64::from(i).sqrt()).collect();
        let known: [(&str, &[f64]); 7] = [
            ("normal", &[21.0975, 7.44294]),
            ("normal:mean=20", &[7.52341]),
            ("gamma", &[5.53253, 0.262237]),
            ("weibull", &[3.25083, 23.5084]),
            ("gumbel", &[17.1989, 7.841]),
            ("logistic", &[21.6452, 4.37244]),
            ("cauchy", &[23.0006, 4.85586]),
        ];
        for (law, expected) in known {
            let estimates = fitted(law, &numbers, &mut Jitter::new(0, &[])).fitted.unwrap().estimates;
            assert_eq!(estimates.len(), expected.len());
            estimates.iter().zip(expected).for_each(|(found, expected)| assert_close(found.1 / expected, 1.0, 1e-3));
        }
    }

    #[test]
    fn the_drawn_law_is_calibrated_where_the_estimates_are_not() {
        for (family, truth) in [("normal", "normal:mean=5,sd=2"), ("gamma", "gamma:shape=3"), ("uniform", "uniform")] {
            let (truth, mut jitter) = (Law::read(&Value::new(truth)).unwrap(), Jitter::new(0, &[]));
            let mut trial = || {
                let numbers: Vec<f64> =
                    (0..20).map(|_| truth.distribution().unwrap().quantile(jitter.uniform())).collect();
                let drawn = fitted(family, &numbers, &mut jitter);
                [&drawn, &Law::read(&Value::new(&drawn.resolved)).unwrap()].map(|law| {
                    let lowest = numbers.iter().map(|&x| law.distribution().unwrap().cdf(x)).fold(1.0, f64::min);
                    [
                        (1.0 - lowest).powi(20),
                        kolmogorov::uniformity(numbers.iter().map(|&x| law.distribution().unwrap().cdf(x))),
                    ]
                })
            };
            let trials: Vec<_> = (0..300).map(|_| trial()).collect();
            let least = |law: usize| {
                (0..2).map(|test| kolmogorov::uniformity(trials.iter().map(|it| it[law][test]))).fold(1.0, f64::min)
            };
            assert!(least(0) > 1e-4 && least(1) < 1e-15, "{family}: {} {}", least(0), least(1));
        }
    }
}

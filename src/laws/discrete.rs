//! The usual discrete laws, sums of dice, and values with weights.

use std::sync::Arc;

use statrs::distribution::{DiscreteCDF, NegativeBinomial};
use statrs::function::beta::beta_reg;
use statrs::function::gamma::gamma_lr;

use super::continuous::{LARGEST_SHAPE, up_to};
use super::distribution::{Atoms, Distribution};
use super::{Form, Kind};
use crate::base::error::{Error, Result};
use crate::params::{Key, OPTIONAL, Params, REQUIRED, Value, about, key};
use crate::stats::discrete::{Atom, binomial, binomial_mass, hypergeometric_masses, law_of_sum, poisson, poisson_mass};

const CHANCE: Key = key("p", REQUIRED, "the chance of a success");
/// Below this chance and beyond so many failures, a gamma law is within 10⁻⁹ of the negative binomial.
const RARE_SUCCESS: f64 = 1e-5;
const FAR_FROM_ZERO: u64 = 100_000;
const MOST_TRIALS: u64 = 100_000_000;

/// A whole number that a double holds exactly.
pub fn whole(params: &Params, key: &str) -> Result<i64> {
    let too_large = |value: &Value| value.error(format!("{value} is beyond 2^52"));
    params.read(key, |value| {
        i64::try_from(value.big()?).ok().filter(|x| x.unsigned_abs() <= 1 << 52).ok_or_else(|| too_large(value))
    })
}

fn chance(params: &Params) -> Result<f64> {
    let out_of_range = || params.error("p", "`p` must lie between 0 and 1, and be neither");
    Some(params.float("p")?).filter(|&p| p > 0.0 && p < 1.0).ok_or_else(out_of_range)
}

/// `cdf` is given how far an integer lies above `from`.
fn on_integers(from: f64, to: f64, cdf: impl Fn(u64) -> f64 + Send + Sync + 'static) -> Result<Form> {
    if from >= to {
        return Err(Error::new("it has fewer than two possible values"));
    }
    let cdf = move |x: f64| cdf((x.floor() - from).min(1e18) as u64);
    Ok(Form::Numbers(Distribution::new((from, to), Atoms::Integers, cdf)))
}

fn at_most(atom: Atom) -> f64 {
    atom.flipped().at_least()
}

/// A law whose tails take long to sum is tabulated once within so many standard deviations. Beyond, a double holds no more.
const TABULATED_REACH: f64 = 39.0;
const WIDE_DEVIATION: f64 = 30.0;

/// A bell-shaped law on 0 to `to`, from the mass of each value and its `atom`.
fn of_counts(
    to: f64,
    (mean, deviation): (f64, f64),
    mass: impl Fn(u64) -> f64,
    atom: impl Fn(u64) -> Atom + Send + Sync + 'static,
) -> Result<Form> {
    if deviation < WIDE_DEVIATION {
        return on_integers(0.0, to, move |x| at_most(atom(x)));
    }
    let reach = TABULATED_REACH * deviation;
    let (first, last) = ((mean - reach).max(0.0) as u64, (mean + reach).min(to) as u64);
    let shares = running_shares(&(first..=last).map(mass).collect::<Vec<_>>());
    on_integers(0.0, to, move |x| x.checked_sub(first).map_or(0.0, |place| *shares.get(place as usize).unwrap_or(&1.0)))
}

impl Form {
    fn even_if(mut self, is_even: bool) -> Self {
        if let Self::Numbers(law) = &mut self {
            law.is_even = is_even;
        }
        self
    }
}

fn are_equal(masses: &[f64]) -> bool {
    masses.iter().all(|&mass| mass == masses[0])
}

fn running_shares(masses: &[f64]) -> Vec<f64> {
    let (total, mut sum) = (masses.iter().sum::<f64>(), 0.0);
    let add = |mass: &f64| {
        sum += mass;
        sum / total
    };
    masses.iter().map(add).collect()
}

fn of_masses(from: f64, masses: &[f64]) -> Result<Form> {
    let shares = running_shares(masses);
    on_integers(from, from + (masses.len() - 1) as f64, move |x| shares[x as usize])
        .map(|form| form.even_if(are_equal(masses)))
}

pub const INTEGERS: Kind = Kind {
    about: about!(
        "integers",
        "Equally likely integers",
        "Each whole number of a range, with both ends.",
        &[key("from", "0", "the lowest"), key("to", REQUIRED, "the highest")],
    ),
    build: |params| {
        let (from, to) = (whole(params, "from")? as f64, whole(params, "to")? as f64);
        on_integers(from, to, move |x| (x + 1) as f64 / (to - from + 1.0)).map(|form| form.even_if(true))
    },
};

pub const BERNOULLI: Kind = Kind {
    about: about!("bernoulli", "Bernoulli", "1 for a success, and else 0.", &[CHANCE]),
    build: |params| chance(params).and_then(|p| of_masses(0.0, &[1.0 - p, p])),
};

pub const BINOMIAL: Kind = Kind {
    about: about!(
        "binomial",
        "Binomial",
        "The successes in independent trials.",
        &[key("trials", REQUIRED, "up to 10^8"), CHANCE]
    ),
    build: |params| {
        let (trials, p) = (params.int("trials", 1..=MOST_TRIALS)?, chance(params)?);
        let mean = trials as f64 * p;
        let moments = (mean, (mean * (1.0 - p)).sqrt());
        of_counts(trials as f64, moments, |x| binomial_mass(x, trials, p), move |x| binomial(x, trials, p))
    },
};

pub const POISSON: Kind = Kind {
    about: about!("poisson", "Poisson", "Counts of rare events.", &[key("mean", REQUIRED, "up to 10^8")]),
    build: |params| {
        let mean = up_to(params, "mean", MOST_TRIALS as f64)?;
        of_counts(f64::INFINITY, (mean, mean.sqrt()), |x| poisson_mass(x, mean), move |x| poisson(x, mean))
    },
};

pub const GEOMETRIC: Kind = Kind {
    about: about!(
        "geometric",
        "Geometric",
        "The trials up to the first success.",
        &[CHANCE, key("from", "1", "1 counts the success too, and 0 only the failures")],
    ),
    build: |params| {
        let p = chance(params)?;
        on_integers(params.int("from", 0..=1)? as f64, f64::INFINITY, move |x| {
            -((x + 1) as f64 * (-p).ln_1p()).exp_m1()
        })
    },
};

pub const NEGATIVE_BINOMIAL: Kind = Kind {
    about: about!(
        "negative_binomial",
        "Negative binomial",
        "The failures before a number of successes.",
        &[key("successes", REQUIRED, "up to 10000"), CHANCE],
    ),
    build: |params| {
        let (successes, p) = (up_to(params, "successes", LARGEST_SHAPE)?, chance(params)?);
        let law = NegativeBinomial::new(successes, p).map_err(|fault| Error::new(fault.to_string()))?;
        // With rare successes the beta function loses its digits, and the waits are all but exponential.
        let rate = -(-p).ln_1p();
        let of_waits = move |x: u64| gamma_lr(successes, (x as f64 + (successes + 1.0) / 2.0) * rate);
        let is_far = move |x: u64| p < RARE_SUCCESS && x > FAR_FROM_ZERO;
        on_integers(0.0, f64::INFINITY, move |x| match x {
            _ if is_far(x) => of_waits(x),
            _ if p < RARE_SUCCESS => beta_reg(successes, x as f64 + 1.0, p),
            _ => law.cdf(x),
        })
    },
};

pub const HYPERGEOMETRIC: Kind = Kind {
    about: about!(
        "hypergeometric",
        "Hypergeometric",
        "The successes among items that are drawn without replacement.",
        &[
            key("population", REQUIRED, "all items"),
            key("successes", REQUIRED, "those that count"),
            key("draws", REQUIRED, "those that are drawn, up to 10^6"),
        ],
    ),
    build: |params| {
        let all = params.int("population", 2..=1 << 40)?;
        let successes = params.int("successes", 1..=all)?;
        let draws = params.int("draws", 1..=all.min(1_000_000))?;
        let least = (successes + draws).saturating_sub(all);
        of_masses(least as f64, &hypergeometric_masses(all, successes, draws)[least as usize..])
    },
};

pub const DICE: Kind = Kind {
    about: about!(
        "dice",
        "Dice",
        "The sum of fair dice, each numbered from 1.",
        &[key("count", "1", "dice in a throw, up to 100"), key("faces", "6", "of each die, up to 1000")],
    ),
    build: |params| {
        let (count, faces) = (params.size("count", 1..=100)?, params.size("faces", 2..=1000)?);
        if count * faces > 20_000 {
            return Err(params.error("count", "`count` times `faces` is more than 20000"));
        }
        of_masses(count as f64, &law_of_sum(&vec![1.0 / faces as f64; faces], count))
    },
};

pub const WEIGHTS: Kind = Kind {
    about: about!(
        "weights",
        "Weights",
        "Any finite law. The values are numbers, or words such as `red`.",
        &[
            key("values", OPTIONAL, "a list; 0, 1, 2, … if absent"),
            key("weights", OPTIONAL, "one for each value, in any unit; equal if absent"),
        ],
    ),
    build: weighted,
};

fn weighted(params: &Params) -> Result<Form> {
    let texts = params.get("values").map(|_| params.list("values", Value::text)).transpose()?;
    let weights = match &texts {
        Some(texts) if !params.has("weights") => vec![1.0; texts.len()],
        _ => params.list("weights", Value::float)?,
    };
    if let Some(count) = texts.as_ref().map(Vec::len).filter(|&count| count != weights.len()) {
        return Err(params.error("weights", format!("there are {} weights for {count} values", weights.len())));
    } else if weights.iter().any(|weight| !(0.0..1e100).contains(weight)) {
        return Err(params.error("weights", "a weight is negative, or beyond 10^100"));
    }
    let numbers = params.list("values", Value::float).ok();
    let names: Vec<String> = texts.iter().flatten().filter(|_| numbers.is_none()).map(|&text| text.into()).collect();
    let values = numbers.unwrap_or_else(|| (0..weights.len()).map(|place| place as f64).collect());
    let mut pairs: Vec<(f64, f64)> = values.into_iter().zip(weights).collect();
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    if pairs.windows(2).any(|two| two[0].0 == two[1].0) {
        return Err(params.error("values", "a value is listed twice").hint("add its weights"));
    }
    let (atoms, masses): (Vec<f64>, Vec<f64>) = pairs.into_iter().filter(|pair| pair.1 > 0.0).unzip();
    let [from, .., to] = atoms[..] else { return Err(params.error("weights", "fewer than two values have a weight")) };
    let (atoms, shares): (Arc<[f64]>, _) = (atoms.into(), running_shares(&masses));
    let listed = Atoms::Listed(atoms.clone());
    let mut law = Distribution::new((from, to), listed, move |x| shares[atoms.partition_point(|&atom| atom <= x) - 1]);
    law.names = names;
    Ok(Form::Numbers(law).even_if(are_equal(&masses)))
}

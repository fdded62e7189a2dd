//! UUIDs or like tokens that occur twice. Poisson's law bounds their number, as it does in [`super::few_repeats`].

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Kind, LEVEL};
use crate::empirical::values::collision::mean_collisions;
use crate::params::about;
use crate::stats::discrete::poisson;

pub const KIND: Kind = Kind {
    about: about!(
        "repeated_tokens",
        "Repeated tokens",
        "The tokens that have occurred before, against the number that chance gives.",
        &[]
    ),
    fault: Fault::Interruption,
    search,
};

#[derive(Serialize)]
struct RepeatedTokens {
    count: usize,
    tokens: usize,
    /// The places of the token that is the first to come again.
    first: usize,
    second: usize,
    p: f64,
}

fn search(case: &mut Case) -> Vec<Finding> {
    let Some((_, prints)) = case.sample.tokens.as_deref() else { return Vec::new() };
    let tokens = prints.len();
    let mut placed: Vec<(u64, usize)> = prints.values(0..tokens).into_iter().zip(0..).collect();
    placed.sort_unstable();
    let twins = || placed.windows(2).filter(|pair| pair[0].0 == pair[1].0).map(|pair| (pair[1].1, pair[0].1));
    let Some((second, first)) = twins().min() else { return Vec::new() };
    let count = twins().count();
    let p = poisson(count as u64, mean_collisions(tokens as u64, prints.m())).at_least();
    case.has_repeated_tokens = p < LEVEL;
    let finding = || Finding::new("repeated_tokens", RepeatedTokens { count, tokens, first, second, p });
    Vec::from_iter((p < LEVEL).then(finding))
}

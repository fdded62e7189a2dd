//! One number that a fair source would all but never give. Tests read 32 binary digits, and so cannot tell it from one that
//! comes once in 2³².

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Kind, LEVEL};
use crate::laws::{Law, shown};
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "outlier",
        "Absurd value",
        "The chance that any of the numbers lies as far out in a tail of their law as the farthest does.",
        &[]
    ),
    fault: Fault::Bias,
    search,
};

#[derive(Serialize)]
struct Outlier {
    at: Option<u64>,
    number: String,
    /// A bound.
    p: f64,
}

fn search(case: &mut Case) -> Vec<Finding> {
    let Some(wild) = case.sample.wildest else { return Vec::new() };
    let p = wild.among.max(case.sample.len() as u64) as f64 * wild.chance;
    let law = case.sample.law.as_deref().and_then(Law::distribution).filter(|law| law.is_discrete());
    let number = law.map_or_else(|| shown(wild.number), |law| law.name(wild.number));
    Vec::from_iter((p < LEVEL).then(|| Finding::new("outlier", Outlier { at: wild.at, number, p })))
}

//! What is known of a generator's states, from which `theory` derives its period.

use std::sync::Arc;

use dashu_int::UBig;

use super::stream::Generator;
use super::{Combination, Operation};

#[derive(Clone, Default)]
pub struct States {
    pub structure: Structure,
    /// Whether the source is a view, and the structure that of its own values.
    pub is_of_view: bool,
    /// The values of its seed that it gives out before the first step.
    pub seed_values: u64,
    /// Takes about so many steps; `None` where states cannot be compared.
    pub(super) cycle_search: Option<Arc<dyn Fn(u64) -> Search + Send + Sync>>,
}

/// A sequence of states that repeats with `period` after `tail` steps.
#[derive(Clone, Debug, PartialEq)]
pub struct Cycle {
    pub tail: u64,
    pub period: UBig,
}

/// The algebra behind a source, from which `theory` derives its period and its faults.
#[derive(Clone, Default)]
pub enum Structure {
    /// Nothing is known but what a cycle search finds.
    #[default]
    Opaque,
    /// A period that holds for every valid seed, and the reason.
    Period(UBig, &'static str),
    /// There is no period to state, and these few words stand in its place.
    NoPeriod(&'static str),
    Lcg {
        m: u128,
        a: u64,
        c: u64,
        seed: u64,
    },
    ShiftRegister {
        taps: Vec<u64>,
        step: u64,
        is_zero: bool,
    },
    Fibonacci {
        m: u128,
        r: u64,
        s: u64,
        op: Operation,
        seed: Vec<u64>,
    },
    Icg {
        m: u64,
        a: u64,
        b: u64,
    },
    Bbs {
        p: u64,
        q: u64,
        seed: UBig,
    },
    Combined(Combination),
}

/// A cycle, or the number of states that were seen to differ.
pub type Search = std::result::Result<Cycle, u64>;

/// Brent's search: compare with the state at the last power of two until it comes round.
pub(super) fn brent<G: Generator + PartialEq>(start: &G, limit: u64) -> Option<Cycle> {
    let mut ahead = start.clone();
    let period = (0..=limit.ilog2()).find_map(|power| {
        let marker = ahead.clone();
        (1..=1_u64 << power).find(|_| {
            ahead.step();
            ahead == marker
        })
    })?;
    let mut behind = start.clone();
    let mut ahead = start.clone();
    let mut tail = 0;
    (0..period).for_each(|_| _ = ahead.step());
    while behind != ahead {
        behind.step();
        ahead.step();
        tail += 1;
    }
    Some(Cycle { tail, period: period.into() })
}

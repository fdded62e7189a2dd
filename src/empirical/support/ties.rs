//! Real numbers from a small range, for tests that compare values: y becomes (y + V)/M with V uniform.

use crate::empirical::{Design, Outcome};
use crate::stats::Jitter;
use crate::stats::discrete::binomial;

/// From this range on, ties are too rare to matter.
const FINE: u128 = 1 << 30;
/// So far below any level of a verdict that replacing the outcome changes no calibration.
const HOPELESS: f64 = 1e-16;

pub struct TieBreaker {
    m: u128,
    keys: Vec<u64>,
    last: Option<u64>,
    ties: u64,
    pairs: u64,
}

impl TieBreaker {
    pub fn new(m: u128) -> Self {
        Self { m, keys: Vec::new(), last: None, ties: 0, pairs: 0 }
    }

    /// The design of a test that has one.
    pub fn adapt(design: Design, m: u128) -> Design {
        if m < FINE {
            design.taking_with_jitter().with_adaptation(Some("ties broken at random".into()))
        } else {
            design
        }
    }

    /// What a key is multiplied by to lie in [0, 1).
    pub fn unit(m: u128) -> f64 {
        1.0 / (m << if m < FINE { 32 } else { 0 }) as f64
    }

    /// Keys in the order of the values, with ties in random order.
    pub fn keys<'a>(&'a mut self, values: &'a [u64], jitter: &mut Jitter) -> &'a [u64] {
        if self.m >= FINE {
            return values;
        }
        self.ties += values.windows(2).filter(|pair| pair[0] == pair[1]).count() as u64;
        self.ties += u64::from(self.last == values.first().copied());
        self.pairs += values.len() as u64 - u64::from(self.last.is_none());
        self.last = values.last().copied();
        self.keys.clear();
        self.keys.extend(values.iter().map(|y| y << 32 | jitter.word() >> 32));
        &self.keys
    }

    /// Random order would make a stuck generator look perfect, so a hopeless number of ties is the result instead.
    pub fn guard(&self, outcome: Outcome, jitter: &mut Jitter) -> Outcome {
        let ties = binomial(self.ties, self.pairs, 1.0 / self.m as f64);
        match outcome.measured {
            Some(measured) if ties.at_least() < HOPELESS => {
                Outcome::new(measured.statistic, ties.at_least(), ties.randomised(jitter))
                    .with_remark("far too many ties")
            }
            _ => outcome,
        }
    }
}

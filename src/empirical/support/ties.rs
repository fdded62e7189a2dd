//! Real numbers from a small range, for tests that compare values: y becomes (y + V)/M with V uniform.

use crate::empirical::Outcome;
use crate::stats::Jitter;
use crate::stats::discrete::binomial;

/// From this range on, ties are too rare to matter.
const FINE: u128 = 1 << 30;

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

    pub fn adaptation(m: u128) -> Option<String> {
        (m < FINE).then(|| "ties broken at random".into())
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
            Some(measured) if ties.at_least() < 1e-16 => {
                Outcome::new(measured.statistic, ties.at_least(), ties.randomised(jitter))
                    .remarking("far too many ties")
            }
            _ => outcome,
        }
    }
}

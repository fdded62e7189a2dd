//! What an estimator reads: symbols, with the counts of their tuples once those are asked for.

use std::sync::OnceLock;

use super::suffixes::Tuples;
use super::symbols::Symbols;
pub use super::symbols::counts;

pub struct Series {
    plain: Symbols,
    tuples: OnceLock<Tuples>,
}

impl std::ops::Deref for Series {
    type Target = Symbols;

    fn deref(&self) -> &Symbols {
        &self.plain
    }
}

impl Series {
    pub fn of_samples(samples: &[u8]) -> Self {
        Self { plain: Symbols::of_samples(samples), tuples: OnceLock::new() }
    }

    pub fn of_bits(samples: &[u8], bits: u32) -> Self {
        Self { plain: Symbols::of_bits(samples, bits), tuples: OnceLock::new() }
    }

    pub fn tuples(&self) -> &Tuples {
        self.tuples.get_or_init(|| Tuples::of(self))
    }
}

/// Sources that reach the estimators' rare branches: few and many symbols, bias, memory and long repeats.
#[cfg(test)]
pub fn examples(length: usize) -> Vec<Series> {
    let mut jitter = crate::stats::Jitter::new(0, &[]);
    let mut all = Vec::new();
    for (alphabet, echoes, lag) in
        [(2, 0, 1), (2, 90, 1), (2, 99, 7), (3, 50, 2), (256, 0, 1), (200, 97, 40), (5, 100, 11)]
    {
        let mut samples: Vec<u8> = Vec::new();
        for i in 0..length {
            let is_echo = i >= lag && jitter.below(100) < echoes;
            samples.push(if is_echo { samples[i - lag] } else { jitter.below(alphabet) as u8 });
        }
        all.push(Series::of_samples(&samples));
    }
    all
}

//! Numbers of an unknown law, of which only the order is tested.
//!
//! The ranks of independent numbers, with ties broken at random, are a fair shuffle whatever their law. Giving the number of
//! rank r the r-th smallest of as many fresh uniform values therefore makes exactly independent, uniform values.

use std::sync::Arc;

use super::distribution::{Atoms, Distribution};
use super::{Counts, Form, Kind, Law};
use crate::params::about;
use crate::stats::Jitter;

pub const ANY: Kind = Kind {
    about: about!(
        "any",
        "Any",
        "Independent numbers with one law, whatever it is. Only their order is tested, through their ranks.",
        &[]
    ),
    // This stands in until the numbers are read.
    build: |_| Ok(Form::Numbers(Distribution::new((f64::NEG_INFINITY, f64::INFINITY), Atoms::None, |_| 0.0))),
};

impl Law {
    pub fn is_any(&self) -> bool {
        *self.about == ANY.about
    }

    /// With the data's own distribution, which must have a number.
    pub fn observed(&self, counts: &Counts) -> Self {
        let (total, mut sum) = (counts.total() as f64, 0);
        let add = |&(_, count): &(f64, u64)| {
            sum += count;
            sum as f64 / total
        };
        let shares: Vec<f64> = counts.0.iter().map(add).collect();
        let atoms: Arc<[f64]> = counts.0.iter().map(|face| face.0).collect();
        let (support, listed) = ((atoms[0], atoms[atoms.len() - 1]), Atoms::Listed(atoms.clone()));
        let law = Distribution::new(support, listed, move |x| shares[atoms.partition_point(|&atom| atom <= x) - 1]);
        Self { form: Form::Numbers(law), ..self.clone() }.naming(self.names())
    }
}

/// The bits of uniform values that are in the same order as the numbers.
pub fn by_ranks(numbers: &[f64], jitter: &mut Jitter) -> Vec<u64> {
    let tagged = |(&x, place): (&f64, u32)| (x + 0.0, jitter.word() as u32, place);
    let mut order: Vec<(f64, u32, u32)> = numbers.iter().zip(0..).map(tagged).collect();
    order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then((a.1, a.2).cmp(&(b.1, b.2))));
    let mut fresh: Vec<u64> = numbers.iter().map(|_| jitter.uniform().to_bits()).collect();
    fresh.sort_unstable();
    let mut values = vec![0; numbers.len()];
    order.into_iter().zip(fresh).for_each(|((.., place), u)| values[place as usize] = u);
    values
}

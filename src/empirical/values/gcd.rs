//! The distribution of greatest common divisors (Marsaglia and Tsang, 2002).

use std::f64::consts::PI;

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::merged;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};

pub const GCD: Kind = Kind {
    about: about!(
        "gcd",
        "GCD",
        "The greatest common divisor of two values is $j$ with probability $6 / (π j)^2$; Pearson's test judges \
         $j$ up to 100.",
        &[],
    ),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "patterns in the low digits",
    build,
};

const LARGEST: usize = 100;

fn build(_: &Params, context: Context) -> Result<Design> {
    let cells = Cells::fine(context.m);
    let mut law: Vec<f64> = (1..=LARGEST).map(|j| 6.0 / (PI * j as f64).powi(2)).collect();
    law.push(1.0 - law.iter().sum::<f64>());
    let classes = merged(context, 2 * cells.width(), &law)?;
    let design = Design::counting(
        2 * cells.width(),
        law.len(),
        move |counts, values, scratch| tally(cells.indices(values, scratch), counts),
        move |counts, jitter| vec![classes.fit(counts, jitter).into()],
    );
    Ok(design.adapted(cells.adaptation()).erring(crate::stats::pearson::LAW_ERROR))
}

fn tally(numbers: &[u64], counts: &mut [u64]) {
    for pair in numbers.chunks_exact(2) {
        let divisor = dashu_int::ops::Gcd::gcd(pair[0].max(1), pair[1]);
        counts[(divisor as usize - 1).min(LARGEST)] += 1;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn counts_divisors_and_pools_the_large_ones() {
        let mut counts = [0; 101];
        super::tally(&[12, 18, 35, 64, 1000, 3000, 0, 0], &mut counts);
        assert_eq!([counts[0], counts[5], counts[100]], [2, 1, 1]);
    }
}

//! Pearson's statistic of a few values in equally likely classes, with its exact distribution.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::laws::Law;
use crate::markup::count;
use crate::params::{Params, about};
use crate::stats::discrete::Tabulated;
use crate::stats::{Jitter, pearson};

/// The pairs of values that share a class. With equal classes X² = k·(2·pairs + n)/n − n.
fn equal_pairs(cells: &[u64]) -> u64 {
    cells.iter().enumerate().map(|(i, cell)| cells[..i].iter().filter(|&other| other == cell).count() as u64).sum()
}

pub const EXACT_COUNTS: Kind = Kind {
    about: about!(
        "exact_counts",
        "Exact test of counts",
        "Counts how often each value occurs among at most 100; $p$ is the exact multinomial chance of counts that are as uneven or more. For a coin this is the two-sided binomial test.",
        &[],
    ).stating(pearson::SUM).computed_by("equal_pairs"),
    unit: Unit::Values,
    usual_n: LONGEST_EXACT,
    detects: "a bias in a handful of values",
    build: &build,
};

/// The work grows as the fifth power of n, and from here on the approximate tests apply.
pub const LONGEST_EXACT: u64 = 100;

/// The chance of each number of equal pairs among n values in k classes.
fn masses(n: usize, k: f64) -> Vec<f64> {
    let pairs = |count: usize| count * count.saturating_sub(1) / 2;
    let blank = || (0..=n).map(|values| vec![0.0; pairs(values) + 1]).collect::<Vec<_>>();
    // By the number of values and of pairs: the chance that the values fill just so many classes as have been opened.
    let (mut opened, mut masses) = (blank(), vec![0.0; pairs(n) + 1]);
    opened[0][0] = 1.0;
    for classes in 0..(k.min(n as f64) as usize) {
        let mut next = blank();
        for (values, chances) in opened.iter().enumerate().take(n).skip(classes) {
            // The newest value opens a class, and shares it with any `size` − 1 of the earlier ones.
            let (mut weight, reach) = (1.0 - classes as f64 / k, pairs(values + 1 - classes.max(1)));
            for size in 1..=n - values {
                let slots = next[values + size][pairs(size)..].iter_mut();
                slots.zip(&chances[..=reach]).for_each(|(slot, chance)| *slot += weight * chance);
                weight *= (values + size) as f64 / (size as f64 * k);
            }
        }
        masses.iter_mut().zip(&next[n]).for_each(|(mass, chance)| *mass += chance);
        opened = next;
    }
    masses
}

struct ExactCounts {
    n: usize,
    classes: f64,
    law: std::sync::OnceLock<Tabulated>,
}

impl Test for ExactCounts {
    type Tally = Vec<u64>;

    fn start(&self) -> Vec<u64> {
        Vec::new()
    }

    fn take(&self, tally: &mut Vec<u64>, cells: &[u64], _: &mut Jitter) {
        tally.extend_from_slice(cells);
    }

    fn judge(&self, cells: &Vec<u64>, jitter: &mut Jitter) -> Vec<Outcome> {
        let (pairs, n) = (equal_pairs(cells), self.n as f64);
        let atom = self.law.get_or_init(|| Tabulated::new(0, &masses(self.n, self.classes))).atom(pairs);
        vec![Outcome::new(self.classes * (2.0 * pairs as f64 + n) / n - n, atom.at_least(), atom.randomised(jitter))]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(2)?;
    let of_law = |law: &Law| law.distribution()?.even_range().filter(|&values| values <= 1 << 16);
    let classes = context.law.map_or(Some(context.m), of_law);
    let Some(classes) = classes else { return Ok(Design::not_applicable("it needs equally likely values")) };
    if context.n > LONGEST_EXACT {
        return Ok(Design::not_applicable(format!("it takes at most {LONGEST_EXACT} values")));
    }
    let test = ExactCounts { n: context.n as usize, classes: classes as f64, law: Default::default() };
    let design = Design::of(test).on_cells(Cells::nearly_equal(classes, context.m, 1), 1);
    Ok(design.ignoring_order().with_settings(format!("{} classes", count(classes))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::empirical::testing::on_values;
    use crate::stats::assert_close;

    /// Expected values: 2⁻²⁹, SciPy's `binomtest(61, 100)`, and the sum of its `multinomial.pmf` over all counts as uneven.
    #[test]
    fn matches_exact_sums() {
        let p = |counts: &[usize]| {
            let values: Vec<u64> = counts.iter().zip(0..).flat_map(|(&count, face)| vec![face; count]).collect();
            on_values(&values, counts.len() as u64, "exact_counts")[0].p_value
        };
        assert_close(p(&[0, 30]) * 2_f64.powi(29), 1.0, 1e-12);
        assert_close(p(&[39, 61]), 0.03520020021770, 1e-12);
        assert_close(p(&[5, 0, 0, 6, 1, 0]), 0.00191108496757, 1e-12);
    }

    /// No two of 23 birthdays are equal with the chance 0.4927.
    #[test]
    fn the_masses_sum_to_one() {
        assert_close(masses(23, 365.0)[0], 0.492702765676, 1e-11);
        for (n, k) in [(2, 2.0), (100, 2.0), (60, 24.0), (40, 2e19)] {
            assert_close(masses(n, k).iter().sum(), 1.0, 1e-12);
        }
    }
}

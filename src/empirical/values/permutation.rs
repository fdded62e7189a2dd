//! The permutation test (Knuth, section 3.3.2 F).

use crate::base::error::Result;
use crate::empirical::support::histogram::BYTES_A_CLASS;
use crate::empirical::support::ties::TieBreaker;
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::{Jitter, pearson};

/// A number for the ordering, in the factorial base: digit i says how many earlier values are smaller.
fn ordering(group: &[u64]) -> usize {
    (1..group.len())
        .fold(0, |number, i| number * (i + 1) + group[..i].iter().filter(|&&earlier| earlier < group[i]).count())
}

/// The ranks of a group of t with this number, as in "132".
fn ranks(mut number: usize, t: usize) -> String {
    let (mut left, mut ranks): (Vec<usize>, _) = ((1..=t).collect(), vec![String::new(); t]);
    for i in (0..t).rev() {
        ranks[i] = left.remove(number % (i + 1)).to_string();
        number /= i + 1;
    }
    ranks.concat()
}

pub const PERMUTATION: Kind = Kind {
    about: about!(
        "permutation",
        "Permutation",
        "The classes are the $t!$ equally likely orderings of non-overlapping groups of $t$ values.",
        &[key("t", "4", "values in a group, at most 10")],
    )
    .stating(pearson::FORMULA)
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "orderings that are favoured",
    build: &build,
};

struct Permutation {
    t: usize,
    m: u128,
    orderings: usize,
}

struct Tally {
    ties: TieBreaker,
    counts: Vec<u64>,
}

impl Test for Permutation {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { ties: TieBreaker::new(self.m), counts: vec![0; self.orderings] }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], jitter: &mut Jitter) {
        for group in tally.ties.keys(values, jitter).chunks_exact(self.t) {
            tally.counts[ordering(group)] += 1;
        }
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let fit = pearson::fit(&tally.counts, &vec![1.0 / self.orderings as f64; self.orderings], jitter);
        vec![tally.ties.guard(fit.into(), jitter)]
    }

    fn work(&self, tally: &Tally, _: &[u64]) -> Vec<Working> {
        let probabilities = vec![1.0 / self.orderings as f64; self.orderings];
        vec![Working::pearson(Hypothesis::Independent, &tally.counts, &probabilities, |number| ranks(number, self.t))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let t = params.size("t", 2..=10)?;
    let orderings: usize = (1..=t).product();
    context.groups(t, 5 * orderings as u64)?;
    let design = TieBreaker::adapt(Design::of(Permutation { t, m: context.m, orderings }), context.m).in_groups_of(t);
    Ok(design
        .with_memory(BYTES_A_CLASS * orderings as u64)
        .with_settings(format!("$t$ = {t}"))
        .with_law_error(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_testu01_before_its_rescaling() {
        crate::empirical::testing::assert_statistic("permutation:t=3", 30_000, 1.1876);
        crate::empirical::testing::assert_statistic("permutation:t=5", 500_000, 103.9832);
    }
}

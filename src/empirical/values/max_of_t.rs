//! The maximum-of-t test (Knuth, section 3.3.2 H), judged in two ways as in TestU01.

use crate::base::error::Result;
use crate::empirical::support::memory_to_sort;
use crate::empirical::support::sorting::sort;
use crate::empirical::support::ties::TieBreaker;
use crate::empirical::working::{Hypothesis, Working, interval};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::anderson_darling::{self, SCALE};
use crate::stats::{Jitter, Null, pearson};

/// V = max(u₁, …, uₜ)ᵗ, which is uniform. A key times `unit` is its u.
fn power_of_maximum(keys: &[u64], unit: f64) -> f64 {
    (keys.iter().fold(0, |a, &b| a.max(b)) as f64 * unit).powi(keys.len() as i32)
}

pub const MAX_OF_T: Kind = Kind {
    about: about!(
        "max_of_t",
        "Maximum of t",
        "The largest of $t$ values, raised to the power $t$, should be uniform; that is judged by Pearson's test on $k$ cells and by the Anderson–Darling statistic.",
        &[key("t", "6", "values in a group"), key("k", "100", "cells")],
    ).stating(r"V = \max(u_1, \dots, u_t)^t \sim \operatorname{Uniform}(0, 1)")
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "large values that cluster",
    build: &build,
};

struct MaxOfT {
    t: usize,
    k: usize,
    m: u128,
    groups: usize,
}

struct Tally {
    ties: TieBreaker,
    powers: Vec<u64>,
}

impl MaxOfT {
    fn counts(&self, tally: &Tally) -> Vec<u64> {
        let mut counts = vec![0; self.k];
        tally.powers.iter().for_each(|&v| counts[((u128::from(v) * self.k as u128) >> 64) as usize] += 1);
        counts
    }
}

impl Test for MaxOfT {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { ties: TieBreaker::new(self.m), powers: Vec::with_capacity(self.groups) }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], jitter: &mut Jitter) {
        let unit = TieBreaker::unit(self.m);
        let groups = tally.ties.keys(values, jitter).chunks_exact(self.t);
        tally.powers.extend(groups.map(|group| (power_of_maximum(group, unit) * SCALE) as u64));
    }

    fn close(&self, tally: &mut Tally) {
        sort(&mut tally.powers, &mut vec![0; self.groups], 64);
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let fit = pearson::fit(&self.counts(tally), &vec![1.0 / self.k as f64; self.k], jitter);
        let a2 = anderson_darling::statistic(&tally.powers);
        [fit.into(), Outcome::continuous(a2, anderson_darling::limit(a2))]
            .map(|outcome| tally.ties.guard(outcome, jitter))
            .into()
    }

    fn work(&self, tally: &Tally, _: &[u64]) -> Vec<Working> {
        let probabilities = vec![1.0 / self.k as f64; self.k];
        vec![
            Working::pearson(Hypothesis::Both, &self.counts(tally), &probabilities, |cell| interval(cell, self.k)),
            super::anderson_darling::working(&tally.powers, Hypothesis::Both, Null::AndersonDarling { n: u64::MAX }),
        ]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let t = params.size("t", 2..=64)?;
    let k = params.size("k", 2..=1 << 24)?;
    let groups = context.groups(t, 1000.max(5 * k as u64))?;
    let design = Design::of(MaxOfT { t, k, m: context.m, groups: groups as usize }).in_groups_of(t);
    Ok(TieBreaker::adapt(design, context.m)
        .with_variants(["chi_square", "anderson_darling"])
        .with_settings(format!("$t$ = {t}, $k$ = {}", count(k as u64)))
        .with_memory(memory_to_sort(groups + k as u64))
        .with_law_error(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on;
    use crate::stats::assert_close;

    /// The statistics are TestU01's. Its p-values come from a fit that is 9·10⁻⁵ off, so these are Anderson and
    /// Darling's series, summed with mpmath.
    #[test]
    fn matches_testu01() {
        for (test, n, chi_square, a2, p) in [
            ("max_of_t:t=3,k=100", 30_000, 103.26, 1.78645037, 0.12074366),
            ("max_of_t:t=6,k=10000", 1_200_000, 9880.0, 0.26292624, 0.96315275),
            ("max_of_t:t=6,k=100000", 12_000_000, 100_536.8, 0.23840545, 0.97618055),
        ] {
            let found = on("mt19937", test, n);
            assert_close(found[0].statistic, chi_square, 1e-6);
            assert_close(found[1].statistic, a2, 1e-6);
            assert_close(found[1].p_value, p, 1e-6);
        }
    }
}

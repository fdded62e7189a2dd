//! The maximum-of-t test (Knuth, section 3.3.2 H), judged in two ways as in TestU01.

use std::f64::consts::PI;

use crate::base::error::Result;
use crate::empirical::support::memory_to_sort;
use crate::empirical::support::sorting::sort;
use crate::empirical::support::ties::TieBreaker;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::{Jitter, Tails, pearson};

/// V = max(u₁, …, uₜ)ᵗ, which is uniform. A key times `unit` is its u.
fn power_of_maximum(keys: &[u64], unit: f64) -> f64 {
    (keys.iter().fold(0, |a, &b| a.max(b)) as f64 * unit).powi(keys.len() as i32)
}

/// The powers are kept as multiples of 2⁻⁶⁴.
const SCALE: f64 = (1_u128 << 64) as f64;

/// A² = −n − (1/n) Σ (2i − 1)(ln v₍ᵢ₎ + ln(1 − v₍ₙ₊₁₋ᵢ₎)).
fn anderson_darling(sorted: &[u64]) -> f64 {
    let n = sorted.len() as f64;
    let log = |v: u64| ((v as f64 + 0.5) / SCALE).ln();
    let terms = sorted.iter().zip(sorted.iter().rev()).zip(0_u64..);
    terms.map(|((&low, &high), i)| -1.0 - (2 * i + 1) as f64 / n * (log(low) + log(!high))).sum()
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
        let mut counts = vec![0; self.k];
        tally.powers.iter().for_each(|&v| counts[((u128::from(v) * self.k as u128) >> 64) as usize] += 1);
        let fit = pearson::fit(&counts, &vec![1.0 / self.k as f64; self.k], jitter);
        let a2 = anderson_darling(&tally.powers);
        [fit.into(), Outcome::continuous(a2, limit_law(a2))].map(|outcome| tally.ties.guard(outcome, jitter)).into()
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

/// The limit law of A², a sum of χ²(1) variables over j(j + 1). The upper tail is Smirnov's alternating series of
/// integrals between those numbers; the far lower tail is the first term of Anderson and Darling's own series.
fn limit_law(z: f64) -> Tails {
    const NODES: u32 = 200;
    if z < 0.1 {
        return Tails::from_lower(if z > 0.0 { 2.0 * (z / 8.0 - PI * PI / (8.0 * z)).exp() / z.sqrt() } else { 0.0 });
    }
    let integral = |j: f64| {
        // Chebyshev's nodes absorb the singularities at both ends.
        let (middle, radius) = ((j + 1.0) * (j + 1.0), j + 1.0);
        let term = |angle: f64| {
            let x = middle + radius * angle.cos();
            let determinant = (PI / 2.0 * (1.0 + 4.0 * x).sqrt()).cos() / (PI * x);
            (-z * x / 2.0).exp() * radius * angle.sin() / (x * determinant.sqrt())
        };
        (0..NODES).map(|i| term(PI * (f64::from(i) + 0.5) / f64::from(NODES))).sum::<f64>() / f64::from(NODES)
    };
    Tails::from_upper((0..14).map(|k| (-1.0_f64).powi(k) * integral(f64::from(2 * k + 1))).sum())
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

//! The maximum-of-t test (Knuth, section 3.3.2 H), judged in two ways as in TestU01.

use std::f64::consts::PI;

use crate::base::error::Result;
use crate::empirical::support::sorting::sort;
use crate::empirical::support::ties::TieBreaker;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::{Tails, pearson};

pub const MAX_OF_T: Kind = Kind {
    about: about!(
        "max_of_t",
        "Maximum of t",
        "The largest of $t$ values, raised to the power $t$, is uniform; that is judged by Pearson's test on $k$ cells \
         and by the Anderson–Darling statistic.",
        &[key("t", "6", "values in a group"), key("k", "100", "cells")],
    )
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "large values that cluster",
    build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let (t, k, m) = (params.size("t", 2..=64)?, params.size("k", 2..=1 << 24)?, context.m);
    let groups = context.groups(t, 1000.max(5 * k as u64))? as usize;
    let unit = TieBreaker::unit(m);
    let design = Design::streaming(
        t,
        move || (TieBreaker::new(m), Vec::with_capacity(groups)),
        move |(ties, powers), values, jitter| {
            let maxima = ties.keys(values, jitter).chunks_exact(t).map(|group| group.iter().fold(0, |a, &b| a.max(b)));
            powers.extend(maxima.map(|key| ((key as f64 * unit).powi(t as i32) * SCALE) as u64));
        },
        move |(ties, mut powers), jitter| {
            let mut counts = vec![0; k];
            powers.iter().for_each(|&v| counts[((u128::from(v) * k as u128) >> 64) as usize] += 1);
            sort(&mut powers, &mut vec![0; groups], 64);
            let a2 = anderson_darling(&powers);
            let law = limit_law(a2);
            let outcomes =
                [pearson::fit(&counts, &vec![1.0 / k as f64; k], jitter).into(), Outcome::new(a2, law.upper, law)];
            outcomes.map(|outcome| ties.guard(outcome, jitter)).into()
        },
    );
    let design = design.variants(["chi_square", "anderson_darling"]).adapted(TieBreaker::adaptation(m));
    let memory = if groups >> 32 > 0 { u64::MAX } else { 16 * (groups + k) as u64 };
    Ok(design.settings(format!("$t$ = {t}, $k$ = {}", count(k as u64))).needing(memory).erring(pearson::LAW_ERROR))
}

/// The powers are kept as multiples of 2⁻⁶⁴.
const SCALE: f64 = (1_u128 << 64) as f64;

fn anderson_darling(sorted: &[u64]) -> f64 {
    let n = sorted.len() as f64;
    let log = |v: u64| ((v as f64 + 0.5) / SCALE).ln();
    let terms = sorted.iter().zip(sorted.iter().rev()).zip(0_u64..);
    terms.map(|((&low, &high), i)| -1.0 - (2 * i + 1) as f64 / n * (log(low) + log(!high))).sum()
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

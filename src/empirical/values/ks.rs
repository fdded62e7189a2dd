//! The Kolmogorov–Smirnov test of uniformity.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::distance::Sample;
use crate::empirical::support::histogram::{self, Counts};
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about, key};
use crate::sources::arithmetic::modular::Scaler;
use crate::stats::{Jitter, kolmogorov};

pub const KS: Kind = Kind {
    about: about!(
        "ks",
        "Kolmogorov–Smirnov",
        r"Takes $\sqrt{n} \sup |F_n - F|$, the largest gap between the empirical and the true distribution function, with its law for finite $n$; for a small range $F$ is the step function, with the law for that many steps.",
        &[key("asymptotic", "false", "give the p-value of the limit law")],
    ).citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a drift of the distribution function",
    build,
};

/// Longer sequences are not kept, but counted in [`GRID`] cells, which lowers the statistic by about 0.0003.
const LONGEST_KEPT: u64 = 1 << 24;
const GRID: u64 = 1 << 22;
/// From this n on, the Gaussian law of the discrete form is good enough to calibrate with.
const GAUSSIAN_FROM: u64 = 1 << 18;

fn build(params: &Params, context: Context) -> Result<Design> {
    let (Context { m, n, .. }, is_asymptotic) = (context, params.flag("asymptotic")?);
    // Taking steps of 1/M for a continuous law moves the statistic by up to √n/M.
    let coarseness = (n as f64).sqrt() / m as f64;
    let design = if coarseness > 0.002 || n > LONGEST_KEPT {
        discrete(Cells::of_single_values(GRID, m), m, n, is_asymptotic)
    } else {
        let scaler = if m > 1 << 32 { Scaler::new(1 << 32, m) } else { Scaler::Shift(0) };
        let design = Design::reducing(
            1,
            move || Sample::new(n, m.min(1 << 32) as u64),
            move |sample, values| sample.extend(values, scaler),
            move |sample| {
                let d = sample.distance();
                let (t, law) = ((n as f64).sqrt() * d, kolmogorov::finite(n, d));
                vec![Outcome::new(t, if is_asymptotic { kolmogorov::limit(t) } else { law }.upper, law)]
            },
            |outcomes, _| outcomes.clone(),
        );
        design.needing(8 * n).erring(coarseness + 3e-5)
    };
    Ok(design.settings(if is_asymptotic { "limit law".into() } else { String::new() }))
}

fn discrete(cells: Cells, m: u128, n: u64, is_asymptotic: bool) -> Design {
    let (k, root) = (cells.k as u64, (n as f64).sqrt());
    // n·D takes the multiples of gcd(n, M)/M.
    let step = dashu_int::ops::Gcd::gcd(u128::from(n), m) as f64 / m as f64 / root;
    let (whole, part) = (m / cells.k, (m % cells.k) as u64);
    let judge = move |counts: &Counts, jitter: &mut Jitter| {
        // The first c cells hold ⌈cM/k⌉ values, which is kept as a quotient and a remainder.
        let (mut below, mut values, mut rest, mut gap) = (0, 0, k - 1, 0_u128);
        for count in counts.iter() {
            let is_larger = rest + part >= k;
            (values, rest) = (values + whole + u128::from(is_larger), rest + part - if is_larger { k } else { 0 });
            below += count;
            gap = gap.max((u128::from(below) * m).abs_diff(values * u128::from(n)));
        }
        let t = gap as f64 / m as f64 / root;
        let law = if is_asymptotic { kolmogorov::limit(t) } else { kolmogorov::on_grid(k, n, t - step / 2.0) };
        let calibrated = if n < GAUSSIAN_FROM {
            kolmogorov::finite(n, smeared(&counts.to_vec(), n, jitter).distance())
        } else {
            // The counts are whole numbers whatever the step, so no smaller gap can be told from none.
            let floor = jitter.uniform() / root / 2.0;
            kolmogorov::on_grid(k, n, (t + jitter.spread(step)).max(floor))
        };
        vec![Outcome::new(t, law.upper, calibrated)]
    };
    let law_error = if n < GAUSSIAN_FROM { 3e-5 } else { 0.5 / root + if k > 100 { 0.15 / k as f64 } else { 0.0 } };
    histogram::design(cells, n, judge).erring(law_error).adapted(Some("discrete form".into()))
}

/// Spreads every value over its cell at random, which gives a sample that is exactly continuous and uniform.
fn smeared(counts: &[u64], n: u64, jitter: &mut Jitter) -> Sample {
    let width = (1 << 32) / counts.len() as u64;
    let mut sample = Sample::new(n, width * counts.len() as u64);
    let cells = counts.iter().zip(0..).flat_map(|(&count, cell)| std::iter::repeat_n(cell * width, count as usize));
    sample.extend(
        &cells.map(|start| start + (((jitter.word() >> 32) * width) >> 32)).collect::<Vec<_>>(),
        Scaler::Shift(0),
    );
    sample
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::{on, on_values};
    use crate::sources::testing::values;
    use crate::stats::{assert_close, kolmogorov};

    #[test]
    fn buckets_find_the_distance_of_a_full_sort() {
        for source in
            ["mt19937", "shift_add", "lcg:m=2^32,a=1,c=0", "lcg:m=2^32,a=1,c=2654435769", "lcg:m=2^32,a=1,c=1"]
        {
            for n in [1, 7, 1000, 50_000] {
                let mut sample: Vec<f64> = values(source, n).into_iter().map(|y| y as f64 / 2_f64.powi(32)).collect();
                let expected = (n as f64).sqrt() * kolmogorov::distance(&mut sample);
                assert_close(on(source, "ks", n as u64)[0].statistic, expected, 1e-12);
            }
        }
    }

    /// Cells are unequal here. The plain way sorts the values, and takes the gap at the end of each cell.
    #[test]
    fn a_coarse_range_is_judged_at_the_edges_of_its_cells() {
        let (m, k) = (5_000_011_u64, super::GRID);
        let (mut sample, mut gap) = (values(&format!("ideal:m={m}"), 1000), 0);
        sample.sort_unstable();
        for edge in (1..=k).map(|cell| (cell * m).div_ceil(k)) {
            gap = (sample.partition_point(|&y| y < edge) as u64 * m).abs_diff(edge * 1000).max(gap);
        }
        let design = super::discrete(super::Cells::of_single_values(k, m.into()), m.into(), 1000, false);
        let mut tally = (design.start)(crate::stats::Jitter::new(0, &[]));
        tally.feed(&sample);
        assert_close(
            tally.finish(Vec::new())[0].measured.unwrap().statistic,
            gap as f64 / m as f64 / 1000_f64.sqrt(),
            1e-12,
        );
    }

    /// 60 ones in 100 bits: the two-sided binomial p-value is 0.05689.
    #[test]
    fn the_discrete_form_of_two_values_is_the_binomial_test() {
        let found = on_values(&[0, 1, 1, 0, 1].repeat(20), 2, "ks")[0];
        assert_close(found.statistic, 1.0, 1e-12);
        assert_close(found.p_value, 0.05689, 1e-3);
    }
}

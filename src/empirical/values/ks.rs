//! The Kolmogorov–Smirnov test of uniformity.

use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::error::Result;
use crate::params::{Params, about, key};
use crate::sources::modular::Scaler;
use crate::stats::{Jitter, kolmogorov};

pub const KS: Kind = Kind {
    about: about!(
        "ks",
        "Kolmogorov–Smirnov",
        r"Takes $\sqrt{n} \sup |F_n - F|$, the largest gap between the empirical and the true distribution function, with its law for finite $n$; for a small range $F$ is the step function, with the law for that many steps.",
        &[key("asymptotic", "false", "give the p-value of the limit law")],
    ),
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
        let design = Design::streaming(
            1,
            move || Sample::new(n, m.min(1 << 32) as u64),
            move |sample, values, _| sample.extend(values, scaler),
            move |sample, _| {
                let d = sample.distance();
                let (t, law) = ((n as f64).sqrt() * d, kolmogorov::finite(n, d));
                vec![Outcome::new(t, if is_asymptotic { kolmogorov::limit(t) } else { law }.upper, law)]
            },
        );
        design.needing(8 * n).erring(coarseness + 3e-5)
    };
    Ok(design.settings(if is_asymptotic { "limit law".into() } else { String::new() }))
}

fn discrete(cells: Cells, m: u128, n: u64, is_asymptotic: bool) -> Design {
    let (k, root) = (cells.k as u64, (n as f64).sqrt());
    // n·D takes the multiples of gcd(n, M)/M.
    let step = dashu_int::ops::Gcd::gcd(u128::from(n), m) as f64 / m as f64 / root;
    let judge = move |counts: &[u64], jitter: &mut Jitter| {
        let (mut below, mut gap) = (0, 0_u128);
        for (count, cell) in counts.iter().zip(1..) {
            below += u128::from(*count);
            let values = if cells.k == m { cell } else { (cell * m).div_ceil(cells.k) };
            gap = gap.max((below * m).abs_diff(values * u128::from(n)));
        }
        let t = gap as f64 / m as f64 / root;
        let law = if is_asymptotic { kolmogorov::limit(t) } else { kolmogorov::on_grid(k, n, t - step / 2.0) };
        let calibrated = if n < GAUSSIAN_FROM {
            kolmogorov::finite(n, smeared(counts, n, jitter).distance())
        } else {
            // The counts are whole numbers whatever the step, so no smaller gap can be told from none.
            let floor = jitter.uniform() / root / 2.0;
            kolmogorov::on_grid(k, n, (t + jitter.spread(step)).max(floor))
        };
        vec![Outcome::new(t, law.upper, calibrated)]
    };
    let law_error = if n < GAUSSIAN_FROM { 3e-5 } else { 0.5 / root + if k > 100 { 0.15 / k as f64 } else { 0.0 } };
    let design =
        Design::counting(1, k as usize, move |counts, values, scratch| cells.tally(counts, values, scratch), judge);
    design.erring(law_error).adapted(Some("discrete form".into()))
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

/// Keys below `range` ≤ 2³², counted by their leading bits as they come.
struct Sample {
    keys: Vec<u32>,
    range: u64,
    shift: u32,
    buckets: Vec<u32>,
}

impl Sample {
    fn new(n: u64, range: u64) -> Self {
        // A bucket holds √n/32 keys, so that few come near the maximum and the counts stay in the cache.
        let shift = range.ilog2().saturating_sub((n.ilog2() / 2 + 5).min(n.ilog2() + 1));
        Self {
            keys: Vec::with_capacity(n as usize),
            range,
            shift,
            buckets: vec![0; ((range - 1) >> shift) as usize + 1],
        }
    }

    fn extend(&mut self, values: &[u64], scaler: Scaler) {
        let (start, shift, buckets) = (self.keys.len(), self.shift, &mut self.buckets[..]);
        narrow(values, scaler, &mut self.keys);
        count(&self.keys[start..], shift, buckets);
    }

    /// sup |Fₙ(u) − u|. The gaps at the buckets' edges bound it from below, and within a bucket the gap cannot exceed
    /// that between its opposite corners. Only buckets that might beat the bound are sorted.
    fn distance(&self) -> f64 {
        let (n, range) = (self.keys.len() as f64, self.range as f64);
        let edge = |bucket: usize| (((bucket as u64) << self.shift) as f64 / range).min(1.0);
        let mut below = vec![0; self.buckets.len() + 1];
        self.buckets.iter().enumerate().for_each(|(i, count)| below[i + 1] = below[i] + count);
        let height = |bucket: usize| f64::from(below[bucket]) / n;
        let bound = (0..below.len()).map(|i| (height(i) - edge(i)).abs()).fold(0.0, f64::max);
        let might_beat = |i: usize| (height(i + 1) - edge(i)).max(edge(i + 1) - height(i)) > bound;
        let wanted: Vec<bool> = (0..self.buckets.len()).map(might_beat).collect();
        let mut near = select(&self.keys, &wanted, self.shift);
        near.sort_unstable();
        let bucket = |key: &u32| (u64::from(*key) >> self.shift) as usize;
        let ranked =
            near.chunk_by(|a, b| bucket(a) == bucket(b)).flat_map(|keys| keys.iter().zip(below[bucket(&keys[0])]..));
        ranked.fold(bound, |d, (&key, rank)| {
            let u = f64::from(key) / range;
            d.max(u - f64::from(rank) / n).max(f64::from(rank + 1) / n - u)
        })
    }
}

crate::simd::kernel! {
    fn count(keys: &[u32], shift: u32, buckets: &mut [u32]) {
        let (fours, rest) = keys.as_chunks::<4>();
        fours.iter().for_each(|four| four.iter().for_each(|key| buckets[(key >> shift) as usize] += 1));
        rest.iter().for_each(|key| buckets[(key >> shift) as usize] += 1);
    }
}

crate::simd::kernel! {
    fn narrow(values: &[u64], scaler: Scaler, keys: &mut Vec<u32>) {
        match scaler {
            Scaler::Shift(shift) => keys.extend(values.iter().map(|y| (y >> shift) as u32)),
            _ => keys.extend(values.iter().map(|&y| scaler.cell(y) as u32)),
        }
    }
}

/// Two stretches of buckets, each as its first and its length, that hold all wanted ones. Those lie round one or two
/// peaks, so the cut is made at the widest gap between them.
fn spans(wanted: &[bool]) -> [(u32, u32); 2] {
    let buckets: Vec<u32> = (0..).zip(wanted).filter(|(_, is_wanted)| **is_wanted).map(|(bucket, _)| bucket).collect();
    let cut = (1..buckets.len()).max_by_key(|&i| buckets[i] - buckets[i - 1]).unwrap_or(0);
    <[&[u32]; 2]>::from(buckets.split_at(cut))
        .map(|part| part.last().map_or((0, 0), |last| (part[0], last + 1 - part[0])))
}

crate::simd::kernel! {
    /// The keys whose bucket is wanted. A test against the spans, which vectorises, spares most look-ups.
    fn select(keys: &[u32], wanted: &[bool], shift: u32) -> Vec<u32> {
        let ([(a, first), (b, second)], (blocks, rest)) = (spans(wanted), keys.as_chunks::<32>());
        let mut near = rest.to_vec();
        for block in blocks {
            crate::simd::one_turn_at_a_time();
            let mut hits = 0_u32;
            for (i, bucket) in block.iter().map(|key| key >> shift).enumerate() {
                hits |= u32::from((bucket.wrapping_sub(a) < first) | (bucket.wrapping_sub(b) < second)) << i;
            }
            while hits != 0 {
                near.push(block[hits.trailing_zeros() as usize]);
                hits &= hits - 1;
            }
        }
        near.retain(|key| wanted[(key >> shift) as usize]);
        near
    }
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

    /// 60 ones in 100 bits: the two-sided binomial p-value is 0.05689.
    #[test]
    fn the_discrete_form_of_two_values_is_the_binomial_test() {
        let found = on_values(&[0, 1, 1, 0, 1].repeat(20), 2, "ks")[0];
        assert_close(found.statistic, 1.0, 1e-12);
        assert_close(found.p_value, 0.05689, 1e-3);
    }
}

//! Independence of the Hamming weights of successive blocks (L'Ecuyer and Simard, 1999).

use crate::base::error::Result;
use crate::empirical::nist::on_whole;
use crate::empirical::support::windows::ones;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about, key};
use crate::stats::discrete::binomial_mass;
use crate::stats::pearson::{self, MERGE_BELOW};

pub const HAMMING_INDEPENDENCE: Kind = Kind {
    about: about!(
        "hamming_independence",
        "Hamming independence",
        "Pearson's test on the numbers of ones in two successive blocks, against the product of two binomial laws.",
        &[key("block", "32", "bits in a block, up to 1024")],
    )
    .citing(&["testu01"]),
    unit: Unit::Bits,
    usual_n: 1 << 20,
    detects: "multipliers with few binary digits",
    build,
};

crate::base::simd::kernel! {
    fn tally(words: &[u64], size: usize, pairs: usize, class_of: &[usize], counts: &mut [u64]) {
        for start in (0..pairs).map(|pair| 2 * size * pair) {
            counts[class_of[ones(words, start, size) as usize * (size + 1) + ones(words, start + size, size) as usize]] += 1;
        }
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let size = params.size("block", 2..=1024)?;
    let pairs = context.groups(2 * size, 50 * size as u64)? as usize;
    let weights: Vec<f64> = (0..=size as u64).map(|ones| binomial_mass(ones, size as u64, 0.5)).collect();
    let cells: Vec<f64> = weights.iter().flat_map(|p| weights.iter().map(move |q| p * q)).collect();
    let is_kept = |p: f64| p * pairs as f64 >= MERGE_BELOW;
    // The rare cells are pooled into a class of their own or, if still too rare, into the last one that is kept.
    let mut law: Vec<f64> = cells.iter().copied().filter(|&p| is_kept(p)).collect();
    let pooled: f64 = cells.iter().filter(|&&p| !is_kept(p)).sum();
    law.extend(is_kept(pooled).then_some(0.0));
    let (pool, mut kept) = (law.len() - 1, 0..);
    law[pool] += pooled;
    let class_of: Vec<usize> =
        cells.iter().map(|&p| if is_kept(p) { kept.next().unwrap_or(pool) } else { pool }).collect();
    let design = on_whole(context, move |words, jitter| {
        let mut counts = vec![0; law.len()];
        tally(words, size, pairs, &class_of, &mut counts);
        vec![pearson::fit(&counts, &law, jitter).into()]
    });
    Ok(design?.settings(format!("blocks of {size}")).erring(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::assert_statistic;

    #[test]
    fn matches_testu01() {
        assert_statistic("hamming_independence", 200_000 * 32, 320.1631435426026);
        assert_statistic("hamming_independence:block=128", 800_000 * 32, 744.6468717960845);
        assert_statistic("hamming_independence:block=300,bit_range=[2,11]", 3_000_000 * 10, 1075.8075568600223);
        assert_statistic("hamming_independence:block=300,bit_range=[2,11]", 30_000_000 * 10, 2155.3356247920806);
    }
}

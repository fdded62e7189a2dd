//! Independence of the Hamming weights of successive blocks (L'Ecuyer and Simard, 1999).

use crate::base::error::Result;
use crate::empirical::nist::on_whole;
use crate::empirical::support::windows::ones;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::discrete::{binomial_mass, law_of_tuples};
use crate::stats::pearson::{self, MERGE_BELOW};

/// The chance of each pair of weights: the product of two binomial ones.
fn joint_law(size: u64) -> Vec<f64> {
    let weights: Vec<f64> = (0..=size).map(|ones| binomial_mass(ones, size, 0.5)).collect();
    law_of_tuples(&weights, 2)
}

pub const HAMMING_INDEPENDENCE: Kind = Kind {
    about: about!(
        "hamming_independence",
        "Hamming independence",
        "The classes are the numbers of ones in two successive blocks, which should follow the product of two binomial distributions.",
        &[key("block", "32", "bits in a block, up to 1024")],
    ).stating(pearson::FORMULA)
    .citing(&["testu01"]),
    unit: Unit::Bits,
    usual_n: 1 << 20,
    detects: "multipliers with few binary digits",
    build: &build,
};

struct HammingIndependence {
    size: usize,
    pairs: usize,
    /// The class of each pair of weights, and the chance of each class.
    class_of: Vec<usize>,
    law: Vec<f64>,
}

impl Test for HammingIndependence {
    type Tally = Vec<u64>;

    fn start(&self) -> Vec<u64> {
        vec![0; self.law.len()]
    }

    fn take(&self, counts: &mut Vec<u64>, words: &[u64], _: &mut Jitter) {
        tally(words, self.size, self.pairs, &self.class_of, counts);
    }

    fn judge(&self, counts: &Vec<u64>, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![pearson::fit(counts, &self.law, jitter).into()]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let size = params.size("block", 2..=1024)?;
    let pairs = context.groups(2 * size, 50 * size as u64)? as usize;
    let cells = joint_law(size as u64);
    let is_kept = |p: f64| p * pairs as f64 >= MERGE_BELOW;
    // The rare cells are pooled into a class of their own or, if still too rare, into the last one that is kept.
    let mut law: Vec<f64> = cells.iter().copied().filter(|&p| is_kept(p)).collect();
    let pooled: f64 = cells.iter().filter(|&&p| !is_kept(p)).sum();
    law.extend(is_kept(pooled).then_some(0.0));
    let pool = law.len() - 1;
    law[pool] += pooled;
    let mut kept = 0..;
    let class_of = cells.iter().map(|&p| if is_kept(p) { kept.next().unwrap_or(pool) } else { pool }).collect();
    let design = on_whole(context, HammingIndependence { size, pairs, class_of, law })?;
    Ok(design.with_settings(format!("blocks of {size}")).with_law_error(pearson::LAW_ERROR))
}

crate::base::simd::kernel! {
    fn tally(words: &[u64], size: usize, pairs: usize, class_of: &[usize], counts: &mut [u64]) {
        for start in (0..pairs).map(|pair| 2 * size * pair) {
            counts[class_of[ones(words, start, size) as usize * (size + 1) + ones(words, start + size, size) as usize]] += 1;
        }
    }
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

//! Whether two samples have one law, by Kolmogorov and Smirnov, by Anderson and Darling, and by Pearson.

use std::f64::consts::PI;

use super::discrete::hypergeometric;
use super::{Jitter, Tails, anderson_darling, kolmogorov};

/// Up to so many values in each sample the Kolmogorov–Smirnov p-value is exact, as it is in SciPy.
const MOST_EXACT: u64 = 10_000;

/// Both samples together.
pub struct Pooled {
    /// Each value, in rising order, with its count in either sample.
    pub counts: Vec<(f64, [u64; 2])>,
    pub sizes: [u64; 2],
}

#[derive(Clone, Copy)]
pub struct Tested {
    pub statistic: f64,
    /// The textbook's.
    pub p_value: f64,
    /// One that holds with ties and with rare values too.
    pub calibrated: f64,
}

impl Pooled {
    /// From values with their counts, in any order.
    pub fn new(samples: [&[(f64, u64)]; 2]) -> Self {
        let first = samples[0].iter().map(|&(x, count)| (x + 0.0, [count, 0]));
        let second = samples[1].iter().map(|&(x, count)| (x + 0.0, [0, count]));
        let mut counts: Vec<_> = first.chain(second).filter(|value| value.1 != [0, 0]).collect();
        counts.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        counts.dedup_by(|next, kept| {
            let is_same = next.0 == kept.0;
            if is_same {
                kept.1 = [kept.1[0] + next.1[0], kept.1[1] + next.1[1]];
            }
            is_same
        });
        Self { counts, sizes: samples.map(|sample| sample.iter().map(|value| value.1).sum()) }
    }

    pub fn total(&self) -> u64 {
        self.sizes[0] + self.sizes[1]
    }

    /// Each value with the counts of those up to it.
    pub fn running(&self) -> impl Iterator<Item = (f64, [u64; 2])> {
        self.counts.iter().scan([0, 0], |sums, &(x, counts)| {
            *sums = [sums[0] + counts[0], sums[1] + counts[1]];
            Some((x, *sums))
        })
    }

    /// The distance between the two distribution functions, times both sizes.
    fn gap(&self, [first, second]: [u64; 2]) -> u64 {
        (first * self.sizes[1]).abs_diff(second * self.sizes[0])
    }

    /// The first value at which the distribution functions are farthest apart, with the counts up to it.
    pub fn farthest(&self) -> (f64, [u64; 2]) {
        self.running().min_by_key(|value| std::cmp::Reverse(self.gap(value.1))).unwrap_or_default()
    }

    /// D = sup |F₁ − F₂|. Ties can only make its p-value too large.
    pub fn kolmogorov_smirnov(&self) -> Tested {
        let (gap, [m, n]) = (self.gap(self.farthest().1), self.sizes.map(|size| size as f64));
        let statistic = gap as f64 / (m * n);
        let p_value = if self.sizes.iter().all(|&size| size <= MOST_EXACT) {
            self.chance_of_gap(gap)
        } else {
            kolmogorov::finite((m * n / (m + n)).round_ties_even() as u64, statistic).upper
        };
        Tested { statistic, p_value, calibrated: p_value }
    }

    /// An order of the pooled values is a path through the grid of counts. Each point gets the share of the paths to it that
    /// have reached the gap, which keeps the digits of a small p-value (Viehmann, 2021).
    fn chance_of_gap(&self, gap: u64) -> f64 {
        let mut shares = vec![0.0; self.sizes[1] as usize + 1];
        let inverses: Vec<f64> = (0..=self.total()).map(|steps| 1.0 / steps.max(1) as f64).collect();
        for i in 0..=self.sizes[0] {
            let mut before = 0.0;
            for ((share, j), inverse) in shares.iter_mut().zip(0..).zip(&inverses[i as usize..]) {
                let mixed = i as f64 * inverse * *share + j as f64 * inverse * before;
                // Subnormal numbers are slow.
                *share = if self.gap([i, j]) >= gap { 1.0 } else { mixed * f64::from(u8::from(mixed > 1e-300)) };
                before = *share;
            }
        }
        shares[self.sizes[1] as usize].min(1.0)
    }

    /// Scholz and Stephens's statistic with midranks, standardised. Its variance is that of data without ties, so the
    /// calibrated p-value is of their plain statistic, with the ties in random order.
    pub fn anderson_darling(&self, jitter: &mut Jitter) -> Tested {
        let (total, [m, n]) = (self.total() as f64, self.sizes.map(|size| size as f64));
        let (mut by_midranks, mut plain) = (0.0, 0.0);
        let [mut first, mut all] = [0.0; 2];
        for &(_, [mut own, other]) in &self.counts {
            let tied = (own + other) as f64;
            let (below, middle) = (first + own as f64 / 2.0, all + tied / 2.0);
            by_midranks +=
                tied * (total * below - m * middle).powi(2) / (middle * (total - middle) - total * tied / 4.0);
            for left in (1..=own + other).rev() {
                let is_first = u64::from(jitter.below(left) < own);
                (own, first, all) = (own - is_first, first + is_first as f64, all + 1.0);
                plain += if all < total { (total * first - m * all).powi(2) / (all * (total - all)) } else { 0.0 };
            }
        }
        let deviation = self.variance_of_anderson_darling().sqrt();
        let standardised = |sum: f64| (sum / (m * n) - 1.0) / deviation;
        let p_value = |t: f64| anderson_darling::limit(1.0 + t * (2.0 * (PI * PI / 3.0 - 3.0)).sqrt()).upper;
        let statistic = standardised(by_midranks * (total - 1.0) / total);
        Tested { statistic, p_value: p_value(statistic), calibrated: p_value(standardised(plain)) }
    }

    /// Their formula 4, for two samples.
    fn variance_of_anderson_darling(&self) -> f64 {
        let (n, inverses) = (self.total() as f64, self.sizes.iter().map(|&size| 1.0 / size as f64).sum::<f64>());
        let (mut h, mut g) = (0.0, 0.0);
        for i in (2..self.total()).rev() {
            h += 1.0 / i as f64;
            g += h / (n + 1.0 - i as f64);
        }
        let h = h + 1.0;
        let a = 4.0 * g - 6.0 + (10.0 - 6.0 * g) * inverses;
        let b = 12.0 * g + 8.0 * h - 22.0 + (2.0 * g - 14.0 * h - 4.0) * inverses;
        let c = 36.0 * h + 4.0 + (2.0 * h - 6.0) * inverses;
        (((a * n + b) * n + c) * n + 24.0) / ((n - 1.0) * (n - 2.0) * (n - 3.0))
    }

    /// X² of the table of counts, without Yates's correction. Given the earlier ones, each value's count in the first sample is
    /// hypergeometric, and the calibrated p-value joins those, however small the counts are.
    pub fn pearson(&self, jitter: &mut Jitter) -> Tested {
        let term = |&(_, counts): &(f64, [u64; 2])| (self.gap(counts) as f64).powi(2) / (counts[0] + counts[1]) as f64;
        let statistic = self.counts.iter().map(term).sum::<f64>() / (self.sizes[0] as f64 * self.sizes[1] as f64);
        let df = self.counts.len() - 1;
        let (mut first, mut all) = (self.sizes[0], self.total());
        // The rarest come first, so that the one that is left out is the commonest.
        let mut by_count: Vec<[u64; 2]> = self.counts.iter().map(|value| value.1).collect();
        by_count.sort_by_key(|counts| counts[0] + counts[1]);
        let parts = by_count[..df].iter().map(|&[own, other]| {
            let atom = hypergeometric(own, all, first, own + other);
            (first, all) = (first - own, all - own - other);
            atom.randomised(jitter)
        });
        let calibrated = Tails::sum_of_squares(parts).upper;
        Tested { statistic, p_value: Tails::chi_square(statistic, df as f64).upper, calibrated }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;

    fn pooled(samples: [Vec<f64>; 2]) -> Pooled {
        let [first, second] = samples.map(|sample| sample.into_iter().map(|x| (x, 1)).collect::<Vec<_>>());
        Pooled::new([&first, &second])
    }

    /// SciPy's `ks_2samp`, `anderson_ksamp` and `chi2_contingency`, on i² mod 23 for i < 70 and 2 + i³ mod 31 for i < 45.
    #[test]
    fn matches_scipy() {
        let both = pooled([
            (0..70).map(|i| f64::from(i * i % 23)).collect(),
            (0..45).map(|i| f64::from(2 + i * i * i % 31)).collect(),
        ]);
        let jitter = &mut Jitter::new(0, &[]);
        let (ks, ad, pearson) = (both.kolmogorov_smirnov(), both.anderson_darling(jitter), both.pearson(jitter));
        let found = [ks.statistic, ks.p_value, ad.statistic, pearson.statistic, pearson.p_value];
        let expected = [0.4698412698, 5.242615346e-06, 14.43783981, 65.9549062, 1.059285203e-07];
        found.into_iter().zip(expected).for_each(|(found, expected)| assert_close(found / expected, 1.0, 1e-7));
    }

    #[test]
    fn ties_are_calibrated_where_the_textbook_p_value_is_not() {
        let mut jitter = Jitter::new(0, &[]);
        let mut trial = || {
            let both =
                pooled([200, 60].map(|size| (0..size).map(|_| jitter.below(20).saturating_sub(17) as f64).collect()));
            let (ad, pearson) = (both.anderson_darling(&mut jitter), both.pearson(&mut jitter));
            [ad.calibrated, pearson.calibrated, ad.p_value]
        };
        let trials: Vec<[f64; 3]> = (0..2000).map(|_| trial()).collect();
        let [ad, pearson, textbook] = [0, 1, 2].map(|i| kolmogorov::uniformity(trials.iter().map(|trial| trial[i])));
        assert!(ad > 1e-4 && pearson > 1e-4 && textbook < 1e-15, "{ad} {pearson} {textbook}");
    }
}

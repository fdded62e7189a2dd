//! The whole number N for which some floats are k/N, as those of `rand() / (double) RAND_MAX` are.

/// Numbers that lie this near to the multiples of 1/N by chance do so less often than 2 to the minus this.
const TELLING_BITS: f64 = 57.0;
/// Tests read no finer than this.
const LARGEST: u64 = (1 << 32) + 1;
/// Bounds the search for a divisor that is no usual one.
const MOST_TRIED: usize = 1 << 17;

/// Whether generators divide by it: 2ᵏ, or one less or more.
pub fn is_usual(divisor: u64) -> bool {
    [divisor - 1, divisor, divisor + 1].iter().any(|near| near.is_power_of_two())
}

/// The least that is found for numbers that are each off by up to `error`. `None` for a single number.
pub fn find(sample: &[f64], error: f64) -> Option<u64> {
    let mut numbers = sample.to_vec();
    numbers.sort_unstable_by(f64::total_cmp);
    numbers.dedup();
    let gap = numbers.windows(2).map(|pair| pair[1] - pair[0]).filter(|&gap| gap > 2.0 * error).reduce(f64::min)?;
    let fits = |divisor: u64| {
        let allowed = divisor as f64 * error;
        let is_near = |x: &f64| {
            let steps = x * divisor as f64;
            (steps - steps.round()).abs() <= allowed
        };
        // Small numbers are near 0 whatever the divisor, so the large ones rule it out soonest.
        allowed < 0.23
            && numbers.len() as f64 * -(2.0 * allowed).log2() >= TELLING_BITS
            && numbers.iter().rev().all(is_near)
    };
    let usual = (1..=32).flat_map(|bits| [(1 << bits) - 1, 1 << bits, (1 << bits) + 1]);
    let decimal = (1..=9).map(|places| 10_u64.pow(places));
    // The smallest gap is a few steps.
    let spanning = |steps: u32| {
        let steps = f64::from(steps);
        (steps / (gap + 2.0 * error)) as u64..=(steps / (gap - 2.0 * error)).ceil() as u64
    };
    let others = (1..).flat_map(spanning).take(MOST_TRIED).take_while(|&divisor| divisor <= LARGEST);
    let least_usual = usual.chain(decimal).filter(|&divisor| divisor > 1 && fits(divisor)).min();
    others.filter(|&divisor| divisor > 1).find(|&divisor| fits(divisor)).into_iter().chain(least_usual).min()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::Jitter;

    #[test]
    fn divisors_are_found_in_full_and_in_print() {
        let mut random = Jitter::new(1, &[]);
        for divisor in [6, 255, 1000, 32767, 233_280, 2_147_483_563, (1 << 31) - 1] {
            let sample: Vec<f64> = (0..3000).map(|_| random.below(divisor) as f64 / divisor as f64).collect();
            assert_eq!(find(&sample, 2e-16), Some(divisor));
            let printed: Vec<f64> = sample.iter().map(|u| format!("{u:.6}").parse().unwrap()).collect();
            assert_eq!(find(&printed, 5.1e-7), Some(divisor).filter(|&divisor| divisor < 400_000));
        }
        let reals: Vec<f64> = (0..3000).map(|_| random.uniform()).collect();
        assert_eq!((find(&reals, 2e-16), find(&[0.5; 100], 2e-16)), (None, None));
    }
}

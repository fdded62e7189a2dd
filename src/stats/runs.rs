//! The law of the longest run of successes in Bernoulli trials.

use super::discrete::Atom;

/// ln P(no run of `length` successes), by the leading root of its generating function (Feller, volume 1, XIII.7).
/// For p ≤ ½ and some fifty trials or more, the other roots add less than 10⁻¹⁴.
fn ln_no_run(length: u64, trials: u64, p: f64) -> f64 {
    let (r, n, q) = (length as f64, trials as f64, 1.0 - p);
    match length {
        0 => f64::NEG_INFINITY,
        1 => n * (-p).ln_1p(),
        _ if length > trials => 0.0,
        _ => {
            // The root is 1 + δ, and δ may be far below the precision of 1.
            let delta = (0..80).fold(0.0, |delta: f64, _| q * p.powf(r) * ((r + 1.0) * delta.ln_1p()).exp());
            (-p * delta / q).ln_1p() - (-r * delta).ln_1p() - (n + 1.0) * delta.ln_1p()
        }
    }
}

/// The atom at `length` of the longest run in `trials` trials, each a success with probability `p` ≤ ½.
pub fn longest_run(length: u64, trials: u64, p: f64) -> Atom {
    let [shorter, no_longer] = [length, length + 1].map(|length| ln_no_run(length, trials, p));
    let (below, above) = (shorter.exp(), -no_longer.exp_m1());
    let at = if below > 0.5 { -shorter.exp_m1() - above } else { no_longer.exp() - below };
    Atom { below, at: at.max(0.0), above }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The chance of a run, from the Markov chain of the present run's length.
    fn by_chain(length: usize, trials: u64, p: f64) -> f64 {
        let (mut open, mut reached) = (vec![0.0; length], 0.0);
        open[0] = 1.0;
        for _ in 0..trials {
            let broken = (1.0 - p) * open.iter().sum::<f64>();
            reached += p * open[length - 1];
            open = [broken].into_iter().chain(open[..length - 1].iter().map(|mass| p * mass)).collect();
        }
        reached
    }

    #[test]
    fn agrees_with_the_markov_chain_into_the_far_tail() {
        for (trials, p) in [(49, 0.5), (49, 1.0 / 6.0), (5000, 0.5), (5000, 1.0 / 256.0)] {
            for length in 1..=24 {
                let found = longest_run(length as u64, trials, p).at_least();
                crate::stats::assert_close(found / by_chain(length, trials, p), 1.0, 1e-9);
            }
        }
    }
}

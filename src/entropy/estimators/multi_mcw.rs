//! Section 6.3.7.

use super::Kind;
use crate::entropy::scoreboard::{Hits, Scoreboard};
use crate::entropy::series::Series;
use crate::params::about;
use crate::sources::bits::window;

pub const KIND: Kind = Kind {
    about: about!(
        "multi_mcw",
        "Most common in window",
        "It guesses the value that has been commonest of late, and so sees a bias that drifts.",
        &[]
    ),
    is_for_bits: false,
    estimate,
};

const WINDOWS: [usize; 4] = [63, 255, 1023, 4095];

/// Adds a step to its word.
fn note(right: &mut [u64], step: usize, is_right: bool) {
    right[step / 64] |= u64::from(is_right) << (63 - step % 64);
}

crate::base::simd::kernel! {
    /// An odd number of bits has no tie. A majority of more than 128 outlasts a word.
    fn by_majority(words: &[u64], length: usize, size: usize, right: &mut [u64]) {
        let mut ones = 0;
        for ((right, &word), start) in right.iter_mut().zip(words).zip((0_usize..).step_by(64)) {
            let leaving = match start.checked_sub(size) {
                Some(place) => window(words, place),
                None => words[0].unbounded_shr((size - start) as u32),
            };
            let mut guesses = u64::from(2 * ones > size).wrapping_neg();
            if size.abs_diff(2 * ones) <= 128 {
                let mut ones = ones;
                for step in (0..64).rev() {
                    guesses = guesses << 1 | u64::from(2 * ones > size);
                    ones = ones + (word >> step & 1) as usize - (leaving >> step & 1) as usize;
                }
            }
            let steps_from = |place: usize| u64::MAX.unbounded_shr(place.saturating_sub(start) as u32);
            *right = !(guesses ^ word) & steps_from(size) & !steps_from(length);
            ones = ones + word.count_ones() as usize - leaving.count_ones() as usize;
        }
    }
}

crate::base::simd::kernel! {
    /// A symbol's standing is its count, then its last place, then itself; the highest is the guess.
    fn by_mode(symbols: &[u8], alphabet: usize, window: usize, right: &mut [u64]) {
        const ONCE: u64 = 1 << 48;
        // No other symbol stands higher than `second`.
        let (mut standings, mut best, mut second) = ([0_u64; 256], 0, 0);
        for (step, &symbol) in symbols.iter().enumerate() {
            let (guess, standing) = (best as u8, &mut standings[usize::from(symbol)]);
            *standing = *standing / ONCE * ONCE + ONCE + ((step as u64) << 8 | u64::from(symbol));
            second = second.max(std::hint::select_unpredictable(guess == symbol, 0, best.min(*standing)));
            best = best.max(*standing);
            if let Some(leaving) = step.checked_sub(window).map(|place| symbols[place]) {
                note(right, step, guess == symbol);
                standings[usize::from(leaving)] -= ONCE;
                best -= ONCE * u64::from(leaving == best as u8);
                if best < second {
                    let highest_below = |bound: u64| {
                        standings[..alphabet].iter().fold(0, |top, &own| (if own < bound { own as i64 } else { 0 }).max(top)) as u64
                    };
                    best = highest_below(u64::MAX);
                    second = highest_below(best);
                }
            }
        }
    }
}

fn hits(series: &Series) -> Hits {
    let mut right = WINDOWS.map(|_| vec![0; series.len().div_ceil(64)]);
    let mut board = Scoreboard::new(WINDOWS.len());
    for (window, right) in WINDOWS.into_iter().zip(&mut right) {
        match series.alphabet {
            2 => by_majority(&series.plane(0), series.len(), window, right),
            alphabet => by_mode(&series.symbols, alphabet, window, right),
        }
    }
    (0..right[0].len()).for_each(|word| board.add(&right.each_ref().map(|right| right[word]), &[]));
    board.hits
}

fn estimate(series: &Series) -> Option<f64> {
    (series.len() > WINDOWS[3]).then(|| hits(series).entropy(series.len() - WINDOWS[0], series.alphabet))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::entropy::scoreboard::plainly;
    use crate::entropy::series::{counts, examples};

    #[test]
    fn agrees_with_the_standards_steps() {
        for series in examples(6000) {
            let guess = |step: usize, guesser: usize| {
                let window = &series.symbols[step.checked_sub(WINDOWS[guesser])?..step];
                let counts = counts(window);
                window.iter().copied().max_by_key(|&symbol| counts[usize::from(symbol)])
            };
            assert_eq!(hits(&series).summary(), plainly(&series.symbols, 4, false, guess));
        }
    }
}

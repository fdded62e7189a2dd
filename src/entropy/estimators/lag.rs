//! Section 6.3.8.

use super::Kind;
use crate::entropy::scoreboard::{Hits, Scoreboard};
use crate::entropy::series::Series;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "lag",
        "Lag",
        "It guesses the value of up to 128 places before, and so sees echoes and periods.",
        &[]
    ),
    is_for_bits: false,
    estimate: |series| Some(hits(series).entropy(series.len() - 1, series.alphabet)),
};

const LAGS: usize = 128;

crate::base::simd::kernel! {
    /// Two symbols are equal where they are so in every plane of bits.
    fn compare(planes: &[Vec<u64>], length: usize, board: &mut Scoreboard) {
        for word in 0..length.div_ceil(64) {
            let mut right = [u64::MAX << (64 * (word + 1)).saturating_sub(length); LAGS];
            for plane in planes {
                let back = |words: usize| word.checked_sub(words).map_or(0, |earlier| plane[earlier]);
                for (half, right) in right.chunks_exact_mut(64).enumerate() {
                    let now = back(0);
                    let near = back(half);
                    let far = back(half + 1);
                    right.iter_mut().zip(0..64).for_each(|(right, i)| *right &= !(now ^ (near >> 1 >> i | far << (63 - i))));
                }
            }
            if 64 * word < LAGS {
                right.iter_mut().zip(1_u32..).for_each(|(right, lag)| *right &= u64::MAX.unbounded_shr(lag.saturating_sub(64 * word as u32)));
            }
            board.add(&right, &[]);
        }
    }
}

fn hits(series: &Series) -> Hits {
    let mut board = Scoreboard::new(LAGS);
    compare(&(0..series.width()).map(|bit| series.plane(bit)).collect::<Vec<_>>(), series.len(), &mut board);
    board.hits
}

#[cfg(test)]
mod tests {
    use crate::entropy::scoreboard::plainly;

    #[test]
    fn agrees_with_the_standards_steps() {
        for series in crate::entropy::series::examples(20_001) {
            let guess = |step: usize, guesser: usize| Some(series.symbols[step.checked_sub(guesser + 1)?]);
            assert_eq!(super::hits(&series).summary(), plainly(&series.symbols, 128, false, guess));
        }
    }
}

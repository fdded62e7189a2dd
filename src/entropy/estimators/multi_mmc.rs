//! Section 6.3.9. As in NIST's tool, a model that has no guess does not end a run of right ones.

use super::Kind;
use crate::entropy::scoreboard::{Hits, Scoreboard};
use crate::entropy::series::Series;
use crate::params::about;
use rustc_hash::FxHasher;
use std::collections::HashMap;
use std::hash::BuildHasherDefault;

pub const KIND: Kind = Kind {
    about: about!(
        "multi_mmc",
        "Markov models with counting",
        "It guesses what has most often followed the last 1 to 16 values, and so sees short memory.",
        &[]
    ),
    is_for_bits: false,
    estimate: |series| Some(hits(series).entropy(series.len() - 2, series.alphabet)),
};

type NumberMap = HashMap<u32, u32, BuildHasherDefault<FxHasher>>;

const ORDERS: usize = 16;
/// Pairs of a context and a symbol, in each model.
const MOST_ENTRIES: u32 = 100_000;

/// For the orders at which all contexts of bits fit into a model. A context holds twice the lead of ones over zeros, plus 1 once
/// it has occurred. `past` ends with the bit that is guessed; the result says whether it was right, and silent.
#[inline(always)]
fn follow_lead(leads: &mut [i32], past: u32) -> (bool, bool) {
    let (lead, bit) = (&mut leads[past as usize >> 1 & (leads.len() - 1)], past as i32 & 1);
    let before = std::mem::replace(lead, (*lead | 1) + 4 * bit - 2);
    (before * (2 * bit - 1) > 0, before == 0)
}

/// The same for the highest order, which runs out of entries.
#[inline(always)]
fn follow_counts(counts: &mut [[u32; 2]], entries: &mut u32, past: u32) -> (bool, bool) {
    let (counts, bit) = (&mut counts[usize::from((past >> 1) as u16)], past as usize & 1);
    let (own, other) = (counts[bit], counts[1 - bit]);
    let is_admitted = (own == 0) & (*entries < MOST_ENTRIES);
    (counts[bit], *entries) = (own + u32::from((own > 0) | is_admitted), *entries + u32::from(is_admitted));
    ((own > 0) & (own + bit as u32 > other), own | other == 0)
}

crate::base::simd::kernel! {
    fn of_bits(bits: &[u8], board: &mut Scoreboard) {
        let (mut leads, mut counts, mut entries, mut past) = (vec![0; 1 << ORDERS], vec![[0; 2]; 1 << ORDERS], 0, 0);
        for (word, bits) in bits.chunks(64).enumerate() {
            // Step by step, and then order by order.
            let mut marks = [[0_u16; 64]; 2];
            for (step, &bit) in bits.iter().enumerate() {
                past = past << 1 | u32::from(bit);
                let (mut right, mut silent) = (0, 0);
                let mut note = |order: usize, found: (bool, bool)| {
                    (right, silent) = (right | u16::from(found.0) << (order - 1), silent | u16::from(found.1) << (order - 1));
                };
                let mut rest = &mut leads[..1 << ORDERS];
                for order in 1..ORDERS {
                    let own = rest.split_off_mut(..1 << order).unwrap_or_default();
                    if word > 0 || step >= order {
                        note(order, follow_lead(own, past));
                    }
                }
                if word > 0 || step >= ORDERS {
                    note(ORDERS, follow_counts(&mut counts, &mut entries, past));
                }
                (marks[0][step], marks[1][step]) = (right, silent);
            }
            let mut by_order = [[0; ORDERS]; 2];
            for (words, marks) in by_order.iter_mut().zip(&marks) {
                for &mark in marks {
                    words.iter_mut().zip(0..).for_each(|(word, index)| *word = 2 * *word + (u64::from(mark) >> index & 1));
                }
            }
            board.add(&by_order[0], &by_order[1]);
        }
    }
}

/// One order's counts for any symbols. A context is known by that of the order below and its oldest symbol.
#[derive(Default)]
struct Model {
    contexts: NumberMap,
    /// For each context, the highest count, above the largest symbol that has it.
    best: Vec<u64>,
    /// Of the other symbols.
    counts: NumberMap,
    entries: u32,
}

impl Model {
    fn admits(&mut self) -> bool {
        self.entries += 1;
        self.entries <= MOST_ENTRIES
    }

    /// Returns the context's number, and its guess if it was known.
    fn follow(&mut self, key: u32, symbol: u8) -> Option<(u32, Option<u8>)> {
        let Some(&context) = self.contexts.get(&key) else {
            let context = self.admits().then_some(self.best.len() as u32)?;
            self.contexts.insert(key, context);
            self.best.push(1 << 8 | u64::from(symbol));
            return Some((context, None));
        };
        let (best, key_of) = (self.best[context as usize], |symbol: u8| context << 8 | u32::from(symbol));
        let count = match best as u8 == symbol {
            true => Some(best >> 8),
            false => self.counts.get(&key_of(symbol)).map(|&count| count.into()).or_else(|| self.admits().then_some(0)),
        };
        if let Some(own) = count.map(|count| (count + 1) << 8 | u64::from(symbol)) {
            let other = own.min(best);
            self.best[context as usize] = own.max(best);
            if best as u8 != symbol {
                self.counts.insert(key_of(other as u8), (other >> 8) as u32);
            }
        }
        Some((context, Some(best as u8)))
    }
}

/// One order at a time, so that its tables stay in the cache.
fn of_symbols(symbols: &[u8], board: &mut Scoreboard) {
    const UNKNOWN: u32 = u32::MAX;
    let words = symbols.len().div_ceil(64);
    let (mut contexts, mut right, mut silent) =
        (vec![0; symbols.len()], vec![[0; ORDERS]; words], vec![[u64::MAX; ORDERS]; words]);
    for index in 0..ORDERS {
        let mut model = Model::default();
        for (step, &oldest) in (index + 1..symbols.len()).zip(symbols) {
            // A context that no shorter one leads to takes room, and is never found again.
            let found = match contexts[step] {
                UNKNOWN => (model.admits(), None).1,
                shorter => model.follow(shorter << 8 | u32::from(oldest), symbols[step]),
            };
            if let Some((_, Some(guess))) = found {
                right[step / 64][index] |= u64::from(guess == symbols[step]) << (63 - step % 64);
                silent[step / 64][index] ^= 1 << (63 - step % 64);
            }
            contexts[step] = found.map_or(UNKNOWN, |found| found.0);
        }
    }
    right.iter().zip(&silent).for_each(|(right, silent)| board.add(right, silent));
}

fn hits(series: &Series) -> Hits {
    let mut board = Scoreboard::new(ORDERS);
    if series.alphabet == 2 {
        of_bits(&series.symbols, &mut board)
    } else {
        of_symbols(&series.symbols, &mut board)
    }
    board.hits
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::entropy::scoreboard::plainly;

    #[test]
    fn agrees_with_the_standards_steps() {
        for series in [40, 5001].into_iter().flat_map(crate::entropy::series::examples) {
            let mut counts: HashMap<&[u8], HashMap<u8, u32>> = HashMap::new();
            let guess = |step: usize, guesser: usize| {
                let followers = counts.entry(&series.symbols[step.checked_sub(guesser + 1)?..step]).or_default();
                let guess = followers.iter().map(|(&symbol, &count)| (count, symbol)).max().map(|best| best.1);
                *followers.entry(series.symbols[step]).or_default() += 1;
                guess
            };
            assert_eq!(hits(&series).summary(), plainly(&series.symbols, ORDERS, true, guess));
        }
    }
}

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

/// The steps of a word at which a lead `is_so`.
#[inline(always)]
fn steps_where(leads: &[i32; 64], is_so: impl Fn(i32) -> bool) -> u64 {
    let mut steps = 0;
    for leads in leads.as_chunks::<32>().0 {
        crate::base::simd::one_turn_at_a_time();
        let mut half = 0;
        for (step, &lead) in leads.iter().enumerate() {
            half |= u32::from(is_so(lead)) << (31 - step);
        }
        steps = steps << 32 | u64::from(half);
    }
    steps
}

/// For the highest order, which runs out of entries. `past` ends with the bit that is guessed; the result says whether it was
/// right, and silent.
#[inline(always)]
fn follow_counts(counts: &mut [[u32; 2]], entries: &mut u32, past: u32) -> (bool, bool) {
    let (counts, bit) = (&mut counts[usize::from((past >> 1) as u16)], past as usize & 1);
    let (own, other) = (counts[bit], counts[1 - bit]);
    let is_admitted = (own == 0) & (*entries < MOST_ENTRIES);
    (counts[bit], *entries) = (own + u32::from((own > 0) | is_admitted), *entries + u32::from(is_admitted));
    ((own > 0) & (own + bit as u32 > other), own | other == 0)
}

crate::base::simd::kernel! {
    /// Below the highest order all contexts of bits fit into a model. Such a context, after a leading 1, is the index of twice
    /// the lead of ones over zeros, plus 1 once it has occurred.
    fn of_bits(words: &[u64], length: usize, board: &mut Scoreboard) {
        let (leads, mut counts) = (&mut vec![0_i32; 1 << ORDERS][..1 << ORDERS], vec![[0; 2]; 1 << ORDERS]);
        let (mut met, mut entries, mut past) = ([[0; 64]; ORDERS - 1], 0, 0_u32);
        // Otherwise the compiler gathers a step's stores at its end, and runs out of registers.
        let met = std::hint::black_box(&mut met);
        for (&word, start) in words.iter().zip((0..).step_by(64)) {
            let (steps, [mut right, mut silent]) = (64.min(length - start), [[0; ORDERS]; 2]);
            // Takes a step in the models below an order.
            let mut follow = |step: usize, below: usize| {
                let bit = (word >> (63 - step) & 1) as u32;
                for order in 1..below {
                    let lead = &mut leads[1 << order | past as usize & ((1 << order) - 1)];
                    met[order - 1][step] = std::mem::replace(lead, (*lead | 1) + (4 * bit as i32 - 2));
                }
                past = past << 1 | bit;
                past
            };
            let early = ORDERS.saturating_sub(start).min(steps);
            (0..early).for_each(|step| _ = follow(step, step + 1));
            for step in early..steps {
                let found = follow_counts(&mut counts, &mut entries, follow(step, ORDERS));
                right[ORDERS - 1] |= u64::from(found.0) << (63 - step);
                silent[ORDERS - 1] |= u64::from(found.1) << (63 - step);
            }
            for (index, met) in met.iter().enumerate() {
                let taken = u64::MAX << (64 - steps);
                silent[index] = steps_where(met, |lead| lead == 0) & taken;
                right[index] = !(steps_where(met, |lead| lead > 0) ^ word) & !silent[index] & taken;
            }
            board.add(&right, &silent);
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
    let mut contexts = vec![0; symbols.len()];
    let mut right = vec![[0; ORDERS]; words];
    let mut silent = vec![[u64::MAX; ORDERS]; words];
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
        of_bits(&series.plane(0), series.len(), &mut board)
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

//! Section 6.3.10.
//!
//! A context is counted whenever a longer one that ends in it is, so the shortest has the highest count, and a longer one
//! wins only by a tie: if every occurrence of that pair of symbols had it. So one count for each pair is enough, beside the
//! lengths of the contexts that all its occurrences share.

use rustc_hash::FxHashSet;

use super::Kind;
use crate::entropy::scoreboard::Hits;
use crate::entropy::series::Series;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "lz78y",
        "LZ78Y",
        "It guesses from a dictionary of the strings that it has met, as a compressor would.",
        &[]
    ),
    is_for_bits: false,
    estimate: |series| Some(hits(series, MOST_CONTEXTS).entropy(series.len() - LONGEST - 1, series.alphabet)),
};

const LONGEST: usize = 16;
const MOST_CONTEXTS: usize = 65_536;

/// The last 16 symbols, the newest lowest.
type Past = u128;
/// Bit j stands for the length j + 1.
type Lengths = u32;

fn shared_lengths(a: Past, b: Past) -> Lengths {
    (1 << ((a ^ b).trailing_zeros() / 8)) - 1
}

struct Dictionary {
    contexts: FxHashSet<(Past, usize)>,
    room: usize,
}

impl Dictionary {
    fn context(past: Past, length: usize) -> (Past, usize) {
        (past << (8 * (LONGEST - length)), length)
    }

    /// The longest first. While there is room, a context that is known has brought the shorter ones along.
    fn learn(&mut self, past: Past) {
        for length in (1..=LONGEST).rev() {
            if self.room == 0 || !self.contexts.insert(Self::context(past, length)) {
                return;
            }
            self.room -= 1;
        }
    }

    fn known(&self, past: Past) -> Lengths {
        (0..LONGEST).map(|j| Lengths::from(self.contexts.contains(&Self::context(past, j + 1))) << j).sum()
    }
}

/// A symbol after another.
#[derive(Clone, Copy, Default)]
struct Pair {
    count: u32,
    first: Past,
    /// The known contexts that it has always had.
    lengths: Lengths,
}

/// What has followed one symbol.
#[derive(Clone, Default)]
struct Followers {
    /// The shortest known context: the symbol itself, unless the dictionary filled up just as it first came.
    root: Option<(Past, Lengths)>,
    /// The highest count and the largest symbol that has it, and all that have it in a longer context too.
    best: (u32, u8),
    deep: Vec<u8>,
}

fn hits(series: &Series, room: usize) -> Hits {
    let mut dictionary = Dictionary { contexts: FxHashSet::default(), room };
    let mut hits = Hits::default();
    let mut all = vec![Followers::default(); 256];
    let mut pairs = vec![Pair::default(); series.alphabet * series.alphabet];
    let mut past = series.symbols[..LONGEST].iter().fold(0, |past: Past, &symbol| past << 8 | Past::from(symbol));
    for &symbol in &series.symbols[LONGEST..] {
        let (last, context) = (usize::from(past as u8), past);
        let (followers, pairs) = (&mut all[last], &mut pairs[last * series.alphabet..]);
        past = past << 8 | Past::from(symbol);
        dictionary.learn(context);
        let (first, root) = *followers.root.get_or_insert_with(|| {
            let known = dictionary.known(context);
            (context, known & known.wrapping_neg())
        });
        if root != 1 && shared_lengths(first, context) & root == 0 {
            hits.add(false);
            continue;
        }
        let reach = |pair: &Pair| (pair.lengths & shared_lengths(pair.first, context) & !root).checked_ilog2();
        let deepest = followers.deep.iter().filter_map(|&deep| Some((reach(&pairs[usize::from(deep)])?, deep))).max();
        hits.add(followers.best.0 > 0 && deepest.map_or(followers.best.1, |deepest| deepest.1) == symbol);
        let pair = &mut pairs[usize::from(symbol)];
        if pair.count == 0 {
            (pair.first, pair.lengths) = (context, dictionary.known(context));
        }
        pair.count += 1;
        if !followers.deep.is_empty() && pair.count > followers.best.0 {
            followers.deep.clear();
        }
        if pair.lengths != root {
            pair.lengths &= shared_lengths(pair.first, context);
            followers.deep.extend((pair.lengths != root && pair.count >= followers.best.0).then_some(symbol));
        }
        followers.best = followers.best.max((pair.count, symbol));
    }
    hits
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;
    use crate::entropy::scoreboard::plainly;

    /// Small dictionaries fill up at every point of a step.
    #[test]
    fn agrees_with_the_standards_steps() {
        for (series, room) in crate::entropy::series::examples(1500)
            .iter()
            .flat_map(|series| (20..70).chain([999, 65_536]).map(move |room| (series, room)))
        {
            let mut counts: HashMap<&[u8], HashMap<u8, u32>> = HashMap::new();
            let guess = |step: usize, _: usize| {
                let mut guesses = Vec::new();
                for context in (step.checked_sub(LONGEST)?..step).map(|start| &series.symbols[start..step]) {
                    if counts.len() < room || counts.contains_key(context) {
                        let followers = counts.entry(context).or_default();
                        guesses.extend(followers.iter().map(|(&symbol, &count)| (count, context.len(), symbol)));
                        *followers.entry(series.symbols[step]).or_default() += 1;
                    }
                }
                guesses.into_iter().max().map(|best| best.2)
            };
            assert_eq!(hits(series, room).summary(), plainly(&series.symbols, 1, false, guess), "{room}");
        }
    }
}

//! The poker test: Kendall and Babington Smith's seven hands, or Knuth's distinct values (section 3.3.2 D).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::merged;
use crate::empirical::working::Working;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::pearson;
use crate::stats::pearson::Merged;

const NAMES: [&str; 7] = ["all different", "one pair", "two pairs", "three", "full house", "four", "five"];
/// The sizes of the groups of equal cards, and the number of ways to place them in a hand.
const HANDS: [(&[i32], f64); 7] = [
    (&[1; 5], 1.0),
    (&[2, 1, 1, 1], 10.0),
    (&[2, 2, 1], 15.0),
    (&[3, 1, 1], 10.0),
    (&[3, 2], 10.0),
    (&[4, 1], 5.0),
    (&[5], 1.0),
];

/// Cells come in two sizes where k does not divide M: how many there are of each, and the share of one.
type Sizes = [(f64, f64); 2];

/// The probability that each group of cards falls into one cell of its own: k(k − 1)…/k⁵ for equal cells.
fn dealt(sizes: Sizes, groups: &[i32]) -> f64 {
    let Some((&cards, others)) = groups.split_first() else { return 1.0 };
    let taking = |i: usize| {
        let mut left = sizes;
        left[i].0 -= 1.0;
        sizes[i].0.max(0.0) * sizes[i].1.powi(cards) * dealt(left, others)
    };
    taking(0) + taking(1)
}

pub const POKER: Kind = Kind {
    about: about!(
        "poker",
        "Poker",
        "Reads five cells out of $k$ as a poker hand. The classes are the seven hands from all different to five of a kind, with rare ones merged.",
        &[
            key("k", "8", "cells"),
            key("distinct", "false", "class a hand by its number of different cells, as Knuth does"),
            key("hand", "5", "values in a hand; other sizes than 5 imply `distinct`"),
        ],
    ).stating(pearson::FORMULA)
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "too many or too few repeats among near values",
    build: &build,
};

struct Poker {
    cells: Cells,
    hand: usize,
    /// Whether a hand is classed by its number of different cells, and not as in poker.
    is_distinct: bool,
    classes: Merged,
}

struct Tally {
    counts: Vec<u64>,
    cards: Vec<u16>,
}

impl Test for Poker {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { counts: vec![0; if self.is_distinct { self.hand + 1 } else { HANDS.len() }], cards: Vec::new() }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        let cards = self.cells.small_indices(values, &mut tally.cards);
        if self.is_distinct {
            count_distinct(cards, self.hand, self.cells.k as usize, &mut tally.counts);
        } else {
            count_hands(cards, &mut tally.counts);
        }
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![self.classes.fit(&tally.counts, jitter).into()]
    }

    fn work(&self, tally: &Tally, _: &[u64]) -> Vec<Working> {
        let name = |class: usize| if self.is_distinct { (class + 1).to_string() } else { NAMES[class].into() };
        vec![Working::merged(&self.classes, &tally.counts, name)]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.int("k", 2..=1 << 16)?;
    let hand = params.size("hand", 2..=256)?;
    let is_distinct = params.flag("distinct")? || hand != 5;
    let (cells, m) = (Cells::of_single_values(k, context.m), context.m);
    let sizes = [(cells.k - m % cells.k, m / cells.k), (m % cells.k, m / cells.k + 1)];
    let sizes = sizes.map(|(cells, values)| (cells as f64, values as f64 / m as f64));
    let law = if is_distinct {
        distinct_law(sizes, hand)
    } else {
        HANDS.map(|(groups, ways)| ways * dealt(sizes, groups)).to_vec()
    };
    let design =
        Design::of(Poker { cells, hand, is_distinct, classes: merged(context, hand, &law)? }).in_groups_of(hand);
    let form = if is_distinct { format!(", distinct values in hands of {hand}") } else { String::new() };
    Ok(design.with_settings(format!("$k$ = {}{form}", count(k))).with_adaptation(cells.adaptation()))
}

/// The law of the number of different cells, built card by card over how many of each size have been seen.
fn distinct_law([(small, p), (large, q)]: Sizes, hand: usize) -> Vec<f64> {
    let mut seen = vec![vec![0.0; hand + 1]; hand + 1];
    seen[0][0] = 1.0;
    for card in 0..hand {
        for (i, j) in (0..=card).rev().flat_map(|i| (0..=card - i).rev().map(move |j| (i, j))) {
            let mass = seen[i][j];
            seen[i + 1][j] += mass * (small - i as f64) * p;
            seen[i][j + 1] += mass * (large - j as f64) * q;
            seen[i][j] = mass * (i as f64 * p + j as f64 * q);
        }
    }
    (0..=hand).map(|total| (0..=total).map(|i| seen[i][total - i]).sum()).collect()
}

crate::base::simd::kernel! {
    /// The number of equal pairs in a hand tells its class.
    fn count_hands(cards: &[u16], counts: &mut [u64]) {
        const EQUAL_PAIRS: [u16; 7] = [0, 1, 2, 3, 4, 6, 10];
        for hands in cards.as_chunks::<5>().0.chunks(u16::MAX.into()) {
            let mut found = [0_u16; 7];
            for hand in hands {
                let same = |i: usize, j: usize| u16::from(hand[i] == hand[j]);
                let pairs = same(0, 1) + same(0, 2) + same(0, 3) + same(0, 4) + same(1, 2) + same(1, 3) + same(1, 4) + same(2, 3) + same(2, 4) + same(3, 4);
                found.iter_mut().zip(EQUAL_PAIRS).for_each(|(count, class)| *count += u16::from(pairs == class));
            }
            counts.iter_mut().zip(found).for_each(|(count, more)| *count += u64::from(more));
        }
    }
}

fn count_distinct(cards: &[u16], hand: usize, k: usize, counts: &mut [u64]) {
    let mut last_hand = vec![0_u16; k];
    for (cards, number) in cards.chunks_exact(hand).zip(1..) {
        let is_new = |card: &&u16| std::mem::replace(&mut last_hand[**card as usize], number) != number;
        counts[cards.iter().filter(is_new).count()] += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::empirical::testing::assert_statistic;
    use crate::stats::assert_close;

    #[test]
    fn distinct_values_match_testu01() {
        assert_statistic("poker:k=8,distinct=true", 50_000, 1.2017334627133873);
        assert_statistic("poker:k=16,hand=16", 1_600_000, 9.09673059747243);
        assert_statistic("poker:k=64,hand=64,low_bits=8", 2_560_000, 19.28254443553024);
    }

    #[test]
    fn unequal_cells_agree_with_enumeration() {
        let cards: Vec<u16> =
            (0..7_u16.pow(5)).flat_map(|hand| (0..5).map(move |i| hand / 7_u16.pow(i) % 7 * 5 / 7)).collect();
        let (sizes, mut hands, mut distinct) = ([(3.0, 1.0 / 7.0), (2.0, 2.0 / 7.0)], [0; 7], [0; 6]);
        count_hands(&cards, &mut hands);
        count_distinct(&cards, 5, 5, &mut distinct);
        let law = HANDS.iter().map(|(groups, ways)| ways * dealt(sizes, groups)).chain(distinct_law(sizes, 5));
        law.zip(hands.iter().chain(&distinct)).for_each(|(p, &count)| assert_close(p * 16_807.0, count as f64, 1e-8));
    }
}

//! What is wrong with draws and shuffles: the usual slips of a shuffle, rows that recur, and a favoured item.

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Kind, LEVEL, corrected};
use crate::laws::{CELLS, Deal, Dealer, Law};
use crate::params::about;
use crate::stats::discrete::poisson;
use crate::stats::pearson::Merged;
use crate::stats::permutations::{ascending_runs, cycles, inverse, law_of_runs, relative, rising_sequences};
use crate::stats::{Jitter, Tails};

pub const KIND: Kind = Kind {
    about: about!(
        "dealing",
        "Unfair draw or shuffle",
        "Under such a law: rows that recur, single cycles, the item-by-position map of swapping each item with any, the rising \
         sequences of a few riffles, and a favoured item. A named slip must both beat chance and fit the data.",
        &[]
    )
    .citing(&["bayer_diaconis"]),
    fault: Fault::Bias,
    search,
};

const MOST_VALUES: usize = 1 << 21;
const MOST_RIFFLES: i32 = 24;
/// The map of swaps takes the cube of this in steps.
const LARGEST_SWAPPED: usize = 256;
const MOST_CELLS: usize = 1 << 22;
/// A slip is named only if the data's p-value under it is above this.
const FITTING: f64 = 1e-4;

type Rows = [Vec<u32>];

#[derive(Default, Serialize)]
struct Dealing {
    /// `repeats`, `one_cycle`, `any_swap`, `riffles` or `favoured`.
    pattern: &'static str,
    /// Whether it shows in each row relative to the one before, and not in the rows themselves.
    in_steps: bool,
    /// Whether the rows give the places of the items, and not the items in their places.
    is_inverse: bool,
    riffles: Option<i32>,
    item: Option<i64>,
    place: Option<usize>,
    observed: f64,
    expected: f64,
    rows: usize,
    p: f64,
}

fn repeats(rows: &Rows, deal: Deal) -> Option<Dealing> {
    let different = rows.iter().map(|row| deal.fingerprint(row)).collect::<std::collections::HashSet<_>>().len();
    // Equal pairs are at least as many as repeats, and few while the rows are sparse.
    let expected = (rows.len() as f64).powi(2) / 2.0 / deal.different_rows() as f64;
    let (observed, is_sparse) = (rows.len() - different, expected < 0.01 * rows.len() as f64);
    let p = poisson(observed as u64, expected).at_least();
    (is_sparse && observed as f64 > 100.0 * expected).then(|| Dealing {
        pattern: "repeats",
        observed: observed as f64,
        expected,
        p,
        ..Dealing::default()
    })
}

fn one_cycle(rows: &Rows, size: usize) -> Option<Dealing> {
    let p = (size as f64).powi(-(rows.len() as i32));
    rows.iter().all(|row| cycles(row) == 1).then(|| Dealing { pattern: "one_cycle", p, ..Dealing::default() })
}

/// Place by place, the count of each item.
fn map(rows: &Rows, size: usize) -> Vec<u64> {
    let mut counts = vec![0; size * rows[0].len()];
    rows.iter().for_each(|row| crate::empirical::rows::item_positions::count(&mut counts, size, row));
    counts
}

/// The chances of an item's places after each place in turn is swapped with any.
fn places_after_swaps(item: usize, size: usize) -> Vec<f64> {
    let (mut chances, share) = (vec![0.0; size], 1.0 / size as f64);
    chances[item] = 1.0;
    for place in 0..size {
        let here = chances[place];
        chances.iter_mut().for_each(|chance| *chance += share * (here - *chance));
        chances[place] = share;
    }
    chances
}

/// The map's component along that of the slip is normal for a fair shuffle, with the variance that Hoeffding gave.
fn any_swap(rows: &Rows, size: usize) -> Option<Dealing> {
    let chances: Vec<Vec<f64>> = (0..size).map(|item| places_after_swaps(item, size)).collect();
    let counts = map(rows, size);
    let n = size as f64;
    let r = rows.len() as f64;
    let attempt = |(is_inverse, is_downward): (bool, bool)| {
        let turned = |i: usize| if is_downward { size - 1 - i } else { i };
        let chance = |cell: usize| {
            let (place, item) = (turned(cell / size), turned(cell % size));
            if is_inverse { chances[place][item] } else { chances[item][place] }
        };
        let sum = |term: &dyn Fn(f64, f64) -> f64| {
            (0..size * size).map(|cell| term(counts[cell] as f64, chance(cell))).sum::<f64>()
        };
        let squares = sum(&|_, p| (n * p - 1.0).powi(2));
        let [z, mean] = [sum(&|count, p| count * (n * p - 1.0)), r * squares / n]
            .map(|score| score / (r * squares / (n - 1.0)).sqrt());
        let misfit = sum(&|count, p| (count - r * p).powi(2) / (r * p)) * (n - 1.0) / n;
        let fits = (z - mean).abs() < 4.0 && Tails::chi_square(misfit, (n - 1.0).powi(2)).upper > FITTING;
        fits.then(|| Dealing { pattern: "any_swap", is_inverse, p: 4.0 * Tails::normal(z).upper, ..Dealing::default() })
    };
    [(false, false), (false, true), (true, false), (true, true)]
        .into_iter()
        .filter_map(attempt)
        .min_by(|a, b| a.p.total_cmp(&b.p))
}

/// After j riffles an order with r rising sequences is C(2ʲ + n − r, n)·n!/2ʲⁿ times as likely as in a fair shuffle. The
/// inverse of the likelihood ratio of all rows is a p-value.
fn riffles(rows: &Rows, size: usize, is_inverse: bool) -> Option<Dealing> {
    let mut counts = vec![0_u64; size + 1];
    rows.iter().for_each(|row| counts[if is_inverse { ascending_runs(row) } else { rising_sequences(row) }] += 1);
    let log_ratio = |riffles: i32, r: usize| {
        (1..=size).map(|i| (1.0 + (i as f64 - r as f64) / 2_f64.powi(riffles)).max(0.0).ln()).sum::<f64>()
    };
    let seen = || counts.iter().enumerate().filter(|(_, count)| **count > 0);
    let of_all = |riffles: i32| seen().map(|(r, &count)| count as f64 * log_ratio(riffles, r)).sum::<f64>();
    let (best, riffles) =
        (1..=MOST_RIFFLES).map(|riffles| (of_all(riffles), riffles)).max_by(|a, b| a.0.total_cmp(&b.0))?;
    let law: Vec<f64> =
        law_of_runs(size).iter().enumerate().map(|(r, mass)| (mass.ln() + log_ratio(riffles, r)).exp()).collect();
    let fit = |classes: Merged| classes.fit(&counts, &mut Jitter::new(0, &counts)).p_value;
    let is_modelled = (law.iter().sum::<f64>() - 1.0).abs() < 1e-6;
    Some(Dealing {
        pattern: "riffles",
        is_inverse,
        riffles: (is_modelled && Merged::new(&law, rows.len() as u64).map_or(1.0, fit) > FITTING).then_some(riffles),
        observed: seen().map(|(r, &count)| r as f64 * count as f64).sum::<f64>() / rows.len() as f64,
        expected: (size + 1) as f64 / 2.0,
        p: f64::from(MOST_RIFFLES) * (-best).exp(),
        ..Dealing::default()
    })
}

fn favoured(rows: &Rows, deal: Deal) -> Option<Dealing> {
    let mut totals = vec![0; deal.size];
    rows.iter().flatten().for_each(|&item| totals[item as usize] += 1);
    let farthest = |counts: &[u64], share: f64, has_places: bool| {
        let expected = rows.len() as f64 * share;
        let p_values = counts.iter().map(|&count| corrected(count, rows.len() as u64, share, counts.len()));
        let strength = |&(cell, p): &(usize, f64)| (p, -(counts[cell] as f64 - expected).abs());
        let (cell, p) = p_values
            .enumerate()
            .min_by(|a, b| strength(a).partial_cmp(&strength(b)).unwrap_or(std::cmp::Ordering::Equal))?;
        let item = Some(deal.named(cell % deal.size));
        let place = has_places.then_some(cell / deal.size);
        Some(Dealing {
            pattern: "favoured",
            item,
            place,
            observed: counts[cell] as f64,
            expected,
            p,
            ..Dealing::default()
        })
    };
    let by_place = || {
        let is_shown = deal.has_order() && deal.count * deal.size <= MOST_CELLS;
        is_shown.then(|| farthest(&map(rows, deal.size), 1.0 / deal.size as f64, true))?
    };
    farthest(&totals, deal.count as f64 / deal.size as f64, false).filter(|found| found.p < LEVEL).or_else(by_place)
}

/// Those that name a slip come before those that only describe.
fn candidates(rows: &Rows, deal: Deal) -> Vec<Dealing> {
    let mut found = Vec::from_iter(repeats(rows, deal));
    if deal.is_shuffle() {
        let steps: Vec<Vec<u32>> = rows.windows(2).map(|pair| relative(&pair[0], &pair[1])).collect();
        let inverses: Vec<Vec<u32>> = rows.iter().map(|row| inverse(row)).collect();
        let inverse_steps: Vec<Vec<u32>> = inverses.windows(2).map(|pair| relative(&pair[0], &pair[1])).collect();
        for (in_steps, rows) in [(false, rows), (true, &steps), (true, &inverse_steps)] {
            let swaps = (deal.size <= LARGEST_SWAPPED && rows.len() >= 100).then(|| any_swap(rows, deal.size));
            let slips = [
                one_cycle(rows, deal.size),
                swaps.flatten(),
                riffles(rows, deal.size, false),
                riffles(rows, deal.size, true),
            ];
            found.extend(slips.into_iter().flatten().map(|slip| Dealing { in_steps, ..slip }));
        }
    }
    found.extend(favoured(rows, deal));
    found.sort_by_key(|found| {
        (found.pattern == "favoured", found.pattern == "riffles" && found.riffles.is_none(), found.pattern == "repeats")
    });
    found
}

fn search(case: &mut Case) -> Vec<Finding> {
    /// A bound on the candidates.
    const SEARCHED: f64 = 16.0;
    let Some(deal) = case.sample.law.as_deref().and_then(Law::deal) else { return Vec::new() };
    let mut rows = Vec::new();
    Dealer::new(deal, CELLS.into()).each(&case.sample.values(case.first(MOST_VALUES)), |row| rows.push(row.to_vec()));
    // The other kinds would speak of ranks, which nobody has seen.
    case.set_aside(case.focus.clone());
    let candidates = if rows.len() > 1 { candidates(&rows, deal) } else { Vec::new() };
    let confirmed = candidates.into_iter().find(|found| SEARCHED * found.p < LEVEL);
    Vec::from_iter(
        confirmed.map(|found| Finding::new("dealing", Dealing { rows: rows.len(), p: SEARCHED * found.p, ..found })),
    )
}

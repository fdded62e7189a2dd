//! Remainders of a range R = qM + r, which the M values do not divide: the first r have q + 1 chances, and the others q.

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Integer, Kind, LEVEL, corrected};
use crate::diagnosis::pictures::beside_expectation;
use crate::empirical::values::{chi_square::CHI_SQUARE, faces::FACES, fit::FIT, ks::KS};
use crate::exhibit::{Axis, Panel};
use crate::laws::CELLS;
use crate::params::about;
use crate::sources::arithmetic::modular::Scaler;
use crate::stats::Jitter;
use crate::stats::pearson::Merged;

pub const KIND: Kind = Kind {
    about: about!(
        "modulo_bias",
        "Modulo bias",
        "The count of the lowest values up to each cut against its binomial law, and the fit of the two levels that remainders of a wider range have.",
        &[]
    ),
    fault: Fault::Bias,
    search,
};

const MOST_CELLS: u128 = 1 << 16;
/// A source range must fit the counts at this level, cell by cell and in so many stretches.
const FIT_LEVEL: f64 = 1e-4;
const STRETCHES: usize = 32;
/// The log-likelihood by which a usual range may fall short of the best of all, and by which it still rivals another usual one.
const USUAL_ALLOWANCE: f64 = 9.0;
const RIVAL_ALLOWANCE: f64 = 3.0;
/// With fewer values on one side of the cut, those may just as well be biased on their own.
const TELLING_SIDE: u128 = 3;
const MOST_BARS: usize = 128;

#[derive(Serialize)]
struct ModuloBias {
    /// The number of values, and that of the source whose remainders they are likely to be.
    m: Integer,
    source_range: Integer,
    /// Whether that is one that programs have; if not, it is an estimate.
    is_usual: bool,
    /// The usual ranges that fit about as well.
    rivals: Vec<Integer>,
    /// The favoured values.
    value: Integer,
    to: Integer,
    /// How much more often than the others each occurs, and would with that source.
    ratio: f64,
    expected_ratio: f64,
    p: f64,
}

/// Of words, of `RAND_MAX` taken for the range, of the Lehmer generators, and of decimal digits.
fn usual_ranges() -> impl Iterator<Item = u128> {
    let odd = [(1 << 15) - 1, (1 << 31) - 1];
    (2..=64).map(|bits| 1 << bits).chain((1..=19).map(|digits| 10_u128.pow(digits))).chain(odd)
}

/// The counts of `m` values from `lowest` on, in nearly equal cells.
struct Counted {
    counts: Vec<u64>,
    /// The first value of each cell, counted from the lowest; and then `m`.
    starts: Vec<u128>,
    m: u128,
    lowest: i128,
}

impl Counted {
    fn new(counts: Vec<u64>, m: u128, lowest: i128) -> Self {
        let cells = counts.len() as u128;
        Self { counts, starts: (0..=cells).map(|cell| (cell * m).div_ceil(cells)).collect(), m, lowest }
    }

    /// Under a law, only of consecutive numbers that are equally likely.
    fn of(case: &Case) -> Option<Self> {
        let sample = case.sample;
        let in_cells = |cells: u128, of: u128| {
            let (scaler, mut counts) = (Scaler::new(cells, of), vec![0; cells as usize]);
            for (_, block) in sample.blocks(case.focus.clone()) {
                block.into_iter().for_each(|y| counts[if cells == of { y } else { scaler.cell(y) } as usize] += 1);
            }
            counts
        };
        let Some(law) = &sample.law else {
            let counts = (sample.m() > 2).then(|| in_cells(sample.resolution.min(MOST_CELLS), sample.m()))?;
            return Some(Self::new(counts, sample.m(), sample.lowest));
        };
        let law = law.distribution().filter(|law| law.names.is_empty() && law.listed().is_empty())?;
        let m = law.even_range().filter(|m| (3..=MOST_CELLS).contains(m))?;
        let of_tally = |tally: &crate::laws::Counts| {
            let mut counts = vec![0; m as usize];
            tally.0.iter().filter(|face| face.1 > 0).for_each(|&(x, count)| counts[law.rank(x) as usize] += count);
            counts
        };
        let counts = sample.tally.as_deref().map_or_else(|| in_cells(m, CELLS.into()), of_tally);
        Some(Self::new(counts, m, law.support.0 as i128))
    }

    fn total(&self) -> u64 {
        self.counts.iter().sum()
    }

    fn fair_share(&self, cells: usize) -> f64 {
        self.starts[cells] as f64 / self.m as f64
    }

    /// The first cells that are furthest above their share: their number, their count and its normal deviate.
    fn best_cut(&self) -> Option<(usize, u64, f64)> {
        let (n, mut below) = (self.total() as f64, 0);
        let cut = |cells: usize| {
            below += self.counts[cells - 1];
            let share = self.fair_share(cells);
            (cells, below, (below as f64 - n * share) / (n * share * (1.0 - share)).sqrt())
        };
        (1..self.counts.len()).map(cut).max_by(|a, b| a.2.total_cmp(&b.2))
    }

    /// The normal deviate of a steady fall from the first cell to the last.
    fn slope(&self) -> f64 {
        let place = |cell: usize| 1.0 - self.fair_share(cell) - self.fair_share(cell + 1);
        let square = |cell: usize| (self.fair_share(cell + 1) - self.fair_share(cell)) * place(cell).powi(2);
        let sum: f64 = self.counts.iter().enumerate().map(|(cell, &count)| count as f64 * place(cell)).sum();
        sum / (self.total() as f64 * (0..self.counts.len()).map(square).sum::<f64>()).sqrt()
    }

    /// Those of the cells, for remainders of this range.
    fn shares(&self, range: u128) -> Vec<f64> {
        let (turns, favoured) = (range / self.m, range % self.m);
        let below = |cell: usize| turns * self.starts[cell] + self.starts[cell].min(favoured);
        (0..self.counts.len()).map(|cell| (below(cell + 1) - below(cell)) as f64 / range as f64).collect()
    }

    fn log_likelihood(&self, range: u128) -> f64 {
        self.counts.iter().zip(self.shares(range)).map(|(&count, share)| count as f64 * share.ln()).sum()
    }

    fn fits(&self, range: u128) -> bool {
        let shares = self.shares(range);
        [1, self.counts.len().div_ceil(STRETCHES)].into_iter().all(|width| {
            let (counts, shares) = (joined(&self.counts, width), joined(&shares, width));
            Merged::new(&shares, self.total())
                .is_none_or(|merged| merged.fit(&counts, &mut Jitter::new(0, &counts)).p_value > FIT_LEVEL)
        })
    }

    /// How much more often a value occurs in the first cells than in the others.
    fn ratio(&self, cells: usize) -> f64 {
        let (below, share) = (self.counts[..cells].iter().sum::<u64>(), self.fair_share(cells));
        below as f64 / share / ((self.total() - below) as f64 / (1.0 - share))
    }

    fn picture(&self) -> Panel {
        let (width, from) = (self.counts.len().div_ceil(MOST_BARS), self.lowest as f64 - 0.5);
        let expected: Vec<f64> = self.shares(self.m).iter().map(|share| share * self.total() as f64).collect();
        let axis = Axis::linear("value", from, from + self.m as f64);
        beside_expectation(axis, &joined(&self.counts, width), &joined(&expected, width))
    }
}

fn joined<T: Copy + std::iter::Sum>(cells: &[T], width: usize) -> Vec<T> {
    cells.chunks(width).map(|some| some.iter().copied().sum()).collect()
}

/// The usual ranges that fit nearly as well as the `estimate`, the likeliest first.
fn likely_ranges(counted: &Counted, estimate: u128) -> Vec<u128> {
    let least = counted.log_likelihood(estimate) - USUAL_ALLOWANCE;
    let uneven = usual_ranges().filter(|range| *range > counted.m && range % counted.m != 0);
    let mut ranges: Vec<(u128, f64)> = uneven.map(|range| (range, counted.log_likelihood(range))).collect();
    ranges.retain(|&(range, likelihood)| likelihood >= least && counted.fits(range));
    ranges.sort_by(|a, b| b.1.total_cmp(&a.1));
    let best = ranges.first().map_or(0.0, |range| range.1);
    ranges.retain(|range| range.1 >= best - RIVAL_ALLOWANCE);
    // Counts seldom tell 2ᵏ from 2ᵏ − 1, and far more programs have the first.
    ranges.sort_by_key(|range| range.0 % 2);
    ranges.into_iter().map(|range| range.0).collect()
}

fn found_in(counted: &Counted) -> Option<ModuloBias> {
    let ((cut, below, deviate), m) = (counted.best_cut()?, counted.m);
    let p = corrected(below, counted.total(), counted.fair_share(cut), counted.counts.len());
    // Remainders never leave a value out, and give a step where other faults give a slope.
    (p < LEVEL && below < counted.total() && deviate > counted.slope().abs() && counted.ratio(cut) > 1.0)
        .then_some(())?;
    let turns = (1.0 / (counted.ratio(cut) - 1.0)).clamp(1.0, 1e9);
    let [fewer, more] = [turns.floor(), turns.ceil()].map(|turns| turns as u128 * m + counted.starts[cut]);
    let estimate = if counted.log_likelihood(fewer) >= counted.log_likelihood(more) { fewer } else { more };
    let usual = likely_ranges(counted, estimate);
    // In a range of whole bits such a step is more likely that of a biased bit.
    let is_telling = || !m.is_power_of_two() && has_two_sides(estimate, m) && counted.fits(estimate);
    let range = usual.first().copied().or_else(|| is_telling().then_some(estimate))?;
    let cells = ((range % m * counted.counts.len() as u128 + m / 2) / m) as usize;
    Some(ModuloBias {
        m: Integer(m as i128),
        source_range: Integer(range as i128),
        is_usual: !usual.is_empty(),
        rivals: usual.iter().skip(1).map(|&range| Integer(range as i128)).collect(),
        value: Integer(counted.lowest),
        to: Integer(counted.lowest + (range % m) as i128 - 1),
        ratio: counted.ratio(cells.clamp(1, counted.counts.len() - 1)),
        expected_ratio: 1.0 + 1.0 / (range / m) as f64,
        p,
    })
}

fn has_two_sides(range: u128, m: u128) -> bool {
    (range % m).min(m - range % m) >= TELLING_SIDE
}

fn search(case: &mut Case) -> Vec<Finding> {
    let Some(counted) = (!case.is_determined).then(|| Counted::of(case)).flatten() else { return Vec::new() };
    let Some(bias) = found_in(&counted) else { return Vec::new() };
    // One value that stands apart is also reported as that.
    case.is_bias_explained = (2..counted.m - 1).contains(&(bias.source_range.0 as u128 % counted.m));
    let m = counted.m;
    vec![Finding::new("modulo_bias", bias).pictured(counted.picture()).explaining(move |test| {
        let counts_each = test.is(&CHI_SQUARE) && test.key("k").is_some_and(|k| u128::from(k) >= m);
        test.is_plain && (counts_each || test.is(&FACES) || test.is(&FIT) || test.is(&KS))
    })]
}

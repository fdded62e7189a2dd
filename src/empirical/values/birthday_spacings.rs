//! Marsaglia's birthday spacings, with the repeats summed over rounds (L'Ecuyer and Simard, 2001).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::sorting::{repeats, sort};
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::Null;
use crate::stats::discrete::poisson;

/// The spacings between neighbouring birthdays that equal another spacing.
#[cfg(test)]
fn repeats_among_spacings(mut birthdays: Vec<u64>) -> usize {
    birthdays.sort_unstable();
    let mut spacings: Vec<u64> = birthdays.windows(2).map(|pair| pair[1] - pair[0]).collect();
    spacings.sort_unstable();
    spacings.windows(2).filter(|pair| pair[0] == pair[1]).count()
}

pub const BIRTHDAY_SPACINGS: Kind = Kind {
    about: about!(
        "birthday_spacings",
        "Birthday spacings",
        "Each of $r$ rounds sorts $b$ birthdays, which are $d$-tuples in $k^d$ days. $K$ counts the spacings between neighbours that repeat; a lattice has few different ones.",
        &[
            key("k", "2^16", "cells along each axis"),
            key("d", "2", "values in a birthday"),
            key("birthdays", "4096", "b, the birthdays in a round"),
            key("wrap", "false", "count the spacing from the last birthday round to the first"),
        ],
    ).stating(r"K \sim \operatorname{Poisson}\left( \frac{r b^3}{4 k^d} \right)").citing(&["testu01"]),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "a lattice",
    build: &build,
};

/// The most b²/k^d for which the count is near enough to Poisson.
const MOST_CROWDING: f64 = 0.25;
/// The Poisson distribution is off by up to this times b²/k^d.
const CROWDING_ERROR: f64 = 0.1;
/// A shift of the mean by one deviation moves the distribution function by up to this.
const SHIFT_ERROR: f64 = 0.4;

/// The days of a year, and the birthdays that a round puts into it.
#[derive(Clone, Copy)]
pub struct Year {
    pub cells: Cells,
    pub birthdays: usize,
    /// Whether the spacing from the last birthday round to the first counts.
    pub wraps: bool,
}

pub struct Rounds {
    days: Vec<u64>,
    spare: Vec<u64>,
    /// How many rounds had 0, 1, 2, … repeated spacings.
    pub by_repeats: Vec<u64>,
}

impl Year {
    pub fn design(self, test: impl Test<Tally = Rounds>) -> Design {
        Design::of(test).on_cells(self.cells, 1).with_memory(24 * self.birthdays as u64)
    }

    pub fn start(self) -> Rounds {
        Rounds { days: Vec::with_capacity(self.birthdays), spare: vec![0; self.birthdays], by_repeats: Vec::new() }
    }

    /// Plays rounds while the birthdays last.
    pub fn play(self, rounds: &mut Rounds, mut birthdays: &[u64]) {
        while let Some(part) = birthdays.split_off(..self.birthdays - rounds.days.len()) {
            rounds.days.extend_from_slice(part);
            let count = repeated_spacings(&mut rounds.days, &mut rounds.spare, self.cells.total(), self.wraps) as usize;
            rounds.by_repeats.resize(rounds.by_repeats.len().max(count + 1), 0);
            rounds.by_repeats[count] += 1;
            rounds.days.clear();
        }
        rounds.days.extend_from_slice(birthdays);
    }
}

struct BirthdaySpacings {
    year: Year,
    /// Of the total of repeats: b³/4k^d a round, and the same to the next orders.
    textbook_mean: f64,
    mean: f64,
}

impl Test for BirthdaySpacings {
    type Tally = Rounds;

    fn start(&self) -> Rounds {
        self.year.start()
    }

    fn take(&self, rounds: &mut Rounds, birthdays: &[u64], _: &mut Jitter) {
        self.year.play(rounds, birthdays);
    }

    fn judge(&self, rounds: &Rounds, jitter: &mut Jitter) -> Vec<Outcome> {
        let total = rounds.by_repeats.iter().zip(0..).map(|(rounds, count)| rounds * count).sum();
        vec![Outcome::new(
            total as f64,
            poisson(total, self.textbook_mean).at_least(),
            poisson(total, self.mean).randomised(jitter),
        )]
    }

    fn work(&self, rounds: &Rounds, _: &[u64]) -> Vec<Working> {
        let total: u64 = rounds.by_repeats.iter().zip(0..).map(|(rounds, count)| rounds * count).sum();
        let null = Null::of_counts(|count| poisson(count, self.textbook_mean).at_least(), Some(self.textbook_mean));
        vec![
            Working::new(Hypothesis::Both, "K", String::new(), total as f64, null)
                .given([("r", rounds.by_repeats.iter().sum::<u64>() as f64)]),
        ]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let cells = Cells::nearly_equal(params.wide("k", 2..=1 << 64)?, context.m, SLACK).tuples(params, 1 << 64)?;
    let birthdays = params.size("birthdays", 32..=1 << 28)?;
    let year = Year { cells, birthdays, wraps: params.flag("wrap")? };
    let (b, days) = (birthdays as f64, cells.total() as f64);
    let crowding = b * b / days;
    if crowding > MOST_CROWDING {
        let error =
            params.error("birthdays", format!("{birthdays} birthdays crowd {days} days, and the Poisson law fails"));
        return Err(error.hint("keep birthdays² below a quarter of k^d: raise k or d"));
    }
    let rounds = context.groups(birthdays * cells.width(), 1)? as f64;
    let textbook_mean = rounds * b * crowding / 4.0;
    // Two of s spacings agree with probability (s − 1)/2k^d, or s + 1 without the wrap.
    let pairs = if year.wraps { (1.0 - 1.0 / b).powi(2) } else { (1.0 - 1.0 / b) * (1.0 - 2.0 / b) };
    // Counting pairs takes a triple repeat once too often.
    let mean = textbook_mean * pairs * (1.0 - 2.0 / 9.0 * crowding + crowding * crowding / 24.0);
    let are_days_equal = context.m.is_power_of_two() && cells.k.is_power_of_two();
    let unevenness = if are_days_equal { 0.0 } else { cells.d as f64 / (4 * SLACK * SLACK) as f64 };
    let law_error = CROWDING_ERROR * crowding + SHIFT_ERROR * mean.sqrt() * (unevenness + crowding / b);
    let wrapping = if year.wraps { ", wrapping round" } else { "" };
    let settings = format!("$k$ = {}, $d$ = {}, $b$ = {}{wrapping}", count(cells.k), cells.d, count(birthdays as u64));
    Ok(year.design(BirthdaySpacings { year, textbook_mean, mean }).with_settings(settings).with_law_error(law_error))
}

/// Days differ by less than one part in this, which changes the mean by less than 1/4096 for each axis.
pub const SLACK: u128 = 32;

/// [`repeats_among_spacings`], by radix sorts.
fn repeated_spacings(days: &mut [u64], spare: &mut [u64], year: u128, wraps: bool) -> u64 {
    let last = days.len() - 1;
    sort(days, spare, (year - 1).ilog2() + 1);
    spare.iter_mut().zip(days.windows(2)).for_each(|(spacing, pair)| *spacing = pair[1] - pair[0]);
    spare[last] = (year - u128::from(days[last] - days[0])) as u64;
    let spacings = last + usize::from(wraps);
    repeats(&mut spare[..spacings], &mut days[..spacings])
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::assert_statistic;

    #[test]
    fn matches_testu01() {
        assert_statistic("birthday_spacings:k=2^32,d=1,birthdays=4096,wrap=true", 4096, 3.0);
        assert_statistic("birthday_spacings:k=2^23,d=2,birthdays=100000,wrap=true", 200_000, 2.0);
        assert_statistic("birthday_spacings:k=2^17,d=3,birthdays=500000,wrap=true", 1_500_000, 10.0);
        assert_statistic("birthday_spacings:k=64,d=8,birthdays=200000,wrap=true,low_bits=6", 1_600_000, 8.0);
        assert_statistic("birthday_spacings:k=2^30,d=2,birthdays=5000000,wrap=true", 10_000_000, 26.0);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees(
            "birthday_spacings:k=2^20,d=1,birthdays=500",
            1 << 20,
            5000,
            |values| values.chunks(500).map(|round| super::repeats_among_spacings(round.into()) as f64).sum(),
        );
    }
}

//! Marsaglia's birthday spacings, with the repeats summed over rounds (L'Ecuyer and Simard, 2001).

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::sorting::{repeats, sort};
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::discrete::poisson;

pub const BIRTHDAY_SPACINGS: Kind = Kind {
    about: about!(
        "birthday_spacings",
        "Birthday spacings",
        r"Each round sorts $b$ birthdays, $d$-tuples in $k^d$ days, and counts the spacings between neighbours that repeat. The total is Poisson with mean $b^3 / (4 k^d)$ a round; a lattice has few different spacings.",
        &[
            key("k", "2^16", "cells along each axis"),
            key("d", "2", "values in a birthday"),
            key("birthdays", "4096", "b, the birthdays in a round"),
            key("wrap", "false", "count the spacing from the last birthday round to the first"),
        ],
    ).citing(&["testu01"]),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "a lattice",
    build,
};

/// Days differ by less than one part in this, which changes the mean by less than 1/4096 for each axis.
pub const SLACK: u128 = 32;

fn build(params: &Params, context: Context) -> Result<Design> {
    let cells = Cells::nearly_equal(params.wide("k", 2..=1 << 64)?, context.m, SLACK).tuples(params, 1 << 64)?;
    let (birthdays, wraps) = (params.size("birthdays", 32..=1 << 28)?, params.flag("wrap")?);
    let (b, days) = (birthdays as f64, cells.total() as f64);
    let crowding = b * b / days;
    if crowding > 0.25 {
        let error =
            params.error("birthdays", format!("{birthdays} birthdays crowd {days} days, and the Poisson law fails"));
        return Err(error.hint("keep birthdays² below a quarter of k^d: raise k or d"));
    }
    let rounds = context.groups(birthdays * cells.width(), 1)? as f64;
    let textbook_mean = rounds * b * crowding / 4.0;
    // Two of s spacings agree with probability (s − 1)/2k^d, or s + 1 without the wrap, and triple repeats are
    // counted once too often by pairs.
    let pairs = if wraps { (1.0 - 1.0 / b).powi(2) } else { (1.0 - 1.0 / b) * (1.0 - 2.0 / b) };
    let mean = textbook_mean * pairs * (1.0 - 2.0 / 9.0 * crowding + crowding * crowding / 24.0);
    let design = by_rounds(cells, birthdays, wraps, move |repeats, jitter| {
        let total = repeats.iter().zip(0..).map(|(rounds, count)| rounds * count).sum();
        Outcome::new(total as f64, poisson(total, textbook_mean).at_least(), poisson(total, mean).randomised(jitter))
    });
    let unevenness =
        if context.m.is_power_of_two() && cells.k.is_power_of_two() { 0.0 } else { cells.d as f64 / 4096.0 };
    let law_error = 0.1 * crowding + 0.4 * mean.sqrt() * (unevenness + crowding / b);
    let settings = format!("$k$ = {}, $d$ = {}, $b$ = {}", count(cells.k), cells.d, count(birthdays as u64));
    Ok(design.settings(settings + if wraps { ", wrapping round" } else { "" }).erring(law_error))
}

#[derive(Default)]
struct Rounds {
    days: Vec<u64>,
    spare: Vec<u64>,
    scratch: Vec<u64>,
    /// How many rounds had 0, 1, 2, … repeated spacings.
    repeats: Vec<u64>,
}

/// Plays rounds while the sequence lasts, and hands `judge` the number of rounds for each count of repeats.
pub fn by_rounds(
    cells: Cells,
    birthdays: usize,
    wraps: bool,
    judge: impl Fn(&[u64], &mut Jitter) -> Outcome + Send + Sync + 'static,
) -> Design {
    let begin = move || Rounds { days: Vec::with_capacity(birthdays), spare: vec![0; birthdays], ..Rounds::default() };
    let feed = move |rounds: &mut Rounds, values: &[u64]| {
        let mut fresh = cells.indices(values, &mut rounds.scratch);
        while let Some(part) = fresh.split_off(..birthdays - rounds.days.len()) {
            rounds.days.extend_from_slice(part);
            let count = repeated_spacings(&mut rounds.days, &mut rounds.spare, cells.total(), wraps) as usize;
            rounds.repeats.resize(rounds.repeats.len().max(count + 1), 0);
            rounds.repeats[count] += 1;
            rounds.days.clear();
        }
        rounds.days.extend_from_slice(fresh);
    };
    let design = Design::reducing(
        cells.width(),
        begin,
        feed,
        |rounds| rounds.repeats,
        move |repeats, jitter| vec![judge(repeats, jitter)],
    );
    design.needing(24 * birthdays as u64).adapted(cells.adaptation())
}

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
}

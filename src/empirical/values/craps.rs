//! The craps test of Marsaglia's Diehard.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::quota::{COUNT, Collected, Quota};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about};
use crate::stats::discrete::binomial;
use crate::stats::pearson::Merged;
use crate::stats::{Jitter, two_sided};

/// The chance of winning a game.
const WIN: f64 = 244.0 / 495.0;

/// A longer game has a probability below 10⁻¹⁶.
const LONGEST: i32 = 128;

/// The law of the number of throws, less one. A point that comes up in w of 36 ways ends the game in w + 6.
fn law() -> Vec<f64> {
    let ending =
        |ways: f64, misses: i32| 2.0 * ways / 36.0 * (1.0 - (ways + 6.0) / 36.0).powi(misses) * (ways + 6.0) / 36.0;
    let later = (0..LONGEST).map(|misses| ending(3.0, misses) + ending(4.0, misses) + ending(5.0, misses));
    [1.0 / 3.0].into_iter().chain(later).collect()
}

pub const CRAPS: Kind = Kind {
    about: about!(
        "craps",
        "Craps",
        "Plays $N$ games of craps with dice made from the values. The lengths of the games go to Pearson's test, and the wins $W$ are counted.",
        &[COUNT],
    ).stating(r"W \sim \operatorname{Bin}(N, 244/495)"),
    unit: Unit::Values,
    usual_n: 1 << 17,
    detects: "dependence among the leading digits",
    build: &build,
};

/// The faces of the die differ by less than one part in this.
const SLACK: u128 = 1 << 20;

struct Craps {
    quota: Quota,
    classes: Merged,
}

impl Test for Craps {
    type Tally = Games;

    fn start(&self) -> Games {
        Games {
            throws: Collected::new(self.quota, LONGEST as usize + 1),
            wins: Collected::new(self.quota, 2),
            game: None,
        }
    }

    fn take(&self, games: &mut Games, faces: &[u64], _: &mut Jitter) {
        faces.chunks_exact(2).for_each(|dice| games.throw(dice[0] + dice[1] + 2));
    }

    fn judge(&self, games: &Games, jitter: &mut Jitter) -> Vec<Outcome> {
        let [lost, won] = [0, 1].map(|class| games.wins.counts[class]);
        let played = self.quota.count as f64;
        let z = (won as f64 - played * WIN) / (played * WIN * (1.0 - WIN)).sqrt();
        let wins = Outcome::new(z, two_sided(z), binomial(won, self.quota.count, WIN).randomised(jitter));
        vec![
            self.quota.shortfall(won + lost).unwrap_or(wins),
            self.quota.judge(&self.classes, &games.throws.counts, jitter),
        ]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let die = Cells::nearly_equal(6, context.m, SLACK);
    let (quota, classes) = Quota::of_law(params, context, &law(), |class| (2 * die.width() * (class + 1)) as f64)?;
    let design = Design::of(Craps { quota, classes }).on_cells(die, 2);
    Ok(design.with_variants(["wins", "throws"]).with_settings(format!("{} games", count(quota.count))))
}

struct Games {
    throws: Collected,
    wins: Collected,
    /// The point to be made, and the throws since it was set.
    game: Option<(u64, usize)>,
}

impl Games {
    fn throw(&mut self, sum: u64) {
        let (is_won, throws) = match (self.game.take(), sum) {
            (None, 7 | 11) => (true, 0),
            (None, 2 | 3 | 12) => (false, 0),
            (None, _) => return self.game = Some((sum, 1)),
            (Some((point, throws)), _) if sum == point || sum == 7 => (sum == point, throws),
            (Some((point, throws)), _) => return self.game = Some((point, throws + 1)),
        };
        self.throws.add(throws);
        self.wins.add(is_won.into());
    }
}

#[cfg(test)]
mod tests {
    use crate::stats::assert_close;

    #[test]
    fn a_game_lasts_557_165ths_of_a_throw() {
        assert_close(super::law().iter().zip(1..).map(|(p, throws)| p * f64::from(throws)).sum(), 557.0 / 165.0, 1e-12);
    }

    /// By hand: a natural wins, the point 4 is made, and the point 4 is lost to a seven.
    #[test]
    fn follows_the_rules() {
        let dice = [2, 3, 1, 1, 5, 5, 0, 2, 1, 1, 0, 5].repeat(165);
        let found = crate::empirical::testing::on_values(&dice, 6, "craps:count=495");
        assert_close(found[0].statistic, (330.0 - 244.0) / (244.0_f64 * 251.0 / 495.0).sqrt(), 1e-9);
    }
}

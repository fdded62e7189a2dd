//! Five statistics of short random walks, with the laws of Feller's chapter III, as in TestU01.

use crate::base::error::Result;
use crate::empirical::nist::on_whole;
use crate::empirical::support::merged;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::sources::bits::field;
use crate::stats::Jitter;
use crate::stats::discrete::binomial_mass;
use crate::stats::pearson::{self, Merged};

/// Of the steps up, the highest point, half the time above zero, the returns and the changes of sign.
fn laws(steps: u64) -> [Vec<f64>; 5] {
    let b = |trials: u64, ones: u64| binomial_mass(ones, trials, 0.5);
    let up_to = |last: u64, mass: &dyn Fn(u64) -> f64| (0..=last).map(mass).collect();
    let half = steps / 2;
    [
        up_to(steps, &|y| b(steps, y)),
        up_to(steps, &|y| b(steps, (steps + y).div_ceil(2))),
        up_to(half, &|y| b(2 * y, y) * b(steps - 2 * y, half - y)),
        up_to(half, &|y| b(steps - y, half)),
        up_to(half, &|y| 2.0 * b(steps - 1, half + y)),
    ]
}

pub const RANDOM_WALK: Kind = Kind {
    about: about!(
        "random_walk",
        "Random walk",
        "The classes are the values of five statistics of short walks, each tested apart: the steps up, the highest point, the time above zero, the returns to zero and the changes of sign.",
        &[key("steps", "150", "steps in a walk: even, from 4 to 4096")],
    ).stating(pearson::FORMULA)
    .citing(&["testu01"]),
    unit: Unit::Bits,
    usual_n: 1 << 20,
    detects: "dependence among many bits",
    build: &build,
};

struct RandomWalk {
    steps: usize,
    walks: usize,
    /// For each statistic.
    classes: Vec<Merged>,
}

impl Test for RandomWalk {
    type Tally = Vec<Vec<u64>>;

    fn start(&self) -> Vec<Vec<u64>> {
        vec![vec![0; self.steps + 1]; self.classes.len()]
    }

    fn take(&self, counts: &mut Vec<Vec<u64>>, words: &[u64], _: &mut Jitter) {
        for first in (0..self.walks).step_by(LANES) {
            for (counts, values) in counts.iter_mut().zip(statistics(words, first * self.steps, self.steps)) {
                values.iter().take(self.walks - first).for_each(|&value| counts[value as usize] += 1);
            }
        }
    }

    fn judge(&self, counts: &Vec<Vec<u64>>, jitter: &mut Jitter) -> Vec<Outcome> {
        self.classes.iter().zip(counts).map(|(classes, counts)| classes.fit(counts, jitter).into()).collect()
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let steps = params.size("steps", 4..=4096)?;
    if steps % 2 == 1 {
        return Err(params.error("steps", format!("{steps} steps are an odd number")).hint("add one"));
    }
    let walks = context.groups(steps, 100)? as usize;
    let classes = laws(steps as u64).iter().map(|law| merged(context, steps, law)).collect::<Result<_>>()?;
    Ok(on_whole(context, RandomWalk { steps, walks, classes })?
        .with_variants(["ones", "maximum", "time_above", "returns", "sign_changes"])
        .with_settings(format!("{steps} steps"))
        .with_law_error(pearson::LAW_ERROR))
}

const LANES: usize = 32;

crate::base::simd::kernel! {
    /// The five statistics of 32 walks at once. Signs matter after odd steps only, and returns after even ones.
    fn statistics(words: &[u64], start: usize, steps: usize) -> [[i16; LANES]; 5] {
        let [mut position, mut highest, mut above, mut returns, mut changes, mut side] = [[0_i16; LANES]; 6];
        for offset in (0..steps).step_by(16) {
            let mut bits: [u16; LANES] = std::array::from_fn(|lane| field(words, start + lane * steps + offset, 16) as u16);
            for _ in 0..(steps - offset).min(16) / 2 {
                for lane in 0..LANES {
                    let odd = position[lane] + 2 * (bits[lane] >> 15) as i16 - 1;
                    position[lane] = odd + 2 * (bits[lane] >> 14 & 1) as i16 - 1;
                    highest[lane] = highest[lane].max(odd).max(position[lane]);
                    above[lane] += i16::from(odd > 0);
                    returns[lane] += i16::from(position[lane] == 0);
                    changes[lane] += i16::from(odd.signum() == -side[lane]);
                    (side[lane], bits[lane]) = (odd.signum(), bits[lane] << 2);
                }
            }
        }
        [position.map(|end| (end + steps as i16) / 2), highest, above, returns, changes]
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_testu01() {
        for (test, n, expected) in [
            ("random_walk:steps=64", 640_000, [19.69123039, 29.21348809, 33.66366933, 14.54581471, 5.25266660]),
            ("random_walk:high_bits=30", 15_000_000, [42.67611094, 31.71537708, 74.47784873, 27.89003146, 16.89376165]),
            (
                "random_walk:high_bits=30",
                150_000_000,
                [56.52002380, 44.08591979, 85.63898155, 47.27537854, 25.21039540],
            ),
        ] {
            for (found, expected) in crate::empirical::testing::on("mt19937", test, n).iter().zip(expected) {
                crate::stats::assert_close(found.statistic, expected, 1e-6);
            }
        }
    }
}

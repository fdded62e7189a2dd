//! The longest run of one value. Each value equals the one before with probability 1/M, independently, so this is the
//! longest run of successes in n − 1 Bernoulli trials (Feller, volume 1, section XIII.7).

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::Jitter;
use crate::stats::runs::longest_run;

#[derive(Default)]
struct Runs {
    last: u64,
    present: u64,
    longest: u64,
}

impl Runs {
    fn extend(&mut self, values: &[u64]) {
        for &y in values {
            self.present = self.present * u64::from(y == self.last) + 1;
            (self.last, self.longest) = (y, self.longest.max(self.present));
        }
    }
}

pub const STUCK: Kind = Kind {
    about: about!(
        "stuck",
        "Stuck stretch",
        "Finds the longest run of one value; $p$ is the chance of a run at least as long anywhere among the $n$ values.",
        &[],
    ).stating(r"L = \max \{ l : y_{i+1} = \dots = y_{i+l} \text{ for some } i \}"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a stretch in which the source repeats one value",
    build: &build,
};

struct Stuck {
    trials: u64,
    /// Of a value to equal the one before.
    chance: f64,
}

impl Test for Stuck {
    type Tally = Runs;

    fn start(&self) -> Runs {
        Runs::default()
    }

    fn take(&self, runs: &mut Runs, values: &[u64], _: &mut Jitter) {
        runs.extend(values);
    }

    fn judge(&self, runs: &Runs, jitter: &mut Jitter) -> Vec<Outcome> {
        let atom = longest_run(runs.longest - 1, self.trials, self.chance);
        vec![Outcome::new(runs.longest as f64, atom.at_least(), atom.randomised(jitter))]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    Ok(Design::of(Stuck { trials: context.groups(1, 50)? - 1, chance: 1.0 / context.m as f64 }))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;

    /// By hand: the three equal values can begin at 98 places, each time with the chance 2⁻⁶⁴.
    #[test]
    fn three_equal_words_are_too_many() {
        let values: Vec<u64> = (0..100).map(|i| if (40..43).contains(&i) { 7 } else { 100 + i }).collect();
        let found = on_values(&values, 1 << 32, "stuck")[0];
        assert_eq!(found.statistic, 3.0);
        crate::stats::assert_close(found.p_value * 2_f64.powi(64), 98.0, 1e-6);
    }
}

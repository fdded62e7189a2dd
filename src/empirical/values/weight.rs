//! The weight distribution test of Matsumoto and Kurita (1994).

use crate::base::error::Result;
use crate::empirical::support::cells::{Interval, TOO_COARSE};
use crate::empirical::support::merged;
use crate::empirical::working::Working;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::discrete::binomial_mass;
use crate::stats::pearson::{self, Merged};

/// The values of a group that lie in the interval. Their number is binomial.
fn weight(group: &[u64], interval: Interval) -> usize {
    group.iter().filter(|&&y| interval.contains(y)).count()
}

pub const WEIGHT: Kind = Kind {
    about: about!(
        "weight",
        "Weight",
        "The classes are the number of values in $[α, β)$ among each $k$, which should be binomial.",
        &[
            key("k", "256", "values in a group"),
            key("alpha", "0", "the interval's start"),
            key("beta", "0.5", "its end")
        ],
    )
    .stating(pearson::FORMULA)
    .citing(&["testu01"]),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "the skew of a sparse shift register",
    build: &build,
};

struct Weight {
    k: usize,
    interval: Interval,
    classes: Merged,
}

impl Test for Weight {
    type Tally = Vec<u64>;

    fn start(&self) -> Vec<u64> {
        vec![0; self.k + 1]
    }

    fn take(&self, counts: &mut Vec<u64>, values: &[u64], _: &mut Jitter) {
        values.chunks_exact(self.k).for_each(|group| counts[weight(group, self.interval)] += 1);
    }

    fn judge(&self, counts: &Vec<u64>, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![self.classes.fit(counts, jitter).into()]
    }

    fn work(&self, counts: &Vec<u64>, _: &[u64]) -> Vec<Working> {
        vec![Working::merged(&self.classes, counts, |weight| weight.to_string())]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.size("k", 1..=1 << 20)?;
    let Some(interval) = Interval::read(params, context.m)? else { return Ok(Design::not_applicable(TOO_COARSE)) };
    let law: Vec<f64> = (0..=k as u64).map(|hits| binomial_mass(hits, k as u64, interval.probability)).collect();
    let design = Design::of(Weight { k, interval, classes: merged(context, k, &law)? }).in_groups_of(k);
    let settings = format!("$k$ = {k}, [{}, {})", params.float("alpha")?, params.float("beta")?);
    Ok(design.with_settings(settings).with_law_error(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_testu01() {
        crate::empirical::testing::assert_statistic("weight:k=16", 160_000, 11.370564350296906);
        crate::empirical::testing::assert_statistic(
            "weight:k=256,beta=0.125,low_bits=5",
            5_120_000,
            48.417420991010445,
        );
    }
}

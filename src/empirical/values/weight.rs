//! The weight distribution test of Matsumoto and Kurita (1994).

use crate::base::error::Result;
use crate::empirical::support::cells::{Interval, TOO_COARSE};
use crate::empirical::support::merged;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about, key};
use crate::stats::discrete::binomial_mass;
use crate::stats::pearson;

pub const WEIGHT: Kind = Kind {
    about: about!(
        "weight",
        "Weight",
        "The number of values in $[α, β)$ among each $k$ is compared with the binomial law by Pearson's test.",
        &[
            key("k", "256", "values in a group"),
            key("alpha", "0", "the interval's start"),
            key("beta", "0.5", "its end")
        ],
    )
    .citing(&["testu01"]),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "the skew of a sparse shift register",
    build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.size("k", 1..=1 << 20)?;
    let Some(interval) = Interval::read(params, context.m)? else { return Ok(Design::not_applicable(TOO_COARSE)) };
    let law: Vec<f64> = (0..=k as u64).map(|hits| binomial_mass(hits, k as u64, interval.probability)).collect();
    let classes = merged(context, k, &law)?;
    let design = Design::counting(
        k,
        k + 1,
        move |counts, values, _| {
            values
                .chunks_exact(k)
                .for_each(|group| counts[group.iter().filter(|&&y| interval.contains(y)).count()] += 1);
        },
        move |counts, jitter| vec![classes.fit(counts, jitter).into()],
    );
    Ok(design
        .settings(format!("$k$ = {k}, [{}, {})", params.float("alpha")?, params.float("beta")?))
        .erring(pearson::LAW_ERROR))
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

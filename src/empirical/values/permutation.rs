//! The permutation test (Knuth, section 3.3.2 F).

use crate::base::error::Result;
use crate::empirical::support::ties::TieBreaker;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about, key};
use crate::stats::pearson;

pub const PERMUTATION: Kind = Kind {
    about: about!(
        "permutation",
        "Permutation",
        "Applies Pearson's test to the $t!$ equally likely orderings of non-overlapping groups of $t$ values.",
        &[key("t", "4", "values in a group, at most 10")],
    )
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "orderings that are favoured",
    build,
};

/// A number for the ordering, in the factorial base: digit i says how many earlier values are smaller.
fn ordering(group: &[u64]) -> usize {
    (1..group.len())
        .fold(0, |number, i| number * (i + 1) + group[..i].iter().filter(|&&earlier| earlier < group[i]).count())
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let (t, m) = (params.size("t", 2..=10)?, context.m);
    let orderings: usize = (1..=t).product();
    context.groups(t, 5 * orderings as u64)?;
    let design = Design::streaming(
        t,
        move || (TieBreaker::new(m), vec![0; orderings]),
        move |(ties, counts), values, jitter| {
            ties.keys(values, jitter).chunks_exact(t).for_each(|group| counts[ordering(group)] += 1)
        },
        move |(ties, counts), jitter| {
            let fit = pearson::fit(&counts, &vec![1.0 / orderings as f64; orderings], jitter);
            vec![ties.guard(fit.into(), jitter)]
        },
    );
    let design = design.needing(24 * orderings as u64).adapted(TieBreaker::adaptation(m));
    Ok(design.settings(format!("$t$ = {t}")).erring(pearson::LAW_ERROR))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_testu01_before_its_rescaling() {
        crate::empirical::testing::assert_statistic("permutation:t=3", 30_000, 1.1876);
        crate::empirical::testing::assert_statistic("permutation:t=5", 500_000, 103.9832);
    }
}

//! Non-overlapping template matching (SP 800-22, section 2.7).

use std::sync::LazyLock;

use crate::base::error::Result;
use crate::empirical::support::windows::pattern_counts;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about, key};
use crate::stats::Tails;
use crate::stats::discrete::{Atom, matched_binomial};

pub const NON_OVERLAPPING_TEMPLATE: Kind = Kind {
    about: about!(
        "non_overlapping_template",
        "Non-overlapping templates",
        "For each aperiodic pattern of $m$ bits, its standardised counts in eight blocks give a $χ^2(8)$ statistic.",
        &[key("m", "9", "bits in a template, from 2 to 21; like sts it takes 148 templates at most, evenly spaced")],
    )
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "favoured patterns",
    build,
};

const BLOCKS: usize = 8;
const MOST_TEMPLATES: usize = 148;

/// Patterns that cannot overlap themselves. Their matches never collide, so a sliding window counts them all at once.
fn templates(m: u32) -> Vec<usize> {
    let is_aperiodic = |bits: &usize| (1..m).all(|shift| bits >> shift != bits & ((1 << (m - shift)) - 1));
    let all: Vec<usize> = (0..1 << m).filter(is_aperiodic).collect();
    all.iter().copied().step_by((all.len() / MOST_TEMPLATES).max(1)).take(MOST_TEMPLATES).collect()
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let m = params.int("m", 2..=21)? as u32;
    context.require(BLOCKS as u64 * ((5 << m) + u64::from(m)))?;
    let (size, templates) = (context.n as usize / BLOCKS, templates(m));
    let (p, places, reach) = (0.5_f64.powi(m as i32), size + 1 - m as usize, f64::from(m));
    let (mean, printed) = (places as f64 * p, size as f64 * (p - (2.0 * reach - 1.0) * p * p));
    let variance = mean - p * p * ((2.0 * reach - 1.0) * places as f64 - reach * (reach - 1.0));
    let likely = (mean - 7.0 * variance.sqrt()) as u64..(mean + 7.0 * variance.sqrt()) as u64;
    let first = likely.start;
    let table: LazyLock<Vec<Atom>, _> =
        LazyLock::new(move || likely.map(|count| matched_binomial(count, mean, variance)).collect());
    let names: Vec<String> = templates.iter().map(|bits| format!("{bits:0width$b}", width = m as usize)).collect();
    let design = super::on_whole(context, move |words, jitter| {
        let blocks: Vec<Vec<u32>> = (0..BLOCKS).map(|block| pattern_counts(words, block * size, places, m)).collect();
        let atom = |count: u64| {
            table
                .get(count.wrapping_sub(first) as usize)
                .copied()
                .unwrap_or_else(|| matched_binomial(count, mean, variance))
        };
        let judge = |&template: &usize| {
            let counts = || blocks.iter().map(|counts| counts[template]);
            let statistic = counts().map(|count| (f64::from(count) - mean).powi(2) / printed).sum();
            let calibrated = Tails::sum_of_squares(counts().map(|count| atom(count.into()).randomised(jitter)));
            Outcome::new(statistic, Tails::chi_square(statistic, BLOCKS as f64).upper, calibrated)
        };
        templates.iter().map(judge).collect()
    });
    Ok(design?.variants(names).settings(format!("$m$ = {m}")).needing(64 << m).erring(1e-4 + 1.0 / size as f64))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("non_overlapping_template", &[0.078790, 0.378592, 0.344780]);
        assert_eq!([2, 4, 8, 9, 10].map(|m| super::templates(m).len()), [2, 6, 74, 148, 148]);
    }
}

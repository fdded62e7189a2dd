//! Non-overlapping template matching (SP 800-22, section 2.7).

use std::sync::OnceLock;

use crate::base::error::Result;
use crate::empirical::support::windows::pattern_counts;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::discrete::{Atom, matched_binomial};
use crate::stats::{Jitter, Tails};

/// χ² = Σ (Wⱼ − μ)² / σ², with μ = (M − m + 1)/2ᵐ and σ² = M(1/2ᵐ − (2m − 1)/2²ᵐ), for the matches in blocks of M bits.
fn chi_square(matches: &[u32], size: usize, m: u32) -> f64 {
    let p = 0.5_f64.powi(m as i32);
    let mean = (size + 1 - m as usize) as f64 * p;
    let variance = size as f64 * (p - (2.0 * f64::from(m) - 1.0) * p * p);
    matches.iter().map(|&count| (f64::from(count) - mean).powi(2) / variance).sum()
}

pub const NON_OVERLAPPING_TEMPLATE: Kind = Kind {
    about: about!(
        "non_overlapping_template",
        "Non-overlapping templates",
        "Counts each aperiodic pattern of $m$ bits in eight blocks. The counts $W_j$ have the mean $μ$ and the variance $σ^2$.",
        &[key("m", "9", "bits in a template, from 2 to 21; like sts it takes 148 templates at most, evenly spaced")],
    ).stating(r"\sum_j \frac{(W_j - μ)^2}{σ^2} \sim χ^2(8)")
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "favoured patterns",
    build: &build,
};

/// The counts within so many deviations of the mean are tabulated.
const TABULATED: f64 = 7.0;
/// That of the binomial distribution with the right two moments, to which short blocks add one over their size.
const LAW_ERROR: f64 = 1e-4;

struct NonOverlappingTemplate {
    m: u32,
    size: usize,
    templates: Vec<usize>,
    /// The exact ones of the matches in a block.
    mean: f64,
    variance: f64,
    atoms: OnceLock<Vec<Atom>>,
}

impl NonOverlappingTemplate {
    fn atom(&self, count: u64) -> Atom {
        let atom = |count: u64| matched_binomial(count, self.mean, self.variance);
        let [first, end] = [-TABULATED, TABULATED].map(|z| (self.mean + z * self.variance.sqrt()) as u64);
        let table = self.atoms.get_or_init(|| (first..end).map(atom).collect());
        table.get(count.wrapping_sub(first) as usize).copied().unwrap_or_else(|| atom(count))
    }
}

/// For each template, in each block.
type Matches = Vec<[u32; BLOCKS]>;

impl Test for NonOverlappingTemplate {
    type Tally = Matches;

    fn start(&self) -> Matches {
        Vec::new()
    }

    fn take(&self, matches: &mut Matches, words: &[u64], _: &mut Jitter) {
        let places = self.size + 1 - self.m as usize;
        let blocks: [Vec<u32>; BLOCKS] =
            std::array::from_fn(|block| pattern_counts(words, block * self.size, places, self.m));
        *matches = self.templates.iter().map(|&template| blocks.each_ref().map(|counts| counts[template])).collect();
    }

    fn judge(&self, matches: &Matches, jitter: &mut Jitter) -> Vec<Outcome> {
        let outcome = |counts: &[u32; BLOCKS]| {
            let statistic = chi_square(counts, self.size, self.m);
            let calibrated =
                Tails::sum_of_squares(counts.iter().map(|&count| self.atom(count.into()).randomised(jitter)));
            Outcome::new(statistic, Tails::chi_square(statistic, BLOCKS as f64).upper, calibrated)
        };
        matches.iter().map(outcome).collect()
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let m = params.int("m", 2..=21)? as u32;
    context.require(BLOCKS as u64 * ((5 << m) + u64::from(m)))?;
    let size = context.n as usize / BLOCKS;
    let (p, length) = (0.5_f64.powi(m as i32), f64::from(m));
    let places = (size + 1 - m as usize) as f64;
    let mean = places * p;
    let variance = mean - p * p * ((2.0 * length - 1.0) * places - length * (length - 1.0));
    let templates = templates(m);
    let names: Vec<String> = templates.iter().map(|bits| format!("{bits:0width$b}", width = m as usize)).collect();
    Ok(super::on_whole(context, NonOverlappingTemplate { m, size, templates, mean, variance, atoms: OnceLock::new() })?
        .with_variants(names)
        .with_settings(format!("$m$ = {m}"))
        .with_memory(64 << m)
        .with_law_error(LAW_ERROR + 1.0 / size as f64))
}

const BLOCKS: usize = 8;
const MOST_TEMPLATES: usize = 148;

/// Patterns that cannot overlap themselves. Their matches never collide, so a sliding window counts them all at once.
fn templates(m: u32) -> Vec<usize> {
    let is_aperiodic = |bits: &usize| (1..m).all(|shift| bits >> shift != bits & ((1 << (m - shift)) - 1));
    let all: Vec<usize> = (0..1 << m).filter(is_aperiodic).collect();
    all.iter().copied().step_by((all.len() / MOST_TEMPLATES).max(1)).take(MOST_TEMPLATES).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("non_overlapping_template", &[0.078790, 0.378592, 0.344780]);
        assert_eq!([2, 4, 8, 9, 10].map(|m| super::templates(m).len()), [2, 6, 74, 148, 148]);
    }
}

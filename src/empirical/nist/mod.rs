//! The fifteen tests of NIST SP 800-22 rev. 1a. First-level p-values are those of sts-2.1.2; the calibrated ones use
//! exact laws wherever they are known.

pub mod approximate_entropy;
pub mod bit_serial;
pub mod block_frequency;
pub mod cumulative_sums;
pub mod dft;
pub mod linear_complexity;
pub mod longest_run;
pub mod monobit;
pub mod non_overlapping_template;
pub mod overlapping_template;
pub mod random_excursions;
pub mod rank;
pub mod runs;
pub mod universal;

use super::{Context, Design, Outcome, Test};
use crate::base::error::{Error, Result};
use crate::params::{Key, key};
use crate::stats::{Jitter, pearson};

const USUAL_N: u64 = 1_000_000;
const EXACT: Key = key("exact", "false", "correct the constants that sts-2.1.2 has wrong");

/// The design of a test that takes all its bits at once.
pub fn on_whole(context: Context, test: impl Test) -> Result<Design> {
    if context.n > 1 << 31 {
        return Err(Error::new("this test holds a sequence in memory, and takes n ≤ 2^31").hint("lower n and raise R"));
    }
    Ok(Design::of(test).in_groups_of(context.n.div_ceil(64) as usize))
}

/// Pearson's test with the probabilities that sts prints, calibrated with the true ones.
fn against_printed(counts: &[u64], printed: &[f64], exact: &[f64], jitter: &mut Jitter) -> Vec<Outcome> {
    let calibrated = pearson::by_conditional_binomials(counts, exact, jitter);
    vec![pearson::Fit::new(counts, printed, pearson::statistic(counts, printed), calibrated).into()]
}

fn exactness(is_exact: bool) -> &'static str {
    if is_exact { ", exact constants" } else { "" }
}

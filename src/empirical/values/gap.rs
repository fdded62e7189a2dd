//! The gap test (Knuth, section 3.3.2 C), with TestU01's classes.

use crate::base::error::Result;
use crate::empirical::support::cells::{Interval, TOO_COARSE};
use crate::empirical::support::quota::{COUNT, Collected, Quota};
use crate::empirical::working::{Hypothesis, Working, open_ended};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::pearson::{self, MERGE_BELOW};

/// The chances of the lengths 0 to t − 1, and of all longer ones, where the interval has the probability p.
fn geometric(p: f64, t: i32) -> Vec<f64> {
    (0..t).map(|length| p * (1.0 - p).powi(length)).chain([(1.0 - p).powi(t)]).collect()
}

pub const GAP: Kind = Kind {
    about: about!(
        "gap",
        "Gap",
        "The classes are the numbers of values between visits to $[α, β)$, which should be geometric.",
        &[key("alpha", "0", "the interval's start"), key("beta", "0.125", "its end"), COUNT],
    )
    .stating(pearson::FORMULA)
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "dependence at long lags",
    build: &build,
};

struct Gap {
    interval: Interval,
    quota: Quota,
    law: Vec<f64>,
}

struct Tally {
    gaps: Collected,
    /// The length of the gap in progress.
    open: usize,
}

impl Test for Gap {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { gaps: Collected::new(self.quota, self.law.len()), open: 0 }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        measure(self.interval, values, &mut tally.gaps, &mut tally.open);
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let counts = &tally.gaps.counts;
        vec![
            self.quota.shortfall(counts.iter().sum()).unwrap_or_else(|| pearson::fit(counts, &self.law, jitter).into()),
        ]
    }

    fn work(&self, tally: &Tally, _: &[u64]) -> Vec<Working> {
        vec![Working::pearson(Hypothesis::Both, &tally.gaps.counts, &self.law, open_ended(0, self.law.len()))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let Some(interval) = Interval::read(params, context.m)? else { return Ok(Design::not_applicable(TOO_COARSE)) };
    let (p, q) = (interval.probability, 1.0 - interval.probability);
    // A per cent to spare keeps rounding from leaving only one class.
    let fewest = (1.01 * MERGE_BELOW / p.min(q)).ceil() as u64;
    let quota = Quota::new(params, context, 1.0 / p, q / (p * p), fewest)?;
    // Each length below t, and the rest together, is expected ten times.
    let rarest = MERGE_BELOW / quota.count as f64;
    let t = (rarest.ln() / q.ln()).min(1.0 + (rarest / p).ln() / q.ln()).max(1.0) as i32;
    let settings = format!("[{}, {}), {} gaps", params.float("alpha")?, params.float("beta")?, count(quota.count));
    Ok(Design::of(Gap { interval, quota, law: geometric(p, t) })
        .with_settings(settings)
        .with_law_error(pearson::LAW_ERROR))
}

crate::base::simd::kernel! {
    /// Marks the visits among 64 values at once, and reads the gaps off the marks.
    fn measure(interval: Interval, values: &[u64], gaps: &mut Collected, open: &mut usize) {
        for block in values.chunks(64) {
            let mut hits = block.iter().enumerate().fold(0, |hits, (i, &y)| hits | u64::from(interval.contains(y)) << i);
            let mut start = 0;
            while hits != 0 {
                let position = hits.trailing_zeros() as usize;
                gaps.add(std::mem::take(open) + position - start);
                (start, hits) = (position + 1, hits & (hits - 1));
            }
            *open += block.len() - start;
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::assert_statistic;

    #[test]
    fn matches_testu01() {
        assert_statistic("gap:beta=0.5,count=10000", 20_127, 10.3786);
        assert_statistic("gap:alpha=0.25,beta=0.375,count=100000", 795_613, 56.357443307543804);
        assert_statistic("gap:beta=1/256,count=20000,low_bits=10", 5_193_487, 523.3545922111367);
        assert_statistic("gap:beta=1/256,count=200000,low_bits=10", 51_179_275, 1117.4959429220012);
    }
}

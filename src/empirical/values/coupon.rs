//! The coupon collector's test (Knuth, section 3.3.2 E), with TestU01's cut-off.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::quota::{COUNT, Collected, Quota};
use crate::empirical::working::{Working, open_ended};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::pearson;
use crate::stats::pearson::Merged;

/// A collection is given up after so many values.
const LONGEST: usize = 61;

/// The law of the length; the last entry is for a collection that is given up.
fn law(k: usize) -> Vec<f64> {
    let (mut seen, mut law) = (vec![0.0; k], vec![0.0]);
    seen[0] = 1.0;
    for _ in 0..LONGEST {
        law.push(seen[k - 1] / k as f64);
        for i in (1..k).rev() {
            seen[i] = (seen[i] * i as f64 + seen[i - 1] * (k - i + 1) as f64) / k as f64;
        }
        seen[0] = 0.0;
    }
    law.push(seen.iter().sum());
    law
}

pub const COUPON: Kind = Kind {
    about: about!(
        "coupon",
        "Coupon collector",
        "The classes are the number of values that it takes to see each of $k$ cells, giving up after 61.",
        &[key("k", "8", "cells, at most 32"), COUNT],
    )
    .stating(pearson::FORMULA)
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "cells that are visited too evenly or too rarely",
    build: &build,
};

/// Cells differ by less than one part in this.
const SLACK: u128 = 4096;

struct Coupon {
    k: usize,
    quota: Quota,
    classes: Merged,
}

struct Tally {
    lengths: Collected,
    /// Of the collection in progress: a bit for each cell that it has, and its values.
    seen: u64,
    length: usize,
}

impl Test for Coupon {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { lengths: Collected::new(self.quota, LONGEST + 2), seen: 0, length: 0 }
    }

    fn take(&self, tally: &mut Tally, cells: &[u64], _: &mut Jitter) {
        for cell in cells {
            tally.seen |= 1 << cell;
            tally.length += 1;
            let is_complete = tally.seen == (1 << self.k) - 1;
            if is_complete || tally.length == LONGEST {
                tally.lengths.add(tally.length + usize::from(!is_complete));
                (tally.seen, tally.length) = (0, 0);
            }
        }
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![self.quota.judge(&self.classes, &tally.lengths.counts, jitter)]
    }

    fn work(&self, tally: &Tally, _: &[u64]) -> Vec<Working> {
        let counts = &tally.lengths.counts;
        vec![Working::merged(&self.classes, counts, open_ended(0, counts.len()))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.size("k", 2..=32)?;
    let cells = Cells::nearly_equal(k as u128, context.m, SLACK);
    let (quota, classes) =
        Quota::of_law(params, context, &law(k), |length| (length.min(LONGEST) * cells.width()) as f64)?;
    let design = Design::of(Coupon { k, quota, classes }).on_cells(cells, 1);
    Ok(design.with_settings(format!("$k$ = {k}, {} collections", count(quota.count))))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::assert_statistic;

    #[test]
    fn matches_testu01() {
        assert_statistic("coupon:k=5,count=10000", 114_894, 36.0858548628914);
        assert_statistic("coupon:k=8,count=100000", 2_172_425, 54.15557024408023);
        assert_statistic("coupon:k=16,count=50000,low_bits=6", 2_466_938, 47.60145811287821);
    }
}

//! The coupon collector's test (Knuth, section 3.3.2 E), with TestU01's cut-off.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::quota::{COUNT, Collected, Quota};
use crate::empirical::{Context, Design, Kind, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};

pub const COUPON: Kind = Kind {
    about: about!(
        "coupon",
        "Coupon collector",
        "Counts how many values it takes to see each of $k$ cells, giving up after 61, and applies Pearson's test to \
         those lengths.",
        &[key("k", "8", "cells, at most 32"), COUNT],
    )
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "cells that are visited too evenly or too rarely",
    build,
};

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

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.size("k", 2..=32)?;
    let cells = Cells::nearly_equal(k as u128, context.m, 4096);
    let (quota, classes) =
        Quota::of_law(params, context, &law(k), |length| (length.min(LONGEST) * cells.width()) as f64)?;
    let design = Design::streaming(
        cells.width(),
        move || (Collected::new(quota, LONGEST + 2), 0_u64, 0, Vec::new()),
        move |(lengths, seen, length, scratch), values, _| {
            for cell in cells.indices(values, scratch) {
                (*seen, *length) = (*seen | 1 << *cell, *length + 1);
                let is_complete = *seen == (1 << k) - 1;
                if is_complete || *length == LONGEST {
                    lengths.add(*length + usize::from(!is_complete));
                    (*seen, *length) = (0, 0);
                }
            }
        },
        move |(lengths, ..), jitter| vec![quota.judge(&classes, &lengths.counts, jitter)],
    );
    Ok(design.settings(format!("$k$ = {k}, {} collections", count(quota.count))).adapted(cells.adaptation()))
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

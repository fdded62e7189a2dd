//! What several tests share.

pub mod berlekamp_massey;
pub mod cells;
pub mod distance;
pub mod histogram;
pub mod quota;
pub mod sorting;
pub mod ties;
pub mod walk;
pub mod windows;
pub mod words;

use std::sync::Arc;

use cells::Cells;

use super::{Context, Design, Outcome};
use crate::base::error::{Error, Result};
use crate::laws::{CELLS, Classes, Distribution};
use crate::stats::Jitter;
use crate::stats::pearson::{MERGE_BELOW, Merged};

/// Merges the rare ones among classes that are each observed once in `width` values or bits.
pub fn merged(context: Context, width: usize, classes: &[f64]) -> Result<Merged> {
    context.groups(width, fewest_observations(classes)?)?;
    Merged::new(classes, context.n / width as u64).ok_or_else(one_sided)
}

/// Counts values in the classes of a law, and hands `judge` the counts and the classes' probabilities.
pub fn by_classes(
    law: &Distribution,
    context: Context,
    judge: impl Fn(&[u64], &[f64], &mut Jitter) -> Vec<Outcome> + Send + Sync + 'static,
) -> Result<(Design, Classes)> {
    let cells = Cells::nearly_equal(CELLS.into(), context.m, 1);
    let classes = law.classes(context.groups(cells.width(), 10)?);
    if classes.ends.len() < 2 {
        let enough = (4..40).map(|power| 1 << power).find(|&n| law.classes(n).ends.len() > 1).ok_or_else(one_sided)?;
        context.groups(cells.width(), enough)?;
        return Err(one_sided());
    }
    let (counted, shares) = (classes.clone(), classes.shares());
    let count = move |counts: &mut [u64], values: &[u64], scratch: &mut Vec<u64>| {
        counted.count(cells.indices(values, scratch), counts)
    };
    let judge = Arc::new(move |counts: &[u64], jitter: &mut Jitter| judge(counts, &shares, jitter));
    let (of_tally, law, of_law) = (judge.clone(), law.clone(), classes.clone());
    let mut design =
        Design::counting(cells.width(), classes.ends.len(), count, move |counts, jitter| judge(counts, jitter));
    design.of_counts = Some(Box::new(move |counts, jitter| Some(of_tally(&counts.by_class(&law, &of_law)?, jitter))));
    Ok((design.adapted(cells.adaptation()), classes))
}

/// The observations that it takes for two groups of classes to expect [`MERGE_BELOW`] each.
pub fn fewest_observations(classes: &[f64]) -> Result<u64> {
    let mut doubling = (0..40).map(|power| (2.0 * MERGE_BELOW) as u64 * (1 << power));
    doubling.find(|&total| Merged::new(classes, total).is_some()).ok_or_else(one_sided)
}

pub fn one_sided() -> Error {
    Error::new("with these parameters nearly every observation falls in one class").hint("choose less extreme ones")
}

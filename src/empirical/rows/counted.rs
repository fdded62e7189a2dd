//! Pearson's test of numbers that each row gives, such as its cycles.

use super::{Dealt, Rows};
use crate::base::error::Result;
use crate::empirical::support::{fewest_observations, one_sided};
use crate::empirical::{Context, Design, Outcome, Test};
use crate::stats::Jitter;
use crate::stats::pearson::{self, Merged};

/// A number that each row gives, and that number's distribution.
pub struct Counted {
    pub name: &'static str,
    pub law: Vec<f64>,
    /// From the row before, and the row.
    pub of: fn(&[u32], &[u32]) -> usize,
}

struct RowNumbers {
    rows: Rows,
    counted: Vec<Counted>,
    classes: Vec<Merged>,
    needs_row_before: bool,
}

struct Counts {
    /// For each of the numbers.
    by_value: Vec<Vec<u64>>,
    before: Vec<u32>,
}

impl Test for RowNumbers {
    type Tally = Dealt<Counts>;

    fn start(&self) -> Dealt<Counts> {
        let by_value = self.counted.iter().map(|number| vec![0; number.law.len()]).collect();
        self.rows.start(Counts { by_value, before: Vec::new() })
    }

    fn take(&self, tally: &mut Dealt<Counts>, cells: &[u64], _: &mut Jitter) {
        tally.each_row(cells, |Counts { by_value, before }, row| {
            if !self.needs_row_before || !before.is_empty() {
                for (counts, number) in by_value.iter_mut().zip(&self.counted) {
                    counts[(number.of)(before, row).min(number.law.len() - 1)] += 1;
                }
            }
            row.clone_into(before);
        });
    }

    fn judge(&self, tally: &Dealt<Counts>, jitter: &mut Jitter) -> Vec<Outcome> {
        self.classes
            .iter()
            .zip(&tally.counts.by_value)
            .map(|(classes, counts)| classes.fit(counts, jitter).into())
            .collect()
    }
}

/// With `needs_row_before`, the first row gives no number.
pub(super) fn design(rows: Rows, context: Context, counted: Vec<Counted>, needs_row_before: bool) -> Result<Design> {
    let lost = u64::from(needs_row_before);
    let needs = counted.iter().map(|number| fewest_observations(&number.law)).collect::<Result<Vec<_>>>()?;
    rows.require(context, lost + needs.into_iter().max().unwrap_or(0))?;
    let merged = |number: &Counted| Merged::new(&number.law, rows.count - lost).ok_or_else(one_sided);
    let classes = counted.iter().map(merged).collect::<Result<_>>()?;
    let names: Vec<&str> = counted.iter().map(|number| number.name).collect();
    Ok(rows
        .design(RowNumbers { rows, counted, classes, needs_row_before })
        .with_variants(names)
        .with_law_error(pearson::LAW_ERROR))
}

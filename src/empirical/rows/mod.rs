//! Tests of draws and shuffles. On a source without such a law they deal rows from its values.

mod coincidences;
pub mod cycles;
pub mod fixed_points;
pub mod item_counts;
pub mod item_pairs;
pub mod item_positions;
pub mod repeated_rows;
pub mod rising_sequences;
pub mod successive_rows;

use super::support::cells::Cells;
use super::support::{fewest_observations, one_sided};
use super::{Context, Design, Outcome};
use crate::base::error::Result;
use crate::laws::{Deal, Dealer};
use crate::params::{Key, OPTIONAL, Params, key};
use crate::stats::Jitter;
use crate::stats::pearson::{self, Merged};

const LAW: Key = key("law", OPTIONAL, "for a source that has none, the draw or shuffle that is dealt from its values");
const USUAL_SHUFFLE: &str = "shuffle:size=8";
const USUAL_DRAW: &str = "draw:count=5,to=20";
const NO_ORDER: &str = "the draws do not show in which order their numbers came";
const NO_SHUFFLE: &str = "it is a test of shuffles";

/// A number that each row gives, with the row before it, and that number's law.
struct Counted {
    name: &'static str,
    law: Vec<f64>,
    of: fn(&[u32], &[u32]) -> usize,
}

/// The rows of a sequence.
#[derive(Clone, Copy)]
struct Rows {
    deal: Deal,
    cells: Cells,
    count: u64,
}

impl Rows {
    fn read(params: &Params, context: Context, usual: &str) -> Result<Self> {
        let deal = context.law(params, usual)?.deal();
        let deal =
            deal.ok_or_else(|| params.error("law", "it is a test of draws and shuffles, and the law is neither"))?;
        let cells = Cells::fine(context.m);
        Ok(Self { deal, cells, count: context.n / (deal.count * cells.width()) as u64 })
    }

    fn require(self, context: Context, rows: u64) -> Result<()> {
        context.groups(self.deal.count * self.cells.width(), rows).map(drop)
    }

    fn design<S: Send + 'static>(
        self,
        begin: impl Fn() -> S + Send + Sync + 'static,
        take: impl Fn(&mut S, &[u32]) + Send + Sync + 'static,
        finish: impl Fn(S, &mut Jitter) -> Vec<Outcome> + Send + Sync + 'static,
    ) -> Design {
        let Self { deal, cells, .. } = self;
        let design = Design::streaming(
            deal.count * cells.width(),
            move || (begin(), Dealer::new(deal, cells.k), Vec::new()),
            move |(state, dealer, scratch), values, _| {
                dealer.each(cells.indices(values, scratch), |row| take(state, row))
            },
            move |(state, ..), jitter| finish(state, jitter),
        );
        let items =
            if deal.is_shuffle() { format!("{} items", deal.size) } else { format!("{} of {}", deal.count, deal.size) };
        design.settings(items).adapted(cells.adaptation())
    }

    /// Pearson's test of each number against its law. With `needs_row_before`, the first row gives none.
    fn counting(self, context: Context, counted: Vec<Counted>, needs_row_before: bool) -> Result<Design> {
        let (lost, mut classes) = (u64::from(needs_row_before), Vec::new());
        let needs = counted.iter().map(|number| fewest_observations(&number.law)).collect::<Result<Vec<_>>>()?;
        self.require(context, lost + needs.into_iter().max().unwrap_or(0))?;
        for number in &counted {
            classes.push(Merged::new(&number.law, self.count - lost).ok_or_else(one_sided)?);
        }
        let names: Vec<&str> = counted.iter().map(|number| number.name).collect();
        let counts: Vec<Vec<u64>> = counted.iter().map(|number| vec![0; number.law.len()]).collect();
        let take = move |(counts, before): &mut (Vec<Vec<u64>>, Vec<u32>), row: &[u32]| {
            if !needs_row_before || !before.is_empty() {
                for (counts, number) in counts.iter_mut().zip(&counted) {
                    counts[(number.of)(before, row).min(number.law.len() - 1)] += 1;
                }
            }
            row.clone_into(before);
        };
        let design = self.design(
            move || (counts.clone(), Vec::new()),
            take,
            move |(counts, _), jitter| {
                classes.iter().zip(&counts).map(|(classes, counts)| classes.fit(counts, jitter).into()).collect()
            },
        );
        Ok(design.variants(names).erring(pearson::LAW_ERROR))
    }
}

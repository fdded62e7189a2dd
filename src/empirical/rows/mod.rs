//! Tests of draws and shuffles. On a source without such a law they deal rows from its values.

mod coincidences;
mod counted;
pub mod cycles;
pub mod fixed_points;
pub mod item_counts;
pub mod item_pairs;
pub mod item_positions;
pub mod repeated_rows;
pub mod rising_sequences;
pub mod successive_rows;

use super::support::cells::Cells;
use super::{Context, Design, Test};
use crate::base::error::Result;
use crate::laws::{Deal, Dealer};
use crate::params::{Key, OPTIONAL, Params, key};

const LAW: Key = key("law", OPTIONAL, "for a source that has none, the draw or shuffle that is dealt from its values");
const USUAL_SHUFFLE: &str = "shuffle:size=8";
const USUAL_DRAW: &str = "draw:count=5,to=20";
const NO_ORDER: &str = "the draws do not show in which order their numbers came";
const NO_SHUFFLE: &str = "it is a test of shuffles";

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

    /// A tally that starts with these counts.
    fn start<S>(self, counts: S) -> Dealt<S> {
        Dealt { dealer: Dealer::new(self.deal, self.cells.k), counts }
    }

    fn design(self, test: impl Test) -> Design {
        let Deal { count, size, .. } = self.deal;
        let items = if self.deal.is_shuffle() { format!("{size} items") } else { format!("{count} of {size}") };
        Design::of(test).on_cells(self.cells, count).with_settings(items)
    }
}

/// What a test has counted of the rows that were dealt.
struct Dealt<S> {
    dealer: Dealer,
    counts: S,
}

impl<S> Dealt<S> {
    fn each_row(&mut self, cells: &[u64], mut count: impl FnMut(&mut S, &[u32])) {
        self.dealer.each(cells, |row| count(&mut self.counts, row));
    }
}

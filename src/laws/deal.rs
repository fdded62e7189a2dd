//! Draws and shuffles. An item's rank among those that are left is uniform, and independent of the earlier ranks, so a row
//! of k items is k uniform values and can be dealt from them again.

use super::discrete::whole;
use super::distribution::CELLS;
use super::{Form, Kind};
use crate::base::error::Result;
use crate::params::{OPTIONAL, Params, REQUIRED, about, key};
use crate::stats::Jitter;

pub const MOST_ITEMS: i64 = 1 << 20;
pub const LONGEST_ROW: u64 = 2048;

pub const DRAW: Kind = Kind {
    about: about!(
        "draw",
        "Draw",
        "Some numbers of a range, drawn without replacement as in a lottery; one draw is a row or a cell.",
        &[
            key("count", REQUIRED, "numbers in a draw, up to 2048"),
            key("from", "1", "the lowest number"),
            key("to", REQUIRED, "the highest"),
            key("order", OPTIONAL, "sorted, or drawn; sorted if nine in ten of the first draws are"),
            key("extra", OPTIONAL, "numbers after each draw that are left out, such as a bonus ball"),
        ],
    ),
    build: draw,
};

pub const SHUFFLE: Kind = Kind {
    about: about!(
        "shuffle",
        "Shuffle",
        "All orders of some items are equally likely; one order is a row or a cell.",
        &[
            key("size", REQUIRED, "items, up to 2048"),
            key("from", OPTIONAL, "the lowest item, after which they count up; that of the first row if absent"),
        ],
    ),
    build: |params| {
        let size = params.size("size", 2..=LONGEST_ROW)?;
        let from = params.get("from").map(|_| whole(params, "from"));
        Ok(Form::Rows(Deal { count: size, size, from: from.transpose()?, is_sorted: Some(false), extra: 0 }))
    },
};

fn draw(params: &Params) -> Result<Form> {
    let (from, to) = (whole(params, "from")?, whole(params, "to")?);
    if !(2..=MOST_ITEMS).contains(&(to - from + 1)) {
        return Err(params.error("to", "`from` to `to` must span 2 to 2^20 numbers"));
    }
    let (size, count) = ((to - from + 1) as usize, params.size("count", 1..=LONGEST_ROW)?);
    if count >= size {
        let error = params.error("count", format!("{count} of {size} numbers leave none undrawn"));
        return Err(error.hint(format!("an order of them all has the law shuffle:size={size}")));
    }
    let is_sorted = params.get("order").map(|_| params.choice("order", &[("sorted", true), ("drawn", false)]));
    let extra = params.optional_int("extra", 0..=LONGEST_ROW)?.unwrap_or(0) as usize;
    Ok(Form::Rows(Deal { count, size, from: Some(from), is_sorted: is_sorted.transpose()?, extra }))
}

/// `count` of `size` items, which count from 0 here.
#[derive(Clone, Copy)]
pub struct Deal {
    pub count: usize,
    pub size: usize,
    /// These two are `None` until the data has settled them.
    pub from: Option<i64>,
    pub is_sorted: Option<bool>,
    pub extra: usize,
}

impl Deal {
    pub fn is_shuffle(self) -> bool {
        self.count == self.size
    }

    /// Whether the data says in which order the items came.
    pub fn has_order(self) -> bool {
        self.is_sorted != Some(true) && self.count > 1
    }

    /// Numbers in a row of the data.
    pub fn width(self) -> usize {
        self.count + self.extra
    }

    /// An item as the user knows it.
    pub fn named(self, item: usize) -> i64 {
        self.from.unwrap_or(1) + item as i64
    }

    /// How many there can be, as far as fingerprints tell them apart. A draw counts as a set.
    pub fn different_rows(self) -> u128 {
        let factor = |i: usize| (self.size - i) as f64 / if self.is_shuffle() { 1.0 } else { (i + 1) as f64 };
        let factors = if self.is_shuffle() { self.size } else { self.count.min(self.size - self.count) };
        ((0..factors).map(factor).product::<f64>().round() as u128).min(1 << 63)
    }

    pub fn fingerprint(self, row: &[u32]) -> u64 {
        let mark =
            |(&item, place): (&u32, u64)| Jitter::new(if self.is_shuffle() { place } else { 0 }, &[item.into()]).word();
        row.iter().zip(0..).map(mark).fold(0, u64::wrapping_add)
    }

    pub fn settled(self, first_numbers: &[f64]) -> Self {
        let rows = || first_numbers.chunks_exact(self.width()).map(|row| &row[..self.count]);
        let sorted =
            rows().filter(|row| row.is_sorted()).count().max(rows().filter(|row| row.iter().rev().is_sorted()).count());
        let lowest = first_numbers.iter().take(self.count).copied().reduce(f64::min).unwrap_or(1.0);
        Self {
            from: self.from.or(Some(lowest.clamp(-1e15, 1e15) as i64)),
            is_sorted: self.is_sorted.or(Some(self.count > 1 && 10 * sorted >= 9 * rows().count())),
            ..self
        }
    }

    /// A cell for each item of a row. A sorted row is first put into a random order.
    pub fn cells(self, row: &mut [u32], jitter: &mut Jitter) -> Vec<u64> {
        if self.is_sorted == Some(true) {
            (1..row.len()).for_each(|last| row.swap(last, jitter.below(last as u64 + 1) as usize));
        }
        let cell = |(place, item): (usize, &u32)| {
            let rank = u64::from(*item) - row[..place].iter().filter(|earlier| *earlier < item).count() as u64;
            let [start, end] = [rank, rank + 1].map(|rank| (rank * CELLS).div_ceil((self.size - place) as u64));
            start + jitter.below(end - start)
        };
        row.iter().enumerate().map(cell).collect()
    }
}

/// Deals rows from uniform integers below `range`.
#[derive(Clone)]
pub struct Dealer {
    deal: Deal,
    range: u128,
    row: Vec<u32>,
    /// The row's items in rising order.
    taken: Vec<u32>,
}

impl Dealer {
    pub fn new(deal: Deal, range: u128) -> Self {
        Self { deal, range, row: Vec::new(), taken: Vec::new() }
    }

    pub fn each(&mut self, values: &[u64], mut take: impl FnMut(&[u32])) {
        for values in values.chunks_exact(self.deal.count) {
            self.row.clear();
            self.taken.clear();
            for (place, &y) in values.iter().enumerate() {
                let scaled = u128::from(y) * (self.deal.size - place) as u128;
                let rank =
                    if self.range == CELLS.into() { scaled / u128::from(CELLS) } else { scaled / self.range } as u32;
                // Below the i-th item that is taken, that item less i are left.
                let passed = self.taken.iter().zip(0..).filter(|&(item, i)| item - i <= rank).count();
                self.taken.insert(passed, rank + passed as u32);
                self.row.push(rank + passed as u32);
            }
            take(&self.row);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_is_dealt_again_from_its_cells() {
        let deal = Deal { count: 5, size: 69, from: None, is_sorted: Some(false), extra: 0 };
        for mut row in [[68, 0, 1, 67, 30], [0, 1, 2, 3, 4], [68, 67, 66, 65, 64]] {
            let (cells, mut dealt) = (deal.cells(&mut row, &mut Jitter::new(0, &[])), Vec::new());
            Dealer::new(deal, CELLS.into()).each(&cells, |row| dealt.extend_from_slice(row));
            assert_eq!(dealt, row);
        }
    }
}

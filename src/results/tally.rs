//! The number of suspect results beside the number that chance gives.

use std::collections::HashSet;

use serde::Serialize;

use super::Cell;
use crate::stats::second_level::{ALPHA, SUSPECT_EXTREME, Verdict};

/// The share of a perfect source's results that are suspect.
pub const SUSPECT_RATE: f64 = ALPHA + SUSPECT_EXTREME;

#[derive(Serialize)]
pub struct Tally {
    pub results: usize,
    pub suspects: usize,
    pub expected: f64,
    /// Whether there are other results, of generators that fail a test.
    pub leaves_out_rejected: bool,
}

/// The results of the generators that fail no test: the ones that chance alone should explain.
pub fn of_unrejected<'a>(cells: impl Iterator<Item = Cell<'a>>) -> Vec<Cell<'a>> {
    let cells: Vec<Cell> = cells.collect();
    let rejected: HashSet<&String> =
        cells.iter().filter(|cell| cell.verdict == Verdict::Fail).map(|cell| &cell.worst.generator).collect();
    cells
        .iter()
        .copied()
        .filter(|cell| cell.worst.p_calibrated.is_some() && !rejected.contains(&cell.worst.generator))
        .collect()
}

impl Tally {
    /// `None` if every generator fails a test.
    pub fn of<'a>(cells: impl Iterator<Item = Cell<'a>>) -> Option<Self> {
        let cells: Vec<Cell> = cells.collect();
        let clean = of_unrejected(cells.iter().copied());
        (!clean.is_empty()).then(|| Self {
            results: clean.len(),
            suspects: clean.iter().filter(|cell| cell.verdict == Verdict::Suspect).count(),
            expected: SUSPECT_RATE * clean.len() as f64,
            leaves_out_rejected: cells.iter().any(|cell| cell.verdict == Verdict::Fail),
        })
    }
}

impl super::Results {
    /// Each test of one source, with the worse of it and its run on the end of a file.
    pub(crate) fn verdicts_by_test(&self) -> Vec<(Cell<'_>, Cell<'_>)> {
        let rest_of = |cell: &Cell| self.test(cell).and_then(|test| test.rest_of.as_ref());
        let (rest, own): (Vec<Cell>, Vec<Cell>) = self.cells().partition(|cell| rest_of(cell).is_some());
        let with_worst = |cell| {
            let is_its = |other: &Cell, cell: &Cell| rest_of(other) == Some(&cell.worst.test) && !self.is_added(cell);
            let same = rest.iter().copied().filter(|other| is_its(other, &cell));
            (cell, same.fold(cell, |worst, other| if other.verdict > worst.verdict { other } else { worst }))
        };
        let counts = |cell: &Cell| cell.verdict != Verdict::NotApplicable || !self.is_added(cell);
        own.into_iter().filter(counts).map(with_worst).collect()
    }
}

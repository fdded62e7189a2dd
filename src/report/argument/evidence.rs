//! How a result fails, in its own numbers.

use serde::Serialize;

use crate::markup::p_value;
use crate::results::Cell;
use crate::stats::second_level::{ALPHA, IDENTICAL};

/// The share of its sequences that a test must reject for their number to be the story, where chance gives 0.01.
const TELLING_SHARE: f64 = 0.1;
/// With fewer sequences, a crowd of p-values can be chance.
const FEWEST_FOR_CROWD: u64 = 10;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Evidence {
    /// There is one sequence, and this is the p-value of the verdict.
    Single {
        p: f64,
        is_too_good: bool,
    },
    /// So many sequences have p < 0.01, where `expected` should.
    Rejected {
        count: u64,
        sequences: u64,
        expected: f64,
    },
    /// So many have p > 0.9.
    TooGood {
        count: u64,
        sequences: u64,
    },
    Identical {
        sequences: u64,
    },
    /// The most extreme sequence has this chance.
    Extreme {
        p: f64,
        sequences: u64,
    },
    /// The fullest of the ten bins has so many, and the second level this p-value.
    Crowded {
        count: u64,
        sequences: u64,
        from: f64,
        to: f64,
        p: f64,
    },
}

/// What a histogram of p-values looks like.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Shape {
    Low,
    High,
    Uneven,
    Flat,
}

impl Evidence {
    pub fn of(cell: &Cell, fail_threshold: f64) -> Self {
        let (row, sequences) = (cell.worst, cell.worst.applicable);
        let p = cell.decisive_p(fail_threshold).unwrap_or(1.0);
        let is_high = |counts: &[u64; 10]| 2 * counts[9] > sequences;
        let is_too_good = is_high(&row.counts) && is_high(&row.calibrated_counts);
        let rejected = sequences - row.passed;
        let (bin, &fullest) = row.calibrated_counts.iter().enumerate().max_by_key(|bin| bin.1).unwrap_or((0, &0));
        if sequences <= 1 {
            Self::Single { p, is_too_good }
        } else if is_too_good && (sequences >= FEWEST_FOR_CROWD || row.counts[9] == sequences) {
            Self::TooGood { count: row.calibrated_counts[9], sequences }
        } else if rejected > 1 && rejected as f64 >= TELLING_SHARE * sequences as f64 {
            Self::Rejected { count: rejected, sequences, expected: ALPHA * sequences as f64 }
        } else if row.remarks.iter().any(|remark| remark.0 == IDENTICAL) {
            Self::Identical { sequences }
        } else if cell.decisive_extreme(fail_threshold).is_some() {
            Self::Extreme { p, sequences }
        } else {
            Self::Crowded { count: fullest, sequences, from: bin as f64 / 10.0, to: (bin + 1) as f64 / 10.0, p }
        }
    }

    pub fn is_too_good(self) -> bool {
        matches!(self, Self::TooGood { .. } | Self::Single { is_too_good: true, .. })
    }

    /// Whether a report would print the same for both.
    pub fn reads_like(self, other: Self) -> bool {
        match (self, other) {
            (Self::Single { p, is_too_good }, Self::Single { p: other_p, is_too_good: is_other_too_good }) => {
                p_value(p) == p_value(other_p) && is_too_good == is_other_too_good
            }
            _ => self == other,
        }
    }

    /// How plainly it speaks to a reader, from 0 to 900. Nine in ten sequences are as plain as all.
    pub fn plainness(self) -> u64 {
        match self {
            Self::Rejected { count, sequences, .. } => (1000 * count / sequences).min(900),
            Self::Single { is_too_good: false, .. } => 900,
            Self::TooGood { .. } | Self::Single { .. } => 500,
            Self::Identical { .. } | Self::Extreme { .. } => 50,
            Self::Crowded { .. } => 0,
        }
    }
}

impl Shape {
    /// Of a failure's calibrated p-values. `None` where their histogram would not show it.
    pub fn of(cell: &Cell, fail_threshold: f64) -> Option<Self> {
        let [lowest, .., highest] = cell.worst.calibrated_counts;
        match Evidence::of(cell, fail_threshold) {
            // Calibration keeps the sign of a two-sided statistic, so a gross misfit can pile up at 1 like a fit that is too good.
            Evidence::Rejected { .. } => (lowest > highest).then_some(Self::Low),
            Evidence::TooGood { .. } => Some(Self::High),
            Evidence::Crowded { .. } | Evidence::Identical { .. } => Some(Self::Uneven),
            Evidence::Single { .. } | Evidence::Extreme { .. } => None,
        }
    }
}

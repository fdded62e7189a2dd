//! A bit that is stuck, or set more or less often than it should be.

use serde::Serialize;

use super::{position, value_bias};
use crate::diagnosis::case::{Case, Fault, Finding, Kind, LEVEL, corrected};
use crate::exhibit::{Axis, Layer, Panel};
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!("bit_bias", "Biased bit", "Each bit's count of ones against its binomial law.", &[]),
    fault: Fault::Bias,
    search,
};

const MOST_REPORTED: usize = 4;

#[derive(Serialize)]
struct BitBias {
    bit: u32,
    share: f64,
    expected: f64,
    values: usize,
    p: f64,
    /// With the last one that is reported: the further bits that are biased.
    others: Vec<u32>,
}

impl BitBias {
    fn square_deviate(&self) -> f64 {
        (self.share - self.expected).powi(2) * self.values as f64 / (self.expected * (1.0 - self.expected))
    }

    fn is_stuck(&self) -> bool {
        self.share.fract() == 0.0
    }
}

fn picture(all: &[BitBias]) -> Panel {
    let reach = 1.15 * all.iter().map(|bit| (bit.share - 0.5).abs()).fold(1e-6, f64::max);
    let layers = vec![
        Layer::line(0, "", all.iter().map(|bit| (bit.bit.into(), bit.expected))),
        Layer::dots(all.iter().map(|bit| (bit.bit.into(), bit.share)), 2.2),
    ];
    Panel::new(
        "",
        Axis::linear("bit", -1.0, all.len() as f64),
        Axis::linear("share of ones", 0.5 - reach, 0.5 + reach),
        layers,
    )
}

fn search(case: &mut Case) -> Vec<Finding> {
    let (sample, values) = (case.sample, case.focus.len());
    let judge = |(ones, bit): (u64, u32)| {
        let (expected, share) = (sample.fair_share(bit), ones as f64 / values as f64);
        BitBias {
            bit,
            share,
            expected,
            values,
            p: corrected(ones, values as u64, expected, sample.bits() as usize),
            others: Vec::new(),
        }
    };
    let mut bits: Vec<BitBias> = sample.ones(case.focus.clone()).into_iter().zip(0..).map(judge).collect();
    let picture = picture(&bits);
    let is_explained = case.is_determined || case.is_bias_explained;
    bits.retain(|bit| bit.p < LEVEL && sample.answers_for(bit.bit) && (bit.is_stuck() || !is_explained));
    // One missing or favoured value biases its bits too, but less strongly than itself.
    let is_of_values =
        || sample.m() > 2 && value_bias::strongest(case) > bits.iter().map(BitBias::square_deviate).sum();
    let has_no_bits = !sample.m().is_power_of_two() && sample.m() < 1 << 16;
    if bits.is_empty() || !bits.iter().any(BitBias::is_stuck) && (has_no_bits || is_of_values()) {
        return Vec::new();
    }
    if position::accounts_for_biased_bits(case) {
        case.is_bias_explained = true;
        return Vec::new();
    }
    case.has_biased_bits = true;
    case.settled_bits |=
        bits.iter().filter(|bit| !(0.01..0.99).contains(&bit.share)).map(|bit| 1 << bit.bit).sum::<u64>();
    bits.sort_by(|a, b| b.square_deviate().total_cmp(&a.square_deviate()));
    let others: Vec<u32> = bits.drain(bits.len().min(MOST_REPORTED)..).map(|bit| bit.bit).collect();
    bits.last_mut().into_iter().for_each(|last| last.others.clone_from(&others));
    let finding = |bias: BitBias| {
        let stuck = bias.is_stuck().then_some(bias.bit);
        let finding = Finding::new("bit_bias", bias).pictured(picture.clone());
        Finding { fault: stuck.map(|_| Fault::PeriodicBits), ..finding }
            .explaining(move |test| stuck.is_some_and(|bit| test.needs_free_bit(bit, 1)))
    };
    bits.into_iter().map(finding).collect()
}

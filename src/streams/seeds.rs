//! Whether flipping one bit of the seed changes half of the output's bits.

use std::collections::BTreeSet;

use serde::Serialize;

use super::family::as_integers;
use super::{Bits, Family, Origin, of_coin};
use crate::base::error::Result;
use crate::params::Value;

/// The first value alone, which a weak seeding spoils most, and the first few together.
const WINDOWS: [usize; 2] = [1, 64];
/// Any generator takes seeds of so many bits. One that ignores higher ones has no fault.
const SURE_BITS: u32 = 31;
/// The seeds in which each bit is flipped. A program has to be started twice for each.
const SEEDS: usize = 64;
const SEEDS_OF_A_PROGRAM: usize = 1;

#[derive(Clone, Copy, Serialize)]
pub struct SeedBit {
    pub bit: u32,
    /// The first so many values.
    pub values: usize,
    /// Of their bits, which change.
    pub share: f64,
    /// It allows for all bits and windows.
    pub p: f64,
}

/// For each bit and window; none unless the family's seeds are integers, and its values have fair bits.
pub fn seed_bits(family: &Family) -> Result<Vec<SeedBit>> {
    let Origin::Varied { key, values, open } = &family.origin else { return Ok(Vec::new()) };
    let bits = Bits::of_range(as_integers(&family.source).range.modulus());
    let seeds: Option<Vec<u64>> = values.iter().map(|value| value.big().ok()?.try_into().ok()).collect();
    let Some(seeds) = seeds.filter(|_| key.eq_ignore_ascii_case("seed") && bits.count > 0) else {
        return Ok(Vec::new());
    };
    let width = seeds.iter().map(|seed| u64::BITS - seed.leading_zeros()).fold(SURE_BITS, u32::max);
    let most = if family.source.data.inputs.is_empty() { SEEDS } else { SEEDS_OF_A_PROGRAM };
    // A seed that the generator refuses, such as 0, is passed over.
    let start = |seed: u64| open(&Value::new(seed)).and_then(|source| as_integers(&source).first(WINDOWS[1])).ok();
    let starts: Vec<(u64, Vec<u64>)> =
        seeds.into_iter().take(most).filter_map(|seed| Some((seed, start(seed)?))).collect();
    let mut all = Vec::new();
    for bit in 0..width {
        // Two seeds that differ in just this bit are one pair.
        let mut taken = BTreeSet::new();
        let own = starts.iter().filter(|(seed, _)| taken.insert(seed | 1 << bit));
        let pairs: Vec<_> = own.filter_map(|(seed, values)| Some((values, start(seed ^ 1 << bit)?))).collect();
        for values in WINDOWS {
            let compared = || pairs.iter().flat_map(|(own, other)| own.iter().zip(other).take(values));
            let changed: u64 = compared().map(|(&a, &b)| u64::from((bits.of(a) ^ bits.of(b)).count_ones())).sum();
            let tried = compared().count() as u64 * u64::from(bits.count);
            let p = || (of_coin(changed, tried) * f64::from(width) * WINDOWS.len() as f64).min(1.0);
            all.extend((tried > 0).then(|| SeedBit { bit, values, share: changed as f64 / tried as f64, p: p() }));
        }
    }
    Ok(all)
}

//! Seeds of several words, and their expansion from one integer.

use rand_core::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;

use crate::base::error::Result;
use crate::markup::count;
use crate::params::{Data, Key, Params, key};

pub const INCLUDE_SEED: Key = key("include_seed", "false", "give out the seed before the first computed value");

/// Whether the key `seed` is a list, and so the state itself.
pub fn is_listed(params: &Params) -> bool {
    matches!(params.get("seed").map(|seed| &seed.data), Some(Data::List(_)))
}

/// Reads the key `seed` as `length` words of at most `largest`, oldest first. One integer stands for the first
/// outputs of SplitMix64 from that seed, each reduced modulo `largest` + 1.
pub fn words(params: &Params, length: usize, largest: u64) -> Result<Vec<u64>> {
    if !is_listed(params) && length > 1 {
        let mut expander = SplitMix64::seed_from_u64(params.int("seed", 0..=u64::MAX)?);
        return Ok((0..length).map(|_| (u128::from(expander.next_u64()) % (u128::from(largest) + 1)) as u64).collect());
    }
    let words = params.ints("seed", 0..=largest)?;
    if words.len() != length {
        let error = params.error("seed", format!("the seed has {} values, and {length} are needed", words.len()));
        return Err(error.hint(format!("list {length} values, oldest first, or give one integer to be expanded")));
    }
    Ok(words)
}

/// The same, for a generator whose zero state would never change and which is not defined there.
pub fn nonzero_words(params: &Params, length: usize, largest: u64) -> Result<Vec<u64>> {
    let words = words(params, length, largest)?;
    if words.iter().all(|&word| word == 0) {
        return Err(params.error("seed", "the state must not be all zero").hint("make one word of the seed non-zero"));
    }
    Ok(words)
}

/// "seed 1" or "seed (1, 2, 3)".
pub fn describe(params: &Params) -> String {
    format!("seed\u{a0}{}", quote(params, "seed"))
}

/// A key's integers as they read in a report.
pub fn quote(params: &Params, key: &str) -> String {
    let items = params.get(key).map_or(&[][..], |value| value.items());
    let big = items.iter().filter_map(|item| item.big().ok());
    let texts: Vec<String> = big.map(|x| u128::try_from(&x).map_or_else(|_| x.to_string(), count)).collect();
    match texts.len() {
        1 => texts.concat(),
        ..=16 => format!("({})", texts.join(", ")),
        length => format!("({}, … {length} values)", texts[..4].join(", ")),
    }
}

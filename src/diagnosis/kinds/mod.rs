//! One file for each kind of cause. Its words are in `templates/cause_phrases.jinja`.

mod bit_bias;
mod bit_period;
mod change;
pub mod congruential;
pub mod cycle;
mod dealing;
mod dependence;
pub mod few_repeats;
pub mod float_recurrence;
pub mod lagged;
pub mod linear;
mod misfit;
mod modulo_bias;
mod outlier;
mod pair;
mod position;
pub mod relation;
pub mod repeat;
pub mod repeated_tokens;
pub mod stuck;
pub mod truncated;
mod value_bias;

use super::case::Kind;

/// In the order of the search and of its report: the most fundamental first.
pub static KINDS: &[&Kind] = &[
    &outlier::KIND,
    &dealing::KIND,
    &repeated_tokens::KIND,
    &stuck::KIND,
    &cycle::KIND,
    &repeat::KIND,
    &congruential::KIND,
    &float_recurrence::KIND,
    &truncated::KIND,
    &lagged::KIND,
    &relation::KIND,
    &change::KIND,
    &modulo_bias::KIND,
    &misfit::KIND,
    &bit_bias::KIND,
    &bit_period::KIND,
    &linear::KIND,
    &few_repeats::KIND,
    &position::KIND,
    &value_bias::KIND,
    &dependence::KIND,
    &pair::KIND,
];

/// Those that show that values are computed.
pub static OF_COMPUTING: &[&Kind] =
    &[&congruential::KIND, &truncated::KIND, &lagged::KIND, &linear::KIND, &relation::KIND, &bit_period::KIND];
/// Those that name the places at which they hold.
pub static WITH_OWN_PLACES: &[&Kind] = &[&cycle::KIND, &repeated_tokens::KIND, &repeat::KIND];
/// Those that speak of a law's numbers, and not of the uniform values that are made of them.
pub static IN_OWN_UNITS: &[&Kind] = &[&outlier::KIND, &dealing::KIND, &modulo_bias::KIND, &misfit::KIND];

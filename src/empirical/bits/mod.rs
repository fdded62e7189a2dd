//! Tests on bits beyond NIST's.

pub mod arcsine;
pub mod bit_complexity;
pub mod bitstream;
pub mod count_ones;
pub mod hamming_independence;
pub mod random_walk;

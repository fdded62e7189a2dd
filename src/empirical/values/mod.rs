//! Tests on values: those of Knuth and TestU01, and Marsaglia's games.

pub mod birthday_knuth;
pub mod birthday_spacings;
pub mod chi_square;
pub mod collision;
pub mod correlation;
pub mod coupon;
pub mod craps;
pub mod faces;
pub mod gap;
pub mod gcd;
pub mod ks;
pub mod max_of_t;
pub mod moments;
pub mod monotone_runs;
pub mod overlapping_serial;
pub mod permutation;
pub mod poker;
pub mod position;
pub mod serial;
pub mod squeeze;
pub mod stuck;
pub mod weight;

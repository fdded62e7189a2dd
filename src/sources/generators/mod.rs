//! One file for each family of generators.

pub mod bbs;
pub mod chacha;
pub mod combine;
pub mod constant;
pub mod coveyou;
pub mod excel;
pub mod fibonacci;
pub mod glcg;
pub mod inversive;
pub mod lcg;
pub mod mersenne;
pub mod middle;
pub mod mrg32k3a;
pub mod pcg;
pub mod rc4;
pub mod recurrence;
pub mod reseeded;
pub mod sfmt;
pub mod shift_add;
pub mod tausworthe;
pub mod true_uniform;
pub mod wichmann_hill;
pub mod xorshift;
pub mod xoshiro;

//! Sources of values: one file per generator family, users' files, and the views and conversions that tests read
//! them through.

mod bbs;
pub mod bits;
mod chacha;
mod combine;
mod constant;
mod coveyou;
mod excel;
mod fibonacci;
pub mod file;
pub mod gf2;
mod glcg;
mod inversive;
mod lcg;
mod mersenne;
mod middle;
pub mod modular;
mod mrg32k3a;
mod pcg;
mod rc4;
mod registry;
mod reseeded;
pub mod rng;
mod seed;
mod sfmt;
mod shift_add;
mod source;
mod stream;
mod tausworthe;
mod true_uniform;
pub mod view;
mod wichmann_hill;
mod xorshift;
mod xoshiro;

pub use combine::Combination;
pub use fibonacci::Operation;
pub use registry::{KINDS, Kind, PRESETS, Resolver};
pub use source::{Cycle, Range, Source, Structure};
pub use stream::{Generator, Stream, Uniforms};

#[cfg(test)]
pub mod testing {
    use super::*;
    use crate::params::Value;

    pub fn source(text: &str) -> Source {
        Resolver::default().resolve(&Value::new(text)).unwrap()
    }

    pub fn values(text: &str, count: usize) -> Vec<u64> {
        source(text).first(count).unwrap()
    }

    pub fn floats(text: &str, count: usize) -> Vec<f64> {
        values(text, count).into_iter().map(f64::from_bits).collect()
    }

    pub fn refusal(text: &str) -> String {
        Resolver::default().resolve(&Value::new(text)).err().expect("the source was accepted").to_string()
    }
}

//! Sources of values: the built-in generators, users' files, and the streams, views and conversions that tests read them
//! through.

pub mod arithmetic;
pub mod bits;
pub mod file;
mod generators;
mod range;
mod registry;
pub mod rng;
mod seed;
mod source;
mod states;
pub mod stream;
pub mod view;
pub mod words;

pub use generators::combine::Combination;
pub use generators::fibonacci::Operation;
pub use generators::{chacha::IDEAL, constant::CONSTANT, reseeded::RESEEDED};
pub use range::Range;
pub use registry::{KINDS, Kind, PRESETS, Preset, Resolver};
pub use source::{Launch, Source};
pub use states::{Cycle, Structure};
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

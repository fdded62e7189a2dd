//! What every phase uses, and that knows nothing of random numbers.

pub mod clock;
pub mod digest;
pub mod error;
pub mod files;
pub mod grouping;
pub mod json;
pub mod parallel;
pub mod simd;

//! The min-entropy of a noise source, by NIST SP 800-90B. Section numbers are that standard's.

mod assessment;
mod estimators;
mod familiar;
mod health;
pub mod iid;
mod perfect;
pub mod restart;
mod scoreboard;
mod series;
mod suffixes;
mod symbols;

pub use assessment::{Assessment, Estimate, On, assess};
pub use estimators::KINDS;
pub use familiar::Familiar;
pub use health::Health;
pub use perfect::of_perfect_source;

/// What the standard asks for.
pub const ENOUGH_SAMPLES: u64 = 1_000_000;

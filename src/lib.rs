//! A laboratory for random number generators that ends in a finished report.
//!
//! [`test_rng`] gives a verdict in about a second on any generator of [`rand_core`] 0.10, which is re-exported:
//!
//! ```
//! use rnglab::rand_core::SeedableRng;
//!
//! let results = rnglab::test_rng(rand_xoshiro::Xoroshiro128Plus::seed_from_u64(1))?;
//! // Its lowest bit follows a linear recurrence.
//! assert_eq!(results.verdict(), rnglab::Verdict::Fail);
//! # Ok::<(), rnglab::Error>(())
//! ```
//!
//! Any other generator, such as one of rand 0.8 or 0.9, comes in through [`Generator::from_fn`].
//! A [`Lab`] runs other batteries and whole specs, in which generators, data and [tests](Test) of your own can be named.
//! With default features
//! off, Typst, the command line and most unpackers are not built, and everything but `Lab::build` is still there.

#![warn(missing_docs)]
// Much of what the inner modules offer is for the command line and the report alone.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// Data moves down this list, and no module imports from a later one.
mod base;

mod markup;

mod params;

mod stats;

mod laws;

mod exhibit;

mod prose;

mod sources;

mod empirical;

mod theory;

mod samplers;

mod diagnosis;

mod entropy;

mod streams;

mod studies;

mod spec;

mod engine;

mod results;

#[cfg(feature = "report")]
mod report;

mod lab;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

pub use base::error::{Error, Result};
pub use diagnosis::{Cause, Diagnosis};
pub use empirical::{Context, Design, Outcome, Test};
pub use engine::calibration::Calibration;
pub use lab::{Generator, Lab, OwnTest, test_rng};
pub use rand_core;
#[cfg(feature = "report")]
pub use report::Report;
pub use results::{Results, Row};
pub use stats::second_level::Verdict;
pub use stats::{Jitter, Tails};

//! Experiments other than testing, one kind to a file.

mod float_digits;
mod float_laws;
mod integration;
mod plots;
mod samplers;
mod theory;

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::exhibit::Exhibit;
use crate::params::{About, CodePlace, Params};
use crate::sources::Source;
pub use plots::GENERATORS;

pub static KINDS: &[&Kind] = &[
    &plots::PLOTS,
    &theory::THEORY,
    &integration::INTEGRATION,
    &float_laws::FLOAT_LAWS,
    &float_digits::FLOAT_DIGITS,
    &samplers::SAMPLERS,
];

pub struct Kind {
    pub about: About,
    /// Checks the parameters, and returns the work to be done.
    pub build: fn(&Params, Setting) -> Result<Work>,
}

pub type Work = Box<dyn Fn() -> Result<Findings> + Send + Sync>;

/// What a study is given besides its own keys.
pub struct Setting {
    pub subjects: Vec<Subject>,
    /// The most replicates that a draft may take.
    pub most_replicates: u64,
}

/// A generator under study.
#[derive(Clone)]
pub struct Subject {
    pub id: String,
    /// In markup.
    pub label: String,
    pub source: Source,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Findings {
    /// A sentence for the report's first page; empty if there is nothing to add to it.
    pub summary: String,
    pub exhibits: Vec<Exhibit>,
    /// The figures behind the exhibits, by name and in full, for programs and for `verify`.
    pub numbers: Vec<(String, f64)>,
    /// The code behind it, where that is more than its kind's own file.
    pub places: Vec<CodePlace>,
    /// Measured speeds, which no rerun repeats: what was timed, and nanoseconds a draw.
    pub timings: Vec<(String, f64)>,
}

impl Findings {
    pub fn record(&mut self, name: impl Into<String>, value: f64) {
        self.numbers.extend(value.is_finite().then(|| (name.into(), value)));
    }
}

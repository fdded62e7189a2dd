//! Experiments other than testing, one kind to a file.

pub mod compare;
mod describe;
pub mod entropy;
mod float_digits;
mod float_laws;
mod integration;
mod own_units;
mod plain_plots;
mod plots;
mod portrait;
mod samplers;
mod theory;
mod timing;

use serde::{Deserialize, Serialize};

use crate::base::error::{Error, Result};
use crate::base::json;
use crate::diagnosis::Cause;
use crate::exhibit::Exhibit;
use crate::params::{About, CodePlace, Params};
use crate::sources::Source;
pub use plots::{GENERATORS, PLOTS};

pub static KINDS: &[&Kind] = &[
    &plots::PLOTS,
    &describe::DESCRIBE,
    &timing::TIMING,
    &own_units::OWN_UNITS,
    &compare::COMPARE,
    &entropy::ENTROPY,
    &theory::THEORY,
    &integration::INTEGRATION,
    &float_laws::FLOAT_LAWS,
    &float_digits::FLOAT_DIGITS,
    &samplers::SAMPLERS,
];

pub struct Kind {
    pub about: About,
    pub reads: Reads,
    /// Checks the parameters, and returns the work to be done.
    pub build: fn(&Params, Setting) -> Result<Work>,
}

/// How a study reads a pipe or a program.
#[derive(Clone, Copy)]
pub enum Reads {
    Once,
    /// The first n values, which must be kept so that tests can read them too.
    Start,
    ForPeriod,
}

pub type Work = Box<dyn Fn() -> Result<Findings> + Send + Sync>;

/// What a study is given besides its own keys.
pub struct Setting {
    pub subjects: Vec<Subject>,
    /// The most replicates that a draft may take.
    pub most_replicates: u64,
}

impl Setting {
    /// With each pipe's start in its place, for a study that only looks.
    fn rereadable(mut self) -> Result<Self> {
        for subject in &mut self.subjects {
            let error = || Error::new(format!("{} can be read only once", subject.id)).hint("save it to a file first");
            subject.source = subject.source.rereadable().ok_or_else(error)?;
        }
        Ok(self)
    }
}

/// A generator under study.
#[derive(Clone)]
pub struct Subject {
    pub id: String,
    /// In markup.
    pub label: String,
    pub source: Source,
}

/// A generator's name with a number.
#[derive(Serialize)]
pub struct NamedCount {
    name: String,
    count: u64,
}

impl Subject {
    fn with_count(&self, count: u64) -> NamedCount {
        NamedCount { name: self.label.clone(), count }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Findings {
    /// What the template of its kind is given.
    #[serde(default)]
    pub facts: serde_json::Map<String, serde_json::Value>,
    /// That template's sentence for the report's first page, if it has one.
    pub summary: String,
    /// A study gives tables and figures, and its template adds their captions and the paragraphs.
    pub exhibits: Vec<Exhibit>,
    /// The figures behind the exhibits, by name and in full, for programs and for `verify`.
    pub numbers: Vec<(String, f64)>,
    /// The code behind it, where that is more than its kind's own file.
    pub places: Vec<CodePlace>,
    /// Measured speeds, which no rerun repeats: what was timed, and nanoseconds a draw.
    pub timings: Vec<(String, f64)>,
    /// The user's own words in its exhibits, besides the generators' names, in markup. They are not translated.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub names: Vec<String>,
    /// What it has confirmed, and of what. The results move these to their diagnoses.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub causes: Vec<(String, Vec<Cause>)>,
}

impl Findings {
    /// Sets the facts to the fields of a struct. Strings in it are in markup.
    pub fn stating(self, facts: impl Serialize) -> Self {
        Self { facts: json::fields(&facts), ..self }
    }

    /// The facts, and the author's own words on them.
    pub fn facts_with(&self, discussion: String) -> impl Serialize + use<> {
        let mut facts = self.facts.clone();
        facts.insert("discussion".into(), discussion.into());
        facts
    }

    pub fn record(&mut self, name: impl Into<String>, value: f64) {
        self.numbers.extend(value.is_finite().then(|| (name.into(), value)));
    }
}

//! The types of `results.json`, format 1. Fields may be added, each with a default; none is renamed or removed.

use serde::{Deserialize, Serialize};

use super::{Diagnosed, Worked};
use crate::empirical::batteries::BatteryRow;
use crate::empirical::{Outcome, Unit};
use crate::engine::Studied;
use crate::markup::Markup;
use crate::params::{About, CodePlace};
use crate::sources::file::Input;
use crate::sources::words::Packing;
use crate::spec::Settings;
use crate::spec::own_code::OwnCode;
use crate::spec::plan::{Origin, Published};
use crate::stats::second_level::Verdict;
use crate::theory::Fact;

pub const FORMAT: u32 = 1;

/// Everything that was computed for a spec. Every output is made from this.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Results {
    pub(crate) format: u32,
    pub(crate) version: String,
    /// The fingerprint of the code that computed it.
    pub(crate) code: String,
    /// How many of the [corrections](super::corrections) that code had; `None` in what the first two releases stored.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) corrections: Option<usize>,
    pub(crate) machine: Machine,
    pub(crate) spec: Spec,
    /// The verdict on everything together.
    pub(crate) verdict: Verdict,
    pub(crate) fail_threshold: f64,
    pub(crate) runtimes: Runtimes,
    pub(crate) second_level: Vec<Row>,
    /// By the experiment's id.
    pub(crate) studies: Vec<(String, Studied)>,
    /// For each generator that has failed.
    #[serde(default)]
    pub(crate) diagnoses: Vec<Diagnosed>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) worked: Vec<Worked>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) first_level: Vec<FirstLevel>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Machine {
    pub system: String,
    pub processor: String,
    pub threads: usize,
}

/// In CPU seconds, summed over the threads, of the computation that gave the results, whether it ran now or was cached.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Runtimes {
    pub generating: f64,
    pub testing: f64,
    pub studies: f64,
    #[serde(default)]
    pub diagnosis: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Spec {
    pub origin: Origin,
    pub sha256: String,
    pub is_draft: bool,
    pub report: Settings,
    pub generators: Vec<Generator>,
    pub experiments: Vec<Experiment>,
    /// The author's own.
    #[serde(default)]
    pub code: Vec<OwnCode>,
}

/// A registry entry as the report describes it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Method {
    pub title: String,
    pub summary: Markup,
    /// A test's statistic in LaTeX.
    #[serde(default)]
    pub formula: Markup,
    pub place: CodePlace,
    /// The keys of its sources in the bibliography.
    #[serde(default)]
    pub works: Vec<String>,
}

impl Method {
    pub fn is(&self, about: &About) -> bool {
        self.place.name == about.name
    }
}

/// What a source is to a report.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// One that could be recommended, built in or brought along.
    #[default]
    Generator,
    /// One that runs as a program of its own.
    Program,
    /// The ideal source, which no test should fail.
    Control,
    /// A file, or the digits of a constant.
    Data,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Generator {
    pub id: String,
    pub label: String,
    pub why: String,
    /// `kind:key=value,…`, as `rnglab generate` takes it.
    pub source: String,
    /// The same without its seed; for one that restarts another from seed after seed, that other's.
    #[serde(default)]
    pub family: String,
    /// The values after which it starts afresh from a new seed or key.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub block: Option<u64>,
    #[serde(default)]
    pub role: Role,
    pub definition: Markup,
    pub range: Markup,
    pub period: Markup,
    /// Whether it takes some steps to reach its cycle.
    #[serde(default)]
    pub has_tail: bool,
    /// Whether its values show only a part of its state, whose period is the one given.
    #[serde(default)]
    pub is_view: bool,
    pub warnings: Vec<Markup>,
    /// What the warnings put into words.
    #[serde(default)]
    pub faults: Vec<Fact>,
    /// Whether its period is shorter than what the tests read.
    pub repeats: bool,
    /// Its own entry first, then those of its parts.
    pub methods: Vec<Method>,
    pub inputs: Vec<Input>,
    /// The id of the generator that it varies in a sensitivity experiment, and its value of the parameter.
    pub variation: Option<(String, String)>,
    /// The values that it has, where it ends.
    #[serde(default)]
    pub length: Option<u64>,
    pub values_read: u64,
    /// Where a short cycle spared generating them all.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub values_generated: Option<u64>,
    pub seconds: f64,
}

impl Generator {
    /// CPU time for a value, with its conversion.
    pub fn nanoseconds(&self) -> f64 {
        1e9 * self.seconds / self.values_generated.unwrap_or(self.values_read).max(1) as f64
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Experiment {
    pub id: String,
    pub title: String,
    pub why: String,
    pub discussion: String,
    pub method: Method,
    /// `key=value,…`, with the defaults filled in.
    pub parameters: String,
    /// Its line in the spec.
    pub line: Option<usize>,
    pub generators: Vec<String>,
    pub tests: Vec<Test>,
    /// The key that a sensitivity experiment varies.
    pub varies: Option<String>,
    pub published: Vec<Published>,
    /// The level at which its tests are worked, if they are.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub alpha: Option<f64>,
    /// What its battery stood for, which `verify` repeats even if the battery has changed since.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub battery_rows: Vec<BatteryRow>,
    /// Whether `test` has added it to the battery, so that it is worth showing only where it objects.
    #[serde(default)]
    pub is_added: bool,
    /// The words that it takes raw data for, where those are not the generator's own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub words: Option<Packing>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Test {
    pub test: String,
    /// The author's name for it.
    #[serde(default)]
    pub label: String,
    pub parameters: String,
    pub method: Method,
    pub detects: Markup,
    pub settings: Markup,
    #[serde(default)]
    pub reads_low_bits: bool,
    /// For a test on the end of a file: the one whose whole sequences have left that over.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rest_of: Option<String>,
    pub why: String,
    pub unit: Unit,
    pub n: u64,
    #[serde(rename = "R")]
    pub replicates: u64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FirstLevel {
    pub experiment: String,
    pub generator: String,
    pub test: String,
    pub variants: Vec<String>,
    /// Replicate by replicate, each with all its variants.
    pub outcomes: Vec<Outcome>,
}

/// The second-level result of one variant of one test on one generator: a line of `second_level.csv`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Row {
    /// The experiment's id.
    pub experiment: String,
    /// The generator's name in the spec.
    pub generator: String,
    /// `kind:key=value,…`.
    pub test: String,
    /// The name of its kind.
    #[serde(default)]
    pub(crate) kind: String,
    /// `-` where the test has one p-value.
    pub variant: String,
    /// R, the number of sequences.
    #[serde(rename = "R")]
    pub replicates: u64,
    /// Values or bits in a sequence.
    pub n: u64,
    /// The first-level p-values in ten equal bins.
    pub counts: [u64; 10],
    /// The sequences that gave a p-value.
    pub applicable: u64,
    /// Those with p ≥ 0.01.
    pub passed: u64,
    /// The first-level p-value of the first sequence.
    pub p_first: Option<f64>,
    /// Its statistic.
    pub statistic_first: Option<f64>,
    /// The ten-bin χ² with equal expected counts, for R ≥ 10.
    pub p_textbook: Option<f64>,
    /// The second-level p-value that is uniform for a perfect source.
    pub p_calibrated: Option<f64>,
    /// The chance of a replicate as far out in either tail as the most extreme one.
    pub p_extreme: Option<f64>,
    /// The verdict on this row alone.
    pub verdict: Verdict,
    /// Why sequences gave no p-value, or what was unusual about them, each with their number.
    pub remarks: Vec<(String, u64)>,
    /// CPU time of the test with all its variants.
    pub seconds: f64,
    pub(crate) calibrated_counts: [u64; 10],
    /// The bin probabilities behind `p_calibrated`, where it is the χ² with exact ones.
    pub(crate) exact_bins: Option<[f64; 10]>,
    /// How the test adapted to the source's range.
    pub(crate) adaptation: Option<String>,
    /// The R that the null law supports, where this row has more and the law's error was forgiven.
    pub(crate) forgiven_beyond: Option<u64>,
}

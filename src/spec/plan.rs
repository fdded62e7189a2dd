//! A checked plan: everything that will be computed, with nothing left that can be wrong with it.

use std::path::PathBuf;
use std::sync::Arc;

use super::own_code::OwnCode;
use super::{BatteryRows, Settings};
use crate::base::error::{Error, Location, Result};
use crate::diagnosis::Seen;
use crate::empirical::batteries::{BatteryRow, Entry};
use crate::empirical::{ReadyTest, Request};
use crate::markup::{escape, plain_count};
use crate::params::{About, Table};
use crate::sources::{Range, Source};
use crate::streams::Family;
use crate::studies::{Subject, Work};

pub struct Plan {
    /// The spec's path as it was given, or the command that stands in for one.
    pub origin: Origin,
    pub sha256: String,
    /// What the spec's paths are relative to.
    pub folder: PathBuf,
    pub settings: Settings,
    pub is_draft: bool,
    pub generators: Vec<Generator>,
    pub experiments: Vec<Experiment>,
    pub code: Vec<OwnCode>,
}

#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    Spec(String),
    Command(String),
}

pub struct Generator {
    pub id: String,
    pub label: String,
    pub why: String,
    pub source: Source,
    /// For one of a sensitivity experiment's many: the generator that it varies, and its value of the parameter.
    pub variation: Option<(usize, String)>,
    /// What has been read of a source that cannot be read again.
    pub seen: Option<Seen>,
}

impl Generator {
    pub fn new(id: String, label: String, mut source: Source) -> Self {
        Self { id, label, why: String::new(), seen: Seen::watching(&mut source), source, variation: None }
    }

    pub fn subject(&self) -> Subject {
        Subject { id: self.id.clone(), label: escape(&self.label), source: self.source.clone() }
    }
}

pub struct Experiment {
    pub id: String,
    pub title: String,
    pub why: String,
    pub discussion: String,
    pub about: &'static About,
    /// Its keys besides the prose, with the defaults filled in.
    pub resolved: Table,
    pub location: Option<Location>,
    /// Indices into the plan's generators.
    pub generators: Vec<usize>,
    /// What its battery stands for.
    pub battery_rows: Vec<BatteryRow>,
    /// Whether `test` has added it to the battery, so that it is worth showing only where it objects.
    pub is_added: bool,
    /// What it reads in the place of its only generator: the same data as other words, or the start of a pipe.
    pub reading: Option<Source>,
    pub body: Body,
}

impl Experiment {
    /// One of `test`, on its only generator.
    pub fn of_one((id, title): (&str, &str), body: Body) -> Self {
        Self {
            id: id.into(),
            title: title.into(),
            why: String::new(),
            discussion: String::new(),
            about: &super::experiment::TESTS,
            resolved: Table::new(),
            location: None,
            generators: vec![0],
            battery_rows: Vec::new(),
            is_added: false,
            reading: None,
            body,
        }
    }

    pub fn comparison(&self) -> Option<&Comparison> {
        if let Body::Tests(comparison) = &self.body { Some(comparison) } else { None }
    }
}

pub enum Body {
    Tests(Comparison),
    UntilFail {
        entries: Vec<Entry>,
        max: u64,
    },
    /// A family for each of its generators, and the tests that are named for them.
    Streams {
        families: Vec<Family>,
        entries: Vec<Entry>,
    },
    Study(Work),
    /// The search for causes in up to so many values, whether a test has failed or not.
    Search {
        size: u64,
    },
}

/// Every test on every generator.
#[derive(Default)]
pub struct Comparison {
    pub tests: Vec<Column>,
    pub cells: Vec<Cell>,
    /// The key that a sensitivity experiment varies.
    pub parameter: Option<String>,
    pub published: Vec<Published>,
    /// The level of the textbook's decision, where the first sequence of each test is worked.
    pub alpha: Option<f64>,
}

/// The values of a worked sequence, which are all kept.
pub const LONGEST_WORKED: u64 = 1 << 24;
/// The tests that are worked where none are named.
pub const USUALLY_WORKED: [&str; 5] = ["chi_square:k=10", "ks", "runs_up_down", "runs_median", "autocorrelation"];

impl Comparison {
    pub fn worked(mut self, alpha: f64) -> Result<Self> {
        if !(1e-6..=0.5).contains(&alpha) {
            return Err(Error::new(format!("alpha = {alpha:?} is no level of a test"))
                .hint("give one from 0.000001 to 0.5, such as 0.05"));
        }
        if self.tests.iter().any(|column| column.entry.request.params.has("R") && column.entry.replicates > 1) {
            return Err(Error::new("a test is worked on one sample, and one has an R of its own").hint("remove its R"));
        }
        for test in self.cells.iter_mut().filter_map(|cell| Arc::get_mut(cell.test.as_mut().ok()?)) {
            if test.n > LONGEST_WORKED {
                return Err(Error::new("a worked sample has at most 2^24 values").hint("lower n"));
            }
            test.design.is_worked = true;
        }
        Ok(Self { alpha: Some(alpha), ..self })
    }

    /// Adds a test on the only generator.
    pub fn push(&mut self, column: Column, test: Prepared) {
        self.cells.push(Cell { generator: 0, column: self.tests.len(), test });
        self.tests.push(column);
    }
}

/// First-level p-values from elsewhere, one for each generator.
#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
pub struct Published {
    pub test: String,
    pub variant: String,
    pub p_values: Vec<f64>,
}

pub struct Column {
    pub entry: Entry,
    /// Its name in the report, if the author has given one.
    pub label: String,
    pub why: String,
    /// Whether fewer sequences will do if the input ends.
    pub is_open_ended: bool,
    /// For a test on the end of a file: the label of the one whose whole sequences have left that over.
    pub rest_of: Option<String>,
}

impl Column {
    pub fn of(entry: Entry) -> Self {
        Self { entry, label: String::new(), why: String::new(), is_open_ended: false, rest_of: None }
    }
}

pub struct Cell {
    pub generator: usize,
    pub column: usize,
    pub test: Prepared,
}

/// A test, or why it cannot run on its generator.
pub type Prepared = std::result::Result<Arc<ReadyTest>, String>;

/// Prepares a test. An n that would do for a wide range but not for this source's is no mistake in the spec: that
/// result alone is not applicable.
pub fn prepare(entry: &Entry, source: &Source) -> Result<Prepared> {
    match entry.request.prepare(source, entry.n) {
        Ok(test) => Ok(Ok(Arc::new(test))),
        Err(error) => {
            let mut wide = source.clone();
            wide.range = Range::bits(64);
            match error.needs_n().filter(|_| entry.request.prepare(&wide, entry.n).is_ok()) {
                Some(needed) => Ok(Err(format!("with this range it needs n ≥ {}", plain_count(needed)))),
                None => Err(error),
            }
        }
    }
}

/// The n and R that a source calls for where none are given: each of its own sequences, or whole rows of its law.
pub fn natural_sizes(entry: &Entry, source: &Source, replicates: Option<u64>) -> Result<Option<(u64, u64)>> {
    if source.data.sequences.is_none() && source.data.law.is_none() {
        return Ok(None);
    }
    let capacity = source.length.map(|length| entry.request.capacity(source, length)).transpose()?;
    let capacity = capacity.map_or(u64::MAX, |capacity| capacity.0);
    let row = source.data.law.as_ref().map_or(1, |law| law.row_length());
    let n = match source.data.sequences {
        Some(count) => capacity / count.max(replicates.unwrap_or(1)),
        None if source.data.tally.is_some() => capacity / replicates.unwrap_or(1),
        None => entry.n.min(capacity / replicates.unwrap_or(1)),
    };
    let n = if entry.request.goes_by_law() { (n - n % row).max(row) } else { n.max(1) };
    Ok(Some((n, replicates.or(source.data.sequences).unwrap_or((capacity / n).clamp(1, entry.replicates)))))
}

/// An input that cannot give R × n.
pub fn too_little(request: &Request, n: u64, replicates: u64, name: &str, available: u64) -> Error {
    let (unit, needed) = (request.kind.unit.name(), u128::from(n) * u128::from(replicates));
    let message =
        format!("{}: R × n = {replicates} × {n} needs {needed} {unit}, and {name} gives {available}", request.label);
    Error::new(message).hint("input is never replayed: lower R or n, or give more of it").at(&request.params.location)
}

/// Refuses a test that a source of known length cannot feed.
pub fn check_length(entry: &Entry, generator: &Generator) -> Result<()> {
    let Some(length) = generator.source.length else { return Ok(()) };
    let (_, most) = entry.request.capacity(&generator.source, length)?;
    if u128::from(entry.n) * u128::from(entry.replicates) > most.into() {
        return Err(too_little(&entry.request, entry.n, entry.replicates, &generator.id, most)
            .adding(generator.source.last_words()));
    }
    Ok(())
}

impl Plan {
    /// Keeps the experiments with these ids; all of them for an empty list.
    pub fn select(&mut self, ids: &[String]) -> Result<()> {
        let known = || self.experiments.iter().map(|experiment| experiment.id.as_str());
        if let Some(id) = ids.iter().find(|id| !known().any(|known| known == *id)) {
            return Err(Error::unknown("experiment", id, known()));
        }
        self.experiments.retain(|experiment| ids.is_empty() || ids.contains(&experiment.id));
        Ok(())
    }

    /// What the batteries of its experiments stand for.
    pub fn battery_rows(&self) -> BatteryRows {
        BatteryRows::of(self.experiments.iter().map(|experiment| (&experiment.id, &experiment.battery_rows)))
    }

    /// Keeps the first replicates of each test, and no study.
    pub fn sample(&mut self, replicates: u64) {
        self.experiments.retain_mut(|experiment| {
            let Body::Tests(comparison) = &mut experiment.body else { return false };
            comparison
                .tests
                .iter_mut()
                .for_each(|column| column.entry.replicates = replicates.min(column.entry.replicates));
            true
        });
    }

    /// The size of the search for causes that is made in any case, and its experiment.
    pub fn search(&self) -> Option<(u64, &Experiment)> {
        self.experiments.iter().find_map(|experiment| match experiment.body {
            Body::Search { size } => Some((size, experiment)),
            _ => None,
        })
    }

    /// What a cell's test reads.
    pub fn source<'a>(&'a self, experiment: &'a Experiment, cell: &Cell) -> &'a Source {
        experiment.reading.as_ref().unwrap_or(&self.generators[cell.generator].source)
    }

    /// Every cell of every experiment of tests, in order.
    pub fn cells(&self) -> impl Iterator<Item = (&Experiment, &Column, &Cell)> {
        self.experiments.iter().flat_map(|experiment| {
            experiment.comparison().into_iter().flat_map(move |tests| {
                tests.cells.iter().map(move |cell| (experiment, &tests.tests[cell.column], cell))
            })
        })
    }
}

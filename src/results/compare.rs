//! Fresh results against stored ones, number by number.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::Path;

use super::corrections::{self, Correction};
use super::{FILE_NAMES, Results, Row};
use crate::base::error::{Error, Result};

/// Mathematical libraries differ in their last digits from one system to the next.
const TOLERANCE: f64 = 1e-9;

#[derive(Default)]
pub struct Comparison {
    pub files: Vec<&'static str>,
    pub compared: usize,
    pub differences: Vec<Difference>,
}

pub struct Difference {
    pub text: String,
    /// `None` unless it is in a test's result.
    pub(super) place: Option<Place>,
    /// The one since the stored version that explains it.
    pub correction: Option<&'static Correction>,
}

/// A cell of a CSV file; `column` is empty for a whole row.
pub(super) struct Place {
    experiment: String,
    pub generator: String,
    test: String,
    pub column: String,
}

impl Place {
    pub fn is_of(&self, row: &Row) -> bool {
        (&self.experiment, &self.generator, &self.test) == (&row.experiment, &row.generator, &row.test)
    }
}

/// What was recomputed, and so may be compared.
pub struct Scope<'a> {
    /// All experiments if empty.
    pub experiments: &'a [String],
    /// The number of first replicates, if not all.
    pub sample: Option<u64>,
}

/// The cells of a CSV file by the names in its first `keys` columns.
struct Sheet {
    head: Vec<String>,
    rows: BTreeMap<Vec<String>, Vec<String>>,
}

fn sheet(text: impl Read, keys: usize, scope: &Scope) -> csv::Result<Sheet> {
    let mut reader = csv::Reader::from_reader(text);
    let mut sheet =
        Sheet { head: reader.headers()?.iter().skip(keys).map(String::from).collect(), rows: BTreeMap::new() };
    for record in reader.records() {
        let mut names: Vec<String> = record?.iter().map(String::from).collect();
        let cells = names.split_off(keys.min(names.len()));
        // Releases differ in which names they guard from spreadsheets.
        names.iter_mut().for_each(|name| *name = super::files::unguarded(name).into());
        let is_sampled = scope
            .sample
            .zip(names.get(4))
            .is_none_or(|(sample, replicate)| replicate.parse().is_ok_and(|replicate: u64| replicate < sample));
        if is_sampled && scope.includes(&names[0]) {
            sheet.rows.insert(names, cells);
        }
    }
    Ok(sheet)
}

impl Scope<'_> {
    /// Refuses a folder with nothing to compare with, before anything is recomputed.
    pub fn require_results(&self, folder: &Path) -> Result<()> {
        let is_useful = |name: &str| (self.sample.is_none() || name != FILE_NAMES[1]) && folder.join(name).exists();
        if FILE_NAMES.into_iter().any(is_useful) { Ok(()) } else { Err(nothing_stored(folder)) }
    }

    fn includes(&self, experiment: &str) -> bool {
        self.experiments.is_empty() || self.experiments.iter().any(|id| id == experiment)
    }
}

/// The two CSV files as `results` would write them.
fn sheets(results: &Results, scope: &Scope) -> csv::Result<[Sheet; 2]> {
    let (mut first, mut second) = (Vec::new(), Vec::new());
    results.write_first_level(&mut first)?;
    results.write_second_level(&mut second)?;
    Ok([sheet(&first[..], 5, scope)?, sheet(&second[..], 4, scope)?])
}

/// The studies' numbers, and the generators' parameters.
fn facts(results: &Results, scope: &Scope) -> Sheet {
    let studies = results.studies.iter().filter(|(id, _)| scope.includes(id) && scope.sample.is_none());
    let numbers = studies.flat_map(|(id, studied)| {
        studied.findings.numbers.iter().map(move |(name, x)| (vec![id.clone(), name.clone()], x.to_string()))
    });
    let used = |id: &String| {
        results
            .spec
            .experiments
            .iter()
            .any(|experiment| scope.includes(&experiment.id) && experiment.generators.contains(id))
    };
    let generators = results.spec.generators.iter().filter(|generator| used(&generator.id));
    let sources =
        generators.map(|generator| (vec!["generator".into(), generator.id.clone()], generator.source.clone()));
    let mut rows = BTreeMap::new();
    for (names, value) in numbers.chain(sources) {
        rows.insert(names, vec![value]);
    }
    Sheet { head: vec!["value".into()], rows }
}

impl Comparison {
    /// `names` are those of a row.
    fn add(&mut self, file: &str, names: &[String], column: &str, fault: &str) {
        let shown: Vec<&str> = names.iter().map(String::as_str).filter(|name| *name != "-").collect();
        let place = names.first_chunk().cloned().map(|[experiment, generator, test]| Place {
            experiment,
            generator,
            test,
            column: column.into(),
        });
        self.differences.push(Difference {
            text: format!("{file}: {}: {fault}", shown.join(" / ")),
            place,
            correction: None,
        });
    }

    fn sheets(&mut self, file: &str, stored: &Sheet, fresh: &Sheet) {
        for (names, cells) in &fresh.rows {
            let Some(kept) = stored.rows.get(names) else {
                self.add(file, names, "", "missing from the stored results");
                continue;
            };
            for (column, new) in fresh.head.iter().zip(cells) {
                let old = stored
                    .head
                    .iter()
                    .position(|name| name == column)
                    .and_then(|i| kept.get(i))
                    .map_or("", String::as_str);
                let is_near = |(a, b): (f64, f64)| (a - b).abs() <= TOLERANCE * a.abs().max(b.abs());
                self.compared += 1;
                if old != new && !old.parse().ok().zip(new.parse().ok()).is_some_and(is_near) {
                    self.add(file, names, column, &format!("{column} is stored as {old}, and recomputed as {new}"));
                }
            }
        }
        for names in stored.rows.keys().filter(|names| !fresh.rows.contains_key(*names)) {
            self.add(file, names, "", "stored, but the spec does not give it");
        }
    }
}

/// Compares with each result file that the folder has. A sample says nothing of the second level.
pub fn compare(fresh: &Results, folder: &Path, scope: &Scope) -> Result<Comparison> {
    let mut comparison = Comparison::default();
    let levels = if scope.sample.is_some() { 1 } else { 2 };
    let damaged = |name: &str, cause: csv::Error| Error::io("read", &folder.join(name), cause);
    let recomputed = sheets(fresh, scope).map_err(|cause| damaged("", cause))?;
    for ((name, keys), fresh) in FILE_NAMES.into_iter().zip([5, 4]).zip(&recomputed).take(levels) {
        if let Ok(file) = std::fs::File::open(folder.join(name)) {
            comparison.sheets(name, &sheet(file, keys, scope).map_err(|cause| damaged(name, cause))?, fresh);
            comparison.files.push(name);
        }
    }
    let name = FILE_NAMES[2];
    if folder.join(name).exists() {
        let stored = Results::load(folder)?;
        comparison.sheets(name, &facts(&stored, scope), &facts(fresh, scope));
        let kept = sheets(&stored, scope).map_err(|cause| damaged(name, cause))?;
        kept.iter().zip(&recomputed).take(levels).for_each(|(kept, fresh)| comparison.sheets(name, kept, fresh));
        comparison.files.push(name);
        for difference in &mut comparison.differences {
            difference.correction = corrections::explaining(difference, &stored, fresh);
        }
    }
    if comparison.compared + comparison.differences.len() == 0 { Err(nothing_stored(folder)) } else { Ok(comparison) }
}

fn nothing_stored(folder: &Path) -> Error {
    Error::new(format!("{} holds no stored numbers to compare these with", folder.display()))
        .hint("name the results' folder with --out; a sample needs first_level.csv, and a study results.json")
}

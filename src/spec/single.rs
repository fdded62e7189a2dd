//! The plan for one source without a spec, with R and n following from the size of the input.

use std::path::Path;
use std::sync::Arc;

use super::experiment::{TESTS, USUAL_R};
use super::plan::{self, Body, Cell, Column, Comparison, Experiment, Generator, Origin};
use super::{Context, Plan, Planner, Settings, settings};
use crate::empirical::batteries::{Battery, Entry};
use crate::empirical::{MAX_R, Request, Unit};
use crate::error::{Error, Result};
use crate::markup::{bytes, plain_count};
use crate::params::{Data, Params, Table, Value};
use crate::sources::{Resolver, Source};

/// A pipe that ends within this many bytes is treated like a file.
const LOOK_AHEAD: usize = 32 << 20;
/// A test that is named without R gets as many sequences as fit into this, up to the usual number.
const BUDGET: u64 = 1 << 27;

#[derive(Default)]
pub struct Single {
    /// A preset, `kind:key=value,…`, a path or `-`.
    pub source: String,
    /// Keys of the `file` kind that were given as options.
    pub file_keys: Table,
    pub tests: Vec<String>,
    pub battery: Option<String>,
    pub n: Option<u64>,
    pub replicates: Option<u64>,
    /// The most values that doubling goes up to, if it is asked for.
    pub until_fail: Option<u64>,
    /// Whether the source is also drawn, for a report.
    pub plots: bool,
    /// The command, for the report.
    pub command: String,
}

/// The value that a SOURCE argument stands for. A name that is known wins over a file of that name.
pub fn source_value(text: &str, file_keys: &Table, resolver: &Resolver) -> Result<Value> {
    let name = text.split(':').next().unwrap_or(text);
    let is_path = !resolver.knows(name) && (text == "-" || Path::new(text).exists() || name.contains(['/', '\\', '.']));
    let mut table = if is_path {
        vec![("kind".into(), Value::new("file")), ("path".into(), Value::new(text))]
    } else if name == "file" {
        let (kind, keys) = Value::new(text).kind_and_keys()?;
        [vec![("kind".into(), kind)], keys].concat()
    } else if let Some((key, _)) = file_keys.first() {
        return Err(Error::new(format!("`{text}` is no file, so it takes no {key}"))
            .hint(format!("write ./{text} if a file is meant")));
    } else {
        return Ok(Value::new(text));
    };
    table.extend(file_keys.iter().cloned());
    Ok(Value { data: Data::Table(table), location: None })
}

impl Single {
    pub fn plan(&self, context: &Context) -> Result<Plan> {
        let mut planner = Planner::new(context, Path::new(""));
        planner.resolver.pipes.look_ahead = if self.n.is_some() && self.replicates.is_some() { 0 } else { LOOK_AHEAD };
        let value = source_value(&self.source, &self.file_keys, &planner.resolver)?;
        let mut source = planner.resolver.resolve(&value)?;
        let battery = self.battery(&source)?;
        // These batteries look at the two ends of a word, and programs that dump a generator write words.
        let wants_words = battery.is_some_and(|battery| !battery.fills_a_file);
        if wants_words && source.inputs.first().is_some_and(|input| input.is_undeclared_bytes) && value.table().is_ok()
        {
            source = planner.resolver.resolve_with(&value, "format", &Value::new("u32le"))?;
        }
        let id = self.source.clone();
        let label = if id == "-" { "standard input".into() } else { id.clone() };
        let mut settings = Settings::read(&Params::new("report", &[], &[settings::KEYS], &None)?)?;
        (settings.title, settings.plots) = (format!("Tests of {label}"), self.plots);
        planner.generators.push(Generator { id, label, why: String::new(), source, variation: None });
        let experiment = match self.until_fail {
            Some(max) => planner.experiment(&self.doubling(battery, max))?,
            None => self.comparison(battery, &planner.generators[0])?,
        };
        planner.finish(
            Origin::Command(self.command.clone()),
            crate::digest::sha256(&self.command),
            settings,
            vec![experiment],
        )
    }

    fn battery(&self, source: &Source) -> Result<Option<&'static Battery>> {
        let usual = match source.inputs.first() {
            _ if self.until_fail.is_some() => "growing",
            Some(input)
                if input.is_pipe || input.was_piped && input.is_undeclared_bytes && source.length > Some(1 << 21) =>
            {
                "quick"
            }
            Some(input) if !input.is_undeclared_bytes && source.range.modulus() > 2 => "numbers",
            _ if source.length.is_some() => "nist",
            _ => "quick",
        };
        self.battery.as_deref().or(self.tests.is_empty().then_some(usual)).map(Battery::named).transpose()
    }

    fn doubling(&self, battery: Option<&Battery>, max: u64) -> Value {
        let tests = Value { data: Data::List(self.tests.iter().map(Value::new).collect()), location: None };
        let keys =
            [("id", "until_fail"), ("kind", "until_fail"), ("generators", &self.source), ("max", &max.to_string())];
        let keys = keys.into_iter().chain(battery.map(|battery| ("battery", battery.name)));
        let table = keys.map(|(key, text)| (key.into(), Value::new(text))).chain([("tests".into(), tests)]).collect();
        Value { data: Data::Table(table), location: None }
    }

    fn comparison(&self, battery: Option<&Battery>, generator: &Generator) -> Result<Experiment> {
        let mut entries: Vec<(Entry, bool)> = Vec::new();
        entries.extend(battery.map_or(Ok(Vec::new()), Battery::entries)?.into_iter().map(|entry| (entry, false)));
        for test in &self.tests {
            let request = Request::read(&Value::new(test))?;
            let n = request.n()?.or(self.n).unwrap_or(request.kind.usual_n);
            entries.retain(|(entry, _)| entry.request.label != request.label);
            entries.push((Entry { request, n, replicates: (BUDGET / n).clamp(1, USUAL_R) }, true));
        }
        let mut comparison = Comparison::default();
        for (mut entry, is_named) in entries {
            let (n, replicates) = (entry.request.n()?.or(self.n), entry.request.replicates()?.or(self.replicates));
            size(
                &mut entry,
                &generator.source,
                n,
                replicates,
                is_named || battery.is_some_and(|battery| battery.fills_a_file),
            )?;
            plan::check_length(&entry, generator).or_else(|error| if n.is_some() { Err(error) } else { Ok(()) })?;
            let test = match entry.request.prepare(&generator.source, entry.n) {
                Ok(test) => Ok(Arc::new(test)),
                Err(Error { needs_n: Some(needed), .. }) if !is_named || n.is_none() => {
                    Err(shortage(&entry, needed, &generator.source))
                }
                Err(error) => return Err(error),
            };
            comparison.cells.push(Cell { generator: 0, column: comparison.tests.len(), test });
            comparison.tests.push(Column { entry, why: String::new(), is_open_ended: replicates.is_none() });
        }
        if comparison.cells.iter().all(|cell| cell.test.is_err()) {
            let reasons = comparison
                .cells
                .iter()
                .zip(&comparison.tests)
                .filter_map(|(cell, column)| Some((cell.test.as_ref().err()?, &column.entry)));
            let first =
                reasons.map(|(reason, entry)| format!("{} {reason}", entry.request.label)).next().unwrap_or_default();
            return Err(Error::new(format!("there is too little data for any test: {first}"))
                .hint("give more data, or a larger n"));
        }
        Ok(Experiment {
            id: "test".into(),
            title: battery.map_or("Results".into(), |battery| format!("Results of the {} battery", battery.name)),
            why: String::new(),
            discussion: String::new(),
            about: &TESTS,
            resolved: battery.iter().map(|battery| ("battery".into(), Value::new(battery.name))).collect(),
            location: None,
            generators: vec![0],
            body: Body::Tests(comparison),
        })
    }
}

/// Settles n and R: what is given, else the usual, as far as the input goes.
fn size(entry: &mut Entry, source: &Source, n: Option<u64>, replicates: Option<u64>, fills_a_file: bool) -> Result<()> {
    (entry.n, entry.replicates) = (n.unwrap_or(entry.n), replicates.unwrap_or(entry.replicates));
    let Some(length) = source.length else { return Ok(()) };
    let (capacity, _) = entry.request.capacity(source, length)?;
    if n.is_none() {
        entry.n = entry.n.min(capacity / replicates.unwrap_or(1)).max(1);
    }
    if replicates.is_none() {
        let most = match source.inputs.is_empty() {
            // The digits of a constant are dear, and one sequence is what the literature quotes.
            true => 1,
            false if fills_a_file => MAX_R,
            false => entry.replicates,
        };
        entry.replicates = (capacity / entry.n).clamp(1, most);
    }
    Ok(())
}

fn shortage(entry: &Entry, needed: u64, source: &Source) -> String {
    let is_raw =
        entry.request.kind.unit == Unit::Bits && source.inputs.first().is_some_and(|input| input.is_undeclared_bytes);
    let in_bytes = if is_raw { format!(" ({})", bytes(needed.div_ceil(8))) } else { String::new() };
    format!(
        "needs {} {}{in_bytes} a sequence, and has {}",
        plain_count(needed),
        entry.request.kind.unit.name(),
        plain_count(entry.n)
    )
}

//! The plan for one source without a spec, with R and n following from the size of the input.

use std::path::Path;
use std::sync::Arc;

use super::experiment::{TESTS, USUAL_R};
use super::plan::{self, Body, Cell, Column, Comparison, Experiment, Generator, Origin, Prepared};
use super::supply::Supplies;
use super::{Context, Plan, Planner, Settings, coverage, settings};
use crate::base::error::{Error, Result};
use crate::empirical::batteries::{Battery, Entry};
use crate::empirical::{MAX_R, Request, Unit};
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
    /// Keys of the `file` kind that were given as options; with several files, `path` too.
    pub file_keys: Table,
    pub tests: Vec<String>,
    pub battery: Option<String>,
    pub n: Option<u64>,
    pub replicates: Option<u64>,
    /// The most values that doubling goes up to, if it is asked for.
    pub until_fail: Option<u64>,
    /// The keys of an experiment of the kind `entropy`, which then takes the place of the tests.
    pub entropy: Option<Table>,
    /// Whether the source is also drawn, for a report.
    pub plots: bool,
    /// The command, for the report.
    pub command: String,
}

/// The value that a SOURCE argument stands for. A name that is known wins over a file of that name.
pub(super) fn source_value(text: &str, file_keys: &Table, resolver: &Resolver) -> Result<Value> {
    let (name, rest) = text.split_once(':').unwrap_or((text, ""));
    // What follows a name and its colon is key=value, so e:\dump.bin is a path.
    let is_named = resolver.knows(name)
        && !rest.starts_with(['/', '\\'])
        && (rest.is_empty() || rest.contains('=') || !Path::new(text).exists());
    let is_path = !is_named
        && (text == "-"
            || Path::new(text).exists()
            || rest.starts_with(['/', '\\'])
            || name.contains(['/', '\\', '.']));
    let mut table = if file_keys.iter().any(|(key, _)| key == "path") {
        vec![("kind".into(), Value::new("file"))]
    } else if is_path {
        vec![("kind".into(), Value::new("file")), ("path".into(), Value::new(text))]
    } else if name == "file" || name == "command" {
        let (kind, keys) = Value::new(text).kind_and_keys()?;
        [vec![("kind".into(), kind)], keys].concat()
    } else if let Some((key, _)) = file_keys.first() {
        return Err(Error::new(format!("`{text}` is no file, so it takes no {key}"))
            .hint(format!("write ./{text} if a file is meant")));
    } else {
        return Ok(Value::new(text));
    };
    if let Some((key, _)) = file_keys.iter().find(|(key, _)| table.iter().any(|own| own.0.eq_ignore_ascii_case(key))) {
        return Err(
            Error::new(format!("`{key}` is given both in the source and as an option")).hint("keep one of them")
        );
    }
    table.extend(file_keys.iter().cloned());
    Ok(Value { data: Data::Table(table), location: None })
}

impl Single {
    pub fn plan(&self, context: &Context) -> Result<Plan> {
        let mut planner = Planner::new(context, Path::new(""));
        planner.resolver.pipes.look_ahead = if self.n.is_some() && self.replicates.is_some() { 0 } else { LOOK_AHEAD };
        let value = source_value(&self.source, &self.file_keys, &planner.resolver)?;
        let mut source = planner
            .resolver
            .resolve(&value)
            .or_else(|error| self.as_samples(&value, &planner.resolver).ok_or(error))?;
        let battery = self.battery(&source)?.filter(|_| self.entropy.is_none());
        // These batteries look at the two ends of a word, and programs that dump a generator write words.
        let wants_words = battery.is_some_and(|battery| !battery.fills_a_file);
        if wants_words && source.inputs.first().is_some_and(|input| input.is_undeclared_bytes) && value.table().is_ok()
        {
            source = planner.resolver.resolve_with(&value, "format", &Value::new("u32le"))?;
        }
        let id = self.source.clone();
        let label = match (source.about.map(|about| about.name), source.inputs.first()) {
            (Some("file"), Some(input)) => {
                Path::new(&input.path).file_name().map_or(id.clone(), |name| name.to_string_lossy().into())
            }
            (Some("command"), Some(input)) => input.path.clone(),
            _ => id.clone(),
        };
        let mut settings = Settings::read(&Params::new("report", &[], &[settings::KEYS], &None)?)?;
        let subject = if self.entropy.is_some() { "Entropy" } else { "Tests" };
        (settings.title, settings.plots) = (format!("{subject} of {label}"), self.plots);
        planner.generators.push(Generator::new(id, label, source));
        let experiments = match (&self.entropy, self.until_fail) {
            (Some(keys), _) => vec![planner.experiment(&self.only_experiment("entropy", keys.clone()))?],
            (None, Some(max)) => vec![planner.experiment(&self.doubling(battery, max))?],
            (None, None) => self.experiments(battery, &planner.generators[0])?,
        };
        planner.finish(
            Origin::Command(self.command.clone()),
            crate::base::digest::sha256(&self.command),
            settings,
            experiments,
        )
    }

    fn battery(&self, source: &Source) -> Result<Option<&'static Battery>> {
        let usual = match source.inputs.first() {
            _ if self.until_fail.is_some() => "doubling",
            _ if source.is_tally => "tally",
            _ if source.law.is_some() => match source.law.as_ref().and_then(|law| law.deal()) {
                Some(deal) if deal.is_shuffle() => "shuffle",
                Some(_) => "draw",
                None => "law",
            },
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

    /// For entropy, a file that needs a range has that of its samples' bits, or of a byte.
    fn as_samples(&self, value: &Value, resolver: &Resolver) -> Option<Source> {
        let bits =
            self.entropy.as_ref()?.iter().find(|(key, _)| key == "bits").map_or("8".into(), |bits| bits.1.to_string());
        let has_range = value.table().ok()?.iter().any(|(key, _)| ["m", "min", "max"].contains(&key.as_str()));
        resolver.resolve_with(value, "m", &Value::new(format!("2^{bits}"))).ok().filter(|_| !has_range)
    }

    fn only_experiment(&self, kind: &str, mut keys: Table) -> Value {
        keys.extend(
            [("id", kind), ("kind", kind), ("generators", &self.source)]
                .map(|(key, text)| (key.into(), Value::new(text))),
        );
        Value { data: Data::Table(keys), location: None }
    }

    fn doubling(&self, battery: Option<&Battery>, max: u64) -> Value {
        let tests = Value { data: Data::List(self.tests.iter().map(Value::new).collect()), location: None };
        let keys = [("max", Value::new(max)), ("tests", tests)]
            .into_iter()
            .chain(battery.map(|battery| ("battery", Value::new(battery.name))));
        self.only_experiment("until_fail", keys.map(|(key, value)| (key.into(), value)).collect())
    }

    /// The battery's tests and then the named ones, with their sizes settled.
    fn wishes(&self, battery: Option<&Battery>, supplies: &mut Supplies) -> Result<Vec<Wish>> {
        let mut entries: Vec<(Entry, bool)> = Vec::new();
        entries.extend(battery.map_or(Ok(Vec::new()), Battery::entries)?.into_iter().map(|entry| (entry, false)));
        for test in &self.tests {
            let request = Request::read(&Value::new(test))?;
            let n = request.n()?.or(self.n).unwrap_or(request.kind.usual_n);
            entries.retain(|(entry, _)| entry.request.label != request.label);
            entries.push((Entry { request, n, replicates: (BUDGET / n).clamp(1, USUAL_R) }, true));
        }
        let wish = |(entry, is_named): (Entry, bool)| {
            let (n, replicates) = (entry.request.n()?.or(self.n), entry.request.replicates()?.or(self.replicates));
            let fills_a_file =
                replicates.is_none() && (is_named || battery.is_some_and(|battery| battery.fills_a_file));
            let mut wish = Wish { entry, n, replicates, is_named, fills_a_file };
            wish.settle_sizes(supplies).map(|()| wish)
        };
        entries.into_iter().map(wish).collect()
    }

    fn experiments(&self, battery: Option<&Battery>, generator: &Generator) -> Result<Vec<Experiment>> {
        let (source, mut supplies) = (&generator.source, Supplies::of(&generator.source));
        let (mut main, mut rest) = (Comparison::default(), Vec::new());
        for wish in self.wishes(battery, &mut supplies)? {
            let test = wish.prepare(generator)?;
            if test.is_ok() && wish.fills_a_file {
                rest.extend(coverage::of_rest(&wish.entry, wish.n.is_some(), &mut supplies)?);
            }
            main.push(wish.entry, test, wish.replicates.is_none());
        }
        require_a_test(&main)?;
        // NIST's battery is a standard, whose rows scripts count, and whoever sets the sizes wants just those.
        let is_free = self.n.is_none() && self.replicates.is_none() && !source.is_tally;
        let mut whole = battery
            .filter(|battery| is_free && battery.name != "nist")
            .map_or(Ok(Vec::new()), |battery| coverage::of_whole(battery, &mut supplies))?;
        whole.retain(|entry| !main.tests.iter().any(|column| column.entry.request.label == entry.request.label));
        let title = battery.map_or("Results".into(), |battery| format!("Results of the {} battery", battery.name));
        let mut experiments = vec![experiment(("test", &title), main)];
        experiments[0].resolved.extend(battery.map(|battery| ("battery".into(), Value::new(battery.name))));
        for (names, entries) in [(coverage::WHOLE, whole), (coverage::REST, rest)] {
            let mut comparison = Comparison::default();
            for entry in entries {
                let test = Arc::new(entry.request.prepare(source, entry.n)?);
                comparison.push(entry, Ok(test), false);
            }
            experiments.extend((!comparison.tests.is_empty()).then(|| experiment(names, comparison)));
        }
        Ok(experiments)
    }
}

impl Comparison {
    /// Adds a test on the only generator.
    fn push(&mut self, entry: Entry, test: Prepared, is_open_ended: bool) {
        self.cells.push(Cell { generator: 0, column: self.tests.len(), test });
        self.tests.push(Column { entry, why: String::new(), is_open_ended });
    }
}

fn experiment((id, title): (&str, &str), comparison: Comparison) -> Experiment {
    let (why, discussion, resolved, location) = Default::default();
    let (generators, body) = (vec![0], Body::Tests(comparison));
    Experiment {
        id: id.into(),
        title: title.into(),
        why,
        discussion,
        about: &TESTS,
        resolved,
        location,
        generators,
        body,
    }
}

fn require_a_test(comparison: &Comparison) -> Result<()> {
    match comparison.cells.first().map(|cell| &cell.test) {
        Some(Err(reason)) if comparison.cells.iter().all(|cell| cell.test.is_err()) => {
            let label = &comparison.tests[0].entry.request.label;
            Err(Error::new(format!("there is too little data for any test: {label} {reason}"))
                .hint("give more data, or a larger n"))
        }
        _ => Ok(()),
    }
}

/// A test, with what the user has said about it.
struct Wish {
    entry: Entry,
    n: Option<u64>,
    replicates: Option<u64>,
    is_named: bool,
    /// Whether it takes as many sequences as a file holds.
    fills_a_file: bool,
}

impl Wish {
    /// What is given, else the usual, as far as the input goes.
    fn settle_sizes(&mut self, supplies: &mut Supplies) -> Result<()> {
        let (entry, source) = (&mut self.entry, supplies.source);
        (entry.n, entry.replicates) = (self.n.unwrap_or(entry.n), self.replicates.unwrap_or(entry.replicates));
        let is_natural = self.n.is_none() && (self.fills_a_file || self.replicates.is_some());
        if let Some(sizes) = plan::natural_sizes(entry, source, self.replicates)?.filter(|_| is_natural) {
            (entry.n, entry.replicates) = sizes;
        }
        let Some(length) = source.length.filter(|_| self.n.is_none() || self.replicates.is_none()) else {
            return Ok(());
        };
        let (capacity, most) = match supplies.for_test(&entry.request)? {
            Some(supply) => (supply.total, if self.fills_a_file { MAX_R } else { entry.replicates }),
            // The digits of a constant are dear, and one sequence is what the literature quotes.
            None => (entry.request.capacity(source, length)?.0, 1),
        };
        if self.n.is_none() {
            entry.n = entry.n.min(capacity / self.replicates.unwrap_or(1)).max(1);
        }
        if self.replicates.is_none() {
            entry.replicates = (capacity / entry.n).clamp(1, most);
        }
        Ok(())
    }

    /// Too little data is an error only where the user has asked for that size.
    fn prepare(&self, generator: &Generator) -> Result<Prepared> {
        if self.n.is_some() {
            plan::check_length(&self.entry, generator)?;
        }
        match self.entry.request.prepare(&generator.source, self.entry.n) {
            Ok(test) => Ok(Ok(Arc::new(test))),
            Err(error) => {
                let needed = error.needs_n().filter(|_| !self.is_named || self.n.is_none()).ok_or(error)?;
                Ok(Err(shortage(&self.entry, needed, &generator.source)))
            }
        }
    }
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

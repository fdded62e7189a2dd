//! The plan for one source without a spec, with R and n following from the size of the input.

use std::path::Path;
use std::sync::Arc;

use super::argument::source_value;
use super::experiment::USUAL_R;
use super::plan::{Body, Column, Comparison, Experiment, Generator};
use super::sizes::SizedTest;
use super::supply::Supplies;
use super::{Context, Plan, Planner, Settings, coverage, further, settings};
use crate::base::error::{Error, Result};
use crate::diagnosis;
use crate::empirical::batteries::{Battery, Entry};
use crate::empirical::{Kind, Request};
use crate::params::{Data, Params, Table, Value};
use crate::sources::file::LookAhead;
use crate::sources::words::Packing;
use crate::sources::{Resolver, Source};

/// The id of the experiment that has the battery and the named tests.
pub const EXPERIMENT: &str = "test";
/// A pipe that ends within this many bytes is treated like a file. With no battery or test named, it is as many as the search
/// for causes reads of one.
const LOOK_AHEAD: usize = 32 << 20;
/// From fewer bytes no format could be told.
const LEAST_SAMPLE: u64 = 64;
/// A test that is named without R gets as many sequences as fit into this, up to the usual number.
const BUDGET: u64 = 1 << 27;

const USUAL_STREAMS: u64 = 16;
/// No generator of the registry has this name.
const STREAMS_OF: &str = "the source";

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
    /// Likewise those of one of the kind `streams`.
    pub streams: Option<Table>,
    /// The level of significance, if the tests are to be worked.
    pub worked: Option<f64>,
    /// Whether the source is also drawn, for a report.
    pub plots: bool,
}

fn usual_battery(source: &Source) -> &'static str {
    match (source.data.inputs.first(), source.data.law.as_ref().map(|law| law.deal())) {
        _ if source.data.tally.is_some() => "tally",
        (_, Some(Some(deal))) if deal.is_shuffle() => "shuffle",
        (_, Some(Some(_))) => "draw",
        _ if source.data.law.as_ref().is_some_and(|law| law.is_any()) => "order",
        _ if source.data.law.as_ref().is_some_and(|law| law.fitted.is_some()) => "fitted",
        (_, Some(None)) => "law",
        _ if source.is_pipe() => "quick",
        (Some(input), _) if !input.is_undeclared_bytes && source.range.modulus() > 2 => "numbers",
        _ if source.length.is_some() => "nist",
        _ => "quick",
    }
}

impl Single {
    pub fn plan(&self, context: &Context) -> Result<Plan> {
        let mut planner = Planner::new(context, Path::new(""));
        planner.resolver.pipes.look_ahead = self.look_ahead();
        let value = source_value(&self.source, &self.file_keys, &planner.resolver)?;
        if let Some(keys) = &self.streams {
            return self.of_streams(planner, value, keys);
        }
        let mut source = planner
            .resolver
            .resolve(&value)
            .or_else(|error| self.as_samples(&value, &planner.resolver).ok_or(error))?;
        let battery = self.battery(&source)?.filter(|_| self.entropy.is_none());
        let data = source.rereadable().filter(|_| !source.data.inputs.is_empty());
        // These batteries look at the two ends of a word, and programs that dump a generator write words.
        let wants_words = battery.is_some_and(|battery| !battery.fills_a_file);
        if wants_words
            && source.data.inputs.first().is_some_and(|input| input.is_undeclared_bytes)
            && value.table().is_ok()
        {
            source = planner.resolver.resolve_with(&value, "format", &Value::new("u32le"))?.guessing(Packing::WORDS[0]);
        }
        let id = self.source.clone();
        let label = match (source.about.map(|about| about.name), source.data.inputs.first()) {
            (Some("file"), Some(input)) => {
                Path::new(&input.path).file_name().map_or(id.clone(), |name| name.to_string_lossy().into())
            }
            (Some("command"), Some(input)) => input.path.clone(),
            _ => super::names::of_one(&id).filter(|_| self.plots).unwrap_or(id.clone()),
        };
        let mut settings = Settings::read(&Params::new("report", &[], &[settings::KEYS], &None)?)?;
        let subject = if self.entropy.is_some() { "Entropy" } else { "Tests" };
        (settings.title, settings.plots) = (format!("{subject} of {label}"), self.plots);
        planner.generators.push(Generator::new(id, label, source));
        let experiments = match (&self.entropy, self.until_fail) {
            (Some(keys), _) => vec![planner.experiment(&self.only_experiment("entropy", keys.clone()))?],
            (None, Some(max)) => vec![planner.experiment(&self.doubling(battery, max))?],
            (None, None) => {
                let mut experiments = self.experiments(battery, &planner.context.own_tests, &planner.generators[0])?;
                if self.is_open() {
                    experiments.extend(self.further(&planner.generators[0].source, data, &experiments)?);
                }
                require_a_test(&experiments)?;
                experiments
            }
        };
        planner.finish_command(settings, experiments)
    }

    /// A table is read with all its columns, and anything but a file with the first value of its key.
    fn of_streams(&self, mut planner: Planner, mut value: Value, keys: &Table) -> Result<Plan> {
        let given = |table: &Table, name: &str| table.iter().find(|(key, _)| key == name).map(|entry| entry.1.clone());
        let is_file = value.table().is_ok_and(|table| given(table, "path").is_some());
        let (key, first) =
            (given(keys, "parameter").unwrap_or(Value::new("seed")), given(keys, "from").unwrap_or(Value::new(1)));
        let mut keys = keys.clone();
        planner.resolver.pipes.look_ahead = LookAhead::default();
        let is_open = is_file && value.table().is_ok_and(|table| given(table, "column").is_none());
        if let (Data::Table(table), true) = (&value.data, is_open && planner.resolver.resolve(&value).is_err()) {
            let with_all = Value {
                data: Data::Table([table.clone(), vec![("column".into(), Value::new("all"))]].concat()),
                location: None,
            };
            value = Some(with_all).filter(|with_all| planner.resolver.resolve(with_all).is_ok()).unwrap_or(value);
        }
        let source = if is_file {
            planner.resolver.resolve(&value)
        } else {
            planner.resolver.resolve_with(&value, key.text()?, &first)
        }?;
        keys.extend((!is_file && given(&keys, "count").is_none()).then(|| ("count".into(), Value::new(USUAL_STREAMS))));
        let label = source
            .data
            .inputs
            .first()
            .filter(|_| is_file)
            .map(|input| input.path.clone())
            .or(super::names::of_one(&self.source));
        let label = label.unwrap_or(self.source.clone());
        let mut settings = Settings::read(&Params::new("report", &[], &[settings::KEYS], &None)?)?;
        (settings.title, settings.plots) = (format!("The streams of {label}"), false);
        // The experiment makes each stream from this name.
        planner.resolver.named.push((STREAMS_OF.into(), value));
        planner.generators.push(Generator::new(STREAMS_OF.into(), label, source));
        keys.extend(
            [("id", "streams"), ("kind", "streams"), ("generators", STREAMS_OF)]
                .map(|(key, text)| (key.into(), Value::new(text))),
        );
        let experiments = vec![planner.experiment(&Value { data: Data::Table(keys), location: None })?];
        planner.generators[0].id.clone_from(&self.source);
        planner.finish_command(settings, experiments)
    }

    /// Whether the choice of tests is left to rnglab.
    fn is_open(&self) -> bool {
        self.battery.is_none() && self.tests.is_empty() && self.until_fail.is_none() && self.entropy.is_none()
    }

    fn look_ahead(&self) -> LookAhead {
        match self.n.zip(self.replicates) {
            // Each of the values or bits takes a bit at least.
            Some((n, replicates)) => {
                LookAhead { bytes: 0, enough: Some((n.saturating_mul(replicates) / 8).max(LEAST_SAMPLE) as usize) }
            }
            None => LookAhead {
                bytes: if self.is_open() { diagnosis::MOST_BYTES as usize } else { LOOK_AHEAD },
                enough: None,
            },
        }
    }

    fn battery(&self, source: &Source) -> Result<Option<&'static Battery>> {
        let usual = if self.until_fail.is_some() { "doubling" } else { usual_battery(source) };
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

    /// The battery's tests and then the named ones, with their sizes settled; and each of the former on words of `join` values.
    fn sized_tests(
        &self,
        battery: Option<&Battery>,
        own: &[&'static Kind],
        join: Option<u64>,
        supplies: &mut Supplies,
    ) -> Result<Vec<(SizedTest, Option<SizedTest>)>> {
        let mut entries: Vec<(Entry, bool)> = Vec::new();
        entries.extend(battery.map_or(Ok(Vec::new()), Battery::entries)?.into_iter().map(|entry| (entry, false)));
        for test in &self.tests {
            let request = Request { is_worked: self.worked.is_some(), ..Request::read_among(&Value::new(test), own)? };
            let n = request.n()?.or(self.n).unwrap_or(request.kind.usual_n);
            entries.retain(|(entry, _)| entry.request.label != request.label);
            entries.push((Entry { request, n, replicates: (BUDGET / n).clamp(1, USUAL_R) }, true));
        }
        let mut sized = |entry: Entry, is_named: bool| {
            let n = entry.request.n()?.or(self.n);
            let replicates = entry.request.replicates()?.or(self.replicates);
            let fills_a_file =
                replicates.is_none() && (is_named || battery.is_some_and(|battery| battery.fills_a_file));
            let mut sized = SizedTest { entry, n, replicates, is_named, fills_a_file };
            sized.settle_sizes(supplies).map(|()| sized)
        };
        let both = |(entry, is_named): (Entry, bool)| {
            let in_words = join.filter(|_| !is_named).map(|count| sized(entry.joining(count)?, false)).transpose()?;
            Ok((sized(entry, is_named)?, in_words))
        };
        entries.into_iter().map(both).collect()
    }

    fn experiments(
        &self,
        battery: Option<&Battery>,
        own: &[&'static Kind],
        generator: &Generator,
    ) -> Result<Vec<Experiment>> {
        let (source, mut supplies) = (&generator.source, Supplies::of(&generator.source));
        let (mut main, mut joined, mut rest) = (Comparison::default(), Comparison::default(), Vec::new());
        // Whoever sets the sizes says how much is to be read.
        let has_own_sizes = self.n.is_none() && self.replicates.is_none() && self.worked.is_none();
        let wants_words = has_own_sizes && battery.is_some_and(|battery| !battery.fills_a_file);
        let join = further::values_a_word(source).filter(|_| wants_words);
        for (sized, in_words) in self.sized_tests(battery, own, join, &mut supplies)? {
            let test = sized.prepare(generator)?;
            if let Some(in_words) = in_words {
                let column = Column { is_open_ended: sized.replicates.is_none(), ..Column::of(in_words.entry.clone()) };
                match in_words.prepare(generator) {
                    // The values are too few for it as they are, so it takes them joined alone.
                    Ok(Ok(of_words)) if test.is_err() => {
                        main.push(column, Ok(of_words));
                        continue;
                    }
                    Ok(Ok(of_words)) => joined.push(column, Ok(of_words)),
                    _ => {}
                }
            }
            if test.is_ok() && sized.fills_a_file {
                let entry = coverage::of_rest(&sized.entry, sized.n.is_some(), &mut supplies)?;
                rest.extend(
                    entry.map(|entry| Column { rest_of: Some(sized.entry.request.label.clone()), ..Column::of(entry) }),
                );
            }
            main.push(Column { is_open_ended: sized.replicates.is_none(), ..Column::of(sized.entry) }, test);
        }
        // NIST's battery is a standard, whose rows scripts count, and whoever sets the sizes wants just those.
        let is_free = self.n.is_none() && self.replicates.is_none() && source.data.tally.is_none();
        let mut whole = battery
            .filter(|battery| is_free && !battery.is_standard())
            .map_or(Ok(Vec::new()), |battery| coverage::of_whole(battery, &mut supplies))?;
        whole.retain(|entry| !main.tests.iter().any(|column| column.entry.request.label == entry.request.label));
        let title = battery.map_or("The tests".into(), |battery| format!("The battery “{}”", battery.name));
        if let Some(alpha) = self.worked {
            let title = super::experiment::WORKED.title;
            return Ok(vec![Experiment::of_one((EXPERIMENT, title), Body::Tests(main.worked(alpha)?))]);
        }
        let mut experiments = vec![Experiment::of_one((EXPERIMENT, &title), Body::Tests(main))];
        experiments[0].resolved.extend(battery.map(|battery| ("battery".into(), Value::new(battery.name))));
        if !joined.tests.is_empty() {
            experiments.push(Experiment { is_added: true, ..Experiment::of_one(further::JOINED, Body::Tests(joined)) });
        }
        for (names, columns) in [(coverage::WHOLE, whole.into_iter().map(Column::of).collect()), (coverage::REST, rest)]
        {
            let mut comparison = Comparison::default();
            for column in columns {
                let test = Arc::new(column.entry.request.prepare(source, column.entry.n)?);
                comparison.push(column, Ok(test));
            }
            experiments
                .extend((!comparison.tests.is_empty()).then(|| Experiment::of_one(names, Body::Tests(comparison))));
        }
        Ok(experiments)
    }

    /// What is added to the `battery`'s experiments. `data` is the source as a file, or the start of a pipe, before any guess at
    /// its words.
    fn further(&self, source: &Source, data: Option<Source>, battery: &[Experiment]) -> Result<Vec<Experiment>> {
        let cells =
            || battery.iter().filter_map(Experiment::comparison).flat_map(|tests| tests.cells.iter().zip(&tests.tests));
        let spans =
            cells().filter_map(|(cell, column)| Some(cell.test.as_ref().ok()?.values_for(column.entry.replicates)));
        // Whoever gives R, or the n of a source without an end, says how much is to be read.
        let is_bounded = self.replicates.is_some() || self.n.is_some() && source.length.is_none();
        let most = spans.max().filter(|_| is_bounded).unwrap_or(u64::MAX);
        let Some(data) = data.filter(|_| !(source.is_pipe() && is_bounded)) else {
            return Ok(vec![further::search(source, None, most)]);
        };
        let data = if data.length > Some(most) { data.limited(most) } else { data };
        let mut experiments = Vec::from_iter(further::exact(source)?.filter(|_| self.n.is_none() && !is_bounded));
        if source.is_pipe() && source.data.law.is_none() {
            experiments.extend(further::of_a_file(Battery::named(usual_battery(&data))?, &data)?);
        }
        let is_taken = |entry: &Entry| {
            cells().any(|(cell, column)| column.entry.request.label == entry.request.label && cell.test.is_ok())
        };
        let in_words = source.data.packing.filter(|&packing| Some(packing) != data.data.packing);
        experiments.extend(further::tests(&data, &|entry| in_words.is_none() && is_taken(entry), in_words)?);
        experiments.push(further::search(source, Some(data), most));
        Ok(experiments)
    }
}

fn require_a_test(experiments: &[Experiment]) -> Result<()> {
    let comparisons = || experiments.iter().filter_map(Experiment::comparison);
    let Some(first) = comparisons().next() else { return Ok(()) };
    match first.cells.first().map(|cell| &cell.test) {
        Some(Err(reason)) if comparisons().flat_map(|tests| &tests.cells).all(|cell| cell.test.is_err()) => {
            let label = &first.tests[0].entry.request.label;
            Err(Error::new(format!("there is too little data for any test: {label} {reason}"))
                .hint("give more data, or a larger n; with no test or battery named, a few throws get an exact test"))
        }
        _ => Ok(()),
    }
}

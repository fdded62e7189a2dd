//! One `[[experiment]]` of a spec.

use super::Context;
use super::own_code::{self, Owner};
use super::plan::{self, Body, Cell, Column, Comparison, Experiment, Generator, Published};
use super::streams::STREAMS;
use super::{Planner, take};
use crate::base::error::{Error, Result};
use crate::empirical::batteries::{Battery, BatteryRow, Entry};
use crate::empirical::{MAX_N, MAX_R, Request};
use crate::markup::plain_count;
use crate::params::{About, Data, Key, OPTIONAL, Params, REQUIRED, Value, about, key};
use crate::studies::{self, GENERATORS, Setting};

/// The keys that every experiment takes.
pub const KEYS: &[Key] = &[
    key("id", REQUIRED, "a short name for the result files: letters, digits, - and _"),
    key("kind", "tests", "what sort of experiment it is"),
    key("title", OPTIONAL, "the subsection's heading; one is made from its tests if absent"),
    key("why", OPTIONAL, "the reason for its parameters"),
    key("discussion", OPTIONAL, "your own words, set beside the computed findings"),
    own_code::CODE,
    own_code::LISTING,
];

const TESTS_KEY: Key = key(
    "tests",
    OPTIONAL,
    "kinds, kind:key=value,… or tables; a table may give a `label`, a `why`, `code` and `listing`",
);
const BATTERY: Key = key("battery", OPTIONAL, "a battery whose tests come first");
const REPLICATES: Key = key("R", OPTIONAL, "the number of sequences; a battery's own, or 100, if absent");
const LENGTH: Key = key("n", OPTIONAL, "values or bits in a sequence; each test's usual one if absent");

pub static TESTS: About = about!(
    "tests",
    "Tests",
    "Runs every test on every generator, at the first and the second level.",
    &[
        GENERATORS,
        TESTS_KEY,
        BATTERY,
        REPLICATES,
        LENGTH,
        key(
            "published",
            OPTIONAL,
            "a table of first-level p-values from elsewhere, to set beside ours: \"test variant\" = one for each generator"
        )
    ],
);

pub static WORKED: About = about!(
    "worked",
    "The tests, worked",
    "Works each test on one sample of each generator as a textbook does, up to the decision at the level `alpha`.",
    &[
        GENERATORS,
        key("tests", OPTIONAL, "as for tests; χ², KS, two tests of runs and the autocorrelation if absent"),
        key("n", OPTIONAL, "values or bits in the sample; all of a file, or 10000, if absent"),
        key("alpha", "0.05", "the level of significance"),
    ],
);

pub static SENSITIVITY: About = about!(
    "sensitivity",
    "Sensitivity",
    "Runs the same tests for many seeds, or many values of one parameter.",
    &[
        GENERATORS,
        key("parameter", "seed", "the generators' key that is varied"),
        key("values", OPTIONAL, "its values; or give `from` and `to`"),
        key("from", OPTIONAL, "the first of a range of integers"),
        key("to", OPTIONAL, "the last"),
        key("step", "1", "the distance between them"),
        TESTS_KEY,
        BATTERY,
        REPLICATES,
        LENGTH,
    ],
);

pub static UNTIL_FAIL: About = about!(
    "until_fail",
    "How much data it takes",
    "The number of values is doubled until a test fails, which ranks generators that would all fail, or all pass, at one size.",
    &[
        GENERATORS,
        TESTS_KEY,
        key("battery", OPTIONAL, "growing, if there are no tests"),
        key("max", "2^26", "the most values that are tried")
    ],
);

pub fn kinds() -> impl Iterator<Item = &'static About> {
    [&TESTS, &WORKED, &SENSITIVITY, &STREAMS, &UNTIL_FAIL]
        .into_iter()
        .chain(studies::KINDS.iter().map(|kind| &kind.about))
}

const DRAFT_N: u64 = 1 << 22;
const MAX_VALUES: usize = 1000;
const MAX_CELLS: usize = 20_000;
pub const USUAL_R: u64 = 100;

impl Planner {
    pub fn experiment(&mut self, value: &Value) -> Result<Experiment> {
        let table = value.table()?;
        let name = table.iter().find(|(key, _)| key == "kind").map_or(&Value::new("tests"), |entry| &entry.1).clone();
        let unknown = || {
            Error::unknown("kind of experiment", &name.to_string(), kinds().map(|kind| kind.name)).at(&name.location)
        };
        let about = kinds().find(|kind| name.text().is_ok_and(|name| name == kind.name)).ok_or_else(unknown)?;
        let params = Params::new("experiment", table, &[KEYS, about.keys], &value.location)?;
        let id = params.text("id")?;
        if id.is_empty()
            || id.len() > 64
            || id.starts_with('-')
            || !id.chars().all(|c| c.is_alphanumeric() || "-_".contains(c))
        {
            let error = params
                .error("id", format!("`{}` cannot be an id, which becomes part of file names", id.escape_debug()));
            return Err(error.hint("use up to 64 letters, digits, - and _; `title` takes any text"));
        }
        let names = if params.has("generators") { params.list("generators", Ok)? } else { Vec::new() };
        let mut generators = Vec::new();
        for name in names {
            let index = self.generator(name)?;
            if generators.contains(&index) {
                return Err(name.error(format!("`{name}` is listed twice")).hint("remove one"));
            }
            generators.push(index);
        }
        let body = match studies::KINDS.iter().find(|kind| kind.about.name == about.name) {
            Some(study) => {
                let subjects = generators.iter().map(|&i| self.generators[i].subject()).collect();
                let work = (study.build)(&params, Setting { subjects, most_replicates: self.most_replicates });
                Body::Study(work.map_err(|error| error.at(&value.location))?)
            }
            None if about.name == UNTIL_FAIL.name => self.until_fail(&params, &generators)?,
            None if about.name == STREAMS.name => self.streams(&params, &generators)?,
            None if about.name == WORKED.name => Body::Tests(self.worked(&params, &generators)?),
            None if about.name == SENSITIVITY.name => {
                let varied = self.variations(&params, &generators)?;
                Body::Tests(Comparison {
                    parameter: Some(params.text("parameter")?.into()),
                    ..self.comparison(&params, &varied, false)?
                })
            }
            None => Body::Tests(self.comparison(&params, &generators, false)?),
        };
        let tests = params.get("tests").map_or(&[][..], Value::items).iter().filter_map(|test| test.table().ok());
        for table in [table].into_iter().chain(tests) {
            self.code.extend(own_code::read(table, &Owner::Experiment(id.into()), &self.resolver.folder)?);
        }
        let title = match params.prose("title")? {
            title if title.is_empty() && about.name == TESTS.name => id.into(),
            title if title.is_empty() => about.title.into(),
            title => title,
        };
        let resolved =
            params.resolved().iter().filter(|(name, _)| !KEYS.iter().any(|key| key.name == name)).cloned().collect();
        let why = params.prose("why")?;
        let discussion = params.prose("discussion")?;
        let location = value.location.clone();
        Ok(Experiment {
            id: id.into(),
            title,
            why,
            discussion,
            about,
            resolved,
            location,
            generators,
            battery_rows: battery_rows(&params, &self.context)?,
            is_added: false,
            reading: None,
            body,
        })
    }

    /// A comparison of one sequence each.
    fn worked(&self, params: &Params, generators: &[usize]) -> Result<Comparison> {
        const USUAL_N: u64 = 10_000;
        let placed = |data: Data| Value { data, location: params.location.clone() };
        let usual = Data::List(plan::USUALLY_WORKED.map(|test| placed(Data::Text(test.into()))).into());
        let files =
            generators.iter().map(|&i| &self.generators[i].source).filter(|source| !source.data.inputs.is_empty());
        let n =
            files.filter_map(|source| source.length).min().map_or(USUAL_N, |length| length.min(plan::LONGEST_WORKED));
        let mut keys = vec![("R".to_string(), Value::new(1))];
        keys.push(("tests".into(), params.get("tests").cloned().unwrap_or(placed(usual))));
        keys.push(("n".into(), params.get("n").cloned().unwrap_or(Value::new(n))));
        let of_tests = Params::new(WORKED.name, &keys, &[&TESTS.keys[1..]], &params.location)?;
        let location = params.get("alpha").and_then(|alpha| alpha.location.clone());
        self.comparison(&of_tests, generators, true)?
            .worked(params.float("alpha")?)
            .map_err(|error| error.at(&location).at(&params.location))
    }

    fn comparison(&self, params: &Params, generators: &[usize], is_worked: bool) -> Result<Comparison> {
        let n = params.optional_int("n", 1..=MAX_N)?;
        let replicates = params.optional_int("R", 1..=MAX_R)?;
        let mut comparison = Comparison { tests: columns(params, &self.context)?, ..Comparison::default() };
        if comparison.tests.is_empty() {
            return Err(params
                .error("tests", "the experiment has no tests")
                .hint("add tests = [\"ks\", …] or battery = \"nist\""));
        }
        if comparison.tests.len() * generators.len() > MAX_CELLS {
            return Err(params
                .error("tests", format!("that is more than {MAX_CELLS} pairs of generator and test"))
                .hint("split the spec"));
        }
        let mut takes_all = Vec::new();
        for Column { entry, .. } in &mut comparison.tests {
            entry.request.is_worked = is_worked;
            let n = entry.request.n()?.or(n);
            let replicates = entry.request.replicates()?.or(replicates);
            let sizes = generators.iter().map(|&i| plan::natural_sizes(entry, &self.generators[i].source, replicates));
            let sizes =
                sizes.collect::<Result<Vec<_>>>()?.into_iter().flatten().reduce(|a, b| (a.0.min(b.0), a.1.min(b.1)));
            takes_all.push(sizes.is_some() && n.is_none());
            let (usual_n, usual_replicates) = sizes.unwrap_or((entry.n, entry.replicates));
            (entry.n, entry.replicates) =
                (n.unwrap_or(usual_n), replicates.unwrap_or(usual_replicates).min(self.most_replicates));
            // A few very long sequences would make a draft as slow as the report.
            let fits = |&i: &usize| entry.request.prepare(&self.generators[i].source, DRAFT_N).is_ok();
            if self.is_draft() && entry.n > DRAFT_N && sizes.is_none() && generators.iter().all(fits) {
                entry.n = DRAFT_N;
            }
        }
        for &generator in generators {
            for (column, Column { entry, .. }) in comparison.tests.iter().enumerate() {
                let prepared = plan::prepare(entry, &self.generators[generator].source);
                let test = match prepared.as_ref().err().and_then(Error::needs_n) {
                    Some(needed) if takes_all[column] => Err(format!("it needs n ≥ {}", plain_count(needed))),
                    _ => prepared.map_err(|error| error.at(&params.location))?,
                };
                plan::check_length(entry, &self.generators[generator]).map_err(|error| error.at(&params.location))?;
                comparison.cells.push(Cell { generator, column, test });
            }
        }
        comparison.published = published(params, &comparison, generators.len())?;
        Ok(comparison)
    }

    fn until_fail(&self, params: &Params, generators: &[usize]) -> Result<Body> {
        let mut entries: Vec<Entry> = Vec::new();
        for Column { entry, .. } in columns(params, &self.context)? {
            if entry.request.replicates()?.is_some() {
                let error =
                    entry.request.params.error("R", "doubling tests one sequence of each size, so `R` does not apply");
                return Err(error.hint("remove it"));
            }
            // Here a test's n is where it stops growing. One that is listed without any grows for ever.
            let is_listed = !params.has("battery") || entry.request.params.location.is_some();
            entries.push(Entry { n: entry.request.n()?.unwrap_or(if is_listed { MAX_N } else { entry.n }), ..entry });
        }
        if entries.is_empty() {
            entries = Battery::named("growing")?.entries()?;
        }
        for (entry, &generator) in
            entries.iter().flat_map(|entry| generators.iter().map(move |generator| (entry, generator)))
        {
            match entry.request.prepare(&self.generators[generator].source, 1) {
                Err(error) if error.needs_n().is_none() => return Err(error),
                _ => {}
            }
        }
        Ok(Body::UntilFail { entries, max: params.int("max", 1 << 10..=MAX_N)?.min(self.most_replicates << 16) })
    }

    fn variations(&mut self, params: &Params, generators: &[usize]) -> Result<Vec<usize>> {
        let values = varied_values(params, MAX_VALUES)?;
        let (parameter, mut varied) = (params.text("parameter")?, Vec::new());
        for ((name, &base), value) in params
            .list("generators", Ok)?
            .into_iter()
            .zip(generators)
            .flat_map(|pair| values.iter().map(move |value| (pair, value)))
        {
            let id = format!("{}[{parameter}={value}]", self.generators[base].id);
            let known = self.generators.iter().position(|generator| generator.id == id);
            if known.is_some_and(|known| varied.contains(&known)) {
                return Err(value.error(format!("{value} is listed twice")).hint("remove one"));
            }
            varied.push(known.unwrap_or(self.generators.len()));
            if known.is_none() {
                let source = self.resolver.resolve_with(&super::without_prose(name), parameter, value)?;
                self.generators.push(Generator {
                    variation: Some((base, value.to_string())),
                    ..Generator::new(id.clone(), id, source)
                });
            }
        }
        Ok(varied)
    }
}

/// The values that a key is to take, of which there may be `most`.
pub(super) fn varied_values(params: &Params, most: usize) -> Result<Vec<Value>> {
    let values: Vec<Value> = if params.has("values") {
        params.list("values", |value| Ok(value.clone()))?
    } else if params.has("from") {
        let from = params.int("from", 0..=u64::MAX)?;
        let range = (from..=params.int("to", from..=u64::MAX)?).step_by(params.size("step", 1..=u64::MAX)?);
        range.take(most + 1).map(|x| Value { location: params.location.clone(), ..Value::new(x) }).collect()
    } else {
        return Err(params.error("values", "there is nothing to vary").hint("add values = […], or from and to"));
    };
    if values.len() > most {
        return Err(params.error("to", format!("that is more than {most} values")).hint("raise `step`"));
    }
    Ok(values)
}

fn published(params: &Params, comparison: &Comparison, generators: usize) -> Result<Vec<Published>> {
    let entry = |(name, value): &(String, Value)| {
        let (test, variant) = name.split_once(' ').unwrap_or((name, "-"));
        let labels = || comparison.tests.iter().map(|column| column.entry.request.label.as_str());
        let column = labels()
            .position(|label| label == test)
            .ok_or_else(|| Error::unknown("test", test, labels()).at(&value.location))?;
        let prepared =
            comparison.cells.iter().filter(|cell| cell.column == column).find_map(|cell| cell.test.as_ref().ok());
        if let Some(variants) =
            prepared.map(|test| &test.design.variants).filter(|variants| !variants.iter().any(|known| known == variant))
        {
            return Err(
                Error::unknown("variant", variant, variants.iter().map(String::as_str).take(20)).at(&value.location)
            );
        }
        let p_values = value.items().iter().map(Value::float).collect::<Result<Vec<_>>>()?;
        if p_values.len() != generators {
            return Err(value
                .error(format!("there are {} values for {generators} generators", p_values.len()))
                .hint("give one for each, in their order"));
        }
        Ok(Published { test: test.into(), variant: variant.into(), p_values })
    };
    params.get("published").map_or(Ok(Vec::new()), |table| table.table()?.iter().map(entry).collect())
}

/// What an experiment's battery stands for; nothing if it has none.
fn battery_rows(params: &Params, context: &Context) -> Result<Vec<BatteryRow>> {
    let Some(name) = params.get("battery") else { return Ok(Vec::new()) };
    let battery = Battery::named(name.text()?).map_err(|error| error.at(&name.location))?;
    Ok(context.battery_rows.get(params.text("id")?).cloned().unwrap_or_else(|| battery.rows()))
}

/// The battery's tests and then the listed ones, each with the sizes that it has unless others are given.
pub(super) fn columns(params: &Params, context: &Context) -> Result<Vec<Column>> {
    let mut of_battery = battery_rows(params, context)?;
    let mut columns: Vec<Column> = Vec::new();
    for test in params.get("tests").map_or(&[][..], Value::items) {
        let mut test = test.clone();
        let (label, why) = match &mut test.data {
            Data::Table(table) => (take(table, "label")?, take(table, "why")?),
            _ => Default::default(),
        };
        let request = Request::read_among(&super::without_prose(&test), &context.own_tests)?;
        // A spec may have listed a test before its battery had it.
        of_battery.retain(|row| row.test != request.label);
        if columns.iter().any(|column| column.entry.request.label == request.label) {
            return Err(test.error(format!("`{}` is listed twice", request.label)).hint("remove one"));
        }
        columns.push(Column {
            label,
            why,
            ..Column::of(Entry { n: request.kind.usual_n, replicates: USUAL_R, request })
        });
    }
    of_battery.iter().map(|row| row.entry().map(Column::of)).chain(columns.into_iter().map(Ok)).collect()
}

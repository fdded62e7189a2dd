//! From TOML, or from the arguments of `test`, to a checked plan. Every mistake is found here, before any computing.

mod argument;
mod battery_rows;
pub mod coverage;
pub mod document;
pub mod experiment;
pub mod further;
mod mistakes;
pub mod names;
pub mod own_code;
pub mod pair;
mod pictures;
pub mod plan;
pub mod settings;
pub mod single;
mod sizes;
pub mod streams;
mod supply;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use battery_rows::BatteryRows;
use own_code::{OwnCode, Owner};
pub use plan::Plan;
use plan::{Experiment, Generator, Origin};
pub use settings::Settings;

use crate::base::error::{Error, Result};
use crate::empirical;
use crate::params::{Data, Key, OPTIONAL, Params, Table, Value, key};
use crate::sources::file::Brought;
use crate::sources::{Resolver, Source};
use crate::studies::Reads;

const SECTIONS: &[Key] =
    &[key("report", OPTIONAL, ""), key("generators", OPTIONAL, ""), key("experiment", OPTIONAL, "")];

/// The keys of a `[generators.NAME]` table besides those of its kind and of a view.
pub const GENERATOR_KEYS: &[Key] = &[
    key("label", OPTIONAL, "its name in the report"),
    key("why", OPTIONAL, "the reason for choosing it and its parameters"),
    own_code::CODE,
    own_code::LISTING,
];

/// R in a draft: enough for both second-level p-values.
const DRAFT_R: u64 = 20;
const FOR_PERIODS: usize = 8 << 20;
const MAX_ENTRIES: usize = 1000;

/// What a spec is read with.
#[derive(Clone, Default)]
pub struct Context {
    pub is_draft: bool,
    /// The report's language, in the place of the spec's.
    pub lang: Option<String>,
    /// What stands in for a spec where there is none.
    pub command: String,
    pub allows_commands: bool,
    /// The bytes of a pipe that are read before it is judged.
    pub look_ahead: usize,
    /// Generators, files and tests that a program brings along.
    pub custom: Vec<(String, Source)>,
    pub brought: HashMap<PathBuf, Brought>,
    pub own_tests: Vec<&'static empirical::Kind>,
    /// The cache, in which the start of a program's output may be kept.
    pub cache: Option<PathBuf>,
    /// Once this is set, the work ends with an error.
    pub cancel: Option<Arc<AtomicBool>>,
    /// Those of stored results, in the place of today's.
    pub battery_rows: BatteryRows,
}

impl Context {
    fn resolver(&self, folder: &Path) -> Resolver {
        let mut resolver = Resolver::default();
        resolver.custom = self.custom.clone();
        resolver.pipes.brought = self.brought.iter().map(|(name, bytes)| (folder.join(name), bytes.clone())).collect();
        resolver.folder = folder.into();
        resolver.allows_commands = self.allows_commands;
        resolver.cache = self.cache.clone();
        resolver.cancel = self.cancel.clone();
        resolver
    }

    /// With as much of a pipe read ahead as the search for causes takes of a file.
    pub fn for_diagnosis(&self) -> Self {
        Self { look_ahead: crate::diagnosis::MOST_BYTES as usize, ..self.clone() }
    }

    /// With enough of a program's output read ahead to show a period of a few hundred thousand.
    pub fn for_periods(&self) -> Self {
        Self { look_ahead: FOR_PERIODS, ..self.clone() }
    }

    /// The tests beside those of the registry: a caller's own, and `program`, whose programs run in `folder`.
    pub fn further_tests(&self, folder: &Path) -> Vec<&'static empirical::Kind> {
        self.own_tests.iter().copied().chain([empirical::program(folder, self.allows_commands)]).collect()
    }

    /// What a SOURCE argument and the options of a file stand for.
    pub fn source(&self, text: &str, file_keys: &Table) -> Result<Source> {
        let mut resolver = self.resolver(Path::new(""));
        resolver.pipes.look_ahead.bytes = self.look_ahead;
        resolver.resolve(&argument::source_value(text, file_keys, &resolver)?)
    }
}

pub struct Planner {
    context: Context,
    resolver: Resolver,
    generators: Vec<Generator>,
    most_replicates: u64,
    /// By their ids, for the generators that the author has not named.
    short_names: HashMap<String, String>,
    code: Vec<OwnCode>,
}

impl Plan {
    pub fn read(path: &Path, context: &Context) -> Result<Self> {
        Self::parse(path, &document::read_text(path)?, context)
    }

    /// `path` names the spec in errors and reports, and other paths are relative to it.
    pub fn parse(path: &Path, text: &str, context: &Context) -> Result<Self> {
        let (plan, mistakes) = Self::draft(path, text, context)?;
        Error::all(mistakes).map(|()| plan)
    }

    /// The plan of what is sound in a spec, and the mistakes in the rest. An experiment with a mistake keeps only its prose.
    pub fn draft(path: &Path, text: &str, context: &Context) -> Result<(Self, Vec<Error>)> {
        let name = path.display().to_string();
        let root = document::parse(&name, text)?;
        let sections = Params::new("spec", root.table()?, &[SECTIONS], &root.location)?;
        let table = |key: &str| sections.get(key).map_or(Ok(Table::new()), |value| value.table().cloned());
        let (settings, mut mistakes) = mistakes::settings(table("report")?, &root.location)?;
        let defined = table("generators")?;
        let listed = sections.get("experiment").map_or(&[][..], Value::items);
        if listed.is_empty() || listed.len().max(defined.len()) > MAX_ENTRIES {
            let error =
                root.error(format!("a spec needs 1 to {MAX_ENTRIES} experiments, and takes as many generators"));
            return Err(
                error.hint("add an [[experiment]] with an id, generators and tests; `rnglab init` writes an example")
            );
        }
        let mut planner = Planner::new(context, path.parent().unwrap_or(Path::new("")));
        planner.resolver.named = defined.iter().map(|(name, value)| (name.clone(), without_prose(value))).collect();
        planner.resolver.pipes.look_ahead.bytes = look_ahead(listed);
        planner.short_names = names::of_unnamed(listed, &defined, context);
        mistakes.extend(defined.iter().filter_map(|(name, value)| planner.define_named(name, value).err()));
        let mut experiments: Vec<Experiment> = Vec::new();
        for value in listed {
            let experiment = planner.experiment(value).unwrap_or_else(|first| {
                mistakes.push(first);
                mistakes.extend(planner.further_mistakes(value));
                mistakes::prose_of(value)
            });
            // Ids become file names, and some file systems ignore case.
            let has_its_id = |earlier: &Experiment| earlier.id.to_lowercase() == experiment.id.to_lowercase();
            if !experiment.id.is_empty() && experiments.iter().any(has_its_id) {
                mistakes
                    .push(value.error(format!("two experiments have the id `{}`", experiment.id)).hint("rename one"));
            }
            experiments.push(experiment);
        }
        let plan = planner.finish(Origin::Spec(name), crate::base::digest::sha256(text), settings, experiments)?;
        Ok((plan, mistakes))
    }
}

impl Planner {
    fn new(context: &Context, folder: &Path) -> Self {
        Self {
            context: Context { own_tests: context.further_tests(folder), ..context.clone() },
            code: Vec::new(),
            resolver: context.resolver(folder),
            generators: Vec::new(),
            most_replicates: if context.is_draft { DRAFT_R } else { 1 << 32 },
            short_names: HashMap::new(),
        }
    }

    fn is_draft(&self) -> bool {
        self.most_replicates == DRAFT_R
    }

    /// The index of a generator that an experiment lists.
    fn generator(&mut self, value: &Value) -> Result<usize> {
        let id = id_of(value)?;
        let known = self.generators.iter().position(|generator| generator.id == id);
        known.map_or_else(|| self.define(id, &without_prose(value), value), Ok)
    }

    /// One of `[generators]`.
    fn define_named(&mut self, name: &str, value: &Value) -> Result<usize> {
        if name.is_empty() || name.contains(':') || name.trim() != name {
            let error = value.error(format!("`{name}` cannot name a generator"));
            return Err(error.hint("leave out colons and outer spaces; `label` takes any text"));
        }
        self.define(name.into(), &Value { location: value.location.clone(), ..Value::new(name) }, value)
    }

    /// `reference` is resolved to the source, and `definition` may hold a label and a reason.
    fn define(&mut self, id: String, reference: &Value, definition: &Value) -> Result<usize> {
        let mut prose = definition.table().cloned().unwrap_or_default();
        let given = Some(take(&mut prose, "label")?).filter(|label| !label.is_empty());
        let label = given.unwrap_or_else(|| self.short_names.get(&id).unwrap_or(&id).clone());
        if self.generators.iter().filter(|generator| generator.variation.is_none()).count() == MAX_ENTRIES {
            return Err(definition.error(format!("a spec takes {MAX_ENTRIES} generators")).hint("split the spec"));
        }
        self.code.extend(own_code::read(&prose, &Owner::Generator(id.clone()), &self.resolver.folder)?);
        let source = self.resolver.resolve(reference)?;
        self.generators.push(Generator { why: take(&mut prose, "why")?, ..Generator::new(id, label, source) });
        Ok(self.generators.len() - 1)
    }

    fn finish_command(self, settings: Settings, experiments: Vec<Experiment>) -> Result<Plan> {
        let command = self.context.command.clone();
        self.finish(Origin::Command(command.clone()), crate::base::digest::sha256(command), settings, experiments)
    }

    fn finish(
        mut self,
        origin: Origin,
        sha256: String,
        settings: Settings,
        mut experiments: Vec<Experiment>,
    ) -> Result<Plan> {
        let added = self.pictures(matches!(origin, Origin::Command(_)), settings.plots, &experiments)?;
        experiments.splice(..0, added);
        let settings = Settings { lang: self.context.lang.clone().unwrap_or(settings.lang.clone()), ..settings };
        let (is_draft, folder) = (self.is_draft(), self.resolver.folder);
        Ok(Plan {
            origin,
            sha256,
            folder,
            settings,
            is_draft,
            generators: self.generators,
            experiments,
            code: self.code,
        })
    }
}

/// The bytes of a program's output that the studies among these experiments need, since they read only what is kept of it.
fn look_ahead(experiments: &[Value]) -> usize {
    const BYTES_A_VALUE: u128 = 32;
    let needs = |experiment: &Value| {
        let value = |key: &str| Some(&experiment.table().ok()?.iter().find(|entry| entry.0 == key)?.1);
        let kind = crate::studies::KINDS
            .iter()
            .find(|kind| value("kind").is_some_and(|it| it.to_string() == kind.about.name))?;
        let sizes = value("n").map_or(&[][..], Value::items).iter().filter_map(|n| n.int(0..=1 << 22).ok());
        match kind.reads {
            Reads::Once => None,
            Reads::Start => Some((BYTES_A_VALUE * sizes.max().unwrap_or(0).max(1 << 14)) as usize),
            Reads::ForPeriod => Some(FOR_PERIODS),
        }
    };
    experiments.iter().filter_map(needs).max().unwrap_or(0)
}

/// What the result files call a generator that an experiment lists.
fn id_of(value: &Value) -> Result<String> {
    match without_prose(value) {
        Value { data: Data::Text(name), .. } => Ok(name),
        table => table.kind_and_keys().map(|(kind, keys)| format!("{kind}:{}", crate::params::write_pairs(&keys))),
    }
}

/// Removes a key of prose from a table, and returns its text.
fn take(table: &mut Table, key: &str) -> Result<String> {
    let found = table.iter().position(|(name, _)| name == key).map(|i| table.remove(i).1);
    found.map_or(Ok(String::new()), |value| Ok(value.text()?.trim().into()))
}

fn without_prose(generator: &Value) -> Value {
    let mut generator = generator.clone();
    if let Data::Table(table) = &mut generator.data {
        own_code::declare_as_files(table);
        table.retain(|(name, _)| !GENERATOR_KEYS.iter().any(|key| key.name == name));
    }
    generator
}

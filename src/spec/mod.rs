//! From TOML, or from the arguments of `test`, to a checked plan. Every mistake is found here, before any computing.

mod argument;
mod battery_rows;
pub mod coverage;
pub mod document;
pub mod experiment;
mod further;
mod pictures;
pub mod plan;
pub mod settings;
pub mod single;
mod sizes;
mod supply;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use battery_rows::BatteryRows;
pub use plan::Plan;
use plan::{Experiment, Generator, Origin};
pub use settings::Settings;

use crate::base::error::Result;
use crate::empirical;
use crate::params::{Data, Key, OPTIONAL, Params, Table, Value, key};
use crate::sources::{Resolver, Source};

const SECTIONS: &[Key] =
    &[key("report", OPTIONAL, ""), key("generators", OPTIONAL, ""), key("experiment", OPTIONAL, "")];

/// The keys of a `[generators.NAME]` table besides those of its kind and of a view.
pub const GENERATOR_KEYS: &[Key] = &[
    key("label", OPTIONAL, "its name in the report; the table's name if absent"),
    key("why", OPTIONAL, "the reason for choosing it and its parameters"),
];

/// R in a draft: enough for both second-level p-values.
const DRAFT_R: u64 = 20;
const MAX_ENTRIES: usize = 1000;

/// What a spec is read with.
#[derive(Clone, Default)]
pub struct Context {
    pub is_draft: bool,
    pub allows_commands: bool,
    /// The bytes of a pipe that are read before it is judged.
    pub look_ahead: usize,
    /// Generators and tests that a program brings along.
    pub custom: Vec<(String, Source)>,
    pub own_tests: Vec<&'static empirical::Kind>,
    /// Once this is set, the work ends with an error.
    pub cancel: Option<Arc<AtomicBool>>,
    /// Those of stored results, in the place of today's.
    pub battery_rows: BatteryRows,
}

impl Context {
    fn resolver(&self, folder: &Path) -> Resolver {
        let mut resolver = Resolver::default();
        resolver.custom = self.custom.clone();
        resolver.folder = folder.into();
        resolver.allows_commands = self.allows_commands;
        resolver.cancel = self.cancel.clone();
        resolver
    }

    /// With as much of a pipe read ahead as the search for causes takes of a file.
    pub fn for_diagnosis(&self) -> Self {
        Self { look_ahead: crate::diagnosis::MOST_BYTES as usize, ..self.clone() }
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
}

impl Plan {
    pub fn read(path: &Path, context: &Context) -> Result<Self> {
        Self::parse(path, &document::read_text(path)?, context)
    }

    /// `path` names the spec in errors and reports, and other paths are relative to it.
    pub fn parse(path: &Path, text: &str, context: &Context) -> Result<Self> {
        let name = path.display().to_string();
        let root = document::parse(&name, text)?;
        let sections = Params::new("spec", root.table()?, &[SECTIONS], &root.location)?;
        let table = |key: &str| sections.get(key).map_or(Ok(Table::new()), |value| value.table().cloned());
        let settings = Settings::read(&Params::new("report", &table("report")?, &[settings::KEYS], &root.location)?)?;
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
        for (name, value) in &defined {
            if name.is_empty() || name.contains(':') || name.trim() != name {
                return Err(value
                    .error(format!("`{name}` cannot name a generator"))
                    .hint("leave out colons and outer spaces; `label` takes any text"));
            }
            planner.define(name.clone(), &Value { location: value.location.clone(), ..Value::new(name) }, value)?;
        }
        let mut experiments: Vec<Experiment> = Vec::new();
        for value in listed {
            let experiment = planner.experiment(value)?;
            // Ids become file names, and some file systems ignore case.
            if experiments.iter().any(|earlier| earlier.id.to_lowercase() == experiment.id.to_lowercase()) {
                return Err(value.error(format!("two experiments have the id `{}`", experiment.id)).hint("rename one"));
            }
            experiments.push(experiment);
        }
        planner.finish(Origin::Spec(name), crate::base::digest::sha256(text), settings, experiments)
    }
}

impl Planner {
    fn new(context: &Context, folder: &Path) -> Self {
        Self {
            context: context.clone(),
            resolver: context.resolver(folder),
            generators: Vec::new(),
            most_replicates: if context.is_draft { DRAFT_R } else { 1 << 32 },
        }
    }

    fn is_draft(&self) -> bool {
        self.most_replicates == DRAFT_R
    }

    /// The index of a generator that an experiment lists.
    fn generator(&mut self, value: &Value) -> Result<usize> {
        let id = match without_prose(value).data {
            Data::Text(name) => name,
            _ => without_prose(value)
                .kind_and_keys()
                .map(|(kind, keys)| format!("{kind}:{}", crate::params::write_pairs(&keys)))?,
        };
        let known = self.generators.iter().position(|generator| generator.id == id);
        known.map_or_else(|| self.define(id, &without_prose(value), value), Ok)
    }

    /// `reference` is resolved to the source, and `definition` may hold a label and a reason.
    fn define(&mut self, id: String, reference: &Value, definition: &Value) -> Result<usize> {
        let mut prose = definition.table().cloned().unwrap_or_default();
        let label = Some(take(&mut prose, "label")?).filter(|label| !label.is_empty()).unwrap_or(id.clone());
        if self.generators.iter().filter(|generator| generator.variation.is_none()).count() == MAX_ENTRIES {
            return Err(definition.error(format!("a spec takes {MAX_ENTRIES} generators")).hint("split the spec"));
        }
        let source = self.resolver.resolve(reference)?;
        self.generators.push(Generator { why: take(&mut prose, "why")?, ..Generator::new(id, label, source) });
        Ok(self.generators.len() - 1)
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
        let (is_draft, folder) = (self.is_draft(), self.resolver.folder);
        Ok(Plan { origin, sha256, folder, settings, is_draft, generators: self.generators, experiments })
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
        table.retain(|(name, _)| !GENERATOR_KEYS.iter().any(|key| key.name == name));
    }
    generator
}

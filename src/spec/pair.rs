//! The plan for `compare`: two sources without a spec.

use std::path::Path;

use super::argument::source_value;
use super::plan::Generator;
use super::{Context, Plan, Planner, Settings, settings};
use crate::base::error::{Error, Result};
use crate::params::{Data, Params, Table, Value};

pub struct Pair {
    /// Each is a preset, `kind:key=value,…`, a path or `-`.
    pub sources: [String; 2],
    /// Keys of the `file` kind that were given as options. They hold for both.
    pub file_keys: Table,
    pub n: Option<u64>,
}

impl Pair {
    pub fn plan(&self, context: &Context) -> Result<Plan> {
        if self.sources[0] == self.sources[1] {
            return Err(Error::new(format!("{} is named twice", self.sources[0])).hint("give two samples"));
        }
        let mut planner = Planner::new(context, Path::new(""));
        for id in &self.sources {
            let mut value = source_value(id, &self.file_keys, &planner.resolver)?;
            // Under this law, data of any range is read as it is written.
            if let Data::Table(keys) = &mut value.data
                && !keys.iter().any(|(key, _)| key == "law")
            {
                keys.push(("law".into(), Value::new("any")));
            }
            let label = if id == "-" { "standard input".into() } else { id.clone() };
            planner.generators.push(Generator::new(id.clone(), label, planner.resolver.resolve(&value)?));
        }
        let generators = Value { data: Data::List(self.sources.iter().map(Value::new).collect()), location: None };
        let keys = [("id", Value::new("compare")), ("kind", Value::new("compare")), ("generators", generators)];
        let keys = keys.into_iter().chain(self.n.map(|n| ("n", Value::new(n)))).map(|(key, value)| (key.into(), value));
        let experiment = planner.experiment(&Value { data: Data::Table(keys.collect()), location: None })?;
        let mut settings = Settings::read(&Params::new("report", &[], &[settings::KEYS], &None)?)?;
        settings.title = "A comparison of two samples".into();
        planner.finish_command(settings, vec![experiment])
    }
}

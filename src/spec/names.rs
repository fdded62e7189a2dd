//! Short names for the generators that an author lists without naming them.

use std::collections::HashMap;
use std::path::Path;

use super::{Context, id_of};
use crate::base::grouping::grouped;
use crate::params::{REQUIRED, Table, Value};
use crate::sources::{KINDS, PRESETS};

/// A longer setting is no help in a name.
const LONGEST_SETTING: usize = 16;

struct Unnamed {
    id: String,
    name: String,
    keys: Table,
    /// Whether its keys define it, and do not just change a generator that everyone knows by that name.
    needs_keys: bool,
}

/// `None` for what is no built-in generator.
fn unnamed(id: &str) -> Option<Unnamed> {
    let (kind, keys) = Value::new(id).kind_and_keys().ok()?;
    let kind = kind.text().ok()?;
    let about = KINDS.iter().map(|known| &known.about).find(|about| about.name == kind);
    let preset = PRESETS.iter().find(|preset| preset.name == kind);
    let first = |key: &str| Some(keys.iter().find(|entry| entry.0 == key)?.1.items().first()?.to_string());
    let file = first("path").and_then(|path| Some(Path::new(&path).file_name()?.to_string_lossy().into_owned()));
    let mut name = file.or(preset.map(|preset| preset.title.into())).or(about.map(|about| about.short_title.into()))?;
    if let Some(inner) = first("source").and_then(|inner| unnamed(&inner)) {
        name = format!("{name} {}", inner.name);
    }
    let needs_keys = preset.is_none() && about?.keys.iter().any(|key| key.default == REQUIRED);
    Some(Unnamed { id: id.into(), name, keys, needs_keys })
}

/// Whether a generator's label is one of these names.
#[cfg(feature = "report")]
pub fn is_made_up(id: &str, label: &str) -> bool {
    unnamed(id).is_some_and(|it| label.starts_with(&it.name))
}

/// For a generator by itself, as the subject of `test`.
pub fn of_one(id: &str) -> Option<String> {
    told_apart(&[unnamed(id)?]).pop()
}

/// The names of generators of one kind: with a key in which they all differ, or else with letters.
fn told_apart(alike: &[Unnamed]) -> Vec<String> {
    if let [only] = alike
        && (only.needs_keys || only.keys.is_empty())
    {
        return vec![only.name.clone()];
    }
    let by_key = |key: &String| {
        let name = |it: &Unnamed| match it.keys.iter().find(|entry| entry.0 == *key) {
            Some((_, value)) => Some(format!("{key} = {value}"))
                .filter(|setting| setting.len() <= LONGEST_SETTING)
                .map(|setting| format!("{} ({setting})", it.name)),
            None => it.keys.is_empty().then(|| it.name.clone()),
        };
        let names: Vec<String> = alike.iter().map(name).collect::<Option<_>>()?;
        (grouped(&names, |&name| name).len() == alike.len()).then_some(names)
    };
    let mark = |i: usize| if alike.len() <= 26 { char::from(b'A' + i as u8).to_string() } else { (i + 1).to_string() };
    let by_letter = || alike.iter().enumerate().map(|(i, it)| format!("{} {}", it.name, mark(i))).collect();
    alike.iter().flat_map(|it| &it.keys).find_map(|(key, _)| by_key(key)).unwrap_or_else(by_letter)
}

/// By their ids. A name that the author has given to another generator is not used.
pub fn of_unnamed(experiments: &[Value], defined: &Table, context: &Context) -> HashMap<String, String> {
    let value = |table: &Value, key: &str| Some(table.table().ok()?.iter().find(|entry| entry.0 == key)?.1.clone());
    let lists: Vec<Value> = experiments.iter().filter_map(|experiment| value(experiment, "generators")).collect();
    let listed = || lists.iter().flat_map(Value::items);
    let labels = defined.iter().map(|entry| &entry.1).chain(listed()).filter_map(|table| value(table, "label"));
    let own = defined.iter().map(|entry| entry.0.clone()).chain(context.custom.iter().map(|entry| entry.0.clone()));
    let taken: Vec<String> = own.chain(labels.map(|label| label.to_string())).collect();
    let ids = listed().filter(|generator| value(generator, "label").is_none()).filter_map(|it| id_of(it).ok());
    let ids = grouped(ids.filter(|id| !taken.contains(id)), String::clone);
    let mut names = HashMap::new();
    for alike in grouped(ids.iter().filter_map(|same| unnamed(&same[0])), |it| it.name.clone()) {
        names.extend(alike.iter().map(|it| it.id.clone()).zip(told_apart(&alike)));
    }
    names.retain(|_, name| !taken.contains(name));
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    fn named(ids: &[&str]) -> Vec<String> {
        told_apart(&ids.iter().map(|id| unnamed(id).unwrap()).collect::<Vec<_>>())
    }

    #[test]
    fn a_name_says_just_enough_to_tell_generators_apart() {
        assert_eq!(named(&["lcg:m=2^16,a=25173,c=13849"]), ["LCG"]);
        assert_eq!(named(&["lcg:m=64,a=5", "lcg:m=64,a=9"]), ["LCG (a = 5)", "LCG (a = 9)"]);
        assert_eq!(named(&["lcg:m=64,a=5", "lcg:m=64,a=9", "lcg:m=32,a=9"]), ["LCG A", "LCG B", "LCG C"]);
        assert_eq!(named(&["randu", "randu:seed=3"]), ["RANDU", "RANDU (seed = 3)"]);
        assert_eq!(named(&["reseeded:source=pcg32"]), ["Reseeded PCG32"]);
        assert_eq!(named(&["file:path=far/down/noise.bin"]), ["noise.bin"]);
    }
}

//! A JSON Schema of the spec, from the same key tables that check it.

use serde_json::{Map, Value, json};

use crate::empirical::batteries::BATTERIES;
use crate::empirical::{self, SIZE_KEYS};
use crate::params::{About, Key, OPTIONAL, REQUIRED};
use crate::samplers;
use crate::sources::{self, PRESETS, view};
use crate::spec::{GENERATOR_KEYS, experiment, settings};

fn reference(name: &str) -> Value {
    json!({ "$ref": format!("#/definitions/{name}") })
}

/// A pattern for these keys in any case, as a spec may have them.
fn any_case<'a>(names: impl IntoIterator<Item = &'a str>) -> Value {
    let letter =
        |c: char| if c.is_alphabetic() { format!("[{}{}]", c.to_lowercase(), c.to_uppercase()) } else { c.into() };
    let names: Vec<String> = names.into_iter().map(|name| name.chars().map(letter).collect()).collect();
    json!({ "pattern": format!("^({})$", names.join("|")) })
}

/// A table that has one of these keys.
fn having(names: &[&str]) -> Value {
    json!({ "not": { "propertyNames": { "not": any_case(names.iter().copied()) } } })
}

fn one_or_list(one: Value, fewest: usize) -> Value {
    json!({ "anyOf": [one, { "type": "array", "items": one, "minItems": fewest }] })
}

/// A name, with or without keys, or a table. With `is_open` the spec may have defined the name.
fn choice(names: Vec<&str>, is_open: bool, table: &str) -> Value {
    let pattern = if is_open { String::new() } else { format!("^({})(:|$)", names.join("|")) };
    json!({ "anyOf": [{ "enum": names }, { "type": "string", "pattern": pattern }, reference(table)] })
}

fn property(key: &Key) -> (String, Value) {
    let mut schema = match (key.name, key.default) {
        ("generators" | "sources" | "source", _) => json!({ "allOf": [reference("generators")] }),
        ("tests" | "samplers", _) => json!({ "allOf": [reference(key.name)] }),
        ("battery", _) => json!({ "enum": BATTERIES.iter().map(|battery| battery.name).collect::<Vec<_>>() }),
        ("id", _) => json!({ "type": ["string", "integer"], "pattern": r"^[^\s./:]+$" }),
        ("R" | "n" | "max_pages", _) => json!({ "type": ["number", "string"], "pattern": "[0-9]" }),
        ("references", _) => json!({ "type": ["object", "string"] }),
        (_, "true" | "false") => json!({ "enum": [true, false, "true", "false"] }),
        _ => json!({}),
    };
    let default = if [OPTIONAL, REQUIRED].contains(&key.default) {
        String::new()
    } else {
        format!(" (default: {})", key.default)
    };
    schema["description"] = format!("{}{default}", key.help).into();
    (key.name.into(), schema)
}

/// A table whose `selector` key decides which others it takes. Presets have no required keys.
fn tagged(selector: &str, kinds: Vec<(&str, &About)>, common: &[&[Key]], usual: Option<&str>) -> Value {
    let common = || common.iter().copied().flatten();
    let branch = |(name, about): &(&str, &About)| {
        let allowed = common().chain(about.keys).map(|key| key.name).chain([selector]);
        let required = about.keys.iter().filter(|key| key.default == REQUIRED && *name == about.name);
        let mut conditions: Vec<Value> = required.map(|key| having(&[key.name])).collect();
        conditions.extend((usual == Some(name)).then(|| having(&["tests", "battery"])));
        conditions.push(json!({ "propertyNames": any_case(allowed) }));
        json!({
            "if": { "properties": { selector: { "const": name } }, "required": Vec::from_iter((usual != Some(name)).then_some(selector)) },
            "then": { "properties": about.keys.iter().map(property).collect::<Map<_, _>>(), "allOf": conditions },
        })
    };
    let mut properties: Map<_, _> = common().map(property).collect();
    properties.insert(selector.into(), json!({ "enum": kinds.iter().map(|kind| kind.0).collect::<Vec<_>>() }));
    let required: Vec<&str> = common()
        .filter(|key| key.default == REQUIRED)
        .map(|key| key.name)
        .chain(usual.is_none().then_some(selector))
        .collect();
    json!({ "type": "object", "properties": properties, "required": required, "allOf": kinds.iter().map(branch).collect::<Vec<_>>() })
}

pub fn of_spec() -> Value {
    let named = |about: &'static About| (about.name, about);
    let kinds = || sources::KINDS.iter().map(|kind| &kind.about);
    let presets = PRESETS.iter().filter_map(|preset| {
        Some((preset.name, kinds().find(|about| preset.definition.split(':').next() == Some(about.name))?))
    });
    let generators: Vec<_> = kinds().map(named).chain(presets).collect();
    let tests: Vec<_> =
        empirical::KINDS.iter().map(|kind| &kind.about).chain([&empirical::PROGRAM]).map(named).collect();
    let methods: Vec<_> = samplers::METHODS.iter().map(|method| named(&method.about)).collect();
    let names = |kinds: &[(&'static str, &About)]| kinds.iter().map(|kind| kind.0).collect();
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "rnglab spec",
        "type": "object",
        "additionalProperties": false,
        "required": ["experiment"],
        "properties": {
            "report": { "type": "object", "propertyNames": any_case(settings::KEYS.iter().map(|key| key.name)), "properties": settings::KEYS.iter().map(property).collect::<Map<_, _>>() },
            "generators": { "type": "object", "additionalProperties": { "anyOf": [{ "type": "string" }, reference("generator")] } },
            "experiment": one_or_list(reference("experiment"), 1),
        },
        "definitions": {
            "generators": one_or_list(choice(names(&generators), true, "generator"), 1),
            "tests": one_or_list(choice(names(&tests), false, "test"), 0),
            "samplers": one_or_list(choice(names(&methods), false, "sampler"), 1),
            "sampler": tagged("method", methods, &[samplers::KEYS], None),
            "generator": tagged("kind", generators, &[GENERATOR_KEYS, view::KEYS], None),
            "test": tagged("kind", tests, &[SIZE_KEYS, view::KEYS, GENERATOR_KEYS], None),
            "experiment": tagged("kind", experiment::kinds().map(named).collect(), &[experiment::KEYS], Some("tests")),
        },
    })
}

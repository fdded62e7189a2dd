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

/// A name from a list, any other text, or a table; alone or in an array.
fn choice(names: impl Iterator<Item = &'static str>, table: &str) -> Value {
    let one = json!({ "anyOf": [{ "enum": names.collect::<Vec<_>>() }, { "type": "string" }, reference(table)] });
    json!({ "anyOf": [one, { "type": "array", "items": one }] })
}

fn property(key: &Key) -> (String, Value) {
    let mut schema = match (key.name, key.default) {
        ("generators" | "sources" | "source", _) => json!({ "allOf": [reference("generators")] }),
        ("tests" | "samplers", _) => json!({ "allOf": [reference(key.name)] }),
        ("battery", _) => json!({ "enum": BATTERIES.iter().map(|battery| battery.name).collect::<Vec<_>>() }),
        (_, "true" | "false") => json!({ "type": "boolean" }),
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
        let allowed = common().map(|key| key.name).chain([selector]).map(|name| (name.into(), json!(true)));
        let required: Vec<&str> = about
            .keys
            .iter()
            .filter(|key| key.default == REQUIRED && *name == about.name)
            .map(|key| key.name)
            .collect();
        json!({
            "if": { "properties": { selector: { "const": name } }, "required": Vec::from_iter((usual != Some(name)).then_some(selector)) },
            "then": { "properties": allowed.chain(about.keys.iter().map(property)).collect::<Map<_, _>>(), "required": required, "additionalProperties": false },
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
    let presets = PRESETS
        .iter()
        .filter_map(|preset| Some((preset.0, kinds().find(|about| preset.1.split(':').next() == Some(about.name))?)));
    let generators: Vec<_> = kinds().map(named).chain(presets).collect();
    let tests: Vec<_> = empirical::KINDS.iter().map(|kind| named(&kind.about)).collect();
    let methods = samplers::METHODS.iter().map(|method| named(&method.about)).collect();
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "rnglab spec",
        "type": "object",
        "additionalProperties": false,
        "required": ["experiment"],
        "properties": {
            "report": { "type": "object", "additionalProperties": false, "properties": settings::KEYS.iter().map(property).collect::<Map<_, _>>() },
            "generators": { "type": "object", "additionalProperties": { "anyOf": [{ "type": "string" }, reference("generator")] } },
            "experiment": { "type": "array", "items": reference("experiment") },
        },
        "definitions": {
            "generators": choice(generators.iter().map(|kind| kind.0), "generator"),
            "tests": choice(tests.iter().map(|kind| kind.0), "test"),
            "samplers": { "type": "array", "items": tagged("method", methods, &[samplers::KEYS], None) },
            "generator": tagged("kind", generators, &[GENERATOR_KEYS, view::KEYS], None),
            "test": tagged("kind", tests, &[SIZE_KEYS, view::KEYS, &GENERATOR_KEYS[1..]], None),
            "experiment": tagged("kind", experiment::kinds().map(named).collect(), &[experiment::KEYS], Some("tests")),
        },
    })
}

//! `list` and `explain`, and the reference page: all from the registries.

use super::terminal::{self, wrapped};
use crate::base::error::{Error, Result};
use crate::empirical::batteries::{BATTERIES, Battery};
use crate::empirical::{self, SIZE_KEYS};
use crate::exhibit::Table;
use crate::markup::bibliography::{WORKS, Work};
use crate::markup::{escape, plain, plain_count};
use crate::params::{About, Key, OPTIONAL};
use crate::report::Language::Markdown;
use crate::samplers;
use crate::sources::{self, PRESETS, view};
use crate::spec::{GENERATOR_KEYS, experiment, settings};

/// The heading of each registry, and its entries.
pub fn registries() -> [(&'static str, Vec<&'static About>); 9] {
    [
        ("Generators", sources::KINDS.iter().map(|kind| &kind.about).collect()),
        ("Tests", empirical::KINDS.iter().map(|kind| &kind.about).collect()),
        ("Your own test", vec![&empirical::PROGRAM]),
        ("Laws", crate::laws::KINDS.iter().map(|kind| &kind.about).collect()),
        ("Kinds of experiment", experiment::kinds().collect()),
        ("Sampling methods", samplers::METHODS.iter().map(|method| &method.about).collect()),
        ("Causes", crate::diagnosis::KINDS.iter().map(|kind| &kind.about).collect()),
        ("Entropy estimators", crate::entropy::KINDS.iter().map(|kind| &kind.about).collect()),
        ("Conventions", vec![&crate::stats::second_level::ABOUT, &sources::bits::ABOUT, &crate::diagnosis::ABOUT]),
    ]
}

/// What only a test has, in markup.
fn sizes(about: &About) -> String {
    let kind = empirical::KINDS.iter().find(|kind| kind.about.place() == about.place());
    kind.map_or(String::new(), |kind| {
        format!(" It looks for {}; its usual $n$ is {} {}.", kind.detects, plain_count(kind.usual_n), kind.unit.name())
    })
}

fn battery_table(battery: &Battery) -> Result<Table> {
    let mut table = Table::new("lr", ["test", "n", "R"]);
    battery.entries()?.iter().for_each(|entry| {
        table.row([format!("`{}`", entry.request.label), plain_count(entry.n), entry.replicates.to_string()])
    });
    Ok(table)
}

pub fn list() -> String {
    let block = |heading: &str, entries: Vec<(&str, String)>| {
        let lines: String = entries.iter().map(|(name, text)| format!("\n  {name:26} {text}")).collect();
        format!("{heading}{lines}")
    };
    let mut blocks: Vec<String> = registries()
        .into_iter()
        .map(|(heading, abouts)| block(heading, abouts.iter().map(|about| (about.name, about.title.into())).collect()))
        .collect();
    blocks.insert(1, block("Presets", PRESETS.iter().map(|preset| (preset.name, preset.origin.to_string())).collect()));
    blocks.insert(
        3,
        block("Batteries", BATTERIES.iter().map(|battery| (battery.name, battery.summary.into())).collect()),
    );
    blocks.join("\n\n") + "\n\n`rnglab explain NAME` says more."
}

fn explanation(about: &About) -> String {
    let key = |key: &Key| {
        let default = if key.default == OPTIONAL { String::new() } else { format!(" [{}]", key.default) };
        format!("\n  {:14}{}", key.name, wrapped(&format!("{}{default}", key.help), 16))
    };
    let (place, keys): (_, String) = (about.place(), about.keys.iter().map(key).collect());
    let summary = wrapped(&plain(&(about.description() + &sizes(about))), 0);
    let works: String =
        about.works.iter().filter_map(|key| Work::named(key)).map(|work| wrapped(&work.text(), 0) + "\n").collect();
    format!("{}: {} ({}:{})\n\n{summary}\n{works}{keys}", about.name, about.title, place.file, place.line)
        .trim_end()
        .into()
}

pub fn explain(asked: &str) -> Result<String> {
    let (name, mut parts) = (asked.split(':').next().unwrap_or(asked), Vec::new());
    let abouts: Vec<&About> = registries().into_iter().flat_map(|registry| registry.1).collect();
    let preset = PRESETS.iter().find(|preset| preset.name == name);
    parts.extend(preset.map(|sources::Preset { name, definition, origin, .. }| {
        format!("{name}: {origin}, a preset for {definition}")
    }));
    let kind = preset.and_then(|preset| preset.definition.split(':').next()).unwrap_or(name);
    parts.extend(abouts.iter().filter(|about| about.name == kind).map(|about| explanation(about)));
    if let Ok(battery) = Battery::named(name) {
        parts.push(format!("{name}: a battery; {}\n\n{}", battery.summary, terminal::table(&battery_table(battery)?)));
    }
    let known = abouts
        .iter()
        .map(|about| about.name)
        .chain(PRESETS.iter().map(|preset| preset.name))
        .chain(BATTERIES.iter().map(|battery| battery.name));
    if parts.is_empty() { Err(Error::unknown("name", name, known)) } else { Ok(parts.join("\n\n")) }
}

/// A unit test shows that every formula of the registries can be set.
fn in_markdown(markup: &str, is_in_table: bool) -> String {
    Markdown.markup(markup, is_in_table).unwrap_or_else(|formula| formula.to_string())
}

fn markdown_table(table: &Table) -> String {
    let line = |cells: Vec<&String>| {
        format!("| {} |\n", cells.iter().map(|cell| in_markdown(cell, true)).collect::<Vec<_>>().join(" | "))
    };
    let rows: String = table.rows.iter().map(|row| line(row.iter().map(|cell| &cell.text).collect())).collect();
    if rows.is_empty() {
        rows
    } else {
        format!("\n{}|{}\n{rows}", line(table.head.iter().collect()), "---|".repeat(table.head.len()))
    }
}

fn markdown_keys(keys: &[Key]) -> String {
    let mut table = Table::new("l", ["key", "default", "meaning"]);
    let default = |key: &Key| {
        if [OPTIONAL, crate::params::REQUIRED].contains(&key.default) {
            key.default.into()
        } else {
            format!("`{}`", key.default)
        }
    };
    keys.iter()
        .for_each(|key| table.row([format!("`{}`", key.name), default(key), key.help.replace('*', &escape("*"))]));
    markdown_table(&table)
}

pub fn markdown() -> Result<String> {
    let mut page = String::from(
        "# Reference\n\nEvery key, generator, test, battery and kind of experiment. `rnglab list --markdown` writes this page.\n\n## Common keys\n",
    );
    let common = [
        ("`[report]`", settings::KEYS),
        ("Every generator", GENERATOR_KEYS),
        ("Every experiment", experiment::KEYS),
        ("Every test", SIZE_KEYS),
        ("Every sampler", samplers::KEYS),
        ("Views, of a generator or of one test", view::KEYS),
    ];
    common.iter().for_each(|(heading, keys)| page += &format!("\n### {heading}\n{}", markdown_keys(keys)));
    let mut presets = Table::new("l", ["name", "stands for", "what it is"]);
    PRESETS.iter().for_each(|sources::Preset { name, definition, origin, .. }| {
        presets.row([format!("`{name}`"), format!("`{definition}`"), escape(origin)])
    });
    page += &format!(
        "\n## Presets\n\nA preset takes the keys of its kind, and its `seed` is the state itself.\n{}",
        markdown_table(&presets)
    );
    for (heading, abouts) in registries() {
        page += &format!("\n## {heading}\n");
        for about in abouts {
            let title = Markdown.plain(about.title);
            let summary = in_markdown(&(about.description() + &sizes(about)), false);
            page += &format!(
                "\n### `{}`: {title}\n\n{summary} [Source](../{})\n{}",
                about.name,
                about.place().file,
                markdown_keys(about.keys)
            );
        }
    }
    page += "\n## Batteries\n";
    for battery in BATTERIES {
        page += &format!(
            "\n### `{}`: {}\n{}",
            battery.name,
            Markdown.plain(battery.summary),
            markdown_table(&battery_table(battery)?)
        );
    }
    let mut works = Table::new("l", ["key", "work"]);
    WORKS.iter().for_each(|work| works.row([format!("`{}`", work.key), work.text()]));
    page += &format!(
        "\n## Bibliography\n\nWhat `cite` knows besides a spec's own `references`.\n{}",
        markdown_table(&works)
    );
    Ok(page.trim_end().into())
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_formula_of_the_registries_can_be_set() {
        assert_eq!(super::markdown().unwrap().lines().find(|line| line.contains("cannot be set")), None);
    }
}

//! What version 0.1.0 wrote keeps working. It made everything in `tests/data/*-0.1.0`, which stays as it is.

use crate::support::*;

fn released() -> Folder {
    let folder = Folder::new();
    let names = "spec.toml dice.csv mine.typ mine.md templates/report.typ templates/report.md 0/shard.dat 1/shard.dat \
                 output/results.json output/second_level.csv output/report.md";
    names.split(' ').for_each(|name| folder.write(name, in_repository(&format!("tests/data/release-0.1.0/{name}"))));
    folder
}

#[test]
fn its_results_verify_and_its_shards_merge() {
    let folder = released();
    folder.run("verify spec.toml").exits(0).says(&["agree with second_level.csv and results.json"]);
    folder.run("merge spec.toml 0 1 --out merged").exits(0);
    assert_eq!(folder.read("merged/second_level.csv"), folder.read("output/second_level.csv"));
}

#[test]
fn its_results_open_whole() {
    let folder = released();
    rnglab::Results::load(folder.path("output")).unwrap().save(folder.path("again")).unwrap();
    let [stored, saved] =
        ["output", "again"].map(|out| serde_json::from_str(&folder.read(&format!("{out}/results.json"))).unwrap());
    assert_contains(&saved, &stored);
}

/// Fields may have been added.
fn assert_contains(all: &serde_json::Value, part: &serde_json::Value) {
    match part {
        serde_json::Value::Object(fields) => fields.iter().for_each(|(name, field)| assert_contains(&all[name], field)),
        serde_json::Value::Array(items) => {
            items.iter().enumerate().for_each(|(i, item)| assert_contains(&all[i], item))
        }
        _ => assert_eq!(all, part),
    }
}

#[test]
fn its_templates_and_sections_still_give_a_report() {
    let folder = released();
    folder.run("build spec.toml --out new").exits(0);
    let [stored, built] = ["output", "new"].map(|out| folder.read(&format!("{out}/report.md")));
    // Sections may have been added between them.
    let unnumbered = |report: &str| -> Vec<String> {
        let kept = report.lines().filter(|line| line.starts_with("## ") || line.starts_with("Mine:"));
        kept.map(|line| line.split_once(". ").map_or(line, |parts| parts.1).into()).collect()
    };
    let (stored, mut built) = (unnumbered(&stored), unnumbered(&built));
    built.retain(|line| stored.contains(line));
    assert_eq!(built, stored);
}

#[test]
fn its_results_and_shards_of_a_battery_that_has_grown_still_fit() {
    let folder = Folder::new();
    for name in ["spec.toml", "shard/shard.dat", "output/results.json", "output/second_level.csv"] {
        folder.write(name, in_repository(&format!("tests/data/quick-0.1.0/{name}")));
    }
    folder.run("verify spec.toml").exits(0);
    folder.run("merge spec.toml shard --out merged").exits(0);
    assert_eq!(folder.read("merged/second_level.csv"), folder.read("output/second_level.csv"));
}

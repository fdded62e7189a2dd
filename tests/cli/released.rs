//! What the releases wrote keeps working. bf50287 made `tests/data/*-0.1.0` and a7d0511 `tests/data/release-a7d0511`, all of
//! which stays as it is.

use std::path::Path;

use crate::support::*;

const RELEASES: [&str; 2] = ["release-0.1.0", "release-a7d0511"];

fn copy(from: &Path, to: &Path) {
    std::fs::create_dir_all(to).unwrap();
    for entry in std::fs::read_dir(from).unwrap().map(Result::unwrap) {
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() { copy(&from, &to) } else { _ = std::fs::copy(from, to).unwrap() }
    }
}

fn stored(name: &str) -> Folder {
    let folder = Folder::new();
    copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data").join(name), &folder.path(""));
    folder
}

#[test]
fn their_results_verify_and_their_shards_merge() {
    for folder in RELEASES.map(stored) {
        folder.run("verify spec.toml").exits(0).says(&["agree with second_level.csv and results.json"]);
        folder.run("merge spec.toml 0 1 --out merged").exits(0);
        assert_eq!(folder.read("merged/second_level.csv"), folder.read("output/second_level.csv"));
    }
}

#[test]
fn their_results_open_whole() {
    for folder in RELEASES.map(stored) {
        rnglab::Results::load(folder.path("output")).unwrap().save(folder.path("again")).unwrap();
        let [stored, saved] =
            ["output", "again"].map(|out| serde_json::from_str(&folder.read(&format!("{out}/results.json"))).unwrap());
        assert_contains(&saved, &stored);
    }
}

#[test]
fn verify_names_the_correction_that_explains_a_difference() {
    const EXPLAINS: &str = "A correction since the stored version explains the difference: ";
    stored("identical-bf50287").run("verify spec.toml").exits(1).says(&[EXPLAINS, "the same statistic"]);
    let folder = stored("release-a7d0511");
    folder.run("verify rand.toml --out rand").exits(1).says(&[EXPLAINS, "read differently"]);
    // No correction explains a number that someone has changed.
    folder.run("run rand.toml --out new").exits(0);
    folder.write("new/second_level.csv", folder.read("new/second_level.csv").replace("pass", "fail"));
    assert!(!folder.run("verify rand.toml --out new").exits(1).out.contains("correction"));
}

/// A battery that had one test less when the results were stored.
#[test]
fn verify_repeats_the_rows_that_a_battery_stood_for() {
    let folder =
        Folder::with_spec("[[experiment]]\nid = 'a'\ngenerators = ['pcg32']\nbattery = 'law'\nR = 1\nn = 65536");
    folder.run("run spec.toml").exits(0);
    let mut results: serde_json::Value = serde_json::from_str(&folder.read("output/results.json")).unwrap();
    let without_gap = |rows: &mut serde_json::Value| rows.as_array_mut().unwrap().retain(|row| row["test"] != "gap");
    ["/first_level", "/second_level", "/spec/experiments/1/battery_rows"]
        .iter()
        .for_each(|rows| without_gap(results.pointer_mut(rows).unwrap()));
    folder.write("old/results.json", results.to_string());
    folder.run("verify spec.toml --out old").exits(0);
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
fn their_templates_and_sections_still_give_a_report() {
    RELEASES.map(stored).iter().for_each(assert_same_sections);
}

fn assert_same_sections(folder: &Folder) {
    folder.run("build spec.toml --out new").exits(0);
    let [stored, built] = ["output", "new"].map(|out| folder.read(&format!("{out}/report.md")));
    // Sections may have been added between them.
    let unnumbered = |report: &str| -> Vec<String> {
        let kept = report.lines().filter(|line| line.starts_with("## ") || line.starts_with("Mine:"));
        kept.map(|line| line.split_once(". ").map_or(line, |parts| parts.1).replace("$2^{29}$", "2²⁹")).collect()
    };
    let (mut stored, mut built) = (unnumbered(&stored), unnumbered(&built));
    // An experiment is no longer headed by its id, and the sections that an author has not reworded have today's names.
    let is_reworded = folder.path("templates/findings.jinja").exists();
    let is_renamed = |title: &str| !is_reworded && ["Findings", "Methods", "Code and reproducibility"].contains(&title);
    stored.retain(|title| !["a", "die", "law"].contains(&title.as_str()) && !is_renamed(title));
    built.retain(|line| stored.contains(line));
    assert_eq!(built, stored);
}

#[test]
fn results_and_shards_of_a_battery_that_has_grown_still_fit() {
    let folder = stored("quick-0.1.0");
    folder.run("verify spec.toml").exits(0);
    folder.run("merge spec.toml shard --out merged").exits(0);
    assert_eq!(folder.read("merged/second_level.csv"), folder.read("output/second_level.csv"));
}

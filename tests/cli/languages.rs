//! Reports in other languages.

use std::collections::BTreeSet;

use crate::support::*;

/// Names, and what else every language writes in Latin letters.
const NO_ENGLISH: &str = "mod rnglab linux";

/// Without what stands between each `open` and the next `close`.
fn without(text: &str, open: &str, close: &str) -> String {
    let (mut out, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once(open) {
        (out, rest) = (out + before + " ", after.split_once(close).map_or("", |parts| parts.1));
    }
    out + rest
}

/// The words in lower-case Latin letters in a report's text and figures, outside its code, formulas and references.
fn words(folder: &Folder, out: &str) -> BTreeSet<String> {
    let report = folder.read(&format!("{out}/report.md"));
    let mut text: String =
        report.lines().filter(|line| !line.contains("id=\"work-")).flat_map(|line| [line, "\n"]).collect();
    for (open, close) in [("```", "```"), ("`", "`"), ("$$", "$$"), ("$", "$"), ("](", ")"), ("<", ">"), ("&", ";")] {
        text = without(&text, open, close);
    }
    let figures = std::fs::read_dir(folder.path(&format!("{out}/figures")))
        .into_iter()
        .flatten()
        .map(|file| file.unwrap().path());
    for svg in figures.filter(|path| path.extension().is_some_and(|ending| ending == "svg")) {
        text += &without(&without(&std::fs::read_to_string(svg).unwrap(), "<", ">"), "&", ";");
    }
    let is_word = |word: &&str| word.len() > 2 && word.chars().all(|c| c.is_ascii_lowercase());
    let is_ours = |word: &&str| !NO_ENGLISH.split(' ').any(|known| known == *word);
    text.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '\\')
        .filter(is_word)
        .filter(is_ours)
        .map(Into::into)
        .collect()
}

/// Runs `command` in each language. Russian and Chinese show any English by its letters, and the others have the same messages.
fn assert_translated(folder: &Folder, command: &str) {
    let mut results = BTreeSet::new();
    for lang in ["en", "pl", "ru", "zh", "es"] {
        let run = folder.run(&format!("{command} --out o --lang {lang}"));
        if lang == "zh" && run.err.contains("fonts-noto-cjk") {
            eprintln!("Chinese is left out, since there is no font for it");
            continue;
        }
        assert!(run.status < 2 && !run.err.contains("message"), "{lang}: {}", run.err);
        results.insert((run.out, folder.read("o/second_level.csv")));
        let english = words(folder, "o");
        assert!(!["ru", "zh"].contains(&lang) || english.is_empty(), "{command} in {lang}: {english:?}");
        assert!(lang != "en" || english.len() > 50);
    }
    assert_eq!(results.len(), 1, "the terminal or the results depend on the language");
}

/// A shipped spec without its author's words.
fn unworded(name: &str) -> Folder {
    fn strip(value: &mut toml::Value) {
        const OWN: [&str; 4] = ["title", "why", "discussion", "label"];
        match value {
            toml::Value::Table(table) => {
                table.retain(|key, _| !OWN.contains(&key));
                table.iter_mut().for_each(|(_, inner)| strip(inner));
            }
            toml::Value::Array(items) => items.iter_mut().for_each(strip),
            _ => {}
        }
    }
    let mut spec: toml::Table = in_repository(&format!("experiments/{name}.toml")).parse().unwrap();
    spec.insert("report".into(), toml::toml! { runtimes = false }.into());
    let mut spec = toml::Value::from(spec);
    strip(&mut spec);
    for (index, (_, generator)) in
        spec.get_mut("generators").and_then(toml::Value::as_table_mut).into_iter().flatten().enumerate()
    {
        generator.as_table_mut().unwrap().insert("label".into(), format!("G{index}").into());
    }
    Folder::with_spec(&toml::to_string(&spec).unwrap())
}

#[test]
fn the_coursework_starter_holds_no_english() {
    let folder = Folder::new();
    folder.run("init --from coursework").exits(0);
    assert_translated(&folder, "build");
}

#[test]
fn the_course_report_holds_no_english() {
    assert_translated(&unworded("report"), "build spec.toml --quick");
}

#[test]
fn reports_on_a_file_and_on_entropy_hold_no_english() {
    let folder = Folder::new();
    folder.write("B1", Dice::new(1).bytes(30_000).iter().map(|byte| byte | (byte >> 1 & 1)).collect::<Vec<_>>());
    assert_translated(&folder, "test B1 --report");
    assert_translated(&folder, "entropy B1 --iid --report");
}

const SMALL: &str = "[report]\nlang = 'pl'\ntitle = 'Version 1.5'\nruntimes = false\n\
                     [generators.g]\nkind = 'minstd'\nlabel = 'mean 0.5'\n[generators.h]\nkind = 'pcg32'\nlabel = 'Source'\n\
                     [[experiment]]\nid = 'a'\nkind = 'worked'\ngenerators = ['g', 'h']\ntests = ['chi_square:k=10']\nn = 1000";

#[test]
fn our_numbers_get_a_comma_and_the_authors_text_stays() {
    let folder = Folder::with_spec(SMALL);
    folder.run("build spec.toml").exits(0);
    let report = folder.read("output/report.md");
    for part in ["# Version 1.5", "| mean 0.5 |", "| Source |", "= 7{,}66", "16,919", "| 0,569 |", "### 4.1 "] {
        assert!(report.contains(part), "`{part}` is not in:\n{report}");
    }
    assert!(folder.read("output/report.typ").contains("lang: \"pl\""));
    rnglab::Results::load(folder.path("output")).unwrap().report("pl", folder.path("again")).unwrap();
    assert_eq!(folder.read("again/report.md"), report);
}

#[test]
fn an_author_supplies_messages_and_english_fills_the_gaps() {
    let folder = Folder::with_spec(SMALL);
    folder.run("build spec.toml --lang de").exits(2).says(&["no messages in the language `de`", "pl, ru"]);
    folder.run("build spec.toml --lang ../x").exits(2).says(&["no code of a language"]);
    folder.write("locales/de/mine.ftl", "layout-table = Tabelle { $number }.\nlayout-tabel = x");
    folder
        .run("build spec.toml --lang de")
        .exits(0)
        .says(&["lacks messages", "no use for these messages: `layout-tabel`"]);
    let report = folder.read("output/report.md");
    assert!(report.contains("**Tabelle 1.**") && report.contains("Introduction"));
    folder.write("locales/de/mine.ftl", "a = b\nlayout-table = Tabelle { $number");
    folder.run("build spec.toml --lang de").exits(2).says(&["mine.ftl:2:"]);
    folder.write("locales/de/mine.ftl", "layout-table = Tabelle { $nummer }");
    folder.run("build spec.toml --lang de").exits(2).says(&["mine.ftl", "nummer"]);
    folder.run("init mine --lang de").exits(0);
    assert_eq!(folder.read("mine/experiments/locales/de/layout.ftl"), in_repository("locales/en/layout.ftl"));
}

#[test]
fn without_a_font_it_stops_and_names_the_package() {
    let folder = Folder::with_spec(SMALL);
    folder.write("locales/zh/mine.ftl", "reference-table = \u{10fffd} { $number }");
    folder.run("build spec.toml --lang zh").exits(2).says(&["no font has a glyph", "fonts-noto-cjk"]);
    assert!(!folder.path("output/report.pdf").exists());
}

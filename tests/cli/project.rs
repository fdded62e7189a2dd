//! Starting a project, the library, and the pages that are made from the registry.

use rnglab::{Generator, Lab, Results, Verdict};

use crate::support::*;

#[test]
fn init_then_build_works_in_an_empty_folder_and_overwrites_nothing() {
    let folder = Folder::new();
    folder.run("init").exits(0);
    assert!(!folder.run("build").exits(0).err.contains('\x1b'));
    assert!(folder.read("output/report.md").starts_with("# Three generators under test"));
    folder.write("experiments/report.toml", "mine");
    folder.run("init").exits(2).says(&["nothing is overwritten"]);
    assert_eq!(folder.read("experiments/report.toml"), "mine");
}

#[test]
fn own_templates_are_used_and_their_errors_located() {
    let folder = Folder::new();
    folder.run("init --templates").exits(0);
    folder.write("experiments/templates/report.md", "Verdict: {{ results.verdict }}\n");
    folder.run("build").exits(0);
    assert_eq!(folder.read("output/report.md"), "Verdict: fail\n");
    folder.write("experiments/templates/report.md", "fine\n{% for %}\n");
    folder.run("build").exits(2).says(&["templates/report.md:2:"]);
}

#[test]
fn watch_builds_again_after_an_edit() {
    use std::io::BufRead;
    let spec = |title: &str| {
        format!("[report]\ntitle = '{title}'\n[[experiment]]\nid = 'a'\nkind = 'theory'\ngenerators = ['randu']")
    };
    let folder = Folder::with_spec(&spec("First"));
    let mut child = folder.command("build spec.toml --watch").spawn().unwrap();
    let mut rounds = std::io::BufReader::new(child.stderr.take().unwrap())
        .lines()
        .map(Result::unwrap)
        .filter(|line| line.starts_with("Watching"));
    rounds.next();
    folder.write("spec.toml", spec("Second"));
    rounds.next();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(folder.read("output/report.md").starts_with("# Second"));
}

#[test]
fn generated_pages_are_current() {
    assert!(
        run("list --markdown").out == in_repository("docs/reference.md"),
        "run `rnglab list --markdown > docs/reference.md`"
    );
    assert!(run("schema").out == in_repository("docs/spec.schema.json"), "run `rnglab schema > docs/spec.schema.json`");
    let messages = "locales/en/phrases-registry.ftl";
    assert!(run("list --messages").out == in_repository(messages), "run `rnglab list --messages > {messages}`");
    run("completions bash").exits(0).says(&["--until-fail"]);
}

#[test]
fn a_generator_of_ones_own_is_tested_and_its_results_read_back() {
    let counter = |range: u128| {
        Generator::from_fn(range, || {
            let mut count = 0..;
            move || count.next().unwrap_or(0) % 10
        })
    };
    let results = Lab::new().generator("mine", counter(10).unwrap()).test("mine", &["serial:k=10,n=1000,R=3"]).unwrap();
    // By hand: five of the hundred pairs occur, a hundred times each, where five are expected.
    assert_close(results.rows()[0].statistic_first.unwrap(), 9500.0, 1e-9);
    let folder = Folder::new();
    results.save(folder.path("o")).unwrap();
    assert_eq!(Results::load(folder.path("o")).unwrap().verdict(), Verdict::Fail);
    let error = Lab::new().generator("mine", counter(9).unwrap()).test("mine", &["ks"]).unwrap_err();
    assert!(error.message().contains("gave 9"));
    let panicking = Generator::from_fn(2, || || panic!("on purpose")).unwrap();
    assert!(Lab::new().generator("mine", panicking).test("mine", &["ks"]).is_err());
}

/// The file was written by version 0.1.0, and stays as it is.
#[test]
fn stored_results_of_format_1_open() {
    let folder = Folder::new();
    folder.write("results.json", in_repository("tests/data/results-format-1.json"));
    let results = Results::load(folder.path("")).unwrap();
    assert_close(results.rows()[0].statistic_first.unwrap(), 84.9320046059, 1e-6);
}

//! What a report says and leaves unsaid, and the author's own passages in it.

use crate::support::{Dice, Folder, listed, run};

const SPEC: &str = r#"[report]
markup = true
abstract = 'Is it fair{{ cite("mine") }}? See {{ section("all") }}.'
references = { mine = "A *note* of ours, $5." }

[generators]
old = "randu"
fair = "pcg32"

[[experiment]]
id = "all"
generators = ["old", "fair"]
R = 10
n = 90000
tests = ["ks", "serial:d=3,k=16"]
discussion = '''
With $\alpha \le \frac{1}{2}$ and {{ "*" | literal }}, *triples* lie on {{ cause("old", "relation").planes }} planes{{ cite("knuth", "mine") }}.

{{ table([["source", "R"], ["old", result("all", "old", "serial").R]]) }}
A table of ours.

The other has
{{ result("all", "fair", "ks").R }} sequences.'''
"#;

fn report(folder: &Folder) -> String {
    folder.run("build spec.toml").exits(0);
    folder.read("output/report.md")
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(text.contains(part), "`{part}` is not in:\n{text}"));
}

#[test]
fn passages_take_formulas_results_tables_and_citations() {
    let folder = Folder::with_spec(SPEC);
    let said = [
        "**Abstract.** Is it fair\u{a0}[\\[1\\]](#work-1)? See [§4.1](#section-4-1).",
        "### 4.1 Kolmogorov–Smirnov and Serial",
        "$\\alpha \\le \\frac{1}{2}$ and \\*, **triples** lie on 15 planes\u{a0}[\\[1,\u{a0}2\\]](#work-1).",
        "| old | 10 |",
        "The other has 10 sequences.",
        "1. A \\*note\\* of ours, \\$5. <span id=\"work-1\"></span>\n2. D. E. Knuth.",
    ];
    assert_has(&report(&folder), &said);
    assert_has(&folder.read("output/report.typ"), &["$α", "frac(1, 2)"]);
    folder.write("spec.toml", SPEC.replace("markup = true", ""));
    assert_has(&report(&folder), &["cite(\"mine\")", "\\*triples\\*"]);
}

#[test]
fn a_passage_that_cannot_be_filled_is_an_error_at_its_line() {
    for (from, to, said) in [
        (r#"["old", "fair"]"#, r#"["old"]"#, ["spec.toml:23:", "no ks of fair"]),
        (r#""randu""#, r#""mt19937""#, ["spec.toml:17:", "no cause relation"]),
        ("mine = ", "ours = ", ["spec.toml:3:", "no work has the key mine"]),
        ("*triples*", "*triples", ["spec.toml:17:", "not closed"]),
    ] {
        Folder::with_spec(&SPEC.replace(from, to)).run("build spec.toml").exits(2).says(&said);
    }
    let folder =
        Folder::with_spec(&format!("{SPEC}[[experiment]]\nid = \"b\"\nkind = \"theory\"\ngenerators = \"old\"\n"));
    folder.run("build spec.toml --only b").exits(0).says(&["the abstract is left out"]);
}

#[test]
fn check_tells_of_all_mistakes_at_once_and_of_none_that_a_run_would_not_have() {
    Folder::with_spec(SPEC).run("check spec.toml").exits(0);
    let in_passages = SPEC.replace("cite(\"mine\")", "cite(\"mien\")").replace("\"fair\", \"ks\"", "\"fair\", \"gap\"");
    let said = ["spec.toml:3:", "key mien", "spec.toml:17:", "\\frak", "spec.toml:23:", "no gap of fair"];
    Folder::with_spec(&in_passages.replace("\\frac", "\\frak")).run("check spec.toml").exits(2).says(&said);
    let everywhere = in_passages
        .replace("markup", "papre = 'a4'\nmarkup")
        .replace("\"randu\"", "\"randy\"")
        .replace("[\"ks\", \"serial:d=3,k=16\"]", "[\"kss\", \"serial:d=0\"]\ntitel = 'T'");
    let checked = Folder::with_spec(&everywhere).run("check spec.toml").exits(2);
    assert_eq!(
        checked.says(&["`papre`", "`randy`", "`kss`", "serial", "`titel`", "key mien"]).err.matches("error:").count(),
        6
    );
}

#[test]
fn every_work_that_the_registry_names_is_in_the_bibliography() {
    let spec = |generators: &[String], tests: &[String]| {
        format!(
            "[report]\nplots = false\n[[experiment]]\nid = \"a\"\ngenerators = {generators:?}\nR = 1\ntests = {tests:?}\n"
        )
    };
    let lacks_keys = |name: &String| !run(&format!("explain {name}")).out.contains("[required]");
    let generators: Vec<String> = listed("Generators").into_iter().filter(lacks_keys).collect();
    assert_has(&report(&Folder::with_spec(&spec(&generators, &["ks:n=100".into()]))), &["Xorshift RNGs", "AS 183"]);
    assert_has(&report(&Folder::with_spec(&spec(&["ideal".into()], &listed("Tests")))), &["SP 800-22", "Massey"]);
    let samplers = "[[experiment]]\nid = 'a'\nkind = 'samplers'\ngenerators = 'pcg32'\nsamplers = ['box_muller', 'inversion:distribution=cauchy']";
    assert_has(&report(&Folder::with_spec(samplers)), &["Devroye", "Muller. A note"]);
}

#[test]
fn a_recommendation_takes_tests_that_could_have_gone_against_it() {
    let conclusions = |experiments: &[(&str, &str)]| {
        let experiment = |(i, (generators, tests)): (usize, &(&str, &str))| {
            format!(
                "[[experiment]]\nid = \"e{i}\"\ngenerators = {generators}\nR = 5\nn = {}\ntests = {tests}\n",
                4000 + i
            )
        };
        report(&Folder::with_spec(&experiments.iter().enumerate().map(experiment).collect::<String>()))
    };
    let (both, values) = (r#"["coveyou", "pcg32"]"#, r#"["ks"]"#);
    let said = ["2 sources, with 1 statistical test.", "fail no test that they took. That is too little", "their bits"];
    assert_has(&conclusions(&[(both, values), (both, values)]), &said);
    let bits = r#"["monobit", "bit_complexity"]"#;
    assert_has(&conclusions(&[(both, bits)]), &["PCG32 passes all 2 tests that it took"]);
    assert_has(
        &conclusions(&[(both, values), (r#"["coveyou"]"#, bits)]),
        &["since it did not take One-bit complexity"],
    );
}

#[test]
fn a_recommendation_respects_experiments_of_other_kinds() {
    let comparison = "[[experiment]]\nid = 'a'\ngenerators = ['mt19937', 'pcg32']\ntests = ['monobit', 'runs:low_bits=1']\nR = 2\nn = 1000\n";
    for (other, said) in [
        ("kind = 'until_fail'\nmax = '2^18'", "when the data is doubled"),
        (
            "kind = 'sensitivity'\nvalues = [1, 2]\ntests = ['bit_complexity']\nR = 1\nn = 50000",
            "with some values of `seed`",
        ),
    ] {
        let spec = format!("{comparison}[[experiment]]\nid = 'b'\ngenerators = ['mt19937', 'pcg32']\n{other}");
        assert_has(&report(&Folder::with_spec(&spec)), &["PCG32", "MT19937 fails nothing in the comparison", said]);
    }
}

#[test]
fn a_report_on_one_file_is_about_that_file() {
    let (folder, mut dice) = (Folder::new(), Dice::new(4));
    let sticky = std::iter::successors(Some(0_u8), |bit| Some(bit ^ u8::from(dice.below(5) == 0)));
    folder.write("far/down/a/path/noise.bin", sticky.take(200_000).collect::<Vec<u8>>());
    folder.run("test far/down/a/path/noise.bin --range 2 --report --out out").exits(1);
    let report = folder.read("out/report.md");
    assert_has(
        &report,
        &["# Tests of noise.bin", "**noise.bin fails.**", "equal the one before", "plots.portrait.png"],
    );
    assert_eq!(report.matches("far/down").count(), 1, "only the command has the path");
    assert!(["recommended", ". Generators", "second level"].iter().all(|word| !report.contains(word)), "{report}");
}

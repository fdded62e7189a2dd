//! What `build` writes.

use crate::support::*;

const SPEC: &str =
    "[[experiment]]\nid = 'a'\ngenerators = ['randu', 'pcg32']\ntests = ['serial:k=16,d=3']\nR = 20\nn = 65536\n";

fn pages(pdf: &[u8]) -> usize {
    let text = String::from_utf8_lossy(pdf);
    text.split("/Type/Pages/Count ")
        .nth(1)
        .unwrap()
        .chars()
        .take_while(char::is_ascii_digit)
        .collect::<String>()
        .parse()
        .unwrap()
}

/// Every `src/…:line` of a report must begin a function, and every spec line its experiment.
fn assert_map_is_true(markdown: &str, spec: &str) {
    let map = markdown.split("The section-to-code map").nth(1).unwrap();
    let line_of = |text: &str, line: &str, lines: usize| {
        text.lines().skip(line.parse::<usize>().unwrap() - 1).take(lines).collect::<String>()
    };
    let places: Vec<(&str, &str)> =
        map.split('`').filter(|code| code.starts_with("src/")).map(|code| code.split_once(':').unwrap()).collect();
    assert!(places.len() >= 4);
    for (file, line) in places {
        assert!(line_of(&in_repository(file), line, 1).contains("fn "), "{file}:{line}");
    }
    for (id, line) in map.lines().filter_map(|row| row.split(" | ").nth(1)?.split_once(", line\u{a0}")) {
        assert_eq!(line_of(spec, line, 2), format!("[[experiment]]id = \"{}\"", id.trim_matches('`')));
    }
}

/// Few sections, links that lead somewhere, and a sentence that points at each table and figure.
pub fn assert_reads_like_a_paper(folder: &Folder) {
    let markdown = folder.read("output/report.md");
    assert!(markdown.lines().filter(|line| line.starts_with("## ")).count() <= 8);
    for target in markdown.split("](").skip(1).map(|link| link.split(')').next().unwrap()) {
        match target.strip_prefix('#') {
            Some(label) => assert!(markdown.contains(&format!("<span id=\"{label}\">")), "{label}"),
            None if target.contains("://") => {}
            None => _ = folder.bytes(&format!("output/{target}")),
        }
    }
    let labels = markdown.split("<span id=\"").skip(1).map(|anchor| anchor.split('"').next().unwrap());
    for label in labels.filter(|label| label.starts_with("table") || label.starts_with("figure")) {
        assert!(markdown.contains(&format!("](#{label})")), "nothing cites {label} in:\n{markdown}");
    }
    let mut alternatives = markdown.split("![").skip(1).map(|image| image.split("](").next().unwrap());
    assert!(alternatives.all(|text| !text.is_empty() && !text.starts_with("Figure")));
    assert!(
        !markdown.replace("Arcsine law", "").split(|c: char| !c.is_alphabetic() && c != '_').any(|word| word == "law")
    );
}

#[test]
fn specs_with_no_passages_read_like_papers() {
    let tests = |generators: &str, tests: &str| {
        format!("[[experiment]]\nid = 'a'\ngenerators = [{generators}]\ntests = [{tests}]\nR = 20\nn = 65536\n")
    };
    let study =
        |kind: &str| format!("[[experiment]]\nid = '{kind}'\nkind = '{kind}'\ngenerators = ['randu', 'minstd']\n");
    let many: Vec<String> =
        (0..20).flat_map(|i| [format!("'pcg32:seed={i}'"), format!("'lcg:m=4096,a=5,c={i}'")]).collect();
    for spec in [
        tests("'lcg:m=2^16,a=25173,c=13849'", "'ks', 'monobit'"),
        tests(&many.join(","), "'ks', 'chi_square', 'serial', 'poker', 'monobit'"),
        tests("'file:path=fair.bin', 'file:path=stuck.bin'", "'monobit', 'runs'"),
        tests("'pcg64', 'splitmix64'", "'ks', 'runs:low_bits=1'"),
        tests("'middle_square', 'fibonacci', 'randu'", "'serial:k=16,d=3'"),
        ["theory", "integration", "plots", "entropy"]
            .map(study)
            .concat()
            .replace("'entropy'\ngenerators = ['randu', 'minstd']", "'entropy'\ngenerators = ['rc4:m=16']\nn = 20000"),
    ] {
        let (folder, mut dice) = (Folder::with_spec(&spec), Dice::new(1));
        folder.write("fair.bin", (0..200_000).map(|_| dice.below(256) as u8).collect::<Vec<u8>>());
        folder.write("stuck.bin", (0..200_000).map(|_| dice.below(256) as u8 | 4).collect::<Vec<u8>>());
        folder.run("build spec.toml").exits(0);
        assert_reads_like_a_paper(&folder);
        let report = folder.read("output/report.md");
        let prose = report.split("Reproducing it").next().unwrap();
        assert!(!prose.contains("lcg:") && !prose.contains("path=") && !prose.contains(".1 a\n"), "{report}");
    }
}

#[test]
fn the_second_level_is_worked_on_the_runs_own_counts() {
    let folder = Folder::with_spec(SPEC);
    folder.run("build spec.toml").exits(0);
    let results: serde_json::Value = serde_json::from_str(&folder.read("output/results.json")).unwrap();
    let counts: Vec<f64> = serde_json::from_value(results["second_level"][1]["counts"].clone()).unwrap();
    let statistic: f64 = counts.iter().map(|count| (count - 2.0).powi(2) / 2.0).sum();
    let row: String = counts.iter().map(|count| format!(" {count} |")).collect();
    let report = folder.read("output/report.md");
    assert!(report.contains(&row) && report.contains(&format!("= {statistic:.2}.$$")), "{report}");
}

#[test]
fn the_title_block_has_everyone_and_the_map_links_to_the_repository() {
    let block =
        "[report]\nauthor = ['Ann', 'Bo']\ninstitution = 'Uni'\ncourse = 'MC 1'\nsubtitle = 'Sub'\ndate = 'May'\n";
    let folder = Folder::with_spec(&format!("{block}repository = 'https://example.org/a/b.git'\n{SPEC}"));
    folder.run("build spec.toml").exits(0);
    let report = folder.read("output/report.md");
    assert!(report.contains("Sub\n\nAnn, Bo\n\nUni · MC 1 · May\n"), "{report}");
    let link =
        report.split("](https://example.org/a/b/blob/").find(|link| link.contains("/src/stats/pearson.rs#L")).unwrap();
    let line: usize = link.split(['L', ')']).nth(1).unwrap().parse().unwrap();
    assert!(in_repository("src/stats/pearson.rs").lines().nth(line - 1).unwrap().starts_with("pub fn fit("));
    folder.write("spec.toml", format!("[report]\nrepository = 'javascript:alert(1)'\n{SPEC}"));
    folder.run("check spec.toml").exits(2).says(&["no address of a repository"]);
}

#[test]
fn every_test_and_generator_leads_to_a_function() {
    for name in ["Tests", "Generators"].into_iter().flat_map(listed) {
        let explained = run(&format!("explain {name}")).out;
        let (file, line) = explained.split_once("(src/").unwrap().1.split_once(')').unwrap().0.split_once(':').unwrap();
        let text = in_repository(&format!("src/{file}"));
        assert!(text.lines().nth(line.parse::<usize>().unwrap() - 1).unwrap().contains("fn "), "{name}");
    }
}

#[test]
fn the_shipped_specs_build_within_ten_pages_with_true_maps() {
    for name in ["report", "classics", "nist", "floats", "sampling"] {
        let (folder, spec) = (Folder::new(), in_repository(&format!("experiments/{name}.toml")));
        folder.run(&format!("init --from {name}")).exits(0);
        folder.run("build --quick").exits(0);
        let markdown = folder.read("output/report.md");
        assert!(pages(&folder.bytes("output/report.pdf")) <= 10 && !folder.path("output/appendix.pdf").exists());
        assert!(markdown.contains("DRAFT") && !markdown.contains("NaN"));
        assert_reads_like_a_paper(&folder);
        assert_map_is_true(&markdown, &spec);
    }
}

#[test]
fn the_findings_follow_the_results() {
    let folder = Folder::with_spec(SPEC);
    folder.run("build spec.toml").exits(0);
    assert!(folder.read("output/report.md").contains("**RANDU** fails the one test that it took, Serial."));
    folder.write("spec.toml", SPEC.replace("d=3", "d=2"));
    folder.run("build spec.toml").exits(0);
    assert!(folder.read("output/report.md").contains("the test does not reject RANDU or PCG32."));
}

#[test]
fn detail_moves_to_an_appendix_and_a_failed_build_changes_nothing() {
    let long = |limit: usize| {
        format!(
            "[report]\nmax_pages = {limit}\n{}",
            ["a", "b", "c", "d", "e", "f"].map(|id| SPEC.replace("'a'", &format!("'{id}'"))).concat()
        )
    };
    let folder = Folder::with_spec(&long(3));
    folder.run("build spec.toml").exits(0).says(&["appendix.pdf"]);
    let before = ["report.pdf", "appendix.pdf", "results.json"].map(|name| folder.bytes(&format!("output/{name}")));
    assert!(pages(&before[0]) <= 3 && folder.read("output/report.typ").contains("Table A1"));
    folder.write("spec.toml", long(1));
    folder.run("build spec.toml").exits(2).says(&["max_pages is 1", "hint"]);
    assert!(
        before == ["report.pdf", "appendix.pdf", "results.json"].map(|name| folder.bytes(&format!("output/{name}")))
    );
    folder.write("spec.toml", SPEC);
    folder.run("build spec.toml").exits(0);
    assert!(!folder.path("output/appendix.pdf").exists() && !folder.path("output/appendix.typ").exists());
    folder.run("build spec.toml --out spec.toml/inside").exits(2).says(&["cannot write to"]);
}

#[test]
fn two_builds_give_the_same_bytes() {
    let folder = Folder::with_spec(&format!("[report]\nruntimes = false\npaper = 'letter'\n{SPEC}"));
    [1, 2].iter().for_each(|jobs| {
        _ = folder.run(&format!("SOURCE_DATE_EPOCH=1700000000 build spec.toml --jobs {jobs} --out {jobs}")).exits(0)
    });
    let pdf = folder.bytes("1/report.pdf");
    assert!(pdf == folder.bytes("2/report.pdf"));
    assert!(["D:20231114", "[0 0 612 792]"].iter().all(|part| String::from_utf8_lossy(&pdf).contains(part)));
}

#[test]
fn text_stays_text() {
    let text = r#"=1+1 #panic("x") $a$ *b* _c_ `d` @e <script>&amp; [f](g) {{ 7*7 }} {% h %} | \ // ] ~ Zażółć Жизнь"#;
    let generator = format!("[generators.'{text}']\nkind = 'pcg32'\nwhy = '{text}'\n");
    let spec = format!(
        "[report]\ntitle = '{text}'\nauthor = '{text}'\n{generator}{}title = '{text}'\ndiscussion = '{text}'",
        SPEC.replace("pcg32", text)
    );
    let folder = Folder::with_spec(&spec);
    assert!(!folder.run("build spec.toml").exits(0).err.contains("warning"));
    let escaped = r#"1+1 \#panic("x") \$a\$ \*b\* \_c\_ \`d\` \@e &lt;script&gt;&amp;amp; \[f\](g) \{\{ 7\*7 \}\} \{% h %\} \| \\ // \] \~ Zażółć Жизнь"#;
    let markdown = folder.read("output/report.md");
    assert!(markdown.matches(escaped).count() >= 8 && !markdown.contains("<script>"));
    assert!(folder.read("output/report.typ").contains(
        r#"\#panic(\"x\") \$a\$ \*b\* \_c\_ \`d\` \@e \<script\>&amp; \[f\](g) {{ 7\*7 }} {% h %} | \\ \/\/ \] \~"#
    ));
    let svg = folder.read("output/figures/a.histograms.svg");
    assert!(svg.contains("&lt;script&gt;") && !svg.contains("<script>"));
    assert_eq!(folder.csv("output/second_level.csv")[1]["generator"], format!("'{text}"));
    folder.run("verify spec.toml").exits(0);
}

#[test]
fn a_missing_glyph_is_a_warning() {
    Folder::with_spec(&format!("[report]\ntitle = \"\\U0010FFF0\"\n{SPEC}"))
        .run("build spec.toml")
        .exits(0)
        .says(&["no font has a glyph", "font_path"]);
}

#[test]
fn own_sections_quote_results_and_read_only_below_the_spec() {
    let folder = Folder::new();
    folder.write("lab/spec.toml", format!("[report]\nsections = ['mine.typ']\n{SPEC}"));
    folder.write("lab/note.txt", "near");
    folder.write("secret.txt", "far");
    let build = |section: &str| {
        folder.write("lab/mine.typ", format!("= Mine\n{section}\n"));
        folder.run("build lab/spec.toml")
    };
    build("#read(\"note.txt\") RANDU: {{ result('a', 'randu', 'serial').verdict }}").exits(0);
    assert!(folder.read("output/own/mine.typ").contains("RANDU: fail"));
    build("{{ results.nothing }}").exits(2).says(&["mine.typ:2:", "undefined"]);
    build("{{ result('a', 'randu', 'serial').p_calibrate | p }}").exits(2).says(&["mine.typ:2:", "undefined"]);
    build("{{ result('a', 'randu', 'serial', variannt).n }}").exits(2).says(&["mine.typ:2:", "undefined"]);
    build("#text(font: \"No Such Font\")[x]").exits(0).says(&["warning: lab/mine.typ:2:", "unknown font family"]);
    build("#nothing()").exits(2).says(&["mine.typ:2:", "unknown variable"]);
    build("#read(\"../../secret.txt\")").exits(2).says(&["mine.typ:2:"]);
    build("#import \"@preview/cetz:0.3.0\"").exits(2).says(&["network"]);
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(folder.path("secret.txt"), folder.path("lab/link.txt")).unwrap();
        build("#read(\"link.txt\")").exits(2).says(&["outside the spec's folder"]);
    }
}

#[test]
fn a_sections_images_go_beside_the_report() {
    let folder = Folder::with_spec(&format!("[report]\nsections = ['text/mine.typ']\n{SPEC}"));
    let svg = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>";
    ["text/a b.svg", "art/c.svg", "text/d.svg"].iter().for_each(|name| folder.write(name, svg));
    folder.write("text/mine.typ", "#image(\"d.svg\")");
    folder.write(
        "text/mine.md",
        "![a](a%20b.svg \"title\") <img src=\"../art/c.svg\"> ![e](https://example.org/e.png) ![f](f.png)",
    );
    folder.run("build spec.toml").exits(0).says(&["the image f.png is no file"]);
    let links = "![a](own/text/a%20b.svg \"title\") <img src=\"own/art/c.svg\"> ![e](https://example.org/e.png)";
    assert!(folder.read("output/report.md").contains(links));
    ["text/a b.svg", "art/c.svg", "text/d.svg"]
        .iter()
        .for_each(|name| assert_eq!(folder.read(&format!("output/own/{name}")), svg));
}

#[test]
fn a_file_gets_a_report_with_its_hash() {
    let folder = Folder::new();
    folder.write("pi.bin", run("generate pi --count 10^6 --as raw").bytes);
    folder.run("test pi.bin --report").exits(0);
    assert!(
        folder
            .read("rnglab-report/report.md")
            .contains("e31af8c5229974786fbac6931fb44f8596d4466eaa853f40df458fd352453155")
    );
    assert!(pages(&folder.bytes("rnglab-report/report.pdf")) <= 10);
}

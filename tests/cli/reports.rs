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

/// Every `src/…:line` of a report must be the registry entry of something, and every spec line its experiment's.
fn assert_map_is_true(markdown: &str, spec: &str) {
    let map = markdown.split("The section-to-code map").nth(1).unwrap();
    let line_of = |text: &str, line: &str, lines: usize| {
        text.lines().skip(line.parse::<usize>().unwrap() - 1).take(lines).collect::<String>()
    };
    let places: Vec<(&str, &str)> =
        map.split('`').filter(|code| code.starts_with("src/")).map(|code| code.split_once(':').unwrap()).collect();
    assert!(places.len() >= 4);
    for (file, line) in places {
        let entry = line_of(&in_repository(file), line, 2);
        let name = entry
            .split_once("about!(")
            .unwrap_or_else(|| panic!("{file}:{line} is no entry"))
            .1
            .split('"')
            .nth(1)
            .unwrap();
        run(&format!("explain {name}")).exits(0).says(&[&format!("({file}:{line})")]);
    }
    for (id, line) in map.lines().filter_map(|row| row.split(" | ").nth(1)?.split_once(", line\u{a0}")) {
        assert_eq!(line_of(spec, line, 2), format!("[[experiment]]id = \"{}\"", id.trim_matches('`')));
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
        markdown
            .split("](")
            .skip(1)
            .for_each(|link| _ = folder.bytes(&format!("output/{}", link.split(')').next().unwrap())));
        assert_map_is_true(&markdown, &spec);
    }
}

#[test]
fn the_findings_follow_the_results() {
    let folder = Folder::with_spec(SPEC);
    folder.run("build spec.toml").exits(0);
    assert!(folder.read("output/report.md").contains("**randu** fails the one test taken, Serial."));
    folder.write("spec.toml", SPEC.replace("d=3", "d=2"));
    folder.run("build spec.toml").exits(0);
    assert!(folder.read("output/report.md").contains("**randu** and **pcg32** are not rejected by Serial."));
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
    assert!(pages(&before[0]) <= 3 && folder.read("output/report.typ").contains("Figure\u{a0}A1"));
    folder.write("spec.toml", long(1));
    folder.run("build spec.toml").exits(2).says(&["max_pages is 1", "hint"]);
    assert!(
        before == ["report.pdf", "appendix.pdf", "results.json"].map(|name| folder.bytes(&format!("output/{name}")))
    );
    folder.write("spec.toml", SPEC);
    folder.run("build spec.toml").exits(0);
    assert!(!folder.path("output/appendix.pdf").exists() && !folder.path("output/figures/b.histograms.svg").exists());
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

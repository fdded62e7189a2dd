//! The report's words come from templates, each of which an author can replace.

use crate::support::*;

const SPEC: &str = "[report]\ntemplates = 'mine'\ntitle = '- *a* `b` $c$ {{ 1 }}'\nruntimes = false\n\
                    [[experiment]]\nid = 'a'\ngenerators = ['randu', 'pcg32']\ntests = ['serial:k=16,d=3']\nR = 2\nn = 65536\n\
                    [[experiment]]\nid = 'b'\nkind = 'theory'\ngenerators = ['randu']\n";

fn build(files: &[(&str, &str)]) -> (Run, Folder) {
    let folder = Folder::with_spec(SPEC);
    folder.write("mine/notes.txt", "");
    files.iter().for_each(|(name, text)| folder.write(&format!("mine/{name}"), text));
    (folder.run("build spec.toml"), folder)
}

fn markdown(files: &[(&str, &str)]) -> String {
    let (run, folder) = build(files);
    run.exits(0);
    folder.read("output/report.md")
}

#[test]
fn one_file_rewords_one_section() {
    let example =
        in_repository("docs/templates.md").split("```jinja\n").nth(1).unwrap().split("```").next().unwrap().to_string();
    let (usual, reworded) = (markdown(&[]), markdown(&[("conclusions.jinja", &example)]));
    let section = "Our verdict\n\nUse none of these generators.\n";
    let (before, after) = reworded.split_once(section).unwrap_or_else(|| panic!("{reworded}"));
    assert!(usual.starts_with(before) && usual.ends_with(after));
}

#[test]
fn a_template_writes_lists_and_summaries_and_users_text_stays_text() {
    let theory = "{% set summary %}Theory says\n*no*.{% endset %}\nOne\nparagraph.\n\n- {{ results.spec.report.title }}\n- b\n  c\n\n{{ results.spec.report.title }}";
    let (report, title) = (markdown(&[("theory.jinja", theory)]), r"\- \*a\* \`b\` \$c\$ \{\{ 1 \}\}");
    let findings = markdown(&[("theory.jinja", theory), ("findings.jinja", "{{ summaries | join }}")]);
    assert!(findings.contains("1. Findings\n\nTheory says **no**.\n"), "{findings}");
    assert!(report.contains(&format!("One paragraph.\n\n- {title}\n- b c\n\n{title}\n")), "{report}");
    assert!(markdown(&[("methods.jinja", "Only this.")]).contains(". Method\n\nOnly this.\n"));
    assert!(!markdown(&[("generators.jinja", "")]).contains(". Generators"));
}

#[test]
fn a_mistake_has_its_file_and_line() {
    for mistake in [
        "{{ record }}",
        "{{ scope.sorces }}",
        "{{ nams | listed }}",
        "{{ tally.reslts | plural('x') }}",
        "{{ x | count }}",
        "{% if y %}{% endif %}",
        "{{ show('verdict') }}",
        "{% for %}",
    ] {
        build(&[("findings.jinja", &format!("= F\n\n- fine\n{mistake}\n"))])
            .0
            .exits(2)
            .says(&["mine/findings.jinja:4:", mistake]);
    }
    let phrases = "{% macro fault(it) %}\n\n{{ it.kid }}{% endmacro %}{% macro basis(it) %}{% endmacro %}{% macro statement(it) %}{% endmacro %}";
    build(&[("theory_phrases.jinja", phrases)]).0.exits(2).says(&["mine/theory_phrases.jinja:3:", "undefined"]);
    build(&[("theory.jinja", "{{ show('periods') }} Caption.")])
        .0
        .exits(2)
        .says(&["mine/theory.jinja", "2 cells to fill"]);
    build(&[("finding.jinja", "")]).0.exits(2).says(&["did you mean `findings.jinja`"]);
}

/// A copy of the program is not where it was compiled, and so has only what is embedded in it.
#[test]
fn a_copied_program_needs_no_files_beside_it() {
    let folder = Folder::with_spec(&SPEC.replace("templates = 'mine'\n", ""));
    let copy = folder.path(&format!("rnglab{}", std::env::consts::EXE_SUFFIX));
    std::fs::copy(env!("CARGO_BIN_EXE_rnglab"), &copy).unwrap();
    let run = || std::process::Command::new(&copy).args(["build", "spec.toml"]).current_dir(folder.path("")).output();
    // Another test's child may hold the copy open for a moment.
    let is_busy = |built: &std::io::Result<_>| {
        built.as_ref().is_err_and(|cause| cause.kind() == std::io::ErrorKind::ExecutableFileBusy)
    };
    let built = std::iter::repeat_with(run).find(|built| !is_busy(built)).unwrap();
    assert!(built.unwrap().status.success() && folder.read("output/report.md").contains("**RANDU** fails"));
}

/// Each alone among today's, since an author keeps only the files that they have changed.
#[test]
fn any_one_template_of_a7d0511_still_shows() {
    let old = |name: &str| in_repository(&format!("tests/data/release-a7d0511/templates/{name}.jinja"));
    for name in [
        "findings",
        "introduction",
        "generators",
        "methods",
        "experiment",
        "tests",
        "causes",
        "conclusions",
        "code_map",
        "plots",
    ] {
        let report = markdown(&[(&format!("{name}.jinja"), &format!("{}\n\nMy own words.\n", old(name)))]);
        assert!(report.contains("My own words.") && report.contains("15 planes;"), "{name}:\n{report}");
    }
    let phrases = old("cause_phrases").replace("so\n", "whence\n");
    assert!(
        markdown(&[("cause_phrases.jinja", &phrases), ("phrases.jinja", &old("phrases"))]).contains("whence triples")
    );
}

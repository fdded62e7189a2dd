//! rnglab removes only files that it wrote itself.

use crate::support::*;

#[test]
fn only_its_own_unedited_files_are_removed() {
    let folder = Folder::new();
    let theirs =
        ["o/finalAnalysisReport_2024.txt", "o/finalAnalysisReport-1-a-pi.txt", "o/appendix.pdf", "o/figures/mine.svg"];
    theirs.iter().for_each(|name| folder.write(name, "mine"));
    folder.write("o/report.md", "![](figures/mine.svg)");
    folder.write("o/report.typ", "appendix.pdf");
    let (with_table, without) =
        ("test pcg32 --test monobit -R 1 --out o", "test pcg32 --test ks -R 1 --out o --report");
    folder.run(with_table).exits(0);
    assert!(folder.path("o/finalAnalysisReport.txt").exists());
    folder.run(without).exits(0);
    assert!(!folder.path("o/finalAnalysisReport.txt").exists());
    folder.run(with_table).exits(0);
    folder.write("o/finalAnalysisReport.txt", "mine");
    folder.run(without).exits(0);
    theirs.iter().chain(&["o/finalAnalysisReport.txt"]).for_each(|name| assert_eq!(folder.read(name), "mine"));
}

#[test]
fn the_next_run_clears_what_a_killed_one_left() {
    let folder = Folder::new();
    let left = ["o/.stagingA1b2C3", "o/.cache/.stagingD4e5F6"];
    left.iter().for_each(|stage| folder.write(&format!("{stage}/0"), "half"));
    folder.run("test pcg32 --test ks -R 1 --out o").exits(0);
    assert!(!left.iter().any(|stage| folder.path(stage).exists()));
}

#[test]
fn a_report_does_not_overwrite_its_own_section() {
    let folder = Folder::with_spec(
        "[report]\nsections = ['report.typ']\n[[experiment]]\nid = 'a'\nkind = 'theory'\ngenerators = ['randu']",
    );
    folder.write("report.typ", "= Mine");
    folder.run("build spec.toml --out .").exits(2).says(&["would overwrite"]);
    assert_eq!(folder.read("report.typ"), "= Mine");
}

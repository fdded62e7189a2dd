//! The way from report.md to Word and LaTeX. Each step is tried where its program is installed.

use std::process::Command;

use crate::support::*;

const SPEC: &str = "[report]\nmarkup = true\nreferences = { notes = 'A. Author. 100% of {my} notes.' }\n\
                    introduction = 'Since $\\Var(X) = 5%$2 and $|x|$ {{ cite(\"notes\") }}.'\n\
                    [[experiment]]\nid = 'a'\ngenerators = ['randu', 'pcg32']\ntests = ['serial:k=16,d=3', 'ks']\nR = 10\nn = 65536";

/// Its output, or `None` if the program is not there.
fn tool(folder: &Folder, line: &str) -> Option<String> {
    let mut words = line.split(' ');
    let output = Command::new(words.next()?).args(words).current_dir(folder.path("output")).output().ok()?;
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    assert!(output.status.success() && err.is_empty(), "{line}:\n{out}\n{err}");
    Some(out)
}

#[test]
fn the_manuals_commands_lose_nothing() {
    let folder = Folder::with_spec(SPEC);
    folder.run("build spec.toml").exits(0);
    let works = folder.read("output/references.bib");
    assert!(works.contains("@book{knuth,") && works.contains(r"100\% of {\char123}my"), "{works}");
    let manual = in_repository("docs/languages.md");
    let commands: Vec<&str> =
        manual.lines().filter_map(|line| line.strip_prefix("    ")).filter(|line| line.starts_with("pandoc")).collect();
    assert_eq!(commands.len(), 2);
    if commands.iter().any(|command| tool(&folder, command).is_none()) {
        return eprintln!("pandoc is not installed");
    }
    let figures = folder.read("output/report.md").matches("![").count();
    let (word, latex) = (tool(&folder, "pandoc report.docx -t markdown").unwrap(), folder.read("output/report.tex"));
    assert!(figures > 0 && word.matches("](media/").count() == figures && latex.matches(".png}").count() == figures);
    // RANDU's period, and no formula that was taken for text.
    assert!(
        word.contains("2^{29}") && latex.contains(r"\(2^{29}\)") && !latex.contains(r"\$") && !word.contains(r"\$")
    );
    if tool(&folder, "xelatex -interaction=nonstopmode report.tex").is_some() {
        assert!(!String::from_utf8_lossy(&folder.bytes("output/report.log")).contains("Missing character"));
    }
}

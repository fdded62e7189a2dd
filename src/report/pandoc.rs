//! What an author needs beside `report.md` to go on in LaTeX: pandoc's settings, and the works that are cited.

use serde_json::json;

use super::citing::Cited;
use crate::prose::Locale;
use crate::spec::Settings;

/// It has Latin, Greek, Cyrillic and the signs of the verdicts, and comes with TeX Live.
const FONT: &str = "FreeSerif";
/// Small tables, as in the PDF; and Markdown's code breaks at the end of a line.
const PREAMBLE: &str =
    r"\usepackage{etoolbox}\AtBeginEnvironment{longtable}{\scriptsize\setlength{\tabcolsep}{2pt}}\sloppy";

/// `further_family` is a font for a script that ours lack.
fn defaults(locale: &Locale, settings: &Settings, further_family: Option<&str>) -> String {
    let paper = if settings.paper == "letter" { "letter" } else { "a4" };
    let mut variables = json!({ "mainfont": FONT, "monofont": "FreeMono", "monofontoptions": "Scale=0.8", "papersize": paper, "geometry": "margin=1.8cm", "header-includes": PREAMBLE });
    let is_of_characters = ["zh", "ja", "ko"].contains(&locale.code());
    match further_family.filter(|_| is_of_characters) {
        Some(family) => variables["CJKmainfont"] = family.into(),
        None => variables["lang"] = locale.code().into(),
    }
    // JSON is YAML.
    format!("{:#}\n", json!({ "standalone": true, "to": "latex", "pdf-engine": "xelatex", "variables": variables }))
}

/// Each by its name.
pub fn files(
    cited: &[Cited],
    locale: &Locale,
    settings: &Settings,
    further_family: Option<&str>,
) -> [(String, String); 2] {
    let entries: Vec<String> = cited.iter().map(|work| work.bibtex.clone()).collect();
    [("references.bib".into(), entries.join("\n")), ("latex.yaml".into(), defaults(locale, settings, further_family))]
}

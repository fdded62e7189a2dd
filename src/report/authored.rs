//! The author's own passages in the spec: plain text, or with `markup = true` templates like those of the sections.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use crate::base::error::{Document, Error, Location, Result};
use crate::prose::{Prose, with_paragraphs};
use crate::results::Results;
use crate::spec::document::read_text;
use crate::spec::plan::Origin;

/// Each passage in markup, by its text as it was typed.
pub struct Authored(HashMap<String, String>);

/// Where the first words of `rest`, which ends the passage `text`, stand in the spec. TOML may have joined or unescaped
/// the passage's lines, so they are searched for, from the line `from` on.
fn location(results: &Results, from: usize, text: &str, rest: &str) -> Option<Location> {
    let Origin::Spec(name) = &results.spec.origin else { return None };
    let spec = read_text(Path::new(name)).ok()?;
    let start: usize = spec.split_inclusive('\n').take(from.saturating_sub(1)).map(str::len).sum();
    let find = |from: usize, words: &str, earlier: &str| {
        let mut lengths = (1..=words.len().min(80)).rev().filter(|&length| words.is_char_boundary(length));
        lengths.find_map(|length| {
            let found = spec[from..].match_indices(&words[..length]).nth(earlier.matches(&words[..length]).count());
            found.map(|found| from + found.0)
        })
    };
    let passage = find(start, text, "").unwrap_or(start);
    let offset = find(passage, rest, &text[..text.len() - rest.len()]).unwrap_or(passage);
    Some(Location { offset, document: Arc::new(Document { name: name.clone(), text: spec }) })
}

impl Authored {
    /// A report on a part of the spec, or a draft, leaves out a passage that it cannot fill, and adds to `warnings`.
    pub fn new(prose: &Prose, results: &Results, is_partial: bool, warnings: &mut Vec<String>) -> Result<Self> {
        let (report, mut filled) = (&results.spec.report, HashMap::new());
        let of_report = [
            ("abstract", &report.r#abstract),
            ("introduction", &report.introduction),
            ("conclusions", &report.conclusions),
        ];
        let of_report = of_report.map(|(key, text)| (format!("the {key}"), text, 1));
        let discussions = results.spec.experiments.iter().map(|experiment| {
            (format!("the discussion of {}", experiment.id), &experiment.discussion, experiment.line.unwrap_or(1))
        });
        for (name, text, line) in of_report.into_iter().chain(discussions) {
            let markup = match if report.markup { prose.fill(text) } else { Ok(with_paragraphs(text)) } {
                Ok(markup) => markup,
                Err((fault, _)) if is_partial || results.spec.is_draft => {
                    warnings.push(format!("{name} is left out: {fault}"));
                    String::new()
                }
                Err((fault, rest)) => {
                    let error = Error::new(format!("{name}: {fault}")).at(&location(results, line, text, rest));
                    return Err(error.hint("docs/templates.md lists what such a text can use; the results are cached"));
                }
            };
            filled.insert(text.clone(), markup);
        }
        Ok(Self(filled))
    }

    pub fn markup(&self, text: &str) -> String {
        self.0.get(text).cloned().unwrap_or_default()
    }
}

//! The author's own passages in the spec: plain text, or with `markup = true` templates like those of the sections.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use crate::base::error::{Document, Error, Location, Result};
use crate::prose::{Mistake, Prose, with_paragraphs};
use crate::results::Results;
use crate::spec::document::read_text;
use crate::spec::plan::Origin;

/// Each passage in markup, by its text as it was typed.
#[derive(Default)]
pub struct Authored(HashMap<String, String>);

/// One of the author's passages.
pub struct Typed<'a> {
    /// As errors call it.
    name: String,
    pub text: &'a str,
    /// The line of the spec from which it is searched for.
    line: usize,
}

pub fn passages(results: &Results) -> impl Iterator<Item = Typed<'_>> {
    let report = &results.spec.report;
    let of_report = [
        ("abstract", &report.r#abstract),
        ("introduction", &report.introduction),
        ("conclusions", &report.conclusions),
    ];
    let discussions = results.spec.experiments.iter().map(|experiment| Typed {
        name: format!("the discussion of {}", experiment.id),
        text: &experiment.discussion,
        line: experiment.line.unwrap_or(1),
    });
    of_report.into_iter().map(|(key, text)| Typed { name: format!("the {key}"), text, line: 1 }).chain(discussions)
}

impl Typed<'_> {
    /// Where the words at `offset` stand in the spec. TOML may have joined or unescaped the passage's lines, so they are
    /// searched for.
    fn location(&self, results: &Results, offset: usize) -> Option<Location> {
        let Origin::Spec(name) = &results.spec.origin else { return None };
        let spec = read_text(Path::new(name)).ok()?;
        let start: usize = spec.split_inclusive('\n').take(self.line.saturating_sub(1)).map(str::len).sum();
        let find = |from: usize, words: &str, earlier: &str| {
            let mut lengths = (1..=words.len().min(80)).rev().filter(|&length| words.is_char_boundary(length));
            lengths.find_map(|length| {
                let found = spec[from..].match_indices(&words[..length]).nth(earlier.matches(&words[..length]).count());
                found.map(|found| from + found.0)
            })
        };
        let passage = find(start, self.text, "").unwrap_or(start);
        let (earlier, rest) = self.text.split_at_checked(offset)?;
        let offset = find(passage, rest, earlier).unwrap_or(passage);
        Some(Location { offset, document: Arc::new(Document { name: name.clone(), text: spec }) })
    }

    pub fn error(&self, results: &Results, mistake: &Mistake) -> Error {
        let error = Error::new(format!("{}: {}", self.name, mistake.message));
        error.at(&self.location(results, mistake.offset)).hint("docs/templates.md lists what such a text can use")
    }
}

impl Authored {
    /// A report on a part of the spec, or a draft, leaves out a passage that it cannot fill, and adds to `warnings`.
    pub fn new(prose: &Prose, results: &Results, is_partial: bool, warnings: &mut Vec<String>) -> Result<Self> {
        let (mut filled, mut errors) = (HashMap::new(), Vec::new());
        for passage in passages(results) {
            let text = passage.text;
            match if results.spec.report.markup { prose.fill(text) } else { Ok(with_paragraphs(text)) } {
                Ok(markup) => _ = filled.insert(text.into(), markup),
                Err(mistake) if is_partial || results.spec.is_draft => {
                    warnings.push(format!("{} is left out: {}", passage.name, mistake.message));
                }
                Err(mistake) => errors.push(passage.error(results, &mistake).adding("; the results are cached")),
            }
        }
        Error::all(errors).map(|()| Self(filled))
    }

    pub fn markup(&self, text: &str) -> String {
        self.0.get(text).cloned().unwrap_or_default()
    }

    /// Whether a passage names this table or figure.
    pub fn refers_to(&self, name: &str) -> bool {
        self.0.keys().any(|text| ['"', '\''].iter().any(|quote| text.contains(&format!("ref({quote}{name}{quote}"))))
    }
}

//! A report as sections of exhibits.

use serde::{Deserialize, Serialize};

use super::figure;
use crate::base::error::Result;
use crate::exhibit::Exhibit;
use crate::prose::Block;

/// The sections that a report has whatever its experiments.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Part {
    Abstract,
    /// Only an author's template writes it.
    Findings,
    /// The findings on one source.
    Source,
    Introduction,
    Generators,
    Methods,
    Results,
    Causes,
    Conclusions,
    CodeMap,
    References,
}

impl Part {
    /// The name of the template that writes it.
    pub fn template(self) -> &'static str {
        match self {
            Self::Abstract => "abstract",
            Self::Findings => "findings",
            Self::Source => "source",
            Self::Introduction => "introduction",
            Self::Generators => "generators",
            Self::Methods => "methods",
            Self::Results => "results",
            Self::Causes => "causes",
            Self::Conclusions => "conclusions",
            Self::CodeMap => "code_map",
            Self::References => "references",
        }
    }

    /// What `section` and the files of its figures call it.
    pub fn id(self) -> &'static str {
        if self == Self::Causes { "why" } else { self.template() }
    }

    pub fn named(id: &str) -> Option<Self> {
        use Part::*;
        [Introduction, Generators, Methods, Results, Causes, Conclusions, CodeMap]
            .into_iter()
            .find(|part| part.id() == id)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum SectionId {
    Part(Part),
    Experiment(String),
    /// The author's own file, by its path.
    Own(String),
}

#[derive(Clone)]
pub struct Section {
    pub id: SectionId,
    /// In markup.
    pub title: String,
    pub blocks: Vec<Block>,
}

impl Section {
    pub fn new(id: SectionId, title: String, blocks: impl IntoIterator<Item = Block>) -> Self {
        let pieces = |block: Block| match &block.exhibit {
            Exhibit::Figure(whole) => figure::split(whole.clone())
                .into_iter()
                .map(|part| Block { exhibit: part.into(), ..block.clone() })
                .collect(),
            _ => vec![block],
        };
        Self { id, title, blocks: blocks.into_iter().flat_map(pieces).collect() }
    }

    /// Whether it is a subsection of the results.
    pub fn is_result(&self) -> bool {
        matches!(self.id, SectionId::Experiment(_) | SectionId::Part(Part::Causes))
    }

    pub fn figure_path(&self, name: &str) -> String {
        let id = match &self.id {
            SectionId::Part(part) => part.id(),
            SectionId::Experiment(id) | SectionId::Own(id) => id,
        };
        format!("figures/{id}.{name}.svg")
    }
}

/// The path and the SVG of every figure.
pub fn figures(sections: &[Section]) -> Result<Vec<(String, String)>> {
    let mut files = Vec::new();
    for section in sections {
        for block in &section.blocks {
            if let Exhibit::Figure(figure) = &block.exhibit {
                files.push((section.figure_path(&figure.name), figure::svg(figure)?));
            }
        }
    }
    Ok(files)
}

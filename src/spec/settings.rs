//! The `[report]` table.

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::params::{Key, OPTIONAL, Params, key};

pub const KEYS: &[Key] = &[
    key("title", "Tests of random number generators", "the report's title"),
    key("author", OPTIONAL, "set under the title"),
    key("date", OPTIONAL, "set under the title, as typed"),
    key("abstract", OPTIONAL, "your own words, under the title"),
    key("introduction", OPTIONAL, "your own words; after the findings, or before them if there is an abstract"),
    key("conclusions", OPTIONAL, "your own words, after the computed conclusions"),
    key(
        "markup",
        "false",
        "true makes those three and each `discussion` a template, with formulas, results and citations",
    ),
    key("references", OPTIONAL, "a table of further works to cite, each a key and its text"),
    key("max_pages", "10", "the page limit; detail moves to appendix.pdf to meet it"),
    key("paper", "a4", "a4 or letter"),
    key("runtimes", "true", "false leaves runtimes and the machine out, so that two builds give the same bytes"),
    key("plots", "true", "false adds no sequence and pair plots where no experiment draws any"),
    key(
        "sections",
        OPTIONAL,
        "Typst files below the spec's folder, set before the conclusions; they are templates too",
    ),
    key("templates", OPTIONAL, "a folder below the spec's with the templates that you have changed"),
    key("font_path", OPTIONAL, "a folder of fonts for scripts that the built-in ones lack"),
];

/// Text in here is as the user typed it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Settings {
    pub title: String,
    pub author: String,
    pub date: String,
    #[serde(default)]
    pub r#abstract: String,
    pub introduction: String,
    pub conclusions: String,
    #[serde(default)]
    pub markup: bool,
    #[serde(default)]
    pub references: Vec<(String, String)>,
    pub max_pages: usize,
    pub paper: String,
    pub runtimes: bool,
    pub plots: bool,
    pub sections: Vec<String>,
    pub templates: String,
    pub font_path: String,
}

impl Settings {
    pub fn read(params: &Params) -> Result<Self> {
        let sections = params.get("sections").map_or(&[][..], |files| files.items());
        let references = params.get("references").map_or(Ok(&[][..]), |works| works.table().map(Vec::as_slice))?;
        Ok(Self {
            title: params.prose("title")?,
            author: params.prose("author")?,
            date: params.prose("date")?,
            r#abstract: params.prose("abstract")?,
            markup: params.flag("markup")?,
            references: references
                .iter()
                .map(|(key, work)| Ok((key.clone(), work.text()?.into())))
                .collect::<Result<_>>()?,
            introduction: params.prose("introduction")?,
            conclusions: params.prose("conclusions")?,
            max_pages: params.size("max_pages", 1..=1000)?,
            paper: params.choice("paper", &[("a4", "a4"), ("letter", "letter")])?.into(),
            runtimes: params.flag("runtimes")?,
            plots: params.flag("plots")?,
            sections: sections.iter().map(|file| Ok(file.text()?.into())).collect::<Result<_>>()?,
            templates: params.prose("templates")?,
            font_path: params.prose("font_path")?,
        })
    }
}

//! The `[report]` table.

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::params::{Key, OPTIONAL, Params, key};
use crate::prose::locale::ENGLISH;

pub const USUAL_TITLE: &str = "Tests of random number generators";

pub const KEYS: &[Key] = &[
    key("title", USUAL_TITLE, "the report's title"),
    key(
        "lang",
        ENGLISH,
        "the report's language: en, pl, ru, zh, es, or one whose messages are in locales/ beside the spec",
    ),
    key("subtitle", OPTIONAL, "set under the title"),
    key("author", OPTIONAL, "a name, or a list of names"),
    key("institution", OPTIONAL, "set under the authors"),
    key("course", OPTIONAL, "set beside the institution"),
    key("teacher", OPTIONAL, "set under those"),
    key("date", OPTIONAL, "as typed; the day of the build if absent, unless `runtimes` is false"),
    key("repository", OPTIONAL, "the web address of your repository; the code map then links to its lines"),
    key("abstract", OPTIONAL, "your own words, under the title"),
    key("introduction", OPTIONAL, "your own words, which open the introduction"),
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
    key("plots", "true", "false draws no picture of a generator that no experiment asks for"),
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
    /// Results are the same in every language.
    #[serde(skip)]
    pub lang: String,
    #[serde(default)]
    pub subtitle: String,
    /// All the names, parted by commas.
    pub author: String,
    #[serde(default)]
    pub institution: String,
    #[serde(default)]
    pub course: String,
    #[serde(default)]
    pub teacher: String,
    #[serde(default)]
    pub repository: String,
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

/// The address without a final slash or `.git`.
fn repository(params: &Params) -> Result<String> {
    let address = params.prose("repository")?;
    let has_scheme = ["https://", "http://"].iter().any(|scheme| address.starts_with(scheme));
    let is_plain = address.chars().all(|c| c.is_alphanumeric() || ":/._-~%+".contains(c));
    if !(address.is_empty() || has_scheme && is_plain) {
        let error = params.error("repository", format!("`{}` is no address of a repository", address.escape_debug()));
        return Err(error.hint("give that of its front page, as in https://example.org/name/rnglab"));
    }
    Ok(address.trim_end_matches('/').trim_end_matches(".git").into())
}

impl Settings {
    pub fn read(params: &Params) -> Result<Self> {
        let sections = params.get("sections").map_or(&[][..], |files| files.items());
        let references = params.get("references").map_or(Ok(&[][..]), |works| works.table().map(Vec::as_slice))?;
        let authors = params.get("author").map_or(&[][..], |names| names.items());
        Ok(Self {
            title: params.prose("title")?,
            lang: params.prose("lang")?,
            subtitle: params.prose("subtitle")?,
            author: authors.iter().map(|name| Ok(name.text()?.trim())).collect::<Result<Vec<_>>>()?.join(", "),
            institution: params.prose("institution")?,
            course: params.prose("course")?,
            teacher: params.prose("teacher")?,
            repository: repository(params)?,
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

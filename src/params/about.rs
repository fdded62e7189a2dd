//! The description of a registry entry, and where its code is.

use serde::{Deserialize, Serialize};

use super::Key;

/// The file, name and line of every function under `src/`, from `build.rs`. A method's name is `Type::method`.
static FUNCTIONS: &[(&str, &str, u32)] = include!(concat!(env!("OUT_DIR"), "/functions.rs"));
/// What the function that computes an entry is usually called; the first that its file has just once counts.
const USUAL_FUNCTIONS: [&str; 6] = ["judge", "step", "fill", "numbers", "findings", "build"];

/// What `list`, `explain`, the reference pages and the report say about a registry entry.
#[derive(Debug)]
pub struct About {
    pub name: &'static str,
    pub title: &'static str,
    /// What a report calls a generator that has no label.
    pub short_title: &'static str,
    /// A few lines in [`crate::markup`].
    pub summary: &'static str,
    /// A test's statistic in LaTeX, with the symbols that the summary introduces.
    pub formula: &'static str,
    pub keys: &'static [Key],
    /// The keys of its sources in [`crate::markup::bibliography`].
    pub works: &'static [&'static str],
    pub file: &'static str,
    pub line: u32,
    /// The function in that file that computes it, unless it has one of the usual names.
    pub function: Option<&'static str>,
}

/// An [`About`] that knows the file and line it is written on.
macro_rules! about {
    ($name:expr, $title:expr, $summary:expr, $keys:expr $(,)?) => {
        $crate::params::About {
            name: $name,
            title: $title,
            short_title: $title,
            summary: $summary,
            formula: "",
            keys: $keys,
            works: &[],
            file: file!(),
            line: line!(),
            function: None,
        }
    };
}
pub(crate) use about;

/// A line of source code.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CodePlace {
    /// The registry name that it belongs to.
    pub name: String,
    pub file: String,
    pub line: u32,
    /// The function that begins there; empty for the line of a registry entry.
    #[serde(default)]
    pub function: String,
}

impl CodePlace {
    /// Of a function that several entries share.
    pub fn of_function(file: &str, function: &str) -> Option<Self> {
        let &(file, function, line) = FUNCTIONS.iter().find(|known| (known.0, known.1) == (file, function))?;
        Some(Self { name: String::new(), file: file.into(), line, function: function.into() })
    }
}

/// Entries of one registry have different names.
impl PartialEq for About {
    fn eq(&self, other: &Self) -> bool {
        (self.name, self.file) == (other.name, other.file)
    }
}

impl About {
    pub const fn citing(self, works: &'static [&'static str]) -> Self {
        Self { works, ..self }
    }

    pub const fn called(self, short_title: &'static str) -> Self {
        Self { short_title, ..self }
    }

    pub const fn stating(self, formula: &'static str) -> Self {
        Self { formula, ..self }
    }

    pub const fn computed_by(self, function: &'static str) -> Self {
        Self { function: Some(function), ..self }
    }

    /// The summary with the formula displayed after it.
    pub fn description(&self) -> String {
        if self.formula.is_empty() { self.summary.into() } else { format!("{} $${}$$", self.summary, self.formula) }
    }

    /// The function that computes it, or else the entry's own line.
    pub fn place(&self) -> CodePlace {
        // A crate that is built as a dependency sees absolute paths.
        let path = self.file.replace('\\', "/");
        let file = &path[path.rfind("src/").unwrap_or(0)..];
        let only = |name: &str| {
            let is_named = |function: &str| function.rsplit("::").next() == Some(name);
            let found: Vec<_> = FUNCTIONS.iter().filter(|known| known.0 == file && is_named(known.1)).collect();
            (found.len() == 1).then(|| found[0].1)
        };
        let function = self.function.or_else(|| USUAL_FUNCTIONS.into_iter().find_map(only));
        let entry = || CodePlace { name: String::new(), file: file.into(), line: self.line, function: String::new() };
        let place = function.and_then(|function| CodePlace::of_function(file, function)).unwrap_or_else(entry);
        CodePlace { name: self.name.into(), ..place }
    }
}

//! Paragraphs, tables and figures as plain data. Studies make tables and figures, templates give them their captions and
//! paragraphs, results store them, and the report sets them.
//!
//! All text in here is in [`crate::markup`].

mod figure;

pub use figure::{Axis, Figure, Fill, Layer, Panel, Point};
use serde::{Deserialize, Serialize};

use crate::stats::second_level::Verdict;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Exhibit {
    Paragraph { text: String },
    List { items: Vec<String> },
    Table(Table),
    Figure(Figure),
    Listing(Listing),
}

/// Some of the author's code. Only the caption is in markup.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Listing {
    pub caption: String,
    /// The ending of its file's name, by which it is highlighted.
    pub language: String,
    pub first_line: usize,
    pub lines: Vec<String>,
}

impl From<Table> for Exhibit {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

impl From<Figure> for Exhibit {
    fn from(figure: Figure) -> Self {
        Self::Figure(figure)
    }
}

/// How readily an exhibit moves to the appendix when the pages run out; the last go first.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Weight {
    Essential,
    Picture,
    Table,
    Histogram,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Table {
    /// What a study's template shows it by.
    #[serde(default)]
    pub name: String,
    /// Empty for a table that continues the one before.
    pub caption: String,
    /// A letter for each column: `l`, `c` or `r` for its alignment, or a digit for running text with that share of
    /// the spare width.
    pub columns: String,
    /// Headings over several columns each, above `head`.
    pub groups: Vec<(String, usize)>,
    pub head: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
    /// Whether the headings after the first are turned upright, to keep the columns narrow.
    pub is_turned: bool,
}

fn converted<T>(items: impl IntoIterator<Item: Into<T>>) -> Vec<T> {
    items.into_iter().map(Into::into).collect()
}

impl Table {
    pub fn new<T: Into<String>>(columns: &str, head: impl IntoIterator<Item = T>) -> Self {
        let head: Vec<String> = converted(head);
        // The last letter stands for all further columns.
        let columns = columns.chars().chain(columns.chars().last().into_iter().cycle()).take(head.len()).collect();
        Self { columns, head, ..Self::default() }
    }

    pub fn named(self, name: &str) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Drops the columns that hold nothing but dashes.
    pub fn without_empty_columns(mut self) -> Self {
        for column in (0..self.head.len()).rev() {
            if self.rows.iter().all(|row| row[column].text == "–") {
                self.remove_column(column);
            }
        }
        self
    }

    pub fn remove_column(&mut self, column: usize) {
        self.rows.iter_mut().for_each(|row| _ = row.remove(column));
        self.head.remove(column);
        self.columns.remove(column);
    }

    pub fn row<T: Into<Cell>>(&mut self, cells: impl IntoIterator<Item = T>) {
        self.rows.push(converted(cells));
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Cell {
    pub text: String,
    /// Shown by a symbol and a tint.
    pub verdict: Option<Verdict>,
    /// Whether a template fills in its text.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_open: bool,
}

impl Cell {
    pub fn judged(text: String, verdict: Verdict) -> Self {
        Self { verdict: Some(verdict), ..text.into() }
    }

    pub fn open() -> Self {
        Self { is_open: true, ..Self::default() }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self { text, ..Self::default() }
    }
}

/// The sign that marks a verdict in tables and figures, so that none depends on colour.
pub fn symbol(verdict: Verdict) -> &'static str {
    ["–", "✓", "?", "✗"][verdict as usize]
}

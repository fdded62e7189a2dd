//! A report as sections of exhibits, and its division into the report proper and an appendix.

use serde::Serialize;

use super::figure;
use crate::base::error::Result;
use crate::exhibit::{Exhibit, Table, Weight};
use crate::prose::Prose;

pub struct Section {
    /// In markup.
    pub title: String,
    /// Starts the names of its figures' files.
    pub id: String,
    pub blocks: Vec<(Exhibit, Weight)>,
    /// The author's own file that stands here, in place of all else.
    pub own: Option<String>,
}

impl Section {
    pub fn new(id: &str, title: String, blocks: impl IntoIterator<Item = (Exhibit, Weight)>) -> Self {
        let pieces = |(exhibit, weight): (Exhibit, Weight)| match exhibit {
            Exhibit::Figure(whole) => figure::split(whole).into_iter().map(|part| (part.into(), weight)).collect(),
            other => vec![(other, weight)],
        };
        Self { title, id: id.into(), blocks: blocks.into_iter().flat_map(pieces).collect(), own: None }
    }

    /// All are but the abstract.
    pub fn is_numbered(&self) -> bool {
        !self.title.is_empty() || self.own.is_some()
    }

    pub fn of_author(path: &str) -> Self {
        Self { own: Some(path.into()), ..Self::new("", String::new(), []) }
    }
}

/// What a template loops over. Text is in markup, and `number` is empty for what continues an earlier item.
#[derive(Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Item<'a> {
    Heading {
        number: usize,
        title: &'a str,
    },
    Paragraph {
        text: String,
    },
    List {
        items: &'a [String],
    },
    Table {
        number: String,
        table: &'a Table,
        is_short: bool,
    },
    /// No figure floats, since it could leave its section; layouts of format 1 still ask.
    Figure {
        number: String,
        caption: &'a str,
        path: String,
        floats: bool,
    },
    Own {
        path: &'a str,
    },
}

fn path(section: &Section, name: &str) -> String {
    format!("figures/{}.{name}.svg", section.id)
}

/// Whether it surely takes no more than half a page, and so can be kept on one.
fn is_short(table: &Table) -> bool {
    table.rows.len() <= 20 && table.rows.iter().flatten().map(|cell| cell.text.chars().count()).sum::<usize>() <= 3000
}

/// The path and the SVG of every figure.
pub fn figures(sections: &[Section]) -> Result<Vec<(String, String)>> {
    let exhibits = sections.iter().flat_map(|section| section.blocks.iter().map(move |block| (section, &block.0)));
    let figures =
        exhibits.filter_map(
            |(section, exhibit)| if let Exhibit::Figure(figure) = exhibit { Some((section, figure)) } else { None },
        );
    figures.map(|(section, figure)| Ok((path(section, &figure.name), figure::svg(figure)?))).collect()
}

/// The items of the report, which keeps what is no lighter than `kept`, and those of the appendix.
pub fn arrange<'a>(sections: &'a [Section], kept: Weight, prose: &Prose) -> Result<[Vec<Item<'a>>; 2]> {
    let (mut parts, mut counters) = ([Vec::new(), Vec::new()], [[0; 2]; 2]);
    let mut number = 0;
    for section in sections {
        number += usize::from(section.is_numbered());
        let heading = || Item::Heading { number, title: &section.title };
        parts[0].extend(
            section.is_numbered().then(|| section.own.as_deref().map_or_else(heading, |path| Item::Own { path })),
        );
        let (mut moved, start) = (Vec::new(), parts[1].len());
        for (exhibit, weight) in &section.blocks {
            let part = usize::from(*weight > kept);
            let mut next = |kind: usize, caption: &str| {
                if caption.is_empty() {
                    return String::new();
                }
                counters[part][kind] += 1;
                let number = format!("{}{}", ["", "A"][part], counters[part][kind]);
                moved.extend((part == 1).then(|| format!("{}\u{a0}{number}", ["Table", "Figure"][kind])));
                number
            };
            parts[part].push(match exhibit {
                Exhibit::Paragraph { text } => Item::Paragraph { text: text.clone() },
                Exhibit::List { items } => Item::List { items },
                Exhibit::Table(table) => {
                    Item::Table { number: next(0, &table.caption), table, is_short: is_short(table) }
                }
                Exhibit::Figure(figure) => Item::Figure {
                    number: next(1, &figure.caption),
                    caption: &figure.caption,
                    path: path(section, &figure.name),
                    floats: false,
                },
            });
        }
        if parts[1].len() > start {
            parts[1].insert(start, heading());
            parts[0].push(Item::Paragraph { text: prose.phrase("phrases", "moved", &moved)? });
        }
    }
    Ok(parts)
}

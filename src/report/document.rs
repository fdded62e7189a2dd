//! A report as sections of exhibits, and its division into the report proper and an appendix.

use serde::Serialize;

use super::figure;
use crate::base::error::Result;
use crate::exhibit::{Exhibit, Table, paragraph};
use crate::markup::enumerate;

/// How readily an exhibit moves to the appendix when the pages run out; the last go first.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Weight {
    Essential,
    Picture,
    Table,
    Histogram,
}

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
    pub fn new(id: &str, title: impl Into<String>) -> Self {
        Self { title: title.into(), id: id.into(), blocks: Vec::new(), own: None }
    }

    pub fn add(&mut self, exhibit: Exhibit, weight: Weight) {
        match exhibit {
            Exhibit::Figure(whole) => {
                self.blocks.extend(figure::split(whole).into_iter().map(|part| (Exhibit::Figure(part), weight)))
            }
            Exhibit::List { items } if items.is_empty() => {}
            Exhibit::Paragraph { text } if text.trim().is_empty() => {}
            other => self.blocks.push((other, weight)),
        }
    }

    pub fn say(&mut self, text: impl Into<String>) {
        self.add(paragraph(text), Weight::Essential);
    }

    pub fn list(&mut self, items: Vec<String>) {
        self.add(Exhibit::List { items }, Weight::Essential);
    }

    /// Users' prose.
    pub fn quote(&mut self, text: &str) {
        crate::markup::paragraphs(text).into_iter().for_each(|text| self.say(text));
    }
}

/// What a template loops over. Text is in markup, and `number` is empty for what continues an earlier item.
#[derive(Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Item<'a> {
    Heading { number: usize, title: &'a str },
    Paragraph { text: String },
    List { items: &'a [String] },
    Table { number: String, table: &'a Table, is_short: bool },
    Figure { number: String, caption: &'a str, path: String, floats: bool },
    Own { path: &'a str },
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
pub fn arrange(sections: &[Section], kept: Weight) -> [Vec<Item<'_>>; 2] {
    let (mut parts, mut counters) = ([Vec::new(), Vec::new()], [[0; 2]; 2]);
    for (section, number) in sections.iter().zip(1..) {
        let heading = || Item::Heading { number, title: &section.title };
        parts[0].push(section.own.as_deref().map_or_else(heading, |path| Item::Own { path }));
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
                    floats: figure::floats(figure),
                },
            });
        }
        if parts[1].len() > start {
            parts[1].insert(start, heading());
            let what = if moved.is_empty() { "the notes of this section".into() } else { enumerate(moved) };
            parts[0].push(Item::Paragraph { text: format!("To keep to the page limit, `appendix.pdf` holds {what}.") });
        }
    }
    parts
}

//! The division of the sections into the report proper and an appendix, with the numbers that everything then has.

use serde::Serialize;

use super::citing::{self, Mark};
use super::document::{Part, Section, SectionId};
use crate::base::error::Result;
use crate::exhibit::{Exhibit, Figure, Listing, Table, Weight};
use crate::markup::{link, plain, with_tight_commas, without_inner_links};
use crate::prose::{Block, Locale, Prose, REFERENCES, raised};

/// What a page layout makes use of. One that was written before subsections and links existed gets neither.
#[derive(Clone, Copy)]
pub struct Abilities {
    has_levels: bool,
    has_labels: bool,
}

impl Abilities {
    pub fn of(layout: &str) -> Self {
        Self { has_levels: layout.contains("item.level"), has_labels: layout.contains("item.label") }
    }
}

/// What a layout loops over. Text is in markup, `label` is what links lead to, and the `number` of a table or figure is empty
/// where it continues another.
#[derive(Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Item {
    /// `subnumber` is 0 at the level 1.
    Heading {
        number: usize,
        subnumber: usize,
        level: usize,
        label: String,
        title: String,
    },
    Paragraph {
        text: String,
    },
    List {
        items: Vec<String>,
    },
    Table {
        number: String,
        label: String,
        table: Table,
        is_short: bool,
        /// What each column needs, in characters.
        widths: Vec<usize>,
    },
    /// No figure floats, since it could leave its section; layouts of format 1 still ask.
    Figure {
        number: String,
        label: String,
        caption: String,
        alt: String,
        path: String,
        png: String,
        floats: bool,
    },
    Listing {
        number: String,
        label: String,
        listing: Listing,
    },
    Own {
        path: String,
    },
}

pub struct Arrangement {
    pub report: Vec<Item>,
    pub appendix: Vec<Item>,
    /// The names that `ref` was given, and that no table or figure has.
    pub unknown: Vec<String>,
}

/// Where a block goes, and what a table or figure is called there.
#[derive(Default)]
struct Place {
    is_moved: bool,
    number: String,
    label: String,
    /// "Table 3".
    name: String,
}

struct Numbered<'a> {
    section: &'a Section,
    number: usize,
    subnumber: usize,
    places: Vec<Place>,
}

impl Numbered<'_> {
    fn label(&self) -> String {
        format!("section-{}-{}", self.number, self.subnumber)
    }

    /// Its label, and what the text calls it.
    fn reference(&self, locale: &Locale) -> (String, String) {
        let below = if self.subnumber > 0 { format!(".{}", self.subnumber) } else { String::new() };
        (self.label(), locale.wording("reference-section", &[("number", format!("{}{below}", self.number))]))
    }

    fn heading(&self) -> Option<Item> {
        let Self { section, number, subnumber, .. } = *self;
        let level = 1 + usize::from(subnumber > 0);
        match &section.id {
            SectionId::Part(Part::Abstract) => None,
            SectionId::Own(path) => Some(Item::Own { path: path.clone() }),
            _ => Some(Item::Heading { number, subnumber, level, label: self.label(), title: section.title.clone() }),
        }
    }
}

fn numbered<'a>(
    sections: &'a [Section],
    kept: Weight,
    abilities: Abilities,
    prose: &Prose,
) -> Result<Vec<Numbered<'a>>> {
    let words = ["table", "figure", "listing"];
    let (mut all, mut counters) = (Vec::new(), [[0; 3]; 2]);
    let (mut number, mut subnumber) = (0, 0);
    for section in sections {
        if section.is_result() && abilities.has_levels {
            subnumber += 1;
        } else if section.id != SectionId::Part(Part::Abstract) {
            (number, subnumber) = (number + 1, 0);
        }
        let place = |block: &Block| {
            let is_moved = block.weight > kept;
            let kind = match &block.exhibit {
                Exhibit::Table(table) if !table.caption.is_empty() => 0,
                Exhibit::Figure(figure) if !figure.caption.is_empty() => 1,
                Exhibit::Listing(_) => 2,
                _ => return Ok(Place { is_moved, ..Place::default() }),
            };
            let counter = &mut counters[usize::from(is_moved)][kind];
            *counter += 1;
            let number = format!("{}{counter}", if is_moved { "A" } else { "" });
            let name = prose.phrase("exhibit_phrases", words[kind], &number)?;
            Ok(Place { is_moved, label: format!("{}-{number}", words[kind]), number, name })
        };
        all.push(Numbered {
            section,
            number,
            subnumber,
            places: section.blocks.iter().map(place).collect::<Result<_>>()?,
        });
    }
    Ok(all)
}

/// The label and the text of a reference from `here`. What is not in the report is stood for by the section that it would be in.
fn reference(
    mark: Mark,
    here: &Numbered,
    all: &[Numbered],
    locale: &Locale,
    unknown: &mut Vec<String>,
) -> (String, String) {
    let find = |id: &SectionId| all.iter().find(|other| other.section.id == *id);
    let section = |id: &SectionId| find(id).or(find(&SectionId::Part(Part::Results))).unwrap_or(here);
    match mark {
        Mark::Works(_) => Default::default(),
        Mark::Section(id) => section(&id).reference(locale),
        Mark::Exhibit(id, name) => {
            let home = id.as_ref().map_or(here, section);
            let mut exhibits = home.section.blocks.iter().zip(&home.places);
            match exhibits.find(|(block, place)| block.name == name && !place.number.is_empty()) {
                Some((_, place)) if place.is_moved => (String::new(), place.name.clone()),
                Some((_, place)) => (place.label.clone(), place.name.clone()),
                None => {
                    unknown.push(name);
                    home.reference(locale)
                }
            }
        }
    }
}

/// Whether it surely takes no more than half a page, and so can be kept on one.
fn is_short(table: &Table) -> bool {
    table.rows.len() <= 26 && table.rows.iter().flatten().map(|cell| cell.text.chars().count()).sum::<usize>() <= 3000
}

/// Room for the longest word, and more where there is much text to wrap.
fn widths(table: &Table) -> Vec<usize> {
    let width = |column: usize| {
        let cells = table.rows.iter().filter_map(|row| row.get(column));
        let texts: Vec<String> = cells.map(|cell| plain(&cell.text)).chain([plain(&table.head[column])]).collect();
        let word = texts.iter().flat_map(|text| text.split(' ')).map(|word| word.chars().count()).max().unwrap_or(0);
        let cell = texts[..texts.len() - 1].iter().map(|text| text.chars().count()).max().unwrap_or(0);
        2 + word.max(cell.min(16 + cell / 4)).min(50)
    };
    (0..table.head.len()).map(width).collect()
}

/// For whoever cannot see a figure: its panels, and what its caption says that they show.
fn alternative_text(figure: &Figure) -> String {
    let mut titles: Vec<String> = figure.panels.iter().map(|panel| plain(&panel.title)).collect();
    titles.retain(|title| !title.is_empty());
    let texts = [titles.join("; "), plain(&figure.caption)];
    texts.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join(": ")
}

fn item(exhibit: Exhibit, place: &Place, section: &Section) -> Item {
    let (number, label) = (place.number.clone(), place.label.clone());
    match exhibit {
        Exhibit::Paragraph { text } => Item::Paragraph { text },
        Exhibit::List { items } => Item::List { items },
        Exhibit::Table(table) => {
            Item::Table { number, label, is_short: is_short(&table), widths: widths(&table), table }
        }
        Exhibit::Listing(listing) => Item::Listing { number, label, listing },
        Exhibit::Figure(figure) => {
            let (alt, path) = (alternative_text(&figure), section.figure_path(&figure.name));
            Item::Figure {
                number,
                label,
                caption: figure.caption,
                alt,
                png: super::raster::path_of(&path),
                path,
                floats: false,
            }
        }
    }
}

/// The report keeps what is no lighter than `kept`.
pub fn arrange(sections: &[Section], kept: Weight, abilities: Abilities, prose: &Prose) -> Result<Arrangement> {
    let all = numbered(sections, kept, abilities, prose)?;
    // Without their list, citations have nowhere to lead.
    let lists_works = sections.iter().flat_map(|section| &section.blocks).any(|block| block.name == REFERENCES);
    let (mut report, mut appendix, mut unknown) = (Vec::new(), Vec::new(), Vec::new());
    for here in &all {
        report.extend(here.heading());
        let moved: Vec<&Place> = here.places.iter().filter(|place| place.is_moved).collect();
        appendix.extend(here.heading().filter(|_| !moved.is_empty()));
        for (block, place) in here.section.blocks.iter().zip(&here.places) {
            let mut exhibit = block.exhibit.clone();
            for text in citing::texts(&mut exhibit) {
                let has_links = abilities.has_labels && !place.is_moved && (lists_works || !text.contains("work-"));
                *text = citing::resolved(text, |mark, opens_sentence| {
                    let (label, name) = reference(mark, here, &all, prose.locale(), &mut unknown);
                    let name = if opens_sentence { raised(&name) } else { name };
                    if label.is_empty() { name } else { link(&label, &name) }
                });
                if prose.locale().has_decimal_comma() {
                    *text = with_tight_commas(text);
                }
                if !has_links {
                    *text = without_inner_links(text);
                }
            }
            if place.is_moved { &mut appendix } else { &mut report }.push(item(exhibit, place, here.section));
        }
        if !moved.is_empty() {
            let names: Vec<&String> = moved.iter().map(|place| &place.name).filter(|name| !name.is_empty()).collect();
            report.push(Item::Paragraph { text: prose.phrase("phrases", "moved", &names)? });
        }
    }
    Ok(Arrangement { report, appendix, unknown })
}

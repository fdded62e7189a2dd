//! From a filled template to paragraphs, lists, tables and figures.
//!
//! The structure is read from the template's own lines, and marked with control characters before it is filled. No
//! user's text has those, so none can start a list or a heading; and every line end in the output is a mere space.

use super::Locale;
use crate::base::error::{Error, Result};
use crate::exhibit::{Exhibit, Table, Weight};
use crate::markup::{self, BadFormula, paragraphs, plural, unclosed};

/// For a blank line. To minijinja it is white space, so one may stand within a tag.
const BREAK: char = '\x0c';
const ITEM: char = '\x02';
const TITLE: char = '\x03';
const CELL: char = '\x04';
/// Round the name of an exhibit, whose caption follows.
const SHOW: char = '\x05';
const NAME_END: char = '\x06';
/// Starts a paragraph that moves to the appendix with the tables.
pub const DETAIL: char = '\x07';

/// The name of the table of the works that are cited.
pub const REFERENCES: &str = "references";

const SIGNS: [(char, char); 3] = [('-', ITEM), ('=', TITLE), ('|', CELL)];

/// A template with its structure marked.
pub fn marked(template: &str) -> String {
    let (mut text, mut open_tags) = (String::new(), 0_usize);
    for line in template.lines() {
        let (indent, rest) = line.split_at(line.len() - line.trim_ascii_start().len());
        let is_signed = |&&(sign, _): &&(char, char)| {
            open_tags == 0 && rest.strip_prefix(sign).is_some_and(|rest| rest.starts_with(' '))
        };
        match SIGNS.iter().find(is_signed) {
            Some(&(_, TITLE)) => text += &format!("{indent}{TITLE}{}{BREAK}\n", &rest[1..]),
            Some((_, mark)) => text += &format!("{indent}{mark}{}\n", &rest[1..]),
            None if rest.is_empty() => text += &format!("{BREAK}\n"),
            None => text += &format!("{line}\n"),
        }
        // Within a tag, a line may begin with a minus or a filter's bar.
        let count = |marks: [&str; 2]| marks.iter().map(|mark| line.matches(mark).count()).sum::<usize>();
        open_tags = (open_tags + count(["{{", "{%"])).saturating_sub(count(["}}", "%}"]));
    }
    text
}

/// A marked template as it was typed, but for spaces that keep every offset.
pub fn unmarked(text: &str) -> String {
    let sign = |c: char| SIGNS.iter().find(|sign| sign.1 == c).map_or(if c == BREAK { ' ' } else { c }, |sign| sign.0);
    text.chars().map(sign).collect()
}

pub fn showing(name: &str) -> String {
    format!("{SHOW}{name}{NAME_END}")
}

/// A table that a template gives row by row, the headings first. Its name and rows stand in the place of a name.
pub fn own_table(
    rows: Vec<Vec<minijinja::Value>>,
    name: Option<String>,
) -> std::result::Result<String, minijinja::Error> {
    let is_even = |row: &Vec<minijinja::Value>| {
        !row.is_empty() && row.len() == rows[0].len() && !row.iter().any(minijinja::Value::is_undefined)
    };
    if rows.len() < 2 || !rows.iter().all(is_even) {
        let fault = "a table takes a list of rows, the headings first, all as long and with no undefined cell";
        return Err(minijinja::Error::new(minijinja::ErrorKind::InvalidOperation, fault));
    }
    let texts: Vec<Vec<String>> =
        rows.iter().map(|row| row.iter().map(|cell| joined(&cell.to_string())).collect()).collect();
    Ok(showing(&crate::base::json::text(&(name.unwrap_or_default(), texts)).unwrap_or_default()))
}

/// The paragraphs, items and captions of a filled template.
fn blocks(filled: &str) -> impl Iterator<Item = &str> {
    filled.split([BREAK, ITEM, SHOW]).filter_map(|block| block.rsplit(NAME_END).next())
}

pub fn bad_formula(filled: &str) -> Option<BadFormula> {
    blocks(filled)
        .filter(|block| unclosed(block).is_none())
        .find_map(|block| markup::bad_formula(&joined(&block.replace(CELL, "|"))))
}

/// What is wrong with a passage that the author has written within a section.
pub fn check(filled: &str) -> std::result::Result<(), String> {
    let open = blocks(filled).find_map(|block| {
        let start: String = joined(block).chars().take(30).collect();
        Some(format!(
            "a {0} is not closed in the paragraph \"{start}…\"; {{{{ \"{0}\" | literal }}}} gives the sign itself",
            unclosed(block)?
        ))
    });
    let heading = filled.contains(TITLE).then(|| "a line begins with =, and only a section has a heading".into());
    open.or(heading).map_or(Ok(()), Err)
}

/// Users' prose in markup, with its paragraphs.
pub fn with_paragraphs(text: &str) -> String {
    paragraphs(text).join(&BREAK.to_string())
}

/// The same as one paragraph.
pub fn running_text(text: &str) -> String {
    paragraphs(text).join(" ")
}

/// Chinese and Japanese put no space between their characters, and none beside their stops and brackets.
fn is_unspaced(before: &str, after: &str) -> bool {
    let is_stop = |c: char| matches!(c, '\u{3000}'..='\u{303f}' | '\u{ff01}'..='\u{ff60}');
    let is_character = |c: char| matches!(c, '\u{3040}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}');
    let (before, after) = (before.trim_end_matches('*'), after.trim_start_matches('*'));
    before.ends_with(is_stop)
        || after.starts_with(is_stop)
        || before.ends_with(is_character) && after.starts_with(is_character)
}

/// Lines as one, with a space between them unless the next begins with a stop, a comma or the like.
pub fn joined(text: &str) -> String {
    let mut out = String::new();
    for line in text.split(['\n', BREAK]).map(str::trim_ascii).filter(|line| !line.is_empty()) {
        let is_attached =
            line.strip_prefix(['.', ',', ';', ':']).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '));
        out.extend((!out.is_empty() && !is_attached && !is_unspaced(&out, line)).then_some(' '));
        out += line;
    }
    out
}

/// The tables and figures that a template may show, by name. A name stands for none, one, or the bands of a wide table.
#[derive(Default)]
pub struct Exhibits(Vec<(String, Vec<Exhibit>, Weight)>);

impl Exhibits {
    pub fn add<T: Into<Exhibit>>(&mut self, name: &str, parts: impl IntoIterator<Item = T>, weight: Weight) {
        let parts = parts.into_iter().map(Into::into);
        match self.0.iter_mut().find(|entry| entry.0 == name) {
            Some(entry) => entry.1.extend(parts),
            None => self.0.push((name.into(), parts.collect(), weight)),
        }
    }

    /// A study's, under their own names.
    pub fn of_study(all: &[Exhibit]) -> Self {
        let mut exhibits = Self::default();
        for exhibit in all {
            match exhibit {
                Exhibit::Table(table) => exhibits.add(&table.name, [exhibit.clone()], Weight::Table),
                Exhibit::Figure(figure) => exhibits.add(&figure.name, [exhibit.clone()], Weight::Picture),
                Exhibit::Paragraph { .. } | Exhibit::List { .. } | Exhibit::Listing(_) => {}
            }
        }
        exhibits
    }

    pub fn names(&self) -> Vec<String> {
        self.0.iter().map(|entry| entry.0.clone()).collect()
    }

    /// `text` is the name, the caption, and the text of each open cell.
    fn shown(&self, text: &str, locale: &Locale) -> Result<Vec<Block>> {
        let (name, rest) = text.split_once(NAME_END).unwrap_or((text, ""));
        if let Ok((name, rows)) = serde_json::from_str::<(String, Vec<Vec<String>>)>(name)
            && let [head, rows @ ..] = &rows[..]
        {
            let mut table = Table { caption: joined(rest), ..Table::new("lr", head) };
            rows.iter().for_each(|row| table.row(row.clone()));
            return Ok(vec![Block { exhibit: table.into(), weight: Weight::Essential, name }]);
        }
        let Some((_, parts, weight)) = self.0.iter().find(|entry| entry.0 == name) else { return Ok(Vec::new()) };
        let (mut parts, mut texts) = (parts.clone(), rest.split(CELL).map(joined));
        let (mut caption, mut open) = (texts.next().unwrap_or_default(), Vec::new());
        for part in &mut parts {
            // A work is cited as it was published.
            if name != REFERENCES {
                locale.translate(part);
            }
            match part {
                Exhibit::Listing(listing) => listing.caption = std::mem::take(&mut caption),
                Exhibit::Figure(figure) => figure.caption = std::mem::take(&mut caption),
                Exhibit::Table(table) => {
                    table.caption = std::mem::take(&mut caption);
                    open.extend(table.rows.iter_mut().flatten().filter(|cell| cell.is_open));
                }
                Exhibit::Paragraph { .. } | Exhibit::List { .. } => {}
            }
        }
        let texts: Vec<String> = texts.collect();
        if texts.len() != open.len() {
            let message = format!("`{name}` has {} to fill, and gets {}", plural(open.len(), "cell"), texts.len());
            return Err(Error::new(message).hint("after its caption, each line that begins with | fills one"));
        }
        open.into_iter().zip(texts).for_each(|(cell, text)| cell.text = text);
        Ok(parts.into_iter().map(|exhibit| Block { exhibit, weight: *weight, name: name.into() }).collect())
    }
}

#[derive(Clone)]
pub struct Block {
    pub exhibit: Exhibit,
    pub weight: Weight,
    /// What a table or figure was shown by, and can be referred to by.
    pub name: String,
}

impl Block {
    fn of_text(exhibit: Exhibit, weight: Weight) -> Self {
        Self { exhibit, weight, name: String::new() }
    }
}

/// What a template has written, in markup.
#[derive(Default)]
pub struct Passage {
    pub title: Option<String>,
    pub blocks: Vec<Block>,
    /// What it has set as `summary`.
    pub summary: String,
}

impl Passage {
    pub(super) fn read(text: &str, summary: String, exhibits: &Exhibits, locale: &Locale) -> Result<Self> {
        let mut passage = Self { summary, ..Self::default() };
        let (mut mark, mut is_in_list) = (BREAK, false);
        let marks = [BREAK, ITEM, TITLE, SHOW, DETAIL];
        for piece in text.split_inclusive(marks) {
            let body = piece.strip_suffix(marks).unwrap_or(piece);
            // Outside a table, a bar is just a bar.
            let text = joined(&body.replace(CELL, "|"));
            match (mark, passage.blocks.last_mut().map(|block| &mut block.exhibit)) {
                (SHOW, _) => passage.blocks.extend(exhibits.shown(body, locale)?),
                (TITLE, _) if passage.title.is_some() => {
                    return Err(
                        Error::new("it has a second heading").hint("further sections go under `sections` in [report]")
                    );
                }
                (TITLE, _) => passage.title = Some(text.clone()),
                _ if text.is_empty() => {}
                (ITEM, Some(Exhibit::List { items })) if is_in_list => items.push(text.clone()),
                (ITEM, _) => {
                    passage.blocks.push(Block::of_text(Exhibit::List { items: vec![text.clone()] }, Weight::Essential))
                }
                (DETAIL, _) => {
                    passage.blocks.push(Block::of_text(Exhibit::Paragraph { text: text.clone() }, Weight::Table))
                }
                _ => passage.blocks.push(Block::of_text(Exhibit::Paragraph { text: text.clone() }, Weight::Essential)),
            }
            is_in_list = mark == ITEM && (is_in_list || !text.is_empty());
            mark = piece[body.len()..].chars().next().unwrap_or(BREAK);
        }
        Ok(passage)
    }
}

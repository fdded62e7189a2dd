//! Citations, and references to sections, tables and figures. A template leaves a mark, which gets its number once the whole
//! report is known.

use minijinja::value::{Rest, Value};
use minijinja::{Environment, Error, ErrorKind};

use super::document::{Part, Section, SectionId};
use crate::exhibit::{Exhibit, Table};
use crate::markup::bibliography::{self, WORKS, Work};
use crate::markup::{MARK, escape, link};
use crate::prose::REFERENCES;
use crate::results::Results;

const OPEN: char = MARK[0];
const CLOSE: char = MARK[1];

/// What a mark stands for.
#[derive(serde::Serialize, serde::Deserialize)]
pub enum Mark {
    /// By their indices.
    Works(Vec<usize>),
    Section(SectionId),
    /// A table or figure of that section, or of the one that has the mark.
    Exhibit(Option<SectionId>, String),
}

impl Mark {
    /// As it stands in a text. It is in hexadecimal, so that no name in it is taken for markup.
    pub fn text(&self) -> String {
        let digits: String =
            serde_json::to_vec(self).unwrap_or_default().iter().map(|byte| format!("{byte:02x}")).collect();
        format!("{OPEN}{digits}{CLOSE}")
    }

    fn read(digits: &str) -> Option<Self> {
        let byte = |i: usize| u8::from_str_radix(digits.get(i..i + 2)?, 16).ok();
        serde_json::from_slice(&(0..digits.len()).step_by(2).map(byte).collect::<Option<Vec<u8>>>()?).ok()
    }
}

/// With each mark replaced by what `resolve` makes of it. That is also told whether the mark opens a sentence.
pub fn resolved(text: &str, mut resolve: impl FnMut(Mark, bool) -> String) -> String {
    let mut out = String::new();
    for piece in text.split(OPEN) {
        let (digits, rest) = piece.split_once(CLOSE).unwrap_or(("", piece));
        let opens_sentence = out.is_empty() || out.ends_with(". ") || out.ends_with(".* ");
        out.extend(Mark::read(digits).map(|mark| resolve(mark, opens_sentence)));
        out += rest;
    }
    out
}

/// A work that can be cited.
#[derive(Clone)]
pub struct Cited {
    key: String,
    /// In markup.
    text: String,
    pub bibtex: String,
}

/// The spec's own come first.
fn works(results: &Results) -> Vec<Cited> {
    let own = |(key, text): &(String, String)| Cited {
        key: key.clone(),
        text: escape(text),
        bibtex: bibliography::note(key, text),
    };
    let ours = |work: &Work| Cited { key: work.key.into(), text: work.text(), bibtex: work.bibtex() };
    results.spec.report.references.iter().map(own).chain(WORKS.iter().map(ours)).collect()
}

fn lacking(what: String) -> Error {
    Error::new(ErrorKind::InvalidOperation, what)
}

/// Adds `cite`, `section` and `ref`.
pub fn add_to(environment: &mut Environment, results: &Results) {
    environment.add_global("in_report", true);
    let works = works(results);
    environment.add_function("cite", move |arguments: Rest<Value>| {
        let mut indices = Vec::new();
        for argument in arguments.iter() {
            let keys =
                if argument.as_str().is_some() { vec![argument.clone()] } else { argument.try_iter()?.collect() };
            for key in keys {
                let index = works.iter().position(|work| Some(&*work.key) == key.as_str());
                indices.push(index.ok_or_else(|| lacking(format!("no work has the key {key}")))?);
            }
        }
        Ok::<_, Error>(if indices.is_empty() {
            String::new()
        } else {
            format!("\u{a0}{}", Mark::Works(indices).text())
        })
    });
    let experiments: Vec<String> = results.spec.experiments.iter().map(|experiment| experiment.id.clone()).collect();
    let named = move |id: &str| {
        let experiment = experiments.iter().find(|known| *known == id).cloned().map(SectionId::Experiment);
        let part = Part::named(id);
        // These three meant the report's own sections before any other had a name.
        let goes_first = matches!(part, Some(Part::Generators | Part::Methods | Part::Causes));
        let part = part.map(SectionId::Part);
        if goes_first { part } else { experiment.or(part) }
            .ok_or_else(|| lacking(format!("the report has no section {id}")))
    };
    let section = named.clone();
    environment.add_function("section", move |id: &str| section(id).map(|id| Mark::Section(id).text()));
    environment.add_function("ref", move |name: String, section: Option<&str>| {
        section.map(&named).transpose().map(|section| Mark::Exhibit(section, name).text())
    });
}

pub fn texts(exhibit: &mut Exhibit) -> Vec<&mut String> {
    match exhibit {
        Exhibit::Paragraph { text } => vec![text],
        Exhibit::List { items } => items.iter_mut().collect(),
        Exhibit::Listing(listing) => vec![&mut listing.caption],
        Exhibit::Figure(figure) => vec![&mut figure.caption],
        Exhibit::Table(Table { caption, head, rows, .. }) => {
            [caption].into_iter().chain(head).chain(rows.iter_mut().flatten().map(|cell| &mut cell.text)).collect()
        }
    }
}

/// Numbers the citations, and returns the works in the order in which they are first cited.
pub fn number_works(sections: &mut [Section], results: &Results) -> Vec<Cited> {
    let mut cited: Vec<usize> = Vec::new();
    let mut resolve = |mark: Mark, _| {
        let Mark::Works(works) = mark else { return mark.text() };
        let number = |work: usize| {
            cited.extend((!cited.contains(&work)).then_some(work));
            cited.iter().take_while(|&&other| other != work).count() + 1
        };
        let mut numbers: Vec<usize> = works.into_iter().map(number).collect();
        numbers.sort_unstable();
        numbers.dedup();
        let listed = numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(",\u{a0}");
        link(&format!("work-{}", numbers.first().unwrap_or(&1)), &format!("[{listed}]"))
    };
    let blocks = sections.iter_mut().flat_map(|section| &mut section.blocks);
    blocks.flat_map(|block| texts(&mut block.exhibit)).for_each(|text| *text = resolved(text, &mut resolve));
    let works = works(results);
    cited.iter().filter_map(|&index| works.get(index)).cloned().collect()
}

pub fn table(cited: &[Cited]) -> Option<Table> {
    let mut table = Table::new("r9", ["", "Work"]).named(REFERENCES);
    cited.iter().zip(1..).for_each(|(work, number)| table.row([format!("[{number}]"), work.text.clone()]));
    (!cited.is_empty()).then_some(table)
}

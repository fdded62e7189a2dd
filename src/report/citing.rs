//! Citations and references to sections. A template leaves a mark, which gets its number once all sections are known.

use minijinja::value::{Rest, Value};
use minijinja::{Environment, Error, ErrorKind};

use super::document::Section;
use crate::exhibit::{Exhibit, Table};
use crate::markup::bibliography::WORKS;
use crate::markup::escape;
use crate::results::Results;

/// Round the indices of some works, or round § and a section's id. No user's text has control characters.
const OPEN: char = '\x0e';
const CLOSE: char = '\x0f';

/// Each work's key and text, the spec's own first.
fn works(results: &Results) -> Vec<(String, String)> {
    let own = results.spec.report.references.iter().map(|(key, text)| (key.clone(), escape(text)));
    own.chain(WORKS.iter().map(|&(key, text)| (key.into(), text.into()))).collect()
}

/// Adds `cite` and `section`.
pub fn add_to(environment: &mut Environment, results: &Results) {
    let lacking = |what: String| Error::new(ErrorKind::InvalidOperation, what);
    let works = works(results);
    environment.add_function("cite", move |arguments: Rest<Value>| {
        let mut indices = Vec::new();
        for argument in arguments.iter() {
            let keys =
                if argument.as_str().is_some() { vec![argument.clone()] } else { argument.try_iter()?.collect() };
            for key in keys {
                let index = works.iter().position(|work| Some(&*work.0) == key.as_str());
                indices.push(index.ok_or_else(|| lacking(format!("no work has the key {key}")))?.to_string());
            }
        }
        Ok::<_, Error>(if indices.is_empty() {
            String::new()
        } else {
            format!("\u{a0}{OPEN}{}{CLOSE}", indices.join(","))
        })
    });
    let mut ids: Vec<String> = results.spec.experiments.iter().map(|experiment| experiment.id.clone()).collect();
    ids.extend(["generators", "methods", "why"].map(String::from));
    environment.add_function("section", move |id: &str| match ids.iter().any(|known| known == id) {
        true => Ok(format!("{OPEN}§{id}{CLOSE}")),
        false => Err(lacking(format!("the report has no section {id}"))),
    });
}

fn texts(exhibit: &mut Exhibit) -> Vec<&mut String> {
    match exhibit {
        Exhibit::Paragraph { text } => vec![text],
        Exhibit::List { items } => items.iter_mut().collect(),
        Exhibit::Figure(figure) => vec![&mut figure.caption],
        Exhibit::Table(Table { caption, head, rows, .. }) => {
            [caption].into_iter().chain(head).chain(rows.iter_mut().flatten().map(|cell| &mut cell.text)).collect()
        }
    }
}

/// Puts numbers in place of the marks, and returns the works in the order in which they are first cited.
pub fn resolve(sections: &mut [Section], results: &Results) -> Option<Table> {
    let ids: Vec<String> =
        sections.iter().filter(|section| section.is_numbered()).map(|section| section.id.clone()).collect();
    let mut cited: Vec<usize> = Vec::new();
    let mut resolved = |mark: &str| {
        if let Some(id) = mark.strip_prefix('§') {
            return ids.iter().position(|other| other == id).map_or("§–".into(), |index| format!("§{}", index + 1));
        }
        let number = |work: usize| {
            cited.extend((!cited.contains(&work)).then_some(work));
            cited.iter().take_while(|&&other| other != work).count() + 1
        };
        let mut numbers: Vec<usize> = mark.split(',').filter_map(|index| index.parse().ok()).map(number).collect();
        numbers.sort_unstable();
        numbers.dedup();
        format!("[{}]", numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(",\u{a0}"))
    };
    for text in sections.iter_mut().flat_map(|section| &mut section.blocks).flat_map(|block| texts(&mut block.0)) {
        let piece = |piece: &str| piece.split_once(CLOSE).map_or(piece.into(), |(mark, rest)| resolved(mark) + rest);
        *text = text.split(OPEN).map(piece).collect();
    }
    let works = works(results);
    let mut table = Table::new("r9", ["", "Work"]).named("references");
    for (work, number) in cited.iter().filter_map(|&index| works.get(index)).zip(1..) {
        table.row([format!("[{number}]"), work.1.clone()]);
    }
    (!cited.is_empty()).then_some(table)
}

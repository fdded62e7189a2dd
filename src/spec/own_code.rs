//! The author's own code, which a generator, a test or an experiment names for the code map and for a listing.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::document::read_text;
use crate::base::digest::sha256;
use crate::base::error::{Error, Result};
use crate::base::files::below;
use crate::params::{Data, Key, OPTIONAL, Params, Table, Value, key};
use crate::sources::file::COMMAND;

pub const CODE: Key = key(
    "code",
    OPTIONAL,
    "your own file below the spec's folder, or its lines as in mine.py:10-25, or a list; for the code map",
);
pub const LISTING: Key = key("listing", OPTIONAL, "true prints that code in the report");

/// By its id. A test's code belongs to its experiment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Owner {
    Generator(String),
    Experiment(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct OwnCode {
    pub owner: Owner,
    /// From the spec's folder.
    pub path: String,
    /// The first and the last, counted from 1; `None` for the whole file.
    pub lines: Option<[usize; 2]>,
    /// Of the whole file.
    pub sha256: String,
    /// Those lines, if they are to be printed.
    pub listing: Option<Vec<String>>,
}

/// The path, and the lines if it ends in `:10-25` or `:10`.
fn split(text: &str) -> (&str, Option<[usize; 2]>) {
    let lines = |span: &str| {
        let (first, last) = span.split_once(['-', '–']).unwrap_or((span, span));
        Some([first.parse().ok()?, last.parse().ok()?])
    };
    text.rsplit_once(':').and_then(|(path, span)| Some((path, Some(lines(span)?)))).unwrap_or((text, None))
}

fn read_one(value: &Value, is_listed: bool, owner: &Owner, folder: &Path) -> Result<OwnCode> {
    let (path, lines) = split(value.text()?);
    let full = below(folder, path)?;
    let text = read_text(&full)?;
    let all: Vec<&str> = text.lines().collect();
    let chosen = match lines {
        None => &all[..],
        Some([first, last]) if (1..=last).contains(&first) && last <= all.len() => &all[first - 1..last],
        Some([first, last]) => {
            let error = Error::new(format!("{path} has {} lines, and so none from {first} to {last}", all.len()));
            return Err(error.hint("lines count from 1"));
        }
    };
    Ok(OwnCode {
        owner: owner.clone(),
        path: path.trim_start_matches("./").into(),
        lines,
        sha256: sha256(std::fs::read(&full).map_err(|cause| Error::io("read", &full, cause))?),
        listing: is_listed.then(|| chosen.iter().map(|line| line.replace('\t', "    ")).collect()),
    })
}

/// What the keys `code` and `listing` of a table name.
pub fn read(table: &Table, owner: &Owner, folder: &Path) -> Result<Vec<OwnCode>> {
    let own: Table =
        table.iter().filter(|(key, _)| [CODE.name, LISTING.name].contains(&key.as_str())).cloned().collect();
    let params = Params::new("code", &own, &[&[CODE, LISTING]], &None)?;
    let is_listed = params.flag("listing")?;
    match params.get("code") {
        None if is_listed => Err(params.error("listing", "there is no `code` to list").hint("add code = \"mine.py\"")),
        None => Ok(Vec::new()),
        Some(_) => params
            .list("code", |value| read_one(value, is_listed, owner, folder).map_err(|error| error.at(&value.location))),
    }
}

/// A program's `code` is what its output depends on, unless it has `files`.
pub fn declare_as_files(generator: &mut Table) {
    let value = |key: &str| generator.iter().find(|entry| entry.0 == key).map(|entry| &entry.1);
    let is_undeclared =
        value("kind").is_some_and(|kind| kind.to_string() == COMMAND.about.name) && value("files").is_none();
    if let Some(code) = value("code").filter(|_| is_undeclared) {
        let file = |item: &Value| Value {
            location: item.location.clone(),
            ..Value::new(split(item.text().unwrap_or_default()).0)
        };
        let files =
            Value { data: Data::List(code.items().iter().map(file).collect()), location: code.location.clone() };
        generator.push(("files".into(), files));
    }
}

//! A table of faces and counts. Its values are given out in a random order, which is all that the table says of theirs.

use std::sync::Arc;

use super::lines::at_line;
use super::numerals::{float, integer, shown};
use super::orders::{self, Complete};
use super::syntax::Row;
use crate::base::error::{Error, Result};
use crate::laws::{Counts, Law};
use crate::markup::plural;
use crate::params::{Data, Value};
use crate::sources::Stream;
use crate::sources::file::keys::{Format, Keys};
use crate::sources::file::scale::Scale;
use crate::sources::file::values::Values;
use crate::stats::Jitter;

const MOST_VALUES: u64 = 1 << 30;
const COUNT_HEADINGS: [&str; 9] = ["count", "freq", "tally", "observed", "occurrences", "times", "hits", "rolls", "n"];

#[derive(Clone)]
pub struct Tally {
    pub law: Law,
    pub counts: Arc<Counts>,
    /// The number of items, if the faces are their orders.
    items: Option<usize>,
    /// The faces that the table leaves out.
    unlisted: usize,
}

/// The line, the face and the count.
type Entry<'a> = (u64, &'a str, &'a str);

fn is_count_heading(cell: &str) -> bool {
    let is_it =
        |word: &str| COUNT_HEADINGS.iter().any(|name| word == *name || name.len() > 1 && word.starts_with(name));
    cell.to_lowercase().split(|c: char| !c.is_alphabetic()).any(is_it)
}

fn count_of(cell: &str) -> Option<u64> {
    integer(cell, 10).and_then(|count| count.try_into().ok())
}

fn are_distinct<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let mut seen = std::collections::HashSet::new();
    cells.all(|cell| seen.insert(cell))
}

/// Whether a column counts its rows.
fn numbers_the_rows<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let first = cells.next().and_then(count_of).filter(|&first| first <= 1);
    first.is_some_and(|first| cells.zip(first + 1..).all(|(cell, number)| count_of(cell) == Some(number)))
}

/// The column of the faces, where several stand before the counts: the first, unless that only numbers the rows. `None` where it
/// may be either.
fn faces_among(names: &[String], rows: &[Row]) -> Option<usize> {
    const ROW_HEADINGS: [&str; 10] =
        ["", "rownames", "row.names", "row", "index", "id", "no", "no.", "#", "unnamed: 0"];
    let column = |column: usize| rows.iter().map(move |row| row.cell(column));
    let may_be_faces = are_distinct(column(1)) && column(1).all(|cell| float(cell).is_none_or(|x| x.fract() == 0.0));
    let is_rising = column(1).map(float).is_sorted_by(|a, b| a.is_none() || a < b);
    match numbers_the_rows(column(0)) {
        true if ROW_HEADINGS.contains(&names[0].to_lowercase().as_str()) => Some(1),
        true if may_be_faces && is_rising => None,
        _ => Some(0),
    }
}

/// A table that may be a tally.
struct Found<'a> {
    entries: Vec<Entry<'a>>,
    /// Whether a heading says which are the counts.
    is_named: bool,
    /// Whether its faces may be row numbers, and the next column the true ones.
    are_faces_in_doubt: bool,
}

/// Without a heading the counts come second, unless only the first column can be counts, or only the second is in order, as
/// `uniq -c` writes them. `wanted` is the user's column of faces.
fn entries<'a>(rows: &'a [Row], wanted: Option<&str>) -> Option<Found<'a>> {
    let titles = rows.iter().take_while(|row| row.cells.iter().all(|cell| float(cell).is_none())).count();
    let mut names = titles.checked_sub(1).map_or(Vec::new(), |last| rows[last].cells.clone());
    let rows = &rows[titles..];
    // R gives its row names no heading.
    if names.len() > 1 && rows.iter().all(|row| row.cells.len() == names.len() + 1) {
        names.insert(0, String::new());
    }
    let named = names
        .iter()
        .rposition(|name| is_count_heading(name))
        .filter(|&column| column > 0 || names.len() == 2 && names[0] != "n");
    let column = |column: usize| rows.iter().map(move |row| row.cell(column));
    let is_rising = |place: usize| column(place).map(float).is_sorted_by(|a, b| a.is_some() && a < b);
    let is_swapped = !column(1).any(|cell| count_of(cell).is_some())
        || is_rising(1) && !is_rising(0) && column(0).all(|cell| float(cell).is_some());
    let counts = named.unwrap_or(usize::from(!is_swapped));
    let by_name = |wanted: &str| names.iter().position(|name| name.eq_ignore_ascii_case(wanted));
    let faces = match wanted {
        Some(wanted) => {
            Some(by_name(wanted).or(wanted.parse::<usize>().ok().and_then(|number| number.checked_sub(1)))?)
        }
        None if counts > 1 => faces_among(&names, rows),
        None => Some(usize::from(counts == 0)),
    };
    let entry = |row: &'a Row| (row.line, row.cell(faces.unwrap_or(0)).trim_end_matches(':'), row.cell(counts));
    let mut entries: Vec<Entry> = rows.iter().map(entry).collect();
    entries.pop_if(|last| ["total", "sum", "all"].contains(&last.1.to_lowercase().as_str()));
    let is_table = named.is_some() || rows.iter().all(|row| row.cells.len() == 2);
    (entries.len() > 1 && is_table && faces != Some(counts)).then_some(Found {
        entries,
        is_named: named.is_some(),
        are_faces_in_doubt: faces.is_none(),
    })
}

/// The given law, or else that of equally likely faces.
fn law(entries: &[Entry], keys: &Keys) -> Result<Law> {
    let listed = |names: Vec<&str>| {
        let values = Value { data: Data::List(names.into_iter().map(Value::new).collect()), location: None };
        Law::read(&Value {
            data: Data::Table(vec![("kind".into(), Value::new("weights")), ("values".into(), values)]),
            location: None,
        })
    };
    let integers = |from: i128, to: i128| Law::read(&Value::new(format!("integers:from={from},to={to}")));
    let numbers: Option<Vec<i128>> = entries.iter().map(|entry| integer(entry.1, 10)).collect();
    match (&keys.law, &keys.symbols, keys.range, numbers) {
        (Some(law), ..) if law.deal().is_some() => Err(Error::new("a tally does not hold draws or shuffles").hint(
            "give one draw a row; the totals of a draw's numbers vary less than a tally's, and would be misjudged",
        )),
        (Some(law), ..) => Ok(law.clone()),
        (_, Some(symbols), ..) => Ok(integers(0, symbols.names().len() as i128 - 1)?.naming(symbols.names())),
        (_, _, Some(Scale::Integers { min, max }), _) => integers(min, max),
        (.., Some(numbers)) => match numbers.iter().min().zip(numbers.iter().max()) {
            Some((&from, &to)) if to.checked_sub(from) == Some(numbers.len() as i128 - 1) => integers(from, to),
            _ => Err(Error::new("it is a tally whose faces leave gaps")
                .hint("give the possible ones with --range, or their law with --law")),
        },
        _ => listed(entries.iter().map(|entry| entry.1).collect()),
    }
}

/// Whether a number could well be one of the law's values.
fn is_plausible(law: &Law, x: f64) -> bool {
    law.distribution().is_some_and(|law| law.can_give(x) && law.cdf(x) > 1e-9 && law.cdf(x.next_down()) < 1.0 - 1e-9)
}

pub fn either_way() -> Error {
    Error::new("it may be a tally of faces and counts, or numbered values")
        .hint("give --format tally, or --column 2 (keys `format` and `column`)")
}

/// Two columns can also be row numbers and values, so a table counts as a tally only where that reading makes no sense.
fn is_meant(entries: &[Entry], is_named: bool, keys: &Keys) -> Result<bool> {
    let counts: Option<Vec<u64>> = entries.iter().map(|entry| count_of(entry.2)).collect();
    let Some(counts) = counts else { return Ok(false) };
    if !are_distinct(entries.iter().map(|entry| entry.1)) || keys.law.as_ref().is_some_and(|law| law.deal().is_some()) {
        return Ok(false);
    } else if counts.iter().all(|&count| count <= 1) {
        return if is_named { Err(either_way()) } else { Ok(false) };
    } else if keys.law.is_none() && keys.range.is_none() && keys.symbols.is_none() {
        return Ok(is_named);
    }
    let Ok(tally) = law(entries, keys).and_then(|law| Tally::of(entries, law)) else { return Ok(false) };
    let has_all_faces = keys.range.is_some_and(|range| range.range().modulus() == entries.len() as u128);
    let are_values = keys.symbols.is_none()
        && 10 * counts.iter().filter(|&&count| is_plausible(&tally.law, count as f64)).count() >= 9 * counts.len();
    if !are_values || is_named && has_all_faces {
        Ok(is_named || 10 * tally.faces().filter(|&face| is_plausible(&tally.law, face)).count() >= 9 * counts.len())
    } else if keys.law.is_some() && is_named && tally.faces().all(|face| is_plausible(&tally.law, face))
        || has_all_faces && counts.len() <= 100
    {
        Err(either_way())
    } else {
        Ok(false)
    }
}

impl Tally {
    /// `text` is that of the `rows`.
    pub fn detect(text: &str, rows: &[Row], is_whole: bool, keys: &Keys) -> Result<Option<Self>> {
        let is_free = keys.range.is_none() && keys.symbols.is_none() && keys.base.is_none();
        if !is_whole || !is_free || !matches!(keys.format, Format::Auto | Format::Tally) {
            return Self::of_table(rows, is_whole, keys);
        }
        let is_declared = keys.format == Format::Tally;
        let table = entries(rows, keys.column.as_deref())
            .filter(|found| is_declared || found.is_named && keys.column.is_none());
        let of_table = table.filter(|found| !found.are_faces_in_doubt).and_then(|found| {
            found.entries.iter().map(|entry| Some((orders::words(entry.1), count_of(entry.2)?))).collect()
        });
        let mut readings = if keys.column.is_none() { orders::readings(text) } else { Vec::new() };
        readings.retain(|records| is_declared || !orders::are_row_numbers(records));
        // Any word of three letters, and most numbers, are some order.
        let is_telling =
            |records: &&Vec<_>| is_declared || records.len() > 2 || records.len() == 2 && keys.law.is_some();
        let found = readings.iter().filter(is_telling).chain(&of_table).find_map(|records| orders::of_orders(records));
        let shuffled = keys.law.as_ref().map(|law| law.deal().filter(|deal| deal.is_shuffle()).map(|deal| deal.size));
        if let Some(found) = found.filter(|found| shuffled.is_none_or(|size| size == found.items)) {
            return Self::of_all_faces(found, keys).map(Some);
        }
        let coin = readings.iter().filter(|_| keys.law.is_none()).find_map(|records| orders::of_coin(records));
        match (Self::of_table(rows, is_whole, keys), coin) {
            (Ok(None) | Err(_), Some(coin)) => Self::of_all_faces(coin, keys).map(Some),
            (found, _) => found,
        }
    }

    fn of_all_faces(Complete { faces, unlisted, items }: Complete, keys: &Keys) -> Result<Self> {
        keys.allow("a tally", &["header", "column"])?;
        let (names, counts): (Vec<String>, Vec<u64>) = faces.into_iter().unzip();
        let law = Law::read(&Value::new(format!("integers:from=0,to={}", names.len() - 1)))?.naming(&names);
        Ok(Self { items, unlisted, ..Self::counted((0..).map(f64::from).zip(counts).collect(), law)? })
    }

    fn counted(counts: Vec<(f64, u64)>, law: Law) -> Result<Self> {
        if counts.iter().fold(0_u64, |total, face| total.saturating_add(face.1)) > MOST_VALUES {
            return Err(Error::new("its counts add up to more than 2^30"));
        }
        Ok(Self { law, counts: Counts(counts).into(), items: None, unlisted: 0 })
    }

    fn of_table(rows: &[Row], is_whole: bool, keys: &Keys) -> Result<Option<Self>> {
        let found = entries(rows, keys.column.as_deref()).filter(|_| is_whole);
        let Found { entries, are_faces_in_doubt, .. } = match (keys.format, found) {
            (Format::Tally, None) => {
                return Err(
                    Error::new("it is no tally").hint("that has a face and its count in each row, and at most 64 KiB")
                );
            }
            (Format::Tally, Some(found)) => found,
            (Format::Auto, Some(found)) if keys.column.is_none() && is_meant(&found.entries, found.is_named, keys)? => {
                found
            }
            _ => return Ok(None),
        };
        if are_faces_in_doubt {
            return Err(Error::new("the faces of the tally may be in column 1, or in column 2 after row numbers")
                .hint("give --format tally, and their column with --column (keys `format` and `column`)"));
        }
        keys.allow("a tally", &["range", "symbols", "header", "column"])?;
        Self::of(&entries, law(&entries, keys)?).map(Some)
    }

    fn of(entries: &[Entry], law: Law) -> Result<Self> {
        let mut faces = Vec::new();
        let mut counts = Vec::new();
        let names = law.distribution().map(|law| &law.names[..]).filter(|names| !names.is_empty());
        for &(line, face, count) in entries {
            let broken = |cell: &str, what: &str| at_line(line)(Error::new(format!("`{}` is no {what}", shown(cell))));
            let place = |names: &[String]| {
                let exact = names.iter().position(|name| name == face);
                exact.or(names.iter().position(|name| name.eq_ignore_ascii_case(face))).map(|place| place as f64)
            };
            let x = names.map_or(float(face), place).ok_or_else(|| broken(face, "known face"))?;
            let count = count_of(count).ok_or_else(|| broken(count, "count"))?;
            if faces.contains(&x) {
                return Err(broken(face, "new face").hint("add its counts"));
            } else if count > 0 && !law.distribution().is_some_and(|law| law.can_give(x)) {
                return Err(at_line(line)(law.refuse(x)));
            }
            faces.push(x);
            counts.push(count);
        }
        Self::counted(faces.into_iter().zip(counts).collect(), law)
    }

    pub fn faces(&self) -> impl ExactSizeIterator<Item = f64> {
        self.counts.0.iter().map(|face| face.0)
    }

    pub fn describe(&self) -> String {
        let faces = self.faces().len();
        let of = self.items.map_or(plural(faces, "face"), |items| format!("the {faces} orders of {items} items"));
        let unlisted = if self.unlisted > 0 {
            format!(", with {} unlisted and counted as 0", self.unlisted)
        } else {
            String::new()
        };
        format!("a tally of {of}{unlisted}")
    }

    pub fn open(&self) -> Box<dyn Values> {
        let counts: Vec<u64> = self.counts.0.iter().map(|face| face.1).collect();
        let running = |sum: &mut u64, count: &u64| {
            *sum += count;
            Some(*sum)
        };
        let ends = counts.iter().scan(0, running).collect();
        Box::new(Urn { faces: self.faces().collect(), ends, jitter: Jitter::new(0, &counts) })
    }
}

struct Urn {
    faces: Vec<f64>,
    /// The values that are left of each face and those before it.
    ends: Vec<u64>,
    jitter: Jitter,
}

impl Stream for Urn {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let left = self.ends.last().copied().unwrap_or(0);
        for (slot, left) in out.iter_mut().zip((1..=left).rev()) {
            let drawn = self.jitter.below(left);
            let face = self.ends.partition_point(|&end| end <= drawn);
            self.ends[face..].iter_mut().for_each(|end| *end -= 1);
            *slot = self.faces[face].to_bits();
        }
        Ok(out.len().min(left as usize))
    }
}

impl Values for Urn {
    fn leftover(&self) -> Option<String> {
        None
    }
}

//! Which columns are read: those that the user names, or the only ones that can be meant.

use std::ops::Range;

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, IBM866, ISO_8859_2, KOI8_R, MACINTOSH, SHIFT_JIS};

use super::columns::{by_column, even_step, roles};
use super::notation::{Notation, Role};
use super::numerals::{float, integer, mostly, parts};
use super::syntax::{Row, Syntax, is_blank};
use crate::base::error::{Error, Result};
use crate::sources::file::keys::Keys;

/// The end of a span of columns that takes in all further ones.
const OPEN: usize = usize::MAX;

#[derive(Clone)]
pub struct Selection {
    pub columns: Range<usize>,
    /// The fewest and the most fields that a row may have. With another number, the columns have shifted.
    pub widths: (usize, usize),
    /// In words.
    pub remark: String,
}

impl Selection {
    pub const ALL: Self = Self { columns: 0..OPEN, widths: (0, OPEN), remark: String::new() };

    pub fn cells<'a>(&self, rows: &'a [Row]) -> Vec<&'a str> {
        let cells = rows.iter().flat_map(|row| row.cells.iter().take(self.columns.end).skip(self.columns.start));
        cells.filter(|cell| !cell.is_empty()).map(String::as_str).collect()
    }
}

struct Table<'a> {
    is_spaced: bool,
    wanted: Option<&'a str>,
    titles: &'a [Row],
    rows: &'a [Row],
    columns: Vec<Vec<&'a str>>,
    roles: Vec<Role>,
}

/// Whether a heading is this name, in whichever code page the file was saved.
fn is_called(heading: &str, name: &str) -> bool {
    let name = name.trim_matches(|c: char| u8::try_from(c).is_ok_and(is_blank)).to_lowercase();
    let bytes: Option<Vec<u8>> = heading.chars().map(|c| u8::try_from(c).ok()).collect();
    let windows =
        (1250..=1258).chain([874]).filter_map(|page| Encoding::for_label(format!("windows-{page}").as_bytes()));
    let mut pages = windows.chain([ISO_8859_2, KOI8_R, IBM866, MACINTOSH, SHIFT_JIS, GBK, BIG5, EUC_KR]);
    heading.to_lowercase() == name
        || bytes
            .is_some_and(|bytes| !bytes.is_ascii() && pages.any(|page| page.decode(&bytes).0.to_lowercase() == name))
}

pub fn choose(syntax: &Syntax, titles: &[Row], rows: &[Row], keys: &Keys) -> Result<(Selection, Notation)> {
    let is_spaced = matches!(syntax, Syntax::Delimited(b' '));
    let wanted = keys.column.as_deref().filter(|_| syntax.key().is_none());
    let table = Table { is_spaced, wanted, titles, rows, columns: by_column(rows), roles: roles(rows, keys) };
    let columns = match wanted {
        Some(wanted) => table.named(wanted)?,
        None if matches!(syntax, Syntax::Delimited(b','))
            && keys.law.as_ref().is_none_or(|law| law.deal().is_none())
            && table.has_thousands_separators() =>
        {
            let error =
                Error::new(format!("line {} may be one number with thousands separators, or several", rows[0].line));
            return Err(error.hint("remove the separators, or give --column all (key `column`) if they are several"));
        }
        None => table.of_draws(keys).map_or_else(|| table.evident(keys), Ok)?,
    };
    let selection = table.selection(columns);
    let mut chosen = table.roles.iter().take(selection.columns.end).skip(selection.columns.start);
    let found =
        || chosen.find_map(|role| if let Role::Values(notation) = role { Some(notation.clone()) } else { None });
    let notation = Notation::declared(keys).or_else(|| Notation::of_table(&selection.cells(rows))).or_else(found);
    Ok((selection, notation.unwrap_or(Notation::Number)))
}

impl Table<'_> {
    fn width(&self) -> usize {
        self.roles.len()
    }

    /// The rows of the titles that may name the columns, the likeliest first. R gives the row names no heading, and
    /// spreadsheets leave out the last cells of rows that have none.
    fn headings(&self) -> Vec<Vec<&str>> {
        let aligned = |row: &'_ Row| {
            let is_shifted = row.cells.len() + 1 == self.width() && matches!(self.roles[0], Role::Order { .. });
            let fits =
                is_shifted || row.cells.len() == self.width() || row.cells.len() > self.width() && !self.is_spaced;
            fits.then_some(usize::from(is_shifted))
        };
        let mut rows: Vec<Vec<&str>> = Vec::new();
        for (row, shift) in self.titles.iter().rev().filter_map(|row| Some((row, aligned(row)?))) {
            rows.push([""].repeat(shift).into_iter().chain(row.cells.iter().map(String::as_str)).collect());
        }
        // A row of units, or a rule, comes after the names.
        rows.sort_by_key(|names| names.iter().any(|name| name.starts_with(['(', '-', '='])));
        rows
    }

    fn name(&self, column: usize) -> String {
        match self.headings().first().and_then(|names| names.get(column)).filter(|name| !name.is_empty()) {
            Some(name) => {
                // The user's spelling is right where the file's code page is unknown.
                let name = self.wanted.filter(|wanted| is_called(name, wanted)).unwrap_or(name);
                format!("{} ({})", column + 1, name.replace(char::is_control, "?"))
            }
            None => (column + 1).to_string(),
        }
    }

    fn candidates(&self) -> Vec<usize> {
        (0..self.width()).filter(|&column| matches!(self.roles[column], Role::Values(_))).collect()
    }

    fn listed(&self) -> String {
        let remark = |role: &Role| match role {
            Role::Values(Notation::Several) => Some(", which has several to a cell"),
            Role::Values(_) => Some(""),
            Role::Order { is_numeric: true, .. } => Some(", which is in order like a clock"),
            _ => None,
        };
        let entries = self
            .roles
            .iter()
            .enumerate()
            .filter_map(|(column, role)| remark(role).map(|remark| self.name(column) + remark));
        entries.take(12).collect::<Vec<_>>().join("; ")
    }

    fn named(&self, wanted: &str) -> Result<Range<usize>> {
        for names in self.headings() {
            let called =
                |is_meant: &dyn Fn(&str) -> bool| (0..names.len()).filter(|&i| is_meant(names[i])).collect::<Vec<_>>();
            let exact = called(&|name| name == wanted);
            match if exact.is_empty() { called(&|name| is_called(name, wanted)) } else { exact }[..] {
                [] => {}
                [column] => return Ok(column..column + 1),
                _ => {
                    return Err(
                        Error::new(format!("several columns are called `{wanted}`")).hint("give the number of one")
                    );
                }
            }
        }
        let number =
            |text: &str| text.trim().parse::<usize>().ok().filter(|number| (1..=self.width()).contains(number));
        let (from, to) = wanted.split_once("..").unwrap_or((wanted, wanted));
        match (number(from), number(to)) {
            _ if wanted == "all" => {
                Ok(usize::from(matches!(self.roles[0], Role::Order { is_counter: true, .. }))..OPEN)
            }
            (Some(from), Some(to)) if from <= to => Ok(from - 1..to),
            (Some(from), None) if to.is_empty() => Ok(from - 1..OPEN),
            _ => {
                Err(Error::new(format!("it has no column `{wanted}`"))
                    .hint(format!("its values are in {}", self.listed())))
            }
        }
    }

    fn is_integral(&self, column: usize) -> bool {
        mostly(&self.columns[column], |cell| integer(cell, 10).is_some())
    }

    fn has_thousands_separators(&self) -> bool {
        let is_grouped = |row: &Row| row.cells.iter().skip(1).all(|group| group.len() == 3) && row.cell(0).len() <= 4;
        let is_telling = |row: &Row| row.cells.iter().skip(1).any(|group| group.starts_with('0'));
        let is_padded = self.columns[0].iter().any(|cell| cell.len() > 1 && cell.starts_with('0'));
        self.width() <= 7
            && !is_padded
            && !matches!(self.roles[0], Role::Order { .. })
            && (0..self.width()).all(|column| self.is_integral(column))
            && self.rows.iter().all(is_grouped)
            && self.rows.iter().any(is_telling)
    }

    /// Identifiers and flags beside a column of fractions, or flags beside one with a declared range, are no rivals.
    fn rivals(&self, keys: &Keys) -> Vec<usize> {
        let all = self.candidates();
        let numbers: Vec<usize> =
            all.iter().copied().filter(|&column| self.roles[column] == Role::Values(Notation::Number)).collect();
        let [only] = numbers[..] else { return all };
        let are_fractions = !self.is_integral(only)
            && mostly(&self.columns[only], |cell| float(cell).is_some_and(|u| (0.0..=1.0).contains(&u)));
        let is_rival = |column: &usize| match &self.roles[*column] {
            Role::Values(Notation::Symbols(_)) => !are_fractions && keys.range.is_none(),
            Role::Values(Notation::Digits(_) | Notation::Base64) => !are_fractions,
            _ => true,
        };
        all.into_iter().filter(is_rival).collect()
    }

    /// Whether columns can be one stream that was wrapped into rows, rather than different quantities.
    fn are_alike(&self, columns: &[usize]) -> bool {
        let spread = |column: &usize| {
            let numbers = || self.columns[*column].iter().filter_map(|cell| float(cell));
            numbers().fold(f64::MIN, f64::max) - numbers().fold(f64::MAX, f64::min)
        };
        let is_numeric = self.roles[columns[0]] == Role::Values(Notation::Number);
        let is_full = |column: &&usize| self.columns[**column].len() >= 10;
        let has_one_type =
            columns.iter().filter(is_full).all(|&column| self.is_integral(column) == self.is_integral(columns[0]));
        // In a wide table, an odd column is more likely the generator's own fault.
        let is_telling = columns.len() <= 4 && columns.iter().all(|&column| self.columns[column].len() >= 30);
        let spreads = || columns.iter().map(spread);
        let has_one_spread = || 4.0 * spreads().fold(f64::MAX, f64::min) >= spreads().fold(0.0, f64::max);
        columns.iter().all(|&column| self.roles[column] == self.roles[columns[0]])
            && (!is_numeric || has_one_type && (!is_telling || has_one_spread()))
    }

    /// Too few rows to be sure, and a first column that counts the rows or the values.
    fn may_be_numbered(&self) -> bool {
        let (first, width) = (&self.columns[0], self.width() as i128);
        let step = even_step(first).filter(|_| width > 1 && first.len() < 5 && matches!(first[0], "0" | "1"));
        step.is_some_and(|step| step == 1 && first.len() > 3 || step == width - 1 && step > 3)
    }

    /// Under a law of rows, or where a law is being guessed: the only column with several numbers in each cell, or all columns
    /// of values if they can make one row.
    fn of_draws(&self, keys: &Keys) -> Option<Range<usize>> {
        let width = keys.law.as_ref().map_or(keys.are_reals.then_some(None), |law| Some(Some(law.deal()?.width())))?;
        let is_draw = |count: usize| count > 2 || width == Some(count);
        let all = self.candidates();
        let whole: Vec<usize> = all
            .iter()
            .copied()
            .filter(|&column| mostly(&self.columns[column], |cell| is_draw(parts(cell).count())))
            .collect();
        let span = *all.first()?..all.last()? + 1;
        match whole[..] {
            [column] => Some(column..column + 1),
            _ => (width.map_or(all.len() > 2, |width| width == all.len()) && span.len() == all.len()).then_some(span),
        }
    }

    fn evident(&self, keys: &Keys) -> Result<Range<usize>> {
        let rivals = self.rivals(keys);
        let span = rivals.first().zip(rivals.last()).map_or(0..0, |(&first, &last)| first..last + 1);
        let is_margin = |role: &Role| matches!(role, Role::Empty | Role::Order { .. });
        let is_matrix =
            span.len() == rivals.len() && span.end == self.width() && self.roles[..span.start].iter().all(is_margin);
        // Any title of two words fits two spaced columns, so there it names them only if they are plain numbers.
        let is_digits = |column: &usize| {
            self.roles[*column] != Role::Values(Notation::Number)
                || mostly(&self.columns[*column], |cell| cell.chars().all(|c| "01".contains(c)))
        };
        let is_numbered = |names: &Vec<&str>| names.iter().all(|name| name.chars().all(|c| c.is_ascii_digit()));
        let is_named = self.headings().first().is_some_and(|names| !is_numbered(names))
            && !(self.is_spaced && rivals.iter().all(is_digits));
        match rivals.len() {
            _ if self.width() == 1 => return Ok(0..OPEN),
            1 => return Ok(span),
            2.. if is_matrix && !is_named && self.are_alike(&rivals) && !self.may_be_numbered() => {
                return Ok(span.start..OPEN);
            }
            _ => {}
        }
        let count = if rivals.is_empty() { "no column that is clearly the data" } else { "several columns of numbers" };
        let mut hint = String::from("choose one with --column NAME or --column NUMBER (key `column`)");
        if rivals.len() > 1
            && span.len() == rivals.len()
            && rivals.iter().all(|&column| self.roles[column] == self.roles[rivals[0]])
        {
            let first = span.start + usize::from(self.may_be_numbered());
            let together = if (first, span.end) == (0, self.width()) {
                "all".into()
            } else {
                format!("{}..{}", first + 1, span.end)
            };
            hint += &format!(
                "; only columns that are one stream, written row by row, take --column {together}, and so do those of a draw, with --law"
            );
        }
        Err(Error::new(format!("it has {count}: {}", self.listed())).hint(hint))
    }

    fn selection(&self, columns: Range<usize>) -> Selection {
        let width = self.headings().first().map_or(0, Vec::len).max(self.width());
        let remark = match (columns.start, columns.end) {
            (0, OPEN) => String::new(),
            (1, OPEN) if matches!(self.roles[0], Role::Order { is_counter: true, .. }) => {
                ", without the row numbers".into()
            }
            (start, OPEN) => format!(", from column {} on", self.name(start)),
            (start, end) if end == start + 1 => format!(", from column {} of {width}", self.name(start)),
            (start, end) => format!(", from columns {} to {end} of {width}", start + 1),
        };
        // Between spaces, an empty cell shows only in the length of its row.
        let usual = self.rows[self.rows.len() / 2].cells.len();
        let is_regular = self.is_spaced && mostly(self.rows, |row| row.cells.len() >= usual);
        let widths = match columns.end {
            OPEN => (0, OPEN),
            _ => (if is_regular { usual } else { 0 }, width),
        };
        Selection { columns, widths, remark }
    }
}

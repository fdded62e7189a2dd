//! The shape of a list or table of numbers: its separator, its header, the column meant and the kind of number.

use super::detect::{Format, Line, body, first_data_line, mostly};
use super::scale::{Scale, range_needed};
use super::text::{Body, Numbers, fields, float, integer};
use crate::error::{Error, Result};
use crate::params::Params;

struct Table {
    /// The last header line, where it has a name for each column.
    names: Vec<String>,
    rows: Vec<Vec<String>>,
    width: usize,
    base: u32,
}

pub fn layout(lines: &[Line], format: Format, base: u32, params: &Params) -> Result<(u64, Body)> {
    let delimiter = delimiter(body(lines));
    let rows_of = |lines: &[Line]| lines.iter().map(|line| fields(&line.text, delimiter)).collect::<Vec<_>>();
    let rows = rows_of(body(lines));
    let mut table = Table { names: Vec::new(), width: rows.iter().map(Vec::len).max().unwrap_or(0), rows, base };
    let numeric: Vec<usize> = (0..table.width).filter(|&column| table.is_numeric(column)).collect();
    if numeric.is_empty() {
        let shown: String = body(lines)[0].text.chars().take(40).collect();
        let error = Error::new(format!(
            "it is text, but not of numbers: line {} is `{}`",
            body(lines)[0].index + 1,
            shown.escape_debug()
        ));
        return Err(error.hint("to test its bytes as they are, give --format bytes (key `format`)"));
    }
    let is_data = |text: &str| {
        let row = fields(text, delimiter);
        let is_number = |&column: &usize| row.get(column).is_none_or(|field| table.is_number(field));
        // A full row that starts like the others is one of them, however broken its later cells are.
        row.len() > numeric[0] && (numeric.iter().all(is_number) || row.len() == table.width && is_number(&numeric[0]))
    };
    let first = first_data_line(lines, is_data).min(lines.len() - 1);
    table.rows = rows_of(&lines[first..]);
    // A title comes before the names, and a row of units after them.
    let headers = rows_of(&lines[..first]);
    let fitting = headers.iter().find(|names| names.len() == table.width && table.width > 1 && delimiter != b' ');
    let mut names = fitting.or(headers.last()).cloned().unwrap_or_default();
    // R's write.table gives the row names no heading.
    if names.len() + 1 == table.width && table.is_counter(0) && first > 0 {
        names.insert(0, String::new());
    }
    // Spreadsheets leave out the trailing cells of rows that have none, so a heading may be wider than the rows.
    if names.len() == table.width || names.len() > table.width && delimiter != b' ' {
        (table.width, table.names) = (names.len(), names);
    }
    if delimiter == b',' && !params.has("column") && table.has_thousands_separators() {
        let error = Error::new(format!(
            "line {} may be one number with thousands separators, or several",
            lines[first].index + 1
        ));
        return Err(error.hint("remove the separators, or give --column all (key `column`) if they are several"));
    }
    let (columns, remark) = table.choose(&numeric, params)?;
    let cells: Vec<&str> = table
        .rows
        .iter()
        .flat_map(|row| row.iter().take(columns.end).skip(columns.start))
        .map(String::as_str)
        .collect();
    let width = (columns.len() == 1).then_some(table.width);
    let scale = scale(&cells, format, base, params)?;
    Ok((lines[first].index, Body::Numbers(Numbers { delimiter, columns, width, base, scale, promised: None, remark })))
}

fn delimiter(lines: &[Line]) -> u8 {
    let unquoted = |line: &Line| line.text.split('"').step_by(2).collect::<String>();
    let is_usual = |delimiter: u8| {
        2 * lines.iter().filter(|line| unquoted(line).trim_end().contains(char::from(delimiter))).count() >= lines.len()
    };
    // "0,25" could be two integers, but not when the first of them is 0 in every row.
    let is_decimal_comma = |token: &str| {
        token.split_once(',').is_none_or(|(whole, fraction)| {
            let is_fraction = !fraction.is_empty() && !fraction.contains([',', '.']);
            is_fraction && (whole == "0" || fraction.contains(['e', 'E']) && whole.len() == 1)
        })
    };
    let has_decimal_commas = || mostly(lines.iter().flat_map(|line| line.text.split_whitespace()), is_decimal_comma);
    match [b';', b'\t', b'|', b','].into_iter().find(|&delimiter| is_usual(delimiter)) {
        Some(b',') if has_decimal_commas() => b' ',
        found => found.unwrap_or(b' '),
    }
}

impl Table {
    fn cells(&self, column: usize) -> impl Iterator<Item = &String> {
        self.rows.iter().filter_map(move |row| row.get(column)).filter(|cell| !cell.is_empty())
    }

    fn is_number(&self, cell: &str) -> bool {
        integer(cell, self.base).is_some() || float(cell).is_some()
    }

    fn is_numeric(&self, column: usize) -> bool {
        2 * self.cells(column).filter(|cell| self.is_number(cell)).count() >= self.cells(column).count().max(1)
    }

    fn is_integral(&self, column: usize) -> bool {
        mostly(self.cells(column), |cell| integer(cell, self.base).is_some())
    }

    /// Whether a column numbers the rows, from 0 or 1 in equal steps.
    fn is_counter(&self, column: usize) -> bool {
        let numbers: Vec<i128> = self.cells(column).map_while(|cell| integer(cell, 10)).collect();
        let is_even = |run: &[i128]| run[1] > run[0] && run[2].wrapping_sub(run[1]) == run[1].wrapping_sub(run[0]);
        self.width > 1 && numbers.len() >= 5 && (0..=1).contains(&numbers[0]) && mostly(numbers.windows(3), is_even)
    }

    fn has_thousands_separators(&self) -> bool {
        let is_grouped = |row: &Vec<String>| {
            row.iter().skip(1).all(|group| group.len() == 3) && row.first().is_some_and(|first| first.len() <= 4)
        };
        let is_telling = |row: &Vec<String>| row.iter().skip(1).any(|group| group.starts_with('0'));
        self.width <= 7
            && (0..self.width).all(|column| self.is_integral(column))
            && self.rows.iter().all(is_grouped)
            && self.rows.iter().any(is_telling)
    }

    fn name(&self, column: usize) -> String {
        let name = self.names.get(column).filter(|name| !name.is_empty());
        name.map_or(format!("{}", column + 1), |name| format!("{} ({name})", column + 1))
    }

    fn choose(&self, numeric: &[usize], params: &Params) -> Result<(std::ops::Range<usize>, String)> {
        let one =
            |column: usize| Ok((column..column + 1, format!(", from column {} of {}", self.name(column), self.width)));
        let first = usize::from(self.is_counter(0));
        let all = Ok((first..usize::MAX, if first == 1 { ", without the row numbers".into() } else { String::new() }));
        let candidates: Vec<usize> = numeric.iter().copied().filter(|&column| !self.is_counter(column)).collect();
        let listed = || candidates.iter().take(20).map(|&column| self.name(column)).collect::<Vec<_>>().join(", ");
        if params.has("column") {
            let wanted = params.text("column")?;
            let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < self.width);
            return match self.names.iter().position(|name| name.eq_ignore_ascii_case(wanted)).or_else(by_number) {
                Some(column) => one(column),
                None if wanted == "all" => all,
                None => {
                    Err(Error::new(format!("it has no column `{wanted}`"))
                        .hint(format!("its numbers are in {}", listed())))
                }
            };
        }
        let is_uniform = candidates.len() + first == self.width
            && (self.rows.len() < 10
                || candidates.iter().all(|&column| self.is_integral(column) == self.is_integral(candidates[0])));
        match candidates[..] {
            _ if self.width == 1 => all,
            [column] => one(column),
            _ if self.names.is_empty() && is_uniform => all,
            _ => Err(Error::new(format!("it has several columns of numbers: {}", listed()))
                .hint("choose one with --column NAME or --column NUMBER, or read them row by row with --column all (key `column`)")),
        }
    }
}

fn scale(cells: &[&str], format: Format, base: u32, params: &Params) -> Result<Scale> {
    if let Some(declared) = Scale::declared(params)? {
        return if format == Format::Floats {
            Err(Error::new("floats take no range").hint("remove it"))
        } else {
            Ok(declared)
        };
    }
    let integers = cells.iter().filter_map(|cell| integer(cell, base));
    if format == Format::Integers || format != Format::Floats && mostly(cells, |cell| integer(cell, base).is_some()) {
        let is_binary = format == Format::Auto && integers.clone().all(|x| x == 0 || x == 1);
        return if is_binary { Ok(Scale::unsigned(1)) } else { Err(range_needed(integers)) };
    }
    // Small values show more decimals when a fixed number of significant digits is printed, so the large ones decide.
    let large = cells.iter().filter(|cell| float(cell).is_some_and(|u| u >= 0.1));
    let mut places: Vec<u32> = large.map(|cell| decimal_places(cell)).collect();
    places.sort_unstable();
    // Nine numbers in ten show all their places. Where fewer do, the last place is not evenly used.
    let usual = places.get(places.len() / 4).copied();
    let decimals = params.optional_int("decimals", 1..=17)?.map(|decimals| decimals as u32).or(usual);
    Ok(Scale::of_floats(&cells.iter().filter_map(|cell| float(cell)).collect::<Vec<_>>(), decimals, 32))
}

/// The place of the last digit that is not zero.
fn decimal_places(cell: &str) -> u32 {
    let (mantissa, exponent) = cell.split_once(['e', 'E']).unwrap_or((cell, "0"));
    let fraction = mantissa.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.trim_end_matches('0').len());
    (fraction as i32).saturating_sub(exponent.parse().unwrap_or(0)).max(0) as u32
}

//! What each column of a table holds: values, labels, or row numbers, offsets and times.

use std::cmp::Ordering;

use super::notation::{Notation, Role};
use super::numerals::{float, groups, integer, is_missing, is_number, mostly};
use super::syntax::Row;
use crate::sources::file::keys::Keys;

/// The cells of each column that are not empty.
pub fn by_column(rows: &[Row]) -> Vec<Vec<&str>> {
    let mut columns = vec![Vec::new(); rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)];
    for (column, cell) in rows.iter().flat_map(|row| row.cells.iter().enumerate()).filter(|(_, cell)| !cell.is_empty())
    {
        columns[column].push(cell.as_str());
    }
    columns
}

/// The step of integers that rise evenly.
pub fn even_step(cells: &[&str]) -> Option<i128> {
    let numbers: Vec<i128> = cells.iter().map_while(|cell| integer(cell.trim_end_matches([':', ')']), 10)).collect();
    let step = numbers.get(1)?.wrapping_sub(numbers[0]);
    (step > 0
        && numbers.len() == cells.len()
        && mostly(numbers.windows(2), |pair| pair[1].wrapping_sub(pair[0]) == step))
    .then_some(step)
}

/// Whether cells rise or fall as random ones do less than once in 10⁵ columns. A clock may stand still or wrap round.
fn is_ordered(cells: &[&str]) -> bool {
    let is_numeric = mostly(cells, |cell| is_number(cell)) && cells.iter().any(|cell| cell.len() != cells[0].len());
    let compare = |pair: &[&str]| match is_numeric {
        true => float(pair[0]).zip(float(pair[1])).and_then(|(a, b)| a.partial_cmp(&b)),
        false => Some((pair[0].len(), pair[0]).cmp(&(pair[1].len(), pair[1]))),
    };
    let [rises, falls] = [Ordering::Less, Ordering::Greater]
        .map(|way| cells.windows(2).filter(|pair| compare(pair) == Some(way)).count());
    let (along, against) = (rises.max(falls), rises.min(falls));
    let is_steady = along >= 3 * against && along - against >= 9 && (along - against).pow(2) >= 9 * (along + against);
    is_steady || rises > 0 && falls == 0 && cells.len() >= 30
}

fn order(cells: &[&str]) -> Option<Role> {
    // Five even steps of a die are rare, but not among the thousand columns of a long line.
    let is_even = cells.len() >= 5 && even_step(cells).is_some();
    let is_counter = is_even && integer(cells[0], 10).is_some_and(|first| (0..=1).contains(&first));
    (is_even || is_ordered(cells))
        .then(|| Role::Order { is_counter, is_numeric: mostly(cells, |cell| is_number(cell)) })
}

/// Columns of hexadecimal words have one width, or letters in all. A lottery's `d1,08 16 34,2` has neither.
fn are_alike_in_hex(columns: &[&Vec<&str>]) -> bool {
    let mut widths =
        columns.iter().flat_map(|cells| cells.iter()).flat_map(|cell| groups(cell)).map(str::len).peekable();
    let first = widths.peek().copied().unwrap_or(0);
    let lacks_letters = |cells: &&Vec<&str>| {
        cells.iter().map(|cell| cell.len()).sum::<usize>() >= 30
            && !cells.iter().any(|cell| cell.contains(char::is_alphabetic))
    };
    let is_label =
        |cells: &&Vec<&str>| cells.len() >= 3 && cells.iter().all(|cell| *cell == cells[0] && cell.len() == 1);
    columns.len() == 1
        || first > 1 && mostly(widths, |width| width == first)
        || !columns.iter().any(|cells| lacks_letters(cells) || is_label(cells))
}

/// Which columns are in order. Where all are, the data itself is a count, and only row numbers beside it are set apart.
fn orders(columns: &[Vec<&str>]) -> Vec<Option<Role>> {
    const EDGE: usize = 8;
    let is_examined = |column: usize| columns.len() > 1 && (column < EDGE || column + 1 == columns.len());
    let mut orders: Vec<_> =
        (0..columns.len()).map(|column| order(&columns[column]).filter(|_| is_examined(column))).collect();
    if (0..columns.len()).all(|column| !is_examined(column) || orders[column].is_some() || columns[column].is_empty()) {
        let has_row_numbers = columns.len() == 2 && even_step(&columns[0]) == Some(1);
        orders.iter_mut().skip(usize::from(has_row_numbers)).for_each(|order| *order = None);
    }
    orders
}

pub fn roles(rows: &[Row], keys: &Keys) -> Vec<Role> {
    let filled = by_column(rows);
    let columns: Vec<Vec<&str>> =
        filled.iter().map(|cells| cells.iter().copied().filter(|cell| !is_missing(cell)).collect()).collect();
    let orders = orders(&columns);
    let unordered: Vec<&Vec<&str>> = columns
        .iter()
        .zip(&orders)
        .filter(|(cells, order)| order.is_none() && !cells.is_empty())
        .map(|pair| pair.0)
        .collect();
    let all: Vec<&str> = unordered.iter().flat_map(|cells| cells.iter().copied()).collect();
    let declared = Notation::declared(keys);
    let found = || {
        Notation::of_table(&all).filter(|notation| *notation != Notation::Digits(16) || are_alike_in_hex(&unordered))
    };
    let shared =
        declared.clone().or_else(found).filter(|notation| *notation != Notation::Several || unordered.len() == 1);
    let role = |((cells, filled), order): ((&Vec<&str>, &Vec<&str>), Option<Role>)| {
        let is_foreign = |notation: &Notation| {
            let is_telling = rows.len() >= 3 && 2 * cells.len() >= rows.len() || declared.is_some();
            columns.len() > 1
                && is_telling
                && 4 * cells.iter().filter(|cell| notation.accepts(cell)).count() < cells.len()
        };
        match (order, &shared) {
            (Some(order), _) => order,
            _ if filled.is_empty() => Role::Empty,
            (_, Some(notation)) if !is_foreign(notation) => Role::Values(notation.clone()),
            _ if declared.is_some() => Role::Label,
            _ => Notation::of_column(cells).map_or(Role::Label, Role::Values),
        }
    };
    columns.iter().zip(&filled).zip(orders).map(role).collect()
}

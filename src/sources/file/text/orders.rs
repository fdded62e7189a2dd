//! Tallies whose faces say what the others are: the orders of a few items, and the sides of a coin. A face that is not listed
//! has not come up. They are read word by word, since `ABC,12`, `(0, 2, 1): 12` and `12 b a c` all mean the same.

use super::numerals::float;
use crate::sources::file::symbols::Symbols;

/// Their 5040 orders still fit into the start of a file.
const MOST_ITEMS: usize = 7;

/// Every possible face with its count.
pub struct Complete {
    pub faces: Vec<(String, u64)>,
    pub unlisted: usize,
    /// If the faces are orders.
    pub items: Option<usize>,
}

/// The words of a face, and its count.
pub type Record<'a> = (Vec<&'a str>, u64);

/// A sign or a decimal point stays with its number, which is then no count.
pub fn words(line: &str) -> Vec<&str> {
    let mut before = ' ';
    let is_separator = move |c: char| {
        let is_sign = !std::mem::replace(&mut before, c).is_alphanumeric() && c == '-';
        !(c.is_alphanumeric() || is_sign || "._%".contains(c))
    };
    line.split(is_separator).filter(|word| word.contains(char::is_alphanumeric)).collect()
}

/// Each way to cut the lines into faces and counts, after titles without numbers. No record goes over the end of a line.
pub fn readings(text: &str) -> Vec<Vec<Record<'_>>> {
    let lines = text.split(['\r', '\n']).filter(|line| !line.trim_start().starts_with('#'));
    let mut lines: Vec<Vec<&str>> = lines.map(words).filter(|words| !words.is_empty()).collect();
    lines.drain(..lines.iter().take_while(|words| words.iter().all(|word| float(word).is_none())).count());
    lines.pop_if(|last| ["total", "sum", "all"].contains(&last[0].to_lowercase().as_str()));
    if let Some(first) = lines.first_mut().filter(|first| first[0] == "Counter") {
        first.remove(0);
    }
    let cut = |(width, place): (usize, usize)| {
        lines.iter().all(|words| words.len() % (width + 1) == 0).then_some(())?;
        let records = lines.iter().flat_map(|words| words.chunks(width + 1));
        records
            .map(|words| Some(([&words[..place], &words[place + 1..]].concat(), words[place].parse().ok()?)))
            .collect()
    };
    (1..=MOST_ITEMS)
        .flat_map(|width| [(width, width), (width, 0)])
        .filter_map(cut)
        .filter(|records: &Vec<_>| !records.is_empty())
        .collect()
}

/// Whether the counts may just number the rows.
pub fn are_row_numbers(records: &[Record]) -> bool {
    records.first().is_none_or(|first| first.1 <= 1 && records.iter().zip(first.1..).all(|(record, i)| record.1 == i))
}

/// `None` unless each listed face is possible, and is listed once.
fn completed(all: Vec<String>, listed: impl Iterator<Item = (String, u64)>, items: Option<usize>) -> Option<Complete> {
    let mut counts = vec![None; all.len()];
    for (face, count) in listed {
        counts[all.iter().position(|name| *name == face)?].replace(count).is_none().then_some(())?;
    }
    let unlisted = counts.iter().filter(|count| count.is_none()).count();
    let faces = all.into_iter().zip(counts).map(|(name, count)| (name, count.unwrap_or(0))).collect();
    Some(Complete { faces, unlisted, items })
}

fn all_orders(items: &[String]) -> Vec<Vec<String>> {
    let led_by = |first: usize| {
        let rest = [&items[..first], &items[first + 1..]].concat();
        all_orders(&rest).into_iter().map(move |order| [vec![items[first].clone()], order].concat())
    };
    if items.is_empty() { vec![Vec::new()] } else { (0..items.len()).flat_map(led_by).collect() }
}

/// Of three items or more; a face of one word has a character for each.
pub fn of_orders(records: &[Record]) -> Option<Complete> {
    let order = |face: &[&str]| match face {
        [word] => word.chars().map(String::from).collect(),
        words => words.iter().map(|word| word.to_string()).collect::<Vec<_>>(),
    };
    let mut items = order(&records.first()?.0);
    items.sort();
    ((3..=MOST_ITEMS).contains(&items.len()) && items.is_sorted_by(|a, b| a < b)).then_some(())?;
    let joint = if items.iter().all(|item| item.chars().count() == 1) { "" } else { "-" };
    let all = all_orders(&items).iter().map(|order| order.join(joint)).collect();
    completed(all, records.iter().map(|(face, count)| (order(face).join(joint), *count)), Some(items.len()))
}

/// Of one of the usual pairs, such as heads and tails.
pub fn of_coin(records: &[Record]) -> Option<Complete> {
    Symbols::pairs().find_map(|pair| {
        let named =
            |face: &[&str]| pair.names().iter().find(|name| name.eq_ignore_ascii_case(&face.join(" "))).cloned();
        let listed = records.iter().map(|(face, count)| (named(face).unwrap_or_default(), *count));
        completed(pair.names().to_vec(), listed, None)
    })
}

//! Numbers as people and programs write them.

use crate::sources::file::values::{EMPTY_CELL, UNCOMPUTED_CELL};

/// Whether a test holds for nine in ten, so that a broken line does not change the format.
pub fn mostly<T>(items: impl IntoIterator<Item = T>, test: impl Fn(T) -> bool) -> bool {
    let (held, all) = items.into_iter().fold((0, 0), |(held, all), item| (held + usize::from(test(item)), all + 1));
    all > 0 && 10 * held >= 9 * all
}

/// A spreadsheet's error value, in any language: `#N/A`, `#DIV/0!`, `#NAME?`, `#WERT!`, `#NV`.
pub fn is_error_value(word: &str) -> bool {
    let Some(name) = word.strip_prefix('#').filter(|name| !name.chars().any(char::is_lowercase)) else { return false };
    let is_marked = name.ends_with(['!', '?']) || name.contains('/');
    is_marked && name.chars().any(char::is_alphabetic)
        || ["NA", "NV", "NB", "YOK", "SAKNAS", "GETTING_DATA", "ERROR"].contains(&name)
}

/// A number with a decimal point or a decimal comma.
pub fn float(text: &str) -> Option<f64> {
    let tidied = || text.trim().replace(',', ".").replace('−', "-").parse().ok();
    text.parse().ok().or_else(tidied).filter(|x: &f64| x.is_finite())
}

/// The digits after `0x`, `\x` or `0b`, where the text has the prefix of this base.
pub fn after_prefix(text: &str, base: u32) -> Option<&str> {
    let prefixes: &[&str] = match base {
        2 => &["0b", "0B"],
        16 => &["0x", "0X", "\\x"],
        _ => &[],
    };
    prefixes.iter().find_map(|prefix| text.strip_prefix(prefix))
}

/// An integer, also where a program printed it as `5.0` or `1e+05`.
pub fn integer(text: &str, base: u32) -> Option<i128> {
    i128::from_str_radix(after_prefix(text, base).unwrap_or(text), base).ok().or_else(|| {
        // "1.000" may be a thousand, and "4.29E+09" has lost digits that only the spreadsheet still knows.
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, ""));
        let decimals = mantissa.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len() as i32);
        let is_doubtful = exponent.parse().map_or(decimals == 3, |exponent: i32| decimals > 0 && decimals < exponent);
        float(text).filter(|x| base == 10 && !is_doubtful && x.fract() == 0.0 && x.abs() < 9e15).map(|x| x as i128)
    })
}

/// Also a run of digits that is too long for a float.
pub fn is_number(text: &str) -> bool {
    float(text).is_some() || !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The numbers of a cell such as `08 16 34`, `[3, 1, 2]` or `4-18-22`.
pub fn parts(cell: &str) -> impl Iterator<Item = &str> {
    let mut before = ' ';
    let is_separator =
        move |c: char| std::mem::replace(&mut before, c).is_ascii_digit() && c == '-' || " \t,;|[]()".contains(c);
    cell.split(is_separator).filter(|part| !part.is_empty())
}

/// The place of the last digit that is not zero.
pub fn decimal_places(text: &str) -> u32 {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let fraction = mantissa.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.trim_end_matches('0').len());
    (fraction as i32).saturating_sub(exponent.parse().unwrap_or(0)).max(0) as u32
}

/// The place of the last digit, be it zero or not.
pub fn last_place(text: &str) -> i32 {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let fraction = mantissa.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len());
    (fraction as i32).saturating_sub(exponent.parse().unwrap_or(0))
}

/// What programs write in the place of a value that they do not have.
pub fn is_missing(text: &str) -> bool {
    const MARKS: [&str; 19] = [
        EMPTY_CELL,
        UNCOMPUTED_CELL,
        "na",
        "n/a",
        "<na>",
        "nan",
        "nan(ind)",
        "inf",
        "infinity",
        "null",
        "none",
        "nil",
        "undefined",
        "missing",
        "error",
        "ovf",
        "timeout",
        "?",
        "\"\"",
    ];
    let word = text.trim_start_matches(['-', '+']);
    text == "-"
        || text.starts_with("Err:")
        || is_error_value(text)
        || MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(word))
}

pub fn is_digit_separator(c: char) -> bool {
    c.is_ascii_whitespace() || ",;:\"'[]{}\x1a".contains(c)
}

/// The groups of digits in a cell, each with its prefix.
pub fn groups(cell: &str) -> impl Iterator<Item = &str> {
    let escapes = |group| {
        let starts = str::match_indices(group, "\\x").map(|(at, _)| at).chain([str::len(group)]);
        starts.scan(0, move |from, to| str::get(group, std::mem::replace(from, to)..to))
    };
    cell.split(is_digit_separator).flat_map(escapes).filter(|group| !group.is_empty())
}

/// Users' text within a message.
pub fn shown(text: &str) -> String {
    text.chars().take(40).collect::<String>().escape_debug().to_string()
}

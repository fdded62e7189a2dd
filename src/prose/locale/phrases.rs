//! A text that Rust has put together, in a locale's language: a row of phrases, names, numbers and formulas.

use std::collections::HashMap;
use std::ops::Range;

use super::Locale;
use super::phrasebook::Content;
use crate::markup::{Style, stretches};

/// A longer text is one phrase or none, since trying all its parts would take too long.
const MOST_TOKENS: usize = 300;
/// The one word that belongs to formulas in every language.
const MODULO: &str = "mod";

/// Words and single signs; a formula, a piece of code or a link is one token.
fn tokens(text: &str) -> Vec<(Style, Range<usize>)> {
    let mut tokens: Vec<(Style, Range<usize>)> = Vec::new();
    let is_in_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    for (style, stretch) in stretches(text) {
        if !style.is_words() {
            tokens.push((style, stretch));
            continue;
        }
        for (offset, c) in text[stretch.clone()].char_indices() {
            let at = stretch.start + offset;
            match tokens.last_mut() {
                Some((_, word)) if offset > 0 && is_in_word(c) && text[..at].ends_with(is_in_word) => word.end += 1,
                _ => tokens.push((style, at..at + c.len_utf8())),
            }
        }
    }
    tokens
}

/// As opposed to a symbol, an abbreviation in capitals, or an identifier such as `u32le`.
fn is_word(token: &str) -> bool {
    let is_of_letters = token.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_of_letters && token.bytes().skip(1).any(|byte| byte.is_ascii_lowercase()) && token != MODULO
}

fn has(text: &str, is_one: fn(&str) -> bool) -> bool {
    tokens(text).into_iter().any(|(style, token)| style.is_words() && is_one(&text[token]))
}

fn is_fraction(text: &str) -> bool {
    text.strip_prefix('.').is_some_and(|digits| digits.starts_with(char::is_numeric))
}

fn has_letters(text: &str) -> bool {
    has(text, |token| token.contains(|c: char| c.is_ascii_alphabetic()))
}

/// A star of the user's has a control character before it.
fn is_starred(text: &str) -> bool {
    text.starts_with('*') || text.strip_suffix('*').is_some_and(|rest| !rest.ends_with(char::is_control))
}

/// Whether its brackets are paired, it has no comma outside them, and nothing at its ends that parts it from its neighbours.
fn is_one_item(text: &str) -> bool {
    let mut depth = 0;
    let is_within = |(_, token): (Style, Range<usize>)| {
        depth +=
            i32::from(matches!(&text[token.clone()], "(" | "[")) - i32::from(matches!(&text[token.clone()], ")" | "]"));
        depth > 0 || depth == 0 && !text[token.start..].starts_with(", ")
    };
    tokens(text).into_iter().all(is_within)
        && depth == 0
        && text.trim_matches([' ', '\u{a0}', ',']) == text
        && !is_starred(text)
}

/// A semicolon parts a number with a decimal comma from the next number.
fn side_by_side(head: &str, rest: &str) -> String {
    let ends_in_decimals = |text: &&str| {
        let before_digits = text.trim_end_matches(char::is_numeric);
        before_digits.strip_suffix(',').is_some_and(|whole| whole.ends_with(char::is_numeric))
    };
    match head.strip_suffix(", ").filter(ends_in_decimals) {
        Some(number) if rest.starts_with(char::is_numeric) => format!("{number}; {rest}"),
        _ => format!("{head}{rest}"),
    }
}

pub struct Translator<'a> {
    locale: &'a Locale,
    /// What is known of the parts of the text.
    tried: HashMap<String, Option<String>>,
}

impl<'a> Translator<'a> {
    pub fn new(locale: &'a Locale) -> Self {
        Self { locale, tried: HashMap::new() }
    }

    /// `None` if it has words that belong to no phrase.
    pub fn text(&mut self, text: &str) -> Option<String> {
        if let Some(known) = self.tried.get(text) {
            return known.clone();
        }
        self.tried.insert(text.into(), None);
        let found = self.piece(text).or_else(|| self.row(text));
        self.tried.insert(text.into(), found.clone());
        found
    }

    /// A user's name, signs without letters, or one phrase.
    fn piece(&mut self, text: &str) -> Option<String> {
        let locale = self.locale;
        if locale.is_name(text) {
            return Some(text.into());
        } else if !has_letters(text) {
            return Some(self.wordless(text));
        }
        let mut read = |content: Content, part: &str| match content {
            _ if locale.is_name(part) => Some(part.into()),
            Content::Own => is_one_item(part).then(|| part.into()),
            Content::Phrase => is_one_item(part).then(|| self.text(part))?,
            Content::Wordless => (is_one_item(part) && !has(part, is_word)).then(|| self.wordless(part)),
        };
        match locale.phrasebook().read(text, &mut read) {
            Some((id, arguments)) => Some(locale.wording(id, &arguments)),
            None => (tokens(text).len() == 1 && !is_word(text)).then(|| text.into()),
        }
    }

    /// The longest piece that it begins with, and then the rest.
    fn row(&mut self, text: &str) -> Option<String> {
        let tokens = Some(tokens(text)).filter(|tokens| tokens.len() <= MOST_TOKENS)?;
        let mut cuts: Vec<usize> = tokens.into_iter().skip(1).map(|(_, token)| token.start).rev().collect();
        // A number rather belongs to the phrase after it, and stays whole.
        let parts_a_number = |head: &str| head.trim_end_matches([' ', '\u{a0}', '.']).ends_with(char::is_numeric);
        cuts.sort_by_cached_key(|&cut| parts_a_number(&text[..cut]) && !has_letters(&text[..cut]));
        cuts.retain(|&cut| !(text[..cut].ends_with(char::is_numeric) && is_fraction(&text[cut..])));
        cuts.into_iter().find_map(|cut| Some(side_by_side(&self.piece(&text[..cut])?, &self.text(&text[cut..])?)))
    }

    /// With the locale's numbers, and with what its formulas have in `\text`.
    fn wordless(&mut self, text: &str) -> String {
        let mut parts = text.split(r"\text{");
        let mut out = parts.next().unwrap_or_default().to_string();
        for part in parts {
            let (inner, rest) = part.split_once('}').unwrap_or((part, ""));
            let words = inner.trim();
            let inner = self.text(words).map_or(inner.into(), |translated| inner.replace(words, &translated));
            out += &format!(r"\text{{{inner}}}{rest}");
        }
        self.locale.numbers(&out)
    }
}

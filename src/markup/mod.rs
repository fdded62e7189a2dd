//! The markup of rnglab's own sentences: `*strong*`, `` `code` ``, `$math$` and `$$displayed math$$`, in LaTeX.
//!
//! One sentence serves the PDF, the Markdown and the terminal. Users' text enters only through [`escape`] and [`code`].

pub mod bibliography;
pub mod math;
mod numbers;
mod stretches;

pub use numbers::*;
pub use stretches::{stretches, with_decimal_mark, with_tight_commas};

/// Makes the next character plain text. It is a control character, so that formulas keep their backslashes.
const LITERAL: char = '\u{1}';
/// Round a link, and between its target and its text.
const LINK: char = '\u{10}';
const TARGET_END: char = '\u{11}';
/// Round a citation or a reference that has no number yet.
pub const MARK: [char; 2] = ['\u{e}', '\u{f}'];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Plain,
    Strong,
    Code,
    Math,
    /// A formula on a line of its own.
    Display,
    /// What [`link_parts`] takes apart.
    Link,
}

impl Style {
    fn is_math(self) -> bool {
        matches!(self, Self::Math | Self::Display)
    }

    pub fn is_words(self) -> bool {
        matches!(self, Self::Plain | Self::Strong)
    }
}

/// Stored text that is in this markup. Any other stored string is a user's, and is escaped before a template prints it.
#[derive(Clone, Debug, Default, PartialEq, serde::Deserialize)]
#[serde(transparent)]
pub struct Markup(String);

impl<T: Into<String>> From<T> for Markup {
    fn from(text: T) -> Self {
        Self(text.into())
    }
}

impl std::fmt::Display for Markup {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self)
    }
}

impl std::borrow::Borrow<str> for Markup {
    fn borrow(&self) -> &str {
        self
    }
}

impl std::ops::Deref for Markup {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl serde::Serialize for Markup {
    /// To a template it is a string that is marked as safe.
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if minijinja::value::serializing_for_value() {
            minijinja::Value::from_safe_string(self.0.clone()).serialize(serializer)
        } else {
            serializer.serialize_str(self)
        }
    }
}

/// A formula that cannot be set.
pub struct BadFormula {
    pub latex: String,
    pub fault: String,
}

impl std::fmt::Display for BadFormula {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let start: String = self.latex.trim().chars().take(60).collect();
        write!(out, "the formula ${}$ cannot be set: {}", start.replace(char::is_control, " "), self.fault)
    }
}

/// The first in a sentence.
pub fn bad_formula(markup: &str) -> Option<BadFormula> {
    let mut formulas = spans(markup).into_iter().filter(|(style, _)| style.is_math());
    formulas.find_map(|(_, latex)| Some(BadFormula { fault: math::fault(&latex)?, latex }))
}

/// Users' text, made safe to put into a sentence.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '*' | '`' | '$' => escaped.extend([LITERAL, c]),
            _ if c.is_control() => escaped.push(' '),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// Users' text, set as code.
pub fn code(text: &str) -> String {
    format!("`{}`", escape(text))
}

/// `target` is a web address, or the label of something in the report.
pub fn link(target: &str, text: &str) -> String {
    format!("{LINK}{target}{TARGET_END}{text}{LINK}")
}

/// The target of a span of [`Style::Link`], and its text in markup.
pub fn link_parts(span: &str) -> (&str, &str) {
    span.split_once(TARGET_END).unwrap_or(("", span))
}

pub fn is_web_address(target: &str) -> bool {
    target.contains("://")
}

/// With just their text in the place of the links within the report.
pub fn without_inner_links(markup: &str) -> String {
    let piece = |(i, piece): (usize, &str)| match link_parts(piece) {
        (target, text) if i % 2 == 1 && is_web_address(target) => link(target, text),
        (_, text) => text.into(),
    };
    markup.split(LINK).enumerate().map(piece).collect()
}

/// Users' prose, split at its blank lines.
pub fn paragraphs(text: &str) -> Vec<String> {
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    lines
        .split(|line| line.is_empty())
        .filter(|lines| !lines.is_empty())
        .map(|lines| escape(&lines.join(" ")))
        .collect()
}

/// Splits a sentence into stretches of one style. Styles do not nest.
pub fn spans(markup: &str) -> Vec<(Style, String)> {
    let mut spans = Vec::new();
    let (mut style, mut text) = (Style::Plain, String::new());
    let mut chars = markup.chars().peekable();
    while let Some(c) = chars.next() {
        let marked = match c {
            '*' => Style::Strong,
            '`' => Style::Code,
            '$' if matches!(style, Style::Plain | Style::Display) && chars.next_if_eq(&'$').is_some() => Style::Display,
            '$' => Style::Math,
            _ => Style::Plain,
        };
        if c == LITERAL {
            text.extend(chars.next());
        } else if c == LINK {
            let link: String = chars.by_ref().take_while(|&c| c != LINK).collect();
            if style == Style::Plain {
                spans.extend([(style, std::mem::take(&mut text)), (Style::Link, link)]);
            } else {
                text += &plain(link_parts(&link).1);
            }
        } else if marked != Style::Plain && (style == Style::Plain || style == marked) {
            spans.push((style, std::mem::take(&mut text)));
            style = if style == marked { Style::Plain } else { marked };
        } else {
            text.push(c);
        }
    }
    spans.push((style, text));
    spans.retain(|(_, text)| !text.is_empty());
    spans
}

/// The mark of a style that is opened and not closed.
pub fn unclosed(markup: &str) -> Option<char> {
    // A last character that is plain shows that every style has ended.
    match spans(&format!("{markup} ")).last()?.0 {
        Style::Plain | Style::Link => None,
        Style::Strong => Some('*'),
        Style::Code => Some('`'),
        Style::Math | Style::Display => Some('$'),
    }
}

/// A sentence for the terminal or a figure.
pub fn plain(markup: &str) -> String {
    let span = |(style, text): (Style, String)| match style {
        Style::Math | Style::Display => math::plain(&text),
        Style::Link => plain(link_parts(&text).1),
        Style::Plain | Style::Strong | Style::Code => text,
    };
    spans(markup).into_iter().map(span).collect()
}

/// A word as it must be typed in a shell. Double quotes serve sh, cmd and PowerShell alike, unless it has one of their signs.
pub fn shell_word(word: &str) -> String {
    let is_plain = !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "-_./:=,+".contains(c));
    let is_special = word.contains(['"', '$', '`', '!', '%']) || word.contains(r"\\") || word.ends_with('\\');
    match (is_plain, is_special) {
        (true, _) => word.into(),
        (_, false) => format!("\"{word}\""),
        (_, true) => format!("'{}'", word.replace('\'', r"'\''")),
    }
}

/// "a", "a and b", "a, b and c".
pub fn enumerate<T: AsRef<str>>(items: impl IntoIterator<Item = T>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.as_ref().into()).collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

/// "1 test", "2 tests".
pub fn plural(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escaped_text_is_one_plain_span() {
        let text = r"a*b* `c` $5 \frac";
        assert_eq!(spans(&escape(text)), [(Style::Plain, text.to_string())]);
        assert_eq!(spans(&format!("*{}*", escape("xoshiro256**"))), [(Style::Strong, "xoshiro256**".to_string())]);
    }

    #[test]
    fn blank_lines_part_paragraphs() {
        assert_eq!(paragraphs("a\r\nb\r\n\r\n\r\nc\n"), ["a b", "c"]);
    }
}

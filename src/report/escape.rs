//! Markup and plain text as Typst and as Markdown, so that nothing in a text is ever taken for syntax.

use crate::markup::{BadFormula, Style, bad_formula, is_web_address, link_parts, math, spans};

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Typst,
    Markdown,
}

/// Longer code may break after its commas and colons.
const UNBROKEN: usize = 28;

impl Language {
    pub fn plain(self, text: &str) -> String {
        let mut out = String::new();
        let mut chars =
            text.chars().map(|c| if c.is_control() || "\u{2028}\u{2029}".contains(c) { ' ' } else { c }).peekable();
        while let Some(c) = chars.next() {
            let (is_first, next) = (out.trim().is_empty(), chars.peek().copied());
            let ends_a_number =
                matches!(c, '.' | ')') && next.is_none_or(|next| next == ' ') && out.trim().parse::<u64>().is_ok();
            let is_syntax = match (self, c) {
                (_, '\\' | '#' | '$' | '*' | '_' | '`' | '[' | ']' | '~' | '@') => true,
                (_, '=' | '+' | '-') if is_first => true,
                (Self::Typst, '<' | '>' | '/' | '"' | '\'') => true,
                (Self::Typst, '-') => next.is_some_and(|next| next == '-' || next == '?' || next.is_numeric()),
                (Self::Typst, '.') if next == Some('.') => true,
                (Self::Markdown, '|' | '{' | '}') => true,
                _ => ends_a_number,
            };
            match (self, c) {
                (Self::Markdown, '<') => out += "&lt;",
                (Self::Markdown, '>') => out += "&gt;",
                (Self::Markdown, '&') => out += "&amp;",
                // Between letters it is an apostrophe, and is set as one.
                (Self::Typst, '\'')
                    if out.ends_with(char::is_alphabetic)
                        && next.is_some_and(|next| next.is_alphabetic() || next == ' ') =>
                {
                    out.push(c)
                }
                _ => out.extend(is_syntax.then_some('\\').into_iter().chain([c])),
            }
        }
        out
    }

    pub fn markup(self, markup: &str, is_in_table: bool) -> Result<String, BadFormula> {
        bad_formula(markup).map_or_else(|| Ok(self.styled(markup, is_in_table)), Err)
    }

    fn link(self, span: &str, is_in_table: bool) -> String {
        let (target, text) = link_parts(span);
        let text = self.styled(text, is_in_table);
        match (self, is_web_address(target)) {
            (Self::Typst, true) => format!("#link({})[{text}];", typst_string(target)),
            (Self::Typst, false) => format!("#link(<{target}>, box[{text}]);"),
            (Self::Markdown, true) => format!("[{text}]({target})"),
            (Self::Markdown, false) => format!("[{text}](#{target})"),
        }
    }

    fn styled(self, markup: &str, is_in_table: bool) -> String {
        let span = |(style, text): (Style, String)| match (self, style) {
            (Self::Typst, Style::Plain) => self.plain(&text),
            (Self::Markdown, Style::Plain) => with_powers(&self.plain(&text)),
            (_, Style::Link) => self.link(&text, is_in_table),
            (Self::Typst, Style::Strong) => format!("#strong[{}];", self.plain(&text)),
            (Self::Typst, Style::Math) => format!("${}$", math::typst(&text).unwrap_or_default()),
            (Self::Typst, Style::Display) => format!("$ {} $", math::typst(&text).unwrap_or_default()),
            // In a table, a path or a command breaks at its spaces only.
            (Self::Typst, Style::Code)
                if is_in_table && text.split(' ').all(|word| word.len() <= 2 * UNBROKEN && !word.contains('=')) =>
            {
                text.split(' ')
                    .map(|word| format!("#box(raw({}));", typst_string(word)))
                    .collect::<Vec<_>>()
                    .join("#raw(\" \");")
            }
            (Self::Typst, Style::Code) if text.len() <= UNBROKEN => format!("#raw({});", typst_string(&text)),
            (Self::Typst, Style::Code) => {
                let pieces: Vec<String> =
                    text.split_inclusive([',', ':']).map(|piece| format!("#raw({});", typst_string(piece))).collect();
                pieces.join("#sym.zws;")
            }
            (Self::Markdown, Style::Strong) => format!("**{}**", with_powers(&self.plain(&text))),
            (Self::Markdown, Style::Display) if !is_in_table => format!("\n\n$${}$$\n\n", math::standard(&text)),
            (Self::Markdown, Style::Math | Style::Display) => {
                format!("${}$", math::standard(&text).replace(r"\|", r"\Vert{}").replace('|', r"\vert{}"))
            }
            (Self::Markdown, Style::Code) => {
                let fence = "`".repeat(1 + text.split(|c| c != '`').map(str::len).max().unwrap_or(0));
                let padding = if fence.len() > 1 { " " } else { "" };
                format!("{fence}{padding}{}{padding}{fence}", if is_in_table { text.replace('|', r"\|") } else { text })
            }
        };
        let mut out = String::new();
        for piece in spans(markup).into_iter().map(span) {
            // Pandoc would take a formula before a digit for a price, and two in a row for a displayed one.
            let runs_on = out.ends_with('$') && piece.starts_with(|c: char| c == '$' || c.is_ascii_digit());
            out += if self == Self::Markdown && runs_on { "<!-- -->" } else { "" };
            out += &piece;
        }
        out
    }
}

/// With each power of an integer as a formula, since few fonts have all the raised digits.
fn with_powers(markdown: &str) -> String {
    let (mut out, mut chars) = (String::new(), markdown.chars().peekable());
    while let Some(c) = chars.next() {
        let base = out.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        match lowered(c).filter(|_| base < out.len()) {
            Some(first) => {
                let further = std::iter::from_fn(|| lowered(chars.next_if(|&next| lowered(next).is_some())?));
                let exponent: String = [first].into_iter().chain(further).collect();
                out = format!("{}${}^{{{exponent}}}$", &out[..base], &out[base..]);
            }
            None => out.push(c),
        }
    }
    out
}

/// The sign that a raised one stands for.
fn lowered(raised: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == raised).map(|pair| pair.1)
}

pub fn typst_string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace(char::is_control, " "))
}

//! Changing the numbers of a sentence while its markup stays as it is.

use std::ops::Range;

use super::{LINK, LITERAL, MARK, Style};

/// Where its words are, and its formulas, code and links with their delimiters. Stars count as words, and a mark as a link.
pub fn stretches(markup: &str) -> Vec<(Style, Range<usize>)> {
    let (mut all, mut start) = (Vec::new(), 0);
    let mut open: Option<(Style, char)> = None;
    let mut chars = markup.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        let is_doubled =
            c == '$' && open.is_none_or(|open| open.0 == Style::Display) && chars.next_if(|next| next.1 == c).is_some();
        match (c, open) {
            (LITERAL, _) => _ = chars.next(),
            (_, Some((style, closer))) if c == closer => {
                let end = at + 1 + usize::from(is_doubled);
                all.push((style, start..end));
                (start, open) = (end, None);
            }
            (_, Some(_)) => {}
            (_, None) => {
                open = match c {
                    '$' => Some((if is_doubled { Style::Display } else { Style::Math }, c)),
                    '`' => Some((Style::Code, c)),
                    LINK => Some((Style::Link, c)),
                    _ => (c == MARK[0]).then_some((Style::Link, MARK[1])),
                };
                if open.is_some() {
                    all.push((Style::Plain, std::mem::replace(&mut start, at)..at));
                }
            }
        }
    }
    all.push((Style::Plain, start..markup.len()));
    all.retain(|(_, stretch)| !stretch.is_empty());
    all
}

/// With `new` for each `old` that stands between a digit and the start of a number.
fn between_numbers(text: &str, old: &str, new: &str) -> String {
    let mut pieces = text.split(old);
    let mut out = pieces.next().unwrap_or_default().to_string();
    for piece in pieces {
        let next = if old.ends_with(' ') { piece.trim_start_matches(['-', '−']) } else { piece };
        let is_between = out.ends_with(char::is_numeric) && next.starts_with(|c: char| c.is_ascii_digit());
        out += if is_between { new } else { old };
        out += piece;
    }
    out
}

fn changed(markup: &str, change: impl Fn(Style, &str) -> Option<String>) -> String {
    let piece = |(style, stretch): (Style, Range<usize>)| {
        change(style, &markup[stretch.clone()]).unwrap_or_else(|| markup[stretch].into())
    };
    stretches(markup).into_iter().map(piece).collect()
}

/// Where that gives numbers a comma, semicolons part them.
pub fn with_decimal_mark(markup: &str, mark: &str) -> String {
    changed(markup, |style, text| {
        let marked = (style.is_words() || style.is_math()).then(|| between_numbers(text, ".", mark))?;
        Some(if mark == "," && marked != text { between_numbers(&marked, ", ", "; ") } else { marked })
    })
}

/// A formula would set a space after a decimal comma.
pub fn with_tight_commas(markup: &str) -> String {
    changed(markup, |style, text| style.is_math().then(|| between_numbers(text, ",", "{,}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_decimals_get_a_comma() {
        let text = with_decimal_mark("[0, 0.5) in `a1.2`, 3. $$\\max(0.1, -2.5)$$ $N(0, 1)$", ",");
        assert_eq!(with_tight_commas(&text), "[0; 0,5) in `a1.2`, 3. $$\\max(0{,}1; -2{,}5)$$ $N(0, 1)$");
    }
}

//! A formula with its place in the spec, so that a fault found in using it points there.

use crate::base::error::{Error, Location, Result};
use crate::params::{Formula, Params};

#[derive(Clone)]
pub struct Expression {
    formula: Formula,
    /// In markup.
    pub shown: String,
    key: String,
    location: Option<Location>,
}

/// The first number, name or bracket of a formula, with its sign and a function's argument; and what follows.
fn operand(text: &str) -> (&str, &str) {
    let body =
        text.trim_start_matches([' ', '-', '−', '+']).trim_start_matches(|c: char| c.is_alphanumeric() || c == '.');
    let mut depth = 0;
    let closes = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    };
    let bracket = if body.starts_with('(') { body.find(closes).map_or(body.len(), |end| end + 1) } else { 0 };
    text.split_at(text.len() - body.len() + bracket)
}

/// A formula that has been parsed, as it would be written by hand.
fn latex(mut text: &str) -> String {
    let bare =
        |text: &str| latex(text.trim().strip_prefix('(').and_then(|text| text.strip_suffix(')')).unwrap_or(text));
    let mut out = String::new();
    while let Some(c) = text.chars().next() {
        let rest =
            if c.is_alphabetic() { text.trim_start_matches(char::is_alphanumeric) } else { &text[c.len_utf8()..] };
        let token = &text[..text.len() - rest.len()];
        let (argument, after) = operand(rest);
        let (piece, left) = match token {
            "^" => (format!("^{{{}}}", bare(argument)), after),
            "sqrt" => (format!("\\sqrt{{{}}}", bare(argument)), after),
            "floor" => (format!("⌊{}⌋", bare(argument)), after),
            "*" if rest.trim_start().starts_with(|c: char| c.is_alphabetic() || c == '(') && !out.contains('/') => {
                (" ".into(), rest)
            }
            "*" => (" · ".into(), rest),
            "pi" | "PI" => ("π".into(), rest),
            "exp" | "ln" | "log" | "sin" | "cos" | "tan" | "min" | "max" => (format!("\\{token} "), rest),
            _ if token.chars().count() > 1 => (format!("\\text{{{token}}}"), rest),
            _ => (token.replace(char::is_whitespace, " "), rest),
        };
        out += &piece;
        text = left;
    }
    out
}

impl Expression {
    /// The formula under `key`, a function of `variables`.
    pub fn read(params: &Params, key: &str, variables: &[&str]) -> Result<Self> {
        Self::of_text(params, key, params.text(key)?, variables)
    }

    /// None, one, or a list of them.
    pub fn all(params: &Params, key: &str, variables: &[&str]) -> Result<Vec<Self>> {
        let items = params.get(key).map_or(&[][..], |value| value.items());
        items.iter().map(|item| Self::of_text(params, key, item.text()?, variables)).collect()
    }

    fn of_text(params: &Params, key: &str, text: &str, variables: &[&str]) -> Result<Self> {
        let refusal = |fault: String| {
            params.error(key, format!("`{key}` is not a formula: {fault}")).hint(format!(
                "write it in {} with + - * / ^, brackets, pi, and functions such as exp, ln, sqrt, sin, abs, min",
                variables.join(", ")
            ))
        };
        Ok(Self {
            formula: Formula::parse(text, variables).map_err(refusal)?,
            shown: format!("${}$", latex(&text.replace("**", "^"))),
            key: key.into(),
            location: params.get(key).and_then(|value| value.location.clone()),
        })
    }

    pub fn optional(params: &Params, key: &str, variables: &[&str]) -> Result<Option<Self>> {
        params.get(key).map(|_| Self::read(params, key, variables)).transpose()
    }

    /// NaN where it is not defined.
    pub fn of(&self, point: &[f64]) -> f64 {
        self.formula.of(point)
    }

    pub fn at(&self, x: f64) -> f64 {
        self.of(&[x])
    }

    /// An error that points at the formula in the spec.
    pub fn error(&self, fault: impl std::fmt::Display) -> Error {
        Error::new(format!("`{}` {fault}", self.key)).at(&self.location)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn formulas_are_set_as_by_hand() {
        assert_eq!(super::latex("20*x*(1-x)^3"), "20 x (1-x)^{3}");
        assert_eq!(super::latex("sqrt(2/pi)*exp(-x^2/2)"), r"\sqrt{2/π} · \exp (-x^{2}/2)");
        assert_eq!(super::latex("2*3^-(x+1)*floor(2*x)"), "2 · 3^{-(x+1)} ⌊2 x⌋");
    }
}

//! Users' formulas, evaluated by `exmex` and read as a mathematician would read them.

use exmex::{Express, FlatEx};

use crate::error::{Error, Location, Result};
use crate::params::Params;

const MAX_LENGTH: usize = 500;

#[derive(Clone)]
pub struct Expression {
    flat: FlatEx<f64>,
    /// For each of its variables in exmex's order, the index of the argument.
    arguments: Vec<usize>,
    pub text: String,
    key: String,
    location: Option<Location>,
}

fn tokens(text: &str) -> Vec<String> {
    let mut tokens: Vec<String> = Vec::new();
    let mut follows_space = true;
    for c in text.replace("**", "^").replace('−', "-").chars() {
        let is_word = |c: char| c.is_alphanumeric() || c == '.' || c == '_';
        let is_exponent_sign = |last: &str| {
            "+-".contains(c) && last.ends_with(['e', 'E']) && last[..last.len() - 1].parse::<f64>().is_ok()
        };
        match tokens.last_mut() {
            _ if c.is_whitespace() => {}
            Some(last) if !follows_space && (is_word(c) && last.starts_with(is_word) || is_exponent_sign(last)) => {
                last.push(c)
            }
            _ => tokens.push(c.into()),
        }
        follows_space = c.is_whitespace();
    }
    tokens
}

/// exmex binds a leading minus tighter than a power, so that −x^2 would be positive, and knows no 1e-3 or pi.
fn conventional(text: &str) -> std::result::Result<String, &'static str> {
    let (tokens, mut out, mut in_power) = (tokens(text), Vec::new(), vec![false]);
    for (i, token) in tokens.iter().enumerate() {
        let before = i.checked_sub(1).map_or("(", |i| &tokens[i]);
        match (token.as_str(), in_power.last_mut()) {
            ("(", _) => in_power.push(false),
            (")", _) => _ = in_power.pop(),
            ("^", Some(true)) => return Err("a power of a power needs brackets"),
            ("^" | "*" | "/" | "+" | "-" | ",", Some(state)) if before != "^" => *state = token == "^",
            _ => {}
        }
        out.push(match (token.as_str(), before) {
            ("-", "(" | "," | "*" | "+" | "-") => "(0-1)*".into(),
            ("-", "/") => "(0-1)/".into(),
            ("pi", _) => "PI".into(),
            (number, _) if number.starts_with(|c: char| c.is_ascii_digit() || c == '.') => number
                .parse::<f64>()
                .ok()
                .filter(|x| x.is_finite())
                .ok_or("a number is misspelt, or a * is missing after it")?
                .to_string(),
            (other, _)
                if other.starts_with(|c: char| c.is_ascii_alphabetic() || "+-*/^(),π".contains(c))
                    && other.chars().skip(1).all(|c| c.is_ascii_alphanumeric()) =>
            {
                other.into()
            }
            _ => return Err("it has a character that no formula has"),
        });
    }
    Ok(out.join(" "))
}

impl Expression {
    /// The formula under `key`, a function of `variables`.
    pub fn read(params: &Params, key: &str, variables: &[&str]) -> Result<Self> {
        let text = params.text(key)?;
        let hint = format!(
            "write it in {} with + - * / ^, brackets, pi, and functions such as exp, ln, sqrt, sin, abs, min",
            variables.join(", ")
        );
        let refusal = |fault: &str| params.error(key, format!("`{key}` is not a formula: {fault}")).hint(&hint);
        if text.len() > MAX_LENGTH {
            return Err(refusal(&format!("it is longer than {MAX_LENGTH} characters")));
        }
        let flat = exmex::parse::<f64>(&conventional(text).map_err(refusal)?)
            .map_err(|fault| refusal(fault.msg().lines().next().unwrap_or_default()))?;
        let argument = |name: &String| {
            variables.iter().position(|known| known == name).ok_or_else(|| refusal(&format!("`{name}` is unknown")))
        };
        let arguments = flat.var_names().iter().map(argument).collect::<Result<_>>()?;
        Ok(Self {
            flat,
            arguments,
            text: text.into(),
            key: key.into(),
            location: params.get(key).and_then(|value| value.location.clone()),
        })
    }

    pub fn optional(params: &Params, key: &str, variables: &[&str]) -> Result<Option<Self>> {
        params.get(key).map(|_| Self::read(params, key, variables)).transpose()
    }

    /// NaN where it is not defined.
    pub fn of(&self, point: &[f64]) -> f64 {
        let mut values = [0.0; 3];
        values.iter_mut().zip(&self.arguments).for_each(|(value, &i)| *value = point[i]);
        self.flat.eval(&values[..self.arguments.len()]).unwrap_or(f64::NAN)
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
    use super::*;
    use crate::params::{OPTIONAL, Value, key};

    fn read(text: &str) -> Result<Expression> {
        Expression::read(
            &Params::new("", &[("f".into(), Value::new(text))], &[&[key("f", OPTIONAL, "")]], &None)?,
            "f",
            &["x", "y"],
        )
    }

    #[test]
    fn precedence_is_the_usual_one() {
        for (text, expected) in [
            ("-x^2", -9.0),
            ("exp(-x**2/2)", (-4.5_f64).exp()),
            ("18/-x^2*2", -4.0),
            ("2*-x^2", -18.0),
            ("x^-1", 1.0 / 3.0),
            ("1 - -x^2", 10.0),
            ("x - 1 + 2 - y + 4", 3.0),
            ("x / 2 * 4 / y * 10", 12.0),
            ("1 - x + 2", 0.0),
            ("2.5e-1 * y + 1E1", 11.25),
            ("max(-x^2, y) * pi", 5.0 * std::f64::consts::PI),
        ] {
            crate::stats::assert_close(read(text).unwrap().of(&[3.0, 5.0]), expected, 1e-12);
        }
        ["", "2x", "x^2^3", "z", "x +", "(x", "x < 1"].iter().for_each(|text| assert!(read(text).is_err(), "{text}"));
    }

    #[test]
    fn no_text_makes_it_panic() {
        let pieces =
            ["x", "y", "(", ")", "-", "+", "^", "*", "/", ",", "1", "1e", ".", "min", "exp", "pi", " ", "é", "{", "0"];
        let mut jitter = crate::stats::Jitter::new(0, &[]);
        let mut text =
            || (0..jitter.word() % 9).map(|_| pieces[jitter.word() as usize % pieces.len()]).collect::<String>();
        let texts =
            (0..20_000).map(|_| text()).chain(["(".repeat(249) + "x" + &")".repeat(249), "-".repeat(499) + "x"]);
        assert!(
            texts
                .filter_map(|text| read(&text).ok())
                .map(|formula| formula.of(&[1.0, 2.0]))
                .filter(|x| x.is_finite())
                .count()
                > 100
        );
    }
}

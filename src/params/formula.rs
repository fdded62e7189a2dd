//! Users' formulas, read as a mathematician would read them: by recursive descent into a tree.
//!
//! From loose to tight: `+ -`, `* / %`, a sign, `^`. So `-x^2` is −(x²), and `x^-1` is 1/x. A power of a power is read
//! differently from one program to the next, and needs brackets.

use std::f64::consts::{E, PI, SQRT_2, TAU};

/// Which also bounds the depth of the tree.
const MAX_LENGTH: usize = 500;

type Unary = fn(f64) -> f64;
type Binary = fn(f64, f64) -> f64;

const CONSTANTS: [(&str, f64); 8] =
    [("pi", PI), ("PI", PI), ("π", PI), ("e", E), ("E", E), ("tau", TAU), ("TAU", TAU), ("τ", TAU)];

const UNARY: [(&str, Unary); 34] = [
    ("abs", f64::abs),
    ("signum", f64::signum),
    ("floor", f64::floor),
    ("round", f64::round),
    ("ceil", f64::ceil),
    ("trunc", f64::trunc),
    ("fract", f64::fract),
    ("sqrt", f64::sqrt),
    ("cbrt", f64::cbrt),
    ("exp", f64::exp),
    ("ln", f64::ln),
    ("log", f64::ln),
    ("log2", f64::log2),
    ("log10", f64::log10),
    ("sin", f64::sin),
    ("cos", f64::cos),
    ("tan", f64::tan),
    ("asin", f64::asin),
    ("acos", f64::acos),
    ("atan", f64::atan),
    ("sinh", f64::sinh),
    ("cosh", f64::cosh),
    ("tanh", f64::tanh),
    ("asinh", f64::asinh),
    ("acosh", f64::acosh),
    ("atanh", f64::atanh),
    ("erf", libm::erf),
    ("erfc", libm::erfc),
    ("Phi", normal_cdf),
    ("pnorm", normal_cdf),
    ("normal_cdf", normal_cdf),
    ("Phi_inv", normal_quantile),
    ("qnorm", normal_quantile),
    ("normal_quantile", normal_quantile),
];

const BINARY: [(&str, Binary); 3] = [("min", f64::min), ("max", f64::max), ("atan2", f64::atan2)];

fn normal_cdf(x: f64) -> f64 {
    0.5 * libm::erfc(-x / SQRT_2)
}

fn normal_quantile(u: f64) -> f64 {
    if (0.0..=1.0).contains(&u) { -SQRT_2 * statrs::function::erf::erfc_inv(2.0 * u) } else { f64::NAN }
}

fn look_up<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
}

#[derive(Clone, Debug)]
pub enum Formula {
    Number(f64),
    /// By its place among the variables.
    Variable(usize),
    Unary(Unary, Box<Formula>),
    Binary(Binary, Box<[Formula; 2]>),
}

/// A formula, or what is wrong with its text.
type Parsed<T = Formula> = Result<T, String>;

impl Formula {
    pub fn parse(text: &str, variables: &[&str]) -> Parsed {
        if text.chars().count() > MAX_LENGTH {
            return Err(format!("it is longer than {MAX_LENGTH} characters"));
        }
        let text = text.replace("**", "^").replace('−', "-");
        let mut parser = Parser { rest: &text, variables };
        let formula = parser.sum()?;
        match parser.peek() {
            "" => Ok(formula),
            ")" => Err("a bracket is closed that was not opened".into()),
            token => Err(missing_operator(token)),
        }
    }

    /// NaN where it is not defined.
    pub fn of(&self, point: &[f64]) -> f64 {
        match self {
            Self::Number(x) => *x,
            Self::Variable(index) => point[*index],
            Self::Unary(function, argument) => function(argument.of(point)),
            Self::Binary(function, arguments) => function(arguments[0].of(point), arguments[1].of(point)),
        }
    }

    /// What holds no variable is worked out once, here and in [`Formula::joined`].
    fn mapped(self, function: Unary) -> Self {
        match self {
            Self::Number(x) => Self::Number(function(x)),
            argument => Self::Unary(function, Box::new(argument)),
        }
    }

    fn joined(self, function: Binary, right: Self) -> Self {
        match [self, right] {
            [Self::Number(x), Self::Number(y)] => Self::Number(function(x, y)),
            arguments => Self::Binary(function, Box::new(arguments)),
        }
    }
}

fn missing_operator(token: &str) -> String {
    match token {
        "" => "a bracket is left open".into(),
        _ if token.starts_with(|c: char| c.is_alphanumeric() || "(.".contains(c)) => {
            format!("a * or another operator is missing before `{token}`")
        }
        _ => format!("`{}` has no place there", token.escape_debug()),
    }
}

struct Parser<'a> {
    rest: &'a str,
    variables: &'a [&'a str],
}

impl<'a> Parser<'a> {
    /// The next number, name or single character; empty at the end.
    fn peek(&self) -> &'a str {
        let text = self.rest.trim_start();
        let is_word = |c: char| c.is_alphanumeric() || c == '.' || c == '_';
        let word_end = |from: usize| text[from..].find(|c| !is_word(c)).map_or(text.len(), |length| from + length);
        let end = word_end(0);
        let is_mantissa = text[..end].strip_suffix(['e', 'E']).is_some_and(|digits| digits.parse::<f64>().is_ok());
        match end {
            0 => &text[..text.chars().next().map_or(0, char::len_utf8)],
            _ if is_mantissa && text[end..].starts_with(['+', '-']) => &text[..word_end(end + 1)],
            _ => &text[..end],
        }
    }

    fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.rest = &self.rest.trim_start()[token.len()..];
        token
    }

    fn takes(&mut self, token: &str) -> bool {
        self.peek() == token && !self.next().is_empty()
    }

    fn expect(&mut self, token: &str) -> Parsed<()> {
        if self.takes(token) { Ok(()) } else { Err(missing_operator(self.peek())) }
    }

    /// Operands joined from left to right by the operators of one level.
    fn chain(&mut self, operators: &[(&str, Binary)], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let mut left = operand(self)?;
        while let Some(function) = look_up(operators, self.peek()) {
            self.next();
            left = left.joined(function, operand(self)?);
        }
        Ok(left)
    }

    /// `x min 1` is min(x, 1), and binds loosest of all.
    fn sum(&mut self) -> Parsed {
        self.chain(&BINARY, |parser| parser.chain(&[("+", |x, y| x + y), ("-", |x, y| x - y)], Self::product))
    }

    fn product(&mut self) -> Parsed {
        self.chain(
            &[("*", |x, y| x * y), ("/", |x, y| x / y), ("%", f64::rem_euclid), ("mod", f64::rem_euclid)],
            |parser| parser.signed(Self::power),
        )
    }

    fn signed(&mut self, operand: fn(&mut Self) -> Parsed) -> Parsed {
        let mut is_negative = false;
        while ["+", "-"].contains(&self.peek()) {
            is_negative ^= self.next() == "-";
        }
        operand(self).map(|formula| if is_negative { formula.mapped(|x| -x) } else { formula })
    }

    fn power(&mut self) -> Parsed {
        let base = self.atom()?;
        if !self.takes("^") {
            return Ok(base);
        }
        let exponent = self.signed(Self::atom)?;
        if self.peek() == "^" {
            return Err("a power of a power needs brackets".into());
        }
        Ok(base.joined(f64::powf, exponent))
    }

    fn atom(&mut self) -> Parsed {
        let token = self.next();
        if token == "(" {
            let inner = self.sum()?;
            return self.expect(")").map(|()| inner);
        } else if let Some(index) = self.variables.iter().position(|name| *name == token) {
            return Ok(Formula::Variable(index));
        } else if let Some(value) = look_up(&CONSTANTS, token) {
            return Ok(Formula::Number(value));
        } else if let Some(function) = look_up(&UNARY, token) {
            return Ok(self.argument(token)?.mapped(function));
        } else if let Some(function) = look_up(&BINARY, token) {
            return self.arguments(token, function);
        }
        match token.chars().next() {
            None => Err("it ends where a number, a name or a bracket should follow".into()),
            Some('0'..='9' | '.') => match token.parse::<f64>() {
                Ok(x) if x.is_finite() => Ok(Formula::Number(x)),
                _ => Err(format!("the number `{token}` is misspelt, or a * is missing in it")),
            },
            Some(first) if first.is_alphabetic() => Err(format!("`{token}` is unknown")),
            Some(_) => Err(format!("`{}` stands where a number, a name or a bracket should", token.escape_debug())),
        }
    }

    /// Without brackets a function takes one number or name, where nothing after it leaves that in doubt.
    fn argument(&mut self, name: &str) -> Parsed {
        let has_brackets = self.peek() == "(";
        let argument = self.signed(Self::atom)?;
        if !has_brackets && self.peek() == "^" {
            return Err(format!("the argument of `{name}` needs brackets"));
        }
        Ok(argument)
    }

    fn arguments(&mut self, name: &str, function: Binary) -> Parsed {
        let wrong = || format!("`{name}` takes two arguments in brackets");
        self.expect("(").map_err(|_| wrong())?;
        let (mut formula, mut count) = (self.sum()?, 1);
        while self.takes(",") {
            (formula, count) = (formula.joined(function, self.sum()?), count + 1);
        }
        self.expect(")")?;
        if count == 1 || count > 2 && name == "atan2" { Err(wrong()) } else { Ok(formula) }
    }
}

#[cfg(test)]
mod tests {
    use rand_core::{Rng, SeedableRng};
    use rand_pcg::Pcg64;

    use super::*;

    fn read(text: &str) -> Parsed {
        Formula::parse(text, &["x", "y"])
    }

    #[test]
    fn precedence_is_the_usual_one() {
        for (text, expected) in [
            ("-x^2", -9.0),
            ("exp(-x**2/2)", (-4.5_f64).exp()),
            ("18/-x^2*2", -4.0),
            ("2*-x^2", -18.0),
            ("x^-1", 1.0 / 3.0),
            ("1/--x", 1.0 / 3.0),
            ("1 - -x^2", 10.0),
            ("x - 1 + 2 - y + 4", 3.0),
            ("x / 2 * 4 / y * 10", 12.0),
            ("2.5e-1 * y + 1E1", 11.25),
            ("max(-x^2, y) * pi", 5.0 * PI),
            ("cos(x*2*pi)", 1.0),
            ("min(1, max(0, x))", 1.0),
            ("max(1, x, y, 2)", 5.0),
            ("sqrt 4 * x min y", 5.0),
        ] {
            assert!((read(text).unwrap().of(&[3.0, 5.0]) - expected).abs() < 1e-12, "{text}");
        }
        for text in ["", "2x", "2 x", "x^2^3", "z", "x +", "(x", "x)", "x < 1", "sin x^2", "min(x)", "sin(x, y)", "inf"]
        {
            assert!(read(text).is_err(), "{text}");
        }
    }

    /// A random tree's text with the fewest brackets, how tightly that binds, and its value by direct evaluation.
    fn tree(rng: &mut Pcg64, depth: u32, [x, y]: [f64; 2]) -> (String, u8, f64) {
        let choice = rng.next_u32() % if depth == 0 { 5 } else { 17 };
        let mut part = |least: u8| match tree(rng, depth - 1, [x, y]) {
            (text, binding, value) if binding < least => (format!("({text})"), value),
            (text, _, value) => (text, value),
        };
        let mut infix = |sign: &str, binding: u8, [left, right]: [u8; 2], apply: Binary| {
            let ((a, u), (b, v)) = (part(left), part(right));
            (format!("{a}{sign}{b}"), binding, apply(u, v))
        };
        match choice {
            0 => ("x".into(), 4, x),
            1 => ("y".into(), 4, y),
            2 => ("pi".into(), 4, PI),
            3 => ("2".into(), 4, 2.0),
            4 => ("7.5e-1".into(), 4, 0.75),
            5 => infix(" + ", 0, [0, 1], |u, v| u + v),
            6 => infix("-", 0, [0, 1], |u, v| u - v),
            7 | 8 => infix("*", 1, [1, 2], |u, v| u * v),
            9 => infix(" / ", 1, [1, 2], |u, v| u / v),
            10 => infix("^", 3, [4, 4], f64::powf),
            11 | 12 => {
                let (name, apply): (_, Binary) = if choice == 11 { ("min", f64::min) } else { ("max", f64::max) };
                let (arguments, _, value) = infix(", ", 0, [0, 0], apply);
                (format!("{name}({arguments})"), 4, value)
            }
            13 => {
                let (text, value) = part(2);
                (format!("-{text}"), 2, -value)
            }
            _ => {
                let (text, value) = part(0);
                let (name, value) =
                    [("cos", value.cos()), ("exp", value.exp()), ("abs", value.abs())][choice as usize - 14];
                (format!("{name}({text})"), 4, value)
            }
        }
    }

    #[test]
    fn random_trees_mean_what_they_say() {
        let (mut rng, mut finite) = (Pcg64::seed_from_u64(1), 0);
        for case in 0..30_000 {
            let point = [0; 2].map(|_| f64::from(rng.next_u32()) / 1e9 - 2.0);
            let (text, _, expected) = tree(&mut rng, case % 6, point);
            let found = read(&text).unwrap().of(&point);
            assert!(found == expected || found.is_nan() && expected.is_nan(), "{text} at {point:?}: {found}");
            finite += usize::from(found.is_finite());
        }
        assert!(finite > 20_000);
    }

    #[test]
    fn no_text_makes_it_panic() {
        let pieces =
            ["x", "y", "(", ")", "-", "+", "^", "*", "/", ",", "1", "1e", ".", "min", "exp", "pi", " ", "é", "{", "0"];
        let mut rng = Pcg64::seed_from_u64(2);
        let mut text = || (0..rng.next_u32() % 9).map(|_| pieces[rng.next_u32() as usize % 20]).collect::<String>();
        let deep = ["(".repeat(249) + "x" + &")".repeat(249), "-".repeat(499) + "x", "(".repeat(500)];
        let formulas = (0..20_000).map(|_| text()).chain(deep).filter_map(|text| read(&text).ok());
        assert!(formulas.filter(|formula| formula.of(&[1.0, 2.0]).is_finite()).count() > 100);
    }
}

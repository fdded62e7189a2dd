//! Formulas on integers, read into a tree. The operators bind as Python's do.

use dashu_int::IBig;

/// Which also bounds the depth of the tree.
const MAX_LENGTH: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Or,
    Xor,
    And,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Power,
}

/// From loose to tight. A sign comes next, and then `^`.
const LEVELS: [&[(&str, Operator)]; 6] = [
    &[("or", Operator::Or), ("|", Operator::Or)],
    &[("xor", Operator::Xor)],
    &[("and", Operator::And), ("&", Operator::And)],
    &[("<<", Operator::ShiftLeft), (">>", Operator::ShiftRight)],
    &[("+", Operator::Add), ("-", Operator::Subtract), ("−", Operator::Subtract)],
    &[("*", Operator::Multiply), ("//", Operator::Divide), ("%", Operator::Remainder), ("mod", Operator::Remainder)],
];

#[derive(Clone, Debug)]
pub enum Tree {
    Number(IBig),
    /// By its place among the variables.
    Variable(usize),
    Joined(Operator, Box<[Tree; 2]>),
}

impl Tree {
    fn varies(&self) -> bool {
        match self {
            Self::Number(_) => false,
            Self::Variable(_) => true,
            Self::Joined(_, sides) => sides.iter().any(Self::varies),
        }
    }

    /// a and c, if modulo `m` it is a·x + c of its only variable.
    pub fn as_linear(&self, m: &IBig) -> Option<[IBig; 2]> {
        let (operator, [left, right]) = match self {
            Self::Number(c) => return Some([IBig::ZERO, c.clone()]),
            Self::Variable(_) => return Some([IBig::ONE, IBig::ZERO]),
            Self::Joined(operator, sides) => (operator, &**sides),
        };
        let ([a, c], [b, d]) = (left.as_linear(m)?, right.as_linear(m)?);
        match operator {
            Operator::Add => Some([a + b, c + d]),
            Operator::Subtract => Some([a - b, c - d]),
            Operator::Multiply if a.is_zero() || b.is_zero() => Some([a * &d + b * &c, c * d]),
            Operator::Remainder if matches!(right, Self::Number(divisor) if divisor == m) => Some([a, c]),
            _ => None,
        }
    }
}

/// What is wrong, and at which byte of the text.
pub struct Fault {
    pub message: String,
    pub offset: usize,
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    /// What a name stands for.
    look_up: &'a dyn Fn(&str) -> Option<Tree>,
}

pub fn parse(text: &str, look_up: &dyn Fn(&str) -> Option<Tree>) -> Result<Tree, Fault> {
    if text.chars().count() > MAX_LENGTH {
        return Err(Fault { message: format!("it is longer than {MAX_LENGTH} characters"), offset: 0 });
    }
    let mut parser = Parser { text, at: 0, look_up };
    let tree = parser.level(0)?;
    if parser.peek().is_empty() { Ok(tree) } else { Err(parser.unexpected()) }
}

impl<'a> Parser<'a> {
    /// The next number, name or operator; empty at the end.
    fn peek(&mut self) -> &'a str {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        let word = rest.find(|c: char| !c.is_alphanumeric() && c != '_' && c != '.').unwrap_or(rest.len());
        let is_double = ["<<", ">>", "//", "**"].iter().any(|sign| rest.starts_with(sign));
        let sign = if is_double { 2 } else { rest.chars().next().map_or(0, char::len_utf8) };
        &rest[..if word > 0 { word } else { sign }]
    }

    fn takes(&mut self, tokens: &[&str]) -> bool {
        let token = self.peek();
        let is_there = tokens.contains(&token);
        self.at += if is_there { token.len() } else { 0 };
        is_there
    }

    fn fault(&self, message: impl Into<String>) -> Fault {
        Fault { message: message.into(), offset: self.at }
    }

    /// For what stands where an operator should.
    fn unexpected(&mut self) -> Fault {
        let token = self.peek();
        self.fault(match token {
            "" => "a bracket is left open".into(),
            ")" => "a bracket is closed that was not opened".into(),
            "/" => {
                "`/` would leave the integers; `//` divides and rounds down, and values are read as y/m anyway".into()
            }
            _ if token.starts_with(|c: char| c.is_alphanumeric() || c == '(') => {
                format!("a * or another operator is missing before `{token}`")
            }
            _ => format!("`{}` has no place there", token.escape_debug()),
        })
    }

    fn level(&mut self, level: usize) -> Result<Tree, Fault> {
        let Some(operators) = LEVELS.get(level) else { return self.signed() };
        let mut left = self.level(level + 1)?;
        while let Some(&(_, operator)) = operators.iter().find(|(token, _)| self.takes(&[token])) {
            left = Tree::Joined(operator, Box::new([left, self.level(level + 1)?]));
        }
        Ok(left)
    }

    fn signed(&mut self) -> Result<Tree, Fault> {
        let from =
            |number: i8, tree: Tree| Tree::Joined(Operator::Subtract, Box::new([Tree::Number(number.into()), tree]));
        if self.takes(&["-", "−"]) {
            return Ok(from(0, self.signed()?));
        } else if self.takes(&["~"]) {
            return Ok(from(-1, self.signed()?));
        }
        let base = self.atom()?;
        let caret =
            (self.peek() == "^").then(|| self.fault("`^` is a power: write xor if that is meant, or else `**`"));
        if !self.takes(&["^", "**"]) {
            return Ok(base);
        }
        let exponent = self.atom()?;
        // So C and Python write an exclusive or.
        if let Some(fault) = caret.filter(|_| base.varies() && exponent.varies()) {
            return Err(fault);
        } else if ["^", "**"].contains(&self.peek()) {
            return Err(self.fault("a power of a power needs brackets"));
        }
        Ok(Tree::Joined(Operator::Power, Box::new([base, exponent])))
    }

    fn atom(&mut self) -> Result<Tree, Fault> {
        if self.takes(&["("]) {
            let inner = self.level(0)?;
            return if self.takes(&[")"]) { Ok(inner) } else { Err(self.unexpected()) };
        }
        let token = self.peek();
        let tree = match token.chars().next() {
            None => Err("it ends where a number, a name or a bracket should follow".into()),
            Some('0'..='9' | '.') => IBig::from_str_with_radix_prefix(token)
                .map(|(number, _)| Tree::Number(number))
                .map_err(|_| format!("`{token}` is no integer; without `m` a formula works in floats")),
            Some(first) if first.is_alphabetic() => (self.look_up)(token).ok_or(format!("`{token}` is unknown")),
            Some(_) => Err(format!("`{}` stands where a number, a name or a bracket should", token.escape_debug())),
        };
        let tree = tree.map_err(|message| self.fault(message))?;
        self.at += token.len();
        Ok(tree)
    }
}

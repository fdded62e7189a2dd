//! Untyped values with their place in a spec, and the one-line syntax `kind:key=value,…`.

use std::fmt;
use std::ops::RangeInclusive;

use dashu_int::IBig;

use super::integer;
use crate::base::error::{Error, Location, Result};
use crate::markup::plain_count;

/// Two brackets for each level of generators within generators, and room for their own lists.
const MAX_NESTING: usize = 24;

/// A value from TOML or the command line. Scalars stay text until a key says what they must be,
/// so that both spell everything alike.
#[derive(Clone, Debug)]
pub struct Value {
    pub data: Data,
    pub location: Option<Location>,
}

#[derive(Clone, Debug)]
pub enum Data {
    Text(String),
    List(Vec<Value>),
    Table(Table),
}

/// Keys and values in the order of writing.
pub type Table = Vec<(String, Value)>;

impl Value {
    pub fn new(text: impl ToString) -> Self {
        Self { data: Data::Text(text.to_string()), location: None }
    }

    /// Reads the right-hand side of `key=value`: a scalar, a quoted text, `[a,b]` or `{key=value,…}`.
    pub fn parse(text: &str, location: &Option<Location>) -> Result<Self> {
        let text = text.trim();
        let inside = |open: char, close: char| text.strip_prefix(open)?.strip_suffix(close);
        let data = if let Some(items) = inside('[', ']') {
            Data::List(split(items)?.into_iter().map(|item| Self::parse(item, location)).collect::<Result<_>>()?)
        } else if let Some(pairs) = inside('{', '}').filter(|_| text != "{seed}") {
            Data::Table(parse_pairs(pairs, location)?)
        } else {
            Data::Text(inside('"', '"').or_else(|| inside('(', ')').filter(|t| t.contains(':'))).unwrap_or(text).into())
        };
        Ok(Self { data, location: location.clone() })
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::new(message).at(&self.location)
    }

    pub fn text(&self) -> Result<&str> {
        match &self.data {
            Data::Text(text) => Ok(text),
            _ => Err(self.error("expected a single value, not a list or table").hint("remove the brackets")),
        }
    }

    pub fn table(&self) -> Result<&Table> {
        match &self.data {
            Data::Table(table) => Ok(table),
            _ => Err(self.error("expected a table").hint("write it as { key = value } or under a [heading]")),
        }
    }

    /// The items of a list; anything else counts as a list of one.
    pub fn items(&self) -> &[Value] {
        match &self.data {
            Data::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn big(&self) -> Result<IBig> {
        integer::parse(self.text()?).ok_or_else(|| {
            self.error(format!("`{self}` is not an integer of at most 4096 bits"))
                .hint("write it like 1000, \"2^20\", \"2^31-1\", 1e6 or \"0xff\"")
        })
    }

    pub fn int(&self, range: RangeInclusive<u128>) -> Result<u128> {
        u128::try_from(self.big()?).ok().filter(|x| range.contains(x)).ok_or_else(|| {
            let (low, high) = (plain_count(*range.start()), plain_count(*range.end()));
            self.error(format!("{self} is out of range")).hint(format!("give a whole number from {low} to {high}"))
        })
    }

    /// A finite number; a quotient of two, such as `1/128`, is one too.
    pub fn float(&self) -> Result<f64> {
        let text = self.text()?;
        let number = |t: &str| t.trim().parse().ok().or_else(|| Some(integer::parse(t)?.to_f64().value()));
        let value = text.split_once('/').map_or_else(|| number(text), |(a, b)| Some(number(a)? / number(b)?));
        value.filter(|x: &f64| x.is_finite()).ok_or_else(|| {
            self.error(format!("`{text}` is not a finite number")).hint("write it like 0.25, 1e-3 or \"1/128\"")
        })
    }

    /// Splits `kind:key=value,…`, or a table with a `kind`, into the kind and the other keys.
    pub fn kind_and_keys(&self) -> Result<(Value, Table)> {
        if let Data::Table(table) = &self.data {
            let (kind, keys): (Table, Table) = table.iter().cloned().partition(|(key, _)| key == "kind");
            let missing = || self.error("the key `kind` is missing").hint("`rnglab list` shows the kinds");
            return Ok((kind.into_iter().next().ok_or_else(missing)?.1, keys));
        }
        let text = self.text()?;
        let (kind, pairs) = text.split_once(':').unwrap_or((text, ""));
        let keys = parse_pairs(pairs, &self.location).map_err(|error| error.at(&self.location))?;
        Ok((Self { data: Data::Text(kind.trim().into()), location: self.location.clone() }, keys))
    }
}

fn parse_pairs(text: &str, location: &Option<Location>) -> Result<Table> {
    let mut table = Table::new();
    for pair in split(text)? {
        let Some((key, value)) = pair.split_once('=') else {
            return Err(Error::new(format!("`{pair}` is not of the form key=value")).hint("a list is written a=[1,2]"));
        };
        let key = key.trim();
        if table.iter().any(|(earlier, _)| earlier == key) {
            return Err(Error::new(format!("the key `{key}` is given twice")).hint("keep one of them"));
        }
        table.push((key.into(), Value::parse(value, location)?));
    }
    Ok(table)
}

/// Splits at the commas that lie outside brackets and quotes.
fn split(text: &str) -> Result<Vec<&str>> {
    let mut parts = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    let mut quoted = false;
    for (i, c) in text.char_indices() {
        match c {
            '"' => quoted = !quoted,
            _ if quoted => {}
            '[' | '{' | '(' => depth += 1,
            ']' | '}' | ')' => depth = depth.saturating_sub(1),
            ',' if depth == 0 => parts.push(&text[std::mem::replace(&mut start, i + 1)..i]),
            _ => {}
        }
        if depth > MAX_NESTING {
            return Err(Error::new(format!("brackets are nested more than {MAX_NESTING} deep")));
        }
    }
    if depth > 0 || quoted {
        return Err(Error::new(format!("a bracket or quote is left open in `{text}`")).hint("close it"));
    }
    parts.extend(Some(&text[start..]).filter(|last| !last.trim().is_empty()));
    Ok(parts)
}

/// Writes `key=value,…`, the inverse of the parser.
pub fn write_pairs(table: &[(String, Value)]) -> String {
    table.iter().map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join(",")
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.data {
            Data::Text(text) if text.contains([',', '[', '{', '(']) => write!(f, "\"{text}\""),
            Data::Text(text) => f.write_str(text),
            Data::List(items) => write!(f, "[{}]", items.iter().map(Self::to_string).collect::<Vec<_>>().join(",")),
            Data::Table(table) => write!(f, "{{{}}}", write_pairs(table)),
        }
    }
}

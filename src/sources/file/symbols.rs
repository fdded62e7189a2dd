//! An alphabet of the user's, or one of the usual pairs such as heads and tails. A symbol's value is its place.

use std::collections::HashMap;
use std::sync::Arc;

use crate::base::error::{Error, Result};
use crate::params::{Data, Value};

const MOST: usize = 1 << 16;

/// The pairs that need no declaring. Any other two symbols could be part of a larger alphabet.
const PAIRS: [[&str; 2]; 7] =
    [["T", "H"], ["F", "T"], ["N", "Y"], ["-", "+"], ["tails", "heads"], ["false", "true"], ["no", "yes"]];

#[derive(Clone, Debug, PartialEq)]
pub struct Symbols {
    names: Arc<[String]>,
    /// Also in lower case, unless case alone tells two symbols apart.
    places: Arc<HashMap<String, u64>>,
    is_caseless: bool,
    /// Whether each is one character, so that they need no separators.
    pub are_characters: bool,
}

/// The members of `0..36` or `a..z`, or else the text itself.
fn expanded(text: &str) -> Vec<String> {
    let numbers = |(from, to): (&str, &str)| Some(from.parse::<i64>().ok()?..=to.parse().ok()?);
    let letters = |(from, to): (&str, &str)| Some(from.parse::<char>().ok()?..=to.parse().ok()?);
    let ends = text.split_once("..");
    match (ends.and_then(numbers), ends.and_then(letters)) {
        (Some(span), _) if !span.is_empty() => span.take(MOST + 1).map(|x| x.to_string()).collect(),
        (None, Some(span)) if !span.is_empty() => span.take(MOST + 1).map(String::from).collect(),
        _ => vec![text.into()],
    }
}

impl Symbols {
    pub fn new(names: Vec<String>) -> Self {
        let by =
            |spelling: fn(&str) -> String| names.iter().map(|name| spelling(name)).zip(0..).collect::<HashMap<_, _>>();
        let (mut places, lowered) = (by(str::to_string), by(str::to_lowercase));
        let is_caseless = lowered.len() == names.len();
        places.extend(lowered.into_iter().filter(|_| is_caseless));
        let are_characters = names.iter().all(|name| name.chars().count() == 1);
        Self { names: names.into(), places: places.into(), is_caseless, are_characters }
    }

    /// A list; or a text of symbols between commas or spaces; or a text each character of which is one.
    pub fn read(value: &Value) -> Result<Self> {
        let items: Vec<&str> = match &value.data {
            Data::Text(text) if text.contains(',') => text.split(',').map(str::trim).collect(),
            Data::Text(text) => text.split_whitespace().collect(),
            _ => value.items().iter().map(Value::text).collect::<Result<_>>()?,
        };
        let mut names: Vec<String> = items.into_iter().flat_map(expanded).take(MOST + 1).collect();
        if let [only] = &names[..] {
            names = only.chars().map(String::from).collect();
        }
        let mut seen = std::collections::HashSet::new();
        let fault = match names.iter().find(|name| name.is_empty() || !seen.insert(*name)) {
            Some(name) if name.is_empty() => "a symbol is empty".into(),
            Some(name) => format!("`{}` is listed twice", name.escape_debug()),
            None if !(2..=MOST).contains(&names.len()) => format!("an alphabet has 2 to {MOST} symbols"),
            None => return Ok(Self::new(names)),
        };
        Err(value.error(fault).hint("write it like ACGT, rock,paper,scissors or 00,0..36"))
    }

    pub fn pairs() -> impl Iterator<Item = Self> {
        PAIRS.into_iter().map(|pair| Self::new(pair.map(String::from).into()))
    }

    pub fn signs() -> Self {
        Self::new(vec!["-1".into(), "1".into()])
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// `+1` and `1.0` are the symbol `1`, but `00` is not `0`.
    fn place(&self, word: &str) -> Option<u64> {
        let lowered = || self.is_caseless.then(|| self.places.get(&word.to_lowercase()))?;
        let number = || self.places.get(&word.parse::<f64>().ok().filter(|_| word.contains(['+', '.']))?.to_string());
        self.places.get(word).or_else(lowered).or_else(number).copied()
    }

    /// Appends the values in a cell.
    pub fn decode(&self, cell: &str, out: &mut Vec<u64>) -> Result<()> {
        let is_separator = |c: char| c.is_whitespace() || ",;".contains(c);
        let unknown = |word: &str| {
            let shown: String = word.chars().take(40).collect();
            Error::new(format!("`{}` is not among {}", shown.escape_debug(), self.describe()))
                .hint("mend the line, or give the whole alphabet with --symbols (key `symbols`)")
        };
        if self.are_characters {
            for c in cell.chars() {
                match self.place(c.encode_utf8(&mut [0; 4])) {
                    None if !is_separator(c) => return Err(unknown(&c.to_string())),
                    place => out.extend(place),
                }
            }
        } else if let Some(place) = self.place(cell) {
            out.push(place);
        } else {
            for word in cell.split(is_separator).filter(|word| !word.is_empty()) {
                out.push(self.place(word).ok_or_else(|| unknown(word))?);
            }
        }
        Ok(())
    }

    pub fn describe(&self) -> String {
        match &self.names[..] {
            [zero, one] => format!("the symbols {zero} (0) and {one} (1)"),
            [first, second, .., last] if self.names.len() > 8 => {
                format!("the {} symbols {first}, {second}, …, {last}", self.names.len())
            }
            names => format!("the symbols {}", names.join(", ")),
        }
    }
}

//! The formulas of a recurrence, and the variables that each may name.

use crate::base::error::{Error, Location, Result};
use crate::params::{Params, Value};

const MOST_STEPS: usize = 64;
const LONGEST_LAG: usize = 10_000;

pub struct Step {
    key: &'static str,
    /// As typed, and the part of it after any `name =`.
    text: String,
    pub formula: String,
    /// The name of each variable; empty for a step whose result it cannot see.
    pub variables: Vec<String>,
    location: Option<Location>,
}

pub struct Steps {
    /// Those of the earlier values that any formula names: 1 for `x1`.
    pub lags: Vec<usize>,
    pub next: Vec<Step>,
    pub output: Option<Step>,
    pub location: Option<Location>,
}

fn lag(name: &str) -> Option<usize> {
    name.strip_prefix('x')?.parse().ok().filter(|lag| (1..=LONGEST_LAG).contains(lag))
}

fn is_part_of_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

impl Step {
    /// For a fault at this byte of the formula.
    pub fn error(&self, message: &str, offset: usize) -> Error {
        let offset = self.text.len() - self.formula.len() + offset;
        let exact = self.location.as_ref().and_then(|at| {
            let line = at.document.text.get(at.offset..)?.lines().next()?;
            Some(Location { offset: at.offset + line.find(&self.text)? + offset, ..at.clone() })
        });
        let place = self.text[..offset].chars().count() + 1;
        let error =
            Error::new(format!("recurrence: `{}`: in `{}` at character {place}, {message}", self.key, self.text));
        error
            .hint("x1 is the last value and x2 the one before; docs/coursework.md has the operators")
            .at(&exact)
            .at(&self.location)
    }
}

impl Steps {
    pub fn read(params: &Params) -> Result<Self> {
        let typed: Vec<&Value> = params.list("next", Ok)?;
        if typed.len() > MOST_STEPS {
            return Err(params.error("next", format!("that is more than {MOST_STEPS} steps")).hint("join some"));
        }
        let texts = typed.iter().copied().chain(params.get("output")).map(Value::text).collect::<Result<Vec<_>>>()?;
        let mut lags: Vec<usize> =
            texts.iter().flat_map(|text| text.split(|c| !is_part_of_name(c))).filter_map(lag).collect();
        lags.sort_unstable();
        lags.dedup();
        let mut variables: Vec<String> = lags.iter().map(|lag| format!("x{lag}")).collect();
        variables.resize(lags.len() + typed.len(), String::new());
        let step = |key: &'static str, value: &Value, formula: &str, variables: &[String]| Step {
            key,
            text: value.text().unwrap_or_default().into(),
            formula: formula.into(),
            variables: variables.into(),
            location: value.location.clone(),
        };
        let mut next = Vec::new();
        for (index, (value, text)) in typed.iter().zip(&texts).enumerate() {
            let (name, formula) = text.split_once('=').map_or(("", *text), |(name, formula)| (name.trim(), formula));
            let is_a_name =
                name.starts_with(char::is_alphabetic) && name.chars().all(is_part_of_name) && lag(name).is_none();
            if !is_a_name && (index + 1 < typed.len() || text.contains('=')) {
                let error = value.error(format!("recurrence: the step `{text}` needs a name of its own"));
                return Err(error.hint("write y = …; only the last step, which is the new value, may have none"));
            }
            next.push(step("next", value, formula, &variables));
            // A name stands for the latest step that has it.
            variables.iter_mut().filter(|known| *known == name).for_each(String::clear);
            variables[lags.len() + index] = name.into();
        }
        let output = params.get("output").map(|value| step("output", value, texts[typed.len()], &variables));
        Ok(Self { lags, next, output, location: typed[0].location.clone() })
    }

    /// The number of values in its state.
    pub fn order(&self) -> usize {
        self.lags.last().copied().unwrap_or(1)
    }
}

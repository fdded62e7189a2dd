//! A formula with its place in the spec, so that a fault found in using it points there.

use crate::base::error::{Error, Location, Result};
use crate::params::{Formula, Params};

#[derive(Clone)]
pub struct Expression {
    formula: Formula,
    pub text: String,
    key: String,
    location: Option<Location>,
}

impl Expression {
    /// The formula under `key`, a function of `variables`.
    pub fn read(params: &Params, key: &str, variables: &[&str]) -> Result<Self> {
        let text = params.text(key)?;
        let refusal = |fault: String| {
            params.error(key, format!("`{key}` is not a formula: {fault}")).hint(format!(
                "write it in {} with + - * / ^, brackets, pi, and functions such as exp, ln, sqrt, sin, abs, min",
                variables.join(", ")
            ))
        };
        Ok(Self {
            formula: Formula::parse(text, variables).map_err(refusal)?,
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

//! Parameters: what a generator, test or study declares, and the checked reading of what a user gave.

mod about;
mod formula;
mod integer;
mod value;

use std::ops::RangeInclusive;

pub(crate) use about::about;
pub use about::{About, CodePlace};
pub use formula::Formula;
pub use value::{Data, Table, Value, write_pairs};

use crate::base::error::{Error, Location, Result};

/// A key that a generator, test or study takes.
#[derive(Clone, Copy, Debug)]
pub struct Key {
    pub name: &'static str,
    /// The default in command-line syntax, [`REQUIRED`] or [`OPTIONAL`].
    pub default: &'static str,
    pub help: &'static str,
}

/// The key must be given.
pub const REQUIRED: &str = "required";
/// The key has no fixed default; its help says what its absence means.
pub const OPTIONAL: &str = "";

pub const fn key(name: &'static str, default: &'static str, help: &'static str) -> Key {
    Key { name, default, help }
}

/// Of the unknown keys in one table.
const MOST_TOLD: usize = 20;

/// The keys that a user gave, checked against those declared, with the defaults filled in.
#[derive(Clone, Debug)]
pub struct Params {
    values: Table,
    pub location: Option<Location>,
}

impl Params {
    pub fn new(owner: &str, given: &[(String, Value)], keys: &[&[Key]], location: &Option<Location>) -> Result<Self> {
        let declared = || keys.iter().flat_map(|keys| keys.iter());
        // `r` stands for `R`, unless `r` is a key too.
        let meant = |name: &str| {
            let alike = || declared().find(|key| key.name.eq_ignore_ascii_case(name));
            declared().find(|key| key.name == name).or_else(alike).map(|key| key.name)
        };
        let unknown = given.iter().filter(|(name, _)| meant(name).is_none()).take(MOST_TOLD);
        Error::all(unknown.map(|(name, value)| {
            let error = Error::unknown("key", name, declared().map(|key| key.name));
            error.within(owner).at(&value.location).at(location)
        }))?;
        let mut values = Table::new();
        for key in declared() {
            let value = match (given.iter().rfind(|(name, _)| meant(name) == Some(key.name)), key.default) {
                (Some((_, value)), _) => value.clone(),
                (None, OPTIONAL) => continue,
                (None, REQUIRED) => {
                    let error = Error::new(format!("{owner}: the key `{}` is missing", key.name));
                    return Err(error.hint(format!("add `{}`: {}", key.name, key.help)).at(location));
                }
                (None, default) => Value::parse(default, location)?,
            };
            values.push((key.name.into(), value));
        }
        Ok(Self { values, location: location.clone() })
    }

    /// Every key that has a value, given or by default.
    pub fn resolved(&self) -> &Table {
        &self.values
    }

    pub fn get(&self, key: &str) -> Option<&Value> {
        self.values.iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    /// An error that points at the key.
    pub fn error(&self, key: &str, message: impl Into<String>) -> Error {
        Error::new(message).at(self.get(key).map_or(&None, |value| &value.location)).at(&self.location)
    }

    /// Converts a key's value, naming the key in any error.
    pub fn read<'a, T>(&'a self, key: &str, convert: impl FnOnce(&'a Value) -> Result<T>) -> Result<T> {
        convert(self.required(key)?).map_err(|error| error.within(format_args!("`{key}`")))
    }

    fn required(&self, key: &str) -> Result<&Value> {
        let missing = || self.error(key, format!("the key `{key}` is missing")).hint(format!("add `{key} = …`"));
        self.get(key).ok_or_else(missing)
    }

    pub fn int(&self, key: &str, range: RangeInclusive<u64>) -> Result<u64> {
        Ok(self.wide(key, widen(&range))? as u64)
    }

    pub fn size(&self, key: &str, range: RangeInclusive<u64>) -> Result<usize> {
        Ok(self.int(key, range)? as usize)
    }

    pub fn optional_int(&self, key: &str, range: RangeInclusive<u64>) -> Result<Option<u64>> {
        self.get(key).map(|_| self.int(key, range)).transpose()
    }

    pub fn wide(&self, key: &str, range: RangeInclusive<u128>) -> Result<u128> {
        self.read(key, |value| value.int(range))
    }

    /// A list of at least one item.
    pub fn list<'a, T>(&'a self, key: &str, convert: impl FnMut(&'a Value) -> Result<T>) -> Result<Vec<T>> {
        self.read(key, |value| match value.items() {
            [] => Err(value.error("the list is empty").hint("give at least one item")),
            items => items.iter().map(convert).collect(),
        })
    }

    pub fn ints(&self, key: &str, range: RangeInclusive<u64>) -> Result<Vec<u64>> {
        self.list(key, |item| Ok(item.int(widen(&range))? as u64))
    }

    pub fn float(&self, key: &str) -> Result<f64> {
        self.read(key, Value::float)
    }

    pub fn text(&self, key: &str) -> Result<&str> {
        self.read(key, Value::text)
    }

    /// The text of an optional key; empty if it is absent.
    pub fn prose(&self, key: &str) -> Result<String> {
        Ok(if self.has(key) { self.text(key)?.trim().into() } else { String::new() })
    }

    pub fn choice<T: Copy>(&self, key: &str, options: &[(&str, T)]) -> Result<T> {
        self.read(key, |value| choose(value, options))
    }

    /// A boolean key; false if it is absent.
    pub fn flag(&self, key: &str) -> Result<bool> {
        Ok(self.has(key) && self.choice(key, &[("true", true), ("false", false)])?)
    }
}

pub fn choose<T: Copy>(value: &Value, options: &[(&str, T)]) -> Result<T> {
    let text = value.text()?;
    let found = options.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)).map(|option| option.1);
    found.ok_or_else(|| Error::unknown("value", text, options.iter().map(|option| option.0)).at(&value.location))
}

fn widen(range: &RangeInclusive<u64>) -> RangeInclusive<u128> {
    u128::from(*range.start())..=u128::from(*range.end())
}

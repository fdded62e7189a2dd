//! What is known of one file.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::checksum::Checksum;
use super::program::Messages;
use crate::base::digest::sha256;
use crate::base::error::Result;
use crate::markup::{code, escape};
use crate::sources::stream::Held;
use crate::sources::words::Packing;
use crate::sources::{Range, Source, Stream, Structure};

/// What a report says about a file.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Input {
    pub path: String,
    /// How it is read, in words.
    pub reading: String,
    /// Of the file as stored.
    pub sha256: Checksum,
    /// How many values it holds, where that is known.
    pub values: Option<u64>,
    /// Whether it can be read only once.
    pub is_pipe: bool,
    /// Whether this is the start of such a pipe, which is held in memory.
    #[serde(skip)]
    pub is_start: bool,
    /// Whether it is taken for bytes only because nothing says otherwise.
    #[serde(skip)]
    pub is_undeclared_bytes: bool,
    /// For floats that are read as integers: what those are divided by, and whether they were rounded to that.
    #[serde(skip)]
    pub divisor: Option<u64>,
    #[serde(skip)]
    pub is_rounded: bool,
    /// The integer in the file that is the value 0.
    #[serde(skip)]
    pub lowest: i128,
    /// Another reading to try if this one fails.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub advice: Option<String>,
    /// Why a pass would prove little, with the option that settles how it is meant.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub doubt: Option<String>,
    /// The law that its numbers were tested against, if they are not to be uniform.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub law: Option<String>,
    /// Those of its parameters that were estimated from them.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub estimates: BTreeMap<String, f64>,
    /// Of the program that writes it.
    #[serde(skip)]
    pub messages: Option<Messages>,
}

impl std::fmt::Display for Input {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}: read as {}", self.path, self.reading)
    }
}

pub(super) fn of_input(
    input: Input,
    range: Range,
    open: impl Fn() -> Result<Box<dyn Stream>> + Send + Sync + 'static,
) -> Source {
    let definition = format!("{}, read as {}", code(&input.path), escape(&input.reading));
    let mut source = Source::new(range, definition, move |_| open()).with(Structure::NoPeriod("not applicable"));
    source.data.inputs = vec![Arc::new(input)];
    source
}

/// Values that a program holds, as a source that is tested like a file. A float is given as its bits.
pub fn in_memory(range: Range, values: Vec<u64>) -> Source {
    let length = Some(values.len() as u64);
    let bytes: Vec<u8> = values.iter().flat_map(|value| value.to_le_bytes()).collect();
    let are_integers = matches!(range, Range::Integers(_));
    let input = Input {
        path: "memory".into(),
        reading: if are_integers { format!("integers below {}", range.modulus()) } else { "floats".into() },
        sha256: Some(sha256(bytes)).into(),
        values: length,
        is_pipe: false,
        is_start: false,
        is_undeclared_bytes: false,
        divisor: None,
        is_rounded: false,
        lowest: 0,
        advice: None,
        doubt: None,
        law: None,
        estimates: BTreeMap::new(),
        messages: None,
    };
    let values = Arc::new(values);
    let mut source = of_input(input, range, move || Ok(Box::new(Held::new(values.clone()))));
    source.length = length;
    source.data.packing = Packing::of_pieces(range).filter(|_| are_integers);
    source
}

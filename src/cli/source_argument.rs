//! The source that a command names, and the options that say how its files are read.

use clap::Args;

use crate::base::error::{Error, Result};
use crate::params::{Data, Table, Value};
use crate::sources::Source;
use crate::spec::Context;

#[derive(Args)]
pub struct SourceArgument {
    /// A preset, kind:key=value,…, a file, a folder, or - for standard input
    pub source: String,
    /// Further files; each file is then one sequence
    #[arg(value_name = "FILE")]
    pub more: Vec<String>,
    /// bytes, u16le, u32le, u32be, u64le, f32le, f64le, bits, hex, base64, uuid, digits, integers, floats, tally, …
    #[arg(long, help_heading = "Files")]
    format: Option<String>,
    /// The possible integers, as MIN..MAX with both included, or as their number M for 0..M−1
    #[arg(long, help_heading = "Files", allow_hyphen_values = true)]
    range: Option<String>,
    /// A column's name, its number from 1, a span such as 2..5, or all; in JSON, a key
    #[arg(long, help_heading = "Files")]
    column: Option<String>,
    /// msb or lsb: which bit of a byte or word comes first
    #[arg(long, help_heading = "Files", value_name = "ORDER")]
    bit_order: Option<String>,
    /// 2, 10 or 16, for digits and integers
    #[arg(long, help_heading = "Files")]
    base: Option<String>,
    /// The decimal places that floats were printed with
    #[arg(long, help_heading = "Files", value_name = "N", allow_hyphen_values = true)]
    decimals: Option<String>,
    /// The significant digits that they were printed with
    #[arg(long, help_heading = "Files", value_name = "N")]
    digits: Option<String>,
    /// The integer that they were made by dividing by, such as RAND_MAX
    #[arg(long, help_heading = "Files", value_name = "N")]
    divisor: Option<String>,
    /// The alphabet in order, such as ACGT or 00,0..36
    #[arg(long, help_heading = "Files", allow_hyphen_values = true)]
    symbols: Option<String>,
    /// The number of lines before the data [default: detected]
    #[arg(long, help_heading = "Files", value_name = "N")]
    header: Option<String>,
    /// The law that the numbers should follow, such as normal:sd=2, dice:count=2, draw:count=6,to=49 or shuffle:size=52; any tests their order alone
    #[arg(long, help_heading = "Files")]
    law: Option<String>,
    /// Estimate the parameters that the law is not given, and allow for that in the p-values
    #[arg(long, help_heading = "Files")]
    fit: bool,
    /// Test the differences of successive numbers, such as the waits between times of events
    #[arg(long, help_heading = "Files")]
    differences: bool,
    /// Under a continuous law: nearest, or down if digits were cut off
    #[arg(long, help_heading = "Files", value_name = "WAY")]
    rounding: Option<String>,
    /// lines, if each line is one sequence
    #[arg(long, help_heading = "Files", value_name = "WHAT")]
    sequences: Option<String>,
}

impl SourceArgument {
    /// The options, as keys of the `file` kind.
    pub fn file_keys(&self) -> Result<Table> {
        let plain = [
            ("format", &self.format),
            ("column", &self.column),
            ("bit_order", &self.bit_order),
            ("base", &self.base),
            ("decimals", &self.decimals),
            ("digits", &self.digits),
            ("divisor", &self.divisor),
            ("symbols", &self.symbols),
            ("header", &self.header),
            ("law", &self.law),
            ("rounding", &self.rounding),
            ("sequences", &self.sequences),
        ];
        let mut keys: Vec<(&str, &str)> =
            plain.into_iter().filter_map(|(key, value)| Some((key, value.as_deref()?))).collect();
        keys.extend(
            [("fit", self.fit), ("differences", self.differences)]
                .into_iter()
                .filter(|flag| flag.1)
                .map(|flag| (flag.0, "true")),
        );
        if let Some(range) = &self.range {
            match ["..=", "...", "..", "…"].into_iter().find_map(|dots| range.split_once(dots)) {
                Some((min, max)) => keys.extend([("min", min), ("max", max)]),
                // "1-6" would be read as −5.
                None if range.contains('^') || !range.contains('-') => keys.push(("m", range)),
                None => return Err(Error::new(format!("`{range}` is not a range")).hint("write it like 1..6")),
            }
        }
        let paths = Data::List([&self.source].into_iter().chain(&self.more).map(Value::new).collect());
        let paths = (!self.more.is_empty()).then(|| ("path".into(), Value { data: paths, location: None }));
        Ok(paths.into_iter().chain(keys.into_iter().map(|(key, text)| (key.into(), Value::new(text)))).collect())
    }

    /// Says how its files are read.
    pub fn open(&self, context: &Context) -> Result<Source> {
        context
            .source(&self.source, &self.file_keys()?)
            .inspect(|source| source.data.inputs.iter().for_each(super::terminal::tell))
    }
}

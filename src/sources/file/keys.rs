//! What the user has said about a file. Each way of reading names the keys that it obeys, and refuses the others.

use super::scale::Scale;
use super::symbols::Symbols;
use crate::base::error::{Error, Result};
use crate::laws::{Fitting, Grid, Law, Rounding};
use crate::params::{Key, OPTIONAL, Params, REQUIRED, Value, key};

pub const KEYS: &[Key] = &[
    key(
        "path",
        REQUIRED,
        "relative to the spec; - is standard input; in a folder or a list, each file is one sequence",
    ),
    key(
        "format",
        "auto",
        "auto, bytes, u8, u16le, u16be, u32le, u32be, u64le, u64be, f32le, f32be, f64le, f64be, npy, bits, hex, \
         base64, listing, uuid, digits, integers, floats, dieharder or tally",
    ),
    key("bit_order", "msb", "msb or lsb: which bit of a byte or word comes first"),
    key("m", OPTIONAL, "integers lie in 0 … m − 1"),
    key("min", OPTIONAL, "the smallest possible integer; 0 if absent"),
    key("max", OPTIONAL, "the largest possible integer"),
    key("base", OPTIONAL, "2, 10 or 16, for `digits` and `integers`"),
    key("column", OPTIONAL, "a name, a number from 1, a span such as 2..5, or all; in JSON, a key"),
    key("decimals", OPTIONAL, "the decimal places that floats were printed with; detected if absent"),
    key("digits", OPTIONAL, "under a continuous law: the significant digits that were kept; detected if absent"),
    key("divisor", OPTIONAL, "floats are whole numbers over this, such as 32767; detected if absent"),
    key("symbols", OPTIONAL, "the alphabet in order, such as ACGT or \"00,0..36\""),
    key("header", OPTIONAL, "the number of lines before the data; detected if absent"),
    key(
        "law",
        OPTIONAL,
        "the law that the numbers should follow, such as normal:sd=2 or shuffle:size=52, or any; uniform if absent",
    ),
    key("fit", OPTIONAL, "true, to estimate the parameters that the law is not given"),
    key("differences", OPTIONAL, "true, if the law is that of the differences of successive numbers"),
    key("rounding", OPTIONAL, "under a continuous law: nearest, or down if digits were cut off"),
    key("sequences", OPTIONAL, "lines, if each line is one sequence"),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Unsigned,
    Signed,
    Float,
}

/// How a number is stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Word {
    pub number: Number,
    pub bytes: usize,
    pub is_big_endian: bool,
}

impl Word {
    pub const BYTE: Self = Self { number: Number::Unsigned, bytes: 1, is_big_endian: false };

    /// Those that `format` can name, the narrowest first.
    pub fn all() -> impl Iterator<Item = Self> {
        use Number::{Float, Unsigned};
        let wide = [(Unsigned, 2), (Float, 4), (Unsigned, 4), (Float, 8), (Unsigned, 8)].into_iter();
        let ordered = |(number, bytes)| [false, true].map(|is_big_endian| Self { number, bytes, is_big_endian });
        [Self::BYTE].into_iter().chain(wide.flat_map(ordered))
    }

    pub fn name(self) -> String {
        let order = if self.bytes == 1 { "" } else { ["le", "be"][usize::from(self.is_big_endian)] };
        format!("{}{}{order}", if self.number == Number::Float { 'f' } else { 'u' }, 8 * self.bytes)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Auto,
    /// The bytes as they are stored, even where they are a container's.
    Bytes,
    Words(Word),
    Npy,
    Bits,
    Hex,
    Base64,
    Listing,
    Uuid,
    Digits,
    Integers,
    Floats,
    Dieharder,
    Tally,
}

fn format(params: &Params) -> Result<Format> {
    use Format::*;
    let words: Vec<(String, Format)> = Word::all().map(|word| (word.name(), Words(word))).collect();
    let mut options =
        vec![("auto", Auto), ("bytes", Bytes), ("raw", Bytes), ("npy", Npy), ("bits", Bits), ("hex", Hex)];
    options.extend([("base64", Base64), ("base64url", Base64), ("listing", Listing), ("digits", Digits)]);
    options.extend([("integers", Integers), ("floats", Floats), ("dieharder", Dieharder), ("tally", Tally)]);
    options.push(("uuid", Uuid));
    options.extend(words.iter().map(|(name, format)| (name.as_str(), *format)));
    options.extend(words.iter().filter_map(|(name, format)| Some((name.strip_suffix("le")?, *format))));
    params.choice("format", &options)
}

fn rounding(params: &Params, is_continuous: bool) -> Result<Rounding> {
    // Under a law, numbers may have been rounded to whole ones, or to tens.
    let least_places = if is_continuous { -20 } else { 1 };
    let places = |value: &Value| {
        let places = i32::try_from(value.big()?).ok().filter(|places| (least_places..=17).contains(places));
        places.ok_or_else(|| value.error(format!("it must be from {least_places} to 17")))
    };
    let grids = [
        params.get("decimals").map(|_| params.read("decimals", places)).transpose()?.map(Grid::Decimals),
        params.optional_int("digits", 1..=17)?.map(|digits| Grid::Significant(digits as i32)),
        params.optional_int("divisor", 2..=(1 << 32) + 1)?.map(Grid::Fractions),
    ];
    let mut given = grids.into_iter().flatten();
    let grid = given.next();
    if given.next().is_some() {
        return Err(Error::new("`decimals`, `digits` and `divisor` each say how numbers were rounded").hint("keep one"));
    }
    let is_floored = params.has("rounding") && params.choice("rounding", &[("nearest", false), ("down", true)])?;
    Ok(Rounding { grid, is_floored })
}

#[derive(Clone)]
pub struct Keys {
    pub format: Format,
    pub format_name: String,
    pub is_lsb_first: bool,
    pub range: Option<Scale>,
    pub base: Option<u32>,
    pub column: Option<String>,
    /// How floats were rounded.
    pub rounding: Rounding,
    pub symbols: Option<Symbols>,
    pub header: Option<u64>,
    /// With `fitting`, only a stand-in.
    pub law: Option<Law>,
    pub fitting: Option<Fitting>,
    pub takes_differences: bool,
    /// Whether numbers are read as they are, with no range.
    pub are_reals: bool,
    pub are_lines_sequences: bool,
}

impl Keys {
    pub fn read(params: &Params) -> Result<Self> {
        let base = |_| params.choice("base", &[("2", 2), ("10", 10), ("16", 16)]);
        for key in ["fit", "differences"] {
            if params.flag(key)? && !params.has("law") {
                let hint = "name one with --law (key `law`), as in --law exponential --fit";
                return Err(params.error(key, format!("`{key}` needs a law")).hint(hint));
            }
        }
        let fitting = params.flag("fit")?.then(|| params.read("law", Fitting::read)).transpose()?;
        let read_law = |value: &Value| fitting.as_ref().map_or_else(|| Law::read(value), Fitting::stand_in);
        let mut law = params.get("law").map(|_| params.read("law", read_law)).transpose()?;
        let mut symbols = params.get("symbols").map(|_| params.read("symbols", Symbols::read)).transpose()?;
        match (law.as_ref().and_then(Law::distribution), &symbols) {
            (Some(numbers), None) if !numbers.names.is_empty() => symbols = Some(Symbols::new(numbers.names.clone())),
            (Some(numbers), Some(_)) if !numbers.names.is_empty() => {
                return Err(params.error("symbols", "the law's values are the alphabet").hint("remove `symbols`"));
            }
            (_, Some(symbols)) => law = law.map(|law| law.naming(symbols.names())),
            _ => {}
        }
        let is_continuous = law.as_ref().and_then(Law::distribution).is_some_and(|numbers| !numbers.is_discrete());
        let is_misplaced = |key: &&str| match *key {
            "rounding" | "digits" => !is_continuous,
            _ => law.is_some() && !is_continuous,
        };
        if let Some(key) =
            ["rounding", "digits", "decimals", "divisor"].into_iter().filter(is_misplaced).find(|key| params.has(key))
        {
            return Err(params.error(key, format!("`{key}` applies only to a continuous law")).hint("remove it"));
        }
        let keys = Self {
            are_reals: law.is_some(),
            law,
            fitting,
            takes_differences: params.flag("differences")?,
            rounding: rounding(params, is_continuous)?,
            are_lines_sequences: params.has("sequences") && params.choice("sequences", &[("lines", true)])?,
            format: format(params)?,
            format_name: params.text("format")?.into(),
            is_lsb_first: params.choice("bit_order", &[("msb", false), ("lsb", true)])?,
            range: Scale::declared(params)?,
            base: params.get("base").map(base).transpose()?,
            column: params.get("column").map(|_| params.text("column").map(String::from)).transpose()?,
            symbols,
            header: params.optional_int("header", 0..=1 << 32)?,
        };
        if keys.takes_differences
            && (keys.symbols.is_some() || keys.law.as_ref().is_some_and(|law| law.deal().is_some()))
        {
            return Err(params.error("differences", "words, draws and shuffles have no differences").hint("remove it"));
        } else if keys.are_lines_sequences && keys.law_of_whole().is_some() {
            let error = params.error("sequences", "ranks, fits and differences take a file as one sequence");
            return Err(error.hint("remove this, and give -R to cut it into several"));
        }
        Ok(keys)
    }

    /// The law, if it takes all numbers to be read before any is tested.
    pub fn law_of_whole(&self) -> Option<&Law> {
        self.law.as_ref().filter(|law| law.is_any() || self.fitting.is_some() || self.takes_differences)
    }

    /// Refuses every key but the `obeyed` ones, for a file that is read as `what`.
    pub fn allow(&self, what: &str, obeyed: &[&str]) -> Result<()> {
        let given = [
            ("bit-order", self.is_lsb_first),
            ("range", self.range.is_some()),
            ("base", self.base.is_some()),
            ("column", self.column.is_some()),
            ("decimals", matches!(self.rounding.grid, Some(Grid::Decimals(_) | Grid::Significant(_)))),
            ("divisor", matches!(self.rounding.grid, Some(Grid::Fractions(_)))),
            ("symbols", self.symbols.is_some()),
            ("header", self.header.is_some()),
        ];
        match given.into_iter().find(|(name, is_given)| *is_given && !obeyed.contains(name)) {
            Some((name, _)) => Err(misplaced(what, name)),
            None => Ok(()),
        }
    }

    /// Refuses a format that is not among the `fitting` ones, for a file that is known to be `what`.
    pub fn allow_formats(&self, what: &str, fitting: &[Format]) -> Result<()> {
        if self.format == Format::Auto || fitting.contains(&self.format) {
            return Ok(());
        }
        Err(misplaced(what, &format!("format {}", self.format_name)))
    }
}

fn misplaced(what: &str, option: &str) -> Error {
    Error::new(format!("it is read as {what}, so --{option} does not apply")).hint("remove that option, or its key")
}

//! The form that all tokens of a file have: which characters are fixed, and in which alphabet the others are digits.

use super::uuid::{self, Fields};
use crate::base::error::{Error, Result};
use crate::markup::plural;
use crate::sources::Range;
use crate::sources::file::keys::{Format, Keys};
use crate::sources::file::text::notation::sextet;
use crate::sources::file::text::numerals::{mostly, shown};
use crate::stats::Jitter;

const LONGEST: usize = 256;
/// Where the format is not declared: the tokens that show a form to be no accident, and the digits of one.
const FEWEST_TOKENS: usize = 4;
const FEWEST_DIGITS: usize = 12;
const UUID: &[u8] = b"xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";
const CROCKFORD: &str = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

#[derive(Clone)]
struct Alphabet {
    digits: [Option<u8>; 256],
    size: u32,
}

impl Alphabet {
    fn new(size: u32, digit: impl Fn(u8) -> Option<u8>) -> Self {
        Self { digits: std::array::from_fn(|byte| digit(byte as u8)), size }
    }

    fn hex() -> Self {
        Self::new(16, |byte| char::from(byte).to_digit(16).map(|digit| digit as u8))
    }

    /// Letters may come in either case, unless that tells two digits apart.
    fn of(characters: &str) -> Self {
        let place = |byte: u8| characters.bytes().position(|other| other == byte);
        let either = |byte: u8| place(byte).or(place(byte.to_ascii_uppercase())).or(place(byte.to_ascii_lowercase()));
        Self::new(characters.len() as u32, |byte| either(byte).map(|place| place as u8))
    }

    fn has(&self, byte: u8) -> bool {
        self.digits[usize::from(byte)].is_some()
    }

    /// The values that one digit gives: its bits, or else itself.
    fn width(&self) -> usize {
        if self.size.is_power_of_two() { self.size.ilog2() as usize } else { 1 }
    }
}

#[derive(Clone)]
pub struct Shape {
    /// Each character, or `None` for a digit.
    template: Vec<Option<u8>>,
    alphabet: Alphabet,
    fields: Fields,
}

/// The length of a fixed prefix such as `sk_live_`, which ends with the last character that nearly all share and that `ends` it.
/// Fixed digits before a hyphen are no prefix, but a fault.
fn prefix(model: &[u8], cells: &[&str], ends: impl Fn(u8) -> bool) -> usize {
    let is_shared = |length: &usize| mostly(cells, |cell| cell.as_bytes().starts_with(&model[..*length]));
    let shared = &model[..(1..model.len()).take_while(is_shared).count()];
    let length = shared.iter().rposition(|&byte| ends(byte)).map_or(0, |last| last + 1);
    if model[..length].iter().all(|&byte| byte.is_ascii_hexdigit() || byte == b'-') { 0 } else { length }
}

impl Shape {
    /// That of `model`, whose digits are its characters of the alphabet within `span`.
    fn like(model: &[u8], span: std::ops::Range<usize>, alphabet: Alphabet, name: &str) -> Self {
        let slot = |(i, &byte): (usize, &u8)| (!span.contains(&i) || !alphabet.has(byte)).then_some(byte);
        let template: Vec<Option<u8>> = model.iter().enumerate().map(slot).collect();
        let digits = template.iter().filter(|slot| slot.is_none()).count();
        Self { fields: Fields::plain(name, digits * alphabet.width()), template, alphabet }
    }

    /// Of nine in ten of these cells, if they are tokens.
    pub fn of(cells: &[&str], keys: &Keys) -> Result<Option<Self>> {
        // One of the models may be a broken line.
        for model in [2, 3, 4].into_iter().filter_map(|part| cells.get(cells.len() / part)) {
            if !(2..=LONGEST).contains(&model.len()) || !model.is_ascii() {
                continue;
            } else if let Some(shape) = Self::of_uuids(model.as_bytes(), cells, keys)? {
                return Ok(Some(shape));
            } else if let Some(shape) = Self::of_others(model.as_bytes(), cells, keys)? {
                return Ok(Some(shape));
            }
        }
        Ok(None)
    }

    /// Without its hyphens only the version tells a UUID from other hexadecimal digits.
    fn of_uuids(model: &[u8], cells: &[&str], keys: &Keys) -> Result<Option<Self>> {
        let is_like = |(&byte, &form): (&u8, &u8)| if form == b'x' { byte.is_ascii_hexdigit() } else { byte == form };
        let place = |form: &[u8]| {
            let start = model.windows(form.len()).rposition(|run| run.iter().zip(form).all(is_like))?;
            Some(start..start + form.len())
        };
        let hyphenated = place(UUID);
        let Some(span) = hyphenated.clone().or_else(|| place(&[b'x'; 32])) else { return Ok(None) };
        let shape = Self::like(model, span, Alphabet::hex(), "");
        let uuids: Vec<u128> =
            cells.iter().filter_map(|cell| shape.digits(cell.as_bytes())).map(|it| number(&it)).collect();
        let is_evident =
            uuid::common_version(&uuids).is_some() && (keys.format == Format::Uuid || uuids.len() >= FEWEST_TOKENS);
        if keys.symbols.is_some() || 10 * uuids.len() < 9 * cells.len() || hyphenated.is_none() && !is_evident {
            return Ok(None);
        }
        Ok(Some(Self { fields: Fields::of_uuids(&uuids)?, ..shape }))
    }

    /// Plain hexadecimal, base64 and symbols are tokens only if that is declared.
    fn of_others(model: &[u8], cells: &[&str], keys: &Keys) -> Result<Option<Self>> {
        let is_declared = keys.format == Format::Uuid;
        let in_alphabet = |alphabet: Alphabet, start: usize, name: &str| {
            let shape = Self::like(model, start..model.len(), alphabet, name);
            let fixed = || shape.template[start..].iter().flatten();
            let is_marked =
                model[..start].last().is_some_and(|last| b"_-:".contains(last)) || fixed().any(|&byte| byte == b'-');
            let is_evident =
                is_marked && cells.len() >= FEWEST_TOKENS && model.len() - start - fixed().count() >= FEWEST_DIGITS;
            let is_whole = fixed().all(|byte| b"-=".contains(byte)) && shape.length() > 0;
            (is_whole && (is_declared || is_evident) && mostly(cells, |cell| shape.fits(cell))).then_some(shape)
        };
        let after_prefix = |alphabet: Alphabet, name: &str| {
            let start = prefix(model, cells, |byte| !alphabet.has(byte));
            in_alphabet(alphabet, start, name)
        };
        if let Some(symbols) = &keys.symbols {
            let characters = Some(symbols.names().concat()).filter(|all| all.len() == symbols.names().len());
            return Ok(characters.and_then(|all| after_prefix(Alphabet::of(&all), "tokens in the given symbols")));
        }
        let start = prefix(model, cells, |byte| !byte.is_ascii_alphanumeric());
        let characters = || cells.iter().flat_map(|cell| cell.bytes().skip(start));
        let has_any = |kind: fn(&u8) -> bool| characters().any(|byte| kind(&byte));
        if !has_any(u8::is_ascii_alphabetic) || !has_any(u8::is_ascii_digit) {
            return Ok(None);
        } else if let Some(shape) = after_prefix(Alphabet::hex(), "tokens in hexadecimal") {
            return Ok(Some(shape));
        }
        let crockford = Self::like(model, start..model.len(), Alphabet::of(CROCKFORD), "");
        // The time of a ULID begins like this from 2004 to 2039.
        let is_ulid = |cell: &&str| crockford.fits(cell) && cell.as_bytes()[start..].starts_with(b"01");
        if crockford.length() == 130
            && model.len() == start + 26
            && cells.len() >= FEWEST_TOKENS
            && mostly(cells, is_ulid)
        {
            return Ok(Some(Self { fields: Fields::of_ulids(), ..crockford }));
        }
        let Some(shape) = in_alphabet(Alphabet::new(64, sextet), start, "tokens in base64") else { return Ok(None) };
        if has_any(u8::is_ascii_uppercase) && has_any(u8::is_ascii_lowercase) && has_any(|byte| b"+/_".contains(byte)) {
            return Ok(Some(shape.without_padding(cells)));
        }
        let is_random = characters().collect::<std::collections::HashSet<_>>().len() >= 30;
        let error = Error::new(format!("it holds tokens such as `{}`, whose alphabet is not known", shown(cells[0])))
            .hint("give it with --symbols, such as 0..9,A..Z,a..z (key `symbols`)");
        if is_random { Err(error) } else { Ok(None) }
    }

    /// An encoder of bytes fills the last character of base64 with zeros.
    fn without_padding(mut self, cells: &[&str]) -> Self {
        let spare = self.length() % 8;
        let is_filled = |digits: Vec<u8>| digits.last().is_some_and(|last| last.trailing_zeros() as usize >= spare);
        if (1..6).contains(&spare) && cells.iter().filter_map(|cell| self.digits(cell.as_bytes())).all(is_filled) {
            self.fields.random[0].end -= spare;
            self.fields.aside.push("the padding".into());
        }
        self
    }

    fn digits(&self, cell: &[u8]) -> Option<Vec<u8>> {
        let mut digits = Vec::with_capacity(cell.len());
        for (&byte, slot) in cell.iter().zip(&self.template) {
            match slot {
                Some(fixed) => fixed.eq_ignore_ascii_case(&byte).then_some(())?,
                None => digits.push(self.alphabet.digits[usize::from(byte)]?),
            }
        }
        (cell.len() == self.template.len()).then_some(digits)
    }

    pub fn fits(&self, cell: &str) -> bool {
        self.digits(cell.as_bytes()).is_some()
    }

    /// The values lie below this.
    pub fn radix(&self) -> u32 {
        if self.alphabet.size.is_power_of_two() { 2 } else { self.alphabet.size }
    }

    /// The values of one token.
    pub fn length(&self) -> usize {
        self.fields.random.iter().map(|stretch| stretch.len()).sum()
    }

    /// The number of different tokens, if their values are all that they have, and make a number of 64 bits.
    fn exact_range(&self) -> Option<u128> {
        let all = u128::from(self.radix()).checked_pow(self.length() as u32);
        all.filter(|&all| all <= 1 << 64 && !self.fields.has_time)
    }

    pub fn range_of_prints(&self) -> Range {
        self.exact_range().map_or(Range::bits(64), Range::Integers)
    }

    fn checked(&self, cell: &[u8]) -> Result<Vec<u8>> {
        let has_version =
            |digits: &Vec<u8>| self.fields.version.is_none_or(|version| uuid::version(number(digits)) == Some(version));
        self.digits(cell).filter(has_version).ok_or_else(|| {
            let cell = shown(&String::from_utf8_lossy(cell));
            Error::new(format!("`{cell}` has not the form of the other {}", self.fields.name))
                .hint("mend or remove the line; --header N passes over N lines of titles")
        })
    }

    fn values(&self, digits: &[u8]) -> impl Iterator<Item = u64> {
        let (width, are_bits) = (self.alphabet.width(), self.radix() == 2);
        let value = move |i: usize| if are_bits { digits[i / width] >> (width - 1 - i % width) & 1 } else { digits[i] };
        self.fields.random.iter().cloned().flatten().map(move |i| value(i).into())
    }

    pub fn decode(&self, cell: &[u8], out: &mut Vec<u64>) -> Result<()> {
        self.checked(cell).map(|digits| out.extend(self.values(&digits)))
    }

    /// A number for the whole token, uniform on [`Self::range_of_prints`] for a fair source.
    pub fn print(&self, cell: &[u8]) -> Result<u64> {
        let digits = self.checked(cell)?;
        if self.exact_range().is_some() {
            return Ok(self.values(&digits).fold(0, |all, value| all * u64::from(self.radix()) + value));
        }
        let word = |bytes: &[u8]| bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte));
        Ok(Jitter::new(0, &digits.chunks(8).map(word).collect::<Vec<_>>()).word())
    }

    pub fn name(&self) -> &str {
        &self.fields.name
    }

    /// What is tested, and what is not.
    pub fn remark(&self) -> String {
        let prefix: String = self.template.iter().map_while(|slot| slot.map(char::from)).collect();
        let prefix = prefix.contains(char::is_alphanumeric).then(|| format!("the prefix {prefix}"));
        let aside: String = prefix.iter().chain(&self.fields.aside).map(|field| format!(", without {field}")).collect();
        format!(", {} of each{aside}", plural(self.length(), if self.radix() == 2 { "bit" } else { "symbol" }))
    }
}

/// Of 32 hexadecimal digits.
fn number(digits: &[u8]) -> u128 {
    digits.iter().fold(0, |all, &digit| all << 4 | u128::from(digit))
}

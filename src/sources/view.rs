//! Views of a stream: skip, join, decimate, take some bits, reverse them. A source or a single test can have one.

use std::sync::Arc;

use super::arithmetic::modular::Scaler;
use super::bits::PATIENCE;
use super::stream::BLOCK;
use super::{Range, Source, Stream, Structure};
use crate::base::error::Result;
use crate::laws::Law;
use crate::markup::count;
use crate::params::{Key, OPTIONAL, Params, key};

/// In the order in which they apply.
pub const KEYS: &[Key] = &[
    key("skip", OPTIONAL, "pass over this many values first"),
    key(
        "join",
        OPTIONAL,
        "make one word of every so many values, the first one lowest; their range must be a power of two",
    ),
    key("decimate", OPTIONAL, "keep the first of every so many values"),
    key("bit_range", OPTIONAL, "[lowest, highest]: keep these bits of each value, 0 being the least significant"),
    key("low_bits", OPTIONAL, "keep this many low bits, or all there are"),
    key("high_bits", OPTIONAL, "keep this many high bits, or all there are"),
    key("modulo", OPTIONAL, "keep the remainder of each value modulo this"),
    key("reverse_bits", OPTIONAL, "true reverses the order of the bits that are kept"),
];

/// The keys that choose bits, of which a view takes one.
pub const FIELD_KEYS: [&str; 4] = ["bit_range", "low_bits", "high_bits", "modulo"];

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// That of the values once they are joined.
    input: Range,
    pub skip: u64,
    /// The values of the source in a kept one, and from its start to that of the next.
    pub joined: u64,
    pub stride: u64,
    field: Option<Field>,
    reverse: bool,
    description: Vec<String>,
}

/// Some bits of a value. Where the range is no power of two, the values from `accepted` up are passed over, which
/// leaves every pattern equally likely.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Field {
    accepted: u128,
    /// The number of cells that the accepted values are cut into; the field is the low bits of the cell.
    cells: u128,
    bits: u32,
    /// In place of the low bits: the remainder modulo this, which is no power of two.
    modulus: Option<u64>,
}

impl View {
    pub fn whole(input: Range) -> Self {
        Self { input, skip: 0, joined: 1, stride: 1, field: None, reverse: false, description: Vec::new() }
    }

    /// A source's own remainders are what they are, uneven or not, so no value is passed over for them.
    pub fn of_source(params: &Params, input: Range) -> Result<Self> {
        let mut view = Self::of_test(params, input)?;
        if let Some(field) = view.field.as_mut().filter(|_| params.has("modulo")) {
            (field.accepted, field.cells) = (view.input.modulus(), view.input.modulus());
        }
        Ok(view)
    }

    pub fn of_test(params: &Params, input: Range) -> Result<Self> {
        let mut view = Self::whole(input);
        view.skip = params.optional_int("skip", 0..=1 << 48)?.unwrap_or(0);
        view.joined = params.optional_int("join", 1..=64)?.unwrap_or(1);
        let input = if view.joined > 1 { joined_range(params, input, view.joined)? } else { input };
        let decimation = params.optional_int("decimate", 1..=1 << 24)?.unwrap_or(1);
        (view.input, view.stride) = (input, view.joined * decimation);
        view.description.extend((view.skip > 0).then(|| format!("{} skipped", count(view.skip))));
        view.description.extend((view.joined > 1).then(|| format!("{} values to a word", view.joined)));
        view.description.extend((decimation > 1).then(|| format!("one value in {}", count(decimation))));
        if let Some((field, description)) = read_field(params, input.modulus())? {
            view.field = Some(field);
            view.description.push(description);
        }
        view.reverse = params.flag("reverse_bits")?;
        if view.reverse && view.field.is_some_and(|field| field.modulus.is_some()) {
            return Err(params
                .error("reverse_bits", "these remainders have no whole bits to reverse")
                .hint("remove it"));
        } else if view.reverse {
            view.field.get_or_insert(Field::of(input.modulus(), 0, input.modulus().ilog2()));
            view.description.push("bits reversed".into());
        }
        Ok(view)
    }

    pub fn is_whole(&self) -> bool {
        self.description.is_empty()
    }

    /// Whether what it gives of a source with this law has that law too.
    pub fn keeps(&self, law: &Law) -> bool {
        self.field.is_none()
            && self.joined == 1
            && self.skip.is_multiple_of(law.row_length())
            && (self.stride == 1 || law.deal().is_none())
    }

    pub fn describe(&self) -> String {
        self.description.join(", ")
    }

    pub fn range(&self) -> Range {
        self.field
            .map_or(self.input, |field| field.modulus.map_or(Range::bits(field.bits), |k| Range::Integers(k.into())))
    }

    /// The share of the decimated values that is kept.
    pub fn acceptance(&self) -> f64 {
        self.field.map_or(1.0, |field| field.accepted as f64 / self.input.modulus() as f64)
    }

    /// Whether no value is passed over for its size, so that positions in the view are fixed ones in the source.
    pub fn is_regular(&self) -> bool {
        self.field.is_none_or(|field| field.accepted == self.input.modulus())
    }

    /// How many of the source's first `position` values pass the skip and the decimation.
    pub fn kept_before(&self, position: u64) -> u64 {
        position.saturating_sub(self.skip).div_ceil(self.stride)
    }

    /// The same of a source that ends there, so that a last word may be incomplete.
    pub fn kept_within(&self, length: u64) -> u64 {
        self.kept_before(length.saturating_sub(self.joined - 1))
    }

    /// Starts reading, `gap` values before the first that is wanted.
    pub fn reader(&self, gap: u64) -> ViewReader {
        let scaler = self.field.map_or(Scaler::Shift(0), |field| Scaler::new(field.cells, field.accepted));
        ViewReader { view: self.clone(), scaler, gap, idle: 0, word: 0, parts: 0 }
    }

    /// The remainders of an LCG's states modulo a divisor of m are those of a smaller LCG.
    fn smaller_lcg(&self, source: &Source) -> Option<Structure> {
        let (Structure::Lcg { m, a, c, seed }, k) = (&source.states.structure, self.range().modulus()) else {
            return None;
        };
        let keeps_remainders = self.field?.cells == *m && (self.skip, self.stride, self.reverse) == (0, 1, false);
        let [a, c, seed] = [a, c, seed].map(|&x| (u128::from(x) % k) as u64);
        let gives_states = !source.is_view && source.range == Range::Integers(*m);
        (gives_states && keeps_remainders && m.is_multiple_of(k)).then_some(Structure::Lcg { m: k, a, c, seed })
    }

    pub fn of(self, mut source: Source) -> Source {
        if self.is_whole() {
            return source;
        }
        source.definition = format!("{}, {}", source.definition, self.describe());
        let smaller = self.smaller_lcg(&source);
        source.states.is_of_view = smaller.is_some();
        source.states.structure = smaller.unwrap_or(source.states.structure);
        source.range = self.range();
        source.jumps &= self.is_regular();
        source.is_view |= self.stride > 1 || self.field.is_some();
        source.length = source.length.map(|length| self.kept_within(length));
        source.block = source.block.filter(|block| block % self.stride == 0).map(|block| block / self.stride);
        source.data.law = source.data.law.filter(|law| self.keeps(law));
        source.data.sequences = source.data.sequences.filter(|_| self.skip == 0);
        source.data.start = source.data.start.map(|start| self.clone().of((*start).clone()).into());
        source.data.numbers = source
            .data
            .numbers
            .filter(|_| source.data.law.is_some())
            .map(|numbers| self.clone().of((*numbers).clone()).into());
        source.data.packing = source.data.packing.filter(|_| !source.is_view);
        let open = source.opener;
        source.opener = Arc::new(move |expected| {
            let mut inner = open(expected.saturating_mul(self.stride).saturating_add(self.skip))?;
            inner.skip(self.skip)?;
            Ok(Box::new(Viewed { inner, reader: self.reader(0), raw: vec![0; BLOCK], kept: Vec::new() }))
        });
        source
    }
}

impl Field {
    fn of(m: u128, lowest: u32, bits: u32) -> Self {
        let accepted = m - m % (1 << (lowest + bits));
        Self { accepted, cells: accepted >> lowest, bits, modulus: None }
    }
}

fn joined_range(params: &Params, input: Range, count: u64) -> Result<Range> {
    let bits = input.modulus().ilog2();
    if input != Range::bits(bits) {
        Err(params.error("join", "only integers whose range is a power of two can be joined").hint("remove it"))
    } else if u64::from(bits) * count > 64 {
        let error = params.error("join", format!("{count} values of {bits} bits make more than 64 bits"));
        Err(error.hint(format!("join at most {}", 64 / bits)))
    } else {
        Ok(Range::bits(bits * count as u32))
    }
}

fn read_field(params: &Params, m: u128) -> Result<Option<(Field, String)>> {
    let given: Vec<&str> = FIELD_KEYS.into_iter().filter(|key| params.has(key)).collect();
    let width = m.ilog2();
    let named = |bits: u32, end: &str| if bits == 1 { format!("{end}est bit") } else { format!("{end} {bits} bits") };
    Ok(Some(match given[..] {
        [] => return Ok(None),
        ["bit_range"] => match params.ints("bit_range", 0..=u64::from(width) - 1)?[..] {
            [low, high] if low <= high => {
                (Field::of(m, low as u32, (high - low + 1) as u32), format!("bits {low}–{high}"))
            }
            _ => {
                let error = params.error("bit_range", "`bit_range` takes the lowest and the highest bit");
                return Err(error.hint("[0, 7] is the low byte"));
            }
        },
        ["modulo"] => {
            let k = params.int("modulo", 2..=m.min(u64::MAX.into()) as u64)?;
            let accepted = m - m % u128::from(k);
            let modulus = Some(k).filter(|k| !k.is_power_of_two());
            (Field { accepted, cells: accepted, bits: k.ilog2(), modulus }, format!("mod {}", count(k)))
        }
        [key] => {
            let bits = width.min(params.int(key, 1..=64)? as u32);
            let low = Field::of(m, 0, bits);
            if key == "low_bits" {
                (low, named(bits, "low"))
            } else {
                (Field { cells: 1 << bits, ..low }, named(bits, "high"))
            }
        }
        [first, second, ..] => {
            return Err(params.error(second, format!("`{first}` and `{second}` both choose bits")).hint("keep one"));
        }
    }))
}

pub struct ViewReader {
    view: View,
    scaler: Scaler,
    /// Values to pass over before the next one that is kept.
    pub gap: u64,
    idle: u32,
    /// A word that is being joined, and the values that it has so far.
    word: u64,
    parts: u64,
}

impl ViewReader {
    /// Whether it is between words, and the last one was not passed over for its size.
    pub fn is_at_rest(&self) -> bool {
        self.idle == 0 && self.parts == 0
    }

    /// The fewest further values of the source that could give so many, which must be one or more.
    pub fn demand(&self, kept: u64) -> u64 {
        (kept - 1).saturating_mul(self.view.stride).saturating_add(self.gap + self.view.joined - self.parts)
    }

    fn join(&mut self, mut raw: &[u64], out: &mut Vec<u64>) {
        let View { joined, stride, input, .. } = self.view;
        let bits = input.modulus().ilog2() / joined as u32;
        while !raw.is_empty() {
            let passed = self.gap.min(raw.len() as u64);
            (raw, self.gap) = (&raw[passed as usize..], self.gap - passed);
            if self.parts == 0 {
                let (whole, steps) = (raw, raw.chunks_exact(stride as usize));
                raw = steps.remainder();
                match (joined, stride) {
                    (2, 2) | (4, 4) => join_all(&whole[..whole.len() - raw.len()], joined, bits, out),
                    _ => out.extend(steps.map(|step| word_of(&step[..joined as usize], bits))),
                }
            }
            let Some(&y) = raw.split_off_first() else { return };
            (self.word, self.parts) = (self.word | y << (self.parts as u32 * bits), self.parts + 1);
            if self.parts == joined {
                out.push(std::mem::take(&mut self.word));
                (self.parts, self.gap) = (0, stride - joined);
            }
        }
    }

    /// Appends what the view keeps of the next stretch of its source.
    pub fn read(&mut self, raw: &[u64], out: &mut Vec<u64>) {
        let (start, stride) = (out.len(), self.view.stride);
        let rest = raw.get(self.gap as usize..).unwrap_or_default();
        if let (1, Some(field), Scaler::Shift(shift), Range::Integers(_)) =
            (stride, self.view.field, self.scaler, self.view.input)
            && self.view.is_regular()
            && !self.view.reverse
            && field.modulus.is_none()
        {
            self.gap -= (raw.len() - rest.len()) as u64;
            return cut_out(rest, shift, field.bits, out);
        }
        if self.view.joined > 1 {
            self.join(raw, out);
        } else {
            if stride == 1 {
                out.extend_from_slice(rest)
            } else {
                out.extend(rest.iter().step_by(stride as usize))
            }
            self.gap = self.gap + (out.len() - start) as u64 * stride - raw.len() as u64;
        }
        let Some(field) = self.view.field else { return };
        self.view.input.to_integers(&mut out[start..]);
        if !self.view.is_regular() {
            let mut end = start;
            for i in start..out.len() {
                let is_accepted = u128::from(out[i]) < field.accepted;
                self.idle = if is_accepted { 0 } else { PATIENCE.min(self.idle + 1) };
                out[end] = if is_accepted { out[i] } else { 0 };
                end += usize::from(is_accepted || self.idle == PATIENCE);
            }
            out.truncate(end);
        }
        if let Some(k) = field.modulus {
            return out[start..].iter_mut().for_each(|y| *y %= k);
        }
        let (scaler, mask) = (self.scaler, u64::MAX >> (64 - field.bits));
        out[start..].iter_mut().for_each(|y| *y = scaler.cell(*y) & mask);
        if self.view.reverse {
            out[start..].iter_mut().for_each(|y| *y = y.reverse_bits() >> (64 - field.bits));
        }
    }
}

crate::base::simd::kernel! {
    /// The commonest view, in one step.
    fn cut_out(values: &[u64], lowest: u32, bits: u32, out: &mut Vec<u64>) {
        out.extend(values.iter().map(|y| y >> lowest & u64::MAX >> (64 - bits)));
    }
}

#[inline(always)]
fn word_of(values: &[u64], bits: u32) -> u64 {
    values.iter().rfold(0, |word, y| word << bits | y)
}

crate::base::simd::kernel! {
    /// For a `count` of 2 or 4.
    fn join_all(values: &[u64], count: u64, bits: u32, out: &mut Vec<u64>) {
        if count == 2 {
            out.extend(values.as_chunks::<2>().0.iter().map(|values| word_of(values, bits)));
        } else {
            out.extend(values.as_chunks::<4>().0.iter().map(|values| word_of(values, bits)));
        }
    }
}

struct Viewed {
    inner: Box<dyn Stream>,
    reader: ViewReader,
    raw: Vec<u64>,
    kept: Vec<u64>,
}

impl Stream for Viewed {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let mut filled = 0;
        while filled < out.len() {
            // Never more than is needed, so that nothing has to be held over.
            let wanted = self.reader.demand((out.len() - filled) as u64);
            let length = self.inner.fill(&mut self.raw[..wanted.min(BLOCK as u64) as usize])?;
            if length == 0 {
                break;
            }
            self.kept.clear();
            self.reader.read(&self.raw[..length], &mut self.kept);
            out[filled..][..self.kept.len()].copy_from_slice(&self.kept);
            filled += self.kept.len();
        }
        Ok(filled)
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        if !self.reader.view.is_regular() {
            return super::stream::discard(self, count);
        }
        self.inner.skip(count.saturating_mul(self.reader.view.stride))
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// The sources count 1, 2, 3, ….
    #[test]
    fn views_compose_in_order() {
        let counter = |m: u32, view: &str, count: usize| values(&format!("lcg:m={m},a=1,c=1,seed=0,{view}"), count);
        assert_eq!(counter(256, "skip=10,decimate=3", 3), [11, 14, 17]);
        assert_eq!(counter(256, "decimate=4,bit_range=[2,4],reverse_bits=true", 4), [0b000, 0b100, 0b010, 0b110]);
        assert_eq!(counter(13, "low_bits=2", 13), [1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1]);
        assert_eq!(counter(13, "high_bits=1", 12), [0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 0]);
        assert_eq!(counter(256, "skip=1,join=3,decimate=2", 2), [0x04_0302, 0x0a_0908]);
        assert_eq!(counter(256, "join=2,high_bits=8", 3), [2, 4, 6]);
    }

    #[test]
    fn words_are_joined_across_blocks() {
        let bytes = values("ideal:m=256", 60_000);
        for (count, step) in [(2, 1), (3, 1), (4, 1), (3, 2)] {
            let word = |bytes: &[u64]| bytes.iter().zip(0..).map(|(byte, i)| byte << (8 * i)).sum();
            let expected: Vec<u64> = bytes.chunks(count).step_by(step).map(word).collect();
            assert_eq!(values(&format!("ideal:m=256,join={count},decimate={step}"), expected.len()), expected);
        }
    }
}

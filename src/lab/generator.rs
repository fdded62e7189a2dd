//! Sources that a program brings along.

use rand_core::Rng;

use crate::base::error::{Error, Result};
use crate::markup::count;
use crate::sources::file::in_memory;
use crate::sources::{Range, Source, Stream, Structure};

/// A generator of your own. It is given as a way to start it, since every reading must begin at the same state.
#[derive(Clone)]
pub struct Generator(pub(super) Source);

struct Calls<F> {
    next: F,
    range: u128,
}

impl Generator {
    /// Integers from 0 to `range` − 1, from the function that `start` returns. The range is from 2 to 2⁶⁴.
    pub fn from_fn<F: FnMut() -> u64 + Send + 'static>(
        range: u128,
        start: impl Fn() -> F + Send + Sync + 'static,
    ) -> Result<Self> {
        check_range(range)?;
        Ok(Self::opening(range, move || Ok(start())))
    }

    /// Integers from 0 to `range` − 1 that you already have. They are tested like a file, and never replayed.
    pub fn from_values<T: Copy + Into<u64>>(range: u128, values: impl AsRef<[T]>) -> Result<Self> {
        check_range(range)?;
        let values: Vec<u64> = values.as_ref().iter().map(|&value| value.into()).collect();
        match values.iter().position(|&value| u128::from(value) >= range) {
            Some(at) => Err(Error::new(format!("value {at} is {}, and the range is {range}", values[at]))
                .hint("values must lie below the range")),
            None => Self::holding(Range::Integers(range), values),
        }
    }

    /// The same for doubles in [0, 1), of which tests read 32 binary digits.
    pub fn from_floats(values: impl AsRef<[f64]>) -> Result<Self> {
        let values = values.as_ref();
        match values.iter().position(|u| !(0.0..1.0).contains(u)) {
            Some(at) => Err(Error::new(format!("value {at} is {}", values[at])).hint("floats must lie in [0, 1)")),
            None => Self::holding(Range::FLOATS, values.iter().map(|u| u.abs().to_bits()).collect()),
        }
    }

    fn holding(range: Range, values: Vec<u64>) -> Result<Self> {
        if values.is_empty() {
            return Err(Error::new("there are no values"));
        }
        let mut source = in_memory(range, values);
        source.is_foreign = true;
        Ok(Self(source))
    }

    /// The 32-bit words of a `rand_core` generator.
    pub fn from_rng32<R: Rng + Send + 'static>(start: impl Fn() -> R + Send + Sync + 'static) -> Self {
        Self::opening(1 << 32, move || {
            let mut rng = start();
            Ok(move || rng.next_u32().into())
        })
    }

    /// The 64-bit words of a `rand_core` generator.
    pub fn from_rng64<R: Rng + Send + 'static>(start: impl Fn() -> R + Send + Sync + 'static) -> Self {
        Self::opening(1 << 64, move || Ok(words(start())))
    }

    pub(super) fn opening<F: FnMut() -> u64 + Send + 'static>(
        range: u128,
        start: impl Fn() -> Result<F> + Send + Sync + 'static,
    ) -> Self {
        let definition = format!("the calling program's own, with {} values", count(range));
        let mut source =
            Source::new(Range::Integers(range), definition, move |_| Ok(Box::new(Calls { next: start()?, range })));
        source.is_foreign = true;
        Self(source.with(Structure::NoPeriod("unknown")))
    }
}

pub(super) fn words(mut rng: impl Rng) -> impl FnMut() -> u64 {
    move || rng.next_u64()
}

impl<F: FnMut() -> u64 + Send> Stream for Calls<F> {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        out.fill_with(&mut self.next);
        match out.iter().max().filter(|&&largest| u128::from(largest) >= self.range) {
            Some(value) => Err(Error::new(format!("a generator with the range {} gave {value}", self.range))
                .hint("values must lie below the range")),
            None => Ok(out.len()),
        }
    }
}

fn check_range(range: u128) -> Result<()> {
    if (2..=1 << 64).contains(&range) {
        Ok(())
    } else {
        Err(Error::new(format!("{range} is not a usable range")).hint("it must be from 2 to 2^64"))
    }
}

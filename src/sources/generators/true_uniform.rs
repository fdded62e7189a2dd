//! A sampler of U(52): a real number drawn bit by bit from any source, and rounded down to a double.

use crate::base::error::Result;
use crate::params::{Params, about, key};
use crate::sources::bits::{BitString, Packer, field, window};
use crate::sources::stream::BLOCK;
use crate::sources::{Kind, Range, Resolver, Source, Stream, Structure};

pub const TRUE_UNIFORM: Kind = Kind {
    about: about!(
        "true_uniform",
        "True uniform doubles",
        "The U(52) sampler counts a source's bits up to the first one for the exponent and takes 52 more for the \
         mantissa, so every double in (0, 1) occurs with the mass of the interval that it stands for.",
        &[key("source", "pcg64", "where the bits come from")],
    )
    .called("U(52)")
    .computed_by("Doubles::refill"),
    build,
};

/// After this many zeros a double is subnormal, and has no leading one.
const MOST_ZEROS: usize = 1022;

fn build(params: &Params, resolver: &Resolver) -> Result<Source> {
    let inner = resolver.resolve(params.read("source", Ok)?)?;
    let (bits, range) = (inner.clone(), inner.range);
    let mut source = Source::new(Range::FLOATS, format!("U(52) from the bits of [{}]", inner.titled()), move |_| {
        let packer = Packer::new(range.modulus());
        Ok(Box::new(Doubles {
            inner: bits.open(0)?,
            range,
            packer,
            open: BitString::default(),
            words: Vec::new(),
            next: 0,
            end: 0,
            has_ended: false,
        }))
    });
    source.resolved = format!("true_uniform:source=({})", inner.resolved);
    (source.data.inputs, source.is_foreign) = (inner.data.inputs, inner.is_foreign);
    Ok(source.with(Structure::NoPeriod("not computed")))
}

struct Doubles {
    inner: Box<dyn Stream>,
    range: Range,
    packer: Packer,
    open: BitString,
    words: Vec<u64>,
    /// The bits of `words` that are still to be used.
    next: usize,
    end: usize,
    has_ended: bool,
}

impl Doubles {
    fn refill(&mut self) -> Result<()> {
        let mut values = [0; BLOCK];
        let filled = self.inner.fill(&mut values)?;
        self.range.to_integers(&mut values[..filled]);
        self.packer.pack(&values[..filled], &mut self.open);
        self.words.drain(..self.next / 64);
        (self.next, self.has_ended) = (self.next % 64, filled == 0);
        self.end = 64 * self.words.len()
            + self.open.len() as usize / 64 * 64
            + if self.has_ended { self.open.len() as usize % 64 } else { 0 };
        self.words.extend(if self.has_ended { self.open.take_all() } else { self.open.take_words() });
        Ok(())
    }
}

impl Stream for Doubles {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        for (filled, slot) in out.iter_mut().enumerate() {
            while self.end - self.next < MOST_ZEROS + 53 && !self.has_ended {
                self.refill()?;
            }
            let first_one = (0..MOST_ZEROS).step_by(64).find_map(|offset| {
                Some(window(&self.words, self.next + offset))
                    .filter(|&bits| bits != 0)
                    .map(|bits| offset + bits.leading_zeros() as usize)
            });
            let zeros = first_one.unwrap_or(MOST_ZEROS).min(MOST_ZEROS);
            let mantissa = self.next + zeros + usize::from(zeros < MOST_ZEROS);
            if mantissa + 52 > self.end {
                return Ok(filled);
            }
            (*slot, self.next) =
                (((MOST_ZEROS - zeros) as u64) << 52 | field(&self.words, mantissa, 52), mantissa + 52);
        }
        Ok(out.len())
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::floats;

    /// The bits of π are read as 0.11001001…, and those of a counter that starts with 127 zeros as 2⁻¹²⁸.
    #[test]
    fn the_bits_are_the_binary_digits_of_the_number() {
        assert_eq!(floats("true_uniform:source=pi", 1), [std::f64::consts::FRAC_PI_4]);
        assert_eq!(floats("true_uniform:source=(lcg:m=2^64,a=1,c=1,seed=0,include_seed=true)", 1), [2_f64.powi(-128)]);
        assert_eq!(floats("true_uniform:source=(lcg:m=2,a=0,seed=0)", 2), [0.0, 0.0]);
    }
}

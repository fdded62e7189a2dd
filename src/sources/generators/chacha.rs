//! Bernstein's ChaCha stream cipher from `rand_chacha`, as a generator and as the control source.

use dashu_int::UBig;
use rand_chacha::{ChaCha12Rng, ChaCha20Rng};
use rand_core::{Rng, SeedableRng};

use crate::base::error::Result;
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::sources::arithmetic::modular::Modulus;
use crate::sources::rng::{Words32, seed_bytes};
use crate::sources::{Generator, Kind, Range, Source, Structure, seed};

pub const CHACHA20: Kind = Kind {
    about: about!(
        "chacha20",
        "ChaCha20",
        "ChaCha20 is a stream cipher, read 32 bits at a time.",
        &[key("seed", "0", "the key: an integer below 2^128, little-endian and padded with zeros")],
    )
    .computed_by("TopBits::step")
    .citing(&["bernstein"]),
    build: |params, _| {
        let start = Words32(ChaCha20Rng::from_seed(cipher_key(params)?));
        let period = Structure::Period(UBig::ONE << 68, "a 64-bit counter numbers blocks of 16 words");
        Ok(Source::generator(Range::bits(32), seed::describe(params), start).with(period))
    },
};

pub const IDEAL: Kind = Kind {
    about: about!(
        "ideal",
        "Ideal source",
        "The ideal source is the ChaCha12 cipher reduced without bias to a given range: the control, which no test \
         should fail.",
        &[key("m", "2^32", "the range, from 2 to 2^64"), key("seed", "1", "the key: an integer below 2^128")],
    )
    .called("Ideal")
    .computed_by("TopBits::step")
    .citing(&["bernstein"]),
    build: |params, _| {
        let m = Modulus::read(params)?.get();
        let cipher = ChaCha12Rng::from_seed(cipher_key(params)?);
        let range = Range::Integers(m);
        let definition = format!("ChaCha12, $m$ = {}, {}", count(m), seed::describe(params));
        let source = match m.is_power_of_two() {
            true => Source::generator(range, definition, TopBits { cipher, bits: m.ilog2() }),
            false => {
                Source::generator(range, definition, Rejecting { cipher, m: m as u64, excess: ((1 << 64) % m) as u64 })
            }
        };
        Ok(source.with(Structure::NoPeriod("out of reach")))
    },
};

fn cipher_key(params: &Params) -> Result<[u8; 32]> {
    let seed = params.wide("seed", 0..=u128::MAX)?;
    Ok(seed_bytes(&[seed as u64, (seed >> 64) as u64, 0, 0]))
}

/// The top bits of one 32-bit word, or of two where that is too few.
#[derive(Clone)]
struct TopBits {
    cipher: ChaCha12Rng,
    bits: u32,
}

impl Generator for TopBits {
    const JUMPS: bool = true;

    fn step(&mut self) -> u64 {
        self.step_by_filling()
    }

    fn fill(&mut self, out: &mut [u64]) {
        let (mut bytes, shift) = ([0; 4096], 64 - self.bits);
        for block in out.chunks_mut(512) {
            if self.bits > 32 {
                self.cipher.fill_bytes(&mut bytes[..8 * block.len()]);
                block
                    .iter_mut()
                    .zip(bytes.as_chunks().0)
                    .for_each(|(slot, word)| *slot = u64::from_le_bytes(*word) >> shift);
            } else {
                self.cipher.fill_bytes(&mut bytes[..4 * block.len()]);
                block
                    .iter_mut()
                    .zip(bytes.as_chunks().0)
                    .for_each(|(slot, word)| *slot = (u32::from_le_bytes(*word) >> (shift - 32)).into());
            }
        }
    }

    fn jump(&mut self, count: u64) {
        self.cipher.set_word_pos(self.cipher.get_word_pos() + u128::from(count) * u128::from(self.bits.div_ceil(32)));
    }
}

/// Lemire's multiply-and-reject: of the 2⁶⁴ words, the `excess` that would favour some values are drawn again.
#[derive(Clone)]
struct Rejecting {
    cipher: ChaCha12Rng,
    m: u64,
    excess: u64,
}

impl Generator for Rejecting {
    fn step(&mut self) -> u64 {
        loop {
            let product = u128::from(self.cipher.next_u64()) * u128::from(self.m);
            if product as u64 >= self.excess {
                return (product >> 64) as u64;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// The keystreams of the zero key: RFC 8439 for 20 rounds, draft-strombergson-chacha-test-vectors for 12.
    #[test]
    fn streams_are_the_published_ones() {
        assert_eq!(values("chacha20", 2), [0xade0_b876, 0x903d_f1a0]);
        assert_eq!(values("ideal:seed=0", 2), [0x6a9a_f49b, 0x53f9_5507]);
        assert_eq!(values("ideal:m=1000,seed=0", 1), [(0x53f9_5507 * 1000) >> 32]);
    }
}

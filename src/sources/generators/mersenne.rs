//! The Mersenne Twisters of Matsumoto and Nishimura (1998, 2000). They are written out here, and not taken from a
//! crate, because tempering a whole state at once is several times faster than a call for each value.

use std::ops::BitXorAssign;

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use crate::params::{about, key};
use crate::sources::arithmetic::gf2::Polynomial;
use crate::sources::stream::{Batch, Batched};
use crate::sources::{Kind, Range, Source, Structure, seed};

pub const MT19937: Kind = Kind {
    about: about!(
        "mt19937",
        "Mersenne Twister",
        "MT19937, the Mersenne Twister, is a shift register of 19937 bits whose outputs are tempered by a linear map.",
        &[key("seed", "5489", "an integer below 2^32, as for `init_genrand`")],
    )
    .called("MT19937")
    .computed_by("Mt32::renew")
    .citing(&["matsumoto_nishimura"]),
    build: |params, _| {
        let state = initial_words(params.int("seed", 0..=u32::MAX.into())? as u32);
        Ok(Source::generator(Range::bits(32), seed::describe(params), Batched::new(Mt32(state))).with(period()))
    },
};

pub const MT19937_64: Kind = Kind {
    about: about!(
        "mt19937_64",
        "64-bit Mersenne Twister",
        "MT19937-64 is the Mersenne Twister on 64-bit words.",
        &[key("seed", "5489", "an integer below 2^64, as for `init_genrand64`")],
    )
    .called("MT19937-64")
    .computed_by("Mt64::renew"),
    build: |params, _| {
        let mut state = [params.int("seed", 0..=u64::MAX)?; 312];
        for i in 1..312 {
            state[i] =
                (state[i - 1] ^ state[i - 1] >> 62).wrapping_mul(6_364_136_223_846_793_005).wrapping_add(i as u64);
        }
        Ok(Source::generator(Range::bits(64), seed::describe(params), Batched::new(Mt64(state))).with(period()))
    },
};

pub fn period() -> Structure {
    Structure::Period(
        (UBig::ONE << 19_937) - 1_u8,
        "the characteristic polynomial has a primitive factor of degree 19937",
    )
}

/// The authors' expansion of a 32-bit seed, which SFMT and dSFMT share.
pub fn initial_words<const N: usize>(seed: u32) -> [u32; N] {
    let mut state = [seed; N];
    for i in 1..N {
        state[i] = (state[i - 1] ^ state[i - 1] >> 30).wrapping_mul(1_812_433_253).wrapping_add(i as u32);
    }
    state
}

/// xᵢ ← twist(xᵢ, xᵢ₊₁, xᵢ₊ₘ) round the state, in stretches within which no index wraps and no new word is read.
#[inline(always)]
fn renew<T: Copy, const N: usize>(x: &mut [T; N], m: usize, twist: impl Fn(T, T, T) -> T) {
    for i in 0..N - m {
        x[i] = twist(x[i], x[i + 1], x[i + m]);
    }
    for start in (N - m..N - 1).step_by(N - m) {
        let (new, old) = x.split_at_mut(start);
        let far = &new[start + m - N..];
        for i in 0..far.len().min(old.len() - 1) {
            old[i] = twist(old[i], old[i + 1], far[i]);
        }
    }
    x[N - 1] = twist(x[N - 1], x[0], x[m - 1]);
}

/// The characteristic polynomial of a twister that takes 31 low bits from the next word, by Horner's rule over the bits
/// of `a` (Matsumoto and Nishimura 1998).
fn polynomial(bits: u32, n: u64, m: u64, a: u64) -> Polynomial {
    // Each bit is a coefficient.
    let mut terms = UBig::ONE;
    for bit in 0..bits {
        let product = (&terms << n as usize) ^ (&terms << m as usize);
        terms = (product >> usize::from(bit < 31)) ^ UBig::from(a >> bit & 1);
    }
    let degree = terms.bit_len() - 1;
    let taps = (0..degree).filter(|&term| terms.bit(term)).map(|term| (degree - term) as u64);
    Polynomial::of_taps(&taps.collect::<Vec<_>>())
}

/// Moves on by whole states. x^distance modulo the polynomial says which of the next states sum to the one wanted
/// (Haramoto and others, 2008); the low bits of its first word come out wrong, and are never read.
#[inline(always)]
fn jump<T: Copy + Default + BitXorAssign, const N: usize>(
    state: &mut [T; N],
    states: u64,
    polynomial: impl Fn() -> Polynomial,
    twist: impl Fn(&mut [T; N]),
) {
    const CHEAPER_TO_STEP: u64 = 4096;
    if states <= CHEAPER_TO_STEP {
        return (0..states).for_each(|_| twist(state));
    }
    let (terms, mut words) = (polynomial().power_of_x(&(UBig::from(states) * N)), Vec::new());
    while words.len() < terms.len() + N {
        words.extend_from_slice(state);
        twist(state);
    }
    state.fill(T::default());
    for (later, _) in words.windows(N).zip(terms).filter(|(_, is_term)| *is_term) {
        state.iter_mut().zip(later).for_each(|(sum, &word)| *sum ^= word);
    }
}

#[derive(Clone)]
struct Mt32([u32; 624]);

const A_32: u32 = 0x9908_b0df;

#[inline(always)]
fn twist_32(state: &mut [u32; 624]) {
    renew(state, 397, |this, next, far| {
        let y = this & 0x8000_0000 | next & 0x7fff_ffff;
        far ^ y >> 1 ^ (y & 1).wrapping_neg() & A_32
    });
}

impl Batch for Mt32 {
    const SIZE: usize = 624;
    const JUMPS: bool = true;

    fn renew(&mut self, out: &mut [u64]) {
        renew_32(&mut self.0, out);
    }

    fn jump(&mut self, batches: u64) {
        jump_32(&mut self.0, batches);
    }
}

crate::base::simd::kernel! {
    fn jump_32(state: &mut [u32; 624], states: u64) {
        jump(state, states, || polynomial(32, 624, 397, A_32.into()), twist_32);
    }
}

crate::base::simd::kernel! {
    fn renew_32(state: &mut [u32; 624], out: &mut [u64]) {
        twist_32(state);
        // Tempered before they are widened, twice as many words fit a vector.
        for (out, mut words) in out.as_chunks_mut::<48>().0.iter_mut().zip(state.as_chunks::<48>().0.iter().copied()) {
            crate::base::simd::one_turn_at_a_time();
            for y in &mut words {
                *y ^= *y >> 11;
                *y ^= *y << 7 & 0x9d2c_5680;
                *y ^= *y << 15 & 0xefc6_0000;
                *y ^= *y >> 18;
            }
            out.iter_mut().zip(&words).for_each(|(slot, &y)| *slot = y.into());
        }
    }
}

#[derive(Clone)]
struct Mt64([u64; 312]);

const A_64: u64 = 0xb502_6f5a_a966_19e9;

fn twist_64(state: &mut [u64; 312]) {
    renew(state, 156, |this, next, far| {
        let y = this & !0x7fff_ffff | next & 0x7fff_ffff;
        far ^ y >> 1 ^ (y & 1).wrapping_neg() & A_64
    });
}

impl Batch for Mt64 {
    const SIZE: usize = 312;
    const JUMPS: bool = true;

    fn jump(&mut self, batches: u64) {
        jump(&mut self.0, batches, || polynomial(64, 312, 156, A_64), twist_64);
    }

    fn renew(&mut self, out: &mut [u64]) {
        twist_64(&mut self.0);
        for (slot, &y) in out.iter_mut().zip(&self.0) {
            let y = y ^ y >> 29 & 0x5555_5555_5555_5555;
            let y = y ^ y << 17 & 0x71d6_7fff_eda6_0000;
            let y = y ^ y << 37 & 0xfff7_eee0_0000_0000;
            *slot = y ^ y >> 43;
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::{source, values};

    /// The check values that the C++ standard requires of `mt19937` and `mt19937_64`.
    #[test]
    fn output_10000_is_the_standard_one() {
        assert_eq!(values("mt19937", 10_000)[9999], 4_123_659_995);
        assert_eq!(values("mt19937_64", 10_000)[9999], 9_981_545_732_273_789_042);
    }

    /// Far enough for the polynomial to be used, and from the middle of a state.
    #[test]
    fn a_jump_lands_where_stepping_does() {
        for name in ["mt19937", "mt19937_64"] {
            let (mut stream, mut found) = (source(name).open(0).unwrap(), [0; 1000]);
            stream.fill(&mut found[..7]).unwrap();
            stream.skip(3_000_000).unwrap();
            stream.fill(&mut found).unwrap();
            assert_eq!(found[..], values(name, 3_001_007)[3_000_007..]);
        }
    }
}

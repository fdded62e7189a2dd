//! The Mersenne Twisters of Matsumoto and Nishimura (1998, 2000). They are written out here, and not taken from a
//! crate, because tempering a whole state at once is several times faster than a call for each value.

use dashu_int::UBig;

use super::stream::{Batch, Batched};
use super::{Kind, Range, Source, Structure, seed};
use crate::params::{about, key};

pub const MT19937: Kind = Kind {
    about: about!(
        "mt19937",
        "Mersenne Twister",
        "MT19937, the Mersenne Twister, is a shift register of 19937 bits whose outputs are tempered by a linear map.",
        &[key("seed", "5489", "an integer below 2^32, as for `init_genrand`")],
    ),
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
    ),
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

/// xᵢ ← twist(xᵢ, xᵢ₊₁, xᵢ₊ₘ) round the state, in three stretches so that no index wraps inside a loop.
#[inline(always)]
fn renew<T: Copy, const N: usize>(x: &mut [T; N], m: usize, twist: impl Fn(T, T, T) -> T) {
    for i in 0..N - m {
        x[i] = twist(x[i], x[i + 1], x[i + m]);
    }
    for i in N - m..N - 1 {
        x[i] = twist(x[i], x[i + 1], x[i + m - N]);
    }
    x[N - 1] = twist(x[N - 1], x[0], x[m - 1]);
}

#[derive(Clone)]
struct Mt32([u32; 624]);

impl Batch for Mt32 {
    const SIZE: usize = 624;

    fn renew(&mut self, out: &mut [u64]) {
        renew_32(&mut self.0, out);
    }
}

crate::simd::kernel! {
    fn renew_32(state: &mut [u32; 624], out: &mut [u64]) {
        renew(state, 397, |this, next, far| {
            let y = this & 0x8000_0000 | next & 0x7fff_ffff;
            far ^ y >> 1 ^ (y & 1).wrapping_neg() & 0x9908_b0df
        });
        for (slot, &y) in out.iter_mut().zip(state.iter()) {
            let y = y ^ y >> 11;
            let y = y ^ y << 7 & 0x9d2c_5680;
            let y = y ^ y << 15 & 0xefc6_0000;
            *slot = (y ^ y >> 18).into();
        }
    }
}

#[derive(Clone)]
struct Mt64([u64; 312]);

impl Batch for Mt64 {
    const SIZE: usize = 312;

    fn renew(&mut self, out: &mut [u64]) {
        renew(&mut self.0, 156, |this, next, far| {
            let y = this & !0x7fff_ffff | next & 0x7fff_ffff;
            far ^ y >> 1 ^ (y & 1).wrapping_neg() & 0xb502_6f5a_a966_19e9
        });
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
    use crate::sources::testing::values;

    /// The check values that the C++ standard requires of `mt19937` and `mt19937_64`.
    #[test]
    fn output_10000_is_the_standard_one() {
        assert_eq!(values("mt19937", 10_000)[9999], 4_123_659_995);
        assert_eq!(values("mt19937_64", 10_000)[9999], 9_981_545_732_273_789_042);
    }
}

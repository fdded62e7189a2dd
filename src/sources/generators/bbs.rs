//! The generator of Blum, Blum and Shub (1986).

use std::sync::Arc;

use dashu_int::UBig;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::{BitTest, Gcd};

use crate::base::error::Result;
use crate::base::simd::{LEVEL, Level};
use crate::params::{Params, Value, about, key};
use crate::sources::arithmetic::modular::Modulus;
use crate::sources::{Generator, Kind, Range, Resolver, Source, Structure, seed};

pub const BBS: Kind = Kind {
    about: about!(
        "bbs",
        "Blum Blum Shub",
        r"Blum Blum Shub, BBS($p$, $q$), squares its state, $x' = x^2 \bmod p q$, and gives out the lowest bits; for large primes, predicting them is as hard as factoring $p q$.",
        &[
            key("p", "30000000091", "a prime that is 3 mod 4, of any size"),
            key("q", "40000000003", "another such prime"),
            key("d", "4", "bits in an output, at most 64"),
            key("seed", "123456789", "the first state, with no factor in common with pq"),
        ],
    ).called("BBS").computed_by("Split::step").citing(&["blum"]),
    build,
};

fn positive(params: &Params, key: &str) -> Result<UBig> {
    let error = || params.error(key, format!("`{key}` must be positive")).hint("remove the sign");
    UBig::try_from(params.read(key, Value::big)?).map_err(|_| error())
}

fn blum_prime(params: &Params, key: &str) -> Result<UBig> {
    let p = positive(params, key)?;
    let is_blum = &p % 4_u8 == 3;
    if !is_blum || !is_blum_prime(&p) {
        let fault = if is_blum { "not a prime" } else { "not 3 mod 4" };
        return Err(params.error(key, format!("`{key}`: {p} is {fault}")).hint("use a prime such as 499 or 2^61-1"));
    }
    Ok(p)
}

/// Exact below 2⁶⁴. Beyond, the Miller–Rabin test, which for p ≡ 3 mod 4 is a single power for each base.
fn is_blum_prime(p: &UBig) -> bool {
    if let Ok(small) = u64::try_from(p) {
        return num_prime::nt_funcs::is_prime64(small);
    }
    let (ring, half) = (ConstDivisor::new(p.clone()), p >> 1);
    let is_plus_or_minus_one = |x: UBig| x == UBig::ONE || x + 1_u8 == *p;
    num_prime::nt_funcs::nprimes(16)
        .into_iter()
        .all(|base| is_plus_or_minus_one(ring.reduce(base).pow(&half).residue()))
}

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    let p = blum_prime(params, "p")?;
    let q = blum_prime(params, "q")?;
    let x = positive(params, "seed")?;
    let (n, d) = (&p * &q, params.int("d", 1..=64)? as u32);
    if p == q {
        return Err(params.error("q", "p and q are the same prime").hint("choose two different ones"));
    }
    if (&x).gcd(&n) != UBig::ONE {
        return Err(params
            .error("seed", "the seed shares a factor with pq")
            .hint("choose one that p and q do not divide"));
    }
    let (range, mask) = (Range::bits(d), u64::MAX >> (64 - d));
    let short = |x: &UBig| if x.bit_len() > 128 { format!("a prime of {} bits", x.bit_len()) } else { x.to_string() };
    let definition = format!(
        "BBS({}, {}), {} a step, {}",
        short(&p),
        short(&q),
        crate::markup::plural(d as usize, "bit"),
        seed::describe(params)
    );
    let (Ok(p), Ok(q @ ..0x8000_0000_0000_0000)) = (u64::try_from(p.clone().min(q.clone())), u64::try_from(p.max(q)))
    else {
        let start = Large { x, n: Arc::new(ConstDivisor::new(n)), mask };
        return Ok(Source::generator(range, definition, start).with(Structure::NoPeriod("not computed")));
    };
    let (mod_p, mod_q) = (Montgomery::new(p), Montgomery::new(q));
    let p_inverse = Modulus::new(q.into()).inverse(p);
    let x_p = mod_p.scale(&x % p);
    let x_q = mod_q.scale(&x % q);
    let scaled_inverse = mod_q.scale(p_inverse);
    let start = Split { x_p, x_q, mod_p, mod_q, p_inverse, scaled_inverse, mask };
    Ok(Source::generator(range, definition, start).with(Structure::Bbs { p, q, seed: x }))
}

/// An odd modulus, with residues kept as x·2⁶⁴ so that reducing a product takes two multiplications.
#[derive(Clone, Copy)]
struct Montgomery {
    m: u64,
    /// m⁻¹ mod 2⁶⁴.
    inverse: u64,
}

impl Montgomery {
    fn new(m: u64) -> Self {
        Self { m, inverse: Modulus::new(1 << 64).pow(m, (1 << 62) - 1) }
    }

    fn scale(self, x: u64) -> u64 {
        ((u128::from(x) << 64) % u128::from(self.m)) as u64
    }

    /// x·2⁻⁶⁴ mod m, for x < m·2⁶⁴.
    #[inline(always)]
    fn reduce(self, x: u128) -> u64 {
        let multiple = u128::from((x as u64).wrapping_mul(self.inverse)) * u128::from(self.m);
        let rest = ((x >> 64) as u64).wrapping_sub((multiple >> 64) as u64);
        rest.min(rest.wrapping_add(self.m))
    }

    /// Squares `count` times, which by Fermat's theorem is one power with the exponent 2^count mod (m − 1).
    fn jump(self, x: u64, count: u64) -> u64 {
        let exponent = Modulus::new((self.m - 1).into()).pow(2 % (self.m - 1), count.into());
        let product = |a: u64, b: u64| self.reduce(u128::from(a) * u128::from(b));
        (0..64 - exponent.leading_zeros()).rev().fold(self.scale(1), |power, digit| {
            let square = product(power, power);
            if exponent >> digit & 1 == 1 { product(square, x) } else { square }
        })
    }
}

/// For p < q < 2⁶³ the state is kept modulo each prime, and Garner's formula x = xₚ + p·((x_q − xₚ)/p mod q) gives the
/// low bits of the whole.
#[derive(Clone)]
struct Split {
    x_p: u64,
    x_q: u64,
    mod_p: Montgomery,
    mod_q: Montgomery,
    p_inverse: u64,
    scaled_inverse: u64,
    mask: u64,
}

impl Generator for Split {
    const JUMPS: bool = true;

    #[inline(always)]
    fn step(&mut self) -> u64 {
        let product = |a: u64, b: u64| u128::from(a) * u128::from(b);
        (self.x_p, self.x_q) =
            (self.mod_p.reduce(product(self.x_p, self.x_p)), self.mod_q.reduce(product(self.x_q, self.x_q)));
        let low = self.mod_p.reduce(self.x_p.into());
        let multiples =
            self.mod_q.reduce(product(self.x_q, self.p_inverse) + product(self.mod_q.m - low, self.scaled_inverse));
        multiples.wrapping_mul(self.mod_p.m).wrapping_add(low) & self.mask
    }

    /// Each squaring waits for the last, so a long block is cut into lanes that are reached by jumps.
    fn fill(&mut self, mut out: &mut [u64]) {
        if out.len() >= 512 * LANES && self.mod_q.m < 1 << 48 && *LEVEL >= Level::Avx2 {
            // Lanes a power of two apart would compete for one set of the cache.
            let length = out.len() / LANES - 8;
            let starts = std::array::from_fn(|_| {
                let start = [self.mod_p.reduce(self.x_p.into()), self.mod_q.reduce(self.x_q.into())];
                self.jump(length as u64);
                start
            });
            let (lanes, rest) = out.split_at_mut(LANES * length);
            fill_lanes(self, &starts, lanes);
            out = rest;
        }
        out.fill_with(|| self.step());
    }

    fn jump(&mut self, count: u64) {
        (self.x_p, self.x_q) = (self.mod_p.jump(self.x_p, count), self.mod_q.jump(self.x_q, count));
    }
}

const LANES: usize = 32;

crate::base::simd::kernel! {
    /// [`Split::step`] in doubles, for primes below 2⁴⁸. It is fast only with a fused multiply-add.
    fn fill_lanes(split: &Split, starts: &[[u64; 2]; LANES], out: &mut [u64]) {
        /// A number between −m and m that is congruent to a·b. The fused operation gives what the product's rounding lost.
        #[inline(always)]
        fn product(a: f64, b: f64, m: f64) -> f64 {
            let rounded = a * b;
            (rounded * m.recip()).round_ties_even().mul_add(-m, rounded) + a.mul_add(b, -rounded)
        }
        const TWO_52: f64 = (1_u64 << 52) as f64;
        let whole = |x: f64| (x + TWO_52).to_bits() - TWO_52.to_bits();
        let positive = |x: f64, m: f64| if x < 0.0 { x + m } else { x };
        let [p, q, p_inverse] = [split.mod_p.m, split.mod_q.m, split.p_inverse].map(|x| x as f64);
        let [mut x_p, mut x_q] = [0, 1].map(|prime| starts.map(|start| start[prime] as f64));
        let (length, mut values) = (out.len() / LANES, [0; LANES]);
        for step in 0..length {
            for ((x_p, x_q), value) in x_p.iter_mut().zip(&mut x_q).zip(&mut values) {
                (*x_p, *x_q) = (product(*x_p, *x_p, p), product(*x_q, *x_q, q));
                let low = positive(*x_p, p);
                let multiples = positive(product(*x_q - low, p_inverse, q), q);
                *value = whole(multiples).wrapping_mul(split.mod_p.m).wrapping_add(whole(low)) & split.mask;
            }
            for (lane, &value) in std::hint::black_box(&values).iter().enumerate() {
                out[lane * length + step] = value;
            }
        }
    }
}

#[derive(Clone)]
struct Large {
    x: UBig,
    n: Arc<ConstDivisor>,
    mask: u64,
}

impl Generator for Large {
    fn step(&mut self) -> u64 {
        self.x = self.x.sqr() % &*self.n;
        &self.x & self.mask
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::{refusal, values};

    /// By hand, modulo 253: 3² = 9, 81, 236, 36. Large primes: Python's `pow(3**100, 2**i, p*q) % 256`.
    #[test]
    fn squares_its_state() {
        assert_eq!(values("bbs:p=23,q=11,d=8,seed=3", 4), [9, 81, 236, 36]);
        assert_eq!(values("bbs:p=2^89-1,q=2^107-1,d=8,seed=3^100", 3), [225, 56, 215]);
    }

    /// The last pair are the largest Blum primes that lanes take.
    #[test]
    fn lanes_agree_with_squaring_the_whole_state() {
        for (p, q) in
            [(3_u64, 7_u64), (30_000_000_091, 40_000_000_003), (3, (1 << 48) - 65), ((1 << 48) - 89, (1 << 48) - 65)]
        {
            let (n, mut x) = (super::UBig::from(p) * q, super::UBig::from(123_456_791_u32));
            for value in values(&format!("bbs:p={p},q={q},d=64,seed={x}"), 40_000) {
                x = x.sqr() % &n;
                assert_eq!(value, &x & u64::MAX, "p = {p}");
            }
        }
    }

    #[test]
    fn needs_blum_primes() {
        assert!(refusal("bbs:p=13").contains("not 3 mod 4"));
        assert!(refusal("bbs:p=15").contains("not a prime"));
        assert!(refusal("bbs:p=2^67-1").contains("not a prime"));
    }
}

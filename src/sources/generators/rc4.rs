//! Rivest's RC4 on a permutation of any number of symbols, with one key or with consecutive keys.

use std::hint::select_unpredictable as select;

use crate::base::error::Result;
use crate::markup::count;
use crate::params::{Key, OPTIONAL, Params, about, key};
use crate::sources::{Generator, Kind, Range, Resolver, Source, Structure, seed};

const SYMBOLS: Key = key("m", "256", "the number of symbols, from 2 to 2^20");

pub const RC4: Kind = Kind {
    about: about!(
        "rc4",
        "RC4",
        "RC4($m$) lets a key shuffle a permutation $S$ of $m$ symbols; each step swaps $S_i$ with $S_j$ and gives out \
         the entry at $S_i + S_j$.",
        &[
            SYMBOLS,
            key("key", "[1,2,3,4,5]", "the key, a list of integers"),
            key("seed", OPTIONAL, "one integer, expanded to a key of 16 symbols that replaces `key`"),
        ],
    )
    .computed_by("Rc4::run"),
    build: |params, _| {
        let m = params.size("m", 2..=1 << 20)?;
        let (key, text) = if params.has("seed") {
            (seed::words(params, 16, m as u64 - 1)?, format!("key from {}", seed::describe(params)))
        } else {
            (params.ints("key", 0..=u64::MAX)?, format!("key {}", seed::quote(params, "key")))
        };
        let start = Rc4::new(m, &key.iter().map(|k| (k % m as u64) as usize).collect::<Vec<_>>());
        Ok(Source::recurrence(Range::Integers(m as u128), format!("RC4({m}), {text}"), start))
    },
};

pub const REKEYED: Kind = Kind {
    about: about!(
        "rc4_rekeyed",
        "RC4 with consecutive keys",
        "Rekeyed RC4 joins one block of outputs from each of the keys 0, 1, 2, …, written with a fixed number of \
         digits in base $m$, least significant first.",
        &[
            SYMBOLS,
            key("key_length", "8", "digits in a key; fixed, since [1] and [1, 1] would give one stream"),
            key("block", "64", "outputs for each key; with block = n every replicate has its own key"),
        ],
    )
    .called("Rekeyed RC4")
    .computed_by("Rekeyed::fill"),
    build: build_rekeyed,
};

fn build_rekeyed(params: &Params, _: &Resolver) -> Result<Source> {
    let (m, length) = (params.size("m", 2..=1 << 20)?, params.size("key_length", 1..=4096)?);
    let block = params.int("block", 1..=1 << 48)?;
    let start = Rekeyed { cipher: Rc4::new(m, &[0]), key: vec![0; length], next_key: 0, left: 0, block };
    let definition = format!("RC4({m}), keys 0, 1, 2, … of {length} digits, {} values each", count(block));
    // The key schedule reads no more than m digits.
    let period = dashu_int::UBig::from(m).pow(length.min(m)) * block;
    let mut source = Source::generator(Range::Integers(m as u128), definition, start);
    source.block = Some(block);
    Ok(source.with(Structure::Period(period, "the keys come round again")))
}

#[derive(Clone, PartialEq)]
struct Rc4 {
    i: usize,
    j: usize,
    s: Vec<u32>,
}

/// x mod m for x < 2m.
#[inline(always)]
fn wrap(x: usize, m: usize) -> usize {
    x.min(x.wrapping_sub(m))
}

impl Rc4 {
    fn new(m: usize, key: &[usize]) -> Self {
        let mut cipher = Self { i: 0, j: 0, s: vec![0; m] };
        cipher.schedule(key);
        cipher
    }

    fn schedule(&mut self, key: &[usize]) {
        let (m, mut j) = (self.s.len(), 0);
        self.s.iter_mut().zip(0..).for_each(|(entry, symbol)| *entry = symbol);
        for (i, digit) in (0..m).zip(key.iter().cycle()) {
            j = wrap(j + wrap(self.s[i] as usize + digit, m), m);
            self.s.swap(i, j);
        }
        (self.i, self.j) = (0, 0);
    }

    /// The next entry is read before the swap and corrected after it, so that no step waits for the last one's stores.
    #[inline(always)]
    fn run(&mut self, out: &mut [u64], reduce: impl Fn(usize) -> usize) {
        let (s, mut i, mut j) = (&mut self.s[..], self.i, self.j);
        let mut a = s[reduce(i + 1)];
        for slot in out {
            (i, j) = (reduce(i + 1), reduce(j + a as usize));
            let (next, b) = (s[reduce(i + 1)], s[j]);
            (s[i], s[j]) = (b, a);
            *slot = s[reduce((a + b) as usize)].into();
            a = select(j == reduce(i + 1), a, next);
        }
        (self.i, self.j) = (i, j);
    }

    /// [`Rc4::run`] for M ≤ 256 symbols, a power of two. In whole sweeps i is known beforehand, and reading two entries
    /// ahead costs little.
    fn run_in_sweeps<const M: usize>(&mut self, out: &mut [u64]) {
        let (head, rest) = out.split_at_mut(out.len().min(M - 1 - self.i));
        self.run(head, |x| x % M);
        let (sweeps, tail) = rest.as_chunks_mut::<M>();
        if !sweeps.is_empty() {
            let (mut s, mut j): ([u8; M], _) = (std::array::from_fn(|i| self.s[i] as u8), self.j);
            let [mut a, mut next] = [s[0], s[1]].map(usize::from);
            for sweep in sweeps {
                for first in (0..M / 8).map(|eighth| 8 * eighth) {
                    for i in (0..8).map(|offset| first + offset) {
                        j = (j + a) % M;
                        let (after_next, b) = (s[(i + 2) % M].into(), s[j]);
                        (s[i], s[j]) = (b, a as u8);
                        sweep[i] = s[(a + usize::from(b)) % M].into();
                        (a, next) = (select(j == (i + 1) % M, a, next), select(j == (i + 2) % M, a, after_next));
                    }
                }
            }
            (self.s, self.j) = (s.map(u32::from).into(), j);
        }
        self.run(tail, |x| x % M);
    }
}

impl Generator for Rc4 {
    fn step(&mut self) -> u64 {
        self.step_by_filling()
    }

    #[inline]
    fn fill(&mut self, out: &mut [u64]) {
        match self.s.len() {
            32 if out.len() >= 4 * 32 => self.run_in_sweeps::<32>(out),
            256 if out.len() >= 4 * 256 => self.run_in_sweeps::<256>(out),
            m if m.is_power_of_two() => self.run(out, |x| x & (m - 1)),
            m => self.run(out, |x| wrap(x, m)),
        }
    }
}

#[derive(Clone)]
struct Rekeyed {
    cipher: Rc4,
    key: Vec<usize>,
    next_key: u64,
    /// Outputs still owed by the present key.
    left: u64,
    block: u64,
}

impl Generator for Rekeyed {
    const JUMPS: bool = true;

    fn step(&mut self) -> u64 {
        self.step_by_filling()
    }

    fn fill(&mut self, mut out: &mut [u64]) {
        while !out.is_empty() {
            if self.left == 0 {
                let (m, mut rest) = (self.cipher.s.len() as u64, self.next_key);
                for digit in &mut self.key {
                    (*digit, rest) = ((rest % m) as usize, rest / m);
                }
                self.cipher.schedule(&self.key);
                (self.left, self.next_key) = (self.block, self.next_key + 1);
            }
            let (now, later) = out.split_at_mut(self.left.min(out.len() as u64) as usize);
            self.cipher.fill(now);
            self.left -= now.len() as u64;
            out = later;
        }
    }

    fn jump(&mut self, mut count: u64) {
        if let Some(beyond) = count.checked_sub(self.left) {
            (self.left, self.next_key, count) = (0, self.next_key + beyond / self.block, beyond % self.block);
        }
        (0..count).for_each(|_| _ = self.step());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sources::testing::values;

    /// RFC 6229, key 0x0102030405.
    #[test]
    fn gives_the_published_keystream() {
        assert_eq!(values("rc4", 4), [0xb2, 0x39, 0x63, 0x05]);
    }

    /// The algorithm as Rivest states it, from the state that the key schedule leaves.
    #[test]
    fn reading_ahead_changes_no_value() {
        for m in [2, 3, 13, 32, 64, 256] {
            let mut cipher = Rc4::new(m, &[1, 0, 1]);
            let (mut s, mut j) = (cipher.s.clone(), 0);
            let plain = |i: usize| {
                j = (j + s[i % m] as usize) % m;
                s.swap(i % m, j);
                u64::from(s[(s[i % m] + s[j]) as usize % m])
            };
            let mut found = vec![0; 30_000];
            found.chunks_mut(2001).for_each(|part| cipher.fill(part));
            assert_eq!(found, (1..=30_000).map(plain).collect::<Vec<_>>(), "m = {m}");
        }
    }

    #[test]
    fn block_14_of_base_13_has_the_key_1_1_0() {
        assert_eq!(values("rc4_rekeyed:m=13,key_length=3,block=5", 75)[70..], values("rc4:m=13,key=[1,1,0]", 5));
    }
}

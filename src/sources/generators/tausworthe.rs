//! Tausworthe's generator: words cut from the output of a linear feedback shift register.

use std::collections::VecDeque;

use crate::base::error::Result;
use crate::params::{OPTIONAL, Params, REQUIRED, about, key};
use crate::sources::arithmetic::gf2::Polynomial;
use crate::sources::{Generator, Kind, Range, Resolver, Source, Structure, seed};

pub const TAUSWORTHE: Kind = Kind {
    about: about!(
        "tausworthe",
        "Shift register",
        "A shift register makes each bit the XOR of the bits at its taps, and words are cut from that sequence.",
        &[
            key("taps", REQUIRED, "the lags whose bits are joined, up to 20000"),
            key("word", "32", "bits in an output, the first most significant"),
            key("step", OPTIONAL, "bits from one output to the next; `word` if absent"),
            key("seed", "1", "as many bits as the longest lag, which open the sequence; or one integer to expand"),
        ],
    )
    .called("Tausworthe")
    .computed_by("Register::step")
    .citing(&["tausworthe"]),
    build,
};

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    let mut taps = params.ints("taps", 1..=20_000)?;
    taps.sort_unstable();
    if taps.windows(2).any(|pair| pair[0] == pair[1]) {
        return Err(params.error("taps", "a tap is listed twice, and would cancel").hint("list each lag once"));
    }
    let word = params.int("word", 1..=64)?;
    let step = params.optional_int("step", 1..=4096)?.unwrap_or(word);
    let mut bits = seed::words(params, taps[taps.len() - 1] as usize, 1)?;
    bits[0] |= u64::from(!seed::is_listed(params));
    let mut register = Register { window: bits.iter().map(|&bit| bit as u8).collect(), taps: taps.clone() };
    let seed = match seed::is_listed(params) && bits.len() <= 32 {
        true => format!("seed {}", bits.iter().map(u64::to_string).collect::<String>()),
        false => seed::describe(params),
    };
    let definition = format!(
        "taps {}, {} every {step}, {seed}",
        seed::quote(params, "taps"),
        crate::markup::plural(word as usize, "bit")
    );
    let at_seed = register.clone();
    let held = (0..word).fold(0, |held, _| held << 1 | register.step());
    let start = Words { register, held, mask: u64::MAX >> (64 - word), step };
    let source = Source::generator(Range::bits(word as u32), definition, start);
    Ok(source.searching(at_seed, taps.len()).with(Structure::ShiftRegister { taps, step, is_zero: !bits.contains(&1) }))
}

#[derive(Clone, PartialEq)]
struct Register {
    window: VecDeque<u8>,
    taps: Vec<u64>,
}

impl Generator for Register {
    /// Gives out the oldest bit, so that the seed opens the sequence.
    fn step(&mut self) -> u64 {
        let length = self.window.len();
        let new = self.taps.iter().fold(0, |sum, &tap| sum ^ self.window[length - tap as usize]);
        let oldest = self.window.pop_front().unwrap_or(0);
        self.window.push_back(new);
        oldest.into()
    }
}

#[derive(Clone)]
struct Words {
    register: Register,
    held: u64,
    mask: u64,
    step: u64,
}

impl Generator for Words {
    fn step(&mut self) -> u64 {
        let word = self.held & self.mask;
        (0..self.step).for_each(|_| self.held = self.held << 1 | self.register.step());
        word
    }

    /// Words at equal distances obey the recurrence of the bits when that distance is a power of two, because
    /// p(x)² = p(x²) over GF(2). Then whole words are joined at once.
    fn fill(&mut self, out: &mut [u64]) {
        let (degree, length) = (self.register.window.len(), out.len());
        // Catching up costs about degree² steps, so it pays for long blocks only.
        if !self.step.is_power_of_two() || length < 4 * degree * degree {
            return out.fill_with(|| self.step());
        }
        out[..degree].fill_with(|| self.step());
        let taps = &self.register.taps;
        let next = |words: &[u64]| taps.iter().fold(0, |sum, &tap| sum ^ words[words.len() - tap as usize]);
        for i in degree..length {
            out[i] = next(&out[..i]);
        }
        self.catch_up((length - degree) as u64 * self.step);
    }
}

impl Words {
    /// Moves `distance` bits on: x^distance modulo the register's polynomial says which present states sum to that one.
    fn catch_up(&mut self, distance: u64) {
        let polynomial = Polynomial::of_taps(&self.register.taps);
        let (mut held, mut window) = (0, VecDeque::from(vec![0; self.register.window.len()]));
        for is_term in polynomial.power_of_x(&distance.into()) {
            if is_term {
                held ^= self.held;
                window.iter_mut().zip(&self.register.window).for_each(|(sum, bit)| *sum ^= bit);
            }
            self.held = self.held << 1 | self.register.step();
        }
        (self.held, self.register.window) = (held, window);
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    /// By hand: bᵢ = bᵢ₋₂ ⊕ bᵢ₋₃ from 100 runs 1001011 and repeats.
    #[test]
    fn words_may_overlap() {
        assert_eq!(values("tausworthe:taps=[2,3],word=4,step=3,seed=[1,0,0]", 3), [0b1001, 0b1011, 0b1100]);
    }
}

//! Any `rand_core` generator as a source of 32-bit words.

use rand_core::Rng;

use super::Generator;

#[derive(Clone)]
pub struct Words32<R>(pub R);

impl<R: Rng + Clone + Send + Sync + 'static> Generator for Words32<R> {
    fn step(&mut self) -> u64 {
        self.0.next_u32().into()
    }
}

/// The words as the little-endian bytes that `SeedableRng::from_seed` takes.
pub fn seed_bytes<const N: usize>(words: &[u64]) -> [u8; N] {
    let width = N / words.len();
    std::array::from_fn(|i| words[i / width].to_le_bytes()[i % width])
}

//! Samples as the symbols of an alphabet.

pub struct Symbols {
    /// The ranks of the values among those that occur.
    pub symbols: Vec<u8>,
    pub alphabet: usize,
}

pub fn counts(symbols: &[u8]) -> [u64; 256] {
    // With one table, a run of equal symbols would wait on its own count.
    let mut tables = [[0; 256]; 4];
    symbols.iter().enumerate().for_each(|(i, &symbol)| tables[i % 4][usize::from(symbol)] += 1);
    std::array::from_fn(|symbol| tables.iter().map(|table| table[symbol]).sum())
}

impl Symbols {
    pub fn of_samples(samples: &[u8]) -> Self {
        let counts = counts(samples);
        let below = |value: usize| counts[..value].iter().filter(|&&count| count > 0).count();
        let ranks: [u8; 256] = std::array::from_fn(|value| below(value) as u8);
        let symbols = samples.iter().map(|&sample| ranks[usize::from(sample)]).collect();
        Self { symbols, alphabet: below(256) }
    }

    /// The highest bit of each sample comes first.
    pub fn of_bits(samples: &[u8], bits: u32) -> Self {
        let mut symbols = vec![0; samples.len() * bits as usize];
        for (slots, sample) in symbols.chunks_exact_mut(bits as usize).zip(samples) {
            slots.iter_mut().zip((0..bits).rev()).for_each(|(slot, bit)| *slot = sample >> bit & 1);
        }
        Self { symbols, alphabet: 2 }
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The bits that it takes to write a symbol.
    pub fn width(&self) -> u32 {
        (self.alphabet.max(2) - 1).ilog2() + 1
    }

    /// One bit of each symbol, 64 to a word, the first highest.
    pub fn plane(&self, bit: u32) -> Vec<u64> {
        /// Gathers the lowest bits of eight bytes in the top byte of a product.
        const GATHER: u64 = 0x8040_2010_0804_0201;
        let word = |symbols: &[u8]| {
            let mut padded = [0; 64];
            padded[..symbols.len()].copy_from_slice(symbols);
            let byte =
                |eight: &[u8; 8]| (u64::from_le_bytes(*eight) >> bit & (u64::MAX / 255)).wrapping_mul(GATHER) >> 56;
            padded.as_chunks().0.iter().fold(0, |word, eight| word << 8 | byte(eight))
        };
        self.symbols.chunks(64).map(word).collect()
    }
}

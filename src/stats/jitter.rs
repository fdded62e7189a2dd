//! The auxiliary stream that spreads a discrete statistic over its atom and breaks ties.

const GOLDEN_GAMMA: u64 = 0x9e37_79b9_7f4a_7c15;

/// The output function of SplitMix64, a bijection that scatters neighbouring inputs.
const fn mix(z: u64) -> u64 {
    let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

/// SplitMix64, keyed by a hash of the replicate's number and its first words.
///
/// The key makes a result a function of the data alone, yet gives every sequence draws of its own. One set of draws
/// for all sources would tie their calibrated p-values together wherever a statistic has heavy atoms.
#[derive(Clone, Debug)]
pub struct Jitter(u64);

impl Jitter {
    /// The words of a sequence that its key is made of.
    pub(crate) const KEY_WORDS: usize = 64;

    pub(crate) fn new(replicate: u64, sequence: &[u64]) -> Self {
        let absorb = |state: u64, &word: &u64| mix(state ^ word).wrapping_add(GOLDEN_GAMMA);
        Self(sequence.iter().take(Self::KEY_WORDS).fold(absorb(GOLDEN_GAMMA, &replicate), absorb))
    }

    /// 64 random bits.
    #[inline]
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(GOLDEN_GAMMA);
        mix(self.0)
    }

    /// Uniform on the open interval (0, 1).
    #[inline]
    pub fn uniform(&mut self) -> f64 {
        ((self.word() >> 12) as f64 + 0.5) * f64::EPSILON
    }

    /// An integer below `bound`, or 0.
    pub fn below(&mut self, bound: u64) -> u64 {
        ((u128::from(self.word()) * u128::from(bound)) >> 64) as u64
    }

    /// Uniform on (−step/2, step/2): added to a statistic on a lattice of that step, it fills the gaps.
    pub fn spread(&mut self, step: f64) -> f64 {
        (self.uniform() - 0.5) * step
    }
}

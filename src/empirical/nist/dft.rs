//! The spectral test (SP 800-22, section 2.6).

use std::f64::consts::TAU;
use std::sync::{Arc, Mutex, OnceLock};

use realfft::num_complex::Complex;
use realfft::{RealFftPlanner, RealToComplex};
use rustfft::{Fft, FftPlannerScalar};

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::{Jitter, Tails, two_sided};

/// ln 20, as sts rounds it.
const LN_20: f64 = 2.995732274;

/// N₁, the amplitudes below √(n·ln 20).
fn count(transform: &Double, words: &[u64]) -> usize {
    let limit = LN_20 * transform.n as f64;
    transform.squared_amplitudes(words).filter(|&square| square < limit).count()
}

pub const DFT: Kind = Kind {
    about: about!(
        "dft",
        "Fourier transform",
        r"Counts the number $N_1$ of the first $n/2$ Fourier amplitudes that lie below $\sqrt{n \ln 20}$, as 95% should.",
        &[super::EXACT],
    ).stating(r"Z = \frac{N_1 - 0.95 \, n / 2}{\sqrt{0.95 · 0.05 \, n / 4}} \sim \mathcal{N}(0, 1)").citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "periodic patterns",
    build: &build,
};

/// The real amplitude at frequency 0 lies below the limit with the chance 0.9165, and not 0.95.
const LOSS_AT_ZERO: f64 = 0.0335;
/// The count is skewed, so the normal distribution is off by up to this over √n.
const SKEW_ERROR: f64 = 0.3;

struct Dft {
    n: usize,
    is_exact: bool,
    single: OnceLock<Single>,
    double: OnceLock<Double>,
}

impl Test for Dft {
    type Tally = usize;

    fn start(&self) -> usize {
        0
    }

    fn take(&self, below: &mut usize, words: &[u64], _: &mut Jitter) {
        let quickly = count_quickly(self.single.get_or_init(|| Single::new(self.n)), words);
        *below = quickly.unwrap_or_else(|| count(self.double.get_or_init(|| Double::new(self.n)), words));
    }

    fn judge(&self, &below: &usize, jitter: &mut Jitter) -> Vec<Outcome> {
        let below = below as f64;
        let size = self.n as f64;
        let half = (self.n / 2) as f64;
        let printed = (size * 0.95 * 0.05 / 4.0).sqrt();
        // The squared amplitudes are exponential, but Parseval's identity fixes their sum. That removes the part of the
        // count that goes with the sum, (0.05·ln 20)², and makes the divisor 3.79 where sts has 4.
        let coupling = 0.05 * LN_20;
        let exact = (half * (0.95 * 0.05 - coupling * coupling)).sqrt();
        let z = (below - 0.95 * size / 2.0) / if self.is_exact { exact } else { printed };
        // The fixed sum also raises the mean a little.
        let mean = 0.95 * half + coupling * (LN_20 - 2.0) / 2.0 - LOSS_AT_ZERO;
        vec![Outcome::new(z, two_sided(z), Tails::normal((below + jitter.spread(1.0) - mean) / exact))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    context.require(1000)?;
    let is_exact = params.flag("exact")?;
    let test = Dft { n: context.n as usize, is_exact, single: OnceLock::new(), double: OnceLock::new() };
    Ok(super::on_whole(context, test)?
        .with_memory(48 * context.n)
        .with_settings(if is_exact { "exact variance" } else { "" })
        .with_law_error(SKEW_ERROR / (context.n as f64).sqrt()))
}

/// So many amplitudes, worked out one by one, take about as long as a transform in double precision.
const MOST_RECHECKS: usize = 256;

struct Buffers {
    signs: Vec<f32>,
    spectrum: Vec<Complex<f32>>,
    scratch: Vec<Complex<f32>>,
}

/// The transform in single precision: one plan for all sequences, and its buffers kept from one to the next.
struct Single {
    plan: Arc<dyn RealToComplex<f32>>,
    spare: Mutex<Vec<Buffers>>,
}

impl Single {
    fn new(n: usize) -> Self {
        Self { plan: RealFftPlanner::new().plan_fft_forward(n), spare: Mutex::default() }
    }

    fn with_spectrum<R>(&self, words: &[u64], read: impl FnOnce(&[Complex<f32>]) -> R) -> R {
        let plan = &self.plan;
        let fresh = || Buffers {
            signs: plan.make_input_vec(),
            spectrum: plan.make_output_vec(),
            scratch: plan.make_scratch_vec(),
        };
        let mut buffers = self.spare.lock().ok().and_then(|mut spare| spare.pop()).unwrap_or_else(fresh);
        let table: [[f32; 8]; 256] =
            std::array::from_fn(|byte| std::array::from_fn(|i| if byte << i & 128 == 0 { -1.0 } else { 1.0 }));
        let (whole, rest) = buffers.signs.as_chunks_mut::<8>();
        let byte = |i: usize| usize::from(words[i / 8].to_be_bytes()[i % 8]);
        whole.iter_mut().enumerate().for_each(|(i, signs)| *signs = table[byte(i)]);
        rest.iter_mut().enumerate().for_each(|(i, sign)| *sign = table[byte(whole.len())][i]);
        // It fails only for buffers of the wrong length, and these are the plan's own.
        _ = plan.process_with_scratch(&mut buffers.signs, &mut buffers.spectrum, &mut buffers.scratch);
        let result = read(&buffers.spectrum[..plan.len() / 2]);
        _ = self.spare.lock().map(|mut spare| spare.push(buffers));
        result
    }
}

/// The transform in double precision. It is seldom needed, so it has no vector code.
struct Double {
    n: usize,
    plan: Arc<dyn Fft<f64>>,
}

impl Double {
    /// An even number of signs goes in as half as many complex numbers.
    fn new(n: usize) -> Self {
        Self { n, plan: FftPlannerScalar::new().plan_fft_forward(if n.is_multiple_of(2) { n / 2 } else { n }) }
    }

    fn squared_amplitudes(&self, words: &[u64]) -> impl Iterator<Item = f64> {
        let (n, length) = (self.n, self.plan.len());
        let sign = |j: usize| f64::from((words[j / 64] >> (63 - j % 64)) as u8 & 1) * 2.0 - 1.0;
        let entry = |j: usize| if length == n { sign(j).into() } else { Complex::new(sign(2 * j), sign(2 * j + 1)) };
        let mut z: Vec<Complex<f64>> = (0..length).map(entry).collect();
        self.plan.process(&mut z);
        (0..n / 2).map(move |k| {
            if length == n {
                return z[k].norm_sqr();
            }
            // The spectra of the real and of the imaginary parts are the symmetric and the skew part of this one.
            let mirrored = z[(length - k) % length].conj();
            let even = (z[k] + mirrored) * 0.5;
            let odd = (z[k] - mirrored) * Complex::new(0.0, -0.5);
            (even + odd * Complex::cis(-TAU * k as f64 / n as f64)).norm_sqr()
        })
    }
}

/// The same count from the far quicker transform in single precision. Amplitudes within its error of the limit are
/// worked out again in double precision; `None` if there are too many of those.
fn count_quickly(transform: &Single, words: &[u64]) -> Option<usize> {
    let n = transform.plan.len();
    let limit = LN_20 * n as f64;
    transform.with_spectrum(words, |spectrum| {
        // Rounding errors grow with the largest amplitude. This is about ten standard deviations of them.
        const RELATIVE_ERROR: f64 = 6e-7;
        let error = RELATIVE_ERROR * f64::from(largest_square(spectrum)).max(4.0 * limit).sqrt();
        let [low, high] = [-error, error].map(|error| (limit.sqrt() + error).max(0.0).powi(2) as f32);
        let (sure, doubtful) = sift(spectrum, low, high);
        (doubtful.len() <= MOST_RECHECKS)
            .then(|| sure + doubtful.iter().filter(|&&k| squared_amplitude(words, n, k) < limit).count())
    })
}

crate::base::simd::kernel! {
    fn largest_square(spectrum: &[Complex<f32>]) -> f32 {
        // Floats that are not negative are ordered like their bits, and a maximum of integers vectorises.
        f32::from_bits(spectrum.iter().fold(0, |most, z| z.norm_sqr().to_bits().max(most)))
    }
}

crate::base::simd::kernel! {
    /// How many squared amplitudes lie below `low`, and which ones from there to `high`.
    fn sift(spectrum: &[Complex<f32>], low: f32, high: f32) -> (usize, Vec<usize>) {
        let (mut sure, mut doubtful) = (0, Vec::new());
        for (block, start) in spectrum.chunks(1024).zip((0..).step_by(1024)) {
            let tally = |(a, b): (u32, u32), z: &Complex<f32>| (a + u32::from(z.norm_sqr() < low), b + u32::from(z.norm_sqr() <= high));
            let (below, up_to) = block.iter().fold((0, 0), tally);
            sure += below as usize;
            if up_to > below {
                doubtful.extend((start..).zip(block).filter(|(_, z)| (low..=high).contains(&z.norm_sqr())).map(|(k, _)| k));
            }
        }
        (sure, doubtful)
    }
}

/// |Σ ±ωᵏʲ|² by the definition, with a table for each byte of a word.
fn squared_amplitude(words: &[u64], n: usize, k: usize) -> f64 {
    let turn = |j: usize| Complex::from_polar(1.0, TAU * (k * j % n) as f64 / n as f64);
    let mut tables = [[Complex::new(0.0, 0.0); 256]; 8];
    for (place, table) in tables.iter_mut().enumerate() {
        let turns: [_; 8] = std::array::from_fn(|bit| turn(8 * place + 7 - bit));
        (1..256_usize).for_each(|byte| table[byte] = table[byte & (byte - 1)] + turns[byte.trailing_zeros() as usize]);
    }
    let (step, mut ones) = (turn(64), Complex::new(0.0, 0.0));
    for (block, start) in words.chunks(256).zip((0..).step_by(256 * 64)) {
        let of_word = |word: &u64| {
            word.to_be_bytes().iter().zip(&tables).map(|(&byte, table)| table[usize::from(byte)]).sum::<Complex<f64>>()
        };
        ones += turn(start) * block.iter().rfold(Complex::new(0.0, 0.0), |sum, word| sum * step + of_word(word));
    }
    // Signs are twice the bits less one, and the ones sum to zero at every frequency but the first.
    (2.0 * ones - if k == 0 { n as f64 } else { 0.0 }).norm_sqr()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sources::testing::values;

    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("dft", &[0.847187]);
    }

    #[test]
    fn single_precision_with_rechecks_counts_like_double() {
        let n = 1 << 18;
        let (single, double) = (Single::new(n), Double::new(n));
        for words in values("pcg64", 100 * n / 64).chunks(n / 64) {
            assert_eq!(count_quickly(&single, words), Some(count(&double, words)));
        }
        let words = values("pcg64", n / 64);
        for k in [0, 1, 77_777] {
            let expected = double.squared_amplitudes(&words).nth(k).unwrap();
            crate::stats::assert_close(squared_amplitude(&words, n, k), expected, 1e-5);
        }
    }

    #[test]
    fn double_precision_follows_the_definition_at_odd_even_and_prime_lengths() {
        for n in [1000, 1001, 1009, 1024, 2 * 1013] {
            let words = values("pcg64", 32);
            let sign = |j: usize| if words[j / 64] << (j % 64) >> 63 == 1 { 1.0 } else { -1.0 };
            let found: Vec<f64> = Double::new(n).squared_amplitudes(&words).collect();
            assert_eq!(found.len(), n / 2);
            for (k, square) in found.into_iter().enumerate() {
                let sum: Complex<f64> =
                    (0..n).map(|j| sign(j) * Complex::cis(TAU * (j * k % n) as f64 / n as f64)).sum();
                assert!((square.sqrt() - sum.norm()).abs() < 1e-10, "n = {n}, k = {k}");
            }
        }
    }

    #[test]
    fn biased_bits_need_many_rechecks_and_count_the_same() {
        let n = 1 << 20;
        let biased: Vec<u64> = values("pcg64", n / 32).chunks(2).map(|pair| pair[0] | pair[1]).collect();
        assert_eq!(count_quickly(&Single::new(n), &biased), Some(count(&Double::new(n), &biased)));
    }
}

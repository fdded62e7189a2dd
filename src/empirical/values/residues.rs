//! The remainders of consecutive values by a small odd number. Every bit of a value moves its remainder, and addition and
//! rotation nearly keep remainders by 3, so generators built of those two leave patterns here.

use crate::base::error::{Error, Result};
use crate::empirical::support::histogram::Counts;
use crate::empirical::support::words::{self, Words};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{OPTIONAL, Params, about, key};
use crate::stats::{Jitter, Tails};

/// Pearson's statistic of the residues that follow one run, against equal shares.
fn after_run(counts: &[u64]) -> f64 {
    let expected = (counts.iter().sum::<u64>() as f64 / counts.len() as f64).max(f64::MIN_POSITIVE);
    counts.iter().map(|&count| (count as f64 - expected).powi(2) / expected).sum()
}

pub const RESIDUES: Kind = Kind {
    about: about!(
        "residues",
        "Residues",
        "Takes each value modulo $k$, and Pearson's statistic $X_w^2$ of the residue that follows each run $w$ of $d - 1$ residues.",
        &[
            key("k", "3", "the modulus: 3, 4, 5, 7 or 8"),
            key("d", "5", "residues in a tuple"),
            key("bits", OPTIONAL, "8 or 16: cut the values into words of so many bits, the lowest first"),
            key("reach", OPTIONAL, "up to 256: leave out 2, 4, … and at most so many values in the middle of a tuple, each as a variant"),
        ],
    ).stating(r"\sum_w X_w^2 \sim χ^2(k^d - k^{d-1})")
    .citing(&["good"]),
    unit: Unit::Values,
    usual_n: 1 << 20,
    detects: "a generator of additions and rotations",
    build: &build,
};

/// The statistic is discrete, and not randomised.
const LAW_ERROR: f64 = 0.002;

struct Residues {
    m: u128,
    k: usize,
    d: usize,
    cells: usize,
    /// Bits in a part, if words are cut.
    bits: Option<u32>,
    /// The places between the two halves of a tuple, for each variant; rising.
    gaps: Vec<usize>,
}

struct Tally {
    words: Words,
    /// The residues with which the next tuples begin.
    held: Vec<u8>,
    parts: Vec<u16>,
    /// The earlier and the later half of a tuple, at each place.
    halves: [Vec<u32>; 2],
    tuples: Vec<u32>,
    /// For each variant.
    counts: Vec<Counts>,
}

impl Residues {
    fn append(&self, words: &[u64], width: u32, parts: &mut Vec<u16>, held: &mut Vec<u8>) {
        let (start, k) = (held.len(), self.k as u32);
        match self.bits {
            Some(bits) => reduce_parts(words, width, bits, k, parts, held),
            None if k.is_power_of_two() => held.extend(words.iter().map(|word| *word as u8 & (k as u8 - 1))),
            None => {
                held.resize(start + words.len(), 0);
                reduce(words, k, &mut held[start..]);
            }
        }
    }
}

impl Test for Residues {
    type Tally = Tally;

    fn start(&self) -> Tally {
        let (held, parts, halves, tuples) = Default::default();
        let counts = self.gaps.iter().map(|_| Counts::new(self.cells)).collect();
        Tally { words: words_for(self.m, self.bits), held, parts, halves, tuples, counts }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        let Tally { words, held, parts, halves: [earlier, later], tuples, counts } = tally;
        self.append(&words.of(values), words.width, parts, held);
        let (widest, middle) = (self.gaps.last().copied().unwrap_or(0), self.d / 2);
        let Some(fresh) = (held.len() + 1).checked_sub(self.d + widest) else { return };
        for (half, places, length) in [(&mut *earlier, 0..middle, fresh), (&mut *later, middle..self.d, fresh + widest)]
        {
            half.clear();
            half.resize(length, 0);
            places.for_each(|place| append_digit(half, self.k as u32, &held[place..]));
        }
        let scale = (self.k as u32).pow((self.d - middle) as u32);
        tuples.resize(fresh, 0);
        for (counts, &gap) in counts.iter_mut().zip(&self.gaps) {
            join_halves(earlier, scale, &later[gap..], tuples);
            counts.add(tuples, |tuple| tuple as usize);
        }
        held.drain(..fresh);
    }

    fn judge(&self, tally: &Tally, _: &mut Jitter) -> Vec<Outcome> {
        let outcome = |counts: &Counts| {
            let statistic = counts.to_vec().chunks(self.k).map(after_run).sum();
            Outcome::continuous(statistic, Tails::chi_square(statistic, (self.cells - self.cells / self.k) as f64))
        };
        tally.counts.iter().map(outcome).collect()
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.choice("k", &[("3", 3_usize), ("4", 4), ("5", 5), ("7", 7), ("8", 8)])?;
    let d = params.size("d", 2..=13)?;
    let cells = Some((k as u64).pow(d as u32)).filter(|&cells| cells <= MOST_CELLS);
    let cells = cells.ok_or_else(|| Error::new("k^d is more than 2^22").hint("lower k or d"))?;
    let bits = params.has("bits").then(|| params.choice("bits", &[("8", 8_u32), ("16", 16)])).transpose()?;
    let reach = params.optional_int("reach", 2..=256)?;
    let gaps: Vec<usize> = reach.map_or(vec![0], |reach| (2..=reach as usize).step_by(2).collect());
    let width = bits.unwrap_or(words_for(context.m, None).width);
    words::bits(context, FEWEST_EXPECTED * cells.max(100) * u64::from(width))?;
    let mut settings = vec![format!("$k$ = {k}, $d$ = {d}")];
    settings.extend(bits.map(|bits| format!("{bits} bits")));
    settings.extend(reach.map(|reach| format!("gaps to {reach}")));
    let design = Design::of(Residues { m: context.m, k, d, cells: cells as usize, bits, gaps: gaps.clone() });
    let design = design.with_memory((9 * gaps.len() as u64 + 8) * cells).with_settings(settings.join(", "));
    Ok(if reach.is_some() { design.with_variants(gaps) } else { design }.with_law_error(LAW_ERROR))
}

const FEWEST_EXPECTED: u64 = 100;
const MOST_CELLS: u64 = 1 << 22;

crate::base::simd::kernel! {
    /// 2¹² leaves 1 by each of the odd moduli, so the sum of a word's digits in that base has the word's residue.
    fn reduce(words: &[u64], k: u32, residues: &mut [u8]) {
        let inverse = (1 << 17) / k + 1;
        for (residue, word) in residues.iter_mut().zip(words) {
            let wide = ((word & 0xff_ffff) + (word >> 24 & 0xff_ffff) + (word >> 48)) as u32;
            let narrow = (wide & 0xfff) + (wide >> 12);
            *residue = (narrow - k * ((narrow * inverse) >> 17)) as u8;
        }
    }
}

crate::base::simd::kernel! {
    /// Appends the residues of the words' parts. The last few values of a part, which would make them uneven, are passed over.
    fn reduce_parts(words: &[u64], width: u32, bits: u32, k: u32, parts: &mut Vec<u16>, residues: &mut Vec<u8>) {
        parts.resize(words.len() * (width / bits) as usize, 0);
        macro_rules! cut {
            ($count:expr) => {
                for (parts, word) in parts.chunks_exact_mut($count as usize).zip(words) {
                    for (part, i) in parts.iter_mut().zip(0..) {
                        *part = (word >> (i * bits) & ((1 << bits) - 1)) as u16;
                    }
                }
            };
        }
        // Fixed counts are vectorised.
        match width / bits {
            2 => cut!(2),
            4 => cut!(4),
            count => cut!(count),
        }
        let highest = ((1 << bits) / k * k - 1) as u16;
        if parts.iter().copied().max() > Some(highest) {
            parts.retain(|&part| part <= highest);
        }
        let (start, inverse) = (residues.len(), u32::MAX / k + 1);
        residues.resize(start + parts.len(), 0);
        for (residue, &part) in residues[start..].iter_mut().zip(parts.iter()) {
            // The fraction part/k, in 16 bits that are rounded up, times k.
            *residue = ((((inverse.wrapping_mul(part.into()) >> 16) + 1) * k) >> 16) as u8;
        }
    }
}

fn words_for(m: u128, bits: Option<u32>) -> Words {
    // Below 30 bits the residues of whole values would be measurably uneven.
    let is_aligned = bits.map_or(m >= 1 << 30, |bits| m.ilog2().is_multiple_of(bits));
    if is_aligned { Words::aligned(m) } else { Words::packed(m) }
}

crate::base::simd::kernel! {
    /// A tuple is below [`MOST_CELLS`], so nothing wraps here or in [`join_halves`]. A check would keep the loops from being vectorised.
    fn append_digit(tuples: &mut [u32], k: u32, digits: &[u8]) {
        tuples.iter_mut().zip(digits).for_each(|(tuple, &digit)| *tuple = tuple.wrapping_mul(k).wrapping_add(digit.into()));
    }
}

crate::base::simd::kernel! {
    fn join_halves(earlier: &[u32], scale: u32, later: &[u32], tuples: &mut [u32]) {
        for (tuple, (high, &low)) in tuples.iter_mut().zip(earlier.iter().zip(later)) {
            *tuple = high.wrapping_mul(scale).wrapping_add(low);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::sources::testing::source;

    #[test]
    fn folding_keeps_the_remainder() {
        let words = [source("ideal:m=2^64").first(100_000).unwrap(), vec![0, u64::MAX]].concat();
        for k in [3, 5, 7] {
            let mut residues = vec![0; words.len()];
            super::reduce(&words, k, &mut residues);
            assert!(words.iter().zip(residues).all(|(word, residue)| word % u64::from(k) == u64::from(residue)));
        }
    }

    #[test]
    fn parts_keep_their_order_and_have_even_remainders() {
        let words: Vec<u64> = (0..1 << 15).map(|i| (2 * i + 1) << 16 | (2 * i)).collect();
        for k in [3, 4, 5, 7, 8] {
            let mut residues = Vec::new();
            super::reduce_parts(&words, 32, 16, k, &mut Vec::new(), &mut residues);
            assert_eq!(residues, (0..65_536 / k * k).map(|part| (part % k) as u8).collect::<Vec<_>>());
        }
    }

    #[test]
    fn a_gap_reaches_a_distant_term() {
        let mut values = source("ideal").first(1 << 15).unwrap();
        (20..values.len()).for_each(|i| values[i] = (values[i - 1] + values[i - 20]) % (1 << 32));
        let found = on_values(&values, 1 << 32, "residues:d=4,reach=30");
        // The earlier half then has the lags 18 and 19, or 20 and 21.
        assert!(found[7].statistic < found[8].statistic / 10.0 && found[8].p_value < 1e-100);
    }

    /// By hand: in a counter each residue fixes the next, and a row of counts (c, 0, 0) adds 2c.
    #[test]
    fn a_counter_gets_twice_its_pairs() {
        let found = on_values(&(0..30_001).collect::<Vec<_>>(), 1 << 32, "residues:d=2")[0];
        crate::stats::assert_close(found.statistic, 60_000.0, 1e-6);
    }
}

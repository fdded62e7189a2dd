//! The gaps between equal words, for all values of the word at once.
//!
//! Zeros are taken out of the stream and leave marks. Given their places the other words are independent, so the number of
//! gaps of one length with a mark inside, or without, is binomial. If xₙ = xₙ₋ᵣ ± xₙ₋ₛ, then xₙ = xₙ₋ᵣ just where xₙ₋ₛ is
//! 0, and every gap of the length r has a mark.

use crate::base::error::Result;
use crate::empirical::support::histogram::Counts;
use crate::empirical::support::words::{self, Words};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::discrete::binomial;
use crate::stats::{Jitter, Tails, pearson};

/// The chance that a gap has this length: p(1 − p)^(gap − 1), where p is that of one of the words that are not 0.
fn chance(bits: u32, gap: usize) -> f64 {
    let p = 1.0 / f64::from((1_u32 << bits) - 1);
    p * ((gap - 1) as f64 * (-p).ln_1p()).exp()
}

pub const WORD_GAPS: Kind = Kind {
    about: about!(
        "word_gaps",
        "Word gaps",
        "Cuts the bits into words with $w$ possible values, and measures the gap $G$ from each back to the last equal one. `single` takes the count of each short length, with and without a zero word inside the gap, and corrects the smallest $p$-value; the statistic is that length. `all` is Pearson's test on classes of lengths.",
        &[key("bits", "8", "bits in a word: 8 or 16")],
    ).stating(r"P(G = g) = \frac{1}{w} \left( 1 - \frac{1}{w} \right)^{g - 1}"),
    unit: Unit::Values,
    usual_n: 1 << 20,
    detects: "lagged recurrences, echoes and small states",
    build: &build,
};

/// Gaps beyond so many times the mean have a chance below 10⁻¹⁰.
const REACH: usize = 24;
/// The fixed total of the lengths takes a little less than a whole degree of freedom, since a class does not fix a length.
const LOST_FREEDOM: f64 = 0.95;
/// The counts are taken for independent, which they are only nearly.
const LAW_ERROR: f64 = 0.01;

struct WordGaps {
    bits: u32,
    m: u128,
}

impl Test for WordGaps {
    type Tally = Gaps;

    fn start(&self) -> Gaps {
        Gaps::new(self.bits, self.m)
    }

    fn take(&self, gaps: &mut Gaps, values: &[u64], _: &mut Jitter) {
        gaps.feed(values);
    }

    fn close(&self, gaps: &mut Gaps) {
        gaps.end_run();
    }

    fn judge(&self, gaps: &Gaps, jitter: &mut Jitter) -> Vec<Outcome> {
        if gaps.seen < 1 << self.bits {
            return vec![Outcome::new(0.0, 0.0, Tails::from_upper(0.0)).with_remark("nearly all words are 0"); 2];
        }
        let counts = gaps.counts.to_vec();
        vec![gaps.single(&counts, jitter), gaps.all(&counts)]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let bits = params.choice("bits", &[("8", 8_u32), ("16", 16)])?;
    words::bits(context, (64_u64 << bits).max(1 << 16) * u64::from(bits))?;
    let design = Design::of(WordGaps { bits, m: context.m }).with_variants(["single", "all"]);
    Ok(design.with_settings(format!("{bits} bits")).with_memory(2 << 20).with_law_error(LAW_ERROR))
}

/// With K values of a word, lengths up to K/4 are counted singly, and classes are K/16 wide up to 4K.
const CLASSES: usize = 64;
/// Places are counted from here, so that a word's first occurrence has a gap beyond all others.
const FIRST_PLACE: u32 = 1 << 31;

struct Gaps {
    bits: u32,
    words: Words,
    /// The place of each value's last occurrence, the present place, and that of the first word after the last mark.
    last: Box<[u32; 1 << 16]>,
    place: u32,
    marked: u32,
    seen: u64,
    /// Two for each short length, without and with a mark; then the classes; then the first occurrences.
    counts: Counts,
    /// The latest words, their gaps, and the places of those in `counts`.
    latest: Vec<u16>,
    gaps: Vec<u32>,
    classes: Vec<u32>,
    /// For each short length, the places at which a gap of it would have no mark, in the runs that have ended.
    runs: Vec<u64>,
    beyond: u64,
}

crate::base::simd::kernel! {
    /// Into words of 8 or 16 bits, the highest first.
    fn cut(packed: &[u64], bits: u32, words: &mut Vec<u16>) {
        words.resize(packed.len() * (64 / bits) as usize, 0);
        if bits == 8 {
            for (eight, packed) in words.as_chunks_mut().0.iter_mut().zip(packed) {
                *eight = packed.to_be_bytes().map(u16::from);
            }
        } else {
            for (four, packed) in words.as_chunks_mut().0.iter_mut().zip(packed) {
                *four = [48, 32, 16, 0].map(|shift| (packed >> shift) as u16);
            }
        }
    }
}

crate::base::simd::kernel! {
    /// The first gap ends `unmarked` words after a mark.
    fn classify(gaps: &[u32], bits: u32, unmarked: u32, classes: &mut [u32]) {
        let (short, mut unmarked) = (1 << (bits - 2), unmarked);
        for (class, &gap) in classes.iter_mut().zip(gaps) {
            let single = (gap << 1) + u32::from(gap > unmarked);
            let wide = 2 * (short + 1) + (gap.wrapping_sub(1) >> (bits - 4)).min(CLASSES as u32) + (gap >> 31);
            (*class, unmarked) = (if gap <= short { single } else { wide }, unmarked.wrapping_add(1));
        }
    }
}

impl Gaps {
    fn new(bits: u32, m: u128) -> Self {
        let short = 1 << (bits - 2);
        let (counts, runs) = (Counts::new(2 * (short + 1) + CLASSES + 2), vec![0; short + 2]);
        let (words, last) = (Words::packed(m), Box::new([0; 1 << 16]));
        Self {
            bits,
            words,
            last,
            place: FIRST_PLACE,
            marked: FIRST_PLACE,
            seen: 0,
            counts,
            latest: Vec::new(),
            gaps: Vec::new(),
            classes: Vec::new(),
            runs,
            beyond: 0,
        }
    }

    fn short(&self) -> usize {
        1 << (self.bits - 2)
    }

    #[cold]
    fn end_run(&mut self) {
        let length = self.place.wrapping_sub(std::mem::replace(&mut self.marked, self.place));
        let capped = (length as usize).min(self.short() + 1);
        self.runs[capped] += 1;
        self.beyond += u64::from(length) - capped as u64;
    }

    fn feed(&mut self, values: &[u64]) {
        let mut latest = std::mem::take(&mut self.latest);
        cut(&self.words.of(values), self.bits, &mut latest);
        for (zeros_before, run) in latest.split(|&word| word == 0).enumerate() {
            if zeros_before > 0 {
                self.end_run();
            }
            self.count(run);
        }
        self.latest = latest;
    }

    /// Takes the next words, of which none is 0.
    fn count(&mut self, words: &[u16]) {
        let (last, mut place) = (&mut *self.last, self.place);
        self.gaps.resize(words.len(), 0);
        // The shorter this loop is, the more places of the table are fetched at once.
        for (gap, &word) in self.gaps.iter_mut().zip(words) {
            *gap = place.wrapping_sub(std::mem::replace(&mut last[usize::from(word)], place));
            place = place.wrapping_add(1);
        }
        self.classes.resize(words.len(), 0);
        classify(&self.gaps, self.bits, self.place.wrapping_sub(self.marked), &mut self.classes);
        self.counts.add(&self.classes, |class| class as usize);
        (self.place, self.seen) = (place, self.seen + words.len() as u64);
    }

    fn single(&self, counts: &[u64], jitter: &mut Jitter) -> Outcome {
        // A run of L words has L − g places for an unmarked gap of g.
        let mut longer = 0;
        let mut unmarked = self.beyond;
        let mut p_values = Vec::new();
        for gap in (1..=self.short()).rev() {
            longer += self.runs[gap + 1];
            unmarked += longer;
            for (mark, places) in [unmarked, self.seen.saturating_sub(gap as u64 + unmarked)].into_iter().enumerate() {
                let atom = binomial(counts[2 * gap + mark].min(places), places, chance(self.bits, gap));
                p_values.push((2.0 * atom.randomised(jitter).smaller(), gap));
            }
        }
        Outcome::of_least(p_values)
    }

    /// The gaps of all values together span the stream K times, which takes one more degree of freedom.
    fn all(&self, found: &[u64]) -> Outcome {
        let (width, singles) = (1 << (self.bits - 4), 2 * (self.short() + 1));
        let (mut counts, mut shares) = (found[singles..][..=CLASSES].to_vec(), vec![0.0; CLASSES + 1]);
        (1..=self.short()).for_each(|gap| counts[(gap - 1) / width] += found[2 * gap] + found[2 * gap + 1]);
        let places = |gap: usize| self.seen.saturating_sub(gap as u64) as f64;
        let step = chance(self.bits, 2) / chance(self.bits, 1);
        let mut chance = chance(self.bits, 1);
        for gap in 1..=REACH << self.bits {
            shares[((gap - 1) / width).min(CLASSES)] += places(gap) * chance;
            chance *= step;
        }
        let total: f64 = shares.iter().sum();
        let statistic = pearson::statistic(&counts, &shares.iter().map(|share| share / total).collect::<Vec<_>>());
        let tails = Tails::chi_square(statistic, CLASSES as f64 - LOST_FREEDOM);
        Outcome::continuous(statistic, tails)
    }
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on;

    /// A gap from one byte to that 55 places before has a zero inside, which leaves 54 other words; rarely two.
    #[test]
    fn a_lagged_fibonacci_generator_shows_its_lag() {
        let found = on("lagged_fibonacci", "word_gaps:low_bits=8", 1 << 20)[0];
        assert!([54.0, 55.0].contains(&found.statistic) && found.p_value < 1e-100);
    }
}

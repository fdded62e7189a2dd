//! The numbers behind a law's uniform values. The mapping blurs equal numbers, and cannot say how far out one lies beyond 2⁻³².

use rustc_hash::FxHashMap;

use super::sample::{Sample, Wild};
use crate::base::error::Result;
use crate::laws::{Distribution, Spans};
use crate::sources::{Range, Source};
use crate::stats::Jitter;

const BLOCK: usize = 4096;
/// So many different numbers are looked at one by one. The first 256 get their marks in turn, and are told apart for certain.
const MOST_REMEMBERED: usize = 4096;

/// A bound on the chance of a number as far out as x, or as rare.
fn chance(law: &Distribution, spans: &Spans, x: f64) -> f64 {
    /// A generator of singles gives an exact 0 this often, and a sampler then gives the end of its range.
    const OF_AN_END: f64 = 1.0 / (1 << 24) as f64;
    let Some((below, through)) = spans.of(x) else { return 1.0 };
    // A double holds no share that is closer to 1, or to another share.
    let [upper, own] = [1.0 - below, through - below].map(|share| share.max(f64::EPSILON));
    match law.listed().len() {
        0 if !law.is_discrete() && (x == law.support.0 || x == law.support.1) => OF_AN_END,
        0 => 2.0 * through.min(upper),
        atoms => atoms as f64 * own,
    }
}

pub struct Numbers {
    pub wildest: Option<Wild>,
    /// A byte for each number, the same for equal ones.
    pub marks: Sample,
}

impl Numbers {
    /// Looks at `count` numbers of a source, and keeps the marks of the first `marked`. `None` unless it has a law of numbers.
    pub fn read(source: &Source, count: u64, marked: u64) -> Result<Option<Self>> {
        let Some((law, spans)) = source.data.law.as_ref().and_then(|law| law.distribution().zip(law.spans.as_ref()))
        else {
            return Ok(None);
        };
        let mut marks = Sample::new(Range::bits(8));
        // Each with its first place.
        let mut seen: FxHashMap<u64, (u64, u8)> = FxHashMap::default();
        let mut lowest = (f64::INFINITY, 0);
        let mut highest = (f64::NEG_INFINITY, 0);
        let mut among = 0;
        if let Some(numbers) = &source.data.numbers {
            let (mut stream, mut block) = (numbers.open(count)?, vec![0; BLOCK]);
            while let filled @ 1.. = stream.fill(&mut block[..(count - among).min(BLOCK as u64) as usize])? {
                for value in &mut block[..filled] {
                    let x = f64::from_bits(*value) + 0.0;
                    lowest = if x < lowest.0 { (x, among) } else { lowest };
                    highest = if x > highest.0 { (x, among) } else { highest };
                    let (key, turn) = (x.to_bits().reverse_bits(), seen.len());
                    let fresh = || u8::try_from(turn).unwrap_or_else(|_| Jitter::new(key, &[]).below(256) as u8);
                    let mark = seen.get(&key).map_or_else(fresh, |known| known.1);
                    if turn < MOST_REMEMBERED {
                        seen.entry(key).or_insert((among, mark));
                    }
                    *value = mark.into();
                    among += 1;
                }
                marks.extend(&mut block[..filled.min(marked.saturating_sub(marks.len() as u64) as usize)]);
            }
        }
        let mut candidates: Vec<(f64, Option<u64>)> =
            seen.iter().map(|(key, &(at, _))| (f64::from_bits(key.reverse_bits()), Some(at))).collect();
        let likeliest = candidates.iter().map(|&(x, _)| spans.chance(x)).fold(0.0, f64::max);
        marks.fair_bits = -(likeliest + if seen.len() > 256 { 1.0 / 256.0 } else { 0.0 }).min(1.0).log2();
        candidates.extend([lowest, highest].map(|(x, at)| (x, Some(at))).into_iter().filter(|_| among > 0));
        if let Some(counts) = source.whole_tally() {
            candidates.extend(counts.0.iter().filter(|face| face.1 > 0).map(|face| (face.0, None)));
            among = counts.total();
        }
        let wild = |(number, at): (f64, Option<u64>)| Wild { at, number, chance: chance(law, spans, number), among };
        let wildest =
            candidates.into_iter().map(wild).min_by(|a, b| a.chance.total_cmp(&b.chance).then(a.at.cmp(&b.at)));
        Ok(Some(Self { wildest, marks }))
    }
}

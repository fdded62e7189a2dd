//! The likelihood of a law for numbers as they were written, from its distribution function alone.

use super::{Counts, Digits, Distribution};

/// Of more different numbers than this, only some are kept, with the counts between them: every 128th part, and ever more
/// closely towards the ends. The estimates lose about 10⁻⁴ of their precision.
const MOST_SINGLE: usize = 400;
const PARTS: u64 = 128;
/// A distribution function resolves no smaller chance, so a number that is wilder still pulls no harder.
const LEAST_CHANCE: f64 = 1e-17;

pub struct Likelihood {
    /// Intervals that are open below, each with the numbers in it.
    groups: Vec<(f64, f64, f64)>,
    /// The lowest and the highest number, each with the edge of its interval that faces the others.
    ends: [(f64, f64); 2],
}

impl Likelihood {
    /// `digits` is `None` for a discrete law.
    pub fn new(counts: &Counts, digits: Option<Digits>, spread: f64) -> Self {
        let (faces, total) = (&counts.0, counts.total());
        let interval = |i: usize| digits.map_or((faces[i].0.next_down(), faces[i].0), |it| it.interval(faces[i].0));
        // The chance of a number with many digits would be lost in rounding, so its interval is widened.
        let widened = |i: usize| {
            let (x, (low, high)) = (faces[i].0, interval(i));
            let neighbours = [i.wrapping_sub(1), i + 1].into_iter().filter_map(|j| faces.get(j));
            let gap = neighbours.map(|other| (other.0 - x).abs()).fold(f64::MAX, f64::min);
            let reach = (0.01 * gap).max(1e-6 * spread.min(x.abs()).min((1.0 - x).abs())).max(1e-15 * x.abs());
            if digits.is_some() { (low.min(x - reach), high.max(x + reach)) } else { (low, high) }
        };
        let (mut groups, mut last) = (Vec::new(), 0);
        let (mut before, mut between) = (0, 0);
        for (i, &(_, count)) in faces.iter().enumerate() {
            let stride = (total / PARTS).min(before.min(total - before) / 8);
            if faces.len() <= MOST_SINGLE || between + count > stride || i + 1 == faces.len() {
                groups.extend((between > 0).then(|| (interval(last).1, interval(i).0, between as f64)));
                let (low, high) = widened(i);
                groups.push((low, high, count as f64));
                (last, between) = (i, 0);
            } else {
                between += count;
            }
            before += count;
        }
        let last = faces.len() - 1;
        Self { groups, ends: [(faces[0].0, interval(0).1), (faces[last].0, interval(last).0)] }
    }

    /// A number that lies beyond the law's range.
    pub fn impossible(&self, law: &Distribution) -> Option<f64> {
        let [(lowest, above), (highest, below)] = self.ends;
        (above < law.support.0).then_some(lowest).or((below > law.support.1).then_some(highest))
    }

    pub fn log(&self, law: &Distribution) -> f64 {
        let term = |&(low, high, count): &(f64, f64, f64)| {
            count * ((law.cdf(high) - law.cdf(low)).max(0.0) + LEAST_CHANCE).ln()
        };
        if self.impossible(law).is_some() { f64::NEG_INFINITY } else { self.groups.iter().map(term).sum() }
    }
}

//! A law of single numbers, and the classes in which observations are counted against it.

use std::sync::Arc;

use crate::markup::significant;

/// Tests read 32 binary digits of a uniform value, which name one of so many cells.
pub const CELLS: u64 = 1 << 32;
const MOST_CLASSES: f64 = 1000.0;
const FEWEST_EXPECTED: f64 = 5.0;

#[derive(Clone)]
pub enum Atoms {
    None,
    /// All those of the support.
    Integers,
    /// In rising order.
    Listed(Arc<[f64]>),
}

#[derive(Clone)]
pub struct Distribution {
    cdf: Arc<dyn Fn(f64) -> f64 + Send + Sync>,
    pub support: (f64, f64),
    pub atoms: Atoms,
    /// Of the values 0, 1, 2, …, where they are words.
    pub names: Vec<String>,
    /// Whether it has finitely many values, all equally likely.
    pub is_even: bool,
}

/// The least x in the interval at which a rising function reaches `level`. Bisecting the floats' order, not their
/// values, takes 64 steps on any interval, an infinite one too.
pub fn least_reaching(level: f64, (low, high): (f64, f64), rising: impl Fn(f64) -> f64) -> f64 {
    let flip = |bits: i64| bits ^ ((bits >> 63) as u64 >> 1) as i64;
    let [mut low, mut high] = [low, high].map(|x| flip(x.clamp(-1e150, 1e150).to_bits() as i64));
    while low < high {
        let middle = (low >> 1) + (high >> 1) + (low & high & 1);
        if rising(f64::from_bits(flip(middle) as u64)) >= level { high = middle } else { low = middle + 1 }
    }
    f64::from_bits(flip(high) as u64)
}

/// The first cell beyond this share of them.
pub fn cut_at(share: f64) -> u64 {
    (share * CELLS as f64).round() as u64
}

/// A number as it would be typed.
pub fn shown(x: f64) -> String {
    if x == 0.0 || (1e-4..1e15).contains(&x.abs()) { (x + 0.0).to_string() } else { format!("{x:e}") }
}

impl Distribution {
    /// `cdf` is asked only about the support, and not about its upper end.
    pub fn new(support: (f64, f64), atoms: Atoms, cdf: impl Fn(f64) -> f64 + Send + Sync + 'static) -> Self {
        Self { cdf: Arc::new(cdf), support, atoms, names: Vec::new(), is_even: false }
    }

    pub fn is_discrete(&self) -> bool {
        !matches!(self.atoms, Atoms::None)
    }

    /// P(X ≤ x).
    pub fn cdf(&self, x: f64) -> f64 {
        match x {
            _ if x >= self.support.1 => 1.0,
            _ if x < self.support.0 || x == self.support.0 && !self.is_discrete() => 0.0,
            _ => (self.cdf)(x).clamp(0.0, 1.0),
        }
    }

    /// Its values, where they are given one by one.
    pub fn listed(&self) -> &[f64] {
        if let Atoms::Listed(atoms) = &self.atoms { atoms } else { &[] }
    }

    /// The number of its values, if they are equally likely.
    pub fn even_range(&self) -> Option<u128> {
        self.is_even.then(|| u128::from(self.rank(self.support.1)) + 1)
    }

    /// How many of a discrete law's values lie below x.
    pub fn rank(&self, x: f64) -> u64 {
        match &self.atoms {
            Atoms::Listed(atoms) => atoms.partition_point(|&atom| atom < x) as u64,
            _ => (x - self.support.0) as u64,
        }
    }

    pub fn quantile(&self, u: f64) -> f64 {
        least_reaching(u, self.support, |x| self.cdf(x)) + 0.0
    }

    pub fn can_give(&self, x: f64) -> bool {
        let is_within = (self.support.0..=self.support.1).contains(&x);
        match &self.atoms {
            Atoms::None => is_within,
            Atoms::Integers => is_within && x.fract() == 0.0,
            Atoms::Listed(atoms) => atoms.get(atoms.partition_point(|&atom| atom < x)) == Some(&x),
        }
    }

    /// The first cell beyond the values up to x.
    pub fn cut(&self, x: f64) -> u64 {
        cut_at(self.cdf(x))
    }

    /// The value that a cell stands for.
    pub fn value_of(&self, cell: u64) -> f64 {
        self.quantile((cell as f64 + 0.5) / CELLS as f64)
    }

    /// In plain text. A continuous value has the digits that tell it from others at a hundredth of the law's width.
    pub fn name(&self, x: f64) -> String {
        if self.is_discrete() {
            return self.names.get(x as usize).cloned().unwrap_or_else(|| shown(x));
        }
        let width = self.quantile(0.75) - self.quantile(0.25);
        let x = if x.abs() < 1e-6 * width && self.support.0 < 0.0 { 0.0 } else { x };
        significant(x, 3 + (x.abs() / width).log10().clamp(0.0, 12.0) as usize)
    }

    /// For n observations: a discrete law's values, with rare neighbours joined; or equally likely stretches, of which
    /// the outermost are halved again and again, since that is where samplers go wrong.
    pub fn classes(&self, n: u64) -> Classes {
        let cells_for = |expected: f64| (expected / n as f64 * CELLS as f64).ceil() as u64;
        let ends = if self.is_discrete() {
            let finest = self.joined_atoms(1, (2.0 * MOST_CLASSES) as usize);
            let least = cells_for(FEWEST_EXPECTED).max((CELLS as f64 / MOST_CLASSES) as u64);
            let is_ample = |classes: &Classes| classes.shares().iter().all(|share| share * n as f64 >= 1.0);
            let classes =
                Some(Classes { ends: finest }).filter(|all| all.ends.len() < MOST_CLASSES as usize && is_ample(all));
            classes.map_or_else(|| self.joined_atoms(least, usize::MAX), |classes| classes.ends)
        } else {
            let count = ((n as f64).powf(0.4) as u64).clamp(2, 128);
            let halves =
                (1..32).map(|times| (CELLS / count) >> times).take_while(|&end| end >= cells_for(FEWEST_EXPECTED));
            let mut ends: Vec<u64> = halves.flat_map(|end| [end, CELLS - end]).collect();
            ends.extend((1..=count).map(|class| CELLS * class / count));
            ends.sort_unstable();
            ends
        };
        Classes { ends }
    }

    /// The ends of runs of atoms that have `least` cells or more; a rest that has fewer joins the last.
    fn joined_atoms(&self, least: u64, most: usize) -> Vec<u64> {
        let (mut ends, mut end) = (Vec::new(), 0);
        while end < CELLS && ends.len() < most {
            end = self.cut(self.value_of((end + least).min(CELLS) - 1)).max(end + least);
            end = if end + least > CELLS { CELLS } else { end };
            ends.push(end);
        }
        ends
    }

    /// In plain text.
    pub fn class_name(&self, classes: &Classes, class: usize) -> String {
        let (start, end) = classes.cells(class);
        let (first, last) = (self.value_of(start), self.value_of(end - 1));
        let is_open = |bound: f64, edge: f64| !bound.is_finite() || self.is_discrete() && bound != edge;
        match (start == 0 && is_open(self.support.0, first), end == CELLS && is_open(self.support.1, last)) {
            (true, false) => format!("up to {}", self.name(last)),
            (false, true) => format!("from {}", self.name(first)),
            _ if first == last => self.name(first),
            _ if start == 0 => format!("{} to {}", self.name(self.support.0.max(-1e150)), self.name(last)),
            _ => format!("{} to {}", self.name(first), self.name(last)),
        }
    }
}

/// Runs of cells.
#[derive(Clone)]
pub struct Classes {
    pub ends: Vec<u64>,
}

impl Classes {
    /// The first cell, and the first beyond.
    pub fn cells(&self, class: usize) -> (u64, u64) {
        (class.checked_sub(1).map_or(0, |before| self.ends[before]), self.ends[class])
    }

    pub fn shares(&self) -> Vec<f64> {
        (0..self.ends.len())
            .map(|class| self.cells(class))
            .map(|(start, end)| (end - start) as f64 / CELLS as f64)
            .collect()
    }

    pub fn of_cell(&self, cell: u64) -> usize {
        self.ends.partition_point(|&end| end <= cell)
    }

    pub fn count(&self, cells: &[u64], counts: &mut [u64]) {
        cells.iter().for_each(|&cell| counts[self.of_cell(cell)] += 1);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn bisection_finds_the_start_of_a_plateau() {
        let all = (f64::NEG_INFINITY, f64::INFINITY);
        assert_eq!(super::least_reaching(-2.0, all, f64::floor), -2.0);
        assert_eq!(super::least_reaching(0.5, all, f64::floor), 1.0);
    }
}

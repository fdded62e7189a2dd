//! How often each number has occurred, which is all that a tally says.

use super::distribution::{CELLS, Classes, Distribution};

/// Each number with its count.
#[derive(Clone)]
pub struct Counts(pub Vec<(f64, u64)>);

impl Counts {
    /// In rising order.
    pub fn of(numbers: &[f64]) -> Self {
        let mut sorted: Vec<f64> = numbers.iter().map(|x| x + 0.0).collect();
        sorted.sort_unstable_by(f64::total_cmp);
        Self(sorted.chunk_by(|a, b| a == b).map(|same| (same[0], same.len() as u64)).collect())
    }

    /// The numbers that have occurred, in rising order.
    pub fn occurring(&self) -> Self {
        let mut faces: Vec<(f64, u64)> = self.0.iter().copied().filter(|face| face.1 > 0).collect();
        faces.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self(faces)
    }

    /// If they are in rising order.
    pub fn quantile(&self, level: f64) -> f64 {
        let (wanted, mut sum) = (level * self.total() as f64, 0);
        let reaches = |face: &&(f64, u64)| {
            sum += face.1;
            sum as f64 >= wanted
        };
        self.0.iter().find(reaches).map_or(f64::NAN, |face| face.0)
    }

    pub fn total(&self) -> u64 {
        self.0.iter().map(|face| face.1).sum()
    }

    /// `None` under a continuous law, whose classes may part what one number stands for.
    pub fn by_class(&self, law: &Distribution, classes: &Classes) -> Option<Vec<u64>> {
        let mut counts = law.is_discrete().then(|| vec![0; classes.ends.len()])?;
        for &(x, count) in &self.0 {
            counts[classes.of_cell(law.cut(x.next_down()).min(CELLS - 1))] += count;
        }
        Some(counts)
    }
}

//! How often each number has occurred, which is all that a tally says.

use super::distribution::{CELLS, Classes, Distribution};

/// Each number with its count.
pub struct Counts(pub Vec<(f64, u64)>);

impl Counts {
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

//! Tests that count values in the classes of a law.

use super::cells::Cells;
use super::histogram::BYTES_A_CLASS;
use super::one_sided;
use crate::base::error::Result;
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Outcome, Test};
use crate::laws::{CELLS, Classes, Distribution};
use crate::markup::escape;
use crate::stats::Jitter;

/// The outcomes for the classes' counts and probabilities.
type Judge = fn(&[u64], &[f64], &mut Jitter) -> Vec<Outcome>;

#[derive(Clone)]
struct ByClasses {
    classes: Classes,
    shares: Vec<f64>,
    judge: Judge,
    /// What it is of, for the names of its classes.
    law: Distribution,
}

impl Test for ByClasses {
    type Tally = Vec<u64>;

    fn start(&self) -> Vec<u64> {
        vec![0; self.shares.len()]
    }

    fn take(&self, counts: &mut Vec<u64>, cells: &[u64], _: &mut Jitter) {
        self.classes.count(cells, counts);
    }

    fn judge(&self, counts: &Vec<u64>, jitter: &mut Jitter) -> Vec<Outcome> {
        (self.judge)(counts, &self.shares, jitter)
    }

    fn work(&self, counts: &Vec<u64>, _: &[u64]) -> Vec<Working> {
        // A test that judges each class apart is not Pearson's.
        let is_one_test = self.judge(counts, &mut Jitter::new(0, &[])).len() == 1;
        let name = |class: usize| escape(&self.law.class_name(&self.classes, class));
        Vec::from_iter(is_one_test.then(|| Working::pearson(Hypothesis::Distribution, counts, &self.shares, name)))
    }
}

pub fn design(law: &Distribution, context: Context, judge: Judge) -> Result<(Design, Classes)> {
    let cells = Cells::nearly_equal(CELLS.into(), context.m, 1);
    let classes = law.classes(context.groups(cells.width(), 10)?);
    if classes.ends.len() < 2 {
        let enough = (4..40).map(|power| 1 << power).find(|&n| law.classes(n).ends.len() > 1).ok_or_else(one_sided)?;
        context.groups(cells.width(), enough)?;
        return Err(one_sided());
    }
    let test = ByClasses { classes: classes.clone(), shares: classes.shares(), judge, law: law.clone() };
    let mut design = Design::of(test.clone()).on_cells(cells, 1).with_memory(BYTES_A_CLASS * test.shares.len() as u64);
    let law = law.clone();
    design.of_counts =
        Some(Box::new(move |counts, jitter| Some(test.judge(&counts.by_class(&law, &test.classes)?, jitter))));
    Ok((design.ignoring_order(), classes))
}

//! The count of each value of a small range against its binomial law. Pearson's sum can drown one missing face among
//! many sound ones; here each face answers for itself.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::classes;
use crate::empirical::support::histogram::Histogram;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::laws::Law;
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::discrete::binomial;

/// The count of a face with the share p is binomial(n, p).
fn outcomes(counts: &[u64], shares: &[f64], jitter: &mut Jitter) -> Vec<Outcome> {
    let n = counts.iter().sum();
    let outcome = |(&count, &share): (&u64, &f64)| {
        let atom = binomial(count, n, share);
        Outcome::new(count as f64 / (n as f64 * share), atom.two_sided(), atom.randomised(jitter))
    };
    counts.iter().zip(shares).map(outcome).collect()
}

/// Each face is a row of the results.
pub const MOST_FACES: u64 = 1024;

pub const FACES: Kind = Kind {
    about: about!(
        "faces",
        "Face by face",
        "Gives the count $N_y$ of each of the $M$ values a two-sided $p$-value; the statistic is the count over $n / M$. A range above 1024 is cut into 16 cells, and data with another distribution into the classes of `fit`.",
        &[key("from", "0", "what the lowest value is called in the results")],
    ).stating(r"N_y \sim \operatorname{Bin}(n, 1/M)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a value that is missing or favoured",
    build: &build,
};

/// What a wider range is cut into.
const WIDE_CELLS: u64 = 16;

struct Faces {
    cells: Cells,
    n: u64,
    shares: Vec<f64>,
}

impl Test for Faces {
    type Tally = Histogram;

    fn start(&self) -> Histogram {
        Histogram::new(self.cells, self.n)
    }

    fn take(&self, histogram: &mut Histogram, values: &[u64], _: &mut Jitter) {
        histogram.add(values);
    }

    fn close(&self, histogram: &mut Histogram) {
        histogram.close();
    }

    fn judge(&self, histogram: &Histogram, jitter: &mut Jitter) -> Vec<Outcome> {
        outcomes(&histogram.counts.to_vec(), &self.shares, jitter)
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    if let Some(law) = context.law.and_then(Law::distribution) {
        let (design, classes) = classes::design(law, context, outcomes)?;
        return Ok(design.with_variants((0..classes.ends.len()).map(|class| law.class_name(&classes, class))));
    }
    let is_small = context.m <= MOST_FACES.into();
    let cells = Cells::of_single_values(if is_small { MOST_FACES } else { WIDE_CELLS }, context.m);
    let test = Faces { cells, n: context.groups(1, 10)?, shares: cells.probabilities() };
    let from = params.read("from", |from| from.big())?;
    let name = |face: u128| if is_small { (&from + face).to_string() } else { format!("cell{face}") };
    let adaptation = (!is_small).then(|| format!("{WIDE_CELLS} cells for its faces"));
    Ok(Histogram::design(test, cells)
        .ignoring_order()
        .with_variants((0..cells.k).map(name))
        .with_adaptation(adaptation))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::stats::assert_close;

    /// By hand: no six in twelve throws has the chance (5/6)¹², and the two ones are just what is expected.
    #[test]
    fn a_missing_face_gets_its_binomial_tail() {
        let faces = on_values(&[0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4, 4], 6, "faces");
        assert_close(faces[5].p_value, 2.0 * (5.0_f64 / 6.0).powi(12), 1e-12);
        assert_eq!([faces[5].statistic, faces[0].p_value], [0.0, 1.0]);
    }
}

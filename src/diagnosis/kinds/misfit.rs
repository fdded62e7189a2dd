//! Numbers that do not follow their law, in their own units.

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Kind, LEVEL, corrected};
use crate::empirical::values::faces::FACES;
use crate::empirical::values::fit::FIT;
use crate::empirical::values::ks::KS;
use crate::laws::{CELLS, Law};
use crate::params::about;
use crate::stats::{Jitter, kolmogorov, pearson};

pub const KIND: Kind = Kind {
    about: about!(
        "misfit",
        "Misfit to a law",
        "Under a law: the count of each class against its binomial law, Pearson's sum of them, and the largest distance \
         between the distribution functions.",
        &[]
    ),
    fault: Fault::Bias,
    search,
};

const MOST_VALUES: usize = 1 << 22;

#[derive(Serialize)]
struct Misfit {
    /// The one that is farthest from its expectation.
    class: String,
    count: u64,
    expected: f64,
    ratio: f64,
    /// Of the data, and then of the law, if that is continuous.
    quartiles: Option<[[String; 3]; 2]>,
    p: f64,
}

fn search(case: &mut Case) -> Vec<Finding> {
    let Some(law) = case.sample.law.as_deref().and_then(Law::distribution).filter(|_| !case.is_determined) else {
        return Vec::new();
    };
    let mut cells = case.sample.values(case.first(MOST_VALUES));
    let n = case.sample.observations(law, &cells);
    let classes = law.classes(n);
    let (shares, counts) = (classes.shares(), case.sample.by_class(law, &classes, &cells));
    let deviation = |class: &usize| {
        (counts[*class] as f64 - n as f64 * shares[*class]).powi(2) / (shares[*class] * (1.0 - shares[*class]))
    };
    let Some(class) =
        (0..counts.len()).max_by(|a, b| deviation(a).total_cmp(&deviation(b))).filter(|_| counts.len() > 1)
    else {
        return Vec::new();
    };
    cells.sort_unstable();
    let distance = kolmogorov::distance(&mut cells.iter().map(|&cell| cell as f64 / CELLS as f64).collect::<Vec<_>>());
    let of_all = [
        pearson::fit(&counts, &shares, &mut Jitter::new(0, &counts)).calibrated.upper,
        kolmogorov::finite(cells.len() as u64, distance).upper,
    ];
    let of_each = counts.iter().zip(&shares).map(|(&count, &share)| corrected(count, n, share, counts.len()));
    let p = 3.0 * of_each.chain(of_all).fold(1.0, f64::min);
    if p >= LEVEL {
        return Vec::new();
    }
    // Biased bits and pairs of the uniform values follow from it.
    case.set_aside(case.focus.clone());
    // Under `any` the law is the data's own, and only a part that has changed can miss it.
    if case.is_bias_explained || case.sample.law.as_deref().is_some_and(Law::is_any) {
        return Vec::new();
    }
    let (count, expected) = (counts[class], n as f64 * shares[class]);
    let misfit = Misfit {
        class: law.class_name(&classes, class),
        count,
        expected,
        ratio: count as f64 / expected,
        quartiles: (!law.is_discrete()).then(|| {
            let own = [1, 2, 3].map(|quarter| law.value_of(cells[quarter * cells.len() / 4]));
            [own, [0.25, 0.5, 0.75].map(|level| law.quantile(level))].map(|three| three.map(|x| law.name(x)))
        }),
        p,
    };
    vec![Finding::new("misfit", misfit).explaining(|test| test.is(&FIT) || test.is(&FACES) || test.is(&KS))]
}

//! The one data model that every output is made from, and the result files.

mod assemble;
pub mod compare;
pub mod corrections;
mod diagnoses;
mod files;
mod migration;
pub mod model;
mod sts;
mod tally;
mod worked;

pub use diagnoses::{Diagnosed, Lead};
pub use files::NAMES as FILE_NAMES;
pub use model::{Results, Row};
pub use tally::{SUSPECT_RATE, Tally, of_unrejected};
pub use worked::Worked;

use crate::exhibit::Exhibit;
use crate::stats::second_level::{self, Verdict, smallest_of};

/// One test on one generator, with its variants judged together.
#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub rows: &'a [Row],
    /// The variant with the strongest evidence.
    pub worst: &'a Row,
    pub verdict: Verdict,
}

impl Cell<'_> {
    /// The variant whose remarks stand for all.
    pub fn most_remarked(&self) -> &Row {
        self.rows.iter().max_by_key(|row| row.remarks.len()).unwrap_or(self.worst)
    }

    /// The p-value of the most extreme sequence, where the verdict rests on that and not on the calibrated one.
    pub fn decisive_extreme(&self, fail_threshold: f64) -> Option<f64> {
        let without = joint_verdict(self.rows, |_| Some(1.0), fail_threshold);
        self.joint(|row| row.p_extreme).filter(|_| without < self.verdict)
    }

    /// The p-value that the verdict rests on.
    pub fn decisive_p(&self, fail_threshold: f64) -> Option<f64> {
        self.decisive_extreme(fail_threshold).or(self.joint(|row| row.p_calibrated))
    }

    /// The smallest of the variants' p-values, allowing for their number.
    pub fn joint(&self, p_value: impl Fn(&Row) -> Option<f64>) -> Option<f64> {
        let applicable = self.rows.iter().filter_map(&p_value);
        applicable.clone().min_by(f64::total_cmp).map(|least| smallest_of(applicable.count(), least))
    }
}

/// The row that a verdict rests on. Where there is nothing against a single sequence, that with the smallest p-value.
fn worst(rows: &[Row], verdict: Verdict) -> &Row {
    let evidence = |row: &Row| match row.p_calibrated.zip(row.p_extreme) {
        Some(_) if verdict == Verdict::Pass && row.replicates == 1 => row.p_first.unwrap_or(1.0),
        Some((calibrated, extreme)) => calibrated.min(10.0 * extreme),
        None => 2.0,
    };
    rows.iter().min_by(|a, b| evidence(a).total_cmp(&evidence(b))).unwrap_or(&rows[0])
}

/// The verdict on rows that are looked at together.
fn joint_verdict(rows: &[Row], p_extreme: fn(&Row) -> Option<f64>, fail_threshold: f64) -> Verdict {
    let least = |p_value: fn(&Row) -> Option<f64>| rows.iter().filter_map(p_value).min_by(f64::total_cmp);
    let applicable = rows.iter().filter(|row| row.applicable > 0).count();
    let judge = |(calibrated, extreme)| second_level::verdict(calibrated, extreme, applicable, fail_threshold);
    let of_tests = least(|row| row.p_calibrated).zip(least(p_extreme)).map_or(Verdict::NotApplicable, judge);
    // The search for causes has a verdict and no p-value.
    rows.iter().filter(|row| row.p_calibrated.is_none()).map(|row| row.verdict).fold(of_tests, Verdict::max)
}

impl Results {
    /// The second-level results, one for each variant of each test on each generator.
    pub fn rows(&self) -> &[Row] {
        &self.second_level
    }

    /// The verdict on all rows together, allowing for their number. A perfect source is [`Verdict::Suspect`] in about
    /// one run in a hundred, and [`Verdict::Fail`] in fewer than one in a thousand.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = Cell<'_>> {
        let same = |a: &Row, b: &Row| (&a.test, &a.generator, &a.experiment) == (&b.test, &b.generator, &b.experiment);
        self.second_level.chunk_by(same).map(|rows| {
            let verdict = joint_verdict(rows, |row| row.p_extreme, self.fail_threshold);
            Cell { rows, verdict, worst: worst(rows, verdict) }
        })
    }

    pub(crate) fn experiment(&self, id: &str) -> Option<&model::Experiment> {
        self.spec.experiments.iter().find(|experiment| experiment.id == id)
    }

    /// `None` for the search for causes.
    pub(crate) fn test(&self, cell: &Cell) -> Option<&model::Test> {
        self.experiment(&cell.worst.experiment)?.tests.iter().find(|test| test.test == cell.worst.test)
    }

    /// Whether a result is one of those that `test` adds to its battery.
    pub(crate) fn is_added(&self, cell: &Cell) -> bool {
        self.experiment(&cell.worst.experiment).is_some_and(|experiment| experiment.is_added)
    }

    /// Refuses to call a source fair while it is open how its data is meant.
    pub(crate) fn require_certainty(&self) -> crate::Result<()> {
        let inputs = self.spec.generators.iter().flat_map(|generator| &generator.inputs);
        match inputs.filter_map(|input| Some((&input.path, input.doubt.as_ref()?))).next() {
            Some((path, doubt)) if self.verdict != Verdict::Fail => {
                Err(crate::Error::new(format!("{path}: there is no verdict, though no test objects")).hint(doubt))
            }
            _ => Ok(()),
        }
    }

    /// A failure in a study's table counts as well.
    fn overall_verdict(&self) -> Verdict {
        let exhibits = self.studies.iter().flat_map(|(_, studied)| &studied.findings.exhibits);
        let tables =
            exhibits.filter_map(|exhibit| if let Exhibit::Table(table) = exhibit { Some(table) } else { None });
        let of_studies = tables.flat_map(|table| table.rows.iter().flatten()).filter_map(|cell| cell.verdict);
        let of_tests = joint_verdict(&self.second_level, |row| row.p_extreme, self.fail_threshold);
        of_studies
            .map(|verdict| if verdict == Verdict::Suspect { Verdict::Pass } else { verdict })
            .fold(of_tests, Verdict::max)
    }
}

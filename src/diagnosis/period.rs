//! The period of a program, which shows only in its values.

use super::{Diagnosis, Sample, kinds, search_for};
use crate::sources::{Cycle, Source};
use crate::theory::{self, Basis, Period, Theory};

/// What theory says of a source; of a program, what a search of the start of its output finds.
pub fn theory_of(source: &Source, effort: u64) -> Theory {
    let mut theory = theory::analyse(source, effort);
    let start = source.rereadable().filter(|_| source.data.program.is_some() && source.data.law.is_none());
    let sample = start.and_then(|start| Sample::read(&start, effort).ok()).filter(|sample| sample.len() > 1);
    if let Some(sample) = sample {
        let found = search_for(&[&kinds::cycle::KIND], &sample);
        (theory.period, theory.basis) = match found.first().and_then(|finding| kinds::cycle::of(&finding.fields)) {
            Some(cycle) => (Period::Exact(cycle), Basis::Values),
            None => (Period::MoreThan(sample.len() as u64 / 2), Basis::SearchCutOff),
        };
    }
    theory
}

impl Diagnosis {
    /// That of the source's own values.
    pub(crate) fn cycle(&self) -> Option<Cycle> {
        self.causes.iter().filter(|_| self.reading.is_none()).find_map(|cause| kinds::cycle::of(&cause.fields))
    }
}

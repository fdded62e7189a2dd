//! A diagnosis for each generator that has failed.

use serde::{Deserialize, Serialize};

use super::model::Role;
use super::{Cell, Results, Row};
use crate::base::error::Result;
use crate::base::{clock, parallel};
use crate::diagnosis::{self, Cause, Diagnosis, Failed, Seen, usual_size};
use crate::empirical::ReadyTest;
use crate::engine::cache::{self, Cache};
use crate::markup::{escape, plain};
use crate::prose::Prose;
use crate::sources::Source;
use crate::spec::Plan;
use crate::spec::plan::{Column, Generator};
use crate::stats::pearson::Class;
use crate::stats::second_level::Verdict;
use crate::theory::Period;

const MOST_LEADS: usize = 3;
/// Doubling may stop after a few hundred values, and the exact recurrences can take this many.
const AFTER_DOUBLING: u64 = 1 << 18;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Diagnosed {
    pub generator: String,
    #[serde(flatten)]
    pub diagnosis: Diagnosis,
    /// Where no cause is confirmed.
    pub leads: Vec<Lead>,
    /// CPU time on the thread of the search, whether it ran now or was cached.
    #[serde(skip)]
    pub seconds: f64,
}

/// What carries a failed test's statistic. Its names are in markup.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Lead {
    pub sentence: String,
    test: String,
    /// The part of the values that it read.
    view: String,
    /// The most extreme sequence of the worst variant, its statistic, and for Pearson's the classes that add most.
    sequence: usize,
    statistic: f64,
    /// The chance of a sequence as far out, and what the test looks for.
    #[serde(default)]
    p: f64,
    #[serde(default)]
    detects: crate::markup::Markup,
    classes: Vec<Class>,
    /// Those that fail, where there are several.
    variants: Vec<String>,
    /// Whether no one sequence fails; then the fullest of the ten bins of p-values, and its count.
    is_second_level: bool,
    bin: usize,
    crowded: u64,
    sequences: u64,
}

/// An entry of the cache.
#[derive(Serialize, Deserialize)]
struct Timed {
    diagnosis: Diagnosis,
    seconds: f64,
}

/// A failed test, in the results and in the plan.
struct Failure<'a> {
    cell: Cell<'a>,
    column: &'a Column,
    test: &'a ReadyTest,
    /// What it read in the place of the generator.
    reading: Option<&'a Source>,
}

impl Failure<'_> {
    /// To a search of this source; `None` if it has read other values than that can speak of.
    fn described(&self, generator: &Source, searched: &Source) -> Option<Failed<'_>> {
        let source = self.reading.unwrap_or(generator);
        let packing = source.data.packing.filter(|&packing| Some(packing) != searched.data.packing);
        (packing.is_some() || source.range == searched.range).then(|| Failed {
            packing,
            label: &self.cell.worst.test,
            kind: self.test.kind,
            params: &self.column.entry.request.params,
            is_plain: self.test.view.is_whole(),
            first_sequence: self.test.view.skip..self.test.values_for(1),
            values: self.test.values_for(self.cell.worst.replicates),
        })
    }
}

impl Results {
    /// The causes that were confirmed for a generator that has failed, the most fundamental first.
    pub fn causes(&self, generator: &str) -> &[Cause] {
        self.diagnoses.iter().find(|found| found.generator == generator).map_or(&[], |found| &found.diagnosis.causes)
    }

    fn failures<'a>(&'a self, plan: &'a Plan, generator: usize) -> Vec<Failure<'a>> {
        let of_generator = plan.cells().zip(self.cells()).filter(|((_, _, planned), _)| planned.generator == generator);
        let failed = of_generator.filter(|(_, cell)| cell.verdict == Verdict::Fail);
        failed
            .filter_map(|((experiment, column, planned), cell)| {
                Some(Failure { cell, column, test: planned.test.as_ref().ok()?, reading: experiment.reading.as_ref() })
            })
            .collect()
    }

    fn lead(&self, failure: &Failure) -> Option<Lead> {
        let (row, rows) = (failure.cell.worst, failure.cell.rows);
        let series = self.first_level.iter().find(|series| {
            (&series.experiment, &series.generator, &series.test) == (&row.experiment, &row.generator, &row.test)
        })?;
        let outcomes = series
            .outcomes
            .iter()
            .skip(rows.iter().position(|other| other.variant == row.variant)?)
            .step_by(rows.len());
        let measured =
            outcomes.enumerate().filter_map(|(sequence, outcome)| Some((sequence, outcome, outcome.measured?)));
        let (sequence, outcome, measured) =
            measured.min_by(|a, b| a.2.calibrated.smaller().total_cmp(&b.2.calibrated.smaller()))?;
        let (bin, &crowded) = row.calibrated_counts.iter().enumerate().max_by_key(|bin| bin.1)?;
        let failing = rows.iter().filter(|other| other.verdict == Verdict::Fail && rows.len() > 1);
        Some(Lead {
            sentence: String::new(),
            test: escape(&row.test),
            view: escape(&failure.test.view.describe()),
            sequence,
            statistic: measured.statistic,
            p: (2.0 * measured.calibrated.smaller()).min(1.0),
            detects: failure.test.kind.detects.into(),
            classes: outcome.classes.as_deref().cloned().unwrap_or_default(),
            variants: failing.map(|other| escape(&other.variant)).collect(),
            is_second_level: row.p_extreme >= Some(self.fail_threshold),
            bin,
            crowded,
            sequences: row.applicable,
        })
    }

    /// The values that failing it took: those that its tests read, or that doubling reached.
    fn values_to_search(&self, generator: &Generator, has_failed_a_test: bool) -> Option<u64> {
        let name = format!("{}/fails_at", generator.id);
        let numbers = self.studies.iter().flat_map(|(_, studied)| &studied.findings.numbers);
        let doubled = numbers.filter(|number| number.0 == name).map(|number| AFTER_DOUBLING.max(number.1 as u64));
        let read = self
            .spec
            .generators
            .iter()
            .filter(|listed| listed.id == generator.id && has_failed_a_test)
            .map(|listed| listed.values_read);
        let most = usual_size(&generator.source);
        Some(doubled.chain(read).max()?.min(most).min(generator.source.length.unwrap_or(most)))
    }

    fn diagnosed(&self, plan: &Plan, index: usize, cache: Option<&Cache>) -> Result<Option<Diagnosed>> {
        let (generator, failures) = (&plan.generators[index], self.failures(plan, index));
        let (size, reading) = match plan.search() {
            Some((size, experiment)) => (Some(size), experiment.reading.as_ref()),
            None => (self.values_to_search(generator, !failures.is_empty()), None),
        };
        let Some(size) = size else { return Ok(None) };
        let source = reading.unwrap_or(&generator.source);
        let failed: Vec<Failed> =
            failures.iter().filter_map(|failure| failure.described(&generator.source, source)).collect();
        let tests: Vec<_> =
            failed.iter().map(|test| (test.label, &test.first_sequence, test.values, test.packing)).collect();
        let description = |identity: String| format!("diagnosis {identity} {:?} {size} {tests:?}", source.data.packing);
        let entry = cache.zip(source.identity()?.map(|identity| cache::key(cache::CODE, &description(identity))));
        let Timed { mut diagnosis, seconds } = match entry.as_ref().and_then(|(cache, key)| cache.load(key)) {
            Some(known) => known,
            None => {
                let search = || match generator.seen.as_ref().filter(|_| reading.is_none()).map(Seen::take) {
                    // The tests of a program may have come from the cache.
                    Some(seen) if seen.len() == 0 => {
                        Diagnosis::reading(&source.rereadable().unwrap_or(source.clone()), size, &failed)
                    }
                    Some(seen) => Ok(Diagnosis::of(&seen, source, &failed)),
                    None => Diagnosis::reading(source, size, &failed),
                };
                let (diagnosis, seconds) = clock::timed(search);
                let timed = Timed { diagnosis: diagnosis?, seconds };
                entry.map_or(Ok(()), |(cache, key)| cache.store(&key, &timed)).map(|()| timed)?
            }
        };
        let prose = Prose::built_in()?;
        let unexplained = if diagnosis.causes.is_empty() { &failures[..] } else { &[] };
        diagnosis.put_into_words(&prose)?;
        let mut leads: Vec<Lead> =
            unexplained.iter().filter_map(|failure| self.lead(failure)).take(MOST_LEADS).collect();
        for lead in &mut leads {
            lead.sentence = plain(&prose.phrase("cause_phrases", "lead", lead)?);
        }
        Ok(Some(Diagnosed { generator: generator.id.clone(), diagnosis, leads, seconds }))
    }

    /// Adds the row of the search, which fails the only generator if a cause is confirmed.
    fn judge_by_search(&mut self, experiment: &str) {
        let Some(Diagnosed { generator, diagnosis, .. }) = self.diagnoses.first().filter(|it| it.diagnosis.values > 0)
        else {
            return self.diagnoses.clear();
        };
        let is_clean = diagnosis.causes.is_empty();
        self.second_level.push(Row {
            applicable: 1,
            passed: is_clean.into(),
            verdict: if is_clean { Verdict::Pass } else { Verdict::Fail },
            seconds: self.runtimes.diagnosis,
            ..Row::blank(experiment, generator, &diagnosis::ABOUT, 1, diagnosis.values)
        });
        self.verdict = self.overall_verdict();
        self.diagnoses.retain(|_| self.verdict == Verdict::Fail);
    }

    /// They stand under a name of their own, since they are no fault of a single stream.
    fn adopt_causes_of_streams(&mut self) -> Result<()> {
        for (generator, mut causes) in
            self.studies.iter_mut().flat_map(|(_, studied)| std::mem::take(&mut studied.findings.causes))
        {
            let prose = Prose::built_in()?;
            for cause in &mut causes {
                cause.sentence = plain(&prose.phrase("stream_phrases", "cause", cause)?).replace('\u{a0}', " ");
            }
            self.diagnoses.push(Diagnosed {
                generator,
                diagnosis: Diagnosis::of_causes(causes),
                leads: Vec::new(),
                seconds: 0.0,
            });
        }
        Ok(())
    }

    /// Whether the values of any generator were searched for the causes of its failure.
    #[cfg(feature = "report")]
    pub(crate) fn has_searches(&self) -> bool {
        self.diagnoses.iter().any(|found| self.spec.generators.iter().any(|generator| generator.id == found.generator))
    }

    /// The many generators of a sensitivity experiment get none.
    pub(crate) fn diagnose(&mut self, plan: &Plan, cache: Option<&Cache>) -> Result<()> {
        let listed: Vec<usize> =
            (0..plan.generators.len()).filter(|&i| plan.generators[i].variation.is_none()).collect();
        let (found, seconds) =
            clock::timed_in_pool(|| parallel::map(listed.len(), |i| self.diagnosed(plan, listed[i], cache)));
        self.diagnoses = found.into_iter().filter_map(Result::transpose).collect::<Result<_>>()?;
        for found in &self.diagnoses {
            let programs =
                self.spec.generators.iter_mut().filter(|it| it.id == found.generator && it.role == Role::Program);
            // Its tests have read further than the search for its period.
            programs
                .zip(found.diagnosis.cycle())
                .for_each(|(it, cycle)| it.period = Period::Exact(cycle).describe().into());
        }
        let recorded: f64 = self.diagnoses.iter().map(|found| found.seconds).sum();
        self.runtimes.diagnosis = if self.diagnoses.is_empty() { 0.0 } else { seconds.max(recorded) };
        if let Some((_, experiment)) = plan.search() {
            self.judge_by_search(&experiment.id);
        }
        self.adopt_causes_of_streams()?;
        // The leads have what is worth keeping of these.
        self.first_level.iter_mut().flat_map(|series| &mut series.outcomes).for_each(|outcome| outcome.classes = None);
        Ok(())
    }
}

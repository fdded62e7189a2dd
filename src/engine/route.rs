//! Cuts the work on a source into stretches, which threads take in order and work on alone.
//!
//! A stretch lasts about a tenth of a second: long beside its jump, and short enough that little finished work waits to
//! be saved.

use std::collections::BTreeMap;
use std::ops::Range;

use super::Job;
use super::tape::{self, Tape};
use crate::sources::Source;

const FIRST_STRETCH: u64 = 1 << 18;
const STRETCH_SECONDS: f64 = 0.1;
/// A stretch is this many times what it wastes: on its jump, and on values that the next stretch generates again.
const WASTE_RATIO: u64 = 16;
/// Bytes of a recording where sequences are short, so that it stays in the cache; and of the longest sequence recorded.
const USUAL_RECORDING: u64 = 1 << 22;
const LONGEST_RECORDED: u64 = 1 << 24;
/// A recording runs on to the end of a longest sequence, and then to the ends of the others.
pub const MOST_RECORDED: u64 = USUAL_RECORDING + 2 * LONGEST_RECORDED;

/// Jobs, each with some of its replicates.
pub type Members = Vec<(usize, Range<u64>)>;

/// What a pass has read, and the seconds that it has taken. Jumping is a part of generating.
#[derive(Default)]
pub struct Cost {
    pub values: u64,
    pub jumping: f64,
    pub generating: f64,
    pub testing: f64,
}

/// How a stretch gets at its values.
enum Access<'a> {
    /// There is only one stretch, from the start.
    Whole,
    Jump,
    /// Absent while a thread records.
    Tape(Option<Tape<'a>>),
}

/// The work that is left on one source.
pub struct Route<'a> {
    pub source: &'a Source,
    left: Members,
    access: Access<'a>,
    /// The values that the next stretch should have.
    length: u64,
}

pub struct Stretch<'a> {
    /// The values of the source that it needs; a guess at the end where a test is not regular.
    pub span: Range<u64>,
    pub members: Members,
    /// To be recorded from, and given back.
    pub tape: Option<Tape<'a>>,
}

/// Sources that cannot jump come first, so that the threads finish together on the others. Recording has a cost, so it
/// is kept for the last routes, when there are fewer left than threads.
pub fn routes<'a>(sources: &[&'a Source], jobs: &[Job], threads: usize) -> Vec<Route<'a>> {
    let mut groups = BTreeMap::<_, Members>::new();
    for (index, job) in jobs.iter().enumerate().filter(|(_, job)| !job.replicates.is_empty()) {
        groups.entry((job.can_jump(sources), job.source)).or_default().push((index, job.replicates.clone()));
    }
    let remaining = (1..=groups.len()).rev();
    let route = |(((can_jump, source), left), remaining): (((bool, usize), Members), usize)| {
        let source = sources[source];
        let is_recordable = |job: &Job| job.test.is_regular() && length(job) <= LONGEST_RECORDED / tape::width(source);
        let access = if can_jump {
            Access::Jump
        } else if remaining < threads && left.iter().all(|(job, _)| is_recordable(&jobs[*job])) {
            Access::Tape(Some(Tape::new(source, end(jobs, &left))))
        } else {
            Access::Whole
        };
        Route { source, left, access, length: FIRST_STRETCH }
    };
    groups.into_iter().zip(remaining).map(route).collect()
}

/// The values of the source that one sequence spans.
fn length(job: &Job) -> u64 {
    (job.test.values_for(1) - job.test.view.skip).next_multiple_of(job.test.view.stride)
}

fn end(jobs: &[Job], members: &Members) -> u64 {
    members.iter().map(|(job, replicates)| jobs[*job].test.values_for(replicates.end)).max().unwrap_or(0)
}

impl<'a> Route<'a> {
    pub fn is_finished(&self) -> bool {
        self.left.is_empty()
    }

    /// Whether it can give out a stretch now.
    pub fn is_ready(&self) -> bool {
        !self.is_finished() && !matches!(self.access, Access::Tape(None))
    }

    pub fn next_stretch(&mut self, jobs: &[Job]) -> Stretch<'a> {
        let (start, members) = match self.access {
            Access::Whole => (0, std::mem::take(&mut self.left)),
            _ => {
                let starts = self.left.iter().map(|(job, replicates)| jobs[*job].test.start_of(replicates.start));
                let start = starts.min().unwrap_or(0);
                (start, self.take_before(self.cut(start, jobs), jobs))
            }
        };
        let tape = if let Access::Tape(tape) = &mut self.access { tape.take() } else { None };
        Stretch { span: start..end(jobs, &members), members, tape }
    }

    /// Where the stretch from `start` is cut: at the end of one of its longest sequences.
    fn cut(&self, start: u64, jobs: &[Job]) -> u64 {
        let longest = self.left.iter().max_by_key(|(job, _)| length(&jobs[*job]));
        let Some((job, left)) = longest.map(|(job, left)| (&jobs[*job], left)) else { return start };
        // Sequences that do not divide the longest run on into the next stretch.
        let lengths = self.left.iter().map(|(other, _)| length(&jobs[*other]));
        let overlap = lengths.filter(|&other| !length(job).is_multiple_of(other)).max().unwrap_or(0);
        let least = start.saturating_add(match self.access {
            Access::Tape(_) => self.length.min(USUAL_RECORDING / tape::width(self.source)),
            _ => self.length.max(overlap.saturating_mul(WASTE_RATIO)),
        });
        match job.test.first_from(least) {
            next if next > left.start && next <= left.end => job.test.start_of(next),
            _ => least,
        }
    }

    /// Takes the replicates that begin before the index `cut` of the source.
    fn take_before(&mut self, cut: u64, jobs: &[Job]) -> Members {
        let mut taken = Members::new();
        for (job, replicates) in &mut self.left {
            let next = jobs[*job].test.first_from(cut).clamp(replicates.start, replicates.end);
            taken.push((*job, std::mem::replace(&mut replicates.start, next)..next));
        }
        [&mut taken, &mut self.left].into_iter().for_each(|members| members.retain(|(_, range)| !range.is_empty()));
        taken
    }

    /// Replicates that would begin after the end of the source are given up.
    pub fn take_back(&mut self, tape: Tape<'a>, jobs: &[Job]) {
        if let Some(end) = tape.end() {
            self.left.retain(|(job, replicates)| jobs[*job].test.start_of(replicates.start) < end);
        }
        self.access = Access::Tape(Some(tape));
    }

    /// Sizes the coming stretches by a finished one.
    pub fn learn(&mut self, cost: &Cost) {
        let wanted = STRETCH_SECONDS.max(WASTE_RATIO as f64 * cost.jumping);
        let growth = wanted / (cost.generating - cost.jumping + cost.testing);
        // A stretch that found the source at its end teaches nothing.
        if cost.values > 0 {
            self.length = (cost.values as f64 * growth.min(16.0)).ceil() as u64;
        }
    }
}

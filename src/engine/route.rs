//! Cuts the work on a source that can jump into stretches, which threads take in order and work on alone.
//!
//! A stretch lasts about a tenth of a second: long beside its jump, and short enough that little finished work waits to
//! be saved.

use super::Job;
use super::pass::{Members, Pass};
use crate::sources::Source;

const FIRST_STRETCH: u64 = 1 << 18;
const STRETCH_SECONDS: f64 = 0.1;
/// A stretch is this many times what it wastes: on its jump, and on values that the next stretch generates again.
const WASTE_RATIO: u64 = 16;

/// What a pass has read, and the seconds that it has taken.
#[derive(Default)]
pub struct Cost {
    pub values: u64,
    pub jumping: f64,
    pub generating: f64,
    pub testing: f64,
}

/// The work that is left on one source.
pub struct Route<'a> {
    source: &'a Source,
    left: Members,
    /// If not, there is only one stretch, from the start.
    can_jump: bool,
    /// The values that the next stretch should have.
    length: u64,
}

/// Those that cannot be cut come first, so that the threads finish together on the others.
pub fn routes<'a>(sources: &[&'a Source], jobs: &[Job]) -> Vec<Route<'a>> {
    let empty = |source: &'a Source, can_jump| Route { source, left: Vec::new(), can_jump, length: FIRST_STRETCH };
    let mut routes = Vec::new();
    for can_jump in [false, true] {
        routes.extend(sources.iter().map(|source| empty(source, can_jump)));
    }
    for (index, job) in jobs.iter().enumerate().filter(|(_, job)| !job.replicates.is_empty()) {
        let place = job.source + if job.can_jump(sources) { sources.len() } else { 0 };
        routes[place].left.push((index, job.replicates.clone()));
    }
    routes.retain(|route| !route.is_finished());
    routes
}

/// The values of the source that one sequence spans.
fn length(job: &Job) -> u64 {
    (job.test.values_for(1) - job.test.view.skip).next_multiple_of(job.test.view.stride)
}

impl<'a> Route<'a> {
    pub fn is_finished(&self) -> bool {
        self.left.is_empty()
    }

    pub fn next_stretch(&mut self, jobs: &[Job]) -> Pass<'a> {
        if !self.can_jump {
            return Pass::new(self.source, 0, jobs, std::mem::take(&mut self.left));
        }
        let starts = self.left.iter().map(|(job, replicates)| jobs[*job].test.start_of(replicates.start));
        let start = starts.min().unwrap_or(0);
        Pass::new(self.source, start, jobs, self.take_before(self.cut(start, jobs), jobs))
    }

    /// Where the stretch from `start` is cut: at the end of one of its longest sequences.
    fn cut(&self, start: u64, jobs: &[Job]) -> u64 {
        let longest = self.left.iter().max_by_key(|(job, _)| length(&jobs[*job]));
        let Some((job, left)) = longest.map(|(job, left)| (&jobs[*job], left)) else { return start };
        // Sequences that do not divide the longest run on into the next stretch.
        let lengths = self.left.iter().map(|(other, _)| length(&jobs[*other]));
        let overlap = lengths.filter(|&other| !length(job).is_multiple_of(other)).max().unwrap_or(0);
        let least = start.saturating_add(self.length.max(overlap.saturating_mul(WASTE_RATIO)));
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

    /// Sizes the coming stretches by a finished one.
    pub fn learn(&mut self, cost: &Cost) {
        let wanted = STRETCH_SECONDS.max(WASTE_RATIO as f64 * cost.jumping);
        let growth = wanted / (cost.generating + cost.testing);
        // A stretch that found the source at its end teaches nothing.
        if cost.values > 0 {
            self.length = (cost.values as f64 * growth.min(16.0)).ceil() as u64;
        }
    }
}

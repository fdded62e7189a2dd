//! One reading of a source, which feeds all the tests that start at the same place in it.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::Job;
use crate::empirical::Unit;
use crate::error::Result;
use crate::sources::bits::{BitString, Packer};
use crate::sources::view::{View, ViewReader};
use crate::sources::{Source, Stream};

/// Values generated at a time: half a second-level cache, and long enough to make the scheduler's lock rare.
const CHUNK: u64 = 1 << 15;

/// Values or packed bits, shared by the tests that read them.
pub struct Chunk {
    pub words: Vec<u64>,
    backlog: Arc<AtomicUsize>,
}

impl Drop for Chunk {
    fn drop(&mut self) {
        self.backlog.fetch_sub(self.words.len(), Relaxed);
    }
}

/// A chunk, where it lies in its lane, and the jobs of that lane with the position at which each begins.
pub struct Delivery {
    pub chunk: Arc<Chunk>,
    pub span: std::ops::Range<u64>,
    pub jobs: Arc<[(usize, u64)]>,
}

/// The stream as some tests see it: through one view, as values or as bits.
struct Lane {
    view: View,
    reader: Option<ViewReader>,
    packer: Option<(Packer, BitString)>,
    jobs: Arc<[(usize, u64)]>,
    /// The most values or bits that a kept value gives.
    most: u64,
    delivered: u64,
    needed: u64,
}

pub struct Pass<'a> {
    source: &'a Source,
    stream: Option<Box<dyn Stream>>,
    lanes: Vec<Lane>,
    /// The index of the next value in the source.
    pub position: u64,
    expected: u64,
    /// Words that have been made and not yet tested.
    pub backlog: Arc<AtomicUsize>,
    has_ended: bool,
}

/// Where a job's first sequence begins: the values of the source to jump over, and the values or bits after those.
fn start(job: &Job, source: &Source) -> (u64, u64) {
    let (test, before) = (&job.test, job.replicates.start * job.test.n);
    let each = test.yield_per_value().1 as u64;
    match source.jumps && test.is_regular() && before >= each {
        true => (test.view.skip + before / each * test.view.stride, before % each),
        false => (0, before),
    }
}

/// Splits `items` by a key, keeping the order of first appearance.
fn grouped<T, K: PartialEq>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<Vec<T>> {
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for item in items {
        match groups.iter_mut().rfind(|group| group.0 == key(&item)) {
            Some(group) => group.1.push(item),
            None => groups.push((key(&item), vec![item])),
        }
    }
    groups.into_iter().map(|group| group.1).collect()
}

pub fn passes<'a>(sources: &[&'a Source], jobs: &[Job]) -> Vec<Pass<'a>> {
    let start = |i: usize| start(&jobs[i], sources[jobs[i].source]);
    let lane = |members: Vec<usize>| {
        let (test, has_jumped) = (&jobs[members[0]].test, start(members[0]).0 > 0);
        Lane {
            view: test.view.clone(),
            reader: (!test.view.is_whole()).then(|| test.view.reader(if has_jumped { 0 } else { test.view.skip })),
            packer: (test.kind.unit == Unit::Bits)
                .then(|| (Packer::new(test.view.range().modulus()), BitString::default())),
            most: test.yield_per_value().1 as u64,
            delivered: 0,
            needed: members.iter().map(|&i| start(i).1 + jobs[i].units()).max().unwrap_or(0),
            jobs: members.iter().map(|&i| (i, start(i).1)).collect(),
        }
    };
    let pass = |members: Vec<usize>| Pass {
        source: sources[jobs[members[0]].source],
        stream: None,
        position: start(members[0]).0,
        expected: members.iter().map(|&i| jobs[i].test.values_for(jobs[i].replicates.end)).max().unwrap_or(0),
        lanes: grouped(members, |&i| (&jobs[i].test.view, jobs[i].test.kind.unit)).into_iter().map(lane).collect(),
        backlog: Arc::default(),
        has_ended: false,
    };
    let wanted = (0..jobs.len()).filter(|&i| !jobs[i].replicates.is_empty());
    grouped(wanted, |&i| (jobs[i].source, start(i).0)).into_iter().map(pass).collect()
}

impl Lane {
    /// The fewest further values of the source that could satisfy it.
    fn demand(&self) -> u64 {
        let held = self.packer.as_ref().map_or(0, |(_, bits)| bits.len());
        match self.needed.saturating_sub(self.delivered + held).div_ceil(self.most) {
            0 => 0,
            kept => {
                self.reader.as_ref().map_or(0, |reader| reader.gap) + (kept - 1).saturating_mul(self.view.stride) + 1
            }
        }
    }

    fn is_plain(&self) -> bool {
        self.reader.is_none() && self.packer.is_none()
    }

    /// What it makes of `raw`. A whole view is given integers.
    fn convert(&mut self, mut raw: &[u64], is_last: bool) -> Vec<u64> {
        let mut kept = Vec::new();
        while let Some(part) =
            raw.split_off(..self.demand().min(raw.len() as u64) as usize).filter(|part| !part.is_empty())
        {
            let start = kept.len();
            if let Some(reader) = &mut self.reader {
                reader.read(part, &mut kept);
                self.view.range().to_integers(&mut kept[start..]);
            }
            match &mut self.packer {
                Some((packer, bits)) => packer.pack(if self.reader.is_some() { &kept[start..] } else { part }, bits),
                None => self.delivered += (kept.len() - start) as u64,
            }
        }
        let is_last = is_last || self.demand() == 0;
        let Some((_, bits)) = &mut self.packer else { return kept };
        self.delivered += if is_last { bits.len() } else { bits.len() / 64 * 64 };
        if is_last { bits.take_all() } else { bits.take_words() }
    }
}

impl Pass<'_> {
    pub fn is_finished(&self) -> bool {
        self.has_ended || self.lanes.iter().all(|lane| lane.delivered >= lane.needed)
    }

    /// Reads the next stretch of the source, no more than some lane is sure to need.
    pub fn advance(&mut self) -> Result<Vec<Delivery>> {
        let mut stream = match self.stream.take() {
            Some(stream) => stream,
            None => {
                self.source.open(self.expected).and_then(|mut stream| stream.skip(self.position).map(|()| stream))?
            }
        };
        let wanted = self.lanes.iter().map(Lane::demand).max().unwrap_or(0).min(CHUNK) as usize;
        let mut raw = vec![0; wanted];
        let filled = stream.fill(&mut raw)?;
        raw.truncate(filled);
        (self.position, self.has_ended) = (self.position + filled as u64, filled < wanted);
        let mut deliveries = Vec::new();
        let mut deliver = |lane: &Lane, from: u64, words: Vec<u64>| {
            self.backlog.fetch_add(words.len(), Relaxed);
            let chunk = Arc::new(Chunk { words, backlog: self.backlog.clone() });
            deliveries.push(Delivery { chunk, span: from..lane.delivered, jobs: lane.jobs.clone() });
        };
        // Views take floats as they are, the other lanes take them as integers, and the plain one takes the buffer.
        self.lanes.sort_by_key(|lane| (lane.reader.is_none(), lane.is_plain()));
        let mut is_converted = false;
        for lane in self.lanes.iter_mut().filter(|lane| lane.delivered < lane.needed) {
            if lane.reader.is_none() && !std::mem::replace(&mut is_converted, true) {
                self.source.range.to_integers(&mut raw);
            }
            let from = lane.delivered;
            let words = if lane.is_plain() {
                lane.delivered += filled as u64;
                std::mem::take(&mut raw)
            } else {
                lane.convert(&raw, self.has_ended)
            };
            deliver(lane, from, words);
        }
        self.stream = (!self.is_finished()).then_some(stream);
        Ok(deliveries)
    }
}

//! One reading of a source, or of a stretch of it, which feeds all the tests on that.

use std::ops::Range;
use std::sync::Arc;

use super::Job;
use super::chunk::{Buffers, CHUNK, Chunk};
use crate::base::clock;
use crate::base::error::Result;
use crate::base::grouping::grouped;
use crate::empirical::{ReadyTest, Unit};
use crate::sources::bits::{BitString, Packer};
use crate::sources::view::{View, ViewReader};
use crate::sources::{Source, Stream};

/// Jobs, each with some of its replicates.
pub type Members = Vec<(usize, Range<u64>)>;

/// Some replicates of a job, and the position in their lane at which they begin.
pub struct Share {
    pub job: usize,
    pub replicates: Range<u64>,
    pub origin: u64,
}

/// A chunk, where it lies in its lane, and who reads that lane.
pub struct Delivery {
    pub chunk: Arc<Chunk>,
    pub span: Range<u64>,
    pub shares: Arc<[Share]>,
    /// How far the source had been read by then.
    pub values_read: u64,
}

/// The stream as some tests see it: through one view, as values or as bits.
struct Lane {
    view: View,
    reader: Option<ViewReader>,
    packer: Option<(Packer, BitString)>,
    shares: Arc<[Share]>,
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
    pub buffers: Arc<Buffers>,
    /// What it took to get to the start.
    pub jump_seconds: f64,
    has_ended: bool,
}

impl Lane {
    /// For jobs that have one view and one unit, in a pass that starts at the index `position` of the source.
    fn new(position: u64, jobs: &[Job], members: Members) -> Self {
        let ReadyTest { view, kind, .. } = &*jobs[members[0].0].test;
        let passed = view.kept_before(position);
        let most = jobs[members[0].0].test.yield_per_value().1 as u64;
        let place = |job: usize, replicate: u64| replicate * jobs[job].test.n - passed * most;
        Self {
            view: view.clone(),
            reader: (!view.is_whole()).then(|| view.reader(view.skip + passed * view.stride - position)),
            packer: (kind.unit == Unit::Bits).then(|| (Packer::new(view.range().modulus()), BitString::default())),
            most,
            delivered: 0,
            needed: members.iter().map(|(job, replicates)| place(*job, replicates.end)).max().unwrap_or(0),
            shares: members
                .into_iter()
                .map(|(job, replicates)| Share { job, origin: place(job, replicates.start), replicates })
                .collect(),
        }
    }

    /// The fewest further values of the source that could satisfy it.
    fn demand(&self) -> u64 {
        let held = self.packer.as_ref().map_or(0, |(_, bits)| bits.len());
        match self.needed.saturating_sub(self.delivered + held).div_ceil(self.most) {
            0 => 0,
            kept => self.reader.as_ref().map_or(kept, |reader| reader.demand(kept)),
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

impl<'a> Pass<'a> {
    /// None of the replicates may begin before the index `position` of the source.
    pub fn new(source: &'a Source, position: u64, jobs: &[Job], members: Members) -> Self {
        let ends = members.iter().map(|(job, replicates)| jobs[*job].test.values_for(replicates.end));
        let expected = ends.max().unwrap_or(0);
        let lanes = grouped(members, |(job, _)| (&jobs[*job].test.view, jobs[*job].test.kind.unit));
        let lanes = lanes.into_iter().map(|members| Lane::new(position, jobs, members)).collect();
        let (stream, buffers) = Default::default();
        Self { source, stream, lanes, position, expected, buffers, jump_seconds: 0.0, has_ended: false }
    }

    fn open(&mut self) -> Result<Box<dyn Stream>> {
        let mut stream = self.source.open(self.expected)?;
        let (skipped, seconds) = clock::timed(|| stream.skip(self.position));
        self.jump_seconds = seconds;
        skipped.map(|()| stream)
    }

    pub fn is_finished(&self) -> bool {
        self.has_ended || self.lanes.iter().all(|lane| lane.delivered >= lane.needed)
    }

    /// Reads on. For other threads it goes on towards a chunk's worth of words, since waking them takes time too.
    pub fn advance(&mut self, is_shared: bool) -> Result<Vec<Delivery>> {
        let mut deliveries = Vec::new();
        for _ in 0..if is_shared { 8 } else { 1 } {
            deliveries.append(&mut self.read_chunk(is_shared)?);
            let size: usize = deliveries.iter().map(|delivery| delivery.chunk.size()).sum();
            if size >= CHUNK as usize || self.is_finished() {
                break;
            }
        }
        Ok(deliveries)
    }

    /// Reads no more than some lane is sure to need.
    fn read_chunk(&mut self, is_shared: bool) -> Result<Vec<Delivery>> {
        let mut stream = self.stream.take().map_or_else(|| self.open(), Ok)?;
        let wanted = self.lanes.iter().map(Lane::demand).max().unwrap_or(0).min(CHUNK) as usize;
        let mut raw = self.buffers.take(wanted);
        let filled = stream.fill(&mut raw)?;
        raw.truncate(filled);
        (self.position, self.has_ended) = (self.position + filled as u64, filled < wanted);
        let mut deliveries = Vec::new();
        let mut deliver = |lane: &Lane, from: u64, words: Vec<u64>| {
            let is_narrowed = is_shared && lane.packer.is_none() && lane.view.range().modulus() <= 256;
            let chunk = Arc::new(if is_narrowed { Chunk::of_bytes } else { Chunk::of_words }(words, &self.buffers));
            deliveries.push(Delivery {
                chunk,
                span: from..lane.delivered,
                shares: lane.shares.clone(),
                values_read: self.position,
            });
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
        self.buffers.give_back(raw);
        self.stream = (!self.is_finished()).then_some(stream);
        Ok(deliveries)
    }
}

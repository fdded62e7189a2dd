//! The R and n of a test on one source, from what the user has said and what the input holds.

use std::sync::Arc;

use super::plan::{self, Generator, Prepared};
use super::supply::Supplies;
use crate::base::error::Result;
use crate::empirical::batteries::Entry;
use crate::empirical::{MAX_R, Unit};
use crate::markup::{bytes, plain_count};
use crate::sources::Source;

/// A test, with what the user has said about it.
pub struct SizedTest {
    pub entry: Entry,
    pub n: Option<u64>,
    pub replicates: Option<u64>,
    pub is_named: bool,
    /// Whether it takes as many sequences as a file holds.
    pub fills_a_file: bool,
}

impl SizedTest {
    /// What is given, else the usual, as far as the input goes.
    pub fn settle_sizes(&mut self, supplies: &mut Supplies) -> Result<()> {
        let (entry, source) = (&mut self.entry, supplies.source);
        (entry.n, entry.replicates) = (self.n.unwrap_or(entry.n), self.replicates.unwrap_or(entry.replicates));
        let is_natural = self.n.is_none() && (self.fills_a_file || self.replicates.is_some());
        if let Some(sizes) = plan::natural_sizes(entry, source, self.replicates)?.filter(|_| is_natural) {
            (entry.n, entry.replicates) = sizes;
        }
        let Some(length) = source.length.filter(|_| self.n.is_none() || self.replicates.is_none()) else {
            return Ok(());
        };
        let (capacity, most) = match supplies.for_test(&entry.request)? {
            Some(supply) => (supply.total, if self.fills_a_file { MAX_R } else { entry.replicates }),
            // The digits of a constant are dear, and one sequence is what the literature quotes.
            None => (entry.request.capacity(source, length)?.0, 1),
        };
        if self.n.is_none() {
            entry.n = entry.n.min(capacity / self.replicates.unwrap_or(1)).max(1);
        }
        if self.replicates.is_none() {
            entry.replicates = (capacity / entry.n).clamp(1, most);
        }
        Ok(())
    }

    /// Too little data is an error only where the user has asked for that size.
    pub fn prepare(&self, generator: &Generator) -> Result<Prepared> {
        if self.n.is_some() {
            plan::check_length(&self.entry, generator)?;
        }
        match self.entry.request.prepare(&generator.source, self.entry.n) {
            Ok(test) => Ok(Ok(Arc::new(test))),
            Err(error) => {
                let needed = error.needs_n().filter(|_| !self.is_named || self.n.is_none()).ok_or(error)?;
                Ok(Err(shortage(&self.entry, needed, &generator.source)))
            }
        }
    }
}

fn shortage(entry: &Entry, needed: u64, source: &Source) -> String {
    let is_raw = entry.request.kind.unit == Unit::Bits
        && source.data.inputs.first().is_some_and(|input| input.is_undeclared_bytes);
    let in_bytes = if is_raw { format!(" ({})", bytes(needed.div_ceil(8))) } else { String::new() };
    format!(
        "needs {} {}{in_bytes} a sequence, and has {}",
        plain_count(needed),
        entry.request.kind.unit.name(),
        plain_count(entry.n)
    )
}

//! How many values or bits a finite source gives a test.
//!
//! Where a value's yield depends on the value, a biased file gives fewer bits than a fair one, so they are counted. That
//! tells nothing of the bits themselves: given each value's block, its place in the block is still uniform.

use crate::base::error::Result;
use crate::empirical::{Request, Unit};
use crate::sources::Source;
use crate::sources::bits::{BitString, Packer};
use crate::sources::view::View;

/// The most places that are remembered in a source.
const MOST_MARKS: u64 = 1 << 16;

/// A place at which a test could begin: the index in the source, and the values or bits before it.
#[derive(Clone, Copy)]
pub struct Mark {
    pub position: u64,
    pub units: u64,
}

pub struct Supply {
    view: View,
    unit: Unit,
    pub total: u64,
    /// Empty where every value gives the same.
    marks: Vec<Mark>,
}

impl Supply {
    fn per_value(&self) -> u64 {
        if self.unit == Unit::Bits { self.view.range().modulus().ilog2().into() } else { 1 }
    }

    fn new(source: &Source, length: u64, view: View, unit: Unit) -> Result<Self> {
        let is_regular = view.is_regular() && (unit == Unit::Values || view.range().modulus().is_power_of_two());
        let mut supply = Self { view, unit, total: 0, marks: Vec::new() };
        if is_regular {
            supply.total = supply.view.kept_within(length).saturating_mul(supply.per_value());
        } else {
            supply.count(source, length)?;
        }
        Ok(supply)
    }

    fn count(&mut self, source: &Source, length: u64) -> Result<()> {
        let (mut stream, mut reader) = (source.open(length)?, self.view.reader(self.view.skip));
        let (mut packer, mut position) = (Packer::new(self.view.range().modulus()), 0);
        let mut raw = vec![0; length.div_ceil(MOST_MARKS).max(1) as usize];
        let mut kept = Vec::new();
        loop {
            // A test that begins within a run of idle values would count them afresh.
            if reader.is_at_rest() && !packer.is_idling() {
                self.marks.push(Mark { position: position + reader.gap, units: self.total });
            }
            let filled = stream.fill(&mut raw)?;
            if filled == 0 {
                return Ok(());
            }
            kept.clear();
            reader.read(&raw[..filled], &mut kept);
            self.view.range().to_integers(&mut kept);
            let mut bits = BitString::default();
            packer.pack(if self.unit == Unit::Bits { &kept } else { &[] }, &mut bits);
            self.total += if self.unit == Unit::Bits { bits.len() } else { kept.len() as u64 };
            position += filled as u64;
        }
    }

    /// The last place that leaves `units` or more, of which there must be so many.
    pub fn leaving(&self, units: u64) -> Mark {
        let passed = self.total - units;
        self.marks.iter().rfind(|mark| mark.units <= passed).copied().unwrap_or_else(|| {
            let values = passed / self.per_value();
            Mark { position: self.view.skip + values * self.view.stride, units: values * self.per_value() }
        })
    }
}

/// The supplies of one source, each counted once.
pub struct Supplies<'a> {
    pub source: &'a Source,
    known: Vec<Supply>,
}

impl<'a> Supplies<'a> {
    pub fn of(source: &'a Source) -> Self {
        Self { source, known: Vec::new() }
    }

    /// `None` for a source whose end is not known.
    pub fn for_test(&mut self, request: &Request) -> Result<Option<&Supply>> {
        let Some(length) = self.source.length.filter(|_| !self.source.data.inputs.is_empty() && !self.source.is_pipe())
        else {
            return Ok(None);
        };
        let (view, unit) = (View::of_test(&request.params, self.source.range)?, request.kind.unit);
        let is_it = |supply: &Supply| supply.view == view && supply.unit == unit;
        if !self.known.iter().any(is_it) {
            self.known.push(Supply::new(self.source, length, view.clone(), unit)?);
        }
        Ok(self.known.iter().find(|supply| is_it(supply)))
    }
}

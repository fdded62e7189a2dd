//! Values on their way through a law.

use super::scale::Scale;
use super::values::{Batch, Batches, Values};
use crate::base::error::Result;
use crate::laws::Mapper;

/// For a layout without lines, whose errors name the value's place.
pub fn mapped(inner: Box<dyn Values>, scale: Scale, mapper: Option<Mapper>) -> Box<dyn Values> {
    match mapper {
        Some(mapper) => Box::new(Batches::new(Mapped { inner, scale, mapper, position: 0 })),
        None => inner,
    }
}

struct Mapped {
    inner: Box<dyn Values>,
    scale: Scale,
    mapper: Mapper,
    position: u64,
}

impl Batch for Mapped {
    fn read(&mut self, out: &mut Vec<u64>) -> Result<bool> {
        let mut block = [0; 64];
        let filled = self.inner.fill(&mut block)?;
        for &value in &block[..filled] {
            self.position += 1;
            self.mapper
                .take(self.scale.number(value), out)
                .map_err(|error| error.within(format!("value {}", self.position)))?;
        }
        if filled == 0 { self.mapper.finish().map(|()| false) } else { Ok(true) }
    }

    fn leftover(&self) -> Option<String> {
        self.inner.leftover()
    }
}

//! One generator started from consecutive seeds, as parallel programs often do.

use crate::base::error::Result;
use crate::markup::count;
use crate::params::{Data, Params, REQUIRED, Value, about, key};
use crate::sources::{Kind, Resolver, Source, Stream, Structure};

pub const RESEEDED: Kind = Kind {
    about: about!(
        "reseeded",
        "A generator with consecutive seeds",
        "A reseeded generator joins one block of outputs from each of the seeds $s$, $s + 1$, $s + 2$, ….",
        &[
            key("source", REQUIRED, "a generator that takes one integer as its `seed`"),
            key("block", "64", "outputs for each seed"),
            key("seed", "1", "the first seed"),
        ],
    )
    .called("Reseeded"),
    build,
};

fn build(params: &Params, resolver: &Resolver) -> Result<Source> {
    let (block, seed) = (params.int("block", 1..=1 << 48)?, params.int("seed", 0..=1 << 62)?);
    let first = resolver.resolve_with(params.read("source", Ok)?, "seed", &Value::new(seed))?;
    let definition = format!("Blocks of {} from {} and the next seeds", count(block), first.titled());
    // Parsed once, since it is built anew for every seed.
    let (kind, keys) = Value::new(&first.resolved).kind_and_keys()?;
    let keys = keys.into_iter().filter(|(key, _)| key != "seed").chain([("kind".into(), kind)]);
    let recipe = Value { data: Data::Table(keys.collect()), location: None };
    let mut source = Source::new(first.range, definition, move |_| {
        Ok(Box::new(Reseeded { recipe: recipe.clone(), running: None, seed, block, used: 0 }))
    });
    source.block = Some(block);
    source.resolved = format!("reseeded:source=({}),block={block},seed={seed}", first.resolved);
    Ok(source.with(Structure::NoPeriod("not computed")))
}

struct Reseeded {
    recipe: Value,
    running: Option<Box<dyn Stream>>,
    seed: u64,
    block: u64,
    used: u64,
}

impl Stream for Reseeded {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let mut filled = 0;
        while filled < out.len() {
            let mut running = match self.running.take() {
                Some(running) => running,
                None => {
                    Resolver::default().resolve_with(&self.recipe, "seed", &Value::new(self.seed))?.open(self.block)?
                }
            };
            let length = (self.block - self.used).min((out.len() - filled) as u64);
            filled += running.fill(&mut out[filled..][..length as usize])?;
            self.used += length;
            if self.used < self.block {
                self.running = Some(running);
            } else {
                (self.seed, self.used) = (self.seed + 1, 0);
            }
        }
        Ok(filled)
    }
}

#[cfg(test)]
mod tests {
    /// By hand: each seed is tripled twice.
    #[test]
    fn takes_a_block_from_each_seed() {
        assert_eq!(crate::sources::testing::values("reseeded:source=(lcg:m=100,a=3),block=2", 5), [3, 9, 6, 18, 9]);
    }
}

//! Several sources joined value by value.

use crate::base::error::Result;
use crate::params::{Params, REQUIRED, about, key};
use crate::sources::arithmetic::modular::Modulus;
use crate::sources::stream::BLOCK;
use crate::sources::{Kind, Operation, Range, Resolver, Source, Stream, Structure};

pub const COMBINE: Kind = Kind {
    about: about!(
        "combine",
        "Combined generator",
        "A combined generator adds, subtracts or XORs the outputs of several sources.",
        &[
            key("sources", REQUIRED, "two or more names of generators, presets or inline tables"),
            key("op", "add", "add, sub or xor on a common range; sum_mod_1 on any ranges"),
        ],
    )
    .called("Combined")
    .citing(&["lecuyer_combined"]),
    build,
};

#[derive(Clone)]
pub struct Combination {
    pub parts: Vec<Source>,
    /// `None` adds the values as floats, modulo 1.
    pub op: Option<Operation>,
}

fn build(params: &Params, resolver: &Resolver) -> Result<Source> {
    use Operation::*;
    let op = params.choice("op", &[("add", Some(Add)), ("sub", Some(Sub)), ("xor", Some(Xor)), ("sum_mod_1", None)])?;
    let parts =
        params.list("sources", Ok)?.into_iter().map(|part| resolver.resolve(part)).collect::<Result<Vec<_>>>()?;
    if parts.len() < 2 {
        return Err(params.error("sources", "a combination needs two sources or more").hint("add another"));
    }
    let range = match (op, parts[0].range) {
        (None, _) => Range::FLOATS,
        (_, range @ Range::Integers(m)) if parts.iter().all(|part| part.range == range) => {
            if op == Some(Xor) && !m.is_power_of_two() {
                return Err(params.error("op", format!("xor would leave the range {m}")).hint("use add or sub"));
            }
            range
        }
        _ => {
            let ranges = crate::markup::enumerate(parts.iter().map(|part| part.range.describe()));
            let error = params.error("sources", format!("the sources need a common integer range, and have {ranges}"));
            return Err(error.hint("op = \"sum_mod_1\" joins any ranges"));
        }
    };
    let name = |part: &Source| format!("[{}]", part.titled());
    let joined = parts.iter().map(name).collect::<Vec<_>>().join(&format!(" {} ", op.map_or('+', Operation::symbol)));
    let definition = format!("{joined} mod {}", if op.is_some() { range.describe() } else { "1".into() });
    let combination = Combination { parts: parts.clone(), op };
    let m = Modulus::new(range.modulus());
    let mut source = Source::new(range, definition, move |expected| {
        let parts = parts.iter().map(|part| Ok((part.open(expected)?, part.range))).collect::<Result<_>>()?;
        Ok(Box::new(Joined { parts, op, m }))
    });
    let parts = || combination.parts.iter();
    source.jumps = parts().all(|part| part.jumps);
    source.is_foreign = parts().any(|part| part.is_foreign);
    source.data.inputs = parts().flat_map(|part| part.data.inputs.clone()).collect();
    source.length = parts().filter_map(|part| part.length).min();
    let resolved: Vec<String> = parts().map(|part| format!("({})", part.resolved)).collect();
    source.resolved = format!("combine:sources=[{}],op={}", resolved.join(","), params.text("op")?);
    Ok(source.with(Structure::Combined(combination)))
}

struct Joined {
    parts: Vec<(Box<dyn Stream>, Range)>,
    op: Option<Operation>,
    m: Modulus,
}

impl Stream for Joined {
    fn fill(&mut self, out: &mut [u64]) -> Result<usize> {
        let (mut other, mut filled) = ([0; BLOCK], 0);
        for block in out.chunks_mut(BLOCK) {
            let mut length = block.len();
            for (i, (part, range)) in self.parts.iter_mut().enumerate() {
                length = part.fill(&mut other[..length])?;
                if self.op.is_none() {
                    range.to_floats(&mut other[..length]);
                }
                let pairs = block.iter_mut().zip(&other[..length]);
                match self.op {
                    _ if i == 0 => pairs.for_each(|(x, &y)| *x = y),
                    Some(op) => pairs.for_each(|(x, &y)| *x = op.apply(self.m, *x, y)),
                    None => pairs.for_each(|(x, &y)| {
                        let sum = f64::from_bits(*x) + f64::from_bits(y);
                        *x = (sum - f64::from(sum as i32)).to_bits();
                    }),
                }
            }
            filled += length;
        }
        Ok(filled)
    }

    fn skip(&mut self, count: u64) -> Result<()> {
        self.parts.iter_mut().try_for_each(|(part, _)| part.skip(count))
    }
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::{floats, refusal, values};

    /// By hand: the parts count 3, 6, 1 and 5, 2, 7 modulo 8, and 1, 2, 3 modulo 4.
    #[test]
    fn joins_value_by_value() {
        let eights = "(lcg:m=8,a=1,c=3,seed=0),(lcg:m=8,a=1,c=5,seed=0)";
        assert_eq!(values(&format!("combine:sources=[{eights}],op=sub"), 3), [6, 4, 2]);
        assert_eq!(values(&format!("combine:sources=[{eights}],op=xor"), 3), [6, 4, 6]);
        let mixed = "sources=[(lcg:m=8,a=1,c=3,seed=0),{kind=lcg,m=4,a=1,c=1,seed=0}]";
        assert_eq!(floats(&format!("combine:{mixed},op=sum_mod_1"), 3), [0.625, 0.25, 0.875]);
        assert!(refusal(&format!("combine:{mixed}")).contains("sum_mod_1"));
    }
}

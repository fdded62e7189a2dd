//! The period of a combined generator, and how far its distribution lies from the uniform one.

use super::numbers::lcm;
use super::{Basis, Fact, Noted, Period, Theory};
use crate::sources::{Combination, Cycle, Range, Source};

const LONGEST: u64 = 1 << 22;

/// The total variation distance δ of the values in one period from the uniform law on the range.
fn distance(source: &Source, cycle: &Cycle) -> Option<f64> {
    let (Range::Integers(m), false) = (source.range, source.is_view) else { return None };
    let period = u64::try_from(&cycle.period).ok().filter(|period| period + cycle.tail <= LONGEST)?;
    let mut values = source.first((cycle.tail + period) as usize).ok()?.split_off(cycle.tail as usize);
    values.sort_unstable();
    Some(
        values
            .chunk_by(|a, b| a == b)
            .map(|equal| (equal.len() as f64 / period as f64 - 1.0 / m as f64).max(0.0))
            .sum(),
    )
}

pub fn analyse(theory: &mut Theory, source: &Source, combination: &Combination, effort: u64) {
    let share = effort / combination.parts.len() as u64;
    let periods: Vec<Period> = combination.parts.iter().map(|part| super::analyse(part, share).period).collect();
    theory.states(Fact::PartPeriods { periods: periods.iter().map(Period::describe).collect() });
    let cycles: Vec<&Cycle> = periods
        .iter()
        .filter_map(|period| if let Period::Exact(cycle) = period { Some(cycle) } else { None })
        .collect();
    if cycles.len() < periods.len() {
        let bounds =
            periods.iter().filter_map(|period| if let Period::MoreThan(limit) = period { Some(*limit) } else { None });
        theory.period = bounds.max().map_or(Period::Unstated("not computed"), Period::MoreThan);
        return;
    }
    let join = |all: Cycle, one: &&Cycle| Cycle { tail: all.tail.max(one.tail), period: lcm(&all.period, &one.period) };
    let joint = cycles.iter().fold(Cycle { tail: 0, period: 1_u8.into() }, join);
    let are_coprime = cycles.iter().map(|cycle| &cycle.period).product::<dashu_int::UBig>() == joint.period;
    theory.facts.push(Noted { fact: Fact::CoprimePeriods, holds: Some(are_coprime) });
    let distances: Option<Vec<f64>> =
        combination.parts.iter().zip(&cycles).map(|(part, cycle)| distance(part, cycle)).collect();
    let counted = distances.filter(|_| combination.op.is_some());
    theory.states(
        counted.map_or(Fact::UncountedDistances, |parts| Fact::Distances { parts, own: distance(source, &joint) }),
    );
    theory.proves(joint.tail, joint.period, Basis::Parts);
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::source;
    use crate::theory::{LIGHT, analyse};

    /// By hand, modulo 7: {1, 2, 4} misses 4/7 and {1, 6} misses 5/7; their six sums 2, 3, 5, 0, 1, 3 miss 2/7.
    #[test]
    fn a_sum_is_nearer_to_uniform_than_its_parts() {
        let theory = analyse(&source("combine:sources=[(lcg:m=7,a=2),(lcg:m=7,a=6)]"), LIGHT);
        assert_eq!(theory.period.describe(), "6");
        let super::Fact::Distances { parts, own: Some(own) } = &theory.facts[2].fact else {
            panic!("{:?}", theory.facts)
        };
        [(parts[0], 4.0), (parts[1], 5.0), (*own, 2.0)]
            .into_iter()
            .for_each(|(delta, sevenths)| crate::stats::assert_close(delta, sevenths / 7.0, 1e-12));
    }
}

//! What can be said of a generator without testing it: its period, and the conditions that it meets or misses.

mod combination;
mod congruential;
mod fact;
pub mod float_law;
pub mod lattice;
mod numbers;
mod registers;
pub mod spectral;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, PowerOfTwo};
pub use fact::{Basis, Fact, Noted};

use crate::markup::{count, power};
use crate::sources::{Cycle, Source, Structure};

/// Steps of a cycle search for a report's table, and for `analyze`: a tenth of a second, and about one.
pub const LIGHT: u64 = 1 << 22;
pub const THOROUGH: u64 = 1 << 25;

#[derive(Clone, Debug, PartialEq)]
pub enum Period {
    Exact(Cycle),
    /// A search was cut off after this many states.
    MoreThan(u64),
    /// A few words in place of a number.
    Unstated(&'static str),
}

pub struct Theory {
    pub period: Period,
    pub basis: Basis,
    pub facts: Vec<Noted>,
    pub faults: Vec<Fact>,
    pub spectral: Vec<spectral::Accuracy>,
}

pub fn analyse(source: &Source, effort: u64) -> Theory {
    let mut theory = Theory {
        period: Period::Unstated("not computed"),
        basis: Basis::Unknown,
        facts: Vec::new(),
        faults: Vec::new(),
        spectral: Vec::new(),
    };
    match &source.states.structure {
        Structure::Opaque => {}
        Structure::Period(period, reason) => theory.proves(0, period.clone(), Basis::Stated { reason }),
        Structure::NoPeriod(words) => theory.period = Period::Unstated(words),
        Structure::Lcg { m, a, c, seed } => congruential::lcg(&mut theory, *m, *a, *c, *seed),
        Structure::Icg { m, a, b } => congruential::icg(&mut theory, *m, *a, *b),
        Structure::Bbs { p, q, seed } => congruential::bbs(&mut theory, *p, *q, seed),
        Structure::ShiftRegister { taps, is_zero, .. } => registers::shift_register(&mut theory, taps, *is_zero),
        Structure::Fibonacci { m, r, s, op, seed } => registers::fibonacci(&mut theory, *m, [*s, *r], *op, seed),
        Structure::Combined(parts) => combination::analyse(&mut theory, source, parts, effort),
    }
    if let Period::Unstated(_) = theory.period {
        match source.search_cycle(effort) {
            Some(Ok(cycle)) => theory.proves(cycle.tail, cycle.period, Basis::Search),
            Some(Err(limit)) => (theory.period, theory.basis) = (Period::MoreThan(limit), Basis::SearchCutOff),
            None => {}
        }
    }
    if let Structure::ShiftRegister { step, .. } = source.states.structure {
        registers::count_in_words(&mut theory, step);
    }
    if source.is_view && !source.states.is_of_view {
        theory.states(Fact::OfState);
        // A view hides or moves the faults of the whole value.
        theory.faults.clear();
    }
    theory
}

impl Theory {
    fn proves(&mut self, tail: u64, period: impl Into<UBig>, basis: Basis) {
        (self.period, self.basis) = (Period::Exact(Cycle { tail, period: period.into() }), basis);
    }

    fn states(&mut self, fact: Fact) {
        self.facts.push(Noted { fact, holds: None });
    }

    /// Records a condition, and its failure as a fault.
    fn condition(&mut self, holds: bool, fact: Fact) {
        self.faults.extend((!holds).then(|| fact.clone()));
        self.facts.push(Noted { fact, holds: Some(holds) });
    }

    pub fn repeats_within(&self, values: u64) -> bool {
        matches!(&self.period, Period::Exact(cycle) if &cycle.period + cycle.tail < values.into())
    }

    /// The faults, led by the period if it is shorter than a sequence of `n` values or than `total`.
    pub fn faults_for(&self, n: u64, total: u64) -> Vec<Fact> {
        let short = match &self.period {
            Period::Exact(cycle) if cycle.period == UBig::ONE => Some(Fact::Stuck),
            Period::Exact(Cycle { period, .. }) if *period < n.into() || self.repeats_within(total) => {
                Some(Fact::ShortPeriod { period: large(period), is_below_n: *period < n.into() })
            }
            _ => None,
        };
        short.into_iter().chain(self.faults.iter().cloned()).collect()
    }
}

impl Period {
    pub fn describe(&self) -> String {
        match self {
            Self::Exact(Cycle { tail: 0, period }) => large(period),
            Self::Exact(Cycle { tail, period }) => format!("{} (tail\u{a0}{tail})", large(period)),
            Self::MoreThan(limit) => format!("more than\u{a0}{}", count(*limit)),
            Self::Unstated(words) => (*words).into(),
        }
    }
}

/// A number of any size: in full while it is short, else as a power of two or near one.
pub fn large(x: &UBig) -> String {
    match u64::try_from(x) {
        Ok(small) if small < 10_000_000_000 => count(small),
        _ if x.is_power_of_two() => power(2, x.bit_len() - 1),
        _ if (x + 1_u8).is_power_of_two() => format!("{}\u{a0}−\u{a0}1", power(2, x.bit_len())),
        _ => format!("≈\u{a0}{}", power(2, (x.sqr().bit_len() / 2).max(1))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sources::testing::source;

    #[test]
    fn tails_and_periods_are_those_found_with_python() {
        for (text, tail, period) in [
            ("lcg:m=2^10,a=3,c=7", 0, 512_u32),
            ("glcg:m=2^10,a=[3,7,68],seed=[1,2,3]", 5, 768),
            ("lcg:m=454383,a=255,c=28399", 2, 16_828),
            ("excel", 1614, 109),
            ("excel:seed=1812433253", 1605, 109),
            ("middle_square", 52, 4),
            ("middle_product", 771, 1),
            ("shift_add", 343_225, 19_507),
            (
                "tausworthe:taps=[1,3,7,8,10,13,14,15,16],word=16,step=1,seed=[0,1,1,1,0,1,0,0,1,0,1,1,0,1,1,1]",
                0,
                32_385,
            ),
        ] {
            assert_eq!(
                analyse(&source(text), LIGHT).period,
                Period::Exact(Cycle { tail, period: period.into() }),
                "{text}"
            );
        }
    }

    #[test]
    fn theorems_agree_with_the_search() {
        let lcgs = [12, 36, 64, 101]
            .into_iter()
            .flat_map(|m| (0..m).flat_map(move |a| [0, 1, 6].map(|c| format!("lcg:m={m},a={a},c={c},seed=2"))));
        let icgs = (1..31).flat_map(|a| (0..4).map(move |b| format!("icg:m=31,a={a},b={b}")));
        let others = [
            "fibonacci:m=256",
            "fibonacci:m=64,r=7,s=3,op=sub",
            "fibonacci:m=8,r=5,s=2,op=xor",
            "coveyou:m=2^12,seed=6",
        ];
        for text in lcgs
            .chain(icgs)
            .chain(others.map(String::from))
            .chain((1..9).map(|tap| format!("tausworthe:taps=[{tap},9],step=1")))
        {
            let source = source(&text);
            assert_eq!(
                analyse(&source, LIGHT).period,
                Period::Exact(source.search_cycle(LIGHT).unwrap().unwrap()),
                "{text}"
            );
        }
    }

    #[test]
    fn remainders_of_an_lcg_have_the_period_of_their_values() {
        for (text, is_own) in [
            ("lcg:m=2^32,a=1664525,c=1013904223,modulo=64", true),
            ("lcg:m=1000,a=21,c=3,modulo=10", true),
            ("randu:low_bits=1", true),
            ("randu:low_bits=7", true),
            ("lcg:m=1000,a=21,c=3,modulo=7", false),
            ("lcg:m=1024,a=5,c=1,high_bits=3", false),
        ] {
            let (theory, values) = (analyse(&source(text), LIGHT), crate::sources::testing::values(text, 4096));
            let seen = (1_usize..).find(|&lag| values[lag..] == values[..values.len() - lag]).unwrap();
            assert!(matches!(&theory.period, Period::Exact(cycle) if cycle.period == seen.into()), "{text}");
            assert_eq!(theory.facts.iter().all(|it| it.fact != Fact::OfState), is_own, "{text}");
        }
    }

    #[test]
    fn published_periods_and_faults() {
        let theory = |text: &str| analyse(&source(text), 1 << 10);
        assert_eq!(theory("r250").period.describe(), "2²⁵⁰\u{a0}−\u{a0}1");
        assert_eq!(theory("minstd").period.describe(), "2147483646");
        // By hand: 3 → 9 → 81 → 236 → … returns to 9 after 20 squarings modulo 253, and 3 is itself a square.
        assert_eq!(theory("bbs:p=11,q=23,seed=3").period.describe(), "20");
        assert_eq!(theory("rc4").period, Period::MoreThan(1 << 10));
        assert!(theory("randu").faults.contains(&Fact::Planes { dimension: 3, count: 15 }));
        let small = theory("lcg:m=2^10,a=3,c=7").faults_for(1000, 1000);
        let small = crate::prose::Prose::built_in().unwrap().faults(&small).unwrap();
        assert_eq!(small[..2], ["period 512 is below $n$", "$a - 1$ is not a multiple of 4"]);
    }
}

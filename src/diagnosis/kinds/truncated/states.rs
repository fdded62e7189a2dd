//! The hidden digits, once the modulus and the multiplier are known (Frieze, Håstad, Kannan, Lagarias and Shamir, 1988).

use super::Outputs;
use super::parameters::Lcg;
use crate::sources::arithmetic::modular::Modulus;
use crate::theory::lattice;

/// The most first states whose increments are compared.
const MOST_STARTS: i128 = 1 << 20;
/// An increment that is so many times smaller than chance makes the least of them was chosen by someone.
const TELLING: u128 = 1000;

/// x₁ − x₀ mod m. The geometric sequences mod m are a lattice, and the true steps are its point next to the outputs' steps.
pub fn first_step(outputs: &Outputs, Lcg { m, a }: Lcg) -> Option<u64> {
    let (size, modulus, range) = (outputs.terms(), Modulus::new(m), outputs.range as i128);
    let (m, hidden) = (m as i128, (m as i128 / range).max(1));
    let powers = (0..size).map(|power| modulus.pow(a, power as u128).into()).chain([0]).collect();
    let wrap = |i: usize| (0..=size).map(|j| if i == j { m } else { 0 }).collect();
    let target: Vec<i128> =
        outputs.steps().take(size).map(|step| (step * m + range / 2).div_euclid(range)).chain([hidden]).collect();
    let first = target[0];
    let reduced = lattice::reduced([powers].into_iter().chain((1..size).map(wrap)).chain([target]).collect());
    let error = reduced.iter().find(|vector| vector[size].abs() == hidden)?;
    Some((first - error[0] * error[size].signum()).rem_euclid(m) as u64)
}

/// Where the first state can lie, in units of 1/`range`.
pub struct Start {
    within: std::ops::Range<i128>,
    range: i128,
    /// What the states were divided by to be scaled to the range.
    span: i128,
}

impl Start {
    /// `None` unless one first state gives all the outputs. They may be scaled from the modulus, or be quotients of the states.
    pub fn fitting(outputs: &Outputs, lcg: Lcg, step: u64) -> Option<Self> {
        let divisor = lcg.m.div_ceil(outputs.range);
        let spans = [lcg.m, divisor * outputs.range, divisor.next_power_of_two() * outputs.range];
        spans.into_iter().find_map(|span| Self::under(span as i128, outputs, lcg, step))
    }

    /// The output of the state x is ⌊x·range/span⌋.
    fn under(span: i128, outputs: &Outputs, lcg: Lcg, mut step: u64) -> Option<Self> {
        let (modulus, range) = (Modulus::new(lcg.m), outputs.range as i128);
        let (circle, origin) = (lcg.m as i128 * range, i128::from(outputs.values[0]) * span);
        let (mut within, mut travelled) = (origin..origin + span, 0);
        for &y in &outputs.values[1..] {
            (travelled, step) = (modulus.add(travelled, step), modulus.mul(lcg.a, step));
            let ahead = i128::from(y) * span - i128::from(travelled) * range - origin;
            let least = origin + (ahead + circle / 2).rem_euclid(circle) - circle / 2;
            within = within.start.max(least)..within.end.min(least + span);
            (!within.is_empty()).then_some(())?;
        }
        Some(Self { within, range, span })
    }

    /// Each first state has its own, so it is known only if one state is left, or one increment is tellingly small.
    pub fn increment(&self, lcg: Lcg, step: u64) -> Option<u64> {
        let modulus = Modulus::new(lcg.m);
        let of_state =
            |x: i128| modulus.sub(step, modulus.mul(modulus.sub(lcg.a, 1), x.rem_euclid(lcg.m as i128) as u64));
        let states = |shift: i128| {
            let first_from = |end: i128| (end - shift + self.range - 1).div_euclid(self.range);
            first_from(self.within.start)..first_from(self.within.end)
        };
        // Outputs that were rounded, and not cut off, lie half a unit higher.
        let [cut, rounded] = [0, self.span / 2].map(states);
        let small = |states: &std::ops::Range<i128>| {
            let count = Some(states.end - states.start).filter(|&count| count <= MOST_STARTS)?;
            states.clone().map(of_state).min().filter(|&c| (u128::from(c) + 1) * count as u128 * TELLING <= lcg.m)
        };
        let only = (cut.end - cut.start == 1).then(|| of_state(cut.start));
        if lcg.m.is_power_of_two() { only.or_else(|| small(&cut)) } else { small(&cut) }
            .or_else(|| small(&rounded))
            .or(only)
    }
}

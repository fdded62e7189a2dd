//! The two random excursions tests (SP 800-22, sections 2.14 and 2.15).

use crate::base::error::Result;
use crate::empirical::support::walk::walk;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::about;
use crate::stats::discrete::{Atom, binomial, binomial_mass};
use crate::stats::{Jitter, Tails, pearson, two_sided};

/// The chances that a cycle visits a state 0 to 4 times, or more. It reaches the state with the first chance, and leaves it for
/// good with the second. The standard has 1/2|x| for both.
fn law((reach, escape): (f64, f64)) -> [f64; 6] {
    let staying = |visits: i32| reach * (1.0 - escape).powi(visits - 1);
    [1.0 - reach, staying(1) * escape, staying(2) * escape, staying(3) * escape, staying(4) * escape, staying(5)]
}

/// The variant's (ξ(x) − J) / √(J(4|x| − 2)), for ξ(x) visits to x in J cycles.
fn deviate(visits: u64, cycles: f64, x: i64) -> f64 {
    (visits as f64 - cycles) / (cycles * (4 * x.abs() - 2) as f64).sqrt()
}

pub const RANDOM_EXCURSIONS: Kind = Kind {
    about: about!(
        "random_excursions",
        "Random excursions",
        "For each state from −4 to 4, the classes say how often a cycle of the walk visits it. A sequence with fewer than 500 cycles does not qualify.",
        &[],
    ).stating(pearson::FORMULA)
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a walk that lingers or hurries near zero",
    build: &|_, context| design(context, 4, by_cycle),
};

pub const RANDOM_EXCURSIONS_VARIANT: Kind = Kind {
    about: about!(
        "random_excursions_variant",
        "Excursions variant",
        "For each state $x$ from −9 to 9, compares the walk's visits $ξ$ with its number $J$ of cycles.",
        &[],
    )
    .stating(r"Z = \frac{ξ - J}{\sqrt{J (4 |x| - 2)}} \sim \mathcal{N}(0, 1)")
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "states near zero that are favoured",
    build: &|_, context| design(context, 9, in_total),
};

/// No fair walk has a larger ρ, and with this bound the chances stay below 1.
const STEEPEST: f64 = 0.05;
/// What the correction for the finite walk leaves is up to this over √n.
const WALK_ERROR: f64 = 1.5;

struct Excursions {
    n: usize,
    states: Vec<i64>,
    fewest_cycles: u64,
    outcome: fn(&Walk, i64, &mut Jitter) -> Outcome,
}

impl Test for Excursions {
    type Tally = Walk;

    fn start(&self) -> Walk {
        Walk::default()
    }

    fn take(&self, walk: &mut Walk, words: &[u64], _: &mut Jitter) {
        *walk = follow(words, self.n);
    }

    fn judge(&self, walk: &Walk, jitter: &mut Jitter) -> Vec<Outcome> {
        if walk.closed.cycles < self.fewest_cycles {
            let reason = format!("the walk has fewer than {} cycles", self.fewest_cycles);
            return vec![Outcome::not_applicable(reason); self.states.len()];
        }
        self.states.iter().map(|&x| (self.outcome)(walk, x, jitter)).collect()
    }
}

fn design(context: Context, reach: i64, outcome: fn(&Walk, i64, &mut Jitter) -> Outcome) -> Result<Design> {
    // Below this hardly one sequence in ten has enough cycles.
    context.require(100_000)?;
    let states: Vec<i64> = (-reach..=reach).filter(|&x| x != 0).collect();
    let root = (context.n as f64).sqrt();
    // The standard's rule.
    let fewest_cycles = (0.005 * root).max(500.0) as u64;
    let test = Excursions { n: context.n as usize, states: states.clone(), fewest_cycles, outcome };
    Ok(super::on_whole(context, test)?.with_variants(states).with_law_error(WALK_ERROR / root))
}

/// Indexed by the state plus 9.
#[derive(Clone, Default)]
struct Visits {
    cycles: u64,
    total: [u64; 19],
    /// Cycles with 0 … 4 or more visits, for the states within 4.
    classes: [[u64; 6]; 19],
    in_cycle: [u64; 19],
}

impl Visits {
    #[inline(always)]
    fn visit(&mut self, position: i64) {
        if position == 0 {
            self.cycles += 1;
            (5..14).for_each(|state| self.classes[state][self.in_cycle[state].min(5) as usize] += 1);
            self.total.iter_mut().zip(&mut self.in_cycle).for_each(|(total, visits)| *total += std::mem::take(visits));
        } else if position.abs() <= 9 {
            self.in_cycle[(position + 9) as usize] += 1;
        }
    }
}

/// The standard counts the unfinished end of the walk as a cycle, and takes all cycles for those of an endless walk.
/// But the end is far longer than a cycle, and the finished ones are short enough to have fitted into n steps. That
/// moves the mean by up to a twentieth of a deviation, so the calibrated p-values leave the end out and allow for it.
#[derive(Default)]
struct Walk {
    closed: Visits,
    finished: Visits,
    /// The walk is as likely as a first passage to L = cycles + |last position| at time n, whose density
    /// L·exp(−L²/2n) falls with L at the rate ρ = L/n − 1/L. That weighs a cycle by exp(−ρ) for each level that it spans.
    rho: f64,
    /// dρ/dL. The cycles compete for the same n steps, which takes this times the squared mean shift off the variance.
    bend: f64,
}

impl Walk {
    /// The probabilities that a finished cycle reaches x, and that from x it returns to 0 first. Both are 1/2|x| in
    /// an endless walk.
    fn chances(&self, x: i64) -> (f64, f64) {
        let (endless, rate) = (0.5 / x.abs() as f64, self.rho.min(STEEPEST));
        (endless * (-rate * (x.abs() - 1) as f64).exp(), endless * (rate * x.abs() as f64).exp())
    }
}

crate::base::simd::kernel! {
    fn follow(words: &[u64], n: usize) -> Walk {
        let mut finished = Visits::default();
        let end = walk(words, n, &mut finished, |_, position, reach| position.abs() > reach + 9, Visits::visit, |_, _, _| {});
        let mut closed = finished.clone();
        if end != 0 {
            closed.visit(0);
        }
        let level = (finished.cycles + end.unsigned_abs()) as f64;
        Walk { rho: level / n as f64 - 1.0 / level, bend: 1.0 / n as f64 + 1.0 / (level * level), closed, finished }
    }
}

fn by_cycle(walk: &Walk, x: i64, jitter: &mut Jitter) -> Outcome {
    let (state, endless) = ((x + 9) as usize, 0.5 / x.abs() as f64);
    let statistic = pearson::statistic(&walk.closed.classes[state], &law((endless, endless)));
    let calibrated = pearson::by_conditional_binomials(&walk.finished.classes[state], &law(walk.chances(x)), jitter);
    Outcome::new(statistic, Tails::chi_square(statistic, 5.0).upper, calibrated)
}

fn in_total(walk: &Walk, x: i64, jitter: &mut Jitter) -> Outcome {
    let (state, cycles) = ((x + 9) as usize, walk.closed.cycles as f64);
    let z = deviate(walk.closed.total[state], cycles, x);
    let independent =
        total_visits(walk.finished.total[state], walk.finished.cycles, walk.chances(x)).randomised(jitter);
    let narrowing = (1.0 - (x.abs() as f64 - 0.5) * cycles * walk.bend).max(0.5).sqrt();
    Outcome::new(z, two_sided(z), Tails::normal(independent.deviate() / narrowing))
}

/// The exact law, which is far from normal for distant states. A binomial number of cycles reach the state, and the
/// total is then the number of trials that it takes for as many escapes.
fn total_visits(total: u64, cycles: u64, (reach, escape): (f64, f64)) -> Atom {
    let (mean, spread) = (cycles as f64 * reach, 9.0 * (cycles as f64 * reach).sqrt() + 9.0);
    let (first, last) = ((mean - spread) as u64, cycles.min((mean + spread) as u64));
    let ratio = |k: u64, trials: u64, p: f64| trials.saturating_sub(k) as f64 / (k + 1) as f64 * p / (1.0 - p);
    let mut weight = binomial_mass(first, cycles, reach);
    let start = binomial(first, total, escape);
    let (mut fewer, mut escapes, mut atom) = (start.below, start.at, Atom { below: 0.0, at: 0.0, above: 0.0 });
    for reaching in first..=last {
        let at = if total == 0 { escapes } else { escapes * reaching as f64 / total as f64 };
        atom.above += weight * fewer;
        atom.at += weight * at;
        atom.below += weight * (1.0 - fewer - at).max(0.0);
        (fewer, escapes) = (fewer + escapes, escapes * ratio(reaching, total, escape));
        weight *= ratio(reaching, cycles, reach);
    }
    atom
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::assert_p_values_of_e;
    use crate::stats::assert_close;

    #[test]
    fn matches_sts() {
        assert_p_values_of_e("random_excursions", &[0.573306, 0.197996, 0.164011, 0.007779]);
        assert_p_values_of_e("random_excursions_variant", &[0.858946, 0.794755, 0.576249]);
    }

    #[test]
    fn the_exact_law_has_the_mean_and_variance_of_the_standard() {
        let masses =
            || (0..3000).map(|total| (total as f64, super::total_visits(total, 500, (1.0 / 18.0, 1.0 / 18.0)).at));
        assert_close(masses().map(|(total, p)| total * p).sum(), 500.0, 1e-6);
        assert_close(masses().map(|(total, p)| (total - 500.0).powi(2) * p).sum(), 500.0 * 34.0, 1e-3);
    }
}

//! The two random excursions tests (SP 800-22, sections 2.14 and 2.15).

use crate::empirical::support::walk::walk;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::error::Result;
use crate::params::about;
use crate::stats::discrete::{Atom, binomial, binomial_mass};
use crate::stats::{Jitter, pearson, two_sided};

pub const RANDOM_EXCURSIONS: Kind = Kind {
    about: about!(
        "random_excursions",
        "Random excursions",
        "For each state from −4 to 4, Pearson's test on how often a cycle of the walk visits it. A sequence with fewer \
         than 500 cycles does not qualify.",
        &[],
    ),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a walk that lingers or hurries near zero",
    build: |_, context| design(context, 4, by_cycle),
};

pub const RANDOM_EXCURSIONS_VARIANT: Kind = Kind {
    about: about!(
        "random_excursions_variant",
        "Excursions variant",
        "For each state from −9 to 9, the total of visits is compared with the number of cycles.",
        &[],
    ),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "states near zero that are favoured",
    build: |_, context| design(context, 9, in_total),
};

/// Indexed by the state plus 9.
#[derive(Default)]
struct Visits {
    cycles: u64,
    total: [u64; 19],
    in_cycle: [usize; 19],
    /// Cycles with 0 … 4 or more visits, for the states within 4.
    classes: [[u64; 6]; 19],
}

impl Visits {
    #[inline(always)]
    fn visit(&mut self, position: i64) {
        if position == 0 {
            self.cycles += 1;
            (5..14).for_each(|state| self.classes[state][std::mem::take(&mut self.in_cycle[state]).min(5)] += 1);
        } else if position.abs() <= 9 {
            self.total[(position + 9) as usize] += 1;
            self.in_cycle[(position + 9) as usize] += 1;
        }
    }
}

crate::simd::kernel! {
    fn visits(words: &[u64], n: usize) -> Visits {
        let mut visits = Visits::default();
        if walk(words, n, &mut visits, |_, position, reach| position.abs() > reach + 9, Visits::visit, |_, _, _| {}) != 0 {
            visits.visit(0);
        }
        visits
    }
}

fn design(context: Context, reach: i64, judge: fn(&Visits, i64, &mut Jitter) -> Outcome) -> Result<Design> {
    // Below this hardly one sequence in ten has enough cycles.
    context.require(100_000)?;
    let states = move || (-reach..=reach).filter(|&x| x != 0);
    let fewest = (0.005 * (context.n as f64).sqrt()).max(500.0) as u64;
    let design = super::on_whole(context, move |words, jitter| {
        let visits = visits(words, context.n as usize);
        let unqualified = || Outcome::not_applicable(format!("the walk has fewer than {fewest} cycles"));
        states().map(|x| if visits.cycles < fewest { unqualified() } else { judge(&visits, x, jitter) }).collect()
    });
    // The laws are those of whole cycles, and the last cycle is cut short.
    Ok(design?.variants(states()).erring(0.004))
}

/// A cycle reaches x with this probability, and from x returns to 0 first with the same.
fn escape(x: i64) -> f64 {
    0.5 / x.abs() as f64
}

fn by_cycle(visits: &Visits, x: i64, jitter: &mut Jitter) -> Outcome {
    let q = escape(x);
    let law = [0, 1, 2, 3, 4, 5]
        .map(|k| if k == 0 { 1.0 - q } else { q * (1.0 - q).powi(k - 1) * if k < 5 { q } else { 1.0 } });
    pearson::fit(&visits.classes[(x + 9) as usize], &law, jitter).into()
}

fn in_total(visits: &Visits, x: i64, jitter: &mut Jitter) -> Outcome {
    let (total, cycles) = (visits.total[(x + 9) as usize], visits.cycles);
    let z = (total as f64 - cycles as f64) / (cycles as f64 * (4 * x.abs() - 2) as f64).sqrt();
    Outcome::new(z, two_sided(z), total_visits(total, cycles, escape(x)).randomised(jitter))
}

/// The exact law, which is far from normal for distant states. A binomial number of cycles reach the state, and the
/// total is then the number of trials that it takes for as many escapes.
fn total_visits(total: u64, cycles: u64, q: f64) -> Atom {
    let (mean, reach) = (cycles as f64 * q, 9.0 * (cycles as f64 * q).sqrt() + 9.0);
    let (first, last) = ((mean - reach).max(1.0) as u64, cycles.min((mean + reach) as u64));
    let ratio = |k: u64, trials: u64| trials.saturating_sub(k) as f64 / (k + 1) as f64 * q / (1.0 - q);
    let (mut weight, start) = (binomial_mass(first, cycles, q), binomial(first, total, q));
    let (mut fewer, mut escapes, mut atom) = (start.below, start.at, Atom { below: 0.0, at: 0.0, above: 0.0 });
    for reaching in first..=last {
        let at = escapes * reaching as f64 / total.max(1) as f64;
        atom.above += weight * fewer;
        atom.at += weight * at;
        atom.below += weight * (1.0 - fewer - at).max(0.0);
        (fewer, escapes, weight) =
            (fewer + escapes, escapes * ratio(reaching, total), weight * ratio(reaching, cycles));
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
        let masses = || (0..3000).map(|total| (total as f64, super::total_visits(total, 500, 1.0 / 18.0).at));
        assert_close(masses().map(|(total, p)| total * p).sum(), 500.0, 1e-6);
        assert_close(masses().map(|(total, p)| (total - 500.0).powi(2) * p).sum(), 500.0 * 34.0, 1e-3);
    }
}

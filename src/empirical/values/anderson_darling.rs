//! The Anderson–Darling test of uniformity. Its formula is [`anderson_darling::statistic`].

use crate::base::error::Result;
use crate::empirical::support::memory_to_sort;
use crate::empirical::support::sorting::sort;
use crate::empirical::support::ties::TieBreaker;
use crate::empirical::working::{Hypothesis, Working, number};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::anderson_darling::{self, SCALE};
use crate::stats::{Jitter, Null};

pub const ANDERSON_DARLING: Kind = Kind {
    about: about!(
        "anderson_darling",
        "Anderson–Darling",
        "Weighs the squared gap between the empirical and the true distribution function most at the two ends. It takes the values $u_{(i)}$ in rising order, those of a small range spread at random over their cells.",
        &[],
    )
    .stating(r"A^2 = -n - \frac{1}{n} \sum_i (2 i - 1) \left( \ln u_{(i)} + \ln(1 - u_{(n+1-i)}) \right)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a drift of the distribution function, above all near 0 and 1",
    build: &build,
};

/// A bound on the error of [`anderson_darling::finite`].
const LAW_ERROR: f64 = 1e-4;
/// With fewer values the far tail is much heavier than its limit.
const FEWEST: u64 = 20;

struct AndersonDarling {
    m: u128,
    n: u64,
}

struct Tally {
    ties: TieBreaker,
    /// As multiples of 2⁻⁶⁴.
    sample: Vec<u64>,
}

pub(super) fn working(sorted: &[u64], hypothesis: Hypothesis, null: Null) -> Working {
    let (n, statistic) = (sorted.len() as f64, anderson_darling::statistic(sorted));
    let formula = format!(r"-{n} + \frac{{{:.4}}}{{{n}}}", n * (statistic + n));
    let ends = [sorted.first(), sorted.last()].map(|end| end.map_or(f64::NAN, |&v| v as f64 / SCALE));
    let working = Working::new(hypothesis, "A^2", formula, statistic, null);
    Working {
        given: vec![format!("u_{{(1)}} = {}", number(ends[0])), format!("u_{{(n)}} = {}", number(ends[1]))],
        ..working
    }
}

impl Test for AndersonDarling {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { ties: TieBreaker::new(self.m), sample: Vec::with_capacity(self.n as usize) }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], jitter: &mut Jitter) {
        let scale = TieBreaker::unit(self.m) * SCALE;
        tally.sample.extend(tally.ties.keys(values, jitter).iter().map(|&key| ((key as f64 + 0.5) * scale) as u64));
    }

    fn close(&self, tally: &mut Tally) {
        sort(&mut tally.sample, &mut vec![0; self.n as usize], 64);
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let statistic = anderson_darling::statistic(&tally.sample);
        vec![tally.ties.guard(Outcome::continuous(statistic, anderson_darling::finite(self.n, statistic)), jitter)]
    }

    fn work(&self, tally: &Tally, _: &[u64]) -> Vec<Working> {
        vec![working(&tally.sample, Hypothesis::Uniform, Null::AndersonDarling { n: self.n })]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(FEWEST)?;
    let design = Design::of(AndersonDarling { m: context.m, n: context.n });
    Ok(TieBreaker::adapt(design, context.m).with_memory(memory_to_sort(context.n)).with_law_error(LAW_ERROR))
}

#[cfg(test)]
mod tests {
    /// `scipy.stats.goodness_of_fit` with the statistic "ad", on the squares of 1/21, 2/21, …, 20/21.
    #[test]
    fn matches_scipy() {
        let values: Vec<u64> = (1..=20_u64).map(|i| ((i * i) << 40) / 441).collect();
        let found = crate::empirical::testing::on_values(&values, 1 << 40, "anderson_darling")[0];
        crate::stats::assert_close(found.statistic, 4.532742911, 1e-7);
    }
}

//! The Kolmogorov–Smirnov test of uniformity.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::distance::Sample;
use crate::empirical::support::histogram::{Counts, Histogram};
use crate::empirical::working::{Gaps, Hypothesis, Working, number};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{OPTIONAL, Params, about, key};
use crate::sources::arithmetic::modular::Scaler;
use crate::stats::{Jitter, Null, kolmogorov};

/// D⁺ = max(i/n − u₍ᵢ₎) and D⁻ = max(u₍ᵢ₎ − (i − 1)/n). The statistic is √n·D, with D the larger of the two.
///
/// Against a distribution function that rises by `step` at each value, D⁺ is less by that. [`Sample`] finds the same D, and
/// sorts only the few values near which it can lie.
fn gaps(mut sample: Vec<f64>, step: f64) -> Gaps {
    sample.sort_by(f64::total_cmp);
    let (n, mut gaps) = (sample.len() as f64, Gaps::default());
    for (&u, i) in sample.iter().zip((1..).map(f64::from)) {
        if i / n - u - step > gaps.d_plus {
            (gaps.d_plus, gaps.at_plus) = (i / n - u - step, u);
        }
        if u - (i - 1.0) / n > gaps.d_minus {
            (gaps.d_minus, gaps.at_minus) = (u - (i - 1.0) / n, u);
        }
    }
    gaps
}

fn working(gaps: Gaps, n: u64, null: Null) -> Working {
    let formula = format!(r"\sqrt{{{n}}} · \max({}, {})", number(gaps.d_plus), number(gaps.d_minus));
    let statistic = (n as f64).sqrt() * gaps.largest();
    Working { gaps: Some(gaps), ..Working::new(Hypothesis::Uniform, r"\sqrt{n} D", formula, statistic, null) }
}

pub const KS: Kind = Kind {
    about: about!(
        "ks",
        "Kolmogorov–Smirnov",
        "Takes the largest gap between the empirical distribution function $F_n$ and the true one $F$, with Kolmogorov's distribution for finite $n$. For a small range $F$ has steps, which the $p$-value allows for.",
        &[
            key("asymptotic", "false", "give the p-value of the limit distribution"),
            key("continuous", OPTIONAL, "true compares with the continuous distribution, however small the range"),
        ],
    ).stating(r"\sqrt{n} D = \sqrt{n} \; \sup_u |F_n(u) - F(u)|").computed_by("Continuous::judge").citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a drift of the distribution function",
    build: &build,
};

/// Taking steps of 1/M for a continuous distribution moves the statistic by up to √n/M. Beyond this, the steps are allowed for.
const COARSEST: f64 = 0.002;
/// Longer sequences are not kept, but counted in [`GRID`] cells, which lowers the statistic by about 0.0003.
const LONGEST_KEPT: u64 = 1 << 24;
const GRID: u64 = 1 << 22;
/// From this n on, the Gaussian limit of the discrete form is good enough to calibrate with.
const GAUSSIAN_FROM: u64 = 1 << 18;
/// A bound on the error of [`kolmogorov::finite`].
const FINITE_ERROR: f64 = 3e-5;
/// [`kolmogorov::on_grid`] is off by up to the first over √n. For more cells than the second, it adds the third over their number.
const LIMIT_ERROR: f64 = 0.5;
const FEW_CELLS: u64 = 100;
const GRID_ERROR: f64 = 0.15;

/// Against F(u) = u.
struct Continuous {
    n: u64,
    /// Values are cut to 32 bits, and then lie below `range`.
    scaler: Scaler,
    range: u64,
    is_asymptotic: bool,
}

enum Tally {
    Open(Sample),
    /// D.
    Closed(f64),
}

impl Test for Continuous {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally::Open(Sample::new(self.n, self.range))
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        if let Tally::Open(sample) = tally {
            sample.extend(values, self.scaler);
        }
    }

    fn close(&self, tally: &mut Tally) {
        if let Tally::Open(sample) = tally {
            *tally = Tally::Closed(sample.distance());
        }
    }

    fn judge(&self, tally: &Tally, _: &mut Jitter) -> Vec<Outcome> {
        let &Tally::Closed(d) = tally else { return Vec::new() };
        let statistic = (self.n as f64).sqrt() * d;
        let exact = kolmogorov::finite(self.n, d);
        let textbook = if self.is_asymptotic { kolmogorov::limit(statistic) } else { exact };
        vec![Outcome::new(statistic, textbook.upper, exact)]
    }

    fn work(&self, _: &Tally, values: &[u64]) -> Vec<Working> {
        let sample = values.iter().map(|&y| self.scaler.cell(y) as f64 / self.range as f64).collect();
        let null = if self.is_asymptotic { Null::KolmogorovLimit } else { Null::Kolmogorov { n: self.n } };
        vec![working(gaps(sample, 0.0), self.n, null)]
    }
}

/// Against the step function of M values, at the edges of its cells.
struct Discrete {
    cells: Cells,
    m: u128,
    n: u64,
    is_asymptotic: bool,
    /// Whether the textbook's statistic and p-value ignore the steps. The calibrated p-value never does.
    is_continuous: bool,
}

impl Discrete {
    fn new(m: u128, n: u64, is_asymptotic: bool) -> Self {
        Self { cells: Cells::of_single_values(GRID, m), m, n, is_asymptotic, is_continuous: false }
    }

    fn design(self) -> Design {
        let (cells, k) = (self.cells, self.cells.k as u64);
        let of_grid = if k > FEW_CELLS { GRID_ERROR / k as f64 } else { 0.0 };
        let law_error =
            if self.n < GAUSSIAN_FROM { FINITE_ERROR } else { LIMIT_ERROR / (self.n as f64).sqrt() + of_grid };
        let adaptation = (!self.is_continuous).then(|| "discrete form".into());
        Histogram::design(self, cells).with_law_error(law_error).with_adaptation(adaptation)
    }

    /// That of √n·D, since n·D takes the multiples of gcd(n, M)/M.
    fn step(&self) -> f64 {
        dashu_int::ops::Gcd::gcd(u128::from(self.n), self.m) as f64 / self.m as f64 / (self.n as f64).sqrt()
    }

    fn null(&self) -> Null {
        match self {
            Self { is_asymptotic: true, .. } => Null::KolmogorovLimit,
            Self { is_continuous: true, .. } => Null::Kolmogorov { n: self.n },
            _ => Null::KolmogorovSteps { steps: self.cells.k as u64, n: self.n, step: self.step() },
        }
    }

    /// D against F(u) = u, with each value at the start of its cell.
    fn continuous_gap(&self, counts: &Counts) -> f64 {
        let (n, k) = (self.n as f64, self.cells.k as f64);
        let (mut below, mut gap) = (0, 0.0_f64);
        for (count, cell) in counts.iter().zip((0..).map(f64::from)).filter(|cell| cell.0 > 0) {
            gap = gap.max(cell / k - below as f64 / n).max((below + count) as f64 / n - cell / k);
            below += count;
        }
        gap
    }

    /// n·M·D, which is a whole number.
    fn largest_gap(&self, counts: &Counts) -> u128 {
        let k = self.cells.k as u64;
        let (whole, part) = (self.m / self.cells.k, (self.m % self.cells.k) as u64);
        // The first c cells hold ⌈cM/k⌉ values, which is kept as a quotient and a remainder.
        let (mut values, mut rest) = (0, k - 1);
        let (mut below, mut gap) = (0, 0);
        for count in counts.iter() {
            let is_larger = rest + part >= k;
            values += whole + u128::from(is_larger);
            rest = rest + part - if is_larger { k } else { 0 };
            below += count;
            gap = (u128::from(below) * self.m).abs_diff(values * u128::from(self.n)).max(gap);
        }
        gap
    }
}

impl Test for Discrete {
    type Tally = Histogram;

    fn start(&self) -> Histogram {
        Histogram::new(self.cells, self.n)
    }

    fn take(&self, histogram: &mut Histogram, values: &[u64], _: &mut Jitter) {
        histogram.add(values);
    }

    fn close(&self, histogram: &mut Histogram) {
        histogram.close();
    }

    fn judge(&self, histogram: &Histogram, jitter: &mut Jitter) -> Vec<Outcome> {
        let (k, n) = (self.cells.k as u64, self.n);
        let root = (n as f64).sqrt();
        let statistic = self.largest_gap(&histogram.counts) as f64 / self.m as f64 / root;
        let step = self.step();
        let textbook = if self.is_continuous { root * self.continuous_gap(&histogram.counts) } else { statistic };
        let calibrated = if n < GAUSSIAN_FROM {
            kolmogorov::finite(n, randomised(&histogram.counts.to_vec(), n, jitter).distance())
        } else {
            // The counts are whole numbers whatever the step, so no smaller gap can be told from none.
            let floor = jitter.uniform() / root / 2.0;
            kolmogorov::on_grid(k, n, (statistic + jitter.spread(step)).max(floor))
        };
        vec![Outcome::new(textbook, self.null().p_value(textbook), calibrated)]
    }

    fn work(&self, _: &Histogram, values: &[u64]) -> Vec<Working> {
        let (sample, unit) = (values.iter().map(|&y| y as f64 / self.m as f64).collect(), 1.0 / self.m as f64);
        vec![working(gaps(sample, if self.is_continuous { 0.0 } else { unit }), self.n, self.null())]
    }
}

/// Spreads every value over its cell at random, which gives a sample that is exactly continuous and uniform.
fn randomised(counts: &[u64], n: u64, jitter: &mut Jitter) -> Sample {
    let width = (1 << 32) / counts.len() as u64;
    let starts = counts.iter().zip(0..).flat_map(|(&count, cell)| std::iter::repeat_n(cell * width, count as usize));
    let values: Vec<u64> = starts.map(|start| start + (((jitter.word() >> 32) * width) >> 32)).collect();
    let mut sample = Sample::new(n, width * counts.len() as u64);
    sample.extend(&values, Scaler::Shift(0));
    sample
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let Context { m, n, .. } = context;
    let is_asymptotic = params.flag("asymptotic")?;
    let is_continuous = params.flag("continuous")?;
    let coarseness = (n as f64).sqrt() / m as f64;
    let design = if coarseness > COARSEST || n > LONGEST_KEPT {
        Discrete { is_continuous, ..Discrete::new(m, n, is_asymptotic) }.design()
    } else {
        let scaler = if m > 1 << 32 { Scaler::new(1 << 32, m) } else { Scaler::Shift(0) };
        let test = Continuous { n, scaler, range: m.min(1 << 32) as u64, is_asymptotic };
        Design::of(test).with_memory(8 * n).with_law_error(coarseness + FINITE_ERROR)
    };
    let settings =
        [("asymptotic", is_asymptotic), ("continuous", is_continuous)].into_iter().filter(|setting| setting.1);
    Ok(design.ignoring_order().with_settings(settings.map(|setting| setting.0).collect::<Vec<_>>().join(", ")))
}

#[cfg(test)]
mod tests {
    fn statistic(sample: Vec<f64>) -> f64 {
        (sample.len() as f64).sqrt() * super::gaps(sample, 0.0).largest()
    }

    use crate::empirical::testing::{on, on_values};
    use crate::sources::testing::values;
    use crate::stats::assert_close;

    #[test]
    fn buckets_find_the_distance_of_a_full_sort() {
        for source in
            ["mt19937", "shift_add", "lcg:m=2^32,a=1,c=0", "lcg:m=2^32,a=1,c=2654435769", "lcg:m=2^32,a=1,c=1"]
        {
            for n in [1, 7, 1000, 50_000] {
                let sample: Vec<f64> = values(source, n).into_iter().map(|y| y as f64 / 2_f64.powi(32)).collect();
                let expected = statistic(sample);
                assert_close(on(source, "ks", n as u64)[0].statistic, expected, 1e-12);
            }
        }
    }

    /// Cells are unequal here. The plain way sorts the values, and takes the gap at the end of each cell.
    #[test]
    fn a_coarse_range_is_judged_at_the_edges_of_its_cells() {
        let (m, k) = (5_000_011_u64, super::GRID);
        let (mut sample, mut gap) = (values(&format!("ideal:m={m}"), 1000), 0);
        sample.sort_unstable();
        for edge in (1..=k).map(|cell| (cell * m).div_ceil(k)) {
            gap = (sample.partition_point(|&y| y < edge) as u64 * m).abs_diff(edge * 1000).max(gap);
        }
        let design = super::Discrete::new(m.into(), 1000, false).design();
        let mut tally = design.start(crate::stats::Jitter::new(0, &[]), false);
        tally.take(&sample);
        assert_close(
            tally.finish(Vec::new())[0].measured.unwrap().statistic,
            gap as f64 / m as f64 / 1000_f64.sqrt(),
            1e-12,
        );
    }

    /// 60 ones in 100 bits: the two-sided binomial p-value is 0.05689.
    #[test]
    fn the_discrete_form_of_two_values_is_the_binomial_test() {
        let found = on_values(&[0, 1, 1, 0, 1].repeat(20), 2, "ks")[0];
        assert_close(found.statistic, 1.0, 1e-12);
        assert_close(found.p_value, 0.05689, 1e-3);
    }
}

//! The minimum distance and spheres tests of Marsaglia's Diehard, on a torus so that there are no edge effects.

use std::f64::consts::PI;

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::{Jitter, Tails};

/// The squared distance of two points on the torus.
fn squared_distance(a: &Point, b: &Point) -> f64 {
    a.iter().zip(b).map(|(x, y)| (x - y).abs()).map(|gap| gap.min(1.0 - gap).powi(2)).sum()
}

/// Unused coordinates are zero.
type Point = [f64; 5];

pub const MINIMUM_DISTANCE: Kind = Kind {
    about: about!(
        "minimum_distance",
        "Minimum distance",
        "Among $N$ points in a torus of $d$ dimensions, $V_j$ is the volume of the ball that reaches the nearest pair in round $j$ of $r$.",
        &[key("points", "8000", "N, from 500 to 16384"), key("d", "2", "dimensions, from 2 to 5")],
    ).stating(r"\binom{N}{2} \sum_j V_j \sim \operatorname{Gamma}(r)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "points that keep apart or coincide",
    build: &build,
};

struct MinimumDistance {
    points: usize,
    d: usize,
    cells: f64,
    rounds: f64,
    /// The pairs of points, times the volume of the unit ball.
    scale: f64,
}

impl Test for MinimumDistance {
    type Tally = f64;

    fn start(&self) -> f64 {
        0.0
    }

    fn take(&self, sum: &mut f64, cells: &[u64], jitter: &mut Jitter) {
        for round in cells.chunks_exact(self.points * self.d) {
            // Spread within their cells, two points are never exactly 0 apart.
            let mut coordinate = |cell: &u64| (*cell as f64 + jitter.uniform()) / self.cells;
            let point = |tuple: &[u64]| std::array::from_fn(|i| tuple.get(i).map_or(0.0, &mut coordinate));
            let mut points: Vec<Point> = round.chunks_exact(self.d).map(point).collect();
            *sum += self.scale * nearest(&mut points).powf(self.d as f64 / 2.0);
        }
    }

    fn judge(&self, &sum: &f64, _: &mut Jitter) -> Vec<Outcome> {
        vec![Outcome::continuous(sum, Tails::chi_square(2.0 * sum, 2.0 * self.rounds).flipped())]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let points = params.size("points", 500..=1 << 14)?;
    let d = params.size("d", 2..=5)?;
    let cells = Cells::fine(context.m);
    let rounds = context.groups(points * d * cells.width(), 1)? as f64;
    let half = d as f64 / 2.0;
    let scale = (points * (points - 1) / 2) as f64 * PI.powf(half) / libm::tgamma(half + 1.0);
    let design =
        Design::of(MinimumDistance { points, d, cells: cells.k as f64, rounds, scale }).on_cells(cells, points * d);
    Ok(design
        .taking_with_jitter()
        .with_settings(format!("$N$ = {points}, $d$ = {d}"))
        .with_law_error(rounds.sqrt() / points as f64))
}

/// The squared distance of the nearest pair. In the order of the first coordinate only near points need comparing.
fn nearest(points: &mut [Point]) -> f64 {
    points.sort_unstable_by_key(|point| point[0].to_bits());
    let mut best = f64::INFINITY;
    for (i, a) in points.iter().enumerate() {
        let ahead =
            points[i + 1..].iter().map(|b| (b[0] - a[0], b)).chain(points[..i].iter().map(|b| (b[0] + 1.0 - a[0], b)));
        for (lead, b) in ahead {
            if lead * lead >= best {
                break;
            }
            best = best.min(squared_distance(a, b));
        }
    }
    best
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_nearest_pair_may_lie_across_the_edge() {
        let mut points = [[0.01, 0.98], [0.5, 0.5], [0.56, 0.5], [0.98, 0.02]].map(|[x, y]| [x, y, 0.0, 0.0, 0.0]);
        crate::stats::assert_close(super::nearest(&mut points), 0.0025, 1e-12);
    }
}

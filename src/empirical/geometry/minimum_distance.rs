//! The minimum distance and spheres tests of Marsaglia's Diehard, on a torus so that there are no edge effects.

use std::f64::consts::PI;

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about, key};
use crate::stats::Tails;

pub const MINIMUM_DISTANCE: Kind = Kind {
    about: about!(
        "minimum_distance",
        "Minimum distance",
        "Among $N$ points in a torus of $d$ dimensions, the volume of the ball that reaches the nearest pair, times the \
         number of pairs, is exponential; the sum over rounds has a gamma law.",
        &[key("points", "8000", "N, from 500 to 16384"), key("d", "2", "dimensions, from 2 to 5")],
    ),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "points that keep apart or coincide",
    build,
};

/// Unused coordinates are zero.
type Point = [f64; 5];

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
            best = best.min(a.iter().zip(b).map(|(x, y)| (x - y).abs()).map(|gap| gap.min(1.0 - gap).powi(2)).sum());
        }
    }
    best
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let (points, d, cells) = (params.size("points", 500..=1 << 14)?, params.size("d", 2..=5)?, Cells::fine(context.m));
    let rounds = context.groups(points * d * cells.width(), 1)? as f64;
    let half = d as f64 / 2.0;
    let scale = (points * (points - 1) / 2) as f64 * PI.powf(half) / libm::tgamma(half + 1.0);
    let design = Design::streaming(
        points * d * cells.width(),
        || (0.0, Vec::new()),
        move |(sum, scratch), values, jitter| {
            for round in cells.indices(values, scratch).chunks_exact(points * d) {
                // Spread within their cells, two points are never exactly 0 apart.
                let mut coordinate = |cell: &u64| (*cell as f64 + jitter.uniform()) / cells.k as f64;
                let point = |tuple: &[u64]| std::array::from_fn(|i| tuple.get(i).map_or(0.0, &mut coordinate));
                *sum += scale * nearest(&mut round.chunks_exact(d).map(point).collect::<Vec<_>>()).powf(half);
            }
        },
        move |(sum, _), _| {
            let law = Tails::chi_square(2.0 * sum, 2.0 * rounds).flipped();
            vec![Outcome::new(sum, law.upper, law)]
        },
    );
    let law_error = rounds.sqrt() / points as f64;
    Ok(design.settings(format!("$N$ = {points}, $d$ = {d}")).adapted(cells.adaptation()).erring(law_error))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_nearest_pair_may_lie_across_the_edge() {
        let mut points = [[0.01, 0.98], [0.5, 0.5], [0.56, 0.5], [0.98, 0.02]].map(|[x, y]| [x, y, 0.0, 0.0, 0.0]);
        crate::stats::assert_close(super::nearest(&mut points), 0.0025, 1e-12);
    }
}

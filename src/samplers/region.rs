//! Uniform points in a region of the plane or of space, by rejection from a box.

use super::expression::Expression;
use super::target::interpolated;
use super::{LEAST_ACCEPTANCE, Method, Sampler};
use crate::base::error::Result;
use crate::params::{Params, REQUIRED, Value, about, key};

pub const REGION: Method = Method {
    about: about!(
        "region",
        "Uniform on a region",
        "Points are drawn uniformly in a box, and kept if they lie in the region; the acceptance is its share of the box.",
        &[
            key("inside", REQUIRED, "a formula in x, y and perhaps z that is not negative in the region"),
            key("from", REQUIRED, "the box's lowest corner: two or three numbers"),
            key("to", REQUIRED, "its highest corner"),
        ],
    ),
    build,
};

/// The region is measured with this many evenly spread points: to about 10⁻⁵ of the box for a smooth border.
const PROBES: u32 = 1 << 21;
const STRIPS: usize = 1024;

fn build(params: &Params) -> Result<Sampler> {
    let (from, to) = (params.list("from", Value::float)?, params.list("to", Value::float)?);
    let size = from.len();
    if !(2..=3).contains(&size) || to.len() != size || from.iter().zip(&to).any(|(from, to)| from >= to) {
        return Err(params
            .error("to", "`from` and `to` are not the corners of a box in 2 or 3 dimensions")
            .hint("write from = [-1, -1], to = [1, 1]"));
    }
    let inside = Expression::read(params, "inside", &["x", "y", "z"][..size])?;
    let sides: Vec<(f64, f64)> = from.iter().zip(&to).map(|(from, to)| (*from, to - from)).collect();
    let (per_axis, box_sides) = (if size == 2 { 8_usize } else { 4 }, sides.clone());
    let cell_of = move |point: &[f64]| {
        let along = |(x, (start, length)): (&f64, &(f64, f64))| {
            (((x - start) / length * per_axis as f64) as usize).min(per_axis - 1)
        };
        point.iter().zip(&box_sides).map(along).fold(0, |cell, i| cell * per_axis + i)
    };
    let (mut strips, mut cells) = (vec![0.0; STRIPS], vec![0.0; 64]);
    for i in 0..PROBES {
        // Evenly along x, and by the golden section and by √2 along the others.
        let shares = [1.0 / f64::from(PROBES), 0.618_033_988_749_895, std::f64::consts::SQRT_2]
            .map(|step| ((f64::from(i) + 0.5) * step).fract());
        let point: [f64; 3] =
            std::array::from_fn(|axis| sides.get(axis).map_or(0.0, |(start, length)| start + length * shares[axis]));
        if inside.of(&point) >= 0.0 {
            strips[(shares[0] * STRIPS as f64) as usize] += 1.0;
            cells[cell_of(&point[..size])] += 1.0;
        }
    }
    let hits: f64 = strips.iter().sum();
    let acceptance = hits / f64::from(PROBES);
    if acceptance < 100.0 * LEAST_ACCEPTANCE {
        return Err(inside
            .error("holds in less than 1% of the box, so points would next to never be accepted")
            .hint("check its sign, or shrink the box"));
    }
    let target =
        interpolated((0..=STRIPS).map(|i| sides[0].0 + sides[0].1 * i as f64 / STRIPS as f64).collect(), &strips);
    let sampler = Sampler::new(format!("{} ≥ 0", inside.shown), size, target, move |draws, out| {
        draws.until_accepted(acceptance, |draws| {
            out.iter_mut()
                .zip(&sides)
                .try_for_each(|(x, (start, length))| draws.uniform().map(|u| *x = start + length * u))?;
            Ok(inside.of(out) >= 0.0)
        })
    });
    Ok(Sampler {
        cells: Some((std::sync::Arc::new(cell_of), cells.iter().map(|count| count / hits).collect())),
        acceptance: Some(acceptance),
        ..sampler
    })
}

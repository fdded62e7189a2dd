//! Normal vectors: Box and Muller's pair, and any covariance by Cholesky's factor.

use std::f64::consts::TAU;

use super::target::continuous;
use super::{Draws, Method, Sampler};
use crate::base::error::Result;
use crate::params::{OPTIONAL, Params, REQUIRED, Value, about, key};
use crate::stats::matrix::{cholesky, solve_lower};
use crate::stats::normal_sf;

pub const BOX_MULLER: Method = Method {
    about: about!(
        "box_muller",
        "Box–Muller",
        r"Box–Muller turns two uniforms into two independent normals, the point at radius $\sqrt{-2 \ln U_1}$ and angle $2 π U_2$.",
        &[],
    ).computed_by("pair").citing(&["box_muller"]),
    build: |_| {
        Ok(sampler(
            "two standard normals".into(),
            vec![0.0; 2],
            vec![vec![1.0], vec![0.0, 1.0]],
            vec![vec![1.0, 0.0], vec![0.0, 1.0]],
        ))
    },
};

pub const CHOLESKY: Method = Method {
    about: about!(
        "multivariate_normal",
        "Multivariate normal",
        r"A normal vector with covariance $Σ$ is $μ + C Z$, where $Z$ comes from Box–Muller and $C$ is Cholesky's lower triangular factor, with $C C^T = Σ$. Row by row, $c_{i j} = (σ_{i j} - \sum_{k < j} c_{i k} c_{j k}) / c_{j j}$ for $j < i$, and $c_{i i} = \sqrt{σ_{i i} - \sum_{k < i} c_{i k}^2}$.",
        &[
            key("covariance", REQUIRED, "a list of rows, up to 12; symmetric and positive definite"),
            key("mean", OPTIONAL, "zero if absent")
        ],
    ).computed_by("sampler").citing(&["devroye"]),
    build,
};

const MAX_DIMENSION: usize = 12;

fn build(params: &Params) -> Result<Sampler> {
    let sigma: Vec<Vec<f64>> = params.list("covariance", |row| row.items().iter().map(Value::float).collect())?;
    let (size, refusal) = (sigma.len(), |fault: String, hint: &str| {
        params.error("covariance", format!("the covariance matrix {fault}")).hint(hint)
    });
    if size > MAX_DIMENSION || sigma.iter().any(|row| row.len() != size) {
        return Err(refusal(
            format!("is not square with at most {MAX_DIMENSION} rows"),
            "write it like [[4, 1], [1, 2]]",
        ));
    }
    if let Some((i, j)) = (0..size).flat_map(|i| (0..i).map(move |j| (i, j))).find(|&(i, j)| sigma[i][j] != sigma[j][i])
    {
        return Err(refusal(
            format!("is not symmetric in row {} and column {}", i + 1, j + 1),
            "mirror it in its diagonal",
        ));
    }
    let indefinite = |order: usize| {
        refusal(
            format!("is not positive definite: its leading {order} × {order} part is not"),
            "no correlation may reach 1, nor several contradict each other",
        )
    };
    let factor = cholesky(&sigma).map_err(indefinite)?;
    let mean = if params.has("mean") { params.list("mean", Value::float)? } else { vec![0.0; size] };
    if mean.len() != size {
        return Err(params
            .error("mean", format!("the mean has {} entries, and the matrix {size} rows", mean.len()))
            .hint("give one for each row"));
    }
    Ok(sampler(format!("{size} dimensions"), mean, factor, sigma))
}

fn pair(draws: &mut Draws) -> Result<[f64; 2]> {
    let radius = (-2.0 * draws.uniform()?.ln()).sqrt();
    let (sine, cosine) = (TAU * draws.uniform()?).sin_cos();
    Ok([radius * cosine, radius * sine])
}

fn sampler(description: String, mean: Vec<f64>, factor: Vec<Vec<f64>>, covariance: Vec<Vec<f64>>) -> Sampler {
    let size = mean.len();
    let centre = mean[0];
    let deviation = covariance[0][0].sqrt();
    // About a hundred equally likely cells, in the first few coordinates once they are made independent again.
    let (axes, per_axis) = [(1, 64_usize), (2, 10), (3, 5), (4, 3)][size.min(4) - 1];
    let (centres, rows) = (mean.clone(), factor.clone());
    let cell_of = move |x: &[f64]| {
        let shifted: Vec<f64> = x.iter().zip(&centres).take(axes).map(|(x, mean)| x - mean).collect();
        solve_lower(&rows, &shifted)
            .into_iter()
            .fold(0, |cell, z| cell * per_axis + ((normal_sf(z) * per_axis as f64) as usize).min(per_axis - 1))
    };
    let sampler =
        Sampler::new(description, size, continuous(move |x| normal_sf((centre - x) / deviation)), move |draws, out| {
            let mut z = [[0.0; 2]; MAX_DIMENSION / 2];
            z[..size.div_ceil(2)].iter_mut().try_for_each(|slot| pair(draws).map(|drawn| *slot = drawn))?;
            for ((slot, mean), row) in out.iter_mut().zip(&mean).zip(&factor) {
                *slot = mean + row.iter().zip(z.as_flattened()).map(|(c, z)| c * z).sum::<f64>();
            }
            Ok(())
        });
    let cells = per_axis.pow(axes as u32);
    Sampler {
        cells: Some((std::sync::Arc::new(cell_of), vec![1.0 / cells as f64; cells])),
        covariance: Some(covariance),
        ..sampler
    }
}

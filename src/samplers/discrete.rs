//! Laws on the values 1, 2, …, k: sequential inversion, and Chen and Asau's guide table.

use std::sync::Arc;

use super::{Method, Sampler};
use crate::base::error::Result;
use crate::params::{Key, Params, REQUIRED, about, key};

const PROBABILITIES: Key = key("probabilities", REQUIRED, "of the values 1, 2, …; they sum to 1");

pub const SEQUENTIAL: Method = Method {
    about: about!(
        "sequential",
        "Sequential inversion",
        "Sequential inversion adds up the probabilities until they pass $U$; taking the largest first needs the fewest \
         comparisons.",
        &[PROBABILITIES, key("sorted", "true", "search by decreasing probability")],
    )
    .computed_by("searching")
    .citing(&["devroye"]),
    build: |params| {
        let probabilities = read(params)?;
        let (mut order, is_sorted): (Vec<usize>, _) = ((0..probabilities.len()).collect(), params.flag("sorted")?);
        if is_sorted {
            order.sort_by(|&a, &b| probabilities[b].total_cmp(&probabilities[a]));
        }
        Ok(searching(probabilities, order, 1, if is_sorted { ", largest first" } else { ", in the given order" }))
    },
};

pub const GUIDE_TABLE: Method = Method {
    about: about!(
        "guide_table",
        "Guide table",
        "A guide table with as many entries as values says where the search for $U$ can start, so it takes at most 2 \
         comparisons on average.",
        &[PROBABILITIES],
    )
    .computed_by("searching")
    .citing(&["devroye"]),
    build: |params| {
        let probabilities = read(params)?;
        let size = probabilities.len();
        Ok(searching(probabilities, (0..size).collect(), size, ""))
    },
};

fn read(params: &Params) -> Result<Vec<f64>> {
    let probabilities = params.list("probabilities", |p| match p.float()? {
        chance @ 0.0..=1.0 => Ok(chance),
        other => Err(p.error(format!("{other} is no probability")).hint("give numbers from 0 to 1")),
    })?;
    let total: f64 = probabilities.iter().sum();
    if (total - 1.0).abs() > 1e-9 {
        return Err(params
            .error("probabilities", format!("the probabilities sum to {}, not to 1", total as f32))
            .hint("fractions such as \"1/3\" are taken"));
    }
    Ok(probabilities)
}

fn running_sums(probabilities: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut sums = vec![0.0];
    probabilities.for_each(|p| sums.push(sums[sums.len() - 1] + p));
    let total = sums[sums.len() - 1];
    sums.into_iter().map(|sum| sum / total).collect()
}

/// A search through the values in `order`, which a guide of one entry always starts at the first.
fn searching(probabilities: Vec<f64>, order: Vec<usize>, entries: usize, how: &str) -> Sampler {
    let size = probabilities.len();
    let sums = running_sums(order.iter().map(|&i| probabilities[i]));
    let guide: Vec<usize> =
        (0..entries).map(|entry| sums[1..].partition_point(|&sum| sum <= entry as f64 / entries as f64)).collect();
    // Each sum costs a comparison to the U that lie above it within its entry of the guide.
    let comparisons =
        1.0 + sums[1..].iter().map(|sum| (sum * entries as f64).ceil() / entries as f64 - sum).sum::<f64>();
    let below = running_sums(probabilities.iter().copied());
    let target = Arc::new(move |x: f64| (below[((x.ceil() - 1.0) as usize).min(size)], below[(x as usize).min(size)]));
    let sampler = Sampler::new(format!("{size} values{how}"), 1, target, move |draws, out| {
        let u = draws.uniform()?;
        let start = guide[((u * entries as f64) as usize).min(entries - 1)];
        let passed = sums[start + 1..].iter().take_while(|&&sum| sum <= u).count();
        draws.comparisons += passed as u64 + 1;
        out[0] = (order[start + passed] + 1) as f64;
        Ok(())
    });
    Sampler {
        cells: Some((std::sync::Arc::new(|x| x[0] as usize - 1), probabilities)),
        comparisons: Some(comparisons),
        outcomes: Some(size),
        ..sampler
    }
}

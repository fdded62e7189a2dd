//! The generators that few tests catch.

use serde::Serialize;

use crate::report::argument::matrix::{Matrix, Standing, names};

const MOST: usize = 4;

/// Generators that the same one or two tests catch, and what those look for.
#[derive(Serialize)]
pub struct Subtle {
    names: Vec<String>,
    tests: Vec<String>,
    faults: Vec<String>,
}

pub fn subtle(matrix: &Matrix) -> Vec<Subtle> {
    let is_subtle =
        |it: &&Standing| !it.generator.repeats && (1..=2.min(it.taken.len() / 2)).contains(&it.failed.len());
    let standings: Vec<&Standing> = matrix.ranking.iter().filter(is_subtle).collect();
    let group = |group: &[&Standing]| Subtle {
        names: names(group.iter().copied()),
        tests: matrix.titles(group[0].failed.clone()),
        faults: group[0].failed.iter().map(|&column| matrix.columns[column].test.detects.to_string()).collect(),
    };
    standings.chunk_by(|a, b| a.failed == b.failed).take(MOST).map(group).collect()
}

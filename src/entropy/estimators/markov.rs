//! Section 6.3.3.

use super::Kind;
use crate::entropy::series::Series;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!("markov", "Markov", "It sees how far one bit gives the next away.", &[]),
    is_for_bits: true,
    estimate,
};

const LENGTH: f64 = 128.0;

fn estimate(series: &Series) -> Option<f64> {
    let (bits, n) = (&series.symbols, series.len());
    let ones = |bits: &[u8]| bits.iter().map(|&bit| u64::from(bit)).sum::<u64>() as f64;
    let both = bits.iter().zip(&bits[1..]).map(|(a, b)| u64::from(a & b)).sum::<u64>() as f64;
    let (from_one, to_one) = (ones(&bits[..n - 1]), ones(&bits[1..]));
    let row = |to_one: f64, all: f64| [all - to_one, to_one].map(|count| -(count / all.max(1.0)).log2());
    let start = row(ones(bits), n as f64);
    let step = [row(to_one - both, (n - 1) as f64 - from_one), row(both, from_one)];
    // The likeliest string is constant, alternates, or is constant after its first bit.
    let costs = [(0, 1), (1, 0)].into_iter().flat_map(|(a, b)| {
        let alternating = LENGTH / 2.0 * step[a][b] + (LENGTH / 2.0 - 1.0) * step[b][a];
        [(LENGTH - 1.0) * step[a][a], alternating, step[a][b] + (LENGTH - 2.0) * step[b][b]].map(|rest| start[a] + rest)
    });
    Some(costs.fold(LENGTH, f64::min) / LENGTH)
}

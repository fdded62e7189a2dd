//! L'Ecuyer's combined multiple recursive generator MRG32k3a (1999).

use dashu_int::UBig;

use crate::base::error::Result;
use crate::params::{Params, about, key};
use crate::sources::{Generator, Kind, Range, Resolver, Source, Structure, seed};

pub const MRG32K3A: Kind = Kind {
    about: about!(
        "mrg32k3a",
        "MRG32k3a",
        "MRG32k3a gives the difference of two recurrences of order three, modulo primes near $2^{32}$.",
        &[key(
            "seed",
            "[12345,12345,12345,12345,12345,12345]",
            "three words for each recurrence, or one integer to expand"
        )],
    ),
    build,
};

const M1: u64 = 4_294_967_087;
const M2: u64 = 4_294_944_443;

fn build(params: &Params, _: &Resolver) -> Result<Source> {
    let w = seed::words(params, 6, if seed::is_listed(params) { M1 - 1 } else { M2 - 1 })?;
    let start = Mrg { x: [w[0], w[1], w[2]], y: [w[3], w[4], w[5]] };
    if start.x == [0; 3] || start.y == [0; 3] || start.y.iter().any(|&y| y >= M2) {
        let error = params.error("seed", "the seed is not a state of MRG32k3a");
        return Err(error.hint(format!("neither triple may be all zero, and the second must stay below {M2}")));
    }
    let period = (UBig::from(M1).pow(3) - 1_u8) * (UBig::from(M2).pow(3) - 1_u8) / 2_u8;
    // The author divides outputs from 1 to M1 by M1 + 1.
    let source = Source::generator(Range::Integers(u128::from(M1) + 1), seed::describe(params), start);
    Ok(source.with(Structure::Period(period, "both recurrences have full period")))
}

#[derive(Clone)]
struct Mrg {
    x: [u64; 3],
    y: [u64; 3],
}

impl Generator for Mrg {
    fn step(&mut self) -> u64 {
        let x = (1_403_580 * self.x[1] + 810_728 * (M1 - self.x[0])) % M1;
        let y = (527_612 * self.y[2] + 1_370_589 * (M2 - self.y[0])) % M2;
        *self = Self { x: [self.x[1], self.x[2], x], y: [self.y[1], self.y[2], y] };
        if x > y { x - y } else { x + M1 - y }
    }
}

#[cfg(test)]
mod tests {
    /// The first numbers of the RngStreams package.
    #[test]
    fn stream_is_the_published_one() {
        let published = [0.127011122, 0.3185275654, 0.3091860156];
        for (y, expected) in crate::sources::testing::values("mrg32k3a", 3).into_iter().zip(published) {
            crate::stats::assert_close(y as f64 / 4_294_967_088.0, expected, 1e-9);
        }
    }
}

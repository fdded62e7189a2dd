//! The linear complexity of one long sequence, with Rueppel's exact law.

use crate::base::error::{Error, Result};
use crate::empirical::nist::on_whole;
use crate::empirical::support::berlekamp_massey::complexity;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::discrete::Atom;

/// Of the 2ⁿ sequences, 2^min(2L − 1, 2n − 2L) have the complexity L ≥ 1.
fn law(length: i32, n: i32) -> Atom {
    let at = 2_f64.powi((2 * length - 1 - n).min(n - 2 * length));
    let far = Atom { below: 1.0 - at * 4.0 / 3.0, at, above: at / 3.0 };
    if 2 * length > n { far } else { far.flipped() }
}

pub const BIT_COMPLEXITY: Kind = Kind {
    about: about!(
        "bit_complexity",
        "One-bit complexity",
        "Takes one bit $b_i$ of each output and finds, by Berlekamp–Massey, the length $L$ of the shortest shift register that makes those $n$ bits. By chance $L$ is within a few of $n/2$; a linear generator stops at the size of its state.",
        &[key("low_bits", "1", "the bits taken from each value, unless `high_bits` or `bit_range` chooses others")],
    ).stating(r"L = \min \{ l : b_i = c_1 b_{i-1} \oplus \dots \oplus c_l b_{i-l} \text{ for all } i > l \}").citing(&["massey"]),
    unit: Unit::Bits,
    usual_n: 50_000,
    detects: "a linear recurrence of up to $n/2$ bits",
    build: &build,
};

struct BitComplexity {
    n: usize,
}

impl Test for BitComplexity {
    type Tally = usize;

    fn start(&self) -> usize {
        0
    }

    fn take(&self, length: &mut usize, words: &[u64], _: &mut Jitter) {
        *length = complexity(words, self.n);
    }

    fn judge(&self, &length: &usize, jitter: &mut Jitter) -> Vec<Outcome> {
        let atom = law(length as i32, self.n as i32).flipped();
        vec![Outcome::new(length as f64, atom.at_least(), atom.randomised(jitter))]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(100)?;
    if context.n > 1 << 24 {
        return Err(Error::new("its time grows with n², and it takes n ≤ 2^24")
            .hint("give this test its own `n`, such as 50000"));
    }
    on_whole(context, BitComplexity { n: context.n as usize })
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on;

    #[test]
    fn finds_the_state_size_of_linear_generators() {
        assert_eq!(on("mt19937", "bit_complexity", 50_000)[0].statistic, 19_937.0);
        assert_eq!(on("xorshift128", "bit_complexity:high_bits=1", 1000)[0].statistic, 128.0);
    }
}

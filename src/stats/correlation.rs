//! The distribution of a correlation between normal values.

use statrs::function::beta::beta_reg;

use super::Tails;

/// Beyond this the beta function's continued fraction is cut short, and Wallace's deviate errs by less than 10⁻⁸.
const MANY: f64 = 2000.0;

/// For Pearson's r with `df` degrees of freedom, whose variance is 1/(df + 1): (1 + r)/2 is Beta(df/2, df/2).
pub fn tails(r: f64, df: f64) -> Tails {
    let size = r.abs().min(1.0);
    let tails = if df > MANY {
        Tails::normal(((0.5 - df) * (-size * size).ln_1p()).sqrt())
    } else {
        Tails::from_upper(beta_reg(df / 2.0, df / 2.0, (1.0 - size) / 2.0))
    };
    if r < 0.0 { tails.flipped() } else { tails }
}

#[cfg(test)]
mod tests {
    use crate::stats::assert_close;

    /// SciPy's `beta.sf`.
    #[test]
    fn matches_scipy_on_both_sides_of_the_switch() {
        for (r, df, expected) in [
            (0.3, 18.0, 9.9378859e-02),
            (0.9, 48.0, 3.1035337e-19),
            (0.12, 1990.0, 3.8960218e-08),
            (0.12, 2010.0, 3.3541716e-08),
            (0.001, 1000000.0, 1.5865525e-01),
        ] {
            assert_close(super::tails(r, df).upper / expected, 1.0, 1e-4);
            assert_close(super::tails(-r, df).lower / expected, 1.0, 1e-4);
        }
    }
}

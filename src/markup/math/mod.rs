//! Formulas are written once, in LaTeX. pulldown-latex reads them into a [`tree`], which is set as Typst or as plain text.

mod plain;
mod tree;
#[cfg(feature = "report")]
mod typst;

/// Why a formula cannot be set, if it cannot.
pub fn fault(latex: &str) -> Option<String> {
    tree::read(latex).err()
}

/// A faulty formula stays as it was typed.
pub fn plain(latex: &str) -> String {
    tree::read(latex).map_or(latex.into(), |nodes| plain::spaced(&nodes))
}

/// As LaTeX itself takes it, without our shorthands.
#[cfg(feature = "report")]
pub fn standard(latex: &str) -> String {
    tree::prepared(latex.trim())
}

#[cfg(feature = "report")]
pub fn typst(latex: &str) -> Result<String, String> {
    tree::read(latex).map(|nodes| typst::row(&nodes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_read_well_as_plain_text() {
        assert_eq!(plain(r"x_{n-1} \bmod 2^{31} + \frac{a+b}{4}\sqrt{n}"), "xₙ₋₁ mod 2³¹ + (a+b)/4√n");
        assert_eq!(plain(r"-\log_2 p \le \max(1, \Var(X)) = 5%"), "−log₂ p ≤ max(1, Var(X)) = 5%");
    }

    #[test]
    fn slips_are_named() {
        assert!(fault(r"\mathcal{H}_0: \alpah = 1").unwrap().contains(r"\alpah"));
        for slip in [r"\frac{1}", "x^", "{x", "x}", r"\left( x", r"\def\a{\a}\a", "a & b", &"{".repeat(5000)] {
            assert!(fault(slip).is_some(), "{slip}");
        }
    }
}

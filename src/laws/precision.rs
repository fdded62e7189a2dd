//! The binary floats that are narrower than a double, through which numbers may have gone before they were written.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Precision {
    /// bfloat16.
    Brain,
    Half,
    Single,
}

impl Precision {
    pub fn name(self) -> &'static str {
        match self {
            Self::Brain => "bfloat16",
            Self::Half => "half precision",
            Self::Single => "single precision",
        }
    }

    /// The binary digits after the first, and the exponent below which the spacing shrinks no more.
    fn format(self) -> (i32, i32) {
        match self {
            Self::Brain => (7, -126),
            Self::Half => (10, -14),
            Self::Single => (23, -126),
        }
    }

    /// The least that has all its digits.
    pub fn least_normal(self) -> f64 {
        2_f64.powi(self.format().1)
    }

    /// The distance between such floats round x.
    pub fn spacing(self, x: f64) -> f64 {
        let (digits, least_exponent) = self.format();
        let exponent = if x == 0.0 { least_exponent } else { libm::ilogb(x).max(least_exponent) };
        libm::ldexp(1.0, exponent - digits)
    }

    pub fn nearest(self, x: f64) -> f64 {
        (x / self.spacing(x)).round_ties_even() * self.spacing(x)
    }

    /// Where rounding changes, between the last such float up to x and the next.
    pub fn edge(self, x: f64) -> f64 {
        let spacing = self.spacing(if x < 0.0 { x.next_up() } else { x });
        ((x / spacing).floor() + 0.5) * spacing
    }

    /// Whether x is the shortest decimal that is read as its nearest such float.
    pub fn is_spelt_by(self, x: f64) -> bool {
        let near = self.nearest(x);
        let spellings = (0..9).filter_map(|places| format!("{near:.places$e}").parse::<f64>().ok());
        spellings.into_iter().find(|&spelt| self.nearest(spelt) == near) == Some(x)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Expected values: the processor's own single precision, and NumPy's float16.
    #[test]
    fn rounding_matches_the_real_formats() {
        for x in [0.1, -0.1, 1.0, -1.0, 3e-40, -7.7e20] {
            let single = x as f32;
            assert_eq!(Precision::Single.nearest(x), f64::from(single));
            assert_eq!(Precision::Single.edge(single.into()), f64::from(single).midpoint(single.next_up().into()));
        }
        assert_eq!([0.1, 1e-6].map(|x| Precision::Half.nearest(x)), [0.0999755859375, 1.0132789611816406e-6]);
        assert!(Precision::Half.is_spelt_by(0.1235) && !Precision::Half.is_spelt_by(0.12351));
    }
}

//! The cut-offs of the two health tests of section 4.4, for a false alarm in 2²⁰.

use serde::Serialize;

use crate::stats::discrete::binomial;

const ALARM_BITS: f64 = 20.0;

#[derive(Debug, PartialEq, Serialize)]
pub struct Health {
    /// So many equal samples in a row are an alarm.
    repetition_count: u64,
    /// So are so many in a window that equal its first.
    adaptive_proportion: u64,
    window: u64,
}

impl Health {
    /// `None` for a source without entropy.
    pub fn of(h: f64, is_binary: bool) -> Option<Self> {
        let window = if is_binary { 1024 } else { 512 };
        let is_enough = |&count: &u64| binomial(count, window, (-h).exp2()).above <= (-ALARM_BITS).exp2();
        let adaptive_proportion = 1 + (0..=window).find(is_enough)?;
        (h > 0.0).then(|| Self {
            repetition_count: ((ALARM_BITS / h).ceil() as u64).saturating_add(1),
            adaptive_proportion,
            window,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The standard's table 2, and its example of the repetition count.
    #[test]
    fn matches_the_standard() {
        let cut_off = |is_binary: bool| move |h: f64| Health::of(h, is_binary).unwrap().adaptive_proportion;
        assert_eq!([0.2, 0.4, 0.6, 0.8, 1.0].map(cut_off(true)), [941, 840, 748, 664, 589]);
        assert_eq!([0.5, 1.0, 2.0, 4.0, 8.0].map(cut_off(false)), [410, 311, 177, 62, 13]);
        assert_eq!(Health::of(2.0, false).unwrap().repetition_count, 11);
    }
}

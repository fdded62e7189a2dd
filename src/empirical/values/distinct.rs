//! The number of different values: n less the collisions of n balls in M urns (Feller, volume 1, section IV.2).

use super::collision;
use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about};

fn different_values(n: u64, collisions: u64) -> u64 {
    n - collisions
}

pub const DISTINCT: Kind = Kind {
    about: about!(
        "distinct",
        "Different values",
        "Counts the different values; $p$ is the chance of so few or fewer, by the occupancy distribution. It needs no value to be expected even once, so it suits a small sample from a large range.",
        &[],
    ).stating(r"D = |\{ y_1, \dots, y_n \}|").computed_by("different_values"),
    unit: Unit::Values,
    usual_n: 1 << 10,
    detects: "favourite values, or values that avoid repeating",
    build: &build,
};

fn build(_: &Params, context: Context) -> Result<Design> {
    let cells = Cells::nearly_equal(context.m, context.m, 1);
    Ok(collision::design(cells, context.groups(1, 10)?, different_values))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::stats::assert_close;

    /// By hand: ten throws of a die show at most two faces in 6 + 15·(2¹⁰ − 2) ways.
    #[test]
    fn two_faces_in_ten_throws() {
        let found = on_values(&[0, 3, 3, 0, 0, 3, 0, 3, 3, 3], 6, "distinct")[0];
        assert_eq!(found.statistic, 2.0);
        assert_close(found.p_value, 15_336.0 / 6_f64.powi(10), 1e-15);
    }
}

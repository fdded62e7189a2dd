//! The parking lot test of Marsaglia's Diehard.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about};
use crate::stats::{Tails, two_sided};

pub const PARKING_LOT: Kind = Kind {
    about: about!(
        "parking_lot",
        "Parking lot",
        "Tries 12000 times to park a unit square in a lot of side 100. About 3523 find room, and the sum over rounds is \
         normal.",
        &[],
    ),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "pairs that pack too well or too badly",
    build,
};

const ATTEMPTS: usize = 12_000;
/// Marsaglia's figures, from simulation.
const PRINTED: (f64, f64) = (3523.0, 21.9);
/// The mean and deviation of 400000 simulated rounds on PCG64; the mean's standard error is 0.035.
const SIMULATED: (f64, f64) = (3523.27, 21.866);

/// Each unit square holds one car at most, so a newcomer is compared with nine.
fn parked(attempts: impl Iterator<Item = [f32; 2]>) -> u64 {
    let (mut lot, mut count) = (vec![[[-9.0_f32; 2]; 103]; 103], 0);
    for [x, y] in attempts {
        let (row, column) = (x as usize, y as usize);
        let near = lot[row..row + 3].iter().flat_map(|cars| &cars[column..column + 3]);
        if !near.fold(false, |crash, car| crash | (((car[0] - x).abs() <= 1.0) & ((car[1] - y).abs() <= 1.0))) {
            lot[row + 1][column + 1] = [x, y];
            count += 1;
        }
    }
    count
}

fn build(_: &Params, context: Context) -> Result<Design> {
    let cells = Cells::fine(context.m);
    let (rounds, middle) = (context.groups(2 * ATTEMPTS * cells.width(), 1)? as f64, cells.middle());
    let z = move |total: f64, (mean, deviation): (f64, f64)| (total - rounds * mean) / (deviation * rounds.sqrt());
    let design = Design::counting(
        2 * ATTEMPTS * cells.width(),
        1,
        move |total, round, scratch| {
            let pairs = cells.indices(round, scratch).as_chunks::<2>().0.iter();
            total[0] += parked(pairs.map(|pair| pair.map(|cell| (100.0 * middle(cell)) as f32)));
        },
        move |total, jitter| {
            let total = total[0] as f64;
            vec![Outcome::new(
                total,
                two_sided(z(total, PRINTED)),
                Tails::normal(z(total + jitter.spread(1.0), SIMULATED)),
            )]
        },
    );
    Ok(design.adapted(cells.adaptation()).erring(0.0015 * rounds.sqrt()))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_car_crashes_within_one_in_both_directions() {
        assert_eq!(super::parked([[5.0, 5.0], [5.9, 4.2], [6.1, 5.0], [5.5, 6.1], [100.0, 0.0]].into_iter()), 4);
    }
}

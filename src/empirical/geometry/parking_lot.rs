//! The parking lot test of Marsaglia's Diehard.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::{Jitter, Tails, two_sided};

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

pub const PARKING_LOT: Kind = Kind {
    about: about!(
        "parking_lot",
        "Parking lot",
        "Tries 12000 times to park a unit square in a lot of side 100. In each of $r$ rounds $K_j$ find room, with a mean $μ$ of about 3523 and the standard deviation $σ$.",
        &[],
    ).stating(r"Z = \frac{\sum_j K_j - r μ}{σ \sqrt{r}} \sim \mathcal{N}(0, 1)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "pairs that pack too well or too badly",
    build: &build,
};

/// The standard error of the simulated mean, in deviations of one round.
const MEAN_ERROR: f64 = 0.0015;

struct ParkingLot {
    cells: Cells,
    rounds: f64,
}

impl Test for ParkingLot {
    type Tally = u64;

    fn start(&self) -> u64 {
        0
    }

    fn take(&self, total: &mut u64, round: &[u64], _: &mut Jitter) {
        let middle = self.cells.middle();
        *total += parked(round.as_chunks::<2>().0.iter().map(|pair| pair.map(|cell| (100.0 * middle(cell)) as f32)));
    }

    fn judge(&self, &total: &u64, jitter: &mut Jitter) -> Vec<Outcome> {
        let z =
            |total: f64, (mean, deviation): (f64, f64)| (total - self.rounds * mean) / (deviation * self.rounds.sqrt());
        let total = total as f64;
        vec![Outcome::new(total, two_sided(z(total, PRINTED)), Tails::normal(z(total + jitter.spread(1.0), SIMULATED)))]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    let cells = Cells::fine(context.m);
    let rounds = context.groups(2 * ATTEMPTS * cells.width(), 1)? as f64;
    Ok(Design::of(ParkingLot { cells, rounds })
        .on_cells(cells, 2 * ATTEMPTS)
        .with_law_error(MEAN_ERROR * rounds.sqrt()))
}

const ATTEMPTS: usize = 12_000;
/// Marsaglia's figures, from simulation.
const PRINTED: (f64, f64) = (3523.0, 21.9);
/// The mean and deviation of 400000 simulated rounds on PCG64; the mean's standard error is 0.035.
const SIMULATED: (f64, f64) = (3523.27, 21.866);

#[cfg(test)]
mod tests {
    #[test]
    fn a_car_crashes_within_one_in_both_directions() {
        assert_eq!(super::parked([[5.0, 5.0], [5.9, 4.2], [6.1, 5.0], [5.5, 6.1], [100.0, 0.0]].into_iter()), 4);
    }
}

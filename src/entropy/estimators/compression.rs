//! Section 6.3.4: Maurer's statistic, set against that of a source with one favoured block.

use super::{Kind, Z};
use crate::entropy::series::Series;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "compression",
        "Compression",
        "It sees how soon blocks of six bits recur, and so how well the data would compress.",
        &[]
    ),
    is_for_bits: true,
    estimate,
};

const BITS: usize = 6;
const VALUES: f64 = (1 << BITS) as f64;
/// The blocks that only fill the dictionary.
const FIRST: usize = 1000;
/// The standard's allowance for the dependence between distances.
const SHRINKAGE: f64 = 0.5907;

/// The binary logarithms of the distances, as far as they have been needed.
struct Model {
    blocks: usize,
    logs: Vec<f64>,
}

impl Model {
    fn new(bits: usize) -> Option<Self> {
        (bits / BITS > FIRST + 1).then(|| Self { blocks: bits / BITS, logs: vec![0.0] })
    }

    fn log(&mut self, distance: usize) -> f64 {
        if distance >= self.logs.len() {
            self.logs.extend((self.logs.len()..=2 * distance).map(|distance| (distance as f64).log2()));
        }
        self.logs[distance]
    }

    /// What a block with the chance z adds to the mean of a power of the logarithm: the standard's G, summed by distance.
    fn share(&mut self, z: f64, power: i32) -> f64 {
        let (mut sum, mut misses) = (0.0, 1.0);
        for distance in 1..=self.blocks {
            let places = z * (self.blocks - distance.max(FIRST)) as f64 + f64::from(u8::from(distance > FIRST));
            let log = self.log(distance);
            sum += if power == 1 { log } else { log * log } * misses * places;
            misses *= 1.0 - z;
            if misses < 1e-18 {
                break;
            }
        }
        z * sum / (self.blocks - FIRST) as f64
    }

    fn entropy(&mut self, mean: f64, mean_square: f64) -> f64 {
        let tested = (self.blocks - FIRST) as f64;
        let least =
            mean - Z * SHRINKAGE * ((mean_square * tested / (tested - 1.0) - mean * mean) / tested).max(0.0).sqrt();
        let (mut low, mut high) = (1.0 / VALUES, 1.0_f64);
        for _ in 0..44 {
            let p = low.midpoint(high);
            let expected = self.share(p, 1) + (VALUES - 1.0) * self.share((1.0 - p) / (VALUES - 1.0), 1);
            if expected > least { low = p } else { high = p }
        }
        -if high == 1.0 { high } else { low }.log2() / BITS as f64
    }
}

fn estimate(series: &Series) -> Option<f64> {
    let mut model = Model::new(series.len())?;
    let mut last = [0; 1 << BITS];
    let mut sum = 0.0;
    let mut squares = 0.0;
    for (block, number) in series.symbols.chunks_exact(BITS).zip(1..) {
        let value = block.iter().fold(0, |value, &bit| value << 1 | usize::from(bit));
        let log = model.log(number - std::mem::replace(&mut last[value], number));
        if number > FIRST {
            (sum, squares) = (sum + log, squares + log * log);
        }
    }
    let tested = (model.blocks - FIRST) as f64;
    Some(model.entropy(sum / tested, squares / tested))
}

/// Of fair bits whose statistic is just what is expected.
pub fn of_fair_bits(bits: usize) -> Option<f64> {
    let mut model = Model::new(bits)?;
    let [mean, mean_square] = [1, 2].map(|power| VALUES * model.share(1.0 / VALUES, power));
    Some(model.entropy(mean, mean_square))
}

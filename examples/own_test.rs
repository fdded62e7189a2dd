//! A test of one's own, calibrated and in a full report: `cargo run --example own_test [FOLDER]`.

use rnglab::{Design, Jitter, Lab, Outcome, OwnTest, Tails, Test};

/// How often the first value of a pair is the smaller. The count is nearly normal.
struct Rises {
    pairs: f64,
    chance: f64,
}

impl Test for Rises {
    type Tally = u64;

    fn start(&self) -> u64 {
        0
    }

    fn take(&self, rises: &mut u64, values: &[u64], _: &mut Jitter) {
        *rises += values.chunks(2).filter(|pair| pair[0] < pair[1]).count() as u64;
    }

    fn judge(&self, &rises: &u64, jitter: &mut Jitter) -> Vec<Outcome> {
        let deviation = (self.pairs * self.chance * (1.0 - self.chance)).sqrt();
        let z = |count: f64| (count - self.pairs * self.chance) / deviation;
        // Filling the gaps between whole numbers makes the calibrated p-value uniform.
        let calibrated = Tails::normal(z(rises as f64 + jitter.spread(1.0)));
        vec![Outcome::new(z(rises as f64), 2.0 * Tails::normal(z(rises as f64)).smaller(), calibrated)]
    }
}

fn main() -> rnglab::Result<()> {
    let rises = OwnTest::new("Rises", "Counts the pairs with $y_1 < y_2$.", |context| {
        let test = Rises { pairs: context.groups(2, 100)? as f64, chance: 0.5 - 0.5 / context.m as f64 };
        Ok(Design::of(test).in_groups_of(2))
    });
    let lab = Lab::new().own_test("rises", rises);
    println!("{:#?}", lab.calibrate("rises:n=2000", 6, 20)?);
    let spec = "[[experiment]]\nid = 'mine'\ngenerators = ['pcg32', 'lcg:m=2^10,a=3,c=7']\ntests = ['rises']";
    lab.build_text(spec, std::env::args().nth(1).unwrap_or("rnglab-report".into())).map(drop)
}

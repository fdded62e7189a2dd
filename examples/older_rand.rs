//! Generators of rand 0.8 and 0.9. Their traits are not those of rand_core 0.10, which rnglab takes, so each comes in as a
//! function that returns the next word. `rand08` and `rand09` stand for the `rand` of your own project.

use rnglab::{Generator, Lab, Verdict};

fn main() -> rnglab::Result<()> {
    let of_0_8 = Generator::from_fn(1 << 64, || {
        use rand08::{RngCore, SeedableRng};
        let mut rng = rand08::rngs::StdRng::seed_from_u64(1);
        move || rng.next_u64()
    })?;
    let of_0_9 = Generator::from_fn(1 << 32, || {
        use rand09::{RngCore, SeedableRng};
        let mut rng = rand09::rngs::StdRng::seed_from_u64(2);
        move || rng.next_u32().into()
    })?;
    let lab = Lab::new().generator("rand_0_8", of_0_8).generator("rand_0_9", of_0_9);
    for name in ["rand_0_8", "rand_0_9"] {
        let verdict = lab.battery(name, "quick")?.verdict();
        println!("{name}: {verdict:?}");
        assert_ne!(verdict, Verdict::Fail);
    }
    Ok(())
}

#[test]
fn neither_is_rejected() -> rnglab::Result<()> {
    main()
}

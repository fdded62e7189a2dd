//! A verdict on a `rand_core` generator inside `cargo test`. It needs no default features:
//!
//!     [dev-dependencies]
//!     rnglab = { version = "0.1", default-features = false }

use rnglab::rand_core::SeedableRng;

fn main() {
    let results = rnglab::test_rng(rand_pcg::Pcg64::seed_from_u64(1)).expect("the battery runs");
    let failed: Vec<_> = results.rows().iter().filter(|row| row.verdict == rnglab::Verdict::Fail).collect();
    assert!(failed.is_empty(), "{failed:#?}");
}

#[test]
fn the_generator_is_not_rejected() {
    main();
}

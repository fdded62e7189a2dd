//! A generator of one's own in a full report: `cargo run --example own_generator [FOLDER]`.

use rnglab::{Generator, Lab};

/// Widynski's middle square with a Weyl sequence.
fn middle_square_weyl() -> impl FnMut() -> u64 {
    let (mut x, mut weyl) = (0_u64, 0_u64);
    move || {
        weyl = weyl.wrapping_add(0xb5ad_4ece_da1c_e2a9);
        x = x.wrapping_mul(x).wrapping_add(weyl).rotate_left(32);
        x & 0xffff_ffff
    }
}

fn main() -> rnglab::Result<()> {
    let out = std::env::args().nth(1).unwrap_or("rnglab-report".into());
    let lab = Lab::new().generator("msws", Generator::from_fn(1 << 32, middle_square_weyl)?);
    let report = lab.build(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/own_generator.toml"), &out)?;
    println!("{out}/report.pdf has {} pages.", report.pages);
    Ok(())
}

//! The same data gets the same verdict however it arrives, and none for the way in which it was written.

use crate::support::*;

fn lines<T>(values: impl IntoIterator<Item = T>, spell: impl Fn(T) -> String) -> String {
    values.into_iter().map(|value| spell(value) + "\n").collect()
}

fn uniform(dice: &mut Dice) -> f64 {
    (dice.below(1 << 52) as f64 + 0.5) / 2_f64.powi(52)
}

/// By Box and Muller.
fn normals(seed: u64, count: usize) -> Vec<f64> {
    let mut dice = Dice::new(seed);
    (0..count)
        .map(|_| (-2.0 * uniform(&mut dice).ln()).sqrt() * (std::f64::consts::TAU * uniform(&mut dice)).cos())
        .collect()
}

fn test(data: impl AsRef<[u8]>, options: &str) -> Run {
    let folder = Folder::new();
    folder.write("data", data);
    folder.run(&format!("test data {options}"))
}

#[test]
fn a_flawed_generator_fails_as_a_file_and_a_pipe_in_either_byte_order() {
    for (source, width) in [("xorshift128", 4), ("xorshift128plus", 8), ("mt19937", 4), ("lagged_fibonacci", 4)] {
        let bytes = run(&format!("generate {source} --as raw --count 100000")).bytes;
        let swapped: Vec<u8> = bytes.chunks(width).flat_map(|word| word.iter().rev().copied()).collect();
        test(&bytes, "").exits(1);
        test(swapped, "").exits(1);
        Folder::new().pipe(bytes, "test -").exits(1);
    }
}

#[test]
fn a_flawed_generator_fails_as_text() {
    for (source, form, options) in
        [("drand48", "float", ""), ("minstd", "int", "--range 2^31-1"), ("wichmann_hill", "float", "")]
    {
        test(run(&format!("generate {source} --as {form} -n 200000")).bytes, options).exits(1);
    }
}

/// `java.util.Random.nextDouble` joins 26 bits of one state to 27 of the next.
#[test]
fn doubles_that_are_joined_from_two_outputs_fail() {
    let step = |x: &u64| Some((x.wrapping_mul(0x5_deec_e66d) + 11) % (1 << 48));
    let states: Vec<u64> = std::iter::successors(Some(42), step).take(20_000).collect();
    let double = |pair: &[u64]| ((pair[0] >> 22 << 27) + (pair[1] >> 21)) as f64 / 2_f64.powi(53);
    test(lines(states.chunks(2).map(double), |u| u.to_string()), "").exits(1).says(&["planes"]);
}

#[test]
fn a_named_battery_gets_nothing_added_and_a_stated_format_is_obeyed() {
    let folder = Folder::new();
    folder.write("data", Dice::new(1).bytes(250_000));
    let experiments = |options: &str| {
        folder.run(&format!("test data --out o {options}")).exits(0);
        let mut ids: Vec<String> =
            folder.csv("o/second_level.csv").iter().map(|row| row["experiment"].clone()).collect();
        ids.dedup();
        ids.join(" ")
    };
    assert_eq!(experiments(""), "test further u32le u32be u64le u64be search");
    assert_eq!(experiments("--battery nist"), "test");
    assert!(!experiments("--format u32be").contains("u32le"));
}

#[test]
fn repeats_within_a_file_and_among_files_fail() {
    let (folder, mut dice) = (Folder::new(), Dice::new(2));
    let mut bytes = dice.bytes(200_000);
    bytes.copy_within(1000..1100, 150_000);
    test(bytes, "").exits(1).says(&["occur again"]);
    let first = dice.bytes(20_000);
    let inverse: Vec<u8> = first.iter().map(|byte| !byte).collect();
    for (name, bytes) in [("a", first), ("b", dice.bytes(20_000)), ("c", inverse)] {
        folder.write(name, bytes);
    }
    folder.run("test a b").exits(0);
    folder.run("test a b c").exits(1).says(&["agreement"]);
}

/// 300 fair picks from 1000 hold 259 ± 5 different numbers; these hold at most 200.
#[test]
fn a_small_sample_fails_by_its_favourites_or_by_one_absurd_value() {
    let mut dice = Dice::new(3);
    let liked = dice.values(200, 1000);
    let picks = (0..300).map(|i| liked[if i < 150 { i } else { dice.between(0, 199) }]).collect::<Vec<_>>();
    test(lines(picks, |x| x.to_string()), "--range 1000").exits(1).says(&["distinct"]);
    // P(Z > 9.5) is 10⁻²¹.
    let fair = lines(normals(4, 500), |x| x.to_string());
    test(&fair, "--law normal").exits(0);
    test(fair + "9.5\n", "--law normal").exits(1).says(&["Value 500 is 9.5"]);
}

#[test]
fn fair_data_passes_however_it_was_written() {
    for divisor in [255, 32_767, 65_535, (1 << 31) - 1] {
        let values = Dice::new(divisor).values(100_000, divisor + 1);
        test(lines(&values, |&k| (k as f64 / divisor as f64).to_string()), "").exits(0);
        test(lines(&values, |&k| format!("{:.6}", k as f64 / divisor as f64)), "").exits(0);
    }
    let sample = normals(5, 100_000);
    test(lines(&sample, |x| format!("{:.2e}", 1000.0 + 100.0 * x)), "--law normal:mean=1000,sd=100").exits(0);
    let bfloat = |&x: &f64| f64::from(f32::from_bits(((x as f32).to_bits() + 0x8000) & 0xffff_0000));
    test(lines(sample.iter().map(bfloat), |x| x.to_string()), "--law normal").exits(0).says(&["bfloat16"]);
    // U^(1/a) has the law Beta(a, 1), and 2% of these doubles are 1.
    let mut dice = Dice::new(6);
    let piled = (0..100_000).map(|_| 1.0 - uniform(&mut dice).powi(10)).collect::<Vec<_>>();
    test(lines(piled, |x| x.to_string()), "--law beta:a=1,b=0.1").exits(0);
}

#[test]
fn data_far_coarser_than_its_digits_gets_no_verdict_until_that_is_declared() {
    let sixteenths = lines(Dice::new(7).values(5000, 16), |k| format!("{:.15}", k as f64 / 16.0));
    test(&sixteenths, "").exits(2).says(&["--divisor 16"]);
    test(&sixteenths, "--divisor 16").exits(0);
    let whole = lines(normals(8, 5000), |x| format!("{:.6}", x.round()));
    test(&whole, "--law normal").exits(2).says(&["--decimals 0"]);
    test(&whole, "--law normal --decimals 0").exits(0);
}

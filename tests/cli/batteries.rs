//! Bad generators fail, and good ones do not.

use crate::support::*;

#[test]
fn quick_fails_the_flawed_generators_for_several_seeds() {
    let flawed = "randu minstd drand48 lcg69069 mmix:high_bits=32, xorshift32 xorshift128 xorshift128plus xoroshiro128plus \
                  lagged_fibonacci r250 mt19937 wichmann_hill";
    for (name, seed) in flawed.split(' ').flat_map(|name| [1, 20_261_221].map(|seed| (name, seed))) {
        run(&format!("test {name}{}seed={seed}", if name.contains(':') { "" } else { ":" })).exits(1).says(&["FAIL"]);
    }
}

#[test]
fn quick_passes_the_good_ones() {
    ["pcg32", "pcg64", "xoshiro256starstar", "chacha20", "ideal"]
        .iter()
        .for_each(|name| _ = run(&format!("test {name}")).exits(0));
}

/// Runs `test` with these options on the raw words of a generator.
fn piped(name: &str, options: &str) -> Run {
    let folder = Folder::new();
    let mut writer = folder.command(&format!("generate {name} --as raw")).spawn().unwrap();
    let reader = folder.command(&format!("test - {options}")).stdin(writer.stdout.take().unwrap()).spawn().unwrap();
    let tested = finished(reader);
    // The reader has closed the pipe, and the writer must end quietly.
    assert_eq!(finished(writer).exits(0).err, "");
    tested
}

#[test]
fn a_pipe_gets_the_results_of_its_generator() {
    let outcomes = |results: serde_json::Value| {
        results["first_level"].as_array().unwrap().iter().map(|test| test["outcomes"].clone()).collect::<Vec<_>>()
    };
    for (name, status) in [("pcg32", 0), ("mmix:high_bits=32", 1)] {
        let direct = outcomes(run(&format!("test {name} --json")).json());
        assert!(outcomes(piped(name, "--json").exits(status).json()).starts_with(&direct), "{name}");
    }
}

#[test]
fn a_pipe_of_flawed_64_bit_words_fails_without_options() {
    piped("xoroshiro128plus", "").exits(1);
}

const COURSE: &str = "--test chi_square:n=2^12 --test ks:n=2^12 --test serial:n=2^12 --test poker:n=2^12 --test collision:n=2^13 \
    --test birthday_spacings:k=2^11,birthdays=256,n=2^14 --test birthday_knuth:n=204800 --test monobit:n=1000 --test runs:n=1000 \
    --test rank:n=2^16 --test bit_complexity:n=2000";

#[test]
fn the_ideal_source_is_not_failed_on_any_range() {
    for m in ["2", "13", "32", "10^4", "2^31-1", "2^64"] {
        let results = run(&format!("test ideal:m={m} {COURSE} -R 1000 --json")).exits(0).json();
        assert!(results["second_level"].as_array().unwrap().iter().all(|row| row["applicable"] == 1000));
    }
}

#[test]
fn the_toy_generators_fail() {
    for name in [
        "lcg:m=13,a=1,c=5,seed=0",
        "lcg:m=2^10,a=3,c=7",
        "glcg:m=2^10,a=[3,7,68],seed=[1,2,3]",
        "excel",
        "excel:seed=1812433253",
    ] {
        run(&format!("test {name} --test chi_square --test ks --test serial --test birthday_spacings -R 100"))
            .exits(1)
            .says(&["4 of 4"]);
    }
}

#[test]
fn a_stuck_generator_fails_every_test() {
    let tests: String = listed("Tests")
        .iter()
        .filter(|name| !name.starts_with("random_exc"))
        .map(|name| format!(" --test {name}"))
        .collect();
    // 12 of 13 gives no bits, and lies outside every view of its bits.
    for stuck in ["lcg:m=2^32,a=1,seed=0", "lcg:m=13,a=1,seed=12", "excel:multiplier=0,increment=0.3"] {
        let results = run(&format!("test {stuck} {tests} -R 5 --json")).exits(1).json();
        for rows in results["second_level"].as_array().unwrap().chunk_by(|a, b| a["test"] == b["test"]) {
            let is_too_coarse = stuck.contains("m=13") && rows[0]["applicable"] == 0;
            assert!(is_too_coarse || rows.iter().any(|row| row["verdict"] == "fail"), "{stuck}: {}", rows[0]);
        }
    }
}

#[test]
fn related_keys_show_at_early_positions() {
    for m in [32, 256] {
        run(&format!("test rc4_rekeyed:m={m} --test position -R 1 -n 2^22")).exits(1);
        run(&format!("test rc4:m={m} --test position -R 1 -n 2^22")).exits(0);
    }
}

#[test]
fn doubling_reports_the_size_of_the_first_failure() {
    // Berlekamp–Massey needs twice 19937 bits, which first fit into 2¹⁶ values.
    run("test mt19937 --until-fail").exits(1).says(&["2¹⁶", "bit_complexity"]);
    run("test pcg32 --until-fail --max 2^18").exits(0).says(&["more than 2¹⁸", "2¹⁷ values: not rejected"]);
}

#[test]
fn calibrate_passes_a_sound_test() {
    run("calibrate --test poker --test runs -n 2000 -R 200 --runs 30").exits(0).says(&["Of 300 second-level results"]);
}

#[test]
fn quick_sees_one_faint_bit_a_rare_echo_and_a_register_in_every_fourth_word() {
    let faint = |values: &mut [u64], dice: &mut Dice| {
        values.iter_mut().for_each(|y| *y |= u64::from(dice.below(250) == 0) << 13)
    };
    let echo = |values: &mut [u64], dice: &mut Dice| {
        (5..values.len()).filter(|_| dice.below(1024) == 0).for_each(|i| values[i] = values[i - 5])
    };
    for (plant, test) in [(faint as fn(&mut [u64], &mut Dice), "bit_balance"), (echo, "word_gaps")] {
        let (folder, mut dice) = (Folder::new(), Dice::new(5));
        let mut values = dice.values(1 << 23, 1 << 32);
        plant(&mut values, &mut dice);
        folder.write("data", values.iter().flat_map(|&y| (y as u32).to_le_bytes()).collect::<Vec<_>>());
        let results = folder.run("test data --battery quick --json").exits(1).json();
        let mut rows = results["second_level"].as_array().unwrap().iter();
        assert!(rows.any(|row| row["verdict"] == "fail" && row["test"].as_str().unwrap().starts_with(test)));
    }
    run("test sfmt").exits(1);
}

#[test]
fn identical_sequences_fail() {
    run("test lcg:m=16,a=5,c=3 --test runs -R 12 -n 2^16").exits(1).says(&["the same statistic"]);
}

/// The kinds of test that failed.
fn failed_kinds(results: &serde_json::Value) -> Vec<&str> {
    let failed = results["second_level"].as_array().unwrap().iter().filter(|row| row["verdict"] == "fail");
    failed.map(|row| row["test"].as_str().unwrap().split(':').next().unwrap()).collect()
}

#[test]
fn quick_sees_a_buffer_with_two_accumulators_and_a_chaotic_generator_of_16_bits() {
    let (mut buffer, mut sums) = (Dice::new(3).values(19, 1 << 32), [1_u32, 2]);
    let buffered = (0..1 << 22).flat_map(|i| {
        sums[0] = sums[0].rotate_left(11) ^ buffer[i % 19] as u32;
        sums[1] = sums[1].wrapping_add(sums[0]);
        buffer[i % 19] = sums[1].into();
        sums[1].to_le_bytes()
    });
    let mut state = [1_u16, 2, 3, 4];
    let chaotic = (0..1 << 23).flat_map(|_| {
        let [a, b, c, d] = state;
        let (first, third) = (b.rotate_left(7), d.wrapping_add(b.rotate_left(7)));
        state = [first, c.wrapping_add(d.rotate_left(13)), third, a.wrapping_add(third)];
        third.to_le_bytes()
    });
    for (bytes, kind) in [(buffered.collect::<Vec<_>>(), "full_rank"), (chaotic.collect(), "residues")] {
        let folder = Folder::new();
        folder.write("data", bytes);
        assert!(failed_kinds(&folder.run("test data --battery quick --json").exits(1).json()).contains(&kind));
    }
}

#[test]
fn narrow_words_are_joined_and_lose_no_test() {
    for m in [256, 65_536] {
        let results = run(&format!("test ideal:m={m} --json")).exits(0).json();
        let rows = results["second_level"].as_array().unwrap();
        assert!(rows.iter().all(|row| row["applicable"] == 1));
        assert!(rows.iter().any(|row| row["experiment"] == "joined"));
    }
}

/// Only the top bit of every fourth byte is linear, which no test of single bytes looks at.
#[test]
fn a_fault_of_the_joined_words_fails_stated_bytes() {
    let (folder, mut values) = (Folder::new(), Dice::new(7).values(1 << 18, 1 << 32));
    (9689..values.len())
        .for_each(|i| values[i] = values[i] & !(1 << 31) | (values[i - 9689] ^ values[i - 471]) & 1 << 31);
    folder.write("data", values.iter().flat_map(|&y| (y as u32).to_le_bytes()).collect::<Vec<_>>());
    for options in ["", "--battery quick"] {
        let results = folder.run(&format!("test data --format bytes {options} --json")).exits(1).json();
        let mut rows = results["second_level"].as_array().unwrap().iter();
        assert!(rows.any(|row| row["verdict"] == "fail" && row["test"] == "bit_complexity:high_bits=1,join=4"));
    }
}

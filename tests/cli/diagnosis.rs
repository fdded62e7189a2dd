//! The causes that `diagnose` names. Each expected number is a generator's published parameter or a fault planted here.

use rayon::prelude::*;
use serde_json::{Value, json};

use crate::support::{Dice, Folder, assert_close, run};

fn causes(found: crate::support::Run) -> Vec<Value> {
    let causes = found.json()["causes"].as_array().unwrap().clone();
    found.exits(i32::from(!causes.is_empty()));
    causes
}

fn of_source(source: &str) -> Vec<Value> {
    causes(run(&format!("diagnose {source} --json")))
}

fn of_values(values: &[u64], m: u64) -> Vec<Value> {
    let text: String = values.iter().map(|y| format!("{y}\n")).collect();
    causes(Folder::new().pipe(text.into(), &format!("diagnose - --format integers --range {m} --json")))
}

fn has(cause: &Value, fields: &Value) -> bool {
    fields.as_object().unwrap().iter().all(|(key, value)| cause[key] == *value)
}

#[track_caller]
fn assert_first(causes: &[Value], fields: Value) {
    assert!(causes.first().is_some_and(|cause| has(cause, &fields)), "{fields} does not lead {causes:?}");
}

#[test]
fn known_generators_get_their_own_parameters_also_through_a_file() {
    let linear = |degree: u32| json!({"kind": "linear", "degree": degree});
    for (source, expected) in [
        ("randu", json!({"kind": "congruential", "m": 1_u64 << 31, "a": [65539], "c": 0})),
        ("minstd", json!({"kind": "congruential", "m": 2147483647, "a": [16807], "c": 0})),
        ("drand48", json!({"kind": "congruential", "m": 1_u64 << 48, "a": [25214903917_u64], "c": 11})),
        ("lcg69069", json!({"kind": "congruential", "m": 1_u64 << 32, "a": [69069], "c": 1})),
        ("mmix:high_bits=32", json!({"kind": "truncated_lcg", "a": "6364136223846793005", "bits": [32, 64]})),
        ("wichmann_hill", json!({"kind": "truncated_lcg", "m": 27817185604309_u64, "a": 16555425264690_u64})),
        ("lagged_fibonacci", json!({"kind": "lagged", "lags": [55, 24], "op": "add"})),
        ("r250", json!({"kind": "lagged", "lags": [250, 103], "op": "xor"})),
        ("xorshift32", linear(32)),
        ("xorshift128", linear(128)),
        ("xorshift128plus", linear(128)),
        ("xoroshiro128plus", linear(128)),
        ("mt19937", linear(19937)),
    ] {
        assert_first(&of_source(&format!("{source} -n 2^18")), expected.clone());
        // The bits of a range that is no power of two do not give its values back.
        let form = if source == "minstd" { "int" } else { "raw" };
        let folder = Folder::new();
        folder.write("data", run(&format!("generate {source} --count 2^18 --as {form}")).exits(0).bytes);
        assert_first(
            &causes(folder.run(&format!("diagnose data --json{}", if form == "int" { " --range 2^31" } else { "" }))),
            expected,
        );
    }
    let planes = json!({"kind": "relation", "coefficients": [9, -6, 1], "planes": 15});
    assert!(of_source("randu").iter().any(|cause| has(cause, &planes)));
    let glcg = json!({"kind": "congruential", "m": 1024, "a": [3, 7, 68], "c": 0});
    assert!(of_source("glcg:m=1024,a=[3,7,68],seed=[1,2,3]").iter().any(|cause| has(cause, &glcg)));
    assert_first(&of_source("middle_square:digits=4,seed=2100"), json!({"kind": "cycle", "period": 4, "tail": 0}));
}

#[test]
fn recurrences_with_any_parameters() {
    let mut dice = Dice::new(1);
    for (m, order) in [(1_000_000_007, 1), (10_u64.pow(12), 1), (1 << 40, 2), (999_999_999_989, 3), (3_u64.pow(20), 3)]
    {
        let (a, c, mut values) = (dice.values(order, m / 30), dice.below(m), dice.values(order, m));
        let a: Vec<u64> = a.iter().map(|a| 30 * a + 1).collect();
        for _ in 0..5000 {
            let sum: u128 = values.iter().rev().zip(&a).map(|(&x, &a)| u128::from(x) * u128::from(a)).sum();
            values.push(((sum + u128::from(c)) % u128::from(m)) as u64);
        }
        let found = &of_values(&values, 1 << 48)[0];
        assert!(has(found, &json!({"kind": "congruential", "m": m})), "{m}: {found}");
        // With a composite modulus several sets of coefficients can make one stream, so they are run and not compared.
        let term = |(a, &x): (&Value, &u64)| u128::from(a.as_u64().unwrap()) * u128::from(x);
        let sum: u128 = found["a"].as_array().unwrap().iter().zip(values.iter().rev().skip(1)).map(term).sum();
        assert_eq!((sum + u128::from(found["c"].as_u64().unwrap())) % u128::from(m), values[values.len() - 1].into());
    }
    type Operation = fn(u32, u32) -> u32;
    let operations: [(_, Operation); 4] =
        [("add", u32::wrapping_add), ("sub", u32::wrapping_sub), ("xor", |x, y| x ^ y), ("mul", u32::wrapping_mul)];
    for ((op, apply), (r, s)) in operations.into_iter().zip([(9689, 4187), (100, 37), (4423, 2098), (17, 5)]) {
        let mut values: Vec<u64> = dice.values(r, 1 << 32).iter().map(|y| y | u64::from(op == "mul")).collect();
        (r..1 << 16).for_each(|n| values.push(apply(values[n - r] as u32, values[n - s] as u32).into()));
        assert_first(&of_values(&values, 1 << 32), json!({"kind": "lagged", "lags": [r, s], "op": op}));
    }
    let floats: String = std::iter::successors(Some(0.3_f64), |u| Some((9821.0 * u + 0.211327).fract()))
        .take(20_000)
        .map(|u| format!("{u}\n"))
        .collect();
    let found = causes(Folder::new().pipe(floats.into(), "diagnose - --json"));
    assert_first(&found, json!({"kind": "congruential", "m": 1, "a": [9821.0], "c": 0.211327}));
    let folder = Folder::new();
    folder.write("counter", (0..100_000_u32).flat_map(u32::to_le_bytes).collect::<Vec<_>>());
    assert_first(&causes(folder.run("diagnose counter --json")), json!({"kind": "congruential", "a": [1], "c": 1}));
}

#[test]
fn planted_faults_are_found_where_they_were_put() {
    let mut dice = Dice::new(2);
    let mut planted = |m: u64, plant: &dyn Fn(&mut Vec<u64>, &mut Dice)| {
        let mut values = dice.values(200_000, m);
        plant(&mut values, &mut dice);
        let found = of_values(&values, m);
        assert!(
            !found.is_empty()
                && found.iter().all(|cause| cause["kind"] == found[0]["kind"] || found[0]["kind"] == "change"),
            "{found:?}"
        );
        found
    };
    let found = planted(1 << 32, &|values, _| values[70_001..70_501].fill(7));
    assert_first(&found, json!({"kind": "stuck", "from": 70_001, "length": 500, "value": 7}));
    let found = planted(1 << 32, &|values, _| values.copy_within(1234..5330, 150_001));
    assert_first(&found, json!({"kind": "repeat", "length": 4096, "first": 1234, "second": 150_001}));
    let found = planted(1 << 32, &|values, _| (30_777..values.len()).for_each(|i| values[i] = values[i - 30_000]));
    assert_first(&found, json!({"kind": "cycle", "period": 30_000, "tail": 777}));
    let found = planted(256, &|values, dice| values[120_000..].iter_mut().for_each(|y| *y &= dice.below(256)));
    assert_first(&found, json!({"kind": "change"}));
    assert_close(found[0]["at"].as_f64().unwrap(), 120_000.0, 50.0);
    assert_first(&found[1..], json!({"kind": "bit_bias", "within": [found[0]["at"], 199_999]}));
    let found =
        planted(1 << 32, &|values, dice| values.iter_mut().for_each(|y| *y |= u64::from(dice.below(25) == 0) << 19));
    assert_first(&found, json!({"kind": "bit_bias", "bit": 19}));
    assert_close(found[0]["share"].as_f64().unwrap(), 0.52, 0.005);
    let found = planted(1 << 16, &|values, _| values.iter_mut().zip(0..).for_each(|(y, i)| *y = *y & !1 | (i / 3 % 2)));
    assert_first(&found, json!({"kind": "bit_period", "bit": 0, "period": 6}));
    let found = planted(20, &|values, _| values.retain(|&y| y != 13));
    assert_first(&found, json!({"kind": "value_bias", "value": 13, "ratio": 0.0}));
    for (m, lag) in [(256, 17), (1 << 32, 1000)] {
        let echo = |values: &mut Vec<u64>, dice: &mut Dice| {
            (lag..values.len()).filter(|_| dice.below(100) == 0).for_each(|i| values[i] = values[i - lag]);
        };
        assert_first(&planted(m, &echo), json!({"kind": "dependence", "lag": lag}));
    }
}

fn states(m: u128, a: u128, c: u128, seed: u128) -> impl Iterator<Item = u128> {
    std::iter::successors(Some(seed), move |x| Some((a * x + c) % m)).skip(1)
}

#[test]
fn a_truncated_lcg_is_recovered_from_its_outputs() {
    let java = || states(1 << 48, 0x5_deec_e66d, 11, 42 ^ 0x5_deec_e66d).take(2000).map(|x| (x >> 16) as i32);
    assert_eq!(java().next(), Some(-1170105035), "new Random(42).nextInt()");
    let of_java = json!({"kind": "truncated_lcg", "m": 1_u64 << 48, "a": 25214903917_u64, "c": 11, "bits": [32, 48]});
    let folder = Folder::new();
    folder.write("text", java().map(|y| format!("{y}\n")).collect::<String>());
    folder.write("raw", java().flat_map(i32::to_be_bytes).collect::<Vec<_>>());
    assert_first(&causes(folder.run("diagnose text --range=-2147483648..2147483647 --json")), of_java.clone());
    assert_first(&causes(folder.run("diagnose raw --json")), of_java);
    // MSVC's rand() drops the highest bit of its state, and its lowest byte is that of a smaller LCG.
    for (range, m) in [(1 << 15, 1_u64 << 31), (256, 1 << 24)] {
        let values: Vec<u64> =
            states(1 << 32, 214013, 2531011, 1).take(70_000).map(|x| (x >> 16) as u64 % range).collect();
        assert_first(&of_values(&values, range), json!({"kind": "truncated_lcg", "m": m, "a": 214013, "c": 2531011}));
    }
    let mut dice = Dice::new(4);
    for (m, range) in [(1_000_000_007, 1000), (999_999_999_989, 1 << 12), ((1 << 61) - 1, 1 << 20), (1 << 40, 10_000)] {
        let (a, c) = (dice.below(m / 4) * 4 + 1, dice.below(m) | 1);
        let scaled = states(m.into(), a.into(), c.into(), 1).map(|x| (x * u128::from(range) / u128::from(m)) as u64);
        let mut values: Vec<u64> = scaled.take(500).collect();
        assert_first(&of_values(&values, range), json!({"kind": "truncated_lcg", "range": range}));
        let found = &of_values(&values, range)[0];
        assert_eq!([&found["m"], &found["a"]].map(|x| x.to_string().replace('"', "")), [m, a].map(|x| x.to_string()));
        // The claim is of every value.
        values[450] = (values[450] + 2) % range;
        assert!(of_values(&values, range).iter().all(|cause| cause["kind"] != "truncated_lcg"));
    }
}

#[test]
fn modulo_bias_names_the_range_of_its_source() {
    let mut dice = Dice::new(5);
    let wide = (1 << 32, 3_000_000_000, 5000);
    for (source, m, count) in [(256, 100, 20_000), (256, 62, 50_000), (32768, 10_000, 50_000), (100, 6, 200_000), wide]
    {
        let values: Vec<u64> = dice.values(count, source).iter().map(|y| y % m).collect();
        let found = of_values(&values, m);
        assert_first(
            &found,
            json!({"kind": "modulo_bias", "source_range": source, "to": source % m - 1, "is_usual": true}),
        );
        assert_eq!(found.len(), 1, "{found:?}");
    }
    let values: Vec<u64> = dice.values(100_000, 36).iter().map(|y| y % 10).collect();
    assert_first(&of_values(&values, 10), json!({"kind": "modulo_bias", "source_range": 36, "is_usual": false}));
    // The lesser of two values is biased too, but along a slope.
    let values: Vec<u64> = (0..20_000).map(|_| dice.below(100).min(dice.below(400))).collect();
    assert!(of_values(&values, 100).iter().all(|cause| cause["kind"] != "modulo_bias"));
}

#[test]
fn a_permuted_counter_and_a_deck_have_too_few_repeats() {
    let mut dice = Dice::new(6);
    let table = dice.values(1 << 16, 1 << 16);
    let feistel = |x: u32| (0..6).fold(x, |x, round| x << 16 | (x >> 16 ^ table[(x as usize + round) % 65536] as u32));
    let folder = Folder::new();
    folder.write("data", (0..1 << 19).map(feistel).flat_map(u32::to_le_bytes).collect::<Vec<_>>());
    assert_first(
        &causes(folder.run("diagnose data --json")),
        json!({"kind": "few_repeats", "length": 1 << 19, "count": 0}),
    );
    let mut values: Vec<u64> = (0..5200).map(|i| i % 52).collect();
    values.chunks_mut(52).for_each(|deck| (1..52).for_each(|i| deck.swap(i, dice.between(0, i))));
    assert_first(&of_values(&values, 52), json!({"kind": "few_repeats", "length": 52, "count": 0}));
    assert_first(&of_values(&values[20..], 52), json!({"kind": "few_repeats"}));
}

#[test]
fn the_biases_of_rc4() {
    // Mantin and Shamir: the second output is 0 twice as often as it should be.
    let found = of_source("rc4_rekeyed:m=256,block=32");
    assert_first(&found, json!({"kind": "position", "block": 32, "position": 1, "value": 0}));
    assert_close(found[0]["ratio"].as_f64().unwrap(), 2.0, 0.15);
    // Fluhrer and McGrew: the pairs (0, 0) and (0, 1) are favoured by about 1/m.
    let found = of_source("rc4:m=16 -n 2^24");
    let pair = found.iter().find(|cause| has(cause, &json!({"kind": "pair", "values": [0, 0]}))).unwrap();
    assert_close(pair["ratio"].as_f64().unwrap(), 1.0 + 1.0 / 16.0, 0.02);
}

#[test]
fn a_thousand_seeds_of_the_ideal_source_get_no_cause() {
    let (ranges, lengths) =
        (["2", "3", "6", "13", "256", "10000", "2^32", "2^64"], [1, 5, 30, 200, 3000, 20_000, 70_000]);
    (0..1008_usize).into_par_iter().for_each(|seed| {
        let source = format!("ideal:m={},seed={seed} -n {}", ranges[seed % 8], lengths[seed % 7]);
        assert_eq!(of_source(&source), [] as [Value; 0], "{source}");
    });
}

#[test]
fn a_failure_is_explained_in_the_terminal_the_results_and_the_report() {
    let folder = Folder::new();
    let stream = run("generate lcg69069 --count 2^20 --as raw").bytes;
    folder.pipe(stream, "test - --format u32le").exits(1).says(&["69069 times the one before plus 1, mod 2³²"]);
    assert!(!folder.run("test pcg32 --test ks").exits(0).out.contains("Why"));
    folder.write(
        "spec.toml",
        r#"
        [generators]
        old = "randu"
        fair = "pcg32"
        [[experiment]]
        id = "all"
        generators = ["old", "fair"]
        R = 10
        n = 90000
        tests = ["ks", "serial:d=3,k=16", "chi_square:low_bits=2,k=4"]
        "#,
    );
    folder.run("build spec.toml").exits(0);
    let results: Value = serde_json::from_str(&folder.read("output/results.json")).unwrap();
    let [diagnosis] = &results["diagnoses"].as_array().unwrap()[..] else { panic!("{}", results["diagnoses"]) };
    assert_eq!((&diagnosis["generator"], &diagnosis["causes"][0]["a"]), (&json!("old"), &json!([65539])));
    let planes = diagnosis["causes"].as_array().unwrap().iter().find(|cause| cause["kind"] == "relation").unwrap();
    let [explained] = &planes["explains"].as_array().unwrap()[..] else { panic!("{planes}") };
    assert!(explained.as_str().unwrap().starts_with("serial"));
    let report = folder.read("output/report.md");
    assert!(report.contains("**old** fails") && report.contains("triples lie on 15 planes"), "{report}");
}

#[test]
fn without_a_cause_the_classes_behind_the_statistic_are_named() {
    // One triple in three ends in the XOR of its first two values, which leaves values and pairs as they should be.
    let (mut dice, mut text) = (Dice::new(3), String::new());
    for _ in 0..8000 {
        let (x, y) = (dice.below(4), dice.below(4));
        text += &format!("{x}\n{y}\n{}\n", if dice.below(3) == 0 { x ^ y } else { dice.below(4) });
    }
    let folder = Folder::new();
    folder.write("triples", text);
    let tested = folder.run("test triples --range 4 --test serial:k=4,d=3 -R 1 -n 24000").exits(1);
    tested.says(&["No cause is confirmed", "125 expected", "of the statistic"]);
}

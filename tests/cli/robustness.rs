//! Seeded damage to specs, data and parameters: each ends in a result or an error, never in a panic or a NaN.

use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg64;
use rnglab::Lab;

use crate::support::*;

fn pick<'a, T>(rng: &mut Pcg64, items: &'a [T]) -> &'a T {
    &items[rng.next_u32() as usize % items.len()]
}

fn damaged(rng: &mut Pcg64, text: &str) -> Vec<u8> {
    let pieces = [
        "", "0", "-", "1e9", "\n", "\r", "\"", "'", ",", ";", ".", "[", "]", "{", "=", "^", "é", "\0", "\t", " ", "x",
        "#", "nan", "0x",
    ];
    let mut bytes = text.as_bytes().to_vec();
    for _ in 0..=rng.next_u32() % 3 {
        let start = rng.next_u32() as usize % (bytes.len() + 1);
        let end = bytes.len().min(start + pick(rng, &[0, 0, 1, 1, 3, 20]));
        bytes.splice(start..end, pick(rng, &pieces).bytes());
    }
    bytes
}

/// Whether it gave a result.
fn is_sound(outcome: rnglab::Result<rnglab::Results>, case: impl std::fmt::Debug) -> bool {
    match outcome {
        Ok(results) => {
            let mut p_values = results
                .rows()
                .iter()
                .flat_map(|row| [row.p_first, row.p_textbook, row.p_calibrated, row.p_extreme])
                .flatten();
            assert!(p_values.all(|p| (0.0..=1.0).contains(&p)), "{case:?}");
            assert!(
                results.rows().iter().flat_map(|row| &row.remarks).all(|remark| !remark.0.contains("not defined")),
                "{case:?}"
            );
            true
        }
        Err(error) => {
            assert!(!error.to_string().contains("panicked"), "{case:?}");
            false
        }
    }
}

#[test]
fn damaged_specs() {
    let spec = "[report]\ntitle = \"T\"\n[generators.g]\nkind = \"combine\"\nop = \"xor\"\nsources = [\"pcg32\", { kind = \"lcg\", m = \"2^32\", a = 5 }]\n\
                [[experiment]]\nid = \"a\"\ngenerators = [\"g\", \"icg:m=7,a=2,b=1\"]\ntests = [\"ks\", { kind = \"serial\", k = 2 }]\nR = 2\nn = 99\n";
    let (folder, mut rng) = (Folder::new(), Pcg64::seed_from_u64(1));
    let case = |_: &i32| {
        let bytes = damaged(&mut rng, spec);
        folder.write("spec.toml", &bytes);
        // A size that damage has made huge is no fault, only slow.
        let is_huge = ["R = ", "n = "].iter().any(|key| {
            String::from_utf8_lossy(&bytes).lines().any(|line| line.starts_with(key) && line.contains("e9"))
        });
        !is_huge && is_sound(Lab::new().jobs(1).run(folder.path("spec.toml")), String::from_utf8_lossy(&bytes))
    };
    assert!((20..2000).contains(&(0..3000).filter(case).count()));
}

#[test]
fn damaged_data() {
    let (folder, mut rng) = (Folder::new(), Pcg64::seed_from_u64(2));
    let samples = [
        "0.5\n0.125\n",
        "i;u\n1;0,5\n2;0,25\n",
        "0110 1\n",
        "de ad\n",
        "3.14159265\n",
        "type: d\ncount: 2\nnumbit: 4\n7\n9\n",
        "1,2\n",
        "\u{93}NUMPY",
    ];
    let keys = [
        "",
        ",m=10",
        ",column=2",
        ",format=hex",
        ",format=floats",
        ",format=f32le",
        ",format=npy",
        ",format=digits",
        ",min=-1,max=9,base=16",
    ];
    let case = |_: &i32| {
        let text = pick(&mut rng, &samples).repeat(*pick(&mut rng, &[1, 2, 12]));
        let (bytes, keys) = (damaged(&mut rng, &text), pick(&mut rng, &keys));
        folder.write("data", &bytes);
        is_sound(
            Lab::new().jobs(1).test(&format!("file:path=\"{}\"{keys}", folder.path("data").display()), &["ks"]),
            (String::from_utf8_lossy(&bytes), keys),
        )
    };
    assert!((200..5000).contains(&(0..6000).filter(case).count()));
}

/// The keys that `explain` lists.
fn keys(name: &str) -> Vec<String> {
    let lines = run(&format!("explain {name}")).out;
    lines
        .lines()
        .filter(|line| line.starts_with("  ") && !line.starts_with("   "))
        .map(|line| line.split_whitespace().next().unwrap().into())
        .collect()
}

#[test]
fn odd_parameters_on_degenerate_streams() {
    let values = [
        "0", "1", "2", "3", "4", "5", "6", "7", "13", "31", "32", "64", "65", "500", "2^16", "2^32", "2^64", "0.5",
        "1e-9", "true", "[1,2]", "[3,3,0]",
    ];
    let streams = [
        "pcg32",
        "pcg64",
        "ideal:m=2",
        "ideal:m=3",
        "lcg:m=2,a=1,c=1",
        "lcg:m=2^64,a=1,seed=2^64-1",
        "lcg:m=7,a=1,seed=6",
        "excel",
        "minstd",
    ];
    let (mut rng, mut sound) = (Pcg64::seed_from_u64(3), 0);
    let with_keys = |rng: &mut Pcg64, name: &str, keys: &[String]| {
        let views = ["low_bits", "high_bits", "bit_range", "reverse_bits"].map(String::from);
        let chosen: Vec<&String> =
            keys.iter().chain([pick(rng, &views)]).filter(|_| rng.next_u32().is_multiple_of(2)).collect();
        format!("{name}:{}", chosen.iter().map(|key| format!("{key}={},", pick(rng, &values))).collect::<String>())
    };
    for (name, keys) in listed("Tests").into_iter().map(|name| (name.clone(), keys(&name))) {
        for _ in 0..60 {
            let (stream, n) = (pick(&mut rng, &streams), *pick(&mut rng, &[1, 100, 129, 1000, 4001, 40_000, 400_000]));
            let test = format!(
                "{}n={},R=2",
                with_keys(&mut rng, &name, &keys),
                if name == "bit_complexity" { n.min(40_000) } else { n }
            );
            sound += usize::from(is_sound(Lab::new().jobs(1).test(stream, &[&test]), (stream, &test)));
        }
    }
    for (name, keys) in listed("Generators").into_iter().map(|name| (name.clone(), keys(&name))) {
        for _ in 0..40 {
            let source = with_keys(&mut rng, &name, &keys);
            sound +=
                usize::from(is_sound(Lab::new().jobs(1).test(&source, &["ks:n=300,R=2", "runs:n=300,R=2"]), &source));
        }
    }
    assert!(sound > 400, "{sound}");
}

//! A mistake gets its file, line, cause and a hint, before anything is computed or written.

use crate::support::*;

const SPEC: &str = r#"[generators.mine]
kind = "lcg"
m = "2^10"
a = 5

[[experiment]]
id = "one"
generators = ["mine"]
tests = ["ks"]
R = 10
n = 1000
"#;

#[track_caller]
fn assert_refused(spec: &str, line: usize, cause: &str) {
    let folder = Folder::with_spec(spec);
    folder.run("build spec.toml").exits(2).says(&[&format!("spec.toml:{line}:"), cause, "hint: "]);
    assert!(!folder.path("output").exists());
}

#[test]
fn mistakes_in_a_spec() {
    for (right, wrong, line, cause) in [
        ("a = 5", "a = 5\nsead = 1", 5, "did you mean `seed`"),
        ("\"lcg\"", "\"lgc\"", 2, "did you mean `lcg`"),
        ("[\"mine\"]", "[\"mien\"]", 8, "did you mean `mine`"),
        ("\"2^10\"", "0", 3, "out of range"),
        ("\"2^10\"", "2^10", 3, "in quotes"),
        ("a = 5\n", "", 1, "`a` is missing"),
        ("\"ks\"", "\"rank\"", 9, "needs n ≥ 38912"),
        ("\"ks\"", "{ kind = \"serial\", k = 4096, d = 9 }", 9, "cells are more than"),
        ("\"ks\"", "\"linear_complexity:M=100\"", 9, "from 500 to 5000"),
        ("R = 10", "R = \"10^9\"", 10, "out of range"),
        ("n = 1000", "n = 1000.5", 11, "not an integer"),
        ("\"one\"", "\"../../etc\"", 7, "cannot be an id"),
        ("id =", "kind = \"integrate\"\nid =", 7, "did you mean `integration`"),
        ("[[experiment]]", "[[experiments]]", 6, "did you mean `experiment`"),
        ("\"lcg\"\nm = \"2^10\"\na = 5", "\"icg\"\nm = 15", 3, "not a prime"),
        ("\"lcg\"\nm = \"2^10\"\na = 5", "\"bbs\"\np = 13", 3, "3 mod 4"),
        ("\"lcg\"\nm = \"2^10\"\na = 5", "\"fibonacci\"\nr = 3\ns = 3", 3, "must exceed"),
        ("\"lcg\"\nm = \"2^10\"\na = 5", "\"xorshift128\"\nseed = [1, 2]", 3, "4 are needed"),
        ("\"lcg\"\nm = \"2^10\"\na = 5", "\"combine\"\nsources = [\"pcg32\", \"mine\"]", 3, "made of itself"),
    ] {
        assert!(SPEC.contains(right));
        assert_refused(&SPEC.replace(right, wrong), line, cause);
    }
}

#[test]
fn mistakes_in_a_sampler() {
    for (keys, cause) in [
        ("method = 'rejection_box'\nheight = 1\ndensity = '2*x'\nfrom = 0\nto = 1", "lies under the density"),
        (
            "method = 'rejection'\nenvelope = 'exp(-x)'\nquantile = '-ln(u)'\ndensity = '1/(1+x^2)'\nfrom = 0",
            "lies under the density",
        ),
        ("method = 'rejection_box'\nlower = 'x + 0.5'\ndensity = '2*x'\nfrom = 0\nto = 1", "lies above the density"),
        ("method = 'rejection_box'\ndensity = '0*x'\nfrom = 0\nto = 1", "nothing would ever be accepted"),
        ("method = 'guide_table'\nprobabilities = [0.5, 0.4]", "sum to 0.9"),
        ("method = 'multivariate_normal'\ncovariance = [[1, 2], [2, 1]]", "not positive definite"),
        ("method = 'inversion'\nquantile = '2u'", "not a formula"),
    ] {
        assert_refused(
            &format!(
                "[[experiment]]\nid = 's'\nkind = 'samplers'\ngenerators = ['pcg32']\n[[experiment.samplers]]\n{keys}"
            ),
            7,
            cause,
        );
    }
}

#[test]
fn a_spec_is_read_as_people_save_and_type_it() {
    let results = |bytes: Vec<u8>| {
        let folder = Folder::new();
        folder.write("spec.toml", bytes);
        folder.run("run spec.toml").exits(0);
        folder.read("output/second_level.csv")
    };
    let (expected, windows) = (results(SPEC.into()), format!("\u{feff}{}", SPEC.replace('\n', "\r\n")));
    let typed = SPEC.replace("R =", "r =").replace("1000", "1e3").replace("2^10", "2**10");
    for bytes in [windows.encode_utf16().flat_map(u16::to_le_bytes).collect(), windows.into_bytes(), typed.into_bytes()]
    {
        assert_eq!(results(bytes), expected);
    }
}

#[test]
fn limits_are_enforced() {
    let nested = (0..40)
        .map(|i| format!("[generators.g{i}]\nkind = 'combine'\nsources = ['g{0}', 'g{0}']\n", i + 1))
        .collect::<String>();
    Folder::with_spec(&format!("{nested}[generators.g40]\nkind = 'pcg32'\n{SPEC}"))
        .run("check spec.toml")
        .exits(2)
        .says(&["nested too deeply"]);
    Folder::with_spec(&format!("{SPEC}#{}", "x".repeat(1 << 20)))
        .run("check spec.toml")
        .exits(2)
        .says(&["larger than 1 MiB"]);
    Folder::with_spec(&format!("a = {}", "[".repeat(100_000))).run("check spec.toml").exits(2).says(&["spec.toml:1:"]);
    run(&format!("generate lcg:m=5,a={}", "[".repeat(10_000))).exits(2).says(&["nested"]);
    run("generate lcg:m=9^9^9,a=1").exits(2).says(&["not an integer"]);
}

#[test]
fn a_generator_named_like_a_kind_does_not_capture_that_kind() {
    let spec = "[generators.lcg]\nkind = 'lcg'\nm = 64\na = 5\nc = 3\n[[experiment]]\nid = 'a'\nkind = 'theory'\ngenerators = ['lcg', 'lcg:m=7,a=2']";
    let folder = Folder::with_spec(spec);
    folder.run("run spec.toml").exits(0);
    assert!(folder.read("output/results.json").contains("lcg:m=7,a=2,c=0,"));
}

#[test]
fn poor_parameters_are_accepted_with_a_note() {
    Folder::with_spec(SPEC).run("check spec.toml").exits(0).says(&[
        "note: mine: period 256 is below n",
        "CPU time",
        "MB of memory",
    ]);
    run("analyze randu").exits(0).says(&["period  536870912", "536936458", "triples lie on 15 planes"]);
    run("analyze rc4").exits(0).says(&["more than"]);
}

#[test]
fn the_limits_on_generators_are_the_manuals() {
    let listing = |generators: String| {
        Folder::with_spec(&format!("[[experiment]]\nid = 'a'\nkind = 'plots'\ngenerators = [{generators}]"))
            .run("check spec.toml")
    };
    let many = |count: usize| listing((0..count).map(|seed| format!("'pcg32:seed={seed}',")).collect());
    many(1000).exits(0);
    many(1001).exits(2).says(&["1000 generators"]);
    let parts = |count: usize| run(&format!("generate combine:sources=[{}] --count 1", "pcg32,".repeat(count)));
    parts(64).exits(0);
    parts(65).exits(2).says(&["64 parts"]);
    let levels = |count: usize| {
        let nested = (0..count).fold("pcg32".to_string(), |inner, _| format!("(combine:sources=[{inner},pcg32])"));
        run(&format!("generate {} --count 1", &nested[1..nested.len() - 1]))
    };
    levels(8).exits(0);
    levels(9).exits(2).says(&["8 levels"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_memory_cap_gives_a_refusal_with_the_figure() {
    for limit in ["-v", "-d"] {
        let script = format!("ulimit {limit} 4000000; exec \"$0\" test pcg32 --test dft -R 1 -n 2^27");
        let output =
            std::process::Command::new("sh").args(["-c", &script, env!("CARGO_BIN_EXE_rnglab")]).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains(&format!("ulimit {limit} leaves")), "{message}");
    }
}

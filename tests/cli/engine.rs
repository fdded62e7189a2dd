//! A result depends on source, test, R and n alone.

use crate::support::*;

const SPEC: &str = r#"
[[experiment]]
id = "a"
generators = ["minstd", "pcg32", "rc4:m=32", "excel:multiplier=9821", "randu", "bbs"]
tests = ["ks", "autocorrelation", "runs_up", "monobit:n=1001", "runs:n=70001,decimate=3,skip=5", "bit_complexity:n=500"]
R = 37
n = 30001
"#;

fn results(folder: &Folder, out: &str) -> [String; 2] {
    ["first_level.csv", "second_level.csv"].map(|name| folder.read(&format!("{out}/{name}")))
}

fn seconds(folder: &Folder) -> serde_json::Value {
    serde_json::from_str::<serde_json::Value>(&folder.read("output/results.json")).unwrap()["second_level"][0]["seconds"].clone()
}

#[test]
fn threads_and_other_tests_change_nothing() {
    let folder = Folder::with_spec(SPEC);
    [1, 2, 5].iter().for_each(|jobs| _ = folder.run(&format!("run spec.toml --jobs {jobs} --out {jobs}")).exits(0));
    assert!(results(&folder, "1") == results(&folder, "2") && results(&folder, "1") == results(&folder, "5"));
    folder.run("test pcg32 --test autocorrelation -R 37 -n 30001 --out alone").exits(0);
    let together = folder
        .csv("1/second_level.csv")
        .into_iter()
        .find(|row| row["generator"] == "pcg32" && row["test"] == "autocorrelation");
    assert_eq!(together.unwrap()["p_calibrated"], folder.csv("alone/second_level.csv")[0]["p_calibrated"]);
}

/// A pipe is read straight through. The generator and the files are cut into stretches, which end within sequences.
#[test]
fn stretches_give_what_one_reading_gives() {
    let tests = "--test ks:n=30001,R=99 --test serial:n=1000,R=2500,skip=11 --test monobit:n=100003,R=700 \
                 --test runs:n=7001,R=270,decimate=7,skip=300000,high_bits=5 --test poker:n=400000,R=7,low_bits=3";
    let (folder, raw) = (Folder::new(), run("generate mt19937 --count 3000000 --as raw").bytes);
    let header = format!("{:117}\n", "{'descr': '<u4', 'fortran_order': False, 'shape': (3000000,), }");
    folder.write("data.bin", &raw);
    folder.write("data.npy", [&b"\x93NUMPY\x01\x00\x76\x00"[..], header.as_bytes(), &raw].concat());
    let p_values = |source: &str, jobs: u32| {
        let line = format!("test {source} {tests} -n 1000 -R 1 --jobs {jobs} --no-cache --out out");
        assert_ne!(folder.pipe(raw.clone(), &line).status, 2, "{source}");
        folder.csv("out/first_level.csv").iter().map(|row| row["p_value"].clone()).collect::<Vec<_>>()
    };
    let straight = p_values("- --format u32le", 1);
    assert_eq!(straight.len(), 99 + 2500 + 700 + 270 + 7);
    for (source, jobs) in
        [("- --format u32le", 3), ("mt19937", 1), ("mt19937", 3), ("data.bin --format u32le", 2), ("data.npy", 2)]
    {
        assert!(p_values(source, jobs) == straight, "{source} on {jobs} threads");
    }
}

#[test]
fn every_instruction_set_gives_the_same_numbers() {
    let (folder, tests): (_, String) =
        (Folder::new(), listed("Tests").iter().map(|name| format!(" --test {name}")).collect());
    for source in ["mt19937", "wichmann_hill", "ideal:m=10^4", "mmix"] {
        for level in ["portable", "avx2", "best"] {
            assert_ne!(
                folder.run(&format!("RNGLAB_SIMD={level} test {source} {tests} -R 2 --no-cache --out {level}")).status,
                2
            );
        }
        assert!(
            results(&folder, "portable") == results(&folder, "avx2")
                && results(&folder, "avx2") == results(&folder, "best"),
            "{source}"
        );
    }
}

#[test]
fn every_instruction_set_gives_the_same_streams() {
    for source in ["bbs", "minstd", "excel", "mt19937:skip=10^9"] {
        let [portable, avx2, best] = ["portable", "avx2", "best"].map(|level| {
            let folder = Folder::new();
            folder.run(&format!("RNGLAB_SIMD={level} test {source} --test moments -n 10^5 -R 3 --out out"));
            results(&folder, "out")
        });
        assert!(portable == avx2 && avx2 == best, "{source}");
    }
}

#[test]
fn merged_shards_equal_a_single_run_and_wrong_ones_are_named() {
    let folder = Folder::with_spec(SPEC);
    folder.run("run spec.toml --out whole").exits(0);
    (0..3).for_each(|i| _ = folder.run(&format!("run spec.toml --shard {i}/3 --out s{i}")).exits(0));
    folder.run("merge spec.toml s2 s0 s1 --out output").exits(0);
    assert!(results(&folder, "output") == results(&folder, "whole"));
    let merged = seconds(&folder);
    folder.run("run spec.toml").exits(0);
    assert_eq!(seconds(&folder), merged, "the merged results were computed again");
    folder.run("merge spec.toml s0 s2").exits(2).says(&["missing: shard 1/3"]);
    folder.run("merge spec.toml s0 s1 s1 s2").exits(2).says(&["s1 and s1 are duplicates"]);
    folder.write("other.toml", SPEC.replace("R = 37", "R = 38"));
    folder.run("merge other.toml s0 s1 s2").exits(2).says(&["s0 is foreign"]);
    folder.write("s1/shard.dat", folder.read("s1/shard.dat").replacen("0.", "1.", 1));
    folder.run("merge spec.toml s0 s1 s2").exits(2).says(&["s1 is damaged"]);
}

#[test]
fn stored_shards_of_another_version_merge_but_not_with_ours() {
    let stored = |name: &str| in_repository(&format!("tests/data/shards-format-1/{name}"));
    let folder = Folder::with_spec(&stored("spec.toml"));
    ["0/shard.dat", "1/shard.dat"].iter().for_each(|name| folder.write(name, stored(name)));
    folder.run("merge spec.toml 0 1 --out merged").exits(0).says(&["another version"]);
    folder.run("run spec.toml --out whole").exits(0);
    assert_eq!(results(&folder, "merged"), results(&folder, "whole"));
    folder.run("run spec.toml --shard 0/2 --out ours").exits(0);
    folder.run("merge spec.toml ours 1").exits(2).says(&["1 is foreign", "different versions"]);
    folder.write("spec.toml", stored("spec.toml").replace("k=10", "k=11"));
    folder.run("merge spec.toml 0 1").exits(2).says(&["0 is foreign", "not this spec's"]);
}

#[test]
fn the_cache_keeps_what_is_unchanged_with_its_runtime() {
    let spec = "[[experiment]]\nid = 'a'\ngenerators = ['file:path=data.bin']\ntests = ['ks']\nR = 10\nn = 1000\n";
    let folder = Folder::with_spec(spec);
    folder.write("data.bin", run("generate pcg32 --count 2500 --as raw").bytes);
    folder.run("run spec.toml").exits(0);
    let (first, time) = (results(&folder, "output"), seconds(&folder));
    folder.write("spec.toml", format!("{spec}discussion = 'New words.'\n{SPEC}").replacen("'a'", "'b'", 1));
    folder.run("run spec.toml").exits(0);
    assert_eq!(seconds(&folder), time);
    folder.write("spec.toml", spec);
    for entry in std::fs::read_dir(folder.path("output/.cache")).unwrap().map(|entry| entry.unwrap().path()) {
        std::fs::write(&entry, std::fs::read_to_string(&entry).unwrap().replace("0.", "0.9")).unwrap();
    }
    folder.run("run spec.toml").exits(0);
    assert!(results(&folder, "output") == first && seconds(&folder) != time);
    folder.write("data.bin", run("generate pcg32:seed=1 --count 2500 --as raw").bytes);
    folder.run("run spec.toml").exits(0);
    assert!(results(&folder, "output") != first);
}

/// A checkpoint is a record of the first replicates, so one is made by cutting a finished record short.
#[test]
fn a_run_resumes_from_a_checkpoint() {
    use sha2::Digest;
    let folder = Folder::with_spec(SPEC);
    folder.run("run spec.toml").exits(0);
    let whole = results(&folder, "output");
    for (entry, kept) in
        std::fs::read_dir(folder.path("output/.cache")).unwrap().map(|entry| entry.unwrap().path()).zip(1..)
    {
        let mut record: serde_json::Value =
            serde_json::from_str(std::fs::read_to_string(&entry).unwrap().lines().nth(1).unwrap()).unwrap();
        let Some(outcomes) = record["outcomes"].as_array_mut() else { continue };
        outcomes.truncate(kept % 30 + 1);
        record["seconds"] = 1000.into();
        let hash: String = sha2::Sha256::digest(record.to_string()).iter().map(|byte| format!("{byte:02x}")).collect();
        std::fs::write(&entry, format!("{hash}\n{record}")).unwrap();
    }
    folder.run("run spec.toml").exits(0);
    assert!(results(&folder, "output") == whole && seconds(&folder).as_f64() > Some(1000.0));
}

#[test]
fn two_runs_can_share_a_folder() {
    let folder = Folder::with_spec(SPEC);
    let children = [0, 1].map(|_| folder.command("run spec.toml").spawn().unwrap());
    children.into_iter().for_each(|child| _ = finished(child).exits(0));
    folder.run("verify spec.toml").exits(0).says(&["agree with"]);
}

#[test]
fn verify_names_an_edited_p_value_and_an_edited_seed() {
    let folder = Folder::with_spec(SPEC);
    folder.run("verify spec.toml").exits(2).says(&["no stored numbers"]);
    folder.run("run spec.toml").exits(0);
    let (text, p_value) =
        (folder.read("output/first_level.csv"), folder.csv("output/first_level.csv")[3]["p_value"].clone());
    folder.write("output/first_level.csv", text.replacen(&p_value, "0.5", 1));
    folder
        .run("verify spec.toml --only a")
        .exits(1)
        .says(&["a / minstd / ks / 3: p_value is stored as 0.5", "1 difference"]);
    folder.run("verify spec.toml --sample 4").exits(1);
    folder.run("verify spec.toml --sample 3").exits(0);
    folder.write("spec.toml", format!("[generators.pcg32]\nkind = 'pcg32'\nseed = 43\n{SPEC}"));
    folder.run("verify spec.toml").exits(1).says(&["a / pcg32 / ks: p_calibrated", "recomputed as pcg32:seed=43"]);
}

#[test]
fn a_plan_that_cannot_fit_is_refused_with_the_figure() {
    run("test pcg32 --test collision:k=2^22,d=2 -n 2^40 -R 1").exits(2).says(&["GB", "collision"]);
    run("test pcg32 --test non_overlapping_template --test monobit -n 10^6 -R 10^7 --jobs 4096")
        .exits(2)
        .says(&["needs about", "GB"]);
}

/// Keeping all bits is a view, and sequences of a view are never taken for twins.
#[test]
fn twins_in_a_short_cycle_get_the_outcomes_of_a_full_reading() {
    let tests = "--test chi_square --test ks --test serial:decimate=3 --test poker:skip=70000 --test birthday_knuth:n=2^15 \
                 --test rank:n=50001 -R 600 -n 2^13";
    for (source, bits) in [
        ("excel:seed=0.3", 32),
        ("lcg:m=2^20,a=6,c=1", 20),
        ("glcg:m=1024,a=[3,7,68],include_seed=true", 10),
        ("lcg:m=2^16,a=5,c=3", 16),
    ] {
        let [folded, read] = [source.into(), format!("{source},low_bits={bits}")]
            .map(|source| run(&format!("test {source} {tests} --json")).json());
        let outcomes = |results: &serde_json::Value| {
            results["first_level"].as_array().unwrap().iter().map(|test| test["outcomes"].clone()).collect::<Vec<_>>()
        };
        assert!(outcomes(&folded) == outcomes(&read), "{source}");
        assert!(folded["spec"]["generators"][0]["values_generated"].is_number(), "{source}");
    }
}

/// A test that draws on the jitter while it tallies must say so, or its twins would share those draws.
#[test]
fn every_test_gives_twins_the_outcomes_of_a_full_reading() {
    for test in listed("Tests").iter().filter(|test| *test != "bit_complexity") {
        let outcomes = |view: &str| {
            let done = run(&format!("test lcg:m=2^4,a=5,c=3{view} --test {test} -R 6 -n 2^20 --json"));
            (done.status != 2).then(|| done.json()["first_level"][0]["outcomes"].clone())
        };
        assert!(outcomes("") == outcomes(",low_bits=4"), "{test}");
    }
}

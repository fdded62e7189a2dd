//! Worked tests, descriptive statistics, generators by formula, and the author's own code.

use serde_json::Value;

use crate::support::*;

fn worked(test: &str) -> Value {
    run(&format!("test minstd --test {test} -n 1000 --worked --json")).exits(0).json()["worked"][0].clone()
}

fn float(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

/// By SciPy, and NumPy with the textbook's formulas, on the first 1000 values of MINSTD.
#[test]
fn the_working_has_the_textbooks_numbers() {
    for (test, statistic, p, critical) in [
        ("chi_square:k=10", 7.66, 0.568739310, 16.918977605),
        ("runs_median", -1.392099091, 0.163892393, 1.959963985),
        ("runs_up_down", -2.727472893, 0.006382150, 1.959963985),
        ("moments:k=3", -1.043143284, 0.296881936, 1.959963985),
    ] {
        let found = worked(test);
        assert_close(float(&found["statistic"]), statistic, 1e-6);
        assert_close(float(&found["p_value"]), p, 1e-6);
        assert_close(float(&found["critical"]), critical, 1e-6);
        assert_eq!(found["rejected"], p < 0.05);
    }
    let classes = worked("chi_square:k=10");
    assert_eq!(classes["observed"], serde_json::json!([96, 97, 97, 93, 117, 111, 110, 94, 96, 89]));
    assert_eq!(classes["df"], 9);
    let ks = worked("ks:continuous=true");
    for (field, expected) in [("d_plus", 0.028969706), ("d_minus", 0.026158060), ("p_value", 0.363952442)] {
        assert_close(float(&ks[field]), expected, 1e-6);
    }
    assert_close(float(&ks["critical"]) / 1000_f64.sqrt(), 0.042776500, 1e-6);
    // SciPy's p-value is from 40000 simulated samples.
    let anderson_darling = worked("anderson_darling");
    assert_close(float(&anderson_darling["statistic"]), 0.988689249, 1e-5);
    assert_close(float(&anderson_darling["p_value"]), 0.364, 0.008);
}

#[test]
fn a_decision_agrees_with_its_critical_value_in_every_classical_test() {
    let tests = "chi_square ks serial gap poker coupon permutation runs_up max_of_t collision birthday_spacings \
                 autocorrelation moments runs_median runs_up_down anderson_darling monobit runs";
    for test in tests.split_whitespace() {
        let all = run(&format!("test pcg32 --test {test} --worked --alpha 0.5 --json")).exits(0).json();
        for found in all["worked"].as_array().unwrap() {
            let is_beyond = float(&found["statistic"]).abs() >= float(&found["critical"]);
            assert_eq!(found["rejected"], is_beyond, "{test}");
        }
    }
}

/// Zeros and ones in turn have the correlation −1, so Z is −√(n − 1).
#[test]
fn a_short_sample_has_its_autocorrelation_worked() {
    let folder = Folder::new();
    folder.write("x.txt", "0\n1\n".repeat(25));
    let found = folder.run("test x.txt --range 2 --test autocorrelation --worked --json").json();
    assert_close(float(&found["worked"][0]["statistic"]), -7.0, 1e-9);
    folder.run("test x.txt --range 2 --test autocorrelation").exits(2).says(&["500"]);
}

/// By NumPy.
#[test]
fn a_sample_is_described() {
    let folder = Folder::with_spec(
        "[[experiment]]\nid = 'd'\nkind = 'describe'\ngenerators = ['minstd']\nn = 1000\nmoments = [3]\nlags = [1, 5]",
    );
    folder.run("run spec.toml").exits(0);
    for (name, expected) in [
        ("mean", 0.497961379),
        ("variance", 0.078827625),
        ("q1", 0.25897133),
        ("median", 0.50033121),
        ("moment/3", 0.240649040),
        ("autocorrelation/1", 0.034817218),
        ("autocorrelation/5", -0.007950693),
        ("theory/variance", 1.0 / 12.0),
        ("theory/moment/3", 0.25),
    ] {
        assert_close(study_number(&folder, &format!("d/minstd/{name}")), expected, 1e-8);
    }
}

fn assignment(name: &str) -> Folder {
    let spec = in_repository(&format!("tests/data/assignments/{name}.toml"));
    assert!(spec.lines().count() < 60);
    let folder = Folder::with_spec(&spec);
    for script in ["lcg.py", "library.py"] {
        folder.write(script, in_repository(&format!("tests/data/assignments/{script}")));
    }
    folder.run("build spec.toml --allow-commands").exits(0);
    assert!(!folder.path("output/appendix.pdf").exists());
    folder
}

#[test]
fn three_assignments_are_answered() {
    let has = |folder: Folder, parts: &[&str]| {
        let report = folder.read("output/report.md");
        parts.iter().for_each(|part| assert!(report.contains(part), "`{part}` is not in:\n{report}"));
    };
    has(assignment("a"), &["x = (a * x + c) % m", "The critical value is 16.919", "period 2048"]);
    // The tables of χ² have 30.144 and 82.529 at 5%, for 19 and 63 degrees of freedom.
    has(assignment("b"), &["30,144", "Колмогорова", "✓"]);
    has(assignment("c"), &["= 0{,}0256", "82,529", "63 grados de libertad", "demasiado"]);
}

#[test]
fn the_coursework_starter_builds() {
    let folder = Folder::new();
    folder.run("init --from coursework").exits(0);
    folder.run("build").exits(0);
    assert!(folder.read("output/report.md").contains("degrees of freedom"));
}

#[test]
fn a_formula_gets_its_period_and_a_wrong_one_its_place() {
    // By hand: Fibonacci's numbers mod 10 have the period 60.
    run("analyze recurrence:m=10,seed=[0,1],next=x1+x2").exits(0).says(&["60"]);
    let spec = |next: &str| {
        format!(
            "[generators.g]\nkind = 'recurrence'\nm = 97\nnext = '{next}'\n[[experiment]]\nid = 'a'\ngenerators = ['g']\ntests = ['ks']"
        )
    };
    for (next, cause) in [
        ("3 * y + 1", "`y` is unknown"),
        ("x1 / 2", "`//`"),
        ("x1 ^ (x1 << 3)", "write xor"),
        ("5 // (x1 - 1)", "divides by 0"),
    ] {
        Folder::with_spec(&spec(next)).run("check spec.toml").exits(2).says(&["spec.toml:4:", cause]);
    }
}

#[test]
fn a_view_reduces_each_value() {
    // MINSTD begins 16807, 282475249, 1622650073.
    assert_eq!(run("generate minstd:modulo=10 --count 3").exits(0).out, "7\n9\n3\n");
}

const MEAN_TEST: &str = "import math, sys\nfor line in sys.stdin:\n    u = list(map(float, line.split()))\n    \
                         z = (sum(u) - len(u) / 2) / math.sqrt(len(u) / VARIANCE)\n    \
                         print(z, math.erfc(abs(z) / math.sqrt(2)))";

fn with_test(program: &str) -> Folder {
    let folder = Folder::with_spec(
        "[[experiment]]\nid = 'a'\ngenerators = ['minstd']\nR = 20\nn = 1000\n\
         tests = [{ kind = 'program', run = ['python3', 't.py'], code = 't.py' }, 'moments:k=1']",
    );
    folder.write("t.py", program);
    folder
}

#[test]
fn a_program_is_a_test_with_both_levels() {
    let folder = with_test(&MEAN_TEST.replace("VARIANCE", "12"));
    folder.run("run spec.toml").exits(2).says(&["--allow-commands"]);
    folder.run("build spec.toml --allow-commands").exits(0);
    let rows = folder.csv("output/first_level.csv");
    assert_eq!(rows.len(), 40);
    rows[..20]
        .iter()
        .zip(&rows[20..])
        .for_each(|(its, ours)| assert_close(number(its, "p_value"), number(ours, "p_value"), 1e-6));
    assert!(folder.read("output/report.md").contains("SHA-256 of `t.py`"));
}

#[test]
fn calibrate_tells_whether_a_programs_p_values_are_right() {
    for (variance, status) in [("12", 0), ("24", 1)] {
        let folder = with_test(&MEAN_TEST.replace("VARIANCE", variance));
        folder.run("calibrate program:run=[python3,t.py] -n 200 --allow-commands").exits(status);
    }
}

#[test]
fn a_test_that_fails_or_answers_nonsense_is_an_error_with_its_last_words() {
    for (answer, part) in [
        ("print('0.5')", "answer `0.5`"),
        ("print(1, 1.5)", "answer `1 1.5`"),
        ("print(1, 0.5); print(2, 0.1)", "with `2 0.1`"),
        ("sys.exit(3)", "3"),
    ] {
        let program = format!("import sys\ninput()\nprint('so long', file=sys.stderr, flush=True)\n{answer}");
        with_test(&program).run("run spec.toml --allow-commands").exits(2).says(&[part, "so long"]);
    }
}

#[test]
fn a_declared_program_is_run_again_only_when_its_files_change() {
    let folder = Folder::with_spec(
        "[generators.g]\nkind = 'command'\nrun = ['python3', 'g.py', '{seed}']\nseed = 1\nm = 256\nfiles = ['g.py']\n\
         [[experiment]]\nid = 'a'\ngenerators = ['g']\ntests = ['chi_square']\nR = 10\nn = 50000\n\
         [[experiment]]\nid = 'b'\nkind = 'sensitivity'\ngenerators = ['g']\ntests = ['chi_square']\nR = 2\nn = 5000\nvalues = [2, 3]",
    );
    let program = "import random, sys\nprint(sys.argv[1], file=open('log', 'a'), flush=True)\nrandom.seed(sys.argv[1])\n\
                   while True: print(*random.randbytes(1000), sep='\\n')\n";
    let runs_after = |program: &str| {
        folder.write("g.py", program);
        folder.run("build spec.toml --allow-commands").exits(0);
        folder.read("log").lines().count()
    };
    let first = runs_after(program);
    assert!(["1", "2", "3"].iter().all(|seed| folder.read("log").contains(seed)));
    assert_eq!(runs_after(program), first);
    assert_eq!(runs_after(&format!("{program}# changed")), 2 * first);
}

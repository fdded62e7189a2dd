//! A program as a generator.

use crate::support::*;

fn with_program(program: &str) -> Folder {
    let spec = "[generators.mine]\nkind = 'command'\nrun = ['python3', 'p.py', '$HOME; *']\nm = 10\ntimeout = 5\n\
                [[experiment]]\nid = 'a'\ngenerators = ['mine']\ntests = ['ks']\nR = 2\nn = 100000\n\
                [[experiment]]\nid = 'b'\ngenerators = ['mine']\ntests = ['serial']\nR = 2\nn = 1000\n";
    let folder = Folder::new();
    folder.write("in/spec.toml", spec);
    folder.write("in/p.py", format!("import os, random, subprocess, sys, time\n{program}"));
    folder
}

const ENDLESS: &str = "while True: print(*random.choices(range(10), k=1000), sep='\\n')";

#[test]
fn the_shipped_example_builds() {
    let folder = Folder::with_spec(&in_repository("examples/mine.toml"));
    folder.write("mine.py", in_repository("examples/mine.py"));
    folder.run("build spec.toml --allow-commands").exits(0);
    let verdicts = |name: &str| {
        let rows = folder.csv("output/second_level.csv");
        rows.iter().filter(|row| row["generator"] == name && row["verdict"] == "fail").count()
    };
    assert!(verdicts("mine") == 0 && verdicts("randu") > 0);
    // By hand: 4294957665 · 12345 mod 2³².
    folder.run("generate command:run=[python3,mine.py],m=2^32 --count 1 --allow-commands").says(&["4176072601"]);
}

#[test]
fn it_runs_only_if_allowed_once_a_build_and_without_a_shell() {
    let folder =
        with_program(&format!("print(sys.argv[1], file=open('log', 'a'), flush=True)\nrandom.seed(1)\n{ENDLESS}"));
    for command in ["build", "run", "check"] {
        folder.run(&format!("{command} in/spec.toml")).exits(2).says(&["python3 p.py '$HOME; *'", "--allow-commands"]);
    }
    assert!(!folder.path("in/log").exists());
    for builds in 1..=2 {
        folder.run("build in/spec.toml --allow-commands").exits(0);
        assert_eq!(folder.read("in/log"), "$HOME; *\n".repeat(builds));
    }
}

#[test]
fn an_early_end_a_failure_and_silence_are_errors_with_its_last_messages() {
    let values = |count: u32| {
        format!(
            "print(*random.choices(range(10), k={count}), sep='\\n', flush=True)\nprint('so long', file=sys.stderr)\n"
        )
    };
    for (program, part) in [
        (values(0), "has ended"),
        (values(500), "has ended"),
        (values(150_000), "has ended"),
        (values(150_000) + "sys.exit(3)", "exit status: 3"),
        (values(5) + "time.sleep(600)", "nothing for 5 s"),
    ] {
        with_program(&program).run("run in/spec.toml --allow-commands").exits(2).says(&[part, "so long"]);
    }
}

/// The program's child holds a lock, which is free only once that child has gone.
#[cfg(unix)]
#[test]
fn nothing_is_left_running_even_after_a_kill() {
    let child = "import fcntl, time; lock = open('lock', 'w'); fcntl.flock(lock, fcntl.LOCK_EX); print(flush=True); time.sleep(600)";
    let start = format!(
        "subprocess.Popen([sys.executable, '-c', {child:?}], stdout=subprocess.PIPE).stdout.readline()\nopen('ready', 'w')\n"
    );
    let is_soon = |holds: &dyn Fn() -> bool| {
        (0..3000).any(|_| holds() || (std::thread::sleep(std::time::Duration::from_millis(10)), false).1)
    };
    for (rest, is_killed) in [(ENDLESS, false), ("time.sleep(600)", true)] {
        let folder = with_program(&(start.clone() + rest));
        let mut rnglab = folder.command("run in/spec.toml --allow-commands").spawn().unwrap();
        assert!(is_soon(&|| folder.path("in/ready").exists()));
        if is_killed {
            rnglab.kill().unwrap();
        }
        finished(rnglab);
        assert!(is_soon(&|| std::fs::File::open(folder.path("in/lock")).unwrap().try_lock().is_ok()));
    }
}

import itertools
import json
import random
import signal
import subprocess
import sys
import threading

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import rnglab

FEW = {"tests": ["chi_square:k=16", "ks"], "R": 2, "n": 5000}


def command(*words, cwd=None):
    return subprocess.run([sys.executable, "-m", "rnglab", *words], check=False, capture_output=True, text=True, cwd=cwd)


def p_values(results):
    return [(row["test"], row["p_first"], row["p_calibrated"]) for row in results.rows]


def randu():
    x = 1
    while True:
        x = 65539 * x % 2**31
        yield x


def test_the_p_values_are_the_commands_and_scipys(tmp_path):
    u = np.random.default_rng(1).random(50000)
    np.save(tmp_path / "u.npy", u)
    rows = json.loads(command("test", str(tmp_path / "u.npy"), "--json").stdout)["second_level"]
    assert p_values(rnglab.test(u)) == [(row["test"], row["p_first"], row["p_calibrated"]) for row in rows]
    assert p_values(rnglab.test(tmp_path / "u.npy")) == p_values(rnglab.test(u))
    expected = stats.kstest(u[:5000], "uniform", method="exact").pvalue
    assert rnglab.test(u, **FEW).rows[1]["p_first"] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("dtype", ["f8", "f4", "u4", "u8"])
def test_threads_read_a_large_array_as_they_read_its_file(tmp_path, dtype):
    rng, count = np.random.default_rng(3), 2**22 + 3
    if dtype.startswith("f"):
        whole = rng.random(count, dtype)
    else:
        whole = rng.integers(np.iinfo(dtype).max, size=count, dtype=dtype, endpoint=True)
    np.save(tmp_path / "u.npy", whole[3:])
    sizes = {"tests": ["chi_square", "serial"], "R": 64, "n": 2**16}
    assert p_values(rnglab.test(whole[3:], jobs=4, **sizes)) == p_values(rnglab.test(tmp_path / "u.npy", jobs=1, **sizes))


def test_every_form_of_the_same_floats_gives_the_same():
    u = np.random.default_rng(2).random(10000)
    values = iter(u.tolist())
    forms = [
        u.tolist(),
        np.repeat(u, 2)[::2],
        u[::-1].copy()[::-1],
        u.astype(">f8"),
        np.asfortranarray(u.reshape(-1, 10)),
        pd.Series(u),
        pd.Series(u, dtype=object),
        iter(u),
        iter(u.reshape(10, -1)),
        lambda: next(values),
    ]
    for form in forms:
        assert p_values(rnglab.test(form, **FEW)) == p_values(rnglab.test(u, **FEW))


def test_a_generator_gives_its_own_words():
    for kind, dtype in [(np.random.PCG64, np.uint64), (np.random.MT19937, np.uint32)]:
        expected = p_values(rnglab.test(kind(3).random_raw(10000).astype(dtype), **FEW))
        assert p_values(rnglab.test(kind(3), **FEW)) == expected
        assert p_values(rnglab.test(np.random.Generator(kind(3)), **FEW)) == expected
    twin = random.Random(4)
    words = [twin.getrandbits(32) for _ in range(10000)]
    assert p_values(rnglab.test(random.Random(4), **FEW)) == p_values(rnglab.test(words, range=2**32, **FEW))


def test_a_subclass_of_random_is_asked_for_a_word_at_a_time():
    class Stuck(random.Random):
        def getrandbits(self, k):
            return super().getrandbits(k) | 1 << (k - 1)

    assert rnglab.test(Stuck(1), **FEW).verdict == "fail"


def test_dice_symbols_bytes_and_laws():
    rng = np.random.default_rng(5)
    dice = rng.integers(1, 7, 6000)
    assert p_values(rnglab.test(dice, range=(1, 6))) == p_values(rnglab.test(dice.tolist(), range=range(1, 7)))
    rnglab.assert_random(pd.Series(rng.choice(["H", "T"], 5000)))
    rnglab.assert_random(pd.DataFrame({"throw": dice.astype(float), "other": 0}), column="throw", range=(1, 6))
    rnglab.assert_random(pd.Series(rng.choice(["red", "green", "blue"], 5000), dtype="category"))
    rnglab.assert_random(rng.bytes(100000))
    rnglab.assert_random(rng.normal(0, 2, 5000), law="normal:sd=2")
    assert rnglab.test(rng.normal(0, 2, 5000), law="normal").verdict == "fail"


def test_a_failure_has_its_cause_a_table_and_a_report(tmp_path):
    values = list(itertools.islice(randu(), 200000))
    with pytest.raises(AssertionError, match="65539"):
        rnglab.assert_random(values, range=2**31)
    results = rnglab.test("randu", tests="serial:k=16,d=3", R=2, n=2**16)
    assert results.verdict == "fail" and results.causes[0]["a"] == [65539]
    assert rnglab.diagnose(iter(values), range=2**31)[0]["kind"] == "congruential"
    assert list(pd.DataFrame(results.rows)["verdict"]) == ["fail"]
    assert "<table>" in results._repr_html_() and "FAIL" in str(results)
    assert results.report(tmp_path, lang="pl").read_bytes().startswith(b"%PDF")


def test_a_function_is_a_test():
    rows = rnglab.test("pcg32", tests=[lambda u: stats.kstest(u, "uniform", method="exact"), "ks"], R=10, n=500).rows
    assert rows[0]["p_first"] == pytest.approx(rows[1]["p_first"], rel=1e-4)
    with pytest.raises(rnglab.Error, match="from 0 to 1"):
        rnglab.test("pcg32", tests=lambda u: 1.5, R=1, n=10)


def test_an_exception_comes_back_as_itself():
    class Mine(Exception):
        pass

    def failing(*_):
        raise Mine

    with pytest.raises(Mine):
        rnglab.test("pcg32", tests=failing, R=5, n=10)
    with pytest.raises(Mine):
        rnglab.test(random.random() if i < 100000 else failing() for i in itertools.count())


@pytest.mark.parametrize(
    "source, arguments, words",
    [
        (np.array([0.1, np.nan]), {}, "index 1 is nan"),
        (np.array([]), {}, "no values"),
        (iter([]), {}, "no values"),
        (np.zeros((2, 2, 2)), {}, "shape"),
        ([[0.1], [0.2, 0.3]], {}, "shape"),
        (np.ones(5, complex), {}, "complex"),
        ([0.1, None], {}, "None"),
        ([2**70, 1], {}, "64 bits"),
        (["H", float("nan"), "T"], {}, "index 1 is nan"),
        ([1, 2, 3], {"format": "bytes"}, "range"),
        (np.random.default_rng(1), {"law": "normal"}, "raw words"),
        ({1, 2}, {}, "no source"),
        (np.arange(1000), {"range": 10}, "10"),
        ("pcg33", {}, "pcg32"),
        ("pcg32", {"n": -1}, "-1"),
        ("pcg32", {"colour": 1}, "colour"),
    ],
)
def test_bad_input_is_a_clear_error(source, arguments, words):
    with pytest.raises(rnglab.Error, match=words):
        rnglab.test(source, **arguments)


def test_long_work_lets_other_threads_run_tells_its_progress_and_stops_on_ctrl_c():
    shares = []
    # A job that was started in the background would ignore the signal.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(1, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        rnglab.test(np.random.default_rng(6), tests="chi_square", R=10**6, n=2**20, progress=shares.append)
    assert shares and shares == sorted(shares)


def test_streams():
    assert rnglab.streams(np.random.default_rng(7).spawn(8), n=20000).verdict != "fail"
    u = np.random.default_rng(8).random(6000)
    table = np.column_stack([u[:5000], np.random.default_rng(9).random(5000), u[700:5700]])
    for form in [table, list(table.T)]:
        cause = rnglab.streams(form).causes[0]
        assert (cause["kind"], cause["streams"], cause["shift"]) == ("overlap", [0, 2], 700)


def test_entropy():
    # One value has three quarters of the chance, so the min-entropy is 0.415 bits, and each estimate errs below it.
    samples = np.random.default_rng(10).random(100000) < 0.75
    assert 0.2 < rnglab.entropy(samples).numbers["h_assessed"] < 0.415


def test_the_command_starts_a_project_that_the_module_builds(tmp_path):
    assert command("init", "--from", "coursework", cwd=tmp_path).returncode == 0
    assert rnglab.build(tmp_path / "experiments/report.toml", tmp_path / "out", lang="es").read_bytes().startswith(b"%PDF")
    assert [command("test", source, "--quiet").returncode for source in ["randu", "nothing"]] == [1, 2]

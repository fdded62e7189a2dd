"""Fair data, drawn by NumPy, through `--fit`, `--law any`, `--differences` and `compare`. The p-values should be uniform.

python3 benches/fair_unknown.py target/debug/rnglab [RUNS] [fit|any|differences|compare]
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import stats

rng = np.random.default_rng(1)
Sampler = Callable[[int], NDArray[Any]]

FITTED: list[tuple[str, Sampler]] = [
    ("normal", lambda n: rng.normal(170, 7, n)),
    ("normal", lambda n: rng.normal(170, 2, n).round().astype(int)),
    ("lognormal", lambda n: rng.lognormal(1, 2, n)),
    ("exponential", lambda n: rng.exponential(1e-3, n)),
    ("gamma", lambda n: rng.gamma(0.3, 2, n)),
    ("gamma", lambda n: rng.gamma(40, 2, n)),
    ("beta", lambda n: rng.beta(0.5, 2, n)),
    ("chi_squared", lambda n: rng.chisquare(3, n)),
    ("student", lambda n: 5 + 2 * rng.standard_t(4, n)),
    ("fisher", lambda n: rng.f(3, 7, n)),
    ("cauchy", lambda n: rng.standard_cauchy(n)),
    ("laplace", lambda n: rng.laplace(1, 2, n)),
    ("logistic", lambda n: rng.logistic(1, 2, n)),
    ("gumbel", lambda n: rng.gumbel(1, 2, n)),
    ("weibull", lambda n: 900 * rng.weibull(1.5, n)),
    ("pareto", lambda n: 2 * (1 + rng.pareto(3, n))),
    ("uniform", lambda n: rng.uniform(-1, 3, n)),
    ("bernoulli", lambda n: rng.binomial(1, 0.4, n)),
    ("binomial:trials=20", lambda n: rng.binomial(20, 0.3, n)),
    ("poisson", lambda n: rng.poisson(3.5, n)),
    ("geometric", lambda n: rng.geometric(0.2, n)),
    ("negative_binomial", lambda n: rng.negative_binomial(3, 0.4, n)),
]
UNKNOWN: list[Sampler] = [rng.standard_cauchy, lambda n: rng.poisson(1, n), lambda n: rng.normal(0, 1, n).round(1)]
TIMES: list[tuple[str, Sampler]] = [
    ("exponential --fit", lambda n: (1.7e9 + rng.exponential(0.5, n).cumsum()).astype(int)),
    ("exponential:rate=2", lambda n: (1.7e9 + rng.exponential(0.5, n).cumsum()).round(3)),
    ("gamma --fit", lambda n: rng.gamma(3, 1, n).cumsum().round(2)),
    ("geometric --fit", lambda n: rng.geometric(0.3, n).cumsum()),
    ("any", lambda n: rng.lognormal(0, 1, n).cumsum()),
]


def cases(mode: str, n: int) -> Iterator[tuple[str, list[NDArray[Any]]]]:
    if mode == "fit":
        yield from ((f"test --law {law} --fit", [draw(n)]) for law, draw in FITTED)
    elif mode == "any":
        yield from (("test --law any", [draw(n)]) for draw in UNKNOWN)
    elif mode == "differences":
        yield from ((f"test --differences --law {law}", [draw(n)]) for law, draw in TIMES)
    else:
        yield from (("compare", [draw(n), draw(3 * n)]) for draw in UNKNOWN)


def p_values(rnglab: str, command: str, samples: list[NDArray[Any]]) -> tuple[bool, dict[str, float]]:
    """Whether it fails, and the calibrated p-value of each test's first variant."""
    with tempfile.TemporaryDirectory() as folder:
        paths = [str(Path(folder) / f"{i}.txt") for i in range(len(samples))]
        for path, sample in zip(paths, samples):
            Path(path).write_text("\n".join(map(repr, sample.tolist())))
        run = subprocess.run([rnglab, *command.split(), *paths, "--json"], capture_output=True, text=True, check=False)
    if run.returncode > 1:
        sys.exit(f"{command}: {run.stderr}")
    results = json.loads(run.stdout)
    rows = results["studies"][0][1]["findings"]["facts"]["tests"] if command == "compare" else results["second_level"]
    return run.returncode == 1, {row["test"]: row["p_calibrated"] for row in reversed(rows) if row["p_calibrated"] is not None}


def main(rnglab: str, runs: int, modes: list[str]) -> None:
    print("| mode | n | files | failed | results | below 0.01 | least uniformity of a test |\n|---|--:|--:|--:|--:|--:|---|")
    for mode in modes:
        for n in [30, 200, 2000]:
            found = [p_values(rnglab, *case) for _ in range(runs) for case in cases(mode, n)]
            # The p-value of two samples by Kolmogorov and Smirnov moves in steps, and is too large on purpose.
            tests = {test for _, own in found for test in own if (mode, test) != ("compare", "ks")}
            by_test = {test: [own[test] for _, own in found if test in own] for test in tests}
            least, worst = min((stats.kstest(own, "uniform").pvalue, test) for test, own in by_test.items())
            every = np.concatenate(list(by_test.values()))
            counts = f"{len(found)} | {sum(failed for failed, _ in found)} | {len(every)} | {np.mean(every < 0.01):.2%}"
            print(f"| {mode} | {n} | {counts} | {least:.2g} among {len(tests)} (`{worst}`) |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]) if sys.argv[2:] else 20, sys.argv[3:] or ["fit", "any", "differences", "compare"])

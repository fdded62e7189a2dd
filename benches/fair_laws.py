"""Fair data of every law, drawn by NumPy, through `rnglab test --law`. Its second-level p-values should be uniform.

python3 benches/fair_laws.py target/debug/rnglab
"""

import itertools
import json
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import stats

rng = np.random.default_rng(1)
Sampler = Callable[[int], NDArray[Any]]


def rows(count: int, size: int, is_sorted: bool = False) -> Sampler:
    def draw(n: int) -> NDArray[Any]:
        drawn = rng.permuted(np.tile(np.arange(1, size + 1, dtype=np.uint8), (n, 1)), axis=1)[:, :count]
        return np.sort(drawn) if is_sorted else drawn

    return draw


LAWS: dict[str, Sampler] = {
    "uniform:from=-1,to=3": lambda n: rng.uniform(-1, 3, n),
    "normal:mean=170,sd=7": lambda n: rng.normal(170, 7, n),
    "normal": lambda n: rng.standard_normal(n, dtype=np.float32),
    "lognormal:mu=1,sigma=2": lambda n: rng.lognormal(1, 2, n),
    "exponential:rate=4": lambda n: rng.exponential(1 / 4, n),
    "gamma:shape=0.3,scale=2": lambda n: rng.gamma(0.3, 2, n),
    "beta:a=0.5,b=2": lambda n: rng.beta(0.5, 2, n),
    "chi_squared:df=3": lambda n: rng.chisquare(3, n),
    "student:df=2": lambda n: rng.standard_t(2, n),
    "fisher:df1=3,df2=7": lambda n: rng.f(3, 7, n),
    "cauchy": lambda n: rng.standard_cauchy(n),
    "laplace:location=1,scale=2": lambda n: rng.laplace(1, 2, n),
    "logistic:location=1,scale=2": lambda n: rng.logistic(1, 2, n),
    "gumbel:location=1,scale=2": lambda n: rng.gumbel(1, 2, n),
    "weibull:shape=1.5": lambda n: rng.weibull(1.5, n),
    "pareto:shape=3": lambda n: 1 + rng.pareto(3, n),
    "triangular:from=1,to=5,mode=2": lambda n: rng.triangular(1, 2, 5, n),
    "cdf:formula=1-exp(-x^2/2),from=0": lambda n: rng.rayleigh(1, n),
    "integers:from=-5,to=5000": lambda n: rng.integers(-5, 5001, n),
    "bernoulli:p=0.1": lambda n: rng.binomial(1, 0.1, n),
    "binomial:trials=20,p=0.3": lambda n: rng.binomial(20, 0.3, n),
    "poisson:mean=3.5": lambda n: rng.poisson(3.5, n),
    "poisson:mean=100000": lambda n: rng.poisson(1e5, n),
    "geometric:p=0.2": lambda n: rng.geometric(0.2, n),
    "negative_binomial:successes=3,p=0.4": lambda n: rng.negative_binomial(3, 0.4, n),
    "hypergeometric:population=30,successes=25,draws=10": lambda n: rng.hypergeometric(25, 5, 10, n),
    "dice:count=2": lambda n: rng.integers(1, 7, (n, 2)).sum(axis=1),
    "weights:values=[-1,0.5,7],weights=[1,2,7]": lambda n: rng.choice([-1, 0.5, 7], n, p=[0.1, 0.2, 0.7]),
    "draw:count=5,to=69": rows(5, 69, is_sorted=True),
    "draw:count=3,to=10": rows(3, 10),
    "shuffle:size=3": rows(3, 3),
    "shuffle:size=8": rows(8, 8),
    "shuffle:size=52": rows(52, 52),
}
# Observations in a sequence, and sequences.
SIZES = [(100, 1000), (10_000, 30), (1_000_000, 1)]


def results(rnglab: str, law: str, data: NDArray[Any], spelling: str, sequences: int) -> list[dict[str, Any]]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "data.npy"
        if spelling and data.dtype.kind == "f":
            path.write_text("\n".join(spelling % x for x in data.tolist()))
        else:
            np.save(path, data)
        command = [rnglab, "test", str(path), "--law", law, "-R", str(sequences), "--json"]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode > 1:
        sys.exit(run.stderr)
    return [row for row in json.loads(run.stdout)["second_level"] if row["applicable"]]


def main(rnglab: str) -> None:
    spellings = itertools.cycle(["", "%.1f", "%.3g", "%.6f", "%.17g"])
    print("| observations | R | results | suspect | failed | uniformity of one result a test |\n|--:|--:|--:|--:|--:|--:|")
    for n, sequences in SIZES:
        found = {law: results(rnglab, law, draw(n * sequences), next(spellings), sequences) for law, draw in LAWS.items()}
        verdicts = [row["verdict"] for own in found.values() for row in own]
        # The variants of a test depend on each other, so the first stands for them.
        firsts = {(law, row["test"]): row for law, own in found.items() for row in reversed(own)}
        exact = [row["p_calibrated"] for row in firsts.values() if row["forgiven_beyond"] is None]
        uniformity = stats.kstest(exact, "uniform").pvalue
        counts = f"{len(verdicts)} | {verdicts.count('suspect')} | {verdicts.count('fail')}"
        print(f"| {n} | {sequences} | {counts} | {uniformity:.2g} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1])

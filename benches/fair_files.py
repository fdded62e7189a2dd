"""False alarms of `rnglab test` on fair files of mixed kinds and sizes. The data is NumPy's.

    python3 benches/fair_files.py target/debug/rnglab [FILES] [FIRST_SEED]
"""

import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

# The contents of one or more files, and the options that go with them.
Sample = tuple[list[bytes], list[str]]
Rng = np.random.Generator

FLOAT_FORMATS = ["%.17g", "%.15g", "%.9g", "%g", "%.4g", "%.12f", "%.8f", "%f", "%.3f", "%.18e", "%.5e"]


def lines(values: NDArray[Any], form: str = "%d") -> bytes:
    return "".join(form % value + "\n" for value in values.tolist()).encode()


def raw_bytes(rng: Rng, n: int) -> Sample:
    return [rng.bytes(4 * n)], []


def stated_words(rng: Rng, n: int) -> Sample:
    return [rng.bytes(8 * (n // 2))], ["--format", str(rng.choice(["u8", "u16le", "u32le", "u32be", "u64le"]))]


def bits_or_hex(rng: Rng, n: int) -> Sample:
    return [rng.bytes(n).hex().encode() if rng.random() < 0.5 else (rng.integers(48, 50, 4 * n, "u1")).tobytes()], []


def several_files(rng: Rng, n: int) -> Sample:
    return [rng.bytes(max(n // 2, 200)) for _ in range(rng.integers(2, 9))], []


def integers(rng: Rng, n: int) -> Sample:
    m = int(rng.choice([3, 6, 10, 37, 100, 256, 1000, 32768, 10**6, 2**31 - 1, 2**32]))
    return [lines(rng.integers(1, m + 1, n))], ["--range", f"1..{m}"]


def doubles(rng: Rng, n: int) -> Sample:
    return [lines(rng.random(n), str(rng.choice(FLOAT_FORMATS)))], []


def singles(rng: Rng, n: int) -> Sample:
    values = rng.random(n, "f4") if rng.random() < 0.5 else rng.random(n).astype("f4")
    if rng.random() < 0.3:
        return [values.tobytes()], ["--format", "f32le"]
    return [lines(values, str(rng.choice(FLOAT_FORMATS)))], []


def quotients(rng: Rng, n: int) -> Sample:
    m = 2 ** int(rng.choice([15, 16, 24, 31, 32]))
    return [lines(rng.integers(0, m, n) / (m - rng.integers(2)), str(rng.choice(FLOAT_FORMATS)))], []


def under_a_law(rng: Rng, n: int) -> Sample:
    laws: dict[str, Callable[[], NDArray[Any]]] = {
        "normal": lambda: rng.normal(size=n),
        "normal:mean=1000,sd=100": lambda: rng.normal(1000, 100, n).astype("f4"),
        "exponential": lambda: rng.exponential(size=n).astype("f2"),
        "beta:a=0.1,b=0.2": lambda: rng.beta(0.1, 0.2, n),
        "gamma:shape=0.05": lambda: rng.gamma(0.05, size=n),
        "student:df=2": lambda: rng.standard_t(2, n),
    }
    law = str(rng.choice(list(laws)))
    return [lines(laws[law](), str(rng.choice(["%.17g", "%g", "%.2e", "%f"])))], ["--law", law]


def counts(rng: Rng, n: int) -> Sample:
    laws: dict[str, Callable[[], NDArray[Any]]] = {
        "poisson:mean=0.05": lambda: rng.poisson(0.05, n),
        "poisson:mean=5000": lambda: rng.poisson(5000, n),
        "binomial:trials=10,p=0.3": lambda: rng.binomial(10, 0.3, n),
        "dice:faces=20": lambda: rng.integers(1, 21, n),
    }
    law = str(rng.choice(list(laws)))
    return [lines(laws[law]())], ["--law", law]


KINDS = [raw_bytes, stated_words, bits_or_hex, several_files, integers, doubles, singles, quotients, under_a_law, counts]


def status(program: str, seed: int) -> int:
    rng = np.random.default_rng(seed)
    n = int(10 ** rng.uniform(2, 6))
    contents, options = KINDS[seed % len(KINDS)](rng, n)
    is_piped = len(contents) == 1 and rng.random() < 0.25
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, str(index)) for index in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content)
        command = [program, "test", "--jobs", "1", *(["-"] if is_piped else map(str, paths)), *options]
        run = subprocess.run(command, input=contents[0] if is_piped else b"", capture_output=True, check=False)
    if run.returncode != 0:
        said = (run.stdout + run.stderr).decode().splitlines()
        print(f"seed {seed}, {n} values: {contents[0][:40]!r}", *said[:1], *said[-4:], sep="\n  ", file=sys.stderr)
    return run.returncode


def main(program: str, files: str = "2000", first_seed: str = "0") -> None:
    seeds = range(int(first_seed), int(first_seed) + int(files))
    found = Counter((seed % len(KINDS), status(program, seed)) for seed in seeds)
    print("| kind | not rejected | failed | asked for an option |\n|---|--:|--:|--:|")
    for index, kind in enumerate(KINDS):
        print(f"| {kind.__name__.replace('_', ' ')} |", *(f"{found[index, code]} |" for code in range(3)))


if __name__ == "__main__":
    main(*sys.argv[1:])

"""One call as the words of a command, with the sources and tests that it brings along."""

import builtins
import math
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._native import Error, Job
from ._sources import Input, Named, bring

Progress = bool | Callable[[float], object] | None
OwnTest = Callable[[NDArray[np.float64]], Any]
Range = int | tuple[int, int] | builtins.range | str

# Shorter work shows no progress.
QUIET_SECONDS = 1.0


@contextmanager
def showing(progress: Progress) -> Iterator[Callable[[float], object] | None]:
    """What is told of the share that is done. Unless asked, it is shown in a terminal or a notebook."""
    if progress is None:
        progress = "ipykernel" in sys.modules or sys.stderr is not None and sys.stderr.isatty()
    if not isinstance(progress, bool):
        yield progress
        return
    start, last = time.monotonic(), ""

    def show(share: float) -> None:
        nonlocal last
        seconds = time.monotonic() - start
        if seconds > QUIET_SECONDS and (line := f"rnglab: {share:4.0%} after {seconds:.0f} s") != last:
            last = line
            print("\r" + line, end="", file=sys.stderr, flush=True)

    try:
        yield show if progress else None
    finally:
        if last:
            print("\r" + " " * len(last) + "\r", end="", file=sys.stderr, flush=True)


def spelt(value: object) -> str:
    """A range is M, (least, most) with both included, or Python's own."""
    if isinstance(value, builtins.range):
        if value.step != 1:
            raise Error("a range of values has the step 1")
        value = (value.start, value.stop - 1)
    return "..".join(map(str, value)) if isinstance(value, tuple | list) else str(value)


def option(name: str, value: object) -> list[str]:
    if name in ("out", "report", "lang", "json", "quiet"):
        raise Error(f"`{name}` has no meaning here; the results have `report(folder, lang)` and `data`")
    if name == "symbols" and isinstance(value, list | tuple):
        value = ",".join(map(str, value))
    flag = ("-" if len(name) == 1 else "--") + name.replace("_", "-")
    return [] if value is None or value is False else [flag] if value is True else [f"{flag}={spelt(value)}"]


def judging(test: OwnTest, name: str) -> Callable[[bytes], tuple[float, float]]:
    def judge(doubles: bytes) -> tuple[float, float]:
        answer = test(np.frombuffer(doubles).copy())
        try:
            if hasattr(answer, "pvalue"):
                answer = (answer.statistic, answer.pvalue)
            statistic, p = map(float, (answer, answer) if np.ndim(answer) == 0 else answer)
        except (TypeError, ValueError):
            statistic = p = math.nan
        if isinstance(answer, bool | np.bool_) or not (math.isfinite(statistic) and 0 <= p <= 1):
            raise Error(f"the test {name} gives {answer!r}, and must give a p-value from 0 to 1, or a statistic and one")
        return statistic, p

    return judge


def name_of(test: str | OwnTest, job: Job, taken: list[str]) -> str:
    if isinstance(test, str):
        return test
    if not callable(test):
        raise Error(f"a test is a name or a function, and {test!r} is neither")
    name = getattr(test, "__name__", "")
    name = name if name.isidentifier() else "own_test"
    # It must not hide another test of this call.
    while any(other.partition(":")[0] == name for other in taken):
        name += "_"
    job.own_test(name, "A function of the author's gives the statistic and its $p$-value.", judging(test, name))
    taken.append(name)
    return name


def check_options(source: Input, options: dict[str, object]) -> None:
    """Refuses those that would be applied to the bytes in which values travel here."""
    if isinstance(source, Named) or source.is_raw:
        return
    if options.get("format") not in (None, "uuid", "tally"):
        raise Error("`format` describes bytes or a file; for integers, give their `range`")
    if source.format in ("u32le", "u64le") and (options.get("law") is not None or options.get("range") is not None):
        raise Error("a generator gives its raw words, which have no `law` or `range`; give its draws, as in rng.normal(size=10000)")


@contextmanager
def prepared(
    command: str, sources: Sequence[Input], tests: Sequence[str | OwnTest], options: dict[str, object], progress: Progress
) -> Iterator[tuple[Job, list[str]]]:
    with showing(progress) as shown, ExitStack() as locks:
        job, taken = Job(shown), [test for test in tests if isinstance(test, str)]
        for source in sources:
            check_options(source, options)
            bring(source, job, locks)
        formats = {None if isinstance(source, Named) else source.format for source in sources}
        if len(formats) > 1:
            raise Error("the sources must be of one kind")
        words = [word for name, value in {**options, "format": options.get("format") or formats.pop()}.items() for word in option(name, value)]
        words += [f"--test={name_of(test, job, taken)}" for test in tests]
        names = [source.name for source in sources]
        yield job, ["rnglab", command, *words, *(["--"] if any(name.startswith("-") for name in names) else []), *names]

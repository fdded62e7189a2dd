"""A laboratory for random number generators that ends in a finished report.

    import numpy as np, rnglab

    results = rnglab.test(np.random.default_rng(1))
    print(results)
    results.report("report")

A source is a NumPy array, a list, bytes, a pandas column, a path, the name of a built-in generator, an iterator, a function without
arguments, a `random.Random`, or a NumPy Generator or BitGenerator. Further keywords are the command's options, such as
`column="throw"`, or `format="u32le"` for bytes. Bad input raises `rnglab.Error`.
"""

import json
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from . import _native
from ._call import OwnTest, Progress, Range, prepared, showing
from ._native import Error
from ._results import Results, warn_of
from ._sources import Held, Named, as_array, classify, selected, start_of

__all__ = ["Error", "Results", "assert_random", "build", "diagnose", "entropy", "streams", "test"]
__version__: str = _native.version

Tests = str | OwnTest | Sequence[str | OwnTest] | None

# The values that are taken of each stream that would go on.
USUAL_OF_A_STREAM = 2**17


def _listed(tests: Tests) -> Sequence[str | OwnTest]:
    return [] if tests is None else [tests] if isinstance(tests, str) or not isinstance(tests, Sequence) else tests


def test(
    source: object,
    *,
    law: str | None = None,
    battery: str | None = None,
    tests: Tests = None,
    range: Range | None = None,
    R: int | None = None,
    n: int | None = None,
    progress: Progress = None,
    **options: object,
) -> Results:
    """Tests a source, as `rnglab test` does. With no battery or test named, it gets every test that it can feed.

    Args:
        law: the distribution that the numbers should follow, such as "normal:sd=2"; uniform if absent.
        battery: such as "quick", "standard" or "nist".
        tests: names such as "serial:k=16,d=3", or functions. One gets a sequence as an array of floats in [0, 1), and returns a
            p-value, a statistic and a p-value, or a result of SciPy's.
        range: the possible integers: M for 0 … M − 1, (least, most), or a `range`.
        R: the number of sequences.
        n: values or bits in a sequence.
        progress: whether to show it, or a function that is told the share that is done.
    """
    options = {"law": law, "battery": battery, "range": range, "R": R, "n": n, **options}
    with prepared("test", [classify(selected(source, options))], _listed(tests), options, progress) as (job, words):
        return Results(job.results(words))


def assert_random(source: object, **arguments: Any) -> Results:
    """Raises AssertionError, with the cause, if `test` with these arguments fails the source.

    A perfect source fails with a probability below 0.001, and a suspect result passes.
    """
    __tracebackhide__ = True
    results = test(source, **{"progress": False, **arguments})
    if results.verdict == "n/a":
        raise Error(f"no test applies: {results}")
    if results.verdict == "fail":
        raise AssertionError(results.summary)
    return results


def diagnose(
    source: object,
    *,
    law: str | None = None,
    range: Range | None = None,
    n: int | None = None,
    progress: Progress = None,
    **options: object,
) -> list[dict[str, Any]]:
    """The causes that up to n values of a source confirm, as in `Results.causes`. That there is none is no pass."""
    options = {"law": law, "range": range, "n": n, **options}
    with prepared("diagnose", [classify(selected(source, options))], [], options, progress) as (job, words):
        causes: list[dict[str, Any]] = json.loads(job.diagnosis(words))["causes"]
        return causes


def entropy(
    source: object,
    *,
    bits: int | None = None,
    iid: bool = False,
    n: int | None = None,
    progress: Progress = None,
    **options: object,
) -> Results:
    """The min-entropy of a noise source by NIST SP 800-90B, which is `numbers["h_assessed"]`, in bits for a sample.

    Args:
        bits: those of a sample, 1 to 8.
        iid: also test whether the samples are independent and identically distributed.
        n: the samples to assess.
    """
    options = {"bits": bits, "iid": iid, "n": n, **options}
    with prepared("entropy", [classify(selected(source, options))], [], options, progress) as (job, words):
        return Results(job.results(words))


def streams(
    sources: object,
    *,
    vary: str | None = None,
    start: int | None = None,
    count: int | None = None,
    law: str | None = None,
    range: Range | None = None,
    tests: Tests = None,
    n: int | None = None,
    progress: Progress = None,
    **options: object,
) -> Results:
    """Whether several streams are independent, as `rnglab streams` tells.

    Args:
        sources: a list of sources, such as `rng.spawn(8)`; a table with a column for each stream; a path; or a generator's name.
        vary: that generator's key which differs between the streams; "seed" if absent.
        start: its first value.
        count: the number of its streams.
        n: values of each stream.
    """
    if isinstance(sources, list | tuple):
        if len(sources) < 2:
            raise Error("it takes at least 2 streams")
        starts = [start_of(classify(source), n or USUAL_OF_A_STREAM) for source in sources]
        inputs = [replace(it, name=f"stream {index}") if isinstance(it, Held) else it for index, it in enumerate(starts)]
    else:
        only = classify(sources)
        if not isinstance(only, Named | Held):
            raise Error("that is one stream; give a list of them")
        if hasattr(sources, "__array__") and np.ndim(table := as_array(sources)) == 2:
            if count not in (None, table.shape[1]):
                raise Error(f"the table has {table.shape[1]} columns, and `count` is {count}")
            count = table.shape[1]
        inputs = [only]
    options = {"vary": vary, "from": start, "count": count, "law": law, "range": range, "n": n, **options}
    with prepared("streams", inputs, _listed(tests), options, progress) as (job, words):
        return Results(job.results(words))


def build(
    spec: str | os.PathLike[str] = "experiments/report.toml",
    out: str | os.PathLike[str] = "output",
    *,
    lang: str | None = None,
    allow_commands: bool = False,
    progress: Progress = None,
) -> Path:
    """Computes a spec, writes its report and result files into `out`, and returns the PDF's path."""
    with showing(progress) as shown:
        warn_of(_native.Job(shown).build(Path(spec), Path(out), lang, allow_commands))
    return Path(out) / "report.pdf"


# Imported into a module of tests, it must not be taken for one.
vars(test)["__test__"] = False

"""Python's sources as the files and pipes that the command reads."""

import io
import itertools
import os
import random
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._native import Error, Job

# The values that are taken from a function or an iterator at a time.
BATCH = 4096


@dataclass
class Named:
    """A generator's name or a path, which the command reads itself."""

    name: str


@dataclass
class Held:
    name: str
    data: bytes
    format: str | None = None
    # Whether the bytes are the user's own, and so for `format` to describe.
    is_raw: bool = False
    # Its bytes follow the data, and are not copied.
    array: NDArray[Any] | None = None


@dataclass
class Flowing:
    name: str
    pieces: Iterator[bytes]
    format: str | None
    # The bytes of a value; None for lines of text.
    width: int | None
    is_raw: bool = False


@dataclass
class Native:
    name: str
    generator: np.random.BitGenerator
    has_32_bits: bool
    is_raw: bool = False

    @property
    def format(self) -> str:
        return "u32le" if self.has_32_bits else "u64le"


Input = Named | Held | Flowing | Native


def as_array(values: Any) -> NDArray[Any]:
    """Numbers, truths or strings, in rows of equal length."""
    if np.ma.is_masked(values):
        raise Error("the array has masked values; give `array.compressed()` to leave them out")
    try:
        array: NDArray[Any] = np.asarray(values)
    except ValueError as cause:
        raise Error(f"the values have no regular shape: {cause}") from None
    if array.ndim not in (1, 2):
        raise Error(f"the array has the shape {array.shape}; give one row of values, or a table")
    if array.size == 0:
        raise Error("there are no values")
    # NumPy takes a list with large integers for floats, and pandas keeps many a column as objects.
    is_lossy = array.dtype.kind == "f" and isinstance(values, Sequence) and np.abs(array).max() >= 2**63
    # It also takes numbers among strings for strings.
    if array.dtype.kind == "O" or is_lossy or array.dtype.kind == "U" and isinstance(values, Sequence):
        array = of_objects(np.asarray(values, dtype=object))
    if array.dtype.kind not in "biufU":
        raise Error(f"values of the type {array.dtype} cannot be tested; give integers, floats, truths or strings")
    if array.dtype.kind == "f" and not np.isfinite([array.min(), array.max()]).all():
        place = int(np.argmin(np.isfinite(array).ravel()))
        raise Error(f"the value at index {place} is {array.ravel()[place]}; NaN and infinities cannot be tested")
    return array


def of_objects(objects: NDArray[Any]) -> NDArray[Any]:
    def are(*kinds: type) -> bool:
        return all(isinstance(item, kinds) for item in objects.flat)

    if are(str):
        return objects.astype(str)
    if are(int, np.integer):
        try:
            return objects.astype(np.int64 if objects.min() < 0 else np.uint64)
        except OverflowError:
            raise Error("an integer has more than 64 bits; split it into words") from None
    if are(int, float, np.number):
        return objects.astype(np.float64)
    usual = str if any(isinstance(item, str) for item in objects.flat) else int | float | np.number
    place, odd = next((place, item) for place, item in enumerate(objects.flat) if not isinstance(item, usual))
    raise Error(f"the values must be all numbers or all strings, and the one at index {place} is {odd!r}")


def as_lines(array: NDArray[Any]) -> bytes:
    rows = array.astype(np.uint8).tolist() if array.dtype.kind == "b" else array.tolist()
    lines = map(str, rows) if array.ndim == 1 else (" ".join(map(str, row)) for row in rows)
    return ("\n".join(lines) + "\n").encode()


def of_array(array: NDArray[Any], name: str) -> Held:
    if array.dtype.kind == "U":
        return Held(name, as_lines(array))
    if array.dtype.kind == "f" and array.itemsize not in (4, 8):
        array = array.astype(np.float32 if array.itemsize < 4 else np.float64)
    header, flat = io.BytesIO(), array.ravel()
    np.lib.format.write_array_header_1_0(header, np.lib.format.header_data_from_array_1_0(flat))
    return Held(name, header.getvalue(), array=flat)


def of_iterator(items: Iterator[Any], name: str) -> Flowing:
    """Each item is a value, or many as bytes, a list or an array."""
    for first in items:
        break
    else:
        raise Error("there are no values")
    items = itertools.chain([first], items)
    if isinstance(first, bytes | bytearray):
        return Flowing(name, (bytes(item) for item in items if item), None, 1, is_raw=True)
    is_single = np.ndim(first) == 0
    batches = map(as_array, iter(lambda: list(itertools.islice(items, BATCH)), []) if is_single else items)
    if np.asarray(first).dtype.kind == "f":
        return Flowing(name, (batch.astype("<f8").tobytes() for batch in batches), "f64le", 8)
    return Flowing(name, map(as_lines, batches), None, None)


def calls(function: Callable[[], Any]) -> Iterator[Any]:
    return itertools.starmap(function, itertools.repeat(()))


def of_random(source: random.Random) -> Flowing:
    """A subclass may bring its own random() alone, or a getrandbits() that is meant for a word at a time."""
    kind, name = type(source), f"Python's {type(source).__name__}"
    if kind.getrandbits is not random.Random.getrandbits:
        words = calls(lambda: as_array([source.getrandbits(32) for _ in range(BATCH)]))
        return Flowing(name, map(as_words, words), "u32le", 4)
    if kind.random is not random.Random.random:
        return of_iterator(calls(source.random), name)
    return Flowing(name, calls(lambda: source.getrandbits(32 * BATCH).to_bytes(4 * BATCH, "little")), "u32le", 4)


def as_words(words: NDArray[Any]) -> bytes:
    if words.dtype.kind not in "iu" or words.min() < 0 or words.max() >= 2**32:
        raise Error("getrandbits(32) gives something that is no word of 32 bits")
    return words.astype("<u4").tobytes()


def selected(source: Any, options: dict[str, object]) -> Any:
    """The source as these options mean it. They lose those that pandas answers, and gain a column's categories."""
    if hasattr(source, "columns") and options.get("column") is not None:
        if options["column"] not in source.columns:
            raise Error(f"the table has no column {options['column']!r}")
        source = source[options.pop("column")]
    categories = getattr(getattr(source, "dtype", None), "categories", None)
    if categories is not None and all(isinstance(name, str) for name in categories) and options.get("law") is None:
        options.setdefault("symbols", list(categories))
    # pandas keeps integers as floats once a column has had a gap.
    if options.get("range") is not None and hasattr(source, "__array__"):
        array = as_array(source)
        if array.dtype.kind == "f" and (array == np.trunc(array)).all() and np.abs(array).max() < 2**53:
            return array.astype(np.int64)
    return source


def classify(source: Any) -> Input:
    if isinstance(source, str):
        return Named(source)
    if isinstance(source, os.PathLike):
        return Named(os.path.join(os.curdir, os.fspath(source)))
    if isinstance(source, bytes | bytearray) or isinstance(source, memoryview) and source.format == "B":
        return Held("the bytes", bytes(source), is_raw=True)
    if isinstance(source, np.random.Generator | np.random.RandomState):
        source = source.bit_generator if isinstance(source, np.random.Generator) else source._bit_generator
    if isinstance(source, np.random.BitGenerator):
        return Native(f"NumPy's {type(source).__name__}", source, isinstance(source, np.random.MT19937))
    if isinstance(source, random.Random):
        return of_random(source)
    if hasattr(source, "__array__") or isinstance(source, Sequence):
        return of_array(as_array(source), "the array")
    if isinstance(source, Iterable) and not isinstance(source, set | frozenset | Mapping):
        return of_iterator(iter(source), "the iterator")
    if callable(source):
        name = getattr(source, "__name__", "")
        return of_iterator(calls(source), f"the function {name}" if name.isidentifier() else "the function")
    raise Error(f"{type(source).__name__} is no source; give an array, bytes, a path, a name, an iterator or a generator")


def start_of(source: Input, n: int) -> Named | Held:
    """With the first n values of one that would go on."""
    if isinstance(source, Native):
        words = source.generator.random_raw(n).astype("<u4" if source.has_32_bits else "<u8")
        return Held(source.name, words.tobytes(), source.format)
    if not isinstance(source, Flowing):
        return source
    pieces, count = [], 0
    while count < n and (piece := next(source.pieces, b"")):
        pieces.append(piece)
        count += len(piece) // source.width if source.width else piece.count(b"\n")
    return Held(source.name, b"".join(pieces), source.format, source.is_raw)


def bring(source: Input, job: Job, locks: ExitStack) -> None:
    """Lets the job read the source by its name."""
    if isinstance(source, Held) and source.array is not None:
        job.array(source.name, source.data, source.array)
    elif isinstance(source, Held):
        job.file(source.name, source.data)
    elif isinstance(source, Flowing):
        job.pipe(source.name, lambda: next(source.pieces, b""))
    elif isinstance(source, Native):
        locks.enter_context(source.generator.lock)
        job.bit_generator(source.name, source.generator.capsule, source.has_32_bits)

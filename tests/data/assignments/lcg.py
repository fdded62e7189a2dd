"""A linear congruential generator. Its arguments are a, c, m and the seed."""

import sys
from collections.abc import Iterator


def lcg(a: int, c: int, m: int, x: int) -> Iterator[int]:
    while True:
        x = (a * x + c) % m
        yield x


for value in lcg(*map(int, sys.argv[1:])):
    print(value)

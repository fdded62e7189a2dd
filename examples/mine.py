"""A generator of one's own: a multiply-with-carry of 32 bits, which prints until its reader stops. Its argument is a seed."""

import sys

MULTIPLIER: int = 4294957665
state: int = 12345 + (int(sys.argv[1]) if sys.argv[1:] else 0)

while True:
    carry, word = divmod(state, 2**32)
    state = MULTIPLIER * word + carry
    print(state % 2**32)

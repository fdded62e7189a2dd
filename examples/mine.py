"""A generator of one's own: a multiply-with-carry of 32 bits, which prints until its reader stops."""

MULTIPLIER: int = 4294957665
state: int = 12345

while True:
    carry, word = divmod(state, 2**32)
    state = MULTIPLIER * word + carry
    print(state % 2**32)

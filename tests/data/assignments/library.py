"""Python's own generator, from a fixed seed."""

import random

random.seed(1)
while True:
    print(random.random())

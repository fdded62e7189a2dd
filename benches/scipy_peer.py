"""CPU seconds a value for MT19937 with the chi-square, Kolmogorov-Smirnov and pairs tests in SciPy."""

import time

import numpy as np
from scipy import stats

N: int = 2**20
SEQUENCES: int = 10


def p_values(generator: np.random.Generator) -> list[float]:
    u = generator.random(N)
    eighths = (8 * u).astype(np.int64)
    return [
        float(stats.chisquare(np.bincount((100 * u).astype(np.int64), minlength=100)).pvalue),
        float(stats.kstest(u, "uniform").pvalue),
        float(stats.chisquare(np.bincount(8 * eighths[0::2] + eighths[1::2], minlength=64)).pvalue),
    ]


def main() -> None:
    generator = np.random.Generator(np.random.MT19937(5489))
    start = time.process_time()
    for _ in range(SEQUENCES):
        p_values(generator)
    print("three_tests", (time.process_time() - start) / (SEQUENCES * N))


if __name__ == "__main__":
    main()

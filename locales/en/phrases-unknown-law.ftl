### What the code says of data without a known law, and of two samples. See the head of phrases-exhibits.ftl.

## How a file was read, in a list with commas: "numbers, taken as differences, under the law exponential:rate=2, fitted to them".

# Each number less the one before.
phrase-taken-as-differences = taken as differences
phrase-fitted-to-them = fitted to them
phrase-advice-rounded-times =
    If its numbers were rounded, that alone makes neighbouring differences dependent. For events that should come at random, --law
    exponential --fit allows for it.

## Tests.

# Why a test does not apply.
phrase-any-leaves-only-order = the law any leaves only the order to test
# The title of a section. The other tests have equal numbers in random order.
phrase-numbers-with-ties = The numbers with their ties
# The two results of a test: on how high the values are, and on how far they lie from the middle.
phrase-variant-level = level
phrase-variant-spread = spread

## Figures of ranks, which are scaled to lie between 0 and 1.

phrase-axis-place-in-data = place in the data
phrase-axis-scaled-rank = scaled rank
phrase-axis-next-scaled-rank = next scaled rank

## Two samples.

phrase-comparison-of-two-samples = A comparison of two samples
phrase-head-calibrated-p-value = Calibrated $p$
phrase-axis-share-up-to-value = share up to the value
phrase-axis-share-of-sample = share of the sample

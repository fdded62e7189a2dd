### What is said of a test: its settings, what it read, its remarks and its variants. See the head of phrases-exhibits.ftl.

## Settings, which follow a test's name in a list with commas: "Gap, [0, 0.5), 1000 gaps".

# Of a random walk.
phrase-steps = { $count } steps
# The sizes of blocks are in bits.
phrase-blocks-of = blocks of { $size }
phrase-blocks-from = blocks from { $size }
phrase-exact-variance = exact variance
phrase-exact-constants = exact constants
# The limiting law of the statistic is used.
phrase-asymptotic = asymptotic
# Birthday spacings count the spacing from the last birthday round to the first.
phrase-wrapping-round = wrapping round
phrase-lag = lag { $lag }
# All lags up to this one.
phrase-lags-to = lags to { $lag }
phrase-classes = { $count } classes
phrase-gaps = { $count } gaps
# Full sets of coupons.
phrase-collections = { $count } collections
# Of craps.
phrase-games = { $count } games
# In the squeeze test, each takes a large number down to 1.
phrase-descents = { $count } descents
# The poker test counts the distinct values in each hand of $count cards.
phrase-distinct-in-hands = distinct values in hands of { $count }
phrase-values-of-blocks = { $count } values of each of { $blocks } blocks
# $size is the number of values in a block.
phrase-first-positions = first { $count } positions of { $blocks } blocks of { $size }
# The things that are shuffled.
phrase-items = { $count } items
# A draw, as in a lottery: 6 of 49.
phrase-drawn-of = { $count } of { $size }

## Views: the part of the values that a test reads or a generator gives out. They stand in the same lists.

# So many values are passed over at the start.
phrase-skipped = { $count } skipped
phrase-one-value-in = one value in { $count }
phrase-lowest-bit = lowest bit
phrase-highest-bit = highest bit
phrase-low-bits = low { $count } bits
phrase-high-bits = high { $count } bits
phrase-bit-range = bits { $low }–{ $high }
phrase-bits-reversed = bits reversed

## How a test was adapted to a source with few values, in a note under the results.

phrase-values-joined = { $count } values joined into one
phrase-only-cells = only { $count } cells
phrase-cells-for-faces = { $count } cells for its faces
phrase-discrete-form = discrete form
phrase-ties-broken = ties broken at random

## Remarks on a result, in the same notes.

# NIST's runs test first checks the share of ones, and gives p = 0 if that is far off.
phrase-pre-test-fired = the pre-test fired
phrase-too-few-observations = far too few observations fitted into n
phrase-too-many-ties = far too many ties
phrase-long-stretches-recur = long stretches recur
phrase-all-values-equal = all values are equal
phrase-nearly-all-words-zero = nearly all words are 0
phrase-same-statistic = all sequences give the same statistic
phrase-sequences-agree =
    sequences { $first } and { $second }, counting from 0, agree at { $equal } of { $count } places, where chance gives { $expected }

## Why a test does not apply.

phrase-needs-values = needs { $count } values a sequence, and has { $available }
phrase-needs-bits = needs { $count } bits a sequence, and has { $available }
# $what is the same size in bytes.
phrase-needs-bits-of-file = needs { $count } bits ({ $what }) a sequence, and has { $available }
phrase-values-ended = needs { $count } values, and the input ended after { $available }
phrase-bits-ended = needs { $count } bits, and the input ended after { $available }
phrase-range-needs = with this range it needs n ≥ { $least }
phrase-statistic-undefined = the statistic is not defined for this sequence
phrase-sequence-ended = the sequence ended before `count` observations
phrase-too-few-cycles = the walk has fewer than { $count } cycles
phrase-constant-spread = with two values the spread is constant
phrase-too-coarse = the source has no values inside the interval, or none outside
phrase-one-likely-class = only one class is likely
phrase-program-failed = the program has failed
phrase-too-many-items = there are too many items to count these
phrase-too-few-items = with so few items, pairs say no more than single ones
phrase-each-item-once = a shuffle has each item once
phrase-no-order = the draws do not show in which order their numbers came
phrase-test-of-shuffles = it is a test of shuffles

## Variants, of a test that gives several p-values. They follow its name: "Cumulative sums, forward".

phrase-variant-forward = forward
phrase-variant-reverse = reverse
# Of a random walk: its ones, its maximum, its time above zero, its returns to zero, and its changes of sign.
phrase-variant-ones = ones
phrase-variant-maximum = maximum
phrase-variant-time-above = time above
phrase-variant-returns = returns
phrase-variant-sign-changes = sign changes
# Of craps.
phrase-variant-wins = wins
phrase-variant-throws = throws
# The extreme values of a sequence.
phrase-variant-lowest = lowest
phrase-variant-next-lowest = next lowest
phrase-variant-highest = highest
phrase-variant-next-highest = next highest
phrase-variant-chi-square = chi square
phrase-variant-anderson-darling = anderson darling
# The mean of the squares.
phrase-variant-square = square
# One word, item or pair is judged by itself, all are judged together, or the worst is picked.
phrase-variant-single = single
phrase-variant-all = all
phrase-variant-worst = worst
# A class of values.
phrase-variant-cell = cell{ $number }
# Of shuffles and draws: items that keep their places, items that stay neighbours, the parity of the permutation, ascending
# runs, rising sequences, and the numbers that two draws share.
phrase-variant-places = places
phrase-variant-neighbours = neighbours
phrase-variant-parity = parity
phrase-variant-runs = runs
phrase-variant-rising = rising
phrase-variant-shared = shared

## What a user's own test looks for, as the end of "It looks for …".

phrase-program-detects = whatever its author built it to see
phrase-own-test-detects = a departure from independent, uniform values

# The description of a test that is a function in Python.
phrase-own-function = A function of the author's gives the statistic and its $p$-value.

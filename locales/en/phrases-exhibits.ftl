### The words in tables and figures, units, and the titles and names that rnglab makes up.
### The English in a file phrases-*.ftl is matched against what the code writes, so the two change together.
### A variable whose name begins with `what` holds another phrase, one that begins with `own` holds the user's text, and any
### other holds numbers, formulas or code. A count may be a power such as 2²⁰, which takes the default plural form.

## Titles of reports.

phrase-usual-title = Tests of random number generators
# $what is the name of a file, a program or a generator.
phrase-tests-of = Tests of { $what }
phrase-entropy-of = Entropy of { $what }
phrase-tests-of-standard-input = Tests of standard input
phrase-entropy-of-standard-input = Entropy of standard input

## Titles of sections in a report on one source. A battery is a set of tests, and its name, such as quick, stays as it is.

phrase-the-tests = The tests
phrase-chosen-battery = The battery “{ $own }”
phrase-added-battery = The { $own } battery
phrase-whole-file = The file as a whole
phrase-end-of-file = The end of the file
phrase-sequences-against-each-other = The sequences against each other
phrase-further-tests = Further tests
phrase-as-little-endian-words = As { $bits }-bit little-endian words
phrase-as-big-endian-words = As { $bits }-bit big-endian words
phrase-search-for-causes = The search for causes
# Four pictures of one source.
phrase-portrait = A portrait

## Names of sources that the author has not named. $what is the name of their kind.

phrase-standard-input = standard input
phrase-name-with-seed = { $what } (seed = { $seed })
# $own_key is a key of the spec.
phrase-name-with-key = { $what } ({ $own_key } = { $own_value })

## The machine, and units. The space before a unit of time is a no-break space.

phrase-unnamed-processor = an unnamed processor
phrase-milliseconds = { $number } ms
phrase-seconds = { $number } s
phrase-minutes = { $number } min
phrase-hours = { $number } h
phrase-bytes = { $count } bytes
phrase-kilobytes = { $number } kB
phrase-megabytes = { $number } MB
phrase-gigabytes = { $number } GB
phrase-terabytes = { $number } TB
# The length of a sequence, or the width of a word.
phrase-bits = { $count } bits

## Headings that several tables share. Columns are narrow, so headings are best kept short.

phrase-head-test = Test
# A generator or a file.
phrase-head-source = Source
phrase-head-generator = Generator
phrase-head-statistic = Statistic
# How many values were tested, or the first values themselves.
phrase-head-values = Values
# Time taken.
phrase-head-time = Time
phrase-head-period = Period
# Counts that a perfect source gives on average.
phrase-head-expected = Expected
# Over the names of samples, and over a covariance matrix that was measured on a sample.
phrase-head-sample = Sample

## The table of generators.

phrase-head-name = Name
phrase-head-parameters = Parameters and seed
phrase-head-reading = How it is read
# The number of possible values.
phrase-head-range = Range
phrase-head-why = Why, and known faults

## The table of the design.

phrase-head-experiment-or-test = Experiment or test
phrase-head-settings = Settings
phrase-head-looks-for = What it looks for, and why so

## Tables of results.

# Over the number of tests that a source has failed.
phrase-head-failed = Failed
# The three p-values of a test: that of the first sequence, the textbook's second level, and the calibrated second level.
phrase-head-first = first
phrase-head-textbook = textbook
phrase-head-calibrated = calibrated
phrase-head-small-statistic = statistic
phrase-head-small-time = time
# A p-value as computed here, beside one from a publication.
phrase-head-here = here
phrase-head-quoted = quoted

## Figures of results.

phrase-axis-observed-over-expected = observed / expected
phrase-axis-first-level-p = first-level $p$
phrase-axis-sequences = sequences
phrase-legend-textbook-expectation = textbook expectation
phrase-legend-exact-expectation = exact expectation
phrase-axis-test-and-variant = test and variant, in the order of the table
# The share of sequences that pass.
phrase-axis-share-passed = share passed
phrase-axis-position-in-block = position in the block
phrase-axis-seed = seed

## Worked tests.

phrase-head-class = Class
# $own lists the sources that have these expected counts.
phrase-expected-for = Expected: { $own }
# Degrees of freedom.
phrase-head-df = df
# The critical value.
phrase-head-critical = Critical
phrase-head-decision = Decision
phrase-head-calibrated-p = Calibrated $p$
# Of a probability distribution.
phrase-axis-density = density

## Classes of the poker test, which are hands of five cards.

phrase-hand-all-different = all different
phrase-hand-one-pair = one pair
phrase-hand-two-pairs = two pairs
# Three of a kind; likewise four and five.
phrase-hand-three = three
phrase-hand-full-house = full house
phrase-hand-four = four
phrase-hand-five = five

## Classes of a law's values, in tables and in sentences.

phrase-class-up-to = up to { $last }
phrase-class-from = from { $first }
phrase-class-between = { $first } to { $last }

## The code map and the references.

phrase-head-section = Section
phrase-head-spec-entry = Spec entry
# Source code.
phrase-head-code = Code
phrase-head-command = Command
# A line of the spec.
phrase-line = line { $line }
# The code is the same as that of the section $section, such as §4.1.
phrase-as-for = as for { $section }
# A book or an article.
phrase-head-work = Work

## Pictures of a source, and of the causes of failures.

phrase-axis-value = value
# The number of values that were tested.
phrase-axis-values = values
# How often a value occurs. It is also the variant of the test of cycles that counts them.
phrase-axis-count = count
phrase-axis-lag = lag
phrase-axis-correlation = correlation
phrase-axis-next-value = next value
phrase-axis-values-later = { $count } values later
phrase-axis-value-after = value after { $value }
phrase-axis-share-up-to = share up to $u$
phrase-axis-uniform-quantile = uniform quantile
phrase-axis-sample-quantile = sample quantile
phrase-axis-bit-in-row = bit in the row
phrase-axis-seen-over-expected = seen / expected
# Which bit of a value.
phrase-axis-bit = bit
# The number of bits that were read.
phrase-axis-bits = bits
phrase-axis-share = share
phrase-axis-share-of-ones = share of ones
# The share of pairs of values that are equal.
phrase-axis-share-equal = share equal
# The place of a value in the stream.
phrase-axis-value-number = value number
# Linear complexity.
phrase-axis-complexity = complexity
phrase-axis-output-of-block = output { $position } of a block
phrase-axis-across-planes = position across the planes
phrase-axis-first-value = first value $u$

## Data under a law, in its own units.

phrase-head-value = Value
phrase-head-observed = Observed
phrase-head-ratio = Ratio
phrase-axis-theoretical-quantile = theoretical quantile
phrase-axis-data-quantile = quantile of the data
# A row is one shuffle or one draw.
phrase-axis-place-in-row = place in the row
# One of the things that are shuffled.
phrase-axis-item = item
# A number that is drawn, as in a lottery.
phrase-axis-number = number

## Descriptive statistics. The mean and the variance are also variants of the test of moments.

phrase-head-mean = mean
phrase-head-variance = variance
phrase-head-deviation = st. dev.
phrase-head-least = least
phrase-head-median = median
phrase-head-most = most

## Periods and lattices.

# How the period is known.
phrase-head-basis = Basis
phrase-head-facts = Facts

## Timing.

phrase-head-nanoseconds = ns
phrase-head-nanoseconds-a-value = ns a value
phrase-axis-milliseconds = milliseconds

## Monte Carlo integration.

phrase-head-estimate = estimate
phrase-head-standard-error = std. error
phrase-head-relative-error = rel. error
phrase-axis-points = points $N$

## Samplers, which turn uniform values into those of another law.

phrase-head-sampler = Sampler
# The share of proposals that were accepted.
phrase-head-accepted = accepted
phrase-head-evaluations-saved = evaluations saved
phrase-head-comparisons = comparisons
# The expected number of comparisons.
phrase-head-small-expected = expected
# The covariance matrix that was asked for.
phrase-head-given = Given
# The quantiles of the law that is aimed at, and those of the sample.
phrase-axis-target = target
phrase-axis-sample = sample

## The binary digits of floats, and models of how the floats were made.

phrase-model-grid = { $bits }-bit grid
phrase-model-division = { $bits }-bit division
# The last two models of a list.
phrase-last-two = { $what } and { $what_last }
# Over the models that fit a generator.
phrase-head-fits = Fits
phrase-head-digit = Digit
phrase-axis-binary-digit = binary digit
# How often something occurs.
phrase-axis-frequency = frequency
phrase-axis-exponent = exponent $j$

## The exact laws of floats. A law's name is its variable and its rounding, as in "continuous, ties to even".

# A continuous variable. It is also a setting of the Kolmogorov–Smirnov test, which then takes the law as continuous.
phrase-continuous = continuous
phrase-quotient = { $bits }-bit quotient
# Without rounding.
phrase-rounding-exact = exact
phrase-rounding-down = down
phrase-rounding-up = up
phrase-rounding-ties-to-even = ties to even
# Away from zero.
phrase-rounding-ties-away = ties away
phrase-head-mantissa = mantissa
# Whether exponent and mantissa are independent; the answer is yes or no.
phrase-head-independent = independent
phrase-yes = yes
phrase-no = no
# The number of digits that are 0 and 1 equally often.
phrase-head-fair-digits = fair digits
# Between two laws.
phrase-head-distance = distance
# Probability mass.
phrase-axis-mass = mass
phrase-axis-digit = digit
phrase-axis-digit-named = digit { $index }
# The probability that a digit is 1.
phrase-axis-chance-of-one = P(one)
# The law from which a distance is measured, in a table and in a figure.
phrase-head-from-uniform = from U($S$)
phrase-head-from-complement = from $1 - ξ$ rounded up
phrase-panel-from-uniform = from U(S)
phrase-panel-from-complement = from 1 − ξ rounded up

## Estimates of entropy by NIST SP 800-90B.

# The estimator's number.
phrase-head-numbering = No.
phrase-head-estimator = Estimator
phrase-head-on-samples = On the samples
phrase-head-on-bits = On their bits, × { $bits }
phrase-legend-perfect-source = a perfect source
# The entropy that is finally credited.
phrase-legend-assessed = assessed
phrase-axis-estimator = estimator, as numbered in the table
phrase-axis-bits-for-sample = bits for a sample

## That standard's tests of whether samples are independent and identically distributed.

# How many shuffles of the data give a statistic above, equal to and below that of the data.
phrase-head-shuffles = Shuffles above, equal, below
phrase-head-result = Result
phrase-check-independence = independence
phrase-check-goodness-of-fit = goodness of fit
phrase-check-longest-repeat = longest repeated substring
phrase-check-excursion = excursion
phrase-check-directional-runs = directional runs
phrase-check-longest-directional-run = longest directional run
phrase-check-increases-or-decreases = increases or decreases
phrase-check-median-runs = median runs
phrase-check-longest-median-run = longest median run
phrase-check-average-collision = average collision
phrase-check-maximum-collision = maximum collision
phrase-check-periodicity = periodicity { $lag }
phrase-check-covariance = covariance { $lag }
phrase-check-compression = compression

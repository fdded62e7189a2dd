### What is said of a source: its definition, its period, and how a file was read. See the head of phrases-exhibits.ftl.

## The parts of a generator's definition, which is a list with commas: "PCG32, seed 42, stream 54".

# $what is a number, or several in brackets. The space is a no-break space.
phrase-seed = seed { $what }
phrase-seed-in-each-place = seed 1 in each place
# A long seed or key, of $count values in all.
phrase-long-list = ({ $first }, { $second }, { $third }, { $fourth }, … { $count } values)
# The seed is the first value of the stream.
phrase-given-out-first = given out first
phrase-stream = stream { $stream }
# The key of RC4.
phrase-key = key { $what }
phrase-key-from-seed = key from seed { $seed }
# Each key has $count digits.
phrase-counted-keys = keys 0, 1, 2, … of { $count } digits
# For each key.
phrase-values-each = { $count } values each
# The decimal digits of a value.
phrase-digits = { $count } digits
phrase-prime-of-bits = a prime of { $count } bits
phrase-bits-a-step = { $count } { $count ->
        [one] bit
       *[other] bits
    } a step
# Of a shift register.
phrase-taps = taps { $what }
# A value is $count bits of the register's output, and one begins every $step bits.
phrase-bits-every = { $count } { $count ->
        [one] bit
       *[other] bits
    } every { $step }
# The next formula of a recurrence.
phrase-then = then { $formula }
phrase-with-output = with the output { $formula }
phrase-binary-digits-of = binary digits of { $constant }
phrase-decimal-digits-of = decimal digits of { $constant }
# $what is another generator's definition, in square brackets.
phrase-uniform-from-bits = U(52) from the bits of { $what }
# These two enclose another generator's definition: "Blocks of 100 from MT19937, seed 1 and the next seeds".
phrase-blocks-from-generator = Blocks of { $count } from { $what }
phrase-and-next-seeds = { $what } and the next seeds
phrase-calling-programs-own = the calling program's own, with { $count } values

## Parameters of a congruential generator that were given larger than the modulus. $parameter is a or c.

phrase-parameter-reduced = with { $parameter } reduced mod $m$
phrase-parameters-reduced = with $a$ and $c$ reduced mod $m$
phrase-seed-reduced = with the seed reduced mod $m$
phrase-parameter-and-seed-reduced = with { $parameter } and the seed reduced mod $m$
phrase-parameters-and-seed-reduced = with $a$, $c$ and the seed reduced mod $m$

## Cells in the column of periods.

# $tail values come before the cycle begins.
phrase-period-with-tail = { $period } (tail { $tail })
phrase-more-than = more than { $limit }
# There is no period. In the table of models of floats, no model fits.
phrase-none = none
phrase-not-computed = not computed
phrase-not-applicable = not applicable
phrase-out-of-reach = out of reach
phrase-unknown = unknown

## Why the period is what it is.

phrase-period-of-counter = a 64-bit counter numbers blocks of 16 words
phrase-period-of-odd-increment = the counter's increment is odd
phrase-period-of-states-2-mod-4 = every state that is 2 mod 4 occurs once
phrase-period-of-nonzero-states = every state but zero occurs once
phrase-period-of-explicit-inversive = that of a(n + seed) + b modulo the prime m
phrase-period-of-primitive-factor = the characteristic polynomial has a primitive factor of degree 19937
phrase-period-of-both-recurrences = both recurrences have full period
phrase-period-of-underlying-lcg = the underlying LCG has full period
phrase-period-of-keys = the keys come round again
phrase-period-of-common-multiple = the least common multiple of 30268, 30306 and 30322

## How a file was read, which is a list with commas too: "`dice.csv`, read as text of integers from 1 to 6, from column 2 of 3,
## after 1 header line". The phrases within one another cannot change their case, so a colon may serve for "as" and "of".

phrase-read-as = read as { $what }
# $what is how each of them is read.
phrase-files-of = { $count } files of { $what }
# Each file is one sequence.
phrase-one-sequence-each = one sequence each
phrase-cut-to-shortest = each cut to the { $count } values of the shortest
phrase-lines-as-sequences = each of its { $count } lines one sequence

## Binary files.

phrase-raw-bytes = raw bytes
phrase-little-endian-words = { $bits }-bit little-endian words
phrase-big-endian-words = { $bits }-bit big-endian words
phrase-numpy-array = a NumPy array of { $bits }-bit numbers
phrase-least-significant-first = least significant bit first
phrase-most-significant-first = most significant bit first
phrase-without-part-of-word = without the part of a word at its end ({ $count } { $count ->
        [one] byte
       *[other] bytes
    })

## What the values are.

phrase-integers-between = integers from { $least } to { $most }
phrase-integers-below = integers below { $limit }
# Floating-point numbers. It is also a cell in the column of ranges.
phrase-floats = floats
phrase-floats-with-decimals = floats with { $count } decimals
phrase-floats-in-single-precision = floats in single precision
phrase-floats-that-are-multiples = floats that are multiples of 1/{ $divisor }
# Only so many leading bits of each float are tested.
phrase-tested-to-bits = tested to { $count } { $count ->
        [one] bit
       *[other] bits
    }
phrase-numbers = numbers

## Text files.

phrase-text-of = text of { $what }
# $encoding is one such as UTF-16LE.
phrase-encoded-text-of = { $encoding } text of { $what }
phrase-in-base = { $what } in base { $base }
phrase-in-dieharder-format = { $what } in dieharder's format
phrase-zeros-and-ones = 0s and 1s
phrase-decimal-digits = decimal digits
# Hexadecimal digits; the next phrase follows it.
phrase-hexadecimal = hexadecimal
phrase-digits-to-a-value = { $count } { $count ->
        [one] digit
       *[other] digits
    } to a value
phrase-text-bytes = bytes
phrase-bytes-in-base64 = bytes in base64
phrase-two-symbols = the symbols { $own_zero } (0) and { $own_one } (1)
# $own is the first symbol. The others follow it, so it comes last.
phrase-symbols = the symbols { $own }
# $own is the first symbol. The others follow it, so it comes last.
phrase-many-symbols = the { $count } symbols { $own }
# A table of how often each face, as of a die, has come up.
phrase-tally = a tally of { $count } { $count ->
        [one] face
       *[other] faces
    }
phrase-without-part-of-value = without the part of a value at its end ({ $count } { $count ->
        [one] digit
       *[other] digits
    })

## Where the values stand in a text. $own is a column's heading, and $width the number of columns.

phrase-after-header = after { $count } { $count ->
        [one] header line
       *[other] header lines
    }
phrase-without-row-numbers = without the row numbers
phrase-from-column = from column { $column } of { $width }
phrase-from-named-column = from column { $column } ({ $own }) of { $width }
phrase-from-column-on = from column { $column } on
phrase-from-named-column-on = from column { $column } ({ $own }) on
phrase-from-columns = from columns { $first } to { $last } of { $width }
# An array in source code.
phrase-in-array = in an array
phrase-in-json-list = in a JSON list
phrase-under-json-key = under the JSON key { $own }
# A hex dump, whose lines begin with their offsets.
phrase-in-listing = in a listing with offsets
# A group has $count bytes.
phrase-in-little-endian-listing = in a listing with offsets and little-endian groups of { $count }

## Compressed files, archives, workbooks and pictures.

phrase-gzip = gzip-compressed
phrase-zlib = zlib-compressed
phrase-xz = xz-compressed
phrase-bzip2 = bzip2-compressed
phrase-zstd = zstd-compressed
# The file's own bytes were tested, and not its contents. $own is a format, such as zip.
phrase-as-stored = as stored: without --format bytes, what the { $own } file holds is read
phrase-from-zip = from { $own } in a zip archive
phrase-from-tar = from { $own } in a tar archive
phrase-from-sheet = from the sheet { $own } of a workbook
# $own is a format, such as PNG.
phrase-from-pixels = from the pixels of a { $own } picture
phrase-without-alpha = without its constant alpha
# Of the pixels.
phrase-all-grey = all grey
phrase-all-black-or-white = all black or white
phrase-value-for-each-colour = one value for each of { $count } colours

## The law that a file's numbers should follow, and how finely they are written.

# $own is a law as it is typed, such as normal:mean=0,sd=1.
phrase-under-law = under the law { $own }
# The things that are shuffled.
phrase-of-items = of the items { $first } to { $last }
# The numbers of each draw are sorted, or stand in the order in which they were drawn.
phrase-sorted = sorted
phrase-in-order-drawn = in the order drawn
phrase-in-bfloat16 = in bfloat16
phrase-in-half-precision = in half precision
phrase-in-single-precision = in single precision
phrase-in-full-precision = in full precision
phrase-rounded-to-whole = rounded to whole numbers
phrase-floored-to-whole = rounded down to whole numbers
phrase-rounded-to-multiples = rounded to multiples of { $step }
phrase-floored-to-multiples = rounded down to multiples of { $step }
phrase-rounded-to-decimals = rounded to { $count } { $count ->
        [one] decimal
       *[other] decimals
    }
phrase-floored-to-decimals = rounded down to { $count } { $count ->
        [one] decimal
       *[other] decimals
    }
phrase-rounded-to-digits = rounded to { $count } { $count ->
        [one] significant digit
       *[other] significant digits
    }
phrase-floored-to-digits = rounded down to { $count } { $count ->
        [one] significant digit
       *[other] significant digits
    }
# It follows "in full precision": even so, the last binary place is coarse enough to matter.
phrase-last-place-shows = whose last place shows
# The outermost numbers are taken together as one class.
phrase-pooled-at-both-ends = and pooled at both ends
phrase-pooled-at-lower-end = and pooled at the lower end
phrase-pooled-at-upper-end = and pooled at the upper end

## Advice on a file that fails, and may have been misread. The options stay as they are.

phrase-advice-floats = The first bytes look like floats between 0 and 1; if they are, give --format { $format }.
phrase-advice-narrow =
    Read as { $format }, the first values run from { $low } to { $high } only; if the source is that narrow, give
    --format { $format } --range { $range }.
phrase-advice-small-bytes =
    None of the first bytes is above { $high }; if each is a narrow sample, give its possible values with --range MIN..MAX.
phrase-advice-tally = If its rows are faces and their counts, give --format tally.
phrase-advice-shuffles =
    Each { $count } values are an order of the same items; if they are shuffles, give --law shuffle:size={ $count }.
phrase-advice-draws =
    No number occurs twice among each { $count }; if they are draws, give --law draw:count={ $count },from={ $low },to={ $high },
    with the true ends of their range.
phrase-advice-law =
    The first values have the mean { $mean } and the deviation { $deviation }, and fit a law of the form { $own }; if that is
    meant, give it with --law.

## What a sampler draws, in a list with commas: "weibull, scale 2, shape 1.5". The first five are laws.

phrase-law-exponential = exponential
phrase-law-weibull = weibull
phrase-law-pareto = pareto
phrase-law-logistic = logistic
phrase-law-cauchy = cauchy
phrase-scale = scale { $scale }
phrase-shape = shape { $shape }
phrase-two-normals = two standard normals
phrase-dimensions = { $count } dimensions
# Of a discrete law; the next two say in which order their probabilities are searched.
phrase-values = { $count } values
phrase-largest-first = largest first
phrase-in-given-order = in the given order

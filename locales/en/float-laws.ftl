### The study of the exact distributions of floats with S bits of mantissa. U(S) is the uniform one, and ξ a float from it.

# $precisions are one or more numbers, the last of which is $last. $rounded and $others are texts of the next message, whose
# totals are $rounded_total and $others_total.
float-laws-independence =
    With $S$ = { $precisions } bits of mantissa, exponent and mantissa are independent in { $rounded } distributions of a rounded
    real uniform, and in { $others } distributions of an integer divided by a power of two or of one minus a uniform float.
# In how many distributions, for the message above alone: a translation may move "in" and "distributions" from there to here.
float-laws-share = { $extent ->
        [none] none of the { $total }
        [all] all { $total }
       *[some] { $count } of the { $total }
    }
# $distances are items of the next message; $count is their number.
float-laws-complement =
    One minus a uniform float is not uniform: at $S$ = { $precision } its distance from the uniform distribution U($S$) in total
    variation is, by rounding, { $distances }.
# $rounding is a way to round, such as "down" or "ties to even".
float-laws-by-rounding = { $distance } ({ $rounding })

## Sentences that cite a table or a figure, which is $exhibit.

float-laws-cite-lattice = { $exhibit } draws the floats with their masses.
float-laws-cite-laws = { $exhibit } compares the exact distributions.
float-laws-cite-digits = { $exhibit } gives the chance of a one in each digit.
float-laws-cite-pairs = { $exhibit } marks the digits that depend on each other.
float-laws-cite-complement = { $exhibit } measures how far $1 - ξ$ lies from the other distributions.
float-laws-cite-distances = { $exhibit } follows those distances as the precision grows.

## Captions. A mass is a probability, and a fair digit is a one half of the time.

# $unit is a formula.
float-laws-caption-lattice =
    The lattice for $S$ = { $precision } and the mass of each point, in units of { $unit }. The points halve their spacing at every
    power of two; a quotient and $1 - ξ$ leave the fine points near 0 empty.
# A binade is the interval between two neighbouring powers of two.
float-laws-caption-laws =
    The exact distributions: the masses of 0, of 1 and of the top binade [½, 1); the distance of the mantissa from uniform; whether
    exponent and mantissa are independent within (0, 1); how many leading digits are exactly fair; and the total variation
    distance from U($S$).
float-laws-caption-digits =
    The probability that each binary digit is a one, for $S$ = { $precision }. In U($S$) the first $S + 1$ are fair, and each later
    one has half the chance of the one before.
float-laws-caption-pairs =
    Pairs of digits $i < j$ that are dependent. In U($S$) a pair is independent exactly when $i ≤ S + 1$ and $j ≤ i + S$.
float-laws-caption-complement = Total variation distances for $1 - ξ$, with $ξ$ from U($S$), under each rounding.
float-laws-caption-distances =
    The distances against the precision. More bits do not bring $1 - ξ$ near U($S$), and rounding ties to even keeps apart from
    the other roundings.

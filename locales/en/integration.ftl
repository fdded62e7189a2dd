### The study of Monte Carlo integration. A hit is a random point that falls under the curve.

# $names are generators; $count is their number.
integration-wrong = With { $points } points the integrals are wrong beyond doubt for { $names }.
integration-none-wrong = With { $points } points no generator's integrals are wrong beyond doubt.

## Sentences that cite a table or a figure, which is $exhibit.

integration-cite-estimates = { $exhibit } has the estimates with their errors.
integration-cite-hits = { $exhibit } shows where the points fall.
integration-cite-error = { $exhibit } follows the error as points are added.

## Captions.

integration-caption-halves =
    Estimates from { $points } points, $x$ from the first half of the values and $y$ from the second, with their standard and
    relative errors.
integration-caption-pairs =
    Estimates from { $points } points, consecutive pairs of values, with their standard and relative errors.
integration-verdict = A verdict goes by the exact binomial distribution of the hits.
# $curve is a formula.
integration-caption-hits = The first { $points } points; the hits under { $curve } are dark.
# Both variables are formulas.
integration-caption-error =
    The relative error for { $curve } as points are added (solid), beside the standard error { $error } (dashed). A curve that
    levels off has stopped learning.

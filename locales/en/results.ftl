### How the results open: the table of all verdicts.

results-heading = Results
results-matrix = { $table } gives every verdict at a glance, with the sources ordered by their share of failed tests.
# $results is the number $count as it is printed, which is at least 2. $expected is a number of suspect results, often a fraction.
results-tally = { $sources ->
        [one] The source that fails nothing has
       *[other] The sources that fail nothing have
    } { $results } results, of which { $suspects ->
        [0] none is
        [one] { $suspects } is
       *[other] { $suspects } are
    } suspect; chance alone gives { $expected }.
results-causes =
    The cause of each failure was sought in the values alone, without the generator's formula. A recurrence counts as confirmed if it
    predicts values that did not suggest it, and a bias if its $p$-value, corrected for the whole search, is below { $level }.

## The caption.

results-caption = All verdicts: ✓ not rejected, ? suspect, ✗ failed, – not applicable.
results-blanks = A blank was not run, and is no pass.
# "Failed" is a heading in the table.
results-failed = “Failed” counts each test once, at whatever sizes it was run.

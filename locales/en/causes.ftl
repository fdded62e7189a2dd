### The section on the rejected sources that no experiment's subsection tells of.

# The heading in a report on one source.
causes-heading-alone = Why it fails
causes-heading = Why they fail
causes-method =
    The cause was sought in the values alone. A recurrence counts as confirmed if it predicts values that did not suggest it,
    and a bias if its $p$-value, corrected for the whole search, is below { $level }.
    Values are numbered from 0, and bits from the lowest.

### Data whose distribution is unknown, so that only its order is tested, or whose distribution has estimated parameters.

## The verdict on the source $name, as in source.ftl. $applied tests gave a result, and $count of them, the list $tests, failed.
## $law names a distribution with the estimates, in code.

source-fails-any = *{ $name } fails.* { $count } of { $applied } { $applied ->
        [one] test
       *[other] tests
    } { $count ->
        [one] rejects
       *[other] reject
    } the hypothesis that its values are independent and have one distribution, whatever it is: { $tests }.
source-passes-any = *{ $name } is not rejected* by { $applied } { $applied ->
        [one] test
       *[other] tests
    } of the hypothesis that its values are independent and have one distribution, whatever it is.
source-fails-fitted = *{ $name } fails.* { $count } of { $applied } { $applied ->
        [one] test
       *[other] tests
    } { $count ->
        [one] rejects
       *[other] reject
    } the hypothesis that its values are independent and follow a distribution of the kind of { $law }, which fits best: { $tests }.
source-passes-fitted = *{ $name } is not rejected* by { $applied } { $applied ->
        [one] test
       *[other] tests
    } of the hypothesis that its values are independent and follow a distribution of the kind of { $law }, which fits best.

## In the study of data in their own units. $name and $data are a source.

# $estimates are items such as "mean = 170.1"; $count is their number.
own-units-estimates = For { $name }, maximum likelihood gives { $estimates }.
# $law is a distribution with its parameters, in code.
own-units-drawn =
    Data fits its own estimates too well, so the tests and the expected counts use parameters that are drawn at random from those
    that the data leaves plausible, here { $law }. With that the $p$-values allow for the estimation.
own-units-ranks =
    No distribution is assumed for { $name }, so ranks take its place. Each value is replaced by the one of equal rank among as many fresh uniform values,
    with ties in random order, so the tests see its order alone.
own-units-unseen-any =
    With { $count } values, neighbours could have a correlation of { $correlation } and still get past von Neumann's test about half
    of the time.
own-units-cite-order = { $figure } shows that order.
own-units-caption-order =
    { $data }: the ranks in their order, from 0 for the lowest value to 1 for the highest, and each against the next. Chance leaves no
    pattern. At most the first { $count } are shown.

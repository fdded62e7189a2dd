### An experiment that runs the same tests with many values of a parameter, such as the seed.

## $names are generators, and $values is the number of values that were tried for $parameter.

# $count is the number of generators.
sensitivity-none = { $names } { $count ->
        [one] fails
       *[other] fail
    } no test with { $values ->
        [1] the one value
        [2] either value
       *[other] any of the { $values } values
    } of { $parameter }.
sensitivity-some = { $names } { $count ->
        [one] fails
       *[other] each fail
    } at least one test with { $failed } of the { $values } values of { $parameter }.
sensitivity-all = { $names } { $count ->
        [one] fails
       *[other] each fail
    } at least one test with { $values ->
        [1] the one value
        [2] both values
       *[other] every one of the { $values } values
    } of { $parameter }.

## The figure.

sensitivity-figure-failures = { $figure } shows which tests fail with which values.
sensitivity-figure-verdicts = { $figure } shows the verdict of each test for each value.
sensitivity-caption = The verdict for each value of { $parameter }: dark (✗) failed, lighter (?) suspect, palest not rejected.

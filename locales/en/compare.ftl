### The study of whether two samples have one distribution. $first and $second are their names, and $p is a clause such as "p = 0.03".

compare-verdict-fail = *{ $first } and { $second } differ:* a test rejects the hypothesis that they have one distribution ({ $p }).
compare-verdict-suspect = *{ $first } and { $second } may differ:* a test gives { $p },
    but that is short of a failure; fresh data would tell.
compare-verdict-pass = *No difference is shown* between the distributions of { $first } and { $second }.
# Here $first and $second are the sizes of the two samples.
compare-sizes = The samples have { $first } and { $second } values.
# The shares are numbers between 0 and 1.
compare-gap =
    Their distribution functions are farthest apart at { $value }: the share of the values up to there is { $first_share } in
    { $first } and { $second_share } in { $second }.
# $word is a category, such as "red".
compare-word = They differ most clearly in “{ $word }”, whose share is { $first_share } in { $first } and { $second_share } in { $second }.
compare-unseen =
    With so many, their distribution functions could be { $distance } apart and still get past the Kolmogorov–Smirnov test about
    half of the time.
compare-too-few = That is too few for any but the grossest difference to fail.
compare-cite = { $table } has the tests, and { $figure } sets the samples side by side.
# $definition is a file with how it was read, or a generator.
compare-first-sample = *The first sample* is from { $definition }.
compare-second-sample = *The second* is from { $definition }.

## Captions.

# $level is a power of ten.
compare-caption-tests =
    The tests of two samples. The verdict rests on the calibrated $p$-value, which holds with ties and rare values too: below 0.01
    it is suspect, and below { $level } it fails.
compare-caption-shares = The share of each value, or of the 50 commonest: dark in { $first }, and light in { $second }.
compare-caption-functions =
    The distribution functions of { $first } and { $second }. Beside them, their quantiles against each other, which keep to the
    diagonal if they have one distribution. The farthest tails are left out.

### How a report on one source opens.

source-heading = Findings

## The verdict on the source $name. $applied tests gave a result, and $count of them, the list $tests, failed.
## $law names a distribution, in code; one of shuffles or draws is a distribution of whole rows.

source-fails-uniform = *{ $name } fails.* { $count } of { $applied } { $applied ->
        [one] test
       *[other] tests
    } { $count ->
        [one] rejects
       *[other] reject
    } the hypothesis that its values are independent and uniform: { $tests }.
source-fails-law = *{ $name } fails.* { $count } of { $applied } { $applied ->
        [one] test
       *[other] tests
    } { $count ->
        [one] rejects
       *[other] reject
    } the hypothesis that its values are independent and follow the distribution { $law }: { $tests }.
source-fails-rows = *{ $name } fails.* { $count } of { $applied } { $applied ->
        [one] test
       *[other] tests
    } { $count ->
        [one] rejects
       *[other] reject
    } the hypothesis that its rows are independent and follow the distribution { $law }: { $tests }.
source-passes-uniform = *{ $name } is not rejected* by { $applied } { $applied ->
        [one] test
       *[other] tests
    } of the hypothesis that its values are independent and uniform.
source-passes-law = *{ $name } is not rejected* by { $applied } { $applied ->
        [one] test
       *[other] tests
    } of the hypothesis that its values are independent and follow the distribution { $law }.
source-passes-rows = *{ $name } is not rejected* by { $applied } { $applied ->
        [one] test
       *[other] tests
    } of the hypothesis that its rows are independent and follow the distribution { $law }.
source-no-proof = That is no proof of randomness, and least of all of secrecy.
source-no-test = No test applies to { $name }.

## The other tests. $tests is a list of them, and $count their number.

source-only-passed = Only { $tests } { $count ->
        [one] finds
       *[other] find
    } nothing.
source-suspects = { $tests } { $count ->
        [one] is
       *[other] are
    } suspect, as about one result in a hundred is by chance; fresh data would tell.
# $count is the number of tests.
source-skipped = { $tests } did not apply; the notes under the results say why.
# $count is 2 or more.
source-added = { $count } of the tests were added to the battery because the data can feed them.
# $count is 2 or more. $formats are formats of machine words, such as `u32le`; $format_count is their number.
source-added-words =
    { $count } of the tests were added to the battery because the data can feed them, some taking it as the words { $formats }.
source-added-results = All their results are in `second_level.csv`.
source-added-results-shown = All their results are in `second_level.csv`; the group with the most failures, if any, is shown here.
source-added-search = One of the tests is the search for causes, which fails a source if it confirms one.

## What was read.

# $readings says how each file was understood, such as "raw bytes"; $count is the number of files.
source-read-as = *The data* was read as { $readings }.
source-took-from-pipe = The tests took its first { $read } values, and left the rest of the pipe unread.
source-took-part = The tests took { $read } of its { $length } values, and say nothing of the rest.
source-took-all = The tests took all its { $length } values.
# $definition is a generator's name with its parameters.
source-tested = *What was tested.* { $definition }.
source-range = Its range is { $range }.
source-range-and-period = Its range is { $range }, and its period { $period }.
source-took-first = The tests took its first { $read } values.

### The evidence of an experiment of tests.

## Who passes and who fails. $names are sources, and $count is their number.

# "It" is the experiment's one source. $failed and $all are numbers of tests; $tests are those that it fails.
tests-reject-it = { $failed } of the { $all } { $all ->
        [one] test
       *[other] tests
    } in { $table } { $failed ->
        [one] rejects
       *[other] reject
    } it: { $tests }.
# $names are $count sources, joined by "or". $tests is a number.
tests-reject-none-of = In { $table } { $tests ->
        [one] the test does not reject
       *[other] no test rejects
    } { $names }.
# $tests is a number.
tests-reject-none = In { $table } { $tests ->
        [one] the test does not reject
       *[other] no test rejects
    } any source.
tests-all-fail = Every source fails here ({ $table }).
tests-few-pass = Only { $names } { $count ->
        [one] passes
       *[other] pass
    } here ({ $table }).
# $sources is a number.
tests-some-fail = Of the { $sources } sources, { $count } { $count ->
        [one] fails
       *[other] fail
    } here ({ $table }).
tests-no-new-failure = No source fails that has not failed before.
tests-new-failures = New among the failures { $count ->
        [one] is
       *[other] are
    } { $names }.
# $tests is a number, at least 2.
tests-fails-all = { $names } { $count ->
        [one] fails
       *[other] fail
    } { $tests ->
        [2] both tests
       *[other] all { $tests } tests
    }.
# $tests is a number, at least 5.
tests-fails-many = { $names } { $count ->
        [one] fails
       *[other] fail
    } { $tests } tests.
# $tests are the names of $test_count tests.
tests-fails = { $names } { $count ->
        [one] fails
       *[other] fail
    } { $tests }.
# $names are $count sources, joined by "or".
tests-untested = No test of { $table } applies to { $names }.

## False alarms and suspect results.

# $tests are the names of $count tests.
tests-false-alarms =
    Under { $tests } the textbook second level has $p$ < 0.0001 where the calibrated one finds nothing. Those are the false alarms of
    { $section }: it takes for uniform what is not.
# $tests are the names of $count tests.
tests-false-alarms-again = The textbook second level again raises false alarms, under { $tests }.
# An item of the list of suspect results. $p is as in "p = 0.004".
tests-suspect = { $name } under { $test } ({ $p })
# The same where there is one source.
tests-suspect-alone = { $test } ({ $p })
tests-suspects = { $results } { $count ->
        [one] is
       *[other] are
    } suspect, as one result in a hundred is by chance.
tests-suspects-strongly = { $results } { $count ->
        [one] is
       *[other] are
    } suspect. Chance seldom gives so small a value, and a run with another seed would tell.

## Comparisons with published results, and with NIST's rule.

tests-published = The { $count } quoted $p$-values in { $table } differ from those computed here by at most { $gap }.
tests-published-caption = First-level $p$-values beside the quoted ones.
tests-shares = { $figure } shows the share of sequences that pass, by which NIST's own program also judges.
tests-shares-caption =
    The share of sequences with $p$ ≥ 0.01 for every variant of every test. NIST's program accepts a dot within the grey.
tests-proportions = { $table } counts the sequences that pass, by which NIST's own program also judges.
# $fewest and $sequences are numbers of sequences.
tests-proportions-caption =
    Sequences with $p$ ≥ 0.01, for the worst variant of each test. The minimum pass rate of NIST's program is { $fewest } of
    { $sequences }; † marks a count below the minimum for its number of sequences, which among many variants also happens by chance.

## The caption of the table of results. $title is the experiment's.

# $table is an earlier one with the same columns.
tests-caption-read-as = { $title }, read as { $table }.
tests-caption-compact-single = { $title }: the calibrated $p$-value on which each verdict rests.
tests-caption-compact = { $title }: the second-level $p$-value on which each verdict rests.
tests-caption-single = { $title }: the statistic, its $p$-value, and the calibrated two-sided $p$-value with the verdict.
tests-caption = { $title }: the $p$-value of the first sequence, and the textbook and the calibrated second level with the verdict.
tests-time = The time is the test's CPU time in seconds.
tests-variants = Of several variants the worst is shown.
tests-dagger =
    † marks fewer sequences with $p$ ≥ 0.01 than NIST's program asks for. That rule raises far more false alarms than ours, so such a
    row need not fail here.
tests-extremes = ‡ marks the chance of the most extreme sequence, where the verdict rests on that.
# $names are $count sources.
tests-adapted = For { $names }, some tests adapt to the small range: they take fewer cells, join values or use a discrete form.
tests-overruled = Where a dash stands for the statistic, a check named in the notes has set $p$ to 0.

## A fit that is too good. $evidence is a clause that could stand alone, without a capital letter or a full stop.

tests-too-good = *A fit can be too good.*
tests-too-good-evidence = Under { $test } for { $name }, { $evidence }.
tests-too-good-evidence-alone = Under { $test }, { $evidence }.
tests-too-good-others = { $names } { $count ->
        [one] fails
       *[other] fail
    } in that way too.
tests-too-good-no-merit = A $p$-value near 1 is no merit: independent values scatter, and these are more regular than chance allows.
tests-too-good-cycle = Here it is because every turn of a cycle adds the same counts, so an even cycle leaves no scatter.
tests-too-good-again = { $name } fits too well here: under { $test }, { $evidence }.
# $names are $count sources, at least 2, and $name is the first of them.
tests-too-good-again-several = { $names } fit too well here: under { $test } for { $name }, { $evidence }.

## Histograms of p-values. $shapes is a list of the first three messages, which describe p-values.

tests-shape-low = piled up near 0
tests-shape-high = piled up near 1
tests-shape-uneven = uneven
tests-contrast = { $figure } shows what the second level sees: $p$-values that are { $shapes }.
tests-contrast-with-flat = { $figure } shows what the second level sees: $p$-values that are { $shapes }, beside flat ones that pass.
tests-contrast-caption =
    Calibrated first-level $p$-values in ten bins. Failing results are dark, and a bar that is cut off bears its count. By chance 99%
    of bars end within the grey band.

## Why the textbook second level objects to a good source.

# $names are $count sources, each with its p-value in brackets.
tests-bins-objection = *The textbook second level objects* to { $names }, and the fault is its own.
# $n is the number $count as it is printed.
tests-bins-steps =
    With $n$ = { $n } bits the count of ones moves in whole steps, so the first-level $p$-value takes only a few values, and the ten
    bins catch unequal shares of them ({ $figure }).
# $sequences is the number $count as it is printed.
tests-bins-expected = A perfect source is expected to put from { $least } to { $most } of its { $sequences } { $count ->
        [one] sequence
       *[other] sequences
    } into a bin, not { $even } into each.
# $names are sources, each with its p-value in brackets.
tests-bins-cleared = Against those exact probabilities { $names } { $count ->
        [one] is
       *[other] are
    } not rejected.
tests-bins-caption =
    The bars miss the flat line that the textbook expects, but follow the exact probabilities; grey marks the 99% band round those.

## The notes, as in "Notes. Gap: too few gaps for RANDU (in 3 of its 10 sequences); another remark."

tests-notes = *Notes.*
tests-notes-of-test = { $test }: { $notes }.
# $remark is a phrase or a clause. It holds for $sources, whose number is $count.
tests-note = { $remark } for { $sources }
# A remark.
tests-note-extreme = the verdict rests on the most extreme sequence
# A remark.
tests-note-forgiven = the error of the null distribution is allowed for, as it shows beyond $R$ = { $beyond }
# A source for which a remark holds in only some sequences.
tests-note-share = { $name } (in { $some } of its { $all } sequences)
# Follows the remark where there is one source.
tests-note-share-alone = (in { $some } of { $all } sequences)
# $p is as in "p = 0.004".
tests-note-p = { $name } ({ $p })
# Follows the remark where there is one source.
tests-note-p-alone = ({ $p })

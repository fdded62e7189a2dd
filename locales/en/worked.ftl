### An experiment of worked tests, which are done step by step as in a textbook. Each ends in a decision at the level α, which is
### not the report's own verdict.

## The opening.

# $sizes are numbers joined by "or", of which the last is $count. $alone tells whether $name is the only source.
worked-opening = Each test is worked on the first { $sizes } { $unit ->
        [bits] bits
        [both] values or bits
       *[values] values
    } of { $alone ->
        [true] { $name }
       *[false] each source
    }, at the level $α$ = { $alpha }.
worked-decisions = { $table } collects the decisions.
worked-decisions-and-nulls = { $table } collects the decisions, and { $figure } shows where each statistic falls.
worked-skipped = { $test } does not apply to { $name }: { $reason }.

## A test.

# Opens its paragraph.
worked-test = *{ $test }.*
# The same with settings, which have their brackets.
worked-test-with-settings = *{ $test }* { $settings }.
worked-critical = The critical value is { $critical }.
worked-critical-distance = The critical value is { $critical }, which for $D$ itself is { $distance }.
worked-counts = { $table } has the counts.

## Its statistic. $alone tells whether $name is the only source. $formula stands on a line of its own, and has the full stop.

worked-gaps = { $alone ->
        [true] The sample
       *[false] { $name }
    } has $D^+$ = { $plus } at $u$ = { $at_plus } and $D^-$ = { $minus } at $u$ = { $at_minus }, so that { $formula }
# $given is a list of equations, such as "R = 5071".
worked-given = { $alone ->
        [true] The sample
       *[false] { $name }
    } has { $given }, so that { $formula }
worked-statistic = { $alone ->
        [true] The sample
       *[false] { $name }
    } gives { $formula }

## Its decision. $p is as in "p = 0.25", and "that" is the statistic.

# $remark is a clause that says what is unusual about the sample.
worked-decision-by-remark = But { $remark }, which sets { $p }, and $H_0$ is { $rejected ->
        [true] *rejected*
       *[false] not rejected
    }.
worked-decision-by-p = With { $p }, $H_0$ is { $rejected ->
        [true] *rejected*
       *[false] not rejected
    }.
worked-decision-two-tails = { $rejected ->
        [true] That lies outside ±{ $critical } ({ $p }), so $H_0$ is *rejected*.
       *[false] That lies within ±{ $critical } ({ $p }), so $H_0$ is not rejected.
    }
worked-decision-one-tail = { $rejected ->
        [true] That is not below { $critical } ({ $p }), so $H_0$ is *rejected*.
       *[false] That is below { $critical } ({ $p }), so $H_0$ is not rejected.
    }
# $bound tells whether $chance begins with the sign "<".
worked-too-good = But *the fit is too good*: independent values come this close to their expectation with a { $bound ->
        [true] chance { $chance }
       *[false] chance of { $chance }
    }.

## Captions and cells.

# $cut tells whether the table has only the first $shown of $classes classes.
worked-counts-caption = { $test }: the observed and the expected { $cut ->
        [true] counts of the first { $shown } of { $classes } classes
       *[false] counts
    }.
# The same where all classes expect the same number, which may be a fraction.
worked-counts-caption-even = { $test }: the observed { $cut ->
        [true] counts of the first { $shown } of { $classes } classes
       *[false] counts
    }; each class expects { $expected }.
worked-decisions-caption = The decisions at $α$ = { $alpha }, beside this report's own verdict: ✓ not rejected, ? suspect, ✗ failed.
# A cell that tells of the null hypothesis.
worked-decision = { $rejected ->
        [true] *rejected*
       *[false] not rejected
    }
worked-nulls-caption =
    The distribution of each statistic under $H_0$, with the critical region in grey and a mark for each source. A mark that lies far
    outside stands at the edge, with its value.

## Decisions and verdicts. $level and $any are percentages; $names are sources, and $count is their number.

worked-no-verdict = *A decision is not a verdict.*
worked-false-rejections = At this level each test rejects even a perfect source in { $level }% of its samples.
worked-false-rejections-any =
    At this level each test rejects even a perfect source in { $level }% of its samples, and were the tests independent, at least one
    of them would do so in { $any }%.
worked-verdict = This report's own verdict therefore asks for far more evidence, in either tail.
worked-cleared = { $names } { $count ->
        [one] is rejected at { $level }% but does
       *[other] are rejected at { $level }% but do
    } not fail by the verdict; another seed would tell whether that is chance.
worked-hidden = { $names } { $count ->
        [one] fails by the verdict though no decision rejects it
       *[other] fail by the verdict though no decision rejects them
    }, since the textbook looks at one tail only.
worked-cycle =
    The cycle is why the fit is too good: every turn adds the same counts, which leaves none of the scatter of independent values.

## The summary, for the conclusions: a sentence for the $count sources $names that have the same outcome. Only the $first names the
## level. Each ends in one full stop, in whose place the last gets a reference to the section.

# $tests are the names of $test_count tests, joined by "or".
worked-summary-passes = { $first ->
        [true] At the level of { $level }%, { $names }
       *[false] { $names }
    } { $count ->
        [one] is
       *[other] are
    } not rejected by { $tests }.
# $tests is a number, at least 4. $subject is what all of them test.
worked-summary-passes-all = { $first ->
        [true] At the level of { $level }%, { $names }
       *[false] { $names }
    } { $count ->
        [one] is
       *[other] are
    } rejected by none of the { $tests } { $subject ->
        [uniform] tests of uniformity
        [independent] tests of independence
       *[other] tests of randomness
    }.
# $tests are the names of $test_count tests.
worked-summary-rejected = { $first ->
        [true] At the level of { $level }%, { $names }
       *[false] { $names }
    } { $count ->
        [one] is
       *[other] are
    } rejected by { $tests }.
# $tests is a number, at least 4. $subject is what all of them test.
worked-summary-rejected-by-all = { $first ->
        [true] At the level of { $level }%, { $names }
       *[false] { $names }
    } { $count ->
        [one] is
       *[other] are
    } rejected by all { $tests } { $subject ->
        [uniform] tests of uniformity
        [independent] tests of independence
       *[other] tests of randomness
    }.
# Follows a sentence on sources that are not rejected. $tests are the names of $test_count tests.
worked-summary-but-too-good = But { $count ->
        [one] it fits
       *[other] they fit
    } too well under { $tests }.
# Follows a sentence on sources that are rejected. $tests are the names of $test_count tests.
worked-summary-also-too-good = { $count ->
        [one] It also fits
       *[other] They also fit
    } too well under { $tests }.

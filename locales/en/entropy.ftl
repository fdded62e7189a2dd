### The study of min-entropy by NIST SP 800-90B. A sample is one output of the source; $name is a source.

# An entropy. $h has decimals. The messages below get this text as their entropies.
entropy-bits = { $h } bits

## The answer.

entropy-none = *{ $name } has no entropy*: all its { $samples } samples are the same.
entropy-assessed = *{ $name } has { $entropy } of min-entropy in a sample of { $bits } { $bits ->
        [one] bit
       *[other] bits
    }*.
entropy-assessed-for-256 = *{ $name } has { $entropy } of min-entropy in a sample of { $bits } { $bits ->
        [one] bit
       *[other] bits
    }*, so { $samples } samples give 256 bits.
# "That" is the assessed entropy, which is the least of the estimates.
entropy-set-on-samples = The estimator “{ $title }” sets that, on the samples.
entropy-set-on-bits = The estimator “{ $title }” sets that, on the string of their bits.
# $cause is one or more whole sentences.
entropy-diagnosis = The diagnosis: { $cause }
entropy-no-cause = No cause of a loss is confirmed.
# $h is the entropy that it scores, of the $bits in a sample.
entropy-perfect =
    Even a perfect source scores only about { $h } of { $bits } with { $samples } samples, since each estimator allows for its own
    sampling error.
entropy-too-few = *Warning:* the standard asks for { $enough } samples, and with { $samples } the estimate is rough.
entropy-only-first = Only the first { $samples } of its { $available } samples were assessed.

## The tests of whether the samples are independent and identically distributed (IID).

entropy-iid-pass = *The samples pass the IID tests.* If the source's design also supports that claim, the standard allows it
    { $entropy }.
entropy-iid-rare-pairs =
    NIST's tool would fail them on independence, but counts too few degrees of freedom where pairs are so rare.
# $tests are those that they fail; $count is their number.
entropy-iid-fail = *The samples fail the IID tests* ({ $tests }).
entropy-iid-false-alarms =
    A perfect source fails them with a chance of up to { $percent }%. The shuffles are seeded, so the same data always gets the
    same verdict.

## A test's result in a table's cell. An open one was stopped before it was decided.

entropy-result-open = open
entropy-result-not-run = not run
entropy-result-passes = passes
entropy-result-fails = *fails*

## The restart test, whose samples form a square with a row for each restart of the source.

# $h is a number.
entropy-restart-passes = *The restart test passes* for the entropy { $h }.
# $h is a number.
entropy-restart-fails = *The restart test fails* for the entropy { $h }.
# $cut_off is the most occurrences that pass the test.
entropy-restart-counts = One value occurs up to { $most } times in a row or column, where { $cut_off } pass.
# $rows and $columns are entropies; $needed is a number of bits, with decimals.
entropy-restart-entropies = Row by row the samples have { $rows }, and column by column { $columns }, where { $needed } are needed.
entropy-restart-claim = So { $entropy } may be claimed.
entropy-restart-no-claim = So the standard allows no claim.

## Further numbers.

# $p is a clause such as "p = 0.31".
entropy-familiar = *Familiar figures.* The Shannon entropy is { $shannon } bits, which ignores order and overstates what a guesser
    lacks. The mean is { $mean }, and $χ^2$ is { $chi_square } ({ $p }).
entropy-serial-correlation = The serial correlation is { $correlation }.
# $is_impossible is true if $alike is more than the $window of samples holds.
entropy-health = *Health tests.* For this entropy and one false alarm in 2²⁰, the standard's section 4.4 raises an alarm at
    { $repeats } equal samples in a row, and when { $alike } samples in a window of { $window } equal its { $is_impossible ->
        [true] first, which cannot happen.
       *[false] first.
    }

## Tables and figures.

entropy-cite-estimates =
    { $table } lists the estimates for { $name }, and { $figure } shows how far the least lies below the others.
entropy-cite-iid = { $table } has each statistic.
entropy-caption-estimates = The estimates for { $name }, in bits for a sample; the smallest is the assessed value.
entropy-caption-chart = The same estimates.
entropy-caption-chart-with-bits = The same estimates, dark on the samples and light on their bits.
entropy-short-bar = A short bar is a kind of guess that succeeds.
entropy-caption-iid =
    The IID tests of { $name }. A statistic fails if at most 5 of 10000 shuffles reach it from one side; the slow compression
    statistic is decided sooner. Shuffling stops when a statistic has passed, or early, leaving it open, when another test has
    failed.

## The closing paragraph. "The figure" is the assessed entropy.

entropy-no-certification =
    This is no certification, which also needs a model of the noise source and its raw, unconditioned samples.
entropy-deterministic =
    For a deterministic generator or hashed output the figure means nothing: a counter through a cipher scores as a perfect source
    does.
# $names are generators; $count is their number.
entropy-deterministic-named =
    For a deterministic generator, such as { $names }, or hashed output the figure means nothing: a counter through a cipher scores
    as a perfect source does.

### The method: the hypothesis, each test, the second level and the rule for verdicts.

methods-heading = Method

## The hypothesis.

methods-hypothesis = *Hypothesis.* Every test has the null hypothesis that the values are independent and uniform on the source's range.
methods-laws = Data with another distribution is first mapped to such values, so for it the hypothesis is that distribution.
methods-statistic = A test reads a sequence of $n$ { $unit ->
        [bits] bits
        [both] values or bits
       *[values] values
    } and computes a statistic.
methods-p-value = Its $p$-value is the chance that a perfect source gives a statistic at least as extreme.
methods-cells =
    A value $u$ lies in the cell $⌊k u⌋$ out of $k$; where a test needs finer cells than the range has, consecutive values are joined
    as digits in base $M$.

## The tests.

# $formula stands on a line of its own, and has the full stop.
methods-pearson = *Pearson's statistic* compares the observed counts $O_i$ of $c$ classes with the expected ones $E_i$: { $formula }
methods-pearson-tests = The tests that use it differ only in their classes.
# $works is a citation with a space before it, or nothing. $summary is whole sentences.
methods-test = *{ $title }*{ $works }. { $summary }

## The second level, with an example.

methods-second-level = *The second level.* A faint fault does not show in one $p$-value. So each test cuts the stream into $R$
    consecutive sequences, and a second test asks whether their $R$ first-level $p$-values are uniform. That also exposes a fit
    that is too good.
# "Those" are the first-level p-values.
methods-example = { $table } sorts those of { $test } on { $source } into ten equal bins.
# $expected is a number, which may be a fraction. $formula stands on a line of its own, and has the full stop.
methods-example-statistic = Each bin expects { $expected }, so that { $formula }
# $p is as in "p = 0.25", here and in the next message.
methods-example-p = The $χ^2$ distribution with 9 degrees of freedom gives { $p }.
methods-example-p-rough =
    The $χ^2$ distribution with 9 degrees of freedom gives { $p }, which is rough, since each bin should expect at least 5.
methods-example-caption = The { $count } first-level $p$-values of { $test } on { $source }.
methods-example-caption-variant = The { $count } first-level $p$-values of { $test } on { $source }, in the variant { $variant }.
# "It" is the calibrated second level. $p is as in "p = 0.25".
methods-example-calibrated = In the example it gives { $p }.

## Verdicts where there is a second level.

methods-verdicts = *Verdicts.* A result fails (✗) if its calibrated $p$-value, or the chance of its most extreme sequence in
    either tail, is below { $level }. The usual 0.01 would reject a perfect source in one result out of a hundred.
methods-allowance =
    Our level allows for up to { $count } $p$-values with two such chances each, so a false failure anywhere in the report has a
    probability of at most 2 · { $count } · { $level } = 0.0005. Little is lost by it, since a real fault drives $p$ towards 0 as the
    data grows.
methods-suspect =
    Short of failing, a result is suspect (?) if the calibrated $p$ is below { $level } or the extreme's below { $extreme }, and
    otherwise not rejected (✓).

## Verdicts where each test has one sequence.

methods-single-verdicts = *Verdicts* rest on the *calibrated* $p$-value.
methods-single-verdicts-worked = *Verdicts*, unlike the decisions of the worked tests, rest on the *calibrated* $p$-value.
# "It" is the calibrated p-value.
methods-single-two-sided =
    It is two-sided, so that a fit can also be too good, and exactly uniform even where the statistic moves in steps.
methods-single-allowance =
    A result fails (✗) below { $level }. That level allows for up to { $count } $p$-values, and keeps the probability of a false
    failure anywhere in the report below 0.0005.
methods-single-suspect = Short of that a result is suspect (?) below { $level }, and otherwise not rejected (✓).

## Both kinds of verdict.

methods-variants = Where a test has several variants, their smallest $p$-value is corrected for their number.

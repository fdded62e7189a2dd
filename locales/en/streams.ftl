### Whether several streams of random numbers are independent. $first, $second and $stream are the numbers of streams.

## The answer. $name is a source, and $count the number of its streams.

streams-pass = No test finds a dependence among the { $count } streams of { $name }.
streams-fail-together = The { $count } streams of { $name } pass one by one, and fail together.
streams-fail-both = The { $count } streams of { $name } fail together, and stream { $stream } fails alone as well, under { $test }.
streams-fail-alone = No test finds a dependence among the { $count } streams of { $name }, but stream { $stream } fails alone, under { $test }.

## The evidence.

streams-fail-interleaved = Interleaved, the streams fail { $test }.
streams-fail-first = Output { $place } of each stream, taken across the streams, fails { $test }.
streams-cause-same = The streams { $first } and { $second } give the same values.
streams-cause-overlap = Stream { $second } is stream { $first } shifted by { $shift } { $shift ->
        [one] value.
       *[other] values.
    }
streams-cause-correlated = The streams { $first } and { $second } have the correlation { $r }.
streams-cause-equal-bits = The streams { $first } and { $second } agree in { $percent }% of their bits, where chance gives half.
streams-cause-seed-bit = Flipping bit { $bit } of the seed changes { $percent }% of the bits of the first { $count ->
        [one] value,
       *[other] { $count } values,
    } where it should change half.
streams-other-pairs = The same check finds { $count } more { $count ->
        [one] pair.
       *[other] pairs.
    }
streams-other-bits = The same check finds { $count } more { $count ->
        [one] bit.
       *[other] bits.
    }
streams-cite-table = { $table } has every check.
streams-cite-figure = { $figure } shows all pairs at a glance.

## The table: the names of the checks, and the worst case of each.

streams-check-alone = Each stream alone
streams-check-interleaved = Interleaved
streams-check-first-outputs = First outputs
streams-check-overlap = Shifted copies
streams-check-correlation = Correlation
streams-check-equal-bits = Equal bits
streams-check-seed-bits = Bits of the seed
streams-worst-alone = { $test } on stream { $stream }
streams-worst-first = { $test } on output { $place }
streams-worst-no-overlap = none
streams-worst-overlap = streams { $first } and { $second }, shift { $shift }
streams-worst-correlation = streams { $first } and { $second }, $r$ = { $r }
streams-worst-bits = streams { $first } and { $second }, { $percent }%
streams-worst-seed = bit { $bit } changes { $percent }% of the first { $count ->
        [one] value
       *[other] { $count } values
    }

## Captions. $n is the number of values in a stream.

streams-caption-varied = { $name }: { $count } streams of { $n } values, with { $key } from { $first } to { $last }.
streams-caption-data = { $name }: { $count } streams of { $n } values.
streams-caption-reading =
    Streams count from 0. Each $p$-value allows for all the tests, pairs or bits of its check, and fails below { $level }.
streams-caption-pairs =
    All pairs of streams: the correlation above the diagonal, and the equal bits below it. The darker a square, the further
    its pair lies from independence; the darkest fail.

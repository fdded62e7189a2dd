### Each kind of cause that is found in a source's values. Throughout, $p is a clause such as "p = 0.003", and "value 7" is the
### value in place 7 of the stream, unless a comment says otherwise.

## What stands before the sentence on a cause.

cause-phrases-as-uniform = As uniform values of 32 bits:
cause-phrases-as-integers = As the integers that give the floats when divided by { $divisor }:
cause-phrases-within = Within values { $first } to { $last }:
cause-phrases-reading-bytes = The data was taken as single bytes, which the places and bits refer to.
cause-phrases-reading-little-endian = The data was taken as { $bits }-bit little-endian words, which the places and bits refer to.
cause-phrases-reading-big-endian = The data was taken as { $bits }-bit words, first bit highest, which the places and bits refer to.

## Shuffles and draws. A row is one shuffle or one draw, and $in_steps tells that the fault is in the step between rows.

cause-phrases-one-cycle = Every { $in_steps ->
        [true] step from one row to the next
       *[false] row
    } is a single cycle, so no item stays in its place; that is Sattolo's slip, which never lets an item swap with itself ({ $p }).
cause-phrases-any-swap =
    The items keep to some places just as they do when each is swapped with any item, and not only with those that are left ({ $p }).
# A riffle is one shuffle of a deck by interleaving its halves; $riffles is 0 if no number of them fits.
cause-phrases-riffles = A { $in_steps ->
        [true] step from one row to the next
       *[false] row
    } has { $observed } { $is_inverse ->
        [true] runs
       *[false] rising sequences
    } on average, where a fair one has { $expected }{ $riffles ->
        [0] {""}
        [one] ; their distribution is that of { $riffles } riffle
       *[other] ; their distribution is that of { $riffles } riffles
    } ({ $p }).
cause-phrases-repeated-rows = { $count } of the { $rows } rows have occurred before, where chance gives { $expected } ({ $p }).
cause-phrases-drawn = The number { $item } is drawn { $count } { $count ->
        [one] time
       *[other] times
    }, where chance gives { $expected } ({ $p }).
cause-phrases-placed = Item { $item } is in place { $place } of the row, counting from 0, { $count } { $count ->
        [one] time
       *[other] times
    }, where chance gives { $expected } ({ $p }).

## Values that do not follow their distribution.

cause-phrases-outlier = One value is { $number }, which is too far out for its distribution to give even once among them all ({ $p }).
cause-phrases-outlier-at =
    Value { $at } is { $number }, which is too far out for its distribution to give even once among them all ({ $p }).
cause-phrases-misfit =
    The values do not follow the distribution ({ $p }).
    They depart most in the class “{ $class }”, which holds { $count } where { $expected } are expected.
cause-phrases-quartiles = Their quartiles are { $observed }, and the distribution's { $expected }.

## Values that come again. "It" is the source.

cause-phrases-stuck = From value { $from } on, { $count } values in a row are { $value } ({ $p }).
cause-phrases-stuck-to-end = From value { $from } to the end, { $count } values in a row are { $value } ({ $p }).
cause-phrases-constant = It stays on one value; this held for all { $confirmed } later values.
cause-phrases-constant-after = After { $tail } { $tail ->
        [one] value
       *[other] values
    } it stays on one value; this held for all { $confirmed } later values.
cause-phrases-cycle = It repeats with the period { $period }; this held for all { $confirmed } later values.
cause-phrases-cycle-after = After { $tail } { $tail ->
        [one] value
       *[other] values
    } it repeats with the period { $period }; this held for all { $confirmed } later values.
cause-phrases-repeat =
    The { $count } values from number { $first } on occur again from number { $second }, which is far too long a block for chance.

## Recurrences. $predicted is one of the first two messages.

cause-phrases-predicted = this predicted all { $confirmed } later values
cause-phrases-predicted-within = this predicted all { $confirmed } later values to within { $error }
# $sum is made of the next messages, as in "13 times the one before plus 31".
cause-phrases-congruential = Each value is { $sum }, mod { $m }; { $predicted }.
cause-phrases-plus = { $sum } plus { $next }
# A multiple of the value before.
cause-phrases-term-1 = { $factor ->
        [1] the one before
       *[other] { $factor } times the one before
    }
# A multiple of the value two places before.
cause-phrases-term-2 = { $factor ->
        [1] the second last
       *[other] { $factor } times the second last
    }
# A multiple of the value three places before.
cause-phrases-term-3 = { $factor ->
        [1] the third last
       *[other] { $factor } times the third last
    }
# A multiple of the value before, where the values and the factor are floats.
cause-phrases-float-term = { $factor } times the one before
# $lags is a list such as "24 and 55", and $last its last number.
cause-phrases-lagged = Each value is the { $operation ->
        [sub] difference
        [mul] product
       *[add] sum
    } of those { $lags } places before it, mod { $m }{ $has_carry ->
        [true] , give or take 1
       *[false] {""}
    }; { $predicted }.
# $lags is a list such as "24 and 55", and $last its last number.
cause-phrases-lagged-xor = Each value is the XOR of those { $lags } places before it{ $has_carry ->
        [true] , give or take 1
       *[false] {""}
    }; { $predicted }.
# $formula is a sum of multiples of successive values, and $tuples one of the next three messages.
cause-phrases-relation = { $formula } is { $is_approximate ->
        [true] all but constant
       *[false] constant
    } mod { $m }, so { $tuples }; this held for all { $confirmed } later values.
cause-phrases-on-lines = pairs lie on { $count } { $count ->
        [one] line
       *[other] lines
    }
cause-phrases-on-planes = triples lie on { $count } { $count ->
        [one] plane
       *[other] planes
    }
cause-phrases-on-hyperplanes = { $dimension }-tuples lie on { $count } { $count ->
        [one] hyperplane
       *[other] hyperplanes
    }
# $extent tells whether this bit is alone in that, or $linear of the $all bits are so, or all of them.
cause-phrases-linear = { $step ->
        [2] Bit { $bit } of every second value
        [4] Bit { $bit } of every fourth value
       *[other] Bit { $bit }
    } obeys a linear recurrence over GF(2) of degree { $degree }; { $extent ->
        [all] { $predicted }, and every other bit obeys one too
        [some] { $predicted }, and { $linear } of the { $all } bits obey one
       *[alone] { $predicted }
    }.

## A change along the stream.

# With $goes_back, the share returns to what it was near the value $until.
cause-phrases-change = Near value { $at } the share of { $feature ->
        [ones] ones
        [bit] ones in bit { $bit }
        [upper] values in the upper half of the distribution
        [middle] values in the middle half of the range
       *[neighbours] neighbours in the same half of the range
    } goes from { $before } to { $after }{ $goes_back ->
        [true] , and back near value { $until }
       *[false] {""}
    } ({ $p }).

## Single bits. $others counts the further bits with the same fault, and may be 0.

# $digit is 0 or 1, and $bits a list of the numbers of the further bits.
cause-phrases-bit-constant = Bit { $bit } is { $digit } in all { $count } values{ $others ->
        [0] {""}
        [one] ; bit { $bits } is biased too
       *[other] ; bits { $bits } are biased too
    }.
# $bits is a list of the numbers of the further bits.
cause-phrases-bit-bias = Bit { $bit } is 1 in a share { $share } of the values, not { $expected } ({ $p }){ $others ->
        [0] {""}
        [one] ; bit { $bits } is biased too
       *[other] ; bits { $bits } are biased too
    }.
cause-phrases-bit-period = Bit { $bit } repeats with the period { $period } throughout { $count } values{ $others ->
        [0] {""}
        [one] , and { $others } further bit with the period { $longest }
       *[other] , and { $others } further bits with periods up to { $longest }
    }.

## Values that come too often or too seldom. Here $value is the value itself or, with $is_cell, a cell of them.

# A cell of the values.
cause-phrases-cell = { $first } to { $last }
# $others counts the further values or cells that are biased.
cause-phrases-value-bias = { $is_cell ->
        [true] The cell of the values { $value }
       *[false] The value { $value }
    } occurs { $count } times, { $ratio } times as often as it should ({ $p }){ $others ->
        [0] {""}
        [one] , and { $others } more is biased too
       *[other] , and { $others } more are biased too
    }.
# $others counts the further values or cells that are biased.
cause-phrases-value-missing = { $is_cell ->
        [true] The cell of the values { $value }
       *[false] The value { $value }
    } never occurs, where { $expected } are expected ({ $p }){ $others ->
        [0] {""}
        [one] , and { $others } more is biased too
       *[other] , and { $others } more are biased too
    }.
# $output counts from 1, and $block is a number of values.
cause-phrases-output = Output { $output } of each block of { $block } { $is_cell ->
        [true] lies in the cell of the values { $value }
       *[false] is { $value }
    } about { $ratio } times as often as it should ({ $p }).
# $block is a number of values.
cause-phrases-position = At position { $position } of each block of { $block }, counting from 0, { $is_cell ->
        [true] the cell of the values { $value }
       *[false] the value { $value }
    } occurs { $ratio } times as often as on average ({ $p }).
# $first and $second are values or cells.
cause-phrases-pair =
    The pair of neighbours ({ $first }, { $second }) occurs { $ratio } times as often as the frequencies of the two make it ({ $p }).

## Dependence between values $lag places apart. $others counts the further lags at which it shows, and may be 0.

cause-phrases-correlation = Values { $lag } apart have the correlation { $observed } ({ $p }){ $others ->
        [0] {""}
        [one] ; it also shows at { $others } other lag
       *[other] ; it also shows at { $others } other lags
    }.
cause-phrases-echo = A share { $observed } of the { $of_bits ->
        [true] lowest bits
       *[false] values
    } equal { $lag ->
        [1] the one before
       *[other] the one { $lag } places before
    }, where chance gives { $expected } ({ $p }){ $others ->
        [0] {""}
        [one] ; it also shows at { $others } other lag
       *[other] ; it also shows at { $others } other lags
    }.

## Where no cause is confirmed: what carries the statistic of the failed test $test. $sequence is a sequence's number.

# An item of the list in the next message.
cause-phrases-class = { $class } ({ $observed } seen, { $expected } expected)
cause-phrases-lead-classes = In sequence { $sequence } of { $test }, { $count ->
        [one] the class { $classes } carries
       *[other] the classes { $classes } carry
    } { $percent }% of the statistic.
cause-phrases-lead-variants = { $test } fails in its { $count ->
        [one] variant
       *[other] variants
    } { $variants }.
cause-phrases-lead-crowd =
    No one sequence fails { $test }, but { $count } of its { $sequences } $p$-values lie between { $from } and { $to }.
# $detects is a noun phrase: the kind of fault that the test finds.
cause-phrases-lead-detects = { $test } looks for { $detects }.
# $view is the part of each value that the test read, and $detects the kind of fault that it finds.
cause-phrases-lead-detects-in-view = { $test } ({ $view }) looks for { $detects }.
cause-phrases-lead-statistic =
    In sequence { $sequence } its statistic is { $statistic }, further out than a fair source goes ({ $p }).

### More kinds of cause; see the head of cause-phrases.ftl. $p is a clause such as "p = 0.003".

## A linear congruential generator (LCG) that gives out only the leading part of its state. With $is_whole that part is all of each
## value. One sentence of the first two is followed by one of the next two.

cause-phrases-truncated-bits = { $is_whole ->
        [true] Each value is
       *[false] Each value begins with
    } the leading { $count } bits of a hidden state of { $state } bits.
cause-phrases-truncated-scaled = { $is_whole ->
        [true] Each value is
       *[false] Each value begins with
    } a hidden state, scaled to { $count } levels.
# $sum is as in "13 times the one before plus 31".
cause-phrases-truncated-step = Each state is { $sum }, mod { $m }; this held for all { $confirmed } later values.
# $term is as in "13 times the one before".
cause-phrases-truncated-open-step =
    Each state is { $term } plus a constant, mod { $m }; this held for all { $confirmed } later values, which leave the constant open.

## Modulo bias. $first and $last are values.

cause-phrases-modulo-value = The value { $first } occurs { $ratio } times as often as each of the others ({ $p }).
cause-phrases-modulo-values = The values { $first } to { $last } each occur { $ratio } times as often as the others ({ $p }).
# $count is the number of values of the source, and $ratio a factor such as 1.5.
cause-phrases-modulo-source = That is modulo bias, likely from a source of { $is_usual ->
        [true] { $count }
       *[false] about { $count }
    } values, whose remainders mod { $m } give the factor { $ratio }.
# $ranges is a list such as "64 or 100".
cause-phrases-modulo-rivals = A source of { $ranges } values fits as well.

## Too few repeats, and too many. A repeat is a value that has occurred before.

cause-phrases-few-repeats = Among { $length } values in a row there { $count ->
        [0] is no repeat
        [one] is { $count } repeat
       *[other] are { $count } repeats
    }, where chance gives { $expected } ({ $p }).
cause-phrases-few-repeats-in-stretches = Within { $stretches } stretches of { $length } values there { $count ->
        [0] is no repeat
        [one] is { $count } repeat
       *[other] are { $count } repeats
    }, where chance gives { $expected } ({ $p }).
cause-phrases-few-repeats-like = Values avoid each other like this when they come from a permutation of a counter, or from a shuffled deck.
# A token is a UUID or the like. $first and $second are places.
cause-phrases-repeated-tokens = { $count } of the { $tokens } tokens { $count ->
        [one] has
       *[other] have
    } occurred before ({ $p }); counting from 0, token { $second } is token { $first } again.

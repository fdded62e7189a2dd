### The section that defines the sources.

generators-heading = Generators
generators-heading-data = The data
generators-table = { $table } lists the sources, with their parameters and seeds.
generators-table-data = { $table } lists the sources.
generators-values =
    Each gives integers $y$ below its range $M$, which stand for the uniform numbers $u = y/M$, or gives floats $u$ in [0, 1) itself.
# "Its" is each source's.
generators-period = Its period is the number of values after which it repeats.

## The caption of the table.

generators-caption = The sources.
generators-tail = A tail is the number of steps from the seed until the cycle begins.
# $names are $count generators that show only a part of their state.
generators-views = For { $names } the period is that of the state, and the values may repeat sooner.

## Its cells.

# $faults are $count faults that theory knows, each in a few words.
generators-known = *Known:* { $faults }.
# $read is the number $count as it is printed.
generators-used = { $read } { $count ->
        [one] value was
       *[other] values were
    } used.
# Of a file. $read and $all are the numbers $count and $all_count as they are printed.
generators-used-of = { $read } of its { $all } values were used.

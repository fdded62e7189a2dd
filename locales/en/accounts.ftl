### The paragraph on a group of rejected sources: the claim, the evidence, the cause, and what follows for a user.

## The claim. $names are sources, and $count is their number.

accounts-fails-doubled = { $names } { $count ->
        [one] fails
       *[other] fail
    } once the data is doubled often enough.
accounts-fails-search = { $names } { $count ->
        [one] fails
       *[other] fail
    } in the search for causes.
accounts-fails-only-test = { $names } { $count ->
        [one] fails the one test that it took
       *[other] fail the one test that they took
    }, { $test }.
accounts-fails-all-at-some-size = { $names } { $count ->
        [one] fails every test that it took,
       *[other] fail every test that they took,
    } though some only at certain sizes.
accounts-fails-all = { $names } { $count ->
        [one] fails every test that it took.
       *[other] fail every test that they took.
    }
# $taken is a number of tests, or a span such as "8 to 10" that ends in $most_taken.
accounts-fails-one = { $names } { $count ->
        [one] fails
       *[other] fail
    } only one test of { $taken }, { $test }.
# $failed and $taken are numbers of tests, or spans such as "3 or 4" and "8 to 10" that end in $most_failed and $most_taken.
accounts-fails-some = { $names } { $count ->
        [one] fails
       *[other] each fail
    } { $failed } of { $taken } tests.

## The evidence, as clauses that stand after a comma or a colon. $count of the $sequences sequences show it.

# $p is a clause such as "p = 0.003".
accounts-evidence-single-too-good = the fit is too good for chance, with { $p }
# $p is a clause such as "p = 0.003".
accounts-evidence-single = the one sequence gives { $p }
# $share is "both", "all" or "some". Without $is_expected, chance gives less than one sequence.
accounts-evidence-rejected = { $share ->
        [both] both sequences have
        [all] all { $sequences } sequences have
       *[some] { $count } of the { $sequences } sequences have
    } $p$ < 0.01{ $is_expected ->
        [true] , where chance gives { $expected }
       *[false] {""}
    }
accounts-evidence-too-good = { $share ->
        [both] both sequences have
        [all] all { $sequences } sequences have
       *[some] { $count } of the { $sequences } sequences have
    } $p$ > 0.9, where chance gives a tenth of them
accounts-evidence-identical = all { $sequences } sequences give the very same statistic
accounts-evidence-extreme = one of the { $sequences } sequences lies so far out that its chance is { $chance }
accounts-evidence-crowd = the $p$-values are not uniform, with { $count } of { $sequences } between { $from } and { $to }

## The same with the variant of the test that it is from. $evidence is one of the clauses above.

accounts-in-variant = { $evidence } in the variant { $variant }
# $count is the number of $variants.
accounts-in-worst-of = { $evidence } in its worst variant; the variants that fail are { $variants }
accounts-in-worst = { $evidence } in the worst variant

## The sentence round that clause. $table refers to the results of $test, and $name is the source that the clause is about.

accounts-under = Under { $test } ({ $table }), { $evidence }.
accounts-under-for = Under { $test } ({ $table }) for { $name }, { $evidence }.
accounts-in-that-test = In that test ({ $table }), { $evidence }.
accounts-in-that-test-for = In that test ({ $table }) for { $name }, { $evidence }.
accounts-plainest = The plainest evidence is that of { $test } ({ $table }): { $evidence }.

## The cause. "Each" is each source of the group, and $figures is a list of the first four messages.

accounts-figure = { $figure } for { $name }
accounts-figure-pairs = { $figure } for the pairs of { $name }
accounts-figure-triples = { $figure } for the triples of { $name }
accounts-figure-tuples = { $figure } for the { $dimension }-tuples of { $name }
accounts-no-cause = No cause is confirmed in the first { $count } values.
accounts-cycles = Each falls into a cycle, and its length is { $figures }.
accounts-cycles-alike = Each falls into a cycle of length { $period }.
accounts-full-period =
    The values themselves obey a congruential recurrence mod { $m } with the full period, so each of the { $m } values comes exactly
    once in a turn.
# $names are some or all of the group; $count is their number.
accounts-full-period-of =
    The values of { $names } obey a congruential recurrence whose modulus is the length of the cycle, so each value below the
    modulus comes exactly once in a turn.
accounts-lattices = Their tuples lie on a few parallel planes: { $figures }.
accounts-lattices-pairs = In each, pairs lie on { $count ->
        [one] one line.
       *[other] { $count } parallel lines.
    }
accounts-lattices-triples = In each, triples lie on { $count ->
        [one] one plane.
       *[other] { $count } parallel planes.
    }
accounts-lattices-tuples = In each, { $dimension }-tuples lie on { $count ->
        [one] one hyperplane.
       *[other] { $count } parallel hyperplanes.
    }
accounts-linear = In each, a bit obeys a linear recurrence over GF(2), which predicts its later values.
accounts-degrees = The degree is { $figures }.
accounts-degrees-alike = The degree is { $degree } in each.
# $cause is a whole sentence with its stop, but without its capital; a colon may lead to it.
accounts-cause-in-each = In each, { $cause }
# $cause is a whole sentence with its stop, but without its capital; a colon may lead to it. $name is a source.
accounts-cause-in = In { $name }, { $cause }
accounts-same-kind = { $names } { $count ->
        [one] has
       *[other] have
    } a fault of the same kind.

## How much the cause explains. A turn is one pass through a cycle.

accounts-turns = A sequence of { $count } values holds at least { $turns } whole turns.
accounts-times-over = The tests read { $count } values, and so meet the same ones about { $times } times over.
# $count is the number of sources.
accounts-explains-all = That accounts for all { $count ->
        [one] its
       *[other] their
    } failures.
# $tests are failed tests, and $count is their number; $others counts the other failed tests.
accounts-explains-some = That accounts for { $tests }; the search does not trace { $others ->
        [one] the other failure.
       *[other] the other failures.
    }
accounts-explains-none = That fault is certain, though the search does not show that it is the one which { $test } sees.
accounts-exhausted =
    The period of { $name }, { $period }, is also shorter than the { $count } values that the tests read,
    so late sequences repeat early ones. That alone can make a result suspect.

## What the figure shows. The later messages stand only as $seen in the first.

accounts-shows = { $figure } shows { $seen }.
accounts-seen-cycle = the same values coming back, turn after turn
accounts-seen-relation = the planes edge-on, with nothing between them
accounts-seen-bit-period = the pattern of the lowest bits
accounts-seen-bit-bias = the share of ones in each bit
accounts-seen-linear = how the linear complexity stops growing at the degree
accounts-seen-dependence = the dependence at each lag
accounts-seen-counts = the biased count beside its expectation
accounts-seen-stuck = the share of ones along the stream
accounts-seen-change = the share that changes along the stream

## What follows for a user.

accounts-consequence-cycle = A simulation that draws more values than one cycle holds learns nothing from the rest.
# $count is the number of sources.
accounts-consequence-lattice = A simulation that draws points from { $count ->
        [one] it
       *[other] them
    } never visits the gaps between the planes.
accounts-consequence-recurrence = So a few values fix all later ones, and a simulation that combines neighbouring values can be misled.
accounts-consequence-periodic-bits =
    A program that uses those bits gets a fixed pattern; a remainder modulo a power of two uses the lowest ones.
accounts-consequence-linearity = This matters to a program that does linear algebra on bits, and it rules out any secrecy.
accounts-consequence-interruption = The data round that place should not be used until its origin is understood.
accounts-consequence-bias = An estimate that depends on these values keeps the bias, however long the run.
accounts-consequence-biased-start = A program that starts afresh for each of many short runs inherits this bias.
accounts-consequence-dependence = A long enough simulation that takes these values for independent will be off.

## The caption of the figure. The later messages stand as $legend in the first two.

# $names are sources; $count is their number.
accounts-caption = The fault of { $names }: { $legend }.
# $letters name panels, as in "a, b". The legend gets a capital letter.
accounts-caption-panels = ({ $letters }) { $legend }.
accounts-legend-cycle = successive turns of the cycle, or the start of each, parted by dashed lines
accounts-legend-relation = tuples seen along their planes, which are the vertical lines; a perfect source leaves no gaps
accounts-legend-bit-period = the lowest bits of the first values, with ones dark; a regular row is a periodic bit
accounts-legend-bit-bias = the share of ones in each bit, which should be that of the dashed line
accounts-legend-linear = the length of the shortest shift register that makes a bit; a perfect source follows the dashed line
accounts-legend-dependence = the dependence between values at each lag
accounts-legend-counts = each value's count over its expectation; by chance 99% of bars end within the grey
accounts-legend-stuck = the share of ones along the stream, which should keep near the dashed line
accounts-legend-change = the share that changes along the stream, though it should keep near the dashed line

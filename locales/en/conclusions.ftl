### The conclusions. Throughout, $names are sources and $count is their number.

conclusions-heading = Conclusions
# $summary is one or more sentences, of which the last has lost its full stop.
conclusions-summary = { $summary } ({ $section }).
# Follows the decisions of the worked tests, which are done step by step as in a textbook.
conclusions-by-verdict =
    What follows rests not on the decisions at the level $α$ but on this report's own verdict, which asks for far more evidence and
    also fails a fit that is too good.

## The generators to choose. $tests is a number, or a span such as "8 to 12".

# $tests ends with the number $most.
conclusions-pass-few = { $count ->
        [one] *{ $names } passes all { $tests } tests that it took.*
       *[other] *{ $names } pass all { $tests } tests that each took.*
    }
conclusions-few-tests = Such a small number of tests can rule out only gross faults. Before relying on { $count ->
        [one] it
       *[other] one of them
    }, run a larger battery, such as that of `rnglab test`.
conclusions-choice = *On this evidence, { $names } { $count ->
        [one] is the generator to choose
       *[other] are the generators to choose from
    }.*
# $tests ends with the number $most.
conclusions-choice-tests = { $count ->
        [one] It
       *[other] Each
    } took { $tests } tests and failed none. Among them were tests of the low bits, and every test that rejects another generator's
    single stream, on at least as much data.
# $names are $count generators, joined by "or".
conclusions-nothing-against = *Nothing here speaks against { $names }.*
# $tests ends with the number $most.
conclusions-nothing-against-tests = { $count ->
        [one] It
       *[other] Each
    } took { $tests } tests, of the low bits too, and failed none.
conclusions-no-proof = A pass is no proof: it holds for one seed, and for the amounts of data in { $table }.
conclusions-do-not-use = *With these parameters, { $name } should not be used.*
conclusions-no-choice = *No generator can be recommended*, since every one fails a test.

## How they fare when started afresh from seed after seed.

conclusions-restarts-fail = Started afresh from consecutive seeds, { $names } { $count ->
        [one] fails
       *[other] fail
    }, so parallel runs must not be seeded in that way.
# Follows the message above.
conclusions-restarts-others-pass = { $names } { $count ->
        [one] is
       *[other] are
    } not rejected even then.
conclusions-restarts-pass = { $names } { $count ->
        [one] is
       *[other] are
    } not rejected when started afresh from consecutive seeds either.
# $names are $count generators, joined by "or".
conclusions-restarts-untried-for = That was not tried for { $names }.
conclusions-restarts-untried = Many short streams from nearby seeds, as parallel programs use, were not tried.

## Sources that fail nothing, and are still not recommended.

# $values is the number $value_count as it is printed.
conclusions-fails-later = { $names } { $count ->
        [one] fails nothing in the comparison, but does
       *[other] fail nothing in the comparison, but do
    } fail when the data is doubled, at { $values } values.
# $key is the name of a parameter.
conclusions-sensitive = { $names } { $count ->
        [one] fails nothing in the comparison, but does
       *[other] fail nothing in the comparison, but do
    } fail with some values of { $key }.
# One of the next four messages follows.
conclusions-fails-nothing = { $names } { $count ->
        [one] fails no test that it took.
       *[other] fail no test that they took.
    }
# Of $count generators.
conclusions-doubt-theory = That is too little for a recommendation, since theory knows of a fault ({ $table }).
# $tests are the names of $test_count tests.
conclusions-doubt-sat-out = That is too little for a recommendation, since { $count ->
        [one] it
       *[other] they
    } did not take { $tests } at the size that rejects another generator.
conclusions-doubt-bits = That is too little for a recommendation, since no test has looked at { $count ->
        [one] its
       *[other] their
    } bits.
conclusions-doubt-low-bits = That is too little for a recommendation, since no test has looked at { $count ->
        [one] its
       *[other] their
    } low bits alone, where many generators are weakest.
# Of files. $tests is a number.
conclusions-cleared = { $names } { $count ->
        [one] is
       *[other] are
    } not rejected by the { $tests ->
        [one] one test
       *[other] { $tests } tests
    } that { $count ->
        [one] it
       *[other] each
    } took, which says nothing of other faults.

## The faults.

# $faults is a list of the messages below, and $count is its length.
conclusions-faults = { $count ->
        [one] The fault found is
       *[other] The faults found are
    } { $faults }.
conclusions-fault-cycle = { $count ->
        [one] a short cycle
       *[other] short cycles
    } in { $names }
# Of $count sources.
conclusions-fault-lattice = tuples that lie on few planes in { $names }
# Of $count sources.
conclusions-fault-recurrence = a recurrence that the values give away in { $names }
# Of $count sources.
conclusions-fault-periodic-bits = bits that follow a fixed pattern in { $names }
# Of $count sources.
conclusions-fault-linearity = linear bits in { $names }
# Of $count sources.
conclusions-fault-interruption = a stretch that is unlike the rest in { $names }
# Of $count sources.
conclusions-fault-bias = biased values in { $names }
# Of $count sources.
conclusions-fault-biased-start = biased first outputs in { $names }
# Of $count sources.
conclusions-fault-dependence = dependent values in { $names }
# Of $count sources.
conclusions-fault-unknown = a fault of unknown cause in { $names }

## The tests with the most rejections. $tests are their names, and $count is their number.

# $most and $faulty are numbers of sources.
conclusions-strongest = { $count ->
        [one] The most useful test is { $tests }, which rejects { $most } of the { $faulty } faulty sources that took it.
       *[other] The most useful tests are { $tests }, each of which rejects { $most } of the { $faulty } faulty sources that took them.
    }
conclusions-none-enough = So no single test is enough.
# $faulty is a number of sources, at least 2.
conclusions-strongest-all = { $count ->
        [one] The most useful test is { $tests }, which
       *[other] The most useful tests are { $tests }, each of which
    } rejects { $faulty ->
        [2] both
       *[other] all { $faulty }
    } faulty sources that took { $count ->
        [one] it
       *[other] them
    }.

## The control is an ideal source, or several. $results is a number.

# $names are $count sources.
conclusions-control-fails = The control, { $names }, should never fail, and does in { $results } { $results ->
        [one] result
       *[other] results
    }: distrust those tests.
# $names are $count sources.
conclusions-control-passes = The control, { $names }, fails { $results ->
        [one] nothing
       *[other] none of its { $results } results
    }.

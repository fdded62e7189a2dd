### The introduction: what the report sets out to do, and its answer in brief.

introduction-heading = Introduction

## The aim.

introduction-data = Data that is meant to be random should behave like independent draws from its distribution.
introduction-generators =
    A pseudorandom number generator computes its values by a fixed rule, yet a simulation takes them for independent, uniform draws.
introduction-no-proof = No test can prove that a source behaves so, but a test can show that it does not.
introduction-scope = This report examines { $sources } { $sources ->
        [one] source
       *[other] sources
    }, with { $tests } { $tests ->
        [one] statistical test.
       *[other] statistical tests in all.
    }
# "It" is the report, here and in the next two messages.
introduction-compares = It compares their $p$-values.
introduction-compares-and-looks = It compares their $p$-values, and looks for the cause of each failure in the values themselves.
introduction-looks = It looks for the cause of each failure in the values themselves.

## The answer.

# $rejected and $sources are numbers.
introduction-rejects-many = The tests reject { $rejected } of the { $sources } sources.
# $rejected and $sources are numbers. $names are the generators that are left; $count is their number.
introduction-rejects-many-and-leaves =
    The tests reject { $rejected } of the { $sources } sources, and leave { $names } to choose from.
# $rejected are $count sources. $others are $other_count sources, joined by "or".
introduction-rejects-some = The tests reject { $rejected }, and find no fault in { $others }.
introduction-rejects-all = Every source is rejected.
introduction-rejects-one = { $name } is rejected.
# $names are $count sources, joined by "or".
introduction-rejects-none = The tests find no fault in { $names }.
# Follows the answer in a report with worked tests, which are done step by step as in a textbook.
introduction-by-verdict =
    That is this report's own, two-sided verdict, from which the decisions of the worked tests at the level $α$ can differ.

## Where to find what. These variables are references to sections.

introduction-definitions = The sources are defined in { $generators } and the tests in { $methods }.
introduction-evidence = The evidence is in { $results }, and { $code } leads from each result to its code.
introduction-generators-and-code = The generators are defined in { $generators }, and { $code } leads from each result to its code.
introduction-code = Finally, { $code } leads from each result to its code.

## The experiments that compare no sources by tests.

# An item of the list of parts.
introduction-part = “{ $title }” ({ $section })
introduction-further-parts = The results also have { $count ->
        [one] the part
       *[other] the parts
    } { $parts }.
introduction-studies =
    A simulation is only as good as the random numbers under it, and this report studies those by theory and by computation.
# "Its" is the report's.
introduction-parts = Its results have { $count ->
        [one] the part
       *[other] the parts
    } { $parts }.

### How the language writes numbers, lists and references.

decimal-mark = .
date = { $year }-{ $month }-{ $day }
not-applicable = n/a

## For characters that the built-in fonts lack: the families to look for, best first, and what to install if none is there.

font-families = Noto Serif, Noto Sans
font-package = fonts-noto-core

## Lists grow by an item at a time.

list-next = { $items }, { $next }
# Between numbers with a decimal comma, and between long items.
list-apart = { $items }; { $next }
# $initial is the first letter of the last item, in lower case.
list-and = { $items } and { $next }
# $initial is the first letter of the last item, in lower case.
list-or = { $items } or { $next }
# After a negation, as in "no test rejects A or B".
list-nor = { $items } or { $next }
# The last item of a list that is cut short.
list-others = { $count } others
# The least and the most of some counts.
span = { $least } to { $most }

## References within a sentence. One that opens a sentence gets a capital letter.

reference-section = §{ $number }
reference-table = Table { $number }
reference-figure = Figure { $number }
reference-listing = Listing { $number }

## A test that has taken raw data for words of a format such as `u32le`, and the search for causes in a list of tests.

test-on-words = { $test } as { $format }
test-of-causes = the search for causes

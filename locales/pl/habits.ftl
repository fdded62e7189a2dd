### Zapis liczb, wyliczeń i odsyłaczy.

decimal-mark = ,
date = { $day }.{ $month }.{ $year }
not-applicable = nd.

font-families = Noto Serif, Noto Sans
font-package = fonts-noto-core

list-next = { $items }, { $next }
list-apart = { $items }; { $next }
list-and = { $items } i { $next }
list-or = { $items } lub { $next }
list-nor = { $items } ani { $next }
list-others = { $count } { $count ->
        [few] inne
       *[many] innych
    }
span = { $least }–{ $most }

reference-section = rozdz. { $number }
reference-table = tab. { $number }
reference-figure = rys. { $number }
reference-listing = listing { $number }

test-on-words = { $test } na słowach { $format }
test-of-causes = poszukiwanie przyczyn

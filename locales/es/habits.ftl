### Cómo se escriben en español los números, las listas y las referencias.

decimal-mark = ,
date = { $day }/{ $month }/{ $year }
not-applicable = n/a

font-families = Noto Serif, Noto Sans
font-package = fonts-noto-core

list-next = { $items }, { $next }
list-apart = { $items }; { $next }
list-and = { $items } { $initial ->
        [i] e
       *[other] y
    } { $next }
list-or = { $items } { $initial ->
        [o] u
        [8] u
       *[other] o
    } { $next }
list-nor = { $items } ni { $next }
list-others = { $count } más
span = entre { $least } y { $most }

reference-section = sección { $number }
reference-table = tabla { $number }
reference-figure = figura { $number }
reference-listing = listado { $number }

test-on-words = { $test } como { $format }
test-of-causes = Búsqueda de causas

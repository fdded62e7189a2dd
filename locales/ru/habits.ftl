### Запись чисел, перечислений и ссылок.

decimal-mark = ,
date = { $day }.{ $month }.{ $year }
not-applicable = н/п
font-families = Noto Serif, Noto Sans
font-package = fonts-noto-core
list-next = { $items }, { $next }
list-apart = { $items }; { $next }
list-and = { $items } и { $next }
list-or = { $items } или { $next }
list-nor = { $items } и { $next }
list-others = ещё { $count }
span = { $least }–{ $most }
reference-section = разд. { $number }
reference-table = табл. { $number }
reference-figure = рис. { $number }
reference-listing = листинг { $number }
test-on-words = { $test } в формате { $format }
test-of-causes = поиск причин

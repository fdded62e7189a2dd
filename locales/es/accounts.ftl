### El párrafo sobre un grupo de fuentes rechazadas: afirmación, evidencia, causa y consecuencias.

accounts-fails-doubled = { $names } { $count ->
        [one] falla
       *[other] fallan
    } cuando los datos se duplican suficientes veces.
accounts-fails-search = { $names } { $count ->
        [one] falla
       *[other] fallan
    } en la búsqueda de causas.
accounts-fails-only-test = { $names } { $count ->
        [one] falla en la única prueba que se le aplicó
       *[other] fallan en la única prueba que se les aplicó
    }: { $test }.
accounts-fails-all-at-some-size = { $names } { $count ->
        [one] falla en todas las pruebas que se le aplicaron,
       *[other] fallan en todas las pruebas que se les aplicaron,
    } aunque en algunas solo con ciertos tamaños de muestra.
accounts-fails-all = { $names } { $count ->
        [one] falla en todas las pruebas que se le aplicaron.
       *[other] fallan en todas las pruebas que se les aplicaron.
    }
accounts-fails-one = { $names } { $count ->
        [one] falla
       *[other] fallan
    } en una sola prueba de un total de { $taken }: { $test }.
accounts-fails-some = { $count ->
        [one] { $names } falla en { $failed } de { $taken } pruebas.
       *[other] { $names } presentan, en cada caso, { $failed } fallos en un total de { $taken } pruebas.
    }

accounts-evidence-single-too-good = el ajuste es demasiado bueno para deberse al azar, con { $p }
accounts-evidence-single = la única secuencia da { $p }
accounts-evidence-rejected = { $share ->
        [both] ambas secuencias tienen
        [all] las { $sequences } secuencias tienen
       *[some] { $count } de las { $sequences } secuencias { $count ->
                [one] tiene
               *[other] tienen
            }
    } $p$ < 0,01{ $is_expected ->
        [true] , cuando lo esperable por azar es { $expected }
       *[false] {""}
    }
accounts-evidence-too-good = { $share ->
        [both] ambas secuencias tienen
        [all] las { $sequences } secuencias tienen
       *[some] { $count } de las { $sequences } secuencias { $count ->
                [one] tiene
               *[other] tienen
            }
    } $p$ > 0,9, cuando lo esperable por azar es la décima parte
accounts-evidence-identical = las { $sequences } secuencias dan exactamente el mismo estadístico
accounts-evidence-extreme = una de las { $sequences } secuencias es tan extrema que su probabilidad es { $chance }
accounts-evidence-crowd = los valores $p$ no son uniformes, pues hay { $count } de { $sequences } entre { $from } y { $to }

accounts-in-variant = { $evidence } (en la variante «{ $variant }»)
accounts-in-worst-of = { $evidence } (en la peor de las variantes que fallan: { $variants })
accounts-in-worst = { $evidence } (en la peor variante)

accounts-under = En la prueba { $test } ({ $table }), { $evidence }.
accounts-under-for = En la prueba { $test } ({ $table }) aplicada a { $name }, { $evidence }.
accounts-in-that-test = En esa prueba ({ $table }), { $evidence }.
accounts-in-that-test-for = En esa prueba ({ $table }), aplicada a { $name }, { $evidence }.
accounts-plainest = La evidencia más clara es la de la prueba { $test } ({ $table }): { $evidence }.

accounts-figure = { $figure } para { $name }
accounts-figure-pairs = { $figure } para los pares de { $name }
accounts-figure-triples = { $figure } para las ternas de { $name }
accounts-figure-tuples = { $figure } para las { $dimension }-tuplas de { $name }
accounts-no-cause = No se confirma ninguna causa en los primeros { $count } valores.
accounts-cycles = Cada fuente cae en un ciclo, cuya longitud es { $figures }.
accounts-cycles-alike = Cada fuente cae en un ciclo de longitud { $period }.
accounts-full-period =
    Los propios valores cumplen una recurrencia congruencial módulo { $m } de período completo, de modo que cada uno de los { $m }
    valores aparece exactamente una vez por vuelta.
accounts-full-period-of =
    Los valores de { $names } cumplen una recurrencia congruencial cuyo módulo es la longitud del ciclo, de modo que cada valor menor
    que el módulo aparece exactamente una vez por vuelta.
accounts-lattices = Sus tuplas se sitúan en unos pocos planos paralelos: { $figures }.
accounts-lattices-pairs = En cada caso, los pares se sitúan en { $count ->
        [one] una sola recta.
       *[other] { $count } rectas paralelas.
    }
accounts-lattices-triples = En cada caso, las ternas se sitúan en { $count ->
        [one] un solo plano.
       *[other] { $count } planos paralelos.
    }
accounts-lattices-tuples = En cada caso, las { $dimension }-tuplas se sitúan en { $count ->
        [one] un solo hiperplano.
       *[other] { $count } hiperplanos paralelos.
    }
accounts-linear = En cada caso, un bit cumple una recurrencia lineal sobre GF(2), que predice sus valores posteriores.
accounts-degrees = El grado es { $figures }.
accounts-degrees-alike = El grado es { $degree } en todos los casos.
accounts-cause-in-each = En cada caso, { $cause }
accounts-cause-in = En { $name }, { $cause }
accounts-same-kind = { $names } { $count ->
        [one] tiene
       *[other] tienen
    } un defecto del mismo tipo.

accounts-turns = Una secuencia de { $count } valores contiene al menos { $turns } vueltas completas.
accounts-times-over = Las pruebas leen { $count } valores, por lo que encuentran los mismos { $times ->
        [one] alrededor de { $times } vez.
       *[other] unas { $times } veces.
    }
accounts-explains-all = Esto explica todos sus fallos.
accounts-explains-some = Esto explica { $count ->
        [one] el fallo en la prueba
       *[other] los fallos en las pruebas
    } { $tests }; la búsqueda no aclara el origen { $others ->
        [one] del fallo restante.
       *[other] de los demás fallos.
    }
accounts-explains-none = Ese defecto está confirmado, aunque la búsqueda no demuestra que sea el que detecta la prueba { $test }.
accounts-exhausted =
    Además, el período de { $name }, { $period }, es menor que los { $count } valores que leen las pruebas, de modo que las últimas
    secuencias repiten las primeras. Eso basta para que un resultado pueda ser sospechoso.

accounts-shows = La { $figure } muestra { $seen }.
accounts-seen-cycle = cómo reaparecen los mismos valores, vuelta tras vuelta
accounts-seen-relation = los planos de perfil, sin nada entre ellos
accounts-seen-bit-period = el patrón de los bits más bajos
accounts-seen-bit-bias = la proporción de unos en cada bit
accounts-seen-linear = cómo la complejidad lineal deja de crecer al alcanzar el grado
accounts-seen-dependence = la dependencia para cada retardo
accounts-seen-counts = la frecuencia sesgada junto a la esperada
accounts-seen-stuck = la proporción de unos a lo largo del flujo
accounts-seen-change = la proporción que cambia a lo largo del flujo

accounts-consequence-cycle =
    Una simulación que consuma más valores de los que caben en un ciclo no obtiene información alguna del resto.
accounts-consequence-lattice = Una simulación que tome puntos de { $count ->
        [one] esta fuente
       *[other] estas fuentes
    } nunca visita los espacios entre los planos.
accounts-consequence-recurrence =
    Así, unos pocos valores determinan todos los posteriores, y una simulación que combine valores vecinos puede dar resultados
    engañosos.
accounts-consequence-periodic-bits =
    Un programa que use esos bits (el resto módulo una potencia de dos, por ejemplo, usa los más bajos) obtiene un patrón fijo.
accounts-consequence-linearity = Esto afecta a los programas que hacen álgebra lineal con bits y descarta toda seguridad criptográfica.
accounts-consequence-interruption = Los datos próximos a esa posición no deberían usarse mientras no se comprenda su origen.
accounts-consequence-bias = Una estimación que dependa de estos valores conserva el sesgo, por larga que sea la ejecución.
accounts-consequence-biased-start = Un programa que se reinicie en cada una de muchas ejecuciones cortas hereda este sesgo.
accounts-consequence-dependence =
    Una simulación suficientemente larga que suponga independientes estos valores dará resultados erróneos.

accounts-caption = El defecto de { $names }: { $legend }.
accounts-caption-panels = ({ $letters }) { $legend }.
accounts-legend-cycle = vueltas sucesivas del ciclo, o el comienzo de cada una, separadas por líneas discontinuas
accounts-legend-relation =
    tuplas vistas a lo largo de sus planos, que son las líneas verticales; una fuente perfecta no deja espacios vacíos
accounts-legend-bit-period = los bits más bajos de los primeros valores, con los unos en oscuro; una fila regular es un bit periódico
accounts-legend-bit-bias = la proporción de unos en cada bit, que debería ser la de la línea discontinua
accounts-legend-linear =
    la longitud del registro de desplazamiento más corto que genera un bit; una fuente perfecta sigue la línea discontinua
accounts-legend-dependence = la dependencia entre los valores para cada retardo
accounts-legend-counts = la frecuencia de cada valor dividida por la esperada; por azar, el 99 % de las barras termina en la zona gris
accounts-legend-stuck = la proporción de unos a lo largo del flujo, que debería mantenerse cerca de la línea discontinua
accounts-legend-change = la proporción que cambia a lo largo del flujo, aunque debería mantenerse cerca de la línea discontinua

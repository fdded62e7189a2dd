### Un experimento de pruebas desarrolladas paso a paso, como en un libro de texto.

worked-opening = Cada prueba se desarrolla paso a paso con los primeros { $sizes } { $unit ->
        [bits] bits
        [both] valores o bits
       *[values] valores
    } de { $alone ->
        [true] { $name }
       *[false] cada fuente
    }, al nivel de significación $α$ = { $alpha }.
worked-decisions = La { $table } reúne las decisiones.
worked-decisions-and-nulls = La { $table } reúne las decisiones, y la { $figure } muestra dónde cae cada estadístico.
worked-skipped = La prueba { $test } no es aplicable a { $name }: { $reason }.

worked-test = *{ $test }.*
worked-test-with-settings = *{ $test }* { $settings }.
worked-critical = El valor crítico es { $critical }.
worked-critical-distance = El valor crítico es { $critical }, que en términos de $D$ equivale a { $distance }.
worked-counts = La { $table } contiene las frecuencias.

worked-gaps = Para { $alone ->
        [true] la muestra
       *[false] { $name }
    } se tiene $D^+$ = { $plus } en $u$ = { $at_plus } y $D^-$ = { $minus } en $u$ = { $at_minus }, de modo que { $formula }
worked-given = Para { $alone ->
        [true] la muestra
       *[false] { $name }
    } se tiene { $given }, de modo que { $formula }
worked-statistic = Para { $alone ->
        [true] la muestra
       *[false] { $name }
    } se obtiene { $formula }

worked-decision-by-remark = Sin embargo, { $remark }, lo que fija { $p }, y { $rejected ->
        [true] *se rechaza*
       *[false] no se rechaza
    } $H_0$.
worked-decision-by-p = Con { $p }, { $rejected ->
        [true] *se rechaza*
       *[false] no se rechaza
    } $H_0$.
worked-decision-two-tails = { $rejected ->
        [true] Este valor queda fuera de ±{ $critical } ({ $p }), por lo que *se rechaza* $H_0$.
       *[false] Este valor queda dentro de ±{ $critical } ({ $p }), por lo que no se rechaza $H_0$.
    }
worked-decision-one-tail = { $rejected ->
        [true] Este valor no es menor que { $critical } ({ $p }), por lo que *se rechaza* $H_0$.
       *[false] Este valor es menor que { $critical } ({ $p }), por lo que no se rechaza $H_0$.
    }
worked-too-good = Sin embargo, *el ajuste es demasiado bueno*: unos valores independientes se acercan tanto a lo esperado con una
    { $bound ->
        [true] probabilidad { $chance }
       *[false] probabilidad de { $chance }
    }.

worked-counts-caption = { $test }: frecuencias observadas y { $cut ->
        [true] esperadas de las primeras { $shown } de { $classes } clases
       *[false] esperadas
    }.
worked-counts-caption-even = { $test }: frecuencias { $cut ->
        [true] observadas de las primeras { $shown } de { $classes } clases
       *[false] observadas
    }; la frecuencia esperada de cada clase es { $expected }.
worked-decisions-caption =
    Decisiones con $α$ = { $alpha }, junto al veredicto propio de este informe: ✓ no se rechaza, ? sospechoso, ✗ fallo.
worked-decision = { $rejected ->
        [true] *se rechaza*
       *[false] no se rechaza
    }
worked-nulls-caption =
    Distribución de cada estadístico bajo $H_0$, con la región crítica en gris y una marca por fuente. Las marcas que caen muy lejos
    se sitúan en el borde, con su valor.

worked-no-verdict = *Una decisión no es un veredicto.*
worked-false-rejections = A este nivel, cada prueba rechaza incluso una fuente perfecta en el { $level } % de sus muestras.
worked-false-rejections-any =
    A este nivel, cada prueba rechaza incluso una fuente perfecta en el { $level } % de sus muestras y, si las pruebas fueran
    independientes, al menos una de ellas lo haría en el { $any } %.
worked-verdict = Por eso, el veredicto propio de este informe exige mucha más evidencia, en cualquiera de las dos colas.
worked-cleared = { $names } { $count ->
        [one] se rechaza al { $level } %, pero no falla
       *[other] se rechazan al { $level } %, pero no fallan
    } según el veredicto; otra semilla aclararía si se debe al azar.
worked-hidden = { $names } { $count ->
        [one] falla
       *[other] fallan
    } según el veredicto aunque ninguna decisión sea de rechazo, ya que el método clásico solo considera una cola.
worked-cycle =
    El ciclo explica que el ajuste sea demasiado bueno: cada vuelta suma las mismas frecuencias, con lo que desaparece la dispersión
    propia de los valores independientes.

worked-summary-passes = { $first ->
        [true] Al nivel del { $level } %, { $names }
       *[false] { $names }
    } no se { $count ->
        [one] rechaza
       *[other] rechazan
    } en { $test_count ->
        [one] la prueba
       *[other] ninguna de las pruebas
    } { $tests }.
worked-summary-passes-all = { $first ->
        [true] Al nivel del { $level } %, { $names }
       *[false] { $names }
    } no se { $count ->
        [one] rechaza
       *[other] rechazan
    } en ninguna de las { $tests } pruebas de { $subject ->
        [uniform] uniformidad
        [independent] independencia
       *[other] aleatoriedad
    }.
worked-summary-rejected = { $first ->
        [true] Al nivel del { $level } %, { $names }
       *[false] { $names }
    } se { $count ->
        [one] rechaza
       *[other] rechazan
    } en { $test_count ->
        [one] la prueba
       *[other] las pruebas
    } { $tests }.
worked-summary-rejected-by-all = { $first ->
        [true] Al nivel del { $level } %, { $names }
       *[false] { $names }
    } se { $count ->
        [one] rechaza
       *[other] rechazan
    } en las { $tests } pruebas de { $subject ->
        [uniform] uniformidad
        [independent] independencia
       *[other] aleatoriedad
    }.
worked-summary-but-too-good = Sin embargo, se { $count ->
        [one] ajusta
       *[other] ajustan
    } demasiado bien en { $test_count ->
        [one] la prueba
       *[other] las pruebas
    } { $tests }.
worked-summary-also-too-good = Además, se { $count ->
        [one] ajusta
       *[other] ajustan
    } demasiado bien en { $test_count ->
        [one] la prueba
       *[other] las pruebas
    } { $tests }.

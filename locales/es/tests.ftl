### La evidencia de un experimento de pruebas.

tests-reject-it = { $all ->
        [one] En la { $table }, { $failed } de { $all } prueba
       *[other] De las { $all } pruebas de la { $table }, { $failed }
    } { $failed ->
        [one] rechaza
       *[other] rechazan
    } la fuente: { $tests }.
tests-reject-none-of = En la { $table }, { $tests ->
        [one] la prueba no rechaza
       *[other] ninguna prueba rechaza
    } { $count ->
        [one] la fuente
       *[other] las fuentes
    } { $names }.
tests-reject-none = En la { $table }, { $tests ->
        [one] la prueba no rechaza
       *[other] ninguna prueba rechaza
    } fuente alguna.
tests-all-fail = Aquí fallan todas las fuentes ({ $table }).
tests-few-pass = Aquí solo { $names } { $count ->
        [one] supera
       *[other] superan
    } las pruebas ({ $table }).
tests-some-fail = Aquí { $count ->
        [one] falla
       *[other] fallan
    } { $count } de las { $sources } fuentes ({ $table }).
tests-no-new-failure = No falla ninguna fuente que no hubiera fallado antes.
tests-new-failures = { $count ->
        [one] Falla
       *[other] Fallan
    } por primera vez { $names }.
tests-fails-all = { $names } { $count ->
        [one] falla
       *[other] fallan
    } en { $tests ->
        [2] ambas pruebas
       *[other] las { $tests } pruebas
    }.
tests-fails-many = { $names } { $count ->
        [one] falla
       *[other] fallan
    } en { $tests } pruebas.
tests-fails = { $names } { $count ->
        [one] falla
       *[other] fallan
    } en { $test_count ->
        [one] la prueba
       *[other] las pruebas
    } { $tests }.
tests-untested = Ninguna prueba de la { $table } es aplicable a { $names }.

tests-false-alarms = En { $count ->
        [one] la prueba
       *[other] las pruebas
    } { $tests }, el segundo nivel clásico da $p$ < 0,0001 donde el calibrado no detecta nada. Son las falsas alarmas descritas en la
    { $section }: supone uniforme lo que no lo es.
tests-false-alarms-again = El segundo nivel clásico vuelve a dar falsas alarmas, en { $count ->
        [one] la prueba
       *[other] las pruebas
    } { $tests }.
tests-suspect = { $name } en la prueba { $test } ({ $p })
tests-suspect-alone = la prueba { $test } ({ $p })
tests-suspects = { $count ->
        [one] Es sospechoso el resultado
       *[other] Son sospechosos los resultados
    } de { $results }, como ocurre por azar con uno de cada cien.
tests-suspects-strongly = { $count ->
        [one] Es sospechoso el resultado
       *[other] Son sospechosos los resultados
    } de { $results }. El azar rara vez da un valor tan pequeño, y una ejecución con otra semilla lo aclararía.

tests-published = Los { $count } valores $p$ citados en la { $table } difieren de los calculados aquí en { $gap } como máximo.
tests-published-caption = Valores $p$ de primer nivel junto a los citados.
tests-shares =
    La { $figure } muestra la proporción de secuencias que superan las pruebas, criterio que usa también el programa del propio NIST.
tests-shares-caption =
    Proporción de secuencias con $p$ ≥ 0,01 para cada variante de cada prueba. El programa del NIST acepta los puntos situados en la
    zona gris.
tests-proportions = La { $table } cuenta las secuencias que superan las pruebas, criterio que usa también el programa del propio NIST.
tests-proportions-caption =
    Secuencias con $p$ ≥ 0,01, para la peor variante de cada prueba. El mínimo que exige el programa del NIST es { $fewest } de
    { $sequences }; † señala un recuento inferior al mínimo para su número de secuencias, lo que, entre muchas variantes, también
    ocurre por azar.

tests-caption-read-as = { $title }; se lee como la { $table }.
tests-caption-compact-single = { $title }: el valor $p$ calibrado en que se basa cada veredicto.
tests-caption-compact = { $title }: el valor $p$ de segundo nivel en que se basa cada veredicto.
tests-caption-single = { $title }: el estadístico, su valor $p$ y el valor $p$ bilateral calibrado, con el veredicto.
tests-caption = { $title }: el valor $p$ de la primera secuencia y el segundo nivel clásico y calibrado, con el veredicto.
tests-time = El tiempo es el de CPU de la prueba, en segundos.
tests-variants = Si hay varias variantes, se muestra la peor.
tests-dagger =
    † indica menos secuencias con $p$ ≥ 0,01 de las que exige el programa del NIST. Esa regla da muchas más falsas alarmas que la de
    este informe, por lo que una fila así no tiene por qué fallar aquí.
tests-extremes = ‡ indica la probabilidad de la secuencia más extrema, cuando el veredicto se basa en ella.
tests-adapted =
    Para { $names }, algunas pruebas se adaptan al rango reducido: usan menos celdas, unen valores o adoptan una forma discreta.
tests-overruled = Donde hay un guion en lugar del estadístico, una comprobación indicada en las notas ha fijado $p$ en 0.

tests-too-good = *Un ajuste puede ser demasiado bueno.*
tests-too-good-evidence = En la prueba { $test } aplicada a { $name }, { $evidence }.
tests-too-good-evidence-alone = En la prueba { $test }, { $evidence }.
tests-too-good-others = { $names } también { $count ->
        [one] falla
       *[other] fallan
    } de ese modo.
tests-too-good-no-merit =
    Un valor $p$ próximo a 1 no es un mérito: los valores independientes presentan dispersión, y estos son más regulares de lo que
    permite el azar.
tests-too-good-cycle =
    Aquí se debe a que cada vuelta de un ciclo suma las mismas frecuencias, de modo que un ciclo uniforme no deja dispersión.
tests-too-good-again = Aquí { $name } se ajusta demasiado bien: en la prueba { $test }, { $evidence }.
tests-too-good-again-several = Aquí { $names } se ajustan demasiado bien: en la prueba { $test } aplicada a { $name }, { $evidence }.

tests-shape-low = acumulados cerca de 0
tests-shape-high = acumulados cerca de 1
tests-shape-uneven = repartidos de forma desigual
tests-contrast = La { $figure } muestra lo que detecta el segundo nivel: valores $p$ { $shapes }.
tests-contrast-with-flat =
    La { $figure } muestra lo que detecta el segundo nivel: valores $p$ { $shapes }, junto a otros de histograma plano que superan la
    prueba.
tests-contrast-caption =
    Valores $p$ calibrados de primer nivel en diez intervalos. Los fallos aparecen en oscuro, y las barras truncadas llevan su
    frecuencia. Por azar, el 99 % de las barras termina en la banda gris.

tests-bins-objection = *El segundo nivel clásico pone objeciones* a { $names }, pero el defecto está en el propio método.
tests-bins-steps =
    Con $n$ = { $n } bits, el número de unos varía a saltos enteros, de modo que el valor $p$ de primer nivel solo toma unos pocos
    valores, y los diez intervalos reciben proporciones desiguales de ellos ({ $figure }).
tests-bins-expected = De una fuente perfecta se espera que, de un total de { $sequences } { $count ->
        [one] secuencia
       *[other] secuencias
    }, caigan entre { $least } y { $most } en un intervalo, y no { $even } en cada uno.
tests-bins-cleared = Frente a esas probabilidades exactas, { $names } no se { $count ->
        [one] rechaza
       *[other] rechazan
    }.
tests-bins-caption =
    Las barras se apartan de la línea horizontal que espera el método clásico, pero siguen las probabilidades exactas; el gris marca
    la banda del 99 % en torno a estas.

tests-notes = *Notas.*
tests-notes-of-test = { $test }: { $notes }.
tests-note = { $remark }, en el caso de { $sources }
tests-note-extreme = el veredicto se basa en la secuencia más extrema
tests-note-forgiven = se tiene en cuenta el error de la distribución nula, que se manifiesta por encima de $R$ = { $beyond }
tests-note-share = { $name } (en { $some } de sus { $all } secuencias)
tests-note-share-alone = (en { $some } de { $all } secuencias)
tests-note-p = { $name } ({ $p })
tests-note-p-alone = ({ $p })

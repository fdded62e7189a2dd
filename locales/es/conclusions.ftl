### Las conclusiones.

conclusions-heading = Conclusiones
conclusions-summary = { $summary } ({ $section }).
conclusions-by-verdict =
    Lo que sigue no se basa en las decisiones al nivel $α$, sino en el veredicto propio de este informe, que exige mucha más
    evidencia y cuenta también como fallo un ajuste demasiado bueno.

conclusions-pass-few = { $count ->
        [one] *{ $names } supera todas las pruebas que se le aplicaron ({ $tests } en total).*
       *[other] *{ $names } superan todas las pruebas que se les aplicaron ({ $tests } en cada caso).*
    }
conclusions-few-tests = Tan pocas pruebas solo descartan defectos graves. Antes de confiar en { $count ->
        [one] este generador
       *[other] alguno de estos generadores
    }, conviene aplicar una batería más amplia, como la de `rnglab test`.
conclusions-choice = *A la vista de esta evidencia, { $count ->
        [one] el generador que conviene elegir es
       *[other] los generadores entre los que conviene elegir son
    } { $names }.*
conclusions-choice-tests = { $count ->
        [one] Se le aplicaron
       *[other] A cada uno se le aplicaron
    } { $tests } pruebas y no falló en ninguna. Entre ellas había pruebas de los bits bajos y todas las que rechazan el flujo
    individual de algún otro generador, con al menos la misma cantidad de datos.
conclusions-nothing-against = *Nada de lo observado desaconseja el uso de { $names }.*
conclusions-nothing-against-tests = { $count ->
        [one] Se le aplicaron
       *[other] A cada uno se le aplicaron
    } { $tests } pruebas, también de los bits bajos, y no falló en ninguna.
conclusions-no-proof =
    Superar las pruebas no es una demostración: el resultado vale para una semilla y para las cantidades de datos de la { $table }.
conclusions-do-not-use = *Con estos parámetros, { $name } no debería usarse.*
conclusions-no-choice = *No puede recomendarse ningún generador*, ya que todos fallan en alguna prueba.

conclusions-restarts-fail = Al reiniciarse con semillas consecutivas, { $names } { $count ->
        [one] falla
       *[other] fallan
    }, por lo que las semillas de ejecuciones en paralelo no deben elegirse así.
conclusions-restarts-others-pass = { $names } no se { $count ->
        [one] rechaza
       *[other] rechazan
    } ni siquiera en ese caso.
conclusions-restarts-pass = { $names } tampoco se { $count ->
        [one] rechaza
       *[other] rechazan
    } al reiniciarse con semillas consecutivas.
conclusions-restarts-untried-for = Esto no se ensayó con { $names }.
conclusions-restarts-untried =
    No se ensayó el caso de muchos flujos cortos con semillas próximas, como los que usan los programas en paralelo.

conclusions-fails-later = { $names } { $count ->
        [one] no falla en ninguna prueba de la comparación, pero sí falla
       *[other] no fallan en ninguna prueba de la comparación, pero sí fallan
    } al duplicar los datos, con { $values } valores.
conclusions-sensitive = { $names } { $count ->
        [one] no falla en ninguna prueba de la comparación, pero sí falla
       *[other] no fallan en ninguna prueba de la comparación, pero sí fallan
    } con algunos valores de { $key }.
conclusions-fails-nothing = { $names } { $count ->
        [one] no falla en ninguna de las pruebas que se le aplicaron.
       *[other] no fallan en ninguna de las pruebas que se les aplicaron.
    }
conclusions-doubt-theory = Eso no basta para una recomendación, ya que la teoría señala un defecto ({ $table }).
conclusions-doubt-sat-out = Eso no basta para una recomendación, ya que no se { $count ->
        [one] sometió
       *[other] sometieron
    } a { $test_count ->
        [one] la prueba
       *[other] las pruebas
    } { $tests } con el tamaño con el que se rechaza otro generador.
conclusions-doubt-bits = Eso no basta para una recomendación, ya que ninguna prueba ha examinado sus bits.
conclusions-doubt-low-bits =
    Eso no basta para una recomendación, ya que ninguna prueba ha examinado por separado sus bits bajos, que son el punto más débil
    de muchos generadores.
conclusions-cleared = { $names } no se { $count ->
        [one] rechaza
       *[other] rechazan
    } en { $tests ->
        [one] la única prueba aplicada
       *[other] las { $tests } pruebas aplicadas
    }{ $count ->
        [one] , lo que
       *[other] {" "}a cada fuente, lo que
    } nada dice de otros defectos.

conclusions-faults = { $count ->
        [one] El defecto encontrado es el siguiente:
       *[other] Los defectos encontrados son los siguientes:
    } { $faults }.
conclusions-fault-cycle = { $count ->
        [one] un ciclo corto
       *[other] ciclos cortos
    } en { $names }
conclusions-fault-lattice = la concentración de las tuplas en pocos planos en { $names }
conclusions-fault-recurrence = una recurrencia que los valores delatan en { $names }
conclusions-fault-periodic-bits = la presencia de bits con un patrón fijo en { $names }
conclusions-fault-linearity = la linealidad de los bits en { $names }
conclusions-fault-interruption = un tramo distinto del resto en { $names }
conclusions-fault-bias = un sesgo de los valores en { $names }
conclusions-fault-biased-start = un sesgo de las primeras salidas en { $names }
conclusions-fault-dependence = la dependencia entre los valores en { $names }
conclusions-fault-unknown = una anomalía de causa desconocida en { $names }

conclusions-strongest = { $count ->
        [one] La prueba más útil es { $tests }, que rechaza { $most } de las { $faulty } fuentes defectuosas a las que se aplicó.
       *[other] Las pruebas más útiles son { $tests }; cada una rechaza { $most } de las { $faulty } fuentes defectuosas a las que se
            aplicaron.
    }
conclusions-none-enough = Por tanto, ninguna prueba basta por sí sola.
conclusions-strongest-all = { $count ->
        [one] La prueba más útil es { $tests }, que
       *[other] Las pruebas más útiles son { $tests }; cada una
    } rechaza { $faulty ->
        [2] las dos
       *[other] las { $faulty }
    } fuentes defectuosas a las que se aplicó.

conclusions-control-fails = El control, { $names }, no debería fallar nunca y lo hace en { $results } { $results ->
        [one] resultado
       *[other] resultados
    }: hay que desconfiar de esas pruebas.
conclusions-control-passes = El control, { $names }, no falla en { $results ->
        [one] ninguna prueba
       *[other] ninguno de sus { $results } resultados
    }.

### Si varios flujos de números aleatorios son independientes.

streams-pass = Ninguna prueba encuentra dependencia entre los { $count } flujos de { $name }.
streams-fail-together = Los { $count } flujos de { $name } superan las pruebas por separado, pero fallan en conjunto.
streams-fail-both =
    Los { $count } flujos de { $name } fallan en conjunto, y el flujo { $stream } falla también por sí solo, en la prueba { $test }.
streams-fail-alone =
    Ninguna prueba encuentra dependencia entre los { $count } flujos de { $name }, pero el flujo { $stream } falla por sí solo, en la
    prueba { $test }.

streams-fail-interleaved = Intercalados, los flujos fallan en la prueba { $test }.
streams-fail-first = La serie formada por la salida { $place } de cada flujo falla en la prueba { $test }.
streams-cause-same = Los flujos { $first } y { $second } dan los mismos valores.
streams-cause-overlap = El flujo { $second } es el flujo { $first } desplazado { $shift } { $shift ->
        [one] posición.
       *[other] posiciones.
    }
streams-cause-correlated = Los flujos { $first } y { $second } tienen una correlación de { $r }.
streams-cause-equal-bits =
    Los flujos { $first } y { $second } coinciden en el { $percent } % de sus bits, cuando lo esperable por azar es la mitad.
streams-cause-seed-bit = Invertir el bit { $bit } de la semilla cambia el { $percent } % de los bits { $count ->
        [one] del primer valor,
       *[other] de los primeros { $count } valores,
    } cuando debería cambiar la mitad.
streams-other-pairs = La misma comprobación encuentra { $count } { $count ->
        [one] par más.
       *[other] pares más.
    }
streams-other-bits = La misma comprobación encuentra { $count } { $count ->
        [one] bit más.
       *[other] bits más.
    }
streams-cite-table = La { $table } contiene todas las comprobaciones.
streams-cite-figure = La { $figure } ofrece una vista conjunta de todos los pares.

streams-check-alone = Cada flujo por separado
streams-check-interleaved = Intercalados
streams-check-first-outputs = Primeras salidas
streams-check-overlap = Copias desplazadas
streams-check-correlation = Correlación
streams-check-equal-bits = Bits iguales
streams-check-seed-bits = Bits de la semilla
streams-worst-alone = { $test } en el flujo { $stream }
streams-worst-first = { $test } en la salida { $place }
streams-worst-no-overlap = ninguno
streams-worst-overlap = flujos { $first } y { $second }, desplazamiento { $shift }
streams-worst-correlation = flujos { $first } y { $second }, $r$ = { $r }
streams-worst-bits = flujos { $first } y { $second }: { $percent } %
streams-worst-seed = el bit { $bit } cambia el { $percent } % { $count ->
        [one] del primer valor
       *[other] de los primeros { $count } valores
    }

streams-caption-varied = { $name }: { $count } flujos de { $n } valores, con el parámetro { $key } de { $first } a { $last }.
streams-caption-data = { $name }: { $count } flujos de { $n } valores.
streams-caption-reading =
    Los flujos se numeran desde 0. Cada valor $p$ tiene en cuenta todas las pruebas, pares o bits de su comprobación, y es un fallo
    por debajo de { $level }.
streams-caption-pairs =
    Todos los pares de flujos: la correlación por encima de la diagonal y los bits iguales por debajo. Cuanto más oscura es una
    casilla, más se aleja su par de la independencia; las más oscuras son fallos.

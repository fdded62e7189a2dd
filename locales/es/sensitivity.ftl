### Un experimento que repite las mismas pruebas con muchos valores de un parámetro.

sensitivity-none = { $names } no { $count ->
        [one] falla
       *[other] fallan
    } en ninguna prueba con { $values ->
        [1] el único valor
        [2] ninguno de los dos valores
       *[other] ninguno de los { $values } valores
    } de { $parameter }.
sensitivity-some = { $names } { $count ->
        [one] falla
       *[other] fallan, en cada caso,
    } en al menos una prueba con { $failed } de los { $values } valores de { $parameter }.
sensitivity-all = { $names } { $count ->
        [one] falla
       *[other] fallan, en cada caso,
    } en al menos una prueba con { $values ->
        [1] el único valor
        [2] ambos valores
       *[other] cada uno de los { $values } valores
    } de { $parameter }.

sensitivity-figure-failures = La { $figure } muestra qué pruebas fallan con qué valores.
sensitivity-figure-verdicts = La { $figure } muestra el veredicto de cada prueba para cada valor.
sensitivity-caption =
    Veredicto para cada valor de { $parameter }: oscuro (✗), fallo; más claro (?), sospechoso; el más pálido, no se rechaza.

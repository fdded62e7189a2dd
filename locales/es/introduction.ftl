### La introducción: el propósito del informe y su respuesta en breve.

introduction-heading = Introducción

introduction-data = Unos datos que pretenden ser aleatorios deberían comportarse como extracciones independientes de su distribución.
introduction-generators =
    Un generador de números pseudoaleatorios calcula sus valores mediante una regla fija y, sin embargo, una simulación los trata
    como extracciones independientes y uniformes.
introduction-no-proof = Ninguna prueba puede demostrar que una fuente se comporta así, pero una prueba sí puede mostrar que no lo hace.
introduction-scope = Este informe examina { $sources } { $sources ->
        [one] fuente
       *[other] fuentes
    } con { $tests ->
        [one] { $tests } prueba estadística
       *[other] un total de { $tests } pruebas estadísticas
    }.
introduction-compares = Se comparan los valores $p$ obtenidos.
introduction-compares-and-looks =
    Se comparan los valores $p$ obtenidos y se busca la causa de cada fallo en los propios valores generados.
introduction-looks = La causa de cada fallo se busca en los propios valores.

introduction-rejects-many = Las pruebas rechazan { $rejected } de las { $sources } fuentes.
introduction-rejects-many-and-leaves = Las pruebas rechazan { $rejected } de las { $sources } fuentes y dejan como { $count ->
        [one] opción
       *[other] opciones
    } { $names }.
introduction-rejects-some = Las pruebas rechazan { $count ->
        [one] la fuente
       *[other] las fuentes
    } { $rejected } y no encuentran ningún defecto en { $others }.
introduction-rejects-all = Se rechazan todas las fuentes.
introduction-rejects-one = Se rechaza la fuente { $name }.
introduction-rejects-none = Las pruebas no encuentran ningún defecto en { $names }.
introduction-by-verdict =
    Ese es el veredicto propio de este informe, que es bilateral; las decisiones al nivel $α$ de las pruebas desarrolladas paso a paso
    pueden ser distintas.

introduction-definitions = Las fuentes se definen en la { $generators }, y las pruebas, en la { $methods }.
introduction-evidence = La evidencia se presenta en la { $results }, y la { $code } remite de cada resultado a su código.
introduction-generators-and-code =
    Los generadores se definen en la { $generators }, y la { $code } remite de cada resultado a su código.
introduction-code = Por último, la { $code } remite de cada resultado a su código.

introduction-part = «{ $title }» ({ $section })
introduction-further-parts = Los resultados incluyen además { $count ->
        [one] el apartado
       *[other] los apartados
    } { $parts }.
introduction-studies =
    Una simulación no puede ser mejor que los números aleatorios en que se apoya, y este informe los estudia mediante la teoría y el
    cálculo.
introduction-parts = Sus resultados constan { $count ->
        [one] del apartado
       *[other] de los apartados
    } { $parts }.

### El comienzo de los resultados: la tabla de todos los veredictos.

results-heading = Resultados
results-matrix = La { $table } resume todos los veredictos, con las fuentes ordenadas por su proporción de pruebas fallidas.
results-tally = { $sources ->
        [one] La fuente que no falla en ninguna prueba tiene
       *[other] Las fuentes que no fallan en ninguna prueba suman
    } { $results } resultados, de los cuales { $suspects ->
        [0] ninguno es sospechoso
        [one] { $suspects } es sospechoso
       *[other] { $suspects } son sospechosos
    }; lo esperable por puro azar es { $expected }.
results-causes =
    La causa de cada fallo se buscó únicamente en los valores, sin la fórmula del generador. Una recurrencia se considera confirmada
    si predice valores que no sirvieron para deducirla, y un sesgo, si su valor $p$, corregido para el conjunto de la búsqueda, es
    menor que { $level }.

results-caption = Todos los veredictos: ✓ no se rechaza, ? sospechoso, ✗ fallo, – no aplicable.
results-blanks = Una casilla en blanco indica que la prueba no se ejecutó, y no que se haya superado.
results-failed = «Fallos» cuenta cada prueba una sola vez, cualesquiera que sean los tamaños con que se ejecutó.

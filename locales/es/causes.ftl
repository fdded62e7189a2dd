### La sección sobre las fuentes rechazadas de las que no trata ningún experimento.

causes-heading-alone = Por qué falla
causes-heading = Por qué fallan
causes-method =
    La causa se buscó únicamente en los valores. Una recurrencia se considera confirmada si predice valores que no sirvieron para
    deducirla, y un sesgo, si su valor $p$, corregido para el conjunto de la búsqueda, es menor que { $level }. Los valores se
    numeran desde 0, y los bits, desde el más bajo.

### El estudio de los muestreadores, que transforman valores uniformes en extracciones de una distribución objetivo.

samplers-defined = El muestreador *{ $name }* tiene esta configuración: { $description }.
samplers-defined-briefly = *{ $name }* ({ $description }).
samplers-joined = Cada número uniforme se forma con { $count } valores de { $name }.

samplers-miss = Con números uniformes de { $sources }, { $count } de { $total } { $total ->
        [one] muestra
       *[other] muestras
    } { $count ->
        [one] no se ajusta a su distribución objetivo: { $names }.
       *[other] no se ajustan a su distribución objetivo: { $names }.
    }
samplers-none-rejected = Con números uniformes de { $sources }, ninguna prueba rechaza { $count ->
        [one] el muestreador
       *[other] los muestreadores
    } { $names }.
samplers-none-of-many-rejected = Con números uniformes de { $sources }, ninguna prueba rechaza ninguno de los { $count } muestreadores.

samplers-cite-fits = La { $exhibit } contiene los valores $p$.
samplers-cite-costs = La { $exhibit } compara el costo de una extracción con la teoría.
samplers-cite-covariances = La { $exhibit } comprueba las covarianzas.
samplers-cite-histogram = La { $exhibit } superpone las extracciones a sus distribuciones objetivo.
samplers-cite-qq = La { $exhibit } compara los cuantiles.
samplers-cite-scatter = La { $exhibit } muestra las extracciones en el plano.
samplers-cite-timings = La { $exhibit } da el tiempo por extracción, medido igual para todos.

samplers-caption-fits =
    Bondad de ajuste con $R$ = { $replicates } secuencias de $n$ = { $n } extracciones: el valor $p$ de la primera secuencia y el
    segundo nivel clásico y calibrado. ✓ no se rechaza, ? sospechoso, ✗ fallo.
samplers-caption-costs =
    Costo de una extracción junto al que prevé la teoría, en comparaciones o como proporción del total de candidatos.
samplers-caption-covariances =
    Covarianza muestral, promediada sobre las secuencias, junto a la dada; el triángulo inferior, fila a fila.
samplers-caption-histogram =
    La primera secuencia (barras) sobre la densidad o las probabilidades objetivo; en el caso de un vector, la primera coordenada.
samplers-caption-qq =
    Gráficos Q–Q de la primera secuencia: una buena muestra sigue la diagonal y solo se aparta en los extremos de las colas.
samplers-caption-scatter =
    Las dos primeras coordenadas de las primeras extracciones. Las líneas o espirales que pueda haber se deben al generador, no al
    método.
samplers-caption-timings = Tiempo de CPU por extracción, incluida la parte del generador.

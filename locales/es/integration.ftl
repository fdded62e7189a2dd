### El estudio de la integración de Monte Carlo.

integration-wrong = Con { $points } puntos, las integrales son erróneas sin lugar a dudas para { $names }.
integration-none-wrong = Con { $points } puntos, ningún generador da integrales que sean erróneas sin lugar a dudas.

integration-cite-estimates = La { $exhibit } contiene las estimaciones con sus errores.
integration-cite-hits = La { $exhibit } muestra dónde caen los puntos.
integration-cite-error = La { $exhibit } muestra la evolución del error a medida que se añaden puntos.

integration-caption-halves =
    Estimaciones con { $points } puntos, tomando $x$ de la primera mitad de los valores e $y$ de la segunda, con sus errores estándar
    y relativos.
integration-caption-pairs =
    Estimaciones con { $points } puntos, formados por pares consecutivos de valores, con sus errores estándar y relativos.
integration-verdict = El veredicto se basa en la distribución binomial exacta de los aciertos.
integration-caption-hits = Los primeros { $points } puntos; los aciertos, bajo { $curve }, aparecen en oscuro.
integration-caption-error =
    Error relativo para { $curve } a medida que se añaden puntos (línea continua), junto al error estándar { $error } (discontinua).
    Una curva que se estabiliza ha dejado de ganar información.

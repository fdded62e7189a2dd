### Los textos de tablas y figuras, las unidades y los títulos y nombres que compone rnglab.

phrase-usual-title = Pruebas de generadores de números aleatorios
phrase-tests-of = Pruebas de { $what }
phrase-entropy-of = Entropía de { $what }
phrase-tests-of-standard-input = Pruebas de la entrada estándar
phrase-entropy-of-standard-input = Entropía de la entrada estándar

phrase-the-tests = Las pruebas
phrase-chosen-battery = { $own ->
        [nist] La batería del NIST
       *[other] La batería «{ $own }»
    }
phrase-added-battery = La batería { $own }
phrase-whole-file = El archivo en conjunto
phrase-end-of-file = El final del archivo
phrase-sequences-against-each-other = Las secuencias comparadas entre sí
phrase-further-tests = Otras pruebas
phrase-as-little-endian-words = Como palabras little-endian de { $bits } bits
phrase-as-big-endian-words = Como palabras big-endian de { $bits } bits
phrase-search-for-causes = La búsqueda de causas
phrase-portrait = Un retrato

phrase-standard-input = entrada estándar
phrase-name-with-seed = { $what } (semilla = { $seed })
phrase-name-with-key = { $what } ({ $own_key } = { $own_value })

phrase-unnamed-processor = un procesador sin identificar
phrase-milliseconds = { $number } ms
phrase-seconds = { $number } s
phrase-minutes = { $number } min
phrase-hours = { $number } h
phrase-bytes = { $count } { $count ->
        [one] byte
       *[other] bytes
    }
phrase-kilobytes = { $number } kB
phrase-megabytes = { $number } MB
phrase-gigabytes = { $number } GB
phrase-terabytes = { $number } TB
phrase-bits = { $count } { $count ->
        [one] bit
       *[other] bits
    }

phrase-head-test = Prueba
phrase-head-source = Fuente
phrase-head-generator = Generador
phrase-head-statistic = Estadístico
phrase-head-values = Valores
phrase-head-time = Tiempo
phrase-head-period = Período
phrase-head-expected = Esperada
phrase-head-sample = Muestra

phrase-head-name = Nombre
phrase-head-parameters = Parámetros y semilla
phrase-head-reading = Cómo se lee
phrase-head-range = Rango
phrase-head-why = Motivo y defectos conocidos

phrase-head-experiment-or-test = Experimento o prueba
phrase-head-settings = Configuración
phrase-head-looks-for = Qué busca y por qué así

phrase-head-failed = Fallos
phrase-head-first = primera
phrase-head-textbook = clásico
phrase-head-calibrated = calibrado
phrase-head-small-statistic = estadístico
phrase-head-small-time = tiempo
phrase-head-here = aquí
phrase-head-quoted = citado

phrase-axis-observed-over-expected = observada / esperada
phrase-axis-first-level-p = $p$ de primer nivel
phrase-axis-sequences = secuencias
phrase-legend-textbook-expectation = esperanza clásica
phrase-legend-exact-expectation = esperanza exacta
phrase-axis-test-and-variant = prueba y variante, en el orden de la tabla
phrase-axis-share-passed = proporción que supera
phrase-axis-position-in-block = posición en el bloque
phrase-axis-seed = semilla

phrase-head-class = Clase
phrase-expected-for = Esperada: { $own }
phrase-head-df = gl
phrase-head-critical = Crítico
phrase-head-decision = Decisión
phrase-head-calibrated-p = $p$ calibrado
phrase-axis-density = densidad

phrase-hand-all-different = todos distintos
phrase-hand-one-pair = un par
phrase-hand-two-pairs = dos pares
phrase-hand-three = trío
phrase-hand-full-house = full
phrase-hand-four = póquer
phrase-hand-five = quintilla

phrase-class-up-to = hasta { $last }
phrase-class-from = desde { $first }
phrase-class-between = { $first } a { $last }

phrase-head-section = Sección
phrase-head-spec-entry = Especificación
phrase-head-code = Código
phrase-head-command = Comando
phrase-line = línea { $line }
phrase-as-for = como en la { $section }
phrase-head-work = Obra

phrase-axis-value = valor
phrase-axis-values = valores
phrase-axis-count = recuento
phrase-axis-lag = retardo
phrase-axis-correlation = correlación
phrase-axis-next-value = valor siguiente
phrase-axis-values-later = { $count } valores después
phrase-axis-value-after = valor tras { $value }
phrase-axis-share-up-to = proporción hasta $u$
phrase-axis-uniform-quantile = cuantil uniforme
phrase-axis-sample-quantile = cuantil muestral
phrase-axis-bit-in-row = bit de la fila
phrase-axis-seen-over-expected = observada / esperada
phrase-axis-bit = bit
phrase-axis-bits = bits
phrase-axis-share = proporción
phrase-axis-share-of-ones = proporción de unos
phrase-axis-share-equal = proporción de iguales
phrase-axis-value-number = posición del valor
phrase-axis-complexity = complejidad
phrase-axis-output-of-block = salida { $position } del bloque
phrase-axis-across-planes = posición transversal a los planos
phrase-axis-first-value = primer valor $u$

phrase-head-value = Valor
phrase-head-observed = Observada
phrase-head-ratio = Cociente
phrase-axis-theoretical-quantile = cuantil teórico
phrase-axis-data-quantile = cuantil de los datos
phrase-axis-place-in-row = posición en la fila
phrase-axis-item = elemento
phrase-axis-number = número

phrase-head-mean = media
phrase-head-variance = varianza
phrase-head-deviation = desv. est.
phrase-head-least = mínimo
phrase-head-median = mediana
phrase-head-most = máximo

phrase-head-basis = Fundamento
phrase-head-facts = Propiedades

phrase-head-nanoseconds = ns
phrase-head-nanoseconds-a-value = ns por valor
phrase-axis-milliseconds = milisegundos

phrase-head-estimate = estimación
phrase-head-standard-error = error est.
phrase-head-relative-error = error rel.
phrase-axis-points = puntos $N$

phrase-head-sampler = Muestreador
phrase-head-accepted = aceptados
phrase-head-evaluations-saved = evaluaciones evitadas
phrase-head-comparisons = comparaciones
phrase-head-small-expected = esperado
phrase-head-given = Dada
phrase-axis-target = objetivo
phrase-axis-sample = muestra

phrase-model-grid = malla de { $bits } bits
phrase-model-division = división de { $bits } bits
phrase-last-two = { $what } y { $what_last }
phrase-head-fits = Se ajusta a
phrase-head-digit = Dígito
phrase-axis-binary-digit = dígito binario
phrase-axis-frequency = frecuencia
phrase-axis-exponent = exponente $j$

phrase-continuous = continua
phrase-quotient = cociente de { $bits } bits
phrase-rounding-exact = sin redondeo
phrase-rounding-down = hacia abajo
phrase-rounding-up = hacia arriba
phrase-rounding-ties-to-even = empates al par
phrase-rounding-ties-away = empates lejos de 0
phrase-head-mantissa = mantisa
phrase-head-independent = independientes
phrase-yes = sí
phrase-no = no
phrase-head-fair-digits = dígitos equilibrados
phrase-head-distance = distancia
phrase-axis-mass = masa
phrase-axis-digit = dígito
phrase-axis-digit-named = dígito { $index }
phrase-axis-chance-of-one = P(uno)
phrase-head-from-uniform = a U($S$)
phrase-head-from-complement = a $1 - ξ$ redondeado hacia arriba
phrase-panel-from-uniform = a U(S)
phrase-panel-from-complement = a 1 − ξ redondeado hacia arriba

phrase-head-numbering = N.º
phrase-head-estimator = Estimador
phrase-head-on-samples = Sobre las muestras
phrase-head-on-bits = Sobre sus bits, × { $bits }
phrase-legend-perfect-source = fuente perfecta
phrase-legend-assessed = valor asignado
phrase-axis-estimator = estimador, numerado como en la tabla
phrase-axis-bits-for-sample = bits por muestra

phrase-head-shuffles = Barajados: mayor, igual, menor
phrase-head-result = Resultado
phrase-check-independence = independencia
phrase-check-goodness-of-fit = bondad de ajuste
phrase-check-longest-repeat = subcadena repetida más larga
phrase-check-excursion = excursión
phrase-check-directional-runs = rachas direccionales
phrase-check-longest-directional-run = racha direccional más larga
phrase-check-increases-or-decreases = aumentos o disminuciones
phrase-check-median-runs = rachas respecto de la mediana
phrase-check-longest-median-run = racha más larga respecto de la mediana
phrase-check-average-collision = colisión media
phrase-check-maximum-collision = colisión máxima
phrase-check-periodicity = periodicidad { $lag }
phrase-check-covariance = covarianza { $lag }
phrase-check-compression = compresión

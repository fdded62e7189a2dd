### Lo que se dice de una prueba: su configuración, lo que leyó, sus observaciones y sus variantes.

phrase-steps = { $count } { $count ->
        [one] paso
       *[other] pasos
    }
phrase-blocks-of = bloques de { $size }
phrase-blocks-from = bloques desde { $size }
phrase-exact-variance = varianza exacta
phrase-exact-constants = constantes exactas
phrase-asymptotic = asintótica
phrase-wrapping-round = con cierre circular
phrase-lag = retardo { $lag }
phrase-lags-to = retardos hasta { $lag }
phrase-classes = { $count } { $count ->
        [one] clase
       *[other] clases
    }
phrase-gaps = { $count } { $count ->
        [one] hueco
       *[other] huecos
    }
phrase-collections = { $count } { $count ->
        [one] colección
       *[other] colecciones
    }
phrase-games = { $count } { $count ->
        [one] partida
       *[other] partidas
    }
phrase-descents = { $count } { $count ->
        [one] descenso
       *[other] descensos
    }
phrase-distinct-in-hands = valores distintos en manos de { $count }
phrase-values-of-blocks = { $count } { $count ->
        [one] valor
       *[other] valores
    } de cada uno de { $blocks } bloques
phrase-first-positions = { $count ->
        [one] { $count } posición inicial
       *[other] primeras { $count } posiciones
    } de { $blocks } bloques de { $size }
phrase-items = { $count } elementos
phrase-drawn-of = { $count } de { $size }

phrase-skipped = { $count } { $count ->
        [one] omitido
       *[other] omitidos
    }
phrase-one-value-in = un valor de cada { $count }
phrase-lowest-bit = bit más bajo
phrase-highest-bit = bit más alto
phrase-low-bits = { $count } { $count ->
        [one] bit bajo
       *[other] bits bajos
    }
phrase-high-bits = { $count } { $count ->
        [one] bit alto
       *[other] bits altos
    }
phrase-bit-range = bits { $low }–{ $high }
phrase-bits-reversed = bits en orden inverso

phrase-values-joined = { $count } valores unidos en uno
phrase-only-cells = solo { $count } celdas
phrase-cells-for-faces = { $count } celdas para sus caras
phrase-discrete-form = forma discreta
phrase-ties-broken = empates resueltos al azar

phrase-pre-test-fired = se activó la prueba previa
phrase-too-few-observations = en n cupieron muchas menos observaciones de las debidas
phrase-too-many-ties = hay muchos más empates de los debidos
phrase-long-stretches-recur = se repiten tramos largos
phrase-all-values-equal = todos los valores son iguales
phrase-nearly-all-words-zero = casi todas las palabras son 0
phrase-same-statistic = todas las secuencias dan el mismo estadístico
phrase-sequences-agree =
    las secuencias { $first } y { $second }, contando desde 0, coinciden en { $equal } de { $count } posiciones, cuando lo esperable
    por azar es { $expected }

phrase-needs-values = necesita { $count } valores por secuencia y dispone de { $available }
phrase-needs-bits = necesita { $count } bits por secuencia y dispone de { $available }
phrase-needs-bits-of-file = necesita { $count } bits ({ $what }) por secuencia y dispone de { $available }
phrase-values-ended = necesita { $count } valores y la entrada terminó tras { $available }
phrase-bits-ended = necesita { $count } bits y la entrada terminó tras { $available }
phrase-range-needs = con este rango necesita n ≥ { $least }
phrase-statistic-undefined = el estadístico no está definido para esta secuencia
phrase-sequence-ended = la secuencia terminó antes de reunir `count` observaciones
phrase-too-few-cycles = la caminata tiene menos de { $count } ciclos
phrase-constant-spread = con dos valores la dispersión es constante
phrase-too-coarse = la fuente no tiene valores dentro del intervalo, o no los tiene fuera
phrase-one-likely-class = solo una clase es probable
phrase-program-failed = el programa terminó con un error
phrase-too-many-items = hay demasiados elementos para este recuento
phrase-too-few-items = con tan pocos elementos, los pares no aportan más que los elementos sueltos
phrase-each-item-once = un barajado contiene cada elemento una vez
phrase-no-order = los sorteos no indican en qué orden salieron sus números
phrase-test-of-shuffles = es una prueba para barajados

phrase-variant-forward = hacia delante
phrase-variant-reverse = hacia atrás
phrase-variant-ones = unos
phrase-variant-maximum = máximo
phrase-variant-time-above = tiempo sobre cero
phrase-variant-returns = retornos
phrase-variant-sign-changes = cambios de signo
phrase-variant-wins = victorias
phrase-variant-throws = lanzamientos
phrase-variant-lowest = menor
phrase-variant-next-lowest = segundo menor
phrase-variant-highest = mayor
phrase-variant-next-highest = segundo mayor
phrase-variant-chi-square = chi-cuadrado
phrase-variant-anderson-darling = Anderson–Darling
phrase-variant-square = cuadrado
phrase-variant-single = individual
phrase-variant-all = global
phrase-variant-worst = peor caso
phrase-variant-cell = celda { $number }
phrase-variant-places = posiciones
phrase-variant-neighbours = vecinos
phrase-variant-parity = paridad
phrase-variant-runs = rachas
phrase-variant-rising = crecientes
phrase-variant-shared = comunes

phrase-program-detects = aquello para lo que fue diseñada
phrase-own-test-detects = una desviación respecto de valores independientes y uniformes

phrase-own-function = Una función propia da el estadístico y su valor $p$.

### Lo que se dice de una fuente: su definición, su período y cómo se leyó un archivo.

phrase-seed = semilla { $what }
phrase-seed-in-each-place = semilla 1 en cada posición
phrase-long-list = ({ $first }, { $second }, { $third }, { $fourth }, … { $count } valores)
phrase-given-out-first = emitida como primer valor
phrase-stream = flujo { $stream }
phrase-key = clave { $what }
phrase-key-from-seed = clave a partir de la semilla { $seed }
phrase-counted-keys = claves 0, 1, 2, … de { $count } { $count ->
        [one] dígito
       *[other] dígitos
    }
phrase-values-each = { $count } { $count ->
        [one] valor
       *[other] valores
    } por clave
phrase-digits = { $count } { $count ->
        [one] dígito
       *[other] dígitos
    }
phrase-prime-of-bits = un primo de { $count } bits
phrase-bits-a-step = { $count } { $count ->
        [one] bit
       *[other] bits
    } por paso
phrase-taps = derivaciones { $what }
phrase-bits-every = { $count } { $count ->
        [one] bit
       *[other] bits
    } cada { $step }
phrase-then = luego { $formula }
phrase-with-output = con la salida { $formula }
phrase-binary-digits-of = dígitos binarios de { $constant }
phrase-decimal-digits-of = dígitos decimales de { $constant }
phrase-uniform-from-bits = U(52) a partir de los bits de { $what }
phrase-blocks-from-generator = Bloques de { $count } de { $what }
phrase-and-next-seeds = { $what } y las semillas siguientes
phrase-calling-programs-own = el propio del programa que hace la llamada, con { $count } valores

phrase-parameter-reduced = con { $parameter } reducido módulo $m$
phrase-parameters-reduced = con $a$ y $c$ reducidos módulo $m$
phrase-seed-reduced = con la semilla reducida módulo $m$
phrase-parameter-and-seed-reduced = con { $parameter } y la semilla reducidos módulo $m$
phrase-parameters-and-seed-reduced = con $a$, $c$ y la semilla reducidos módulo $m$

phrase-period-with-tail = { $period } (preperíodo { $tail })
phrase-more-than = más de { $limit }
phrase-none = ninguno
phrase-not-computed = no calculado
phrase-not-applicable = no aplicable
phrase-out-of-reach = fuera de alcance
phrase-unknown = desconocido

phrase-period-of-counter = un contador de 64 bits numera bloques de 16 palabras
phrase-period-of-odd-increment = el incremento del contador es impar
phrase-period-of-states-2-mod-4 = cada estado congruente con 2 módulo 4 aparece una vez
phrase-period-of-nonzero-states = cada estado distinto de cero aparece una vez
phrase-period-of-explicit-inversive = el de a(n + semilla) + b módulo el primo m
phrase-period-of-primitive-factor = el polinomio característico tiene un factor primitivo de grado 19937
phrase-period-of-both-recurrences = ambas recurrencias tienen período completo
phrase-period-of-underlying-lcg = el LCG subyacente tiene período completo
phrase-period-of-keys = las claves vuelven a empezar
phrase-period-of-common-multiple = el mínimo común múltiplo de 30268, 30306 y 30322

phrase-read-as = leído como { $what }
phrase-files-of = { $count } archivos de { $what }
phrase-one-sequence-each = una secuencia por archivo
phrase-cut-to-shortest = cada uno recortado a los { $count } valores del más corto
phrase-lines-as-sequences = una secuencia por cada una de sus { $count } líneas

phrase-raw-bytes = bytes sin formato
phrase-little-endian-words = palabras little-endian de { $bits } bits
phrase-big-endian-words = palabras big-endian de { $bits } bits
phrase-numpy-array = un array de NumPy de números de { $bits } bits
phrase-least-significant-first = primero el bit menos significativo
phrase-most-significant-first = primero el bit más significativo
phrase-without-part-of-word = sin la palabra incompleta del final ({ $count } { $count ->
        [one] byte
       *[other] bytes
    })

phrase-integers-between = enteros de { $least } a { $most }
phrase-integers-below = enteros menores que { $limit }
phrase-floats = flotantes
phrase-floats-with-decimals = flotantes con { $count } { $count ->
        [one] decimal
       *[other] decimales
    }
phrase-floats-in-single-precision = flotantes de precisión simple
phrase-floats-that-are-multiples = flotantes múltiplos de 1/{ $divisor }
phrase-tested-to-bits = analizados hasta { $count } { $count ->
        [one] bit
       *[other] bits
    }
phrase-numbers = números

phrase-text-of = texto con { $what }
phrase-encoded-text-of = texto { $encoding } con { $what }
phrase-in-base = { $what } en base { $base }
phrase-in-dieharder-format = { $what } en el formato de dieharder
phrase-zeros-and-ones = ceros y unos
phrase-decimal-digits = dígitos decimales
phrase-hexadecimal = dígitos hexadecimales
phrase-digits-to-a-value = { $count } { $count ->
        [one] dígito
       *[other] dígitos
    } por valor
phrase-text-bytes = bytes
phrase-bytes-in-base64 = bytes en base64
phrase-two-symbols = los símbolos { $own_zero } (0) y { $own_one } (1)
phrase-symbols = los símbolos { $own }
phrase-many-symbols = los { $count } símbolos { $own }
phrase-tally = una tabla de frecuencias de { $count } { $count ->
        [one] cara
       *[other] caras
    }
phrase-without-part-of-value = sin el valor incompleto del final ({ $count } { $count ->
        [one] dígito
       *[other] dígitos
    })

phrase-after-header = tras { $count } { $count ->
        [one] línea
       *[other] líneas
    } de encabezado
phrase-without-row-numbers = sin los números de fila
phrase-from-column = de la columna { $column } de { $width }
phrase-from-named-column = de la columna { $column } ({ $own }) de { $width }
phrase-from-column-on = a partir de la columna { $column }
phrase-from-named-column-on = a partir de la columna { $column } ({ $own })
phrase-from-columns = de las columnas { $first } a { $last } de { $width }
phrase-in-array = en un array
phrase-in-json-list = en una lista JSON
phrase-under-json-key = bajo la clave JSON { $own }
phrase-in-listing = en un volcado con direcciones
phrase-in-little-endian-listing = en un volcado con direcciones y grupos little-endian de { $count }

phrase-gzip = con compresión gzip
phrase-zlib = con compresión zlib
phrase-xz = con compresión xz
phrase-bzip2 = con compresión bzip2
phrase-zstd = con compresión zstd
phrase-as-stored = tal como se almacenan: sin --format bytes se lee el contenido del archivo { $own }
phrase-from-zip = de { $own } dentro de un archivo zip
phrase-from-tar = de { $own } dentro de un archivo tar
phrase-from-sheet = de la hoja { $own } de un libro de cálculo
phrase-from-pixels = de los píxeles de una imagen { $own }
phrase-without-alpha = sin su canal alfa constante
phrase-all-grey = todos grises
phrase-all-black-or-white = todos blancos o negros
phrase-value-for-each-colour = un valor por cada uno de { $count } colores

phrase-under-law = con la distribución «{ $own }»
phrase-of-items = de los elementos { $first } a { $last }
phrase-sorted = con los números ordenados
phrase-in-order-drawn = en el orden en que salieron
phrase-in-bfloat16 = en bfloat16
phrase-in-half-precision = en media precisión
phrase-in-single-precision = en precisión simple
phrase-in-full-precision = en precisión completa
phrase-rounded-to-whole = con redondeo a enteros
phrase-floored-to-whole = con redondeo hacia abajo a enteros
phrase-rounded-to-multiples = con redondeo a múltiplos de { $step }
phrase-floored-to-multiples = con redondeo hacia abajo a múltiplos de { $step }
phrase-rounded-to-decimals = con redondeo a { $count } { $count ->
        [one] decimal
       *[other] decimales
    }
phrase-floored-to-decimals = con redondeo hacia abajo a { $count } { $count ->
        [one] decimal
       *[other] decimales
    }
phrase-rounded-to-digits = con redondeo a { $count } { $count ->
        [one] cifra significativa
       *[other] cifras significativas
    }
phrase-floored-to-digits = con redondeo hacia abajo a { $count } { $count ->
        [one] cifra significativa
       *[other] cifras significativas
    }
phrase-last-place-shows = cuya última cifra se hace notar
phrase-pooled-at-both-ends = y con agrupación en ambos extremos
phrase-pooled-at-lower-end = y con agrupación en el extremo inferior
phrase-pooled-at-upper-end = y con agrupación en el extremo superior

phrase-advice-floats = Los primeros bytes parecen flotantes entre 0 y 1; si lo son, debe indicarse --format { $format }.
phrase-advice-narrow =
    Leídos como { $format }, los primeros valores solo van de { $low } a { $high }; si el rango de la fuente es así de estrecho, debe
    indicarse --format { $format } --range { $range }.
phrase-advice-small-bytes =
    Ninguno de los primeros bytes es mayor que { $high }; si cada uno es una muestra de rango estrecho, deben indicarse sus valores
    posibles con --range MIN..MAX.
phrase-advice-tally = Si sus filas son caras y sus frecuencias, debe indicarse --format tally.
phrase-advice-shuffles =
    Cada grupo de { $count } valores es una ordenación de los mismos elementos; si son barajados, debe indicarse --law
    shuffle:size={ $count }.
phrase-advice-draws =
    Ningún número se repite dentro de cada grupo de { $count }; si son sorteos, debe indicarse --law
    draw:count={ $count },from={ $low },to={ $high }, con los verdaderos extremos de su rango.
phrase-advice-law =
    Los primeros valores tienen media { $mean } y desviación { $deviation }, y se ajustan a una distribución de la forma { $own }; si
    es la prevista, debe indicarse con --law.

phrase-law-exponential = exponencial
phrase-law-weibull = Weibull
phrase-law-pareto = Pareto
phrase-law-logistic = logística
phrase-law-cauchy = Cauchy
phrase-scale = escala { $scale }
phrase-shape = forma { $shape }
phrase-two-normals = dos normales estándar
phrase-dimensions = { $count } { $count ->
        [one] dimensión
       *[other] dimensiones
    }
phrase-values = { $count } { $count ->
        [one] valor
       *[other] valores
    }
phrase-largest-first = de mayor a menor
phrase-in-given-order = en el orden dado

### Cómo se leyeron los UUID y las tablas de frecuencias de ordenaciones, y sus pruebas.

phrase-uuids-of-version = UUID de la versión { $version }
phrase-uuids-of-no-version = UUID sin versión
phrase-ulids = ULID
phrase-hexadecimal-tokens = tokens en hexadecimal
phrase-base64-tokens = tokens en base64
phrase-tokens-in-symbols = tokens formados por los símbolos indicados
phrase-bits-of-each = { $count } { $count ->
        [one] bit
       *[other] bits
    } de cada uno
phrase-symbols-of-each = { $count } { $count ->
        [one] símbolo
       *[other] símbolos
    } de cada uno

phrase-without-prefix = sin el prefijo { $own }
phrase-without-version = sin la versión
phrase-without-variant = sin la variante
phrase-without-time = sin la marca de tiempo
phrase-without-clock-sequence = sin la secuencia de reloj
phrase-without-node = sin el nodo
phrase-without-multicast-bit = sin el bit de multidifusión
phrase-without-counter = sin { $count } bits que podrían ser un contador
phrase-without-padding = sin el relleno

phrase-tally-of-orders = una tabla de frecuencias de las { $count } ordenaciones de { $items } elementos
phrase-unlisted-faces = con { $count } que no { $count ->
        [one] figura y se cuenta
       *[other] figuran y se cuentan
    } como 0

phrase-whole-tokens = Los tokens completos
phrase-exact-test = La prueba exacta
phrase-needs-equally-likely = necesita valores equiprobables
phrase-takes-at-most = admite como máximo { $count } valores

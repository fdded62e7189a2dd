### Las descripciones de generadores, pruebas, experimentos, métodos y estimadores.

generator-lcg-title = Generador congruencial lineal
generator-lcg-name = LCG
generator-lcg-summary = El generador congruencial lineal LCG($m$, $a$, $c$) itera $x' = (a x + c) \bmod m$.

generator-glcg-title = Generador congruencial lineal generalizado
generator-glcg-name = GLCG
generator-glcg-summary = El generador congruencial lineal generalizado GLCG($m$, $a$) itera { $formula1 }.

generator-excel-title = Recurrencia de Excel
generator-excel-name = Excel
generator-excel-summary = Excel($a$, $c$) itera $u' = (a u + c) \bmod 1$ en doble precisión.

generator-rc4-title = RC4
generator-rc4-summary =
    RC4($m$) baraja con una clave una permutación $S$ de $m$ símbolos; cada paso intercambia $S_i$ con $S_j$ y devuelve la entrada de
    la posición $S_i + S_j$.

generator-rc4-rekeyed-title = RC4 con claves consecutivas
generator-rc4-rekeyed-name = RC4 multiclave
generator-rc4-rekeyed-summary =
    RC4 multiclave concatena un bloque de salidas de cada una de las claves 0, 1, 2, …, escritas con un número fijo de dígitos en
    base $m$, empezando por el menos significativo.

generator-bbs-title = Blum Blum Shub
generator-bbs-name = BBS
generator-bbs-summary =
    Blum Blum Shub, BBS($p$, $q$), eleva su estado al cuadrado, $x' = x^2 \bmod p q$, y devuelve los bits más bajos; con primos
    grandes, predecirlos es tan difícil como factorizar $p q$.

generator-middle-square-title = Cuadrados medios
generator-middle-square-summary = El método de los cuadrados medios conserva los dígitos centrales de $x^2$.

generator-middle-product-title = Productos medios
generator-middle-product-summary = El método de los productos medios conserva los dígitos centrales de { $formula1 }.

generator-shift-add-title = Desplazamiento y suma
generator-shift-add-name = Desplazamiento-suma
generator-shift-add-summary = El generador de desplazamiento y suma itera { $formula1 }.

generator-fibonacci-title = Generador de Fibonacci con retardos
generator-fibonacci-name = Fibonacci
generator-fibonacci-summary = Un generador de Fibonacci combina dos valores anteriores, { $formula1 }.

generator-coveyou-title = Generador de Coveyou
generator-coveyou-name = Coveyou
generator-coveyou-summary = El generador de Coveyou itera $x' = x (x + 1) \bmod 2^e$.

generator-tausworthe-title = Registro de desplazamiento
generator-tausworthe-name = Tausworthe
generator-tausworthe-summary =
    Un registro de desplazamiento obtiene cada bit como el XOR de los bits de sus derivaciones, y de esa sucesión se extraen las
    palabras.

generator-icg-title = Generador congruencial inverso
generator-icg-name = ICG
generator-icg-summary =
    El generador congruencial inverso ICG itera { $formula1 } para un primo $m$, con { $formula2 }; sus tuplas no forman una retícula.

generator-eicg-title = Generador congruencial inverso explícito
generator-eicg-name = EICG
generator-eicg-summary = El generador congruencial inverso explícito EICG da { $formula1 } para un primo $m$.

generator-recurrence-title = Recurrencia
generator-recurrence-summary =
    Una recurrencia calcula cada valor mediante una fórmula a partir del último, `x1`, del penúltimo, `x2`, y así sucesivamente.

generator-combine-title = Generador combinado
generator-combine-name = Combinado
generator-combine-summary = Un generador combinado suma, resta o combina con XOR las salidas de varias fuentes.

generator-reseeded-title = Un generador con semillas consecutivas
generator-reseeded-name = Reiniciado
generator-reseeded-summary =
    Un generador reiniciado concatena un bloque de salidas de cada una de las semillas $s$, $s + 1$, $s + 2$, ….

generator-true-uniform-title = Flotantes de doble precisión realmente uniformes
generator-true-uniform-name = U(52)
generator-true-uniform-summary =
    El muestreador U(52) cuenta los bits de una fuente hasta el primer uno para obtener el exponente y toma otros 52 para la mantisa,
    de modo que cada flotante de doble precisión de (0, 1) aparece con la masa del intervalo que representa.

generator-wichmann-hill-title = Wichmann–Hill
generator-wichmann-hill-summary =
    Wichmann–Hill suma módulo 1 tres pequeños generadores multiplicativos, lo que equivale a un solo LCG con un módulo próximo a
    { $formula1 }.

generator-mt19937-title = Mersenne Twister
generator-mt19937-name = MT19937
generator-mt19937-summary =
    MT19937, el Mersenne Twister, es un registro de desplazamiento de 19937 bits cuyas salidas se templan con una transformación
    lineal.

generator-mt19937-64-title = Mersenne Twister de 64 bits
generator-mt19937-64-name = MT19937-64
generator-mt19937-64-summary = MT19937-64 es el Mersenne Twister con palabras de 64 bits.

generator-sfmt-title = SFMT19937
generator-sfmt-summary = SFMT es un Mersenne Twister con palabras de 128 bits, que se leen de 32 en 32 bits.

generator-dsfmt-title = dSFMT19937
generator-dsfmt-summary = dSFMT genera flotantes de doble precisión en [1, 2) con 52 bits aleatorios, a los que se resta 1.

generator-xorshift32-title = xorshift32
generator-xorshift32-summary = xorshift32 combina con XOR una palabra de 32 bits consigo misma desplazada 13, 17 y 5 posiciones.

generator-xorshift128-title = xorshift128
generator-xorshift128-summary = xorshift128 es un registro de desplazamiento de cuatro palabras de 32 bits.

generator-xorshift128plus-title = xorshift128+
generator-xorshift128plus-summary =
    xorshift128+ devuelve la suma de las dos palabras de 64 bits de un registro con desplazamientos 23, 18 y 5.

generator-xoroshiro128plus-title = xoroshiro128+
generator-xoroshiro128plus-summary =
    xoroshiro128+ devuelve la suma de las dos palabras de un registro de desplazamiento con rotaciones; su bit más bajo sigue siendo
    lineal.

generator-xoshiro256starstar-title = xoshiro256**
generator-xoshiro256starstar-summary =
    Xoshiro es un registro de desplazamiento de 256 bits cuya linealidad se oculta con dos multiplicaciones y una rotación.

generator-splitmix64-title = SplitMix64
generator-splitmix64-summary = SplitMix64 aplica una función hash a un contador de 64 bits.

generator-pcg32-title = PCG32
generator-pcg32-summary =
    PCG32 ejecuta un LCG módulo { $formula1 } y devuelve 32 de sus bits, desplazados y rotados según sus bits más altos.

generator-pcg64-title = PCG64
generator-pcg64-summary = PCG64 pliega a 64 bits un LCG módulo { $formula1 } y los rota.

generator-mrg32k3a-title = MRG32k3a
generator-mrg32k3a-summary =
    MRG32k3a devuelve la diferencia de dos recurrencias de orden tres, con módulos primos próximos a { $formula1 }.

generator-chacha20-title = ChaCha20
generator-chacha20-summary = ChaCha20 es un cifrador de flujo, que se lee de 32 en 32 bits.

generator-ideal-title = Fuente ideal
generator-ideal-name = Ideal
generator-ideal-summary =
    La fuente ideal es el cifrador ChaCha12 reducido sin sesgo a un rango dado: es el control, que no debería fallar en ninguna prueba.

generator-constant-title = Constante matemática
generator-constant-name = Constante
generator-constant-summary =
    Una constante aporta sus dígitos, incluida la parte entera; se calculan aquí, y los de $π$, con la serie de Chudnovsky.

generator-file-title = Un archivo o una tubería
generator-file-name = Archivo
generator-file-summary = Un archivo se lee desde el principio y nunca se recicla.

generator-command-title = Un programa
generator-command-name = Programa
generator-command-summary = Un programa se inicia una sola vez, y su salida nunca se recicla.

test-chi-square-title = Chi-cuadrado
test-chi-square-summary = Las clases son $k$ celdas iguales del rango, cada una con su proporción exacta de los valores.
test-chi-square-detects = un reparto desigual de los valores individuales

test-faces-title = Cara por cara
test-faces-summary =
    Asigna un valor $p$ bilateral a la frecuencia $N_y$ de cada uno de los $M$ valores; el estadístico es la frecuencia dividida por
    $n / M$. Un rango mayor que 1024 se divide en 16 celdas, y los datos con otra distribución, en las clases de `fit`.
test-faces-detects = un valor ausente o favorecido

test-stuck-title = Tramo estancado
test-stuck-summary =
    Busca la racha más larga de un mismo valor; $p$ es la probabilidad de una racha al menos igual de larga en cualquier parte de los
    $n$ valores.
test-stuck-detects = un tramo en el que la fuente repite un mismo valor
test-stuck-formula-1 = para algún

test-equal-neighbours-title = Vecinos iguales
test-equal-neighbours-summary = Cuenta el número $K$ de valores iguales al anterior, con un valor $p$ bilateral.
test-equal-neighbours-detects = valores que se estancan o que evitan repetirse

test-distinct-title = Valores distintos
test-distinct-summary =
    Cuenta los valores distintos; $p$ es la probabilidad de obtener tan pocos o menos, según la distribución de ocupación. No
    requiere que ningún valor se espere siquiera una vez, por lo que sirve para una muestra pequeña de un rango grande.
test-distinct-detects = valores favorecidos o valores que evitan repetirse

test-ks-title = Kolmogorov–Smirnov
test-ks-summary =
    Toma la mayor diferencia entre la función de distribución empírica $F_n$ y la verdadera $F$, con la distribución de Kolmogorov
    para $n$ finito. Si el rango es pequeño, $F$ es escalonada, y el valor $p$ lo tiene en cuenta.
test-ks-detects = una desviación de la función de distribución

test-anderson-darling-title = Anderson–Darling
test-anderson-darling-summary =
    Pondera el cuadrado de la diferencia entre la función de distribución empírica y la verdadera, con mayor peso en los dos
    extremos. Toma los valores { $formula1 } en orden creciente; si el rango es pequeño, los reparte al azar dentro de sus celdas.
test-anderson-darling-detects = una desviación de la función de distribución, sobre todo cerca de 0 y de 1

test-fit-title = Bondad de ajuste
test-fit-summary =
    Las clases son los valores de una distribución discreta, agrupando los vecinos infrecuentes, o tramos equiprobables de una
    continua, con divisiones más finas en las colas.
test-fit-detects = una distribución incorrecta

test-extremes-title = Extremos
test-extremes-summary =
    Evalúa los dos menores y los dos mayores valores { $formula1 } como estadísticos de orden; el estadístico es el número de valores
    que se esperan más allá de cada uno.
test-extremes-detects = valores atípicos y colas truncadas

test-serial-title = Serial
test-serial-summary = Las clases son las $k^d$ celdas de las $d$-tuplas no solapadas; con $d = 2$ es la prueba de pares.
test-serial-detects = dependencia entre valores vecinos

test-overlapping-serial-title = Serial solapada
test-overlapping-serial-summary =
    Cuenta las $n$ $d$-tuplas solapadas en $k^d$ celdas. A su estadístico de Pearson $X_d^2$ le resta el de las tuplas más cortas, lo
    que elimina el efecto del solapamiento.
test-overlapping-serial-detects = pequeños sesgos de los pares y de patrones más largos

test-poker-title = Póquer
test-poker-summary =
    Lee cinco celdas, de $k$ posibles, como una mano de póquer. Las clases son las siete manos, desde todos distintos hasta la
    quintilla, agrupando las infrecuentes.
test-poker-detects = exceso o escasez de repeticiones entre valores cercanos

test-birthday-spacings-title = Espaciado de cumpleaños
test-birthday-spacings-summary =
    En cada una de $r$ rondas se ordenan $b$ cumpleaños, que son $d$-tuplas en $k^d$ días. $K$ cuenta los espaciados entre vecinos
    que se repiten; una retícula tiene pocos distintos.
test-birthday-spacings-detects = una retícula

test-birthday-knuth-title = Cumpleaños de Knuth
test-birthday-knuth-summary =
    Cada ronda tiene 512 cumpleaños en { $formula1 } días. Las clases son las rondas con 0, 1, 2 y más espaciados repetidos, incluido
    el que cierra el círculo, con las probabilidades exactas de Knuth.
test-birthday-knuth-detects = una estructura aditiva entre valores individuales

test-collision-title = Colisiones
test-collision-summary =
    Lanza $N$ tuplas de $d$ valores a $k^d$ urnas, muchas más de las que podría usar la prueba de Pearson; $p$ se obtiene de la
    distribución de ocupación del número de colisiones.
test-collision-detects = tuplas que se agrupan o se evitan
test-collision-formula-1 = número de urnas ocupadas

test-overlapping-collision-title = Colisiones solapadas
test-overlapping-collision-summary =
    Lanza a $k^d$ urnas la $d$-tupla que termina en cada valor y cuenta las colisiones $C$ que no son mera continuación de una
    anterior, de las que se esperan $λ$.
test-overlapping-collision-detects = tuplas largas que se agrupan o se evitan

test-moments-title = Momentos
test-moments-summary =
    Estandariza las medias de $g(u) = u$, $u^2$ y $(u - 1/2)^2$, o solo la de $u^k$, con su esperanza $μ_g$ y su desviación estándar
    $σ_g$, que son exactas para el rango, y da valores $p$ bilaterales.
test-moments-detects = una media o una dispersión incorrectas

test-autocorrelation-title = Autocorrelación
test-autocorrelation-summary =
    Toma la correlación muestral { $formula1 } de los valores separados por $j$ posiciones, promediando sus productos sobre los
    $n - j$ pares.
test-autocorrelation-detects = dependencia lineal

test-circular-correlation-title = Correlación circular
test-circular-correlation-summary =
    Toma el producto medio de los valores separados por $j$ posiciones, con la secuencia cerrada en círculo.
test-circular-correlation-detects = dependencia lineal o una media incorrecta

test-runs-up-title = Rachas ascendentes
test-runs-up-summary =
    Cuenta las rachas ascendentes $c_i$ de longitudes 1 a 5 y mayores; las constantes de Knuth { $formula1 } y $b_i$ tienen en cuenta
    su dependencia. Para el valor $p$ calibrado se omite un valor tras cada racha, lo que hace independientes las rachas.
test-runs-up-detects = tramos ascendentes de longitudes incorrectas

test-runs-down-title = Rachas descendentes
test-runs-down-summary =
    Lo mismo para las rachas descendentes: sus frecuencias $c_i$ por longitud entran en la forma cuadrática de Knuth.
test-runs-down-detects = tramos descendentes de longitudes incorrectas

test-runs-up-down-title = Rachas arriba y abajo
test-runs-up-down-summary =
    Cuenta el número $V$ de rachas en que los valores no dejan de crecer o de decrecer, con un valor $p$ bilateral.
test-runs-up-down-detects = valores que cambian de sentido con demasiada o muy poca frecuencia

test-runs-median-title = Rachas respecto de la mediana
test-runs-median-summary =
    Cuenta el número $V$ de rachas de valores a un mismo lado de la mediana muestral, con un valor $p$ bilateral. Hay $n_1$ valores
    por encima y $n_2$ por debajo, $N$ en total; los iguales a ella se excluyen.
test-runs-median-detects = valores que permanecen a un mismo lado demasiado o muy poco tiempo

test-gap-title = Huecos
test-gap-summary = Las clases son los números de valores entre visitas a $[α, β)$, que deberían seguir una distribución geométrica.
test-gap-detects = dependencia con retardos largos

test-coupon-title = Coleccionista de cupones
test-coupon-summary = Las clases son el número de valores necesarios para ver cada una de las $k$ celdas; se desiste después de 61.
test-coupon-detects = celdas visitadas con demasiada regularidad o muy rara vez

test-max-of-t-title = Máximo de t
test-max-of-t-summary =
    El mayor de $t$ valores, elevado a $t$, debería ser uniforme; esto se evalúa con la prueba de Pearson en $k$ celdas y con el
    estadístico de Anderson–Darling.
test-max-of-t-detects = valores grandes que se agrupan

test-permutation-title = Permutaciones
test-permutation-summary = Las clases son las $t!$ ordenaciones equiprobables de grupos no solapados de $t$ valores.
test-permutation-detects = ordenaciones favorecidas

test-weight-title = Peso
test-weight-summary = Las clases son el número de valores en $[α, β)$ de cada grupo de $k$, que debería ser binomial.
test-weight-detects = la asimetría de un registro de desplazamiento con pocas derivaciones

test-position-title = Posición
test-position-summary =
    Divide la secuencia en bloques, uno por clave o semilla. Las clases son $k$ celdas, que se cuentan por separado para las primeras
    salidas de todos los bloques, para las segundas, y así sucesivamente.
test-position-detects = un sesgo en una posición fija tras cada nueva clave o semilla

test-agreement-title = Coincidencia de bloques
test-agreement-summary =
    Cuenta, para cada par de bloques de $b$ valores, el número $A$ de posiciones en que ambos caen en la misma de $k$ celdas. $p$ es
    la probabilidad de que algún par sea tan extremo como el que más, cuya proporción de tales posiciones es el estadístico.
test-agreement-detects = archivos o claves que dan valores iguales u opuestos

test-bit-balance-title = Bit a bit
test-bit-balance-summary =
    Cuenta los unos $N_j$ en cada posición de bit, donde un valor sin sesgo tiene un uno con probabilidad $q_j$. El menor valor $p$
    bilateral se corrige según el número de posiciones, y el estadístico es esa posición.
test-bit-balance-detects = un sesgo en cualquiera de los bits

test-xor-weights-title = Pesos del XOR
test-xor-weights-summary =
    Cuenta el número $H$ de bits, de un total de $w$, en que un valor difiere del situado un retardo antes. Su media y su varianza se
    prueban para cada retardo, y el menor valor $p$ se corrige según el número de ellos; el estadístico es ese retardo.
test-xor-weights-detects = un contador insuficientemente mezclado

test-hamming-tuples-title = Tuplas de Hamming
test-hamming-tuples-summary =
    Cada bloque de bits se marca según tenga o no más unos que ceros y según su peso esté o no lejos de la media. Cada producto $m_i$
    de marcas estandarizadas se suma sobre las $N$ series de ocho bloques. La mayor suma entre las de cada número de bloques y la
    suma de todos los cuadrados dan $p$, corregido por la búsqueda; el estadístico es ese número, o 0. Cada variante duplica el tamaño
    del bloque.
test-hamming-tuples-detects = pesos que dependen de los anteriores

test-word-gaps-title = Huecos entre palabras
test-word-gaps-summary =
    Divide los bits en palabras con $w$ valores posibles y mide el hueco $G$ entre cada una y la última igual a ella. La variante
    individual (`single`) toma la frecuencia de cada longitud corta, con y sin una palabra nula dentro del hueco, y corrige el menor
    valor $p$; el estadístico es esa longitud. La global (`all`) es la prueba de Pearson sobre clases de longitudes.
test-word-gaps-detects = recurrencias con retardos, ecos y estados pequeños

test-residues-title = Residuos
test-residues-summary =
    Toma cada valor módulo $k$ y calcula el estadístico de Pearson $X_w^2$ del residuo que sigue a cada serie $w$ de $d - 1$ residuos.
test-residues-detects = un generador de sumas y rotaciones

test-triples-title = Ternas
test-triples-summary =
    Para cada par de retardos $r < s$, cuenta el número $K$ de posiciones, de un total de $N$, en que los signos de $\cos 2πu$ en un
    valor y en esos dos retardos tienen producto positivo, y hace lo mismo con un seno en primer lugar. El recuento más alejado de la
    mitad da $p$, corregido según el número de recuentos; el estadístico es su $s$.
test-triples-detects = una suma de tres valores que no es uniforme

test-sums-title = Sumas
test-sums-summary = Las clases son las sumas de las celdas $⌊k u⌋$ de $t$ valores consecutivos, con probabilidades exactas.
test-sums-detects = una dependencia débil entre muchos vecinos

test-craps-title = Craps
test-craps-summary =
    Juega $N$ partidas de craps con dados obtenidos de los valores. Las duraciones de las partidas se someten a la prueba de Pearson,
    y se cuentan las victorias $W$.
test-craps-detects = dependencia entre los dígitos iniciales

test-squeeze-title = Contracción
test-squeeze-summary = Las clases son el número de pasos $k' = ⌈k u⌉$ que reducen { $formula1 } hasta 1.
test-squeeze-detects = dependencia dentro de una veintena de valores

test-gcd-title = MCD
test-gcd-summary = Las clases son los máximos comunes divisores $j$ de dos valores, hasta 100, con probabilidades $6 / (π j)^2$.
test-gcd-detects = patrones en los dígitos bajos

test-minimum-distance-title = Distancia mínima
test-minimum-distance-summary =
    Entre $N$ puntos de un toro de $d$ dimensiones, $V_j$ es el volumen de la bola cuyo radio es la distancia del par más próximo en
    la ronda $j$ de $r$.
test-minimum-distance-detects = puntos que se mantienen apartados o que coinciden

test-parking-lot-title = Estacionamiento
test-parking-lot-summary =
    Intenta 12000 veces estacionar un cuadrado unitario en un recinto de lado 100. En cada una de $r$ rondas encuentran lugar $K_j$,
    con una media $μ$ de aproximadamente 3523 y desviación estándar $σ$.
test-parking-lot-detects = pares que encajan demasiado bien o demasiado mal

test-item-counts-title = Frecuencia de elementos
test-item-counts-summary =
    Cuenta las veces que sale cada número. La variante global (`all`) es la suma de Pearson, estandarizada con sus momentos exactos
    en la extracción sin reemplazo; la del peor caso (`worst`) evalúa la frecuencia más extrema, con corrección según el número de
    frecuencias.
test-item-counts-detects = un número que sale con demasiada o muy poca frecuencia

test-item-positions-title = Elemento por posición
test-item-positions-summary =
    Cuenta cada elemento en cada posición de la fila. La variante global (`all`) es la suma de Pearson sobre ese mapa, estandarizada
    con sus momentos exactos; la del peor caso (`worst`) evalúa la frecuencia más extrema, con corrección según el número de
    frecuencias.
test-item-positions-detects = elementos que tienden a ciertas posiciones, como cuando cada uno se intercambia con cualquier otro

test-item-pairs-title = Pares de elementos
test-item-pairs-summary =
    En los sorteos, cuenta cada par de números: la variante global (`all`) es la suma de Pearson, menos lo que explican los números
    por separado, y la del peor caso (`worst`) evalúa la frecuencia más extrema. En los barajados, la de vecinos (`neighbours`) hace
    lo mismo con el elemento que sigue a cada uno.
test-item-pairs-detects = elementos que tienden a ir juntos

test-fixed-points-title = Puntos fijos
test-fixed-points-summary =
    Las clases son el número de elementos de un barajado que están en su propia posición (posiciones, `places`) y el de los que
    conservan detrás al siguiente (vecinos, `neighbours`), con probabilidades exactas.
test-fixed-points-detects = un barajado que mueve por fuerza todos los elementos, o que mueve muy pocos

test-cycles-title = Ciclos
test-cycles-summary =
    Las clases son el número de ciclos de cada barajado (recuento, `count`) y si este requiere un número par de intercambios
    (paridad, `parity`), con probabilidades exactas.
test-cycles-detects = un barajado que nunca permite intercambiar un elemento consigo mismo

test-rising-sequences-title = Sucesiones crecientes
test-rising-sequences-summary =
    Las clases son el número de tramos en que una fila asciende (rachas, `runs`) y el de pasadas por un barajado necesarias para
    recoger los elementos en su orden (crecientes, `rising`). Los números eulerianos dan sus probabilidades.
test-rising-sequences-detects = una baraja con muy pocas mezclas por intercalación

test-successive-rows-title = Filas sucesivas
test-successive-rows-summary =
    Las clases cuentan los números que un sorteo tiene en común con el anterior. Un barajado se toma en relación con el anterior, y
    se cuentan sus puntos fijos, los vecinos que conserva y sus sucesiones crecientes.
test-successive-rows-detects = una fila que guarda memoria de la anterior

test-repeated-rows-title = Filas repetidas
test-repeated-rows-summary =
    Cuenta los barajados, o los conjuntos de números sorteados, que ya habían aparecido entre $N$ filas; $p$ se obtiene de la
    distribución de ocupación.
test-repeated-rows-detects = un número insuficiente de semillas distintas
test-repeated-rows-formula-1 = número de filas distintas

test-monobit-title = Monobit
test-monobit-summary = Toma el exceso de unos sobre ceros entre los bits $b_i$, con un valor $p$ bilateral.
test-monobit-detects = un sesgo de los bits

test-block-frequency-title = Frecuencia por bloques
test-block-frequency-summary = Toma la proporción $π_i$ de unos en cada uno de $N$ bloques de $M$ bits.
test-block-frequency-detects = un sesgo local

test-cumulative-sums-title = Sumas acumuladas
test-cumulative-sums-summary =
    Compara el punto más alejado de la caminata que forman los bits $b_i$, desde su principio y desde su final, con el del movimiento
    browniano.
test-cumulative-sums-detects = una deriva al principio o al final de la secuencia

test-runs-title = Rachas
test-runs-summary =
    Cuenta el número $V$ de rachas de bits iguales, dada la proporción $π$ de unos. Una prueba previa da $p = 0$ si { $formula1 },
    como ocurre en 6 de cada $10^5$ secuencias perfectas.
test-runs-detects = bits que cambian con demasiada o muy poca frecuencia

test-longest-run-title = Racha más larga
test-longest-run-summary =
    Las clases son las longitudes de la racha de unos más larga de cada bloque de 8, 128 o $10^4$ bits, según permita $n$.
test-longest-run-detects = unos que se aglomeran

test-rank-title = Rango de matrices
test-rank-summary = Llena matrices binarias fila a fila. Las clases son sus rangos sobre GF(2), con probabilidades exactas.

test-dft-title = Transformada de Fourier
test-dft-summary =
    Cuenta el número $N_1$ de las primeras $n/2$ amplitudes de Fourier que son menores que { $formula1 }, como debería serlo el 95 %.
test-dft-detects = patrones periódicos

test-non-overlapping-template-title = Plantillas no solapadas
test-non-overlapping-template-summary =
    Cuenta cada patrón aperiódico de $m$ bits en ocho bloques. Las frecuencias $W_j$ tienen media $μ$ y varianza $σ^2$.
test-non-overlapping-template-detects = patrones favorecidos

test-overlapping-template-title = Plantilla solapada
test-overlapping-template-summary =
    Las clases indican cuántas veces aparecen $m$ unos seguidos en un bloque de 1032 bits: de 0 a 4 veces, o más.
test-overlapping-template-detects = exceso o escasez de rachas largas

test-universal-title = Universal de Maurer
test-universal-summary =
    Estima la entropía a partir de la distancia $A_i$ entre cada una de $K$ palabras de $L$ bits y la última igual a ella. La
    estimación se supone normal.
test-universal-detects = una secuencia compresible

test-approximate-entropy-title = Entropía aproximada
test-approximate-entropy-summary = Estima la entropía $H$ de un bit, dados los $m$ anteriores.
test-approximate-entropy-detects = la posibilidad de adivinar el bit siguiente

test-random-excursions-title = Excursiones aleatorias
test-random-excursions-summary =
    Para cada estado de −4 a 4, las clases indican cuántas veces lo visita un ciclo de la caminata. No se admiten las secuencias con
    menos de 500 ciclos.
test-random-excursions-detects = una caminata que se demora o se apresura cerca de cero

test-random-excursions-variant-title = Variante de excursiones
test-random-excursions-variant-summary =
    Para cada estado $x$ de −9 a 9, compara las visitas $ξ$ de la caminata con su número $J$ de ciclos.
test-random-excursions-variant-detects = estados favorecidos cerca de cero

test-bit-serial-title = Serial de bits
test-bit-serial-summary =
    Toma el estadístico de Pearson $ψ_m^2$ de todos los patrones solapados de $m$ bits, y sus diferencias primera y segunda respecto
    de esa longitud.
test-bit-serial-detects = un reparto desigual de los patrones de muchos bits

test-linear-complexity-title = Complejidad lineal
test-linear-complexity-summary =
    Las clases son las longitudes del registro de desplazamiento más corto que genera cada bloque de $M$ bits.
test-linear-complexity-detects = una recurrencia lineal corta

test-bit-complexity-title = Complejidad de un bit
test-bit-complexity-summary =
    Toma un bit $b_i$ de cada salida y halla, con Berlekamp–Massey, la longitud $L$ del registro de desplazamiento más corto que
    genera esos $n$ bits. Por azar, $L$ queda a pocas unidades de $n/2$; en un generador lineal se detiene en el tamaño de su estado.
test-bit-complexity-detects = una recurrencia lineal de hasta $n/2$ bits
test-bit-complexity-formula-1 = para todo

test-hamming-independence-title = Independencia de Hamming
test-hamming-independence-summary =
    Las clases son los números de unos de dos bloques sucesivos, que deberían seguir el producto de dos distribuciones binomiales.
test-hamming-independence-detects = multiplicadores con pocos dígitos binarios

test-random-walk-title = Caminata aleatoria
test-random-walk-summary =
    Las clases son los valores de cinco estadísticos de caminatas cortas, que se prueban por separado: los pasos hacia arriba, el
    punto más alto, el tiempo sobre cero, los retornos a cero y los cambios de signo.
test-random-walk-detects = dependencia entre muchos bits

test-arcsine-title = Ley del arcoseno
test-arcsine-summary =
    Toma la proporción $s$ del tiempo que la caminata de los bits pasa sobre cero. Su potencia reside en el segundo nivel, con muchas
    secuencias.
test-arcsine-detects = caminatas largas demasiado equilibradas

test-count-ones-title = Recuento de unos
test-count-ones-summary =
    Convierte cada byte en una de cinco letras según su número de unos y toma el estadístico de Pearson $X_l^2$ de las palabras
    solapadas de $l$ letras.
test-count-ones-detects = dependencia entre los pesos de bytes cercanos

test-bitstream-title = Flujo de bits
test-bitstream-summary =
    Cuenta las palabras de 20 bits que faltan entre { $formula1 } palabras solapadas. Su número $W_j$ en cada una de $r$ rondas tiene
    media $μ$ = 141909 y desviación estándar $σ$.
test-bitstream-detects = patrones de 20 bits que nunca aparecen

test-program-summary = Un programa propio recibe cada secuencia como números en [0, 1) y responde con su estadístico y su valor $p$.

experiment-tests-title = Pruebas
experiment-tests-summary = Aplica todas las pruebas a todos los generadores, en el primer nivel y en el segundo.

experiment-worked-title = Las pruebas, paso a paso
experiment-worked-summary =
    Desarrolla cada prueba con una muestra de cada generador, como en un libro de texto, hasta la decisión al nivel `alpha`.

experiment-sensitivity-title = Sensibilidad
experiment-sensitivity-summary = Aplica las mismas pruebas con muchas semillas o con muchos valores de un parámetro.

experiment-until-fail-title = Cuántos datos se necesitan
experiment-until-fail-summary =
    El número de valores se duplica hasta que falla alguna prueba, lo que permite ordenar generadores que, con un único tamaño,
    fallarían todos o superarían todos las pruebas.

experiment-plots-title = Inspección visual de los generadores
experiment-plots-summary =
    Los gráficos de los primeros valores de un generador pueden hacer visibles los defectos que un valor $p$ se limita a cuantificar.

experiment-describe-title = Las muestras en cifras
experiment-describe-summary =
    La varianza tiene divisor $n - 1$, y los cuartiles se interpolan entre valores vecinos. El momento $m_k$ de orden $k$ es la media
    de $x^k$, y la autocorrelación con retardo $j$ es { $formula1 }.

experiment-timing-title = Tiempo de generación
experiment-timing-summary =
    Cada generador se reinicia y se le piden $n$ valores, en un solo hilo y sin ninguna prueba. Se calculan todos los valores, sin
    saltar ni copiar ninguno, y se toma el menor de varios tiempos de reloj.

experiment-own-units-title = Los datos en sus propias unidades
experiment-own-units-summary =
    Para las pruebas, cada número se transforma en un valor uniforme mediante su función de distribución, al azar dentro del margen
    que el número deja indeterminado; un elemento de un sorteo o de un barajado se transforma según su orden entre los que quedan.
    Aquí los datos se muestran tal como eran.

experiment-entropy-title = Entropía mínima
experiment-entropy-summary =
    La entropía mínima de una muestra es $-\log_2$ de la probabilidad de acertarla con la mejor conjetura. Diez estimadores, cada uno
    de los cuales supone una forma de adivinar, se aplican a las muestras y a la cadena de sus bits. El que no corresponde al defecto
    de la fuente da un resultado demasiado alto, por lo que el menor de ellos es el valor asignado.

experiment-streams-title = ¿Son independientes los flujos?
experiment-streams-summary =
    Unos flujos que parecen aleatorios por separado pueden, aun así, depender entre sí. Por eso se someten a prueba intercalados, a
    través de sus primeras salidas y par a par.

experiment-theory-title = Lo que dice la teoría
experiment-theory-summary =
    Los períodos se obtienen de un teorema cuando hay alguno aplicable y, si no, de la búsqueda de ciclos de Brent. La prueba
    espectral da la distancia $1/ν$ entre los planos que contienen todas las $t$-tuplas de un LCG.

experiment-integration-title = Integración de Monte Carlo
experiment-integration-summary =
    La proporción de puntos $(x, y)$ con $y < x^k$ estima $\int_0^1 x^k d x = 1 / (k + 1)$, con error estándar { $formula1 } para $N$
    puntos.

experiment-float-laws-title = Distribuciones uniformes en punto flotante
experiment-float-laws-summary =
    Con $S$ bits de mantisa, los flotantes de (0, 1) son { $formula1 }, y U($S$) asigna a cada uno la masa { $formula2 } del
    intervalo que tiene por encima. Es la distribución de un número real uniforme redondeado hacia abajo, y $ξ$ denota una extracción
    de ella. El redondeo al flotante más próximo resuelve los empates hacia el par, como hace IEEE 754, o alejándose de 0. Las
    distribuciones que aquí se dan son exactas.

experiment-float-digits-title = Los flotantes dígito a dígito
experiment-float-digits-summary =
    Se cuenta cuántas veces es un uno cada dígito binario de los flotantes de un generador y cuántas veces aparece cada exponente. Un
    modelo se ajusta si ningún recuento es improbable según su distribución binomial, teniendo en cuenta el número de recuentos.

experiment-samplers-title = Muestreadores
experiment-samplers-summary =
    Las extracciones de cada muestreador se contrastan con su distribución objetivo en ambos niveles, mediante la prueba de
    Kolmogorov–Smirnov de la primera coordenada y la prueba de Pearson por celdas. El segundo nivel examina si los valores $p$ de $R$
    secuencias de $n$ extracciones son uniformes: el *clásico*, con la prueba de Pearson en diez intervalos, y el *calibrado*, que da
    el veredicto, tras repartir al azar los de un estadístico discreto para que sean exactamente uniformes con un muestreador correcto.

method-inversion-title = Transformada inversa
method-inversion-summary =
    El método de la transformada inversa da { $formula1 }, de modo que $P(X ≤ x) = P(U ≤ F(x)) = F(x)$; donde $F$ tiene saltos o
    tramos constantes, toma el menor $x$ con $F(x) ≥ U$.

method-rejection-box-title = Rechazo con un rectángulo
method-rejection-box-summary =
    El método de rechazo con un rectángulo genera en él puntos uniformes y conserva la $x$ de los que quedan bajo la densidad.

method-rejection-title = Rechazo con una envolvente
method-rejection-summary =
    El método de rechazo extrae $X$ de una densidad $g$ y lo acepta si $U c g(X) ≤ f(X)$, donde $c = \sup f/g$; esto ocurre con
    probabilidad $1/c$. Los puntos aceptados son uniformes bajo la gráfica de $f$, por lo que $X$ tiene densidad $f$. Una función de
    compresión es una cota de $f$ que resuelve un caso sin evaluar $f$.

method-product-title = Forma de producto
method-product-summary =
    Para $f = c p (1 - Q)$, con una densidad $p$ y una función de distribución $Q$, se extraen $X$ de $p$ e $Y$ de $Q$ hasta que
    $X < Y$; no se evalúa ninguna densidad.

method-box-muller-title = Box–Muller
method-box-muller-summary =
    Box–Muller transforma dos uniformes en dos normales independientes: el punto de radio { $formula1 } y ángulo $2 π U_2$.

method-sequential-title = Inversión secuencial
method-sequential-summary =
    La inversión secuencial suma las probabilidades hasta que sobrepasan $U$; tomarlas de mayor a menor requiere el menor número de
    comparaciones.

method-guide-table-title = Tabla guía
method-guide-table-summary =
    Una tabla guía con tantas entradas como valores indica dónde puede empezar la búsqueda de $U$, que así requiere a lo sumo 2
    comparaciones en promedio.

method-region-title = Uniforme en una región
method-region-summary =
    Se generan puntos uniformes en una caja y se aceptan si caen en la región; la tasa de aceptación es la proporción de la caja que
    esta ocupa.

method-multivariate-normal-title = Normal multivariante
method-multivariate-normal-summary =
    Un vector normal con covarianza $Σ$ es $μ + C Z$, donde $Z$ se obtiene con Box–Muller y $C$ es el factor triangular inferior de
    Cholesky, con $C C^T = Σ$. Fila a fila, { $formula1 } para $j < i$, y { $formula2 }.

estimator-most-common-value-title = Valor más frecuente
estimator-most-common-value-summary = Este observa cuántas veces aparece el valor más frecuente.

estimator-collision-summary =
    Este observa cuánto tarda en repetirse el valor de un bit, lo que ocurre antes si hay sesgo o persistencia.

estimator-markov-title = Markov
estimator-markov-summary = Este observa hasta qué punto un bit delata el siguiente.

estimator-compression-title = Compresión
estimator-compression-summary =
    Este observa cuánto tardan en repetirse los bloques de seis bits y, con ello, cuánto se comprimirían los datos.

estimator-t-tuple-title = t-tuplas
estimator-t-tuple-summary = Este observa cuántas veces aparecen las series cortas de valores más frecuentes.

estimator-longest-repeated-substring-title = Subcadena repetida más larga
estimator-longest-repeated-substring-summary = Este detecta series largas de valores que aparecen más de una vez.

estimator-multi-mcw-title = Más frecuente en la ventana
estimator-multi-mcw-summary = Este predice el valor que últimamente ha sido más frecuente, y así detecta un sesgo que va cambiando.

estimator-lag-title = Retardo
estimator-lag-summary = Este predice el valor de hasta 128 posiciones antes, y así detecta ecos y períodos.

estimator-multi-mmc-title = Modelos de Markov con recuento
estimator-multi-mmc-summary = Este predice lo que más veces ha seguido a los últimos 1 a 16 valores, y así detecta una memoria corta.

estimator-lz78y-title = LZ78Y
estimator-lz78y-summary = Este predice a partir de un diccionario de las cadenas que ha encontrado, como haría un compresor.

convention-second-level-title = Segundo nivel
convention-second-level-summary =
    El segundo nivel *clásico* supone uniformes los valores $p$. Pero un estadístico $T$ que varía a saltos solo tiene unos pocos
    valores $p$ posibles, de modo que incluso una fuente perfecta se rechaza cuando $R$ es grande. Por eso, el segundo
    nivel *calibrado* sustituye el valor $p$ de un resultado $t$ por $P(T > t) + V · P(T = t)$, donde $V$ se extrae uniformemente de
    (0, 1); el valor así obtenido es exactamente uniforme. Compara estos valores con la distribución uniforme mediante la prueba de
    Kuiper, que detecta una acumulación tanto en el centro como en un extremo. Por debajo de $R$ = 100 usa la prueba de
    Kolmogorov–Smirnov y, para Monobit, los diez intervalos con sus probabilidades exactas, si en cada uno se esperan 50.

convention-bits-title = Bits
convention-bits-summary =
    Si $M = 2^k$, un valor da exactamente $k$ bits, empezando por el más significativo y conservando los ceros iniciales; un flotante
    da sus primeros 32 dígitos binarios. Cualquier otro rango se divide en bloques según los dígitos binarios de $M$ (13 = 8 + 4 +
    1), y un valor da los bits de su posición en su bloque, lo que los mantiene equilibrados e independientes.

convention-diagnosis-title = Diagnóstico
convention-diagnosis-summary =
    Busca en un flujo cada tipo de causa, uno tras otro, y omite lo que se deduce de una causa ya encontrada.

preset-randu = RANDU
preset-minstd = MINSTD
preset-drand48 = drand48
preset-java = Java
preset-lcg69069 = LCG 69069
preset-mmix = MMIX
preset-r250 = R250
preset-lagged-fibonacci = Fibonacci con retardos
preset-pi = π
preset-e = e

test-exact-counts-title = Multinomial exacta
test-exact-counts-summary =
    Cuenta cuántas veces aparece cada valor en una muestra de 100 como máximo; $p$ es la probabilidad multinomial exacta de unas
    frecuencias al menos igual de desiguales. Para una moneda es la prueba binomial bilateral.
test-exact-counts-detects = un sesgo en una muestra de muy pocos valores

test-shape-title = Forma
test-shape-summary =
    Calcula el estadístico $A^2$ de Anderson–Darling de las puntuaciones normales { $formula1 } frente a la distribución normal con
    la media y la varianza de estas. No depende de su centro ni de su dispersión, por lo que detecta una forma incorrecta con muchos
    menos valores.
test-shape-detects = una distribución demasiado asimétrica o de colas demasiado pesadas o ligeras

test-von-neumann-title = Razón de von Neumann
test-von-neumann-summary =
    Obtiene la correlación $r$ entre vecinos a partir de los cuadrados de sus diferencias, con un valor $p$ bilateral que es válido
    también con pocos valores. Para el nivel, $z_i$ es la puntuación normal { $formula1 }; para la dispersión, la de $|2 u_i - 1|$.
test-von-neumann-detects = vecinos demasiado parecidos o demasiado distintos, en nivel o en dispersión

test-trend-title = Tendencia
test-trend-summary =
    Toma la correlación $r$ de las puntuaciones normales con su posición $i$, con un valor $p$ bilateral. Las puntuaciones son las de
    $u_i$ para el nivel y las de $|2 u_i - 1|$ para la dispersión.
test-trend-detects = una deriva del nivel o de la dispersión

test-periodogram-title = Periodograma
test-periodogram-summary =
    Toma la mayor ordenada $I$ del periodograma de las puntuaciones normales { $formula1 }, entre las $q$ frecuencias $k / n$
    comprendidas entre 0 y ½.
test-periodogram-detects = una oscilación de cualquier período

test-full-rank-title = Rango completo
test-full-rank-summary =
    Llena fila a fila matrices binarias de $c$ columnas. $K$ es el mayor número de filas, además de las $c$ primeras, que necesita
    alguna de las $r$ matrices para alcanzar el rango $c$ sobre GF(2), o 64 si no bastan tantas.
test-full-rank-detects = relaciones lineales entre bits cercanos

experiment-compare-title = Dos muestras
experiment-compare-summary =
    La hipótesis es que dos muestras de valores independientes tienen la misma distribución, sea cual sea. El estadístico $D$ de
    Kolmogorov–Smirnov es la mayor diferencia entre sus funciones de distribución. El de Anderson–Darling, estandarizado según Scholz
    y Stephens, suma los cuadrados de las diferencias, con mayor peso en las colas. Las categorías se comparan mediante el $X^2$ de
    Pearson de sus frecuencias.

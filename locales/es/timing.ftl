### El estudio de la velocidad de los generadores.

timing-summary = En una muestra de { $n } valores, el tiempo por valor es de { $speeds }.
timing-speed = { $nanoseconds } ns con { $name }
timing-slower = Los otros { $count } generadores son más lentos.
timing-programs =
    El tiempo de { $names } incluye el arranque del programa, la lectura de sus primeros 256 kB y la escritura y el análisis de su
    salida, por lo que no es comparable con el de un generador integrado.

timing-cite-times = La { $table } contiene los tiempos.
timing-cite-both = La { $table } contiene los tiempos, y la { $figure } muestra cómo crecen con $n$.
timing-caption-times = Tiempo de generación de $n$ valores, en milisegundos.
timing-caption-growth =
    Tiempo en función de $n$, en ejes logarítmicos. Una línea que sube un orden de magnitud por cada uno que avanza indica un tiempo
    constante por valor.

### La última sección: cómo reproducir el informe y dónde está su código.

code-map-heading = Reproducción de los resultados
code-map-table = La { $table } remite de cada sección al código que la calcula.
code-map-table-linked =
    La { $table } remite de cada sección al código que la calcula; sus entradas son enlaces a { $repository } en el commit { $commit }.
code-map-listing = El { $listing } ({ $owner }) contiene el código correspondiente.
code-map-commands =
    El comando { $build } vuelve a generar este informe, y { $run } repite el experimento de una entrada de la especificación. En un
    clon del repositorio, `cargo run --` sustituye a `rnglab`.
code-map-command = Este informe se generó con el comando { $command }.
code-map-repeatable = Ninguna semilla se toma del reloj, y ningún resultado depende del número de hilos.
code-map-program = Los valores de un programa son los que escribió en esta ejecución. Ningún resultado depende del número de hilos.

code-map-runtime = La ejecución requirió { $total } de tiempo de CPU con { $threads } { $threads ->
        [one] hilo
       *[other] hilos
    } de { $processor } ({ $system }): { $times }.
code-map-spent-generating = { $time } para la generación
code-map-spent-testing = { $time } para las pruebas
code-map-spent-studies = { $time } para los estudios
code-map-spent-diagnosis = { $time } para la búsqueda de causas
code-map-no-ranking =
    Estos tiempos no ordenan los generadores por velocidad: las pruebas pueden leer cantidades distintas de cada uno, y algunos se calculan
    mediante atajos, como saltar hacia delante o copiar un ciclo corto.

code-map-version = Versión: rnglab { $version }, con la huella de código { $fingerprint }
code-map-spec-hash = SHA-256 de la especificación: { $hash }
code-map-file-hash = SHA-256 de { $path }: { $hash }
code-map-no-hash = { $path } no se leyó hasta el final, por lo que no tiene hash.

code-map-caption =
    Correspondencia entre las secciones y el código. Cada entrada bajo `src` es la primera línea de la función que calcula los
    valores de un generador o el estadístico de una prueba.
code-map-caption-method = La fila del método contiene lo común a las pruebas.
code-map-caption-causes = La fila de los resultados contiene la búsqueda de causas.
code-map-listing-caption = { $place }.

### El final del método: la tabla con la configuración de cada experimento.

design-opening = *Diseño.* La { $table } presenta la configuración de cada experimento y su justificación. Cada prueba lee su fuente
    desde el principio, de modo que añadir una no altera ningún otro resultado.

design-caption = Diseño: $R$ secuencias de longitud $n$.
design-caption-both-units = Diseño: $R$ secuencias de $n$ valores, o de $n$ bits donde así se indica.
design-time = El tiempo es el de CPU de una prueba sobre todas sus fuentes.

design-as-in = Las pruebas de la { $section }.
design-detects = { $faults }.
design-one-sample = Una muestra de cada fuente.
design-bins = En cada intervalo del segundo nivel se esperan { $expected } valores $p$; la prueba de Pearson necesita 5.
design-few-sequences = Con tan pocas secuencias, el segundo nivel tiene poca potencia.

### Los títulos y motivos de las especificaciones que escribe `rnglab init`.

starter-coursework-title = Pruebas de un generador propio
starter-coursework-mine = Los parámetros de Numerical Recipes, que dan el período completo.
starter-coursework-library = El generador de Python y R, como comparación.
starter-coursework-tests = En cada una de las diez clases se esperan 1000 valores, muchos más que los 5 que necesita χ².

starter-title = Tres generadores a prueba
starter-subtitle = Dos congruenciales clásicos frente a un diseño moderno
starter-lcg = El multiplicador de Marsaglia, con período completo.
starter-randu = El estándar de los años sesenta y el fracaso más conocido.
starter-pcg32 = Un generador moderno, con la semilla del programa de demostración original.
starter-ideal = El control: una prueba en la que falle es errónea.
starter-basics-title = Uniformidad e independencia
starter-basics = En cada intervalo del segundo nivel se esperan 10 secuencias, y la ejecución tarda un segundo.

starter-ks = No necesita celdas.
starter-triples = En cada una de las 4096 celdas se esperan unas 10 ternas.
starter-rank = Pertenece a la batería del NIST, y una secuencia llena 128 matrices.
starter-low-pairs = Las celdas solo reflejan los bits altos, por lo que esta prueba recibe los tres más bajos.

starter-label-triples = Serial de ternas
starter-label-low-pairs = Serial de pares bajos

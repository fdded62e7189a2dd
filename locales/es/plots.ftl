### El estudio gráfico de los primeros valores de un generador.

plots-cite-sequence = La { $figure } representa los valores en su orden.
plots-cite-pairs = { $lag ->
        [1] La { $figure } representa cada valor frente al siguiente.
       *[other] La { $figure } representa cada valor frente al situado { $lag } posiciones después.
    }
plots-cite-histogram = La { $figure } presenta el recuento de los valores en intervalos iguales.
plots-cite-ecdf = La { $figure } representa la función de distribución empírica.
plots-cite-acf = La { $figure } da la correlación para cada retardo.
plots-cite-qq = La { $figure } compara los cuantiles con los de la uniforme.
plots-cite-triples = La { $figure } representa las ternas como puntos de un cubo.
plots-cite-portrait = La { $figure } examina los datos de cuatro maneras.
plots-cite-low-bits = La { $figure } muestra los bits más bajos.

plots-caption-sequence =
    Los primeros { $count } valores $u_i$. El azar no muestra ningún patrón; las franjas y las rampas delatan una recurrencia.
plots-caption-pairs =
    Los primeros { $count } pares { $pair }, que deberían llenar de manera uniforme el cuadrado, o la malla si el rango es pequeño.
plots-with-number = { $name } ({ $number })
plots-sparse = En { $names } aparecen muchos menos pares distintos de los que daría el azar.
plots-caption-histogram =
    Histogramas de los primeros { $count } valores. La línea discontinua es la frecuencia esperada y, por azar, el 95 % de las barras
    termina en la zona gris.
plots-caption-ecdf =
    Función de distribución empírica de los primeros { $count } valores. La de una muestra uniforme continua se mantiene entre las
    líneas discontinuas 95 de cada 100 veces.
plots-caption-acf =
    Autocorrelación de los primeros { $count } valores. Si son independientes, el 95 % de las barras termina en la zona gris.
plots-caption-qq = Cuantiles de los primeros { $count } valores, que deberían seguir la diagonal.
plots-caption-triples = Las primeras { $count } ternas en el cubo unitario.
plots-edge-on = Para { $names }, la vista sigue la dirección de los planos que las contienen, cuyo número se indica.
plots-caption-portrait =
    Los dígitos binarios de los primeros valores, fila a fila y con los unos en oscuro, donde el azar no deja ningún patrón; el
    histograma de los valores; la proporción de unos por tramos de los primeros { $count } valores; y la correlación para cada retardo.
plots-caption-portraits =
    Para cada fuente: los dígitos binarios de los primeros valores, fila a fila y con los unos en oscuro, donde el azar no deja
    ningún patrón; el histograma de los valores; la proporción de unos por tramos de los primeros { $counts } valores; y la
    correlación para cada retardo.
plots-perfect-portrait =
    Una fuente perfecta se mantiene cerca de las líneas discontinuas, y el 99 % de sus barras termina en la zona gris.
plots-caption-low-bits = { $bits ->
        [one] El bit más bajo ({ $bits } bit)
       *[other] Los { $bits } bits más bajos
    } de los primeros { $count } valores, con los unos en oscuro. Una fila llena, vacía o regular es un bit estancado o de período
    corto.

### El estudio descriptivo de las muestras: medias, cuartiles, momentos y autocorrelaciones.

describe-all-near =
    Ningún estadístico calculado, sea media, momento o autocorrelación, se aleja más de { $far } errores estándar de su valor teórico.
describe-wrong-means = { $count ->
        [one] La media de { $names } se aleja más de { $far } errores estándar de su valor teórico.
       *[other] Las medias de { $names } se alejan más de { $far } errores estándar de sus valores teóricos.
    }
describe-wrong-moments = { $count ->
        [one] Un momento de { $names } se aleja más de { $far } errores estándar de su valor teórico.
       *[other] { $names } tienen, en cada caso, un momento que se aleja más de { $far } errores estándar de su valor teórico.
    }
describe-correlated = { $count ->
        [one] Una autocorrelación de { $names } se aleja más de { $far } errores estándar de su valor teórico.
       *[other] { $names } tienen, en cada caso, una autocorrelación que se aleja más de { $far } errores estándar de su valor teórico.
    }
describe-by-chance = Por azar, solo uno de cada 1000 estadísticos se aleja tanto.

describe-cite-statistics = La { $table } compara cada muestra con la teoría.
describe-cite-both = La { $table } y la { $further } comparan cada muestra con la teoría.
describe-cite-first = La { $table } contiene los primeros valores.
describe-cite-moments = La { $figure } muestra la evolución de los momentos a medida que crecen las muestras.

describe-caption-first = { $count ->
        [one] El primer valor.
       *[other] Los primeros { $count } valores.
    }
describe-caption-statistics = Estadísticos de las muestras y, debajo, los valores de una fuente perfecta.
describe-caption-further = Momentos y autocorrelaciones de las muestras y, debajo, los valores de una fuente perfecta.
describe-fit-statistic = El estadístico es { $chi_square } para los enteros y { $distance } para los flotantes.
describe-caption-moments =
    Desviación de cada momento respecto de su valor teórico en función de $n$, en escala logarítmica, con un panel por momento y una
    línea por muestra. La línea de una buena muestra tiende a 0.
describe-theory = *Teoría*

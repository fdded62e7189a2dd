### El estudio de si dos muestras tienen la misma distribución.

compare-verdict-fail = *Las muestras { $first } y { $second } difieren:*
    una prueba rechaza la hipótesis de que tienen la misma distribución ({ $p }).
compare-verdict-suspect = *Las muestras { $first } y { $second } podrían diferir:* una prueba da { $p },
    lo que no llega a ser un fallo; unos datos nuevos lo aclararían.
compare-verdict-pass = *No se detecta ninguna diferencia* entre las distribuciones de { $first } y de { $second }.
compare-sizes = Las muestras tienen { $first } y { $second } valores.
compare-gap =
    La mayor distancia entre sus funciones de distribución se da en { $value }: la proporción de valores hasta ese punto es
    { $first_share } en { $first } y { $second_share } en { $second }.
compare-word =
    La diferencia más clara está en «{ $word }», cuya proporción es { $first_share } en { $first } y { $second_share } en { $second }.
compare-unseen =
    Con estos tamaños, sus funciones de distribución podrían diferir en { $distance } y aun así superar la prueba de
    Kolmogorov–Smirnov aproximadamente la mitad de las veces.
compare-too-few = Son tan pocos que solo una diferencia muy grande daría un fallo.
compare-cite = La { $table } recoge las pruebas, y la { $figure } compara gráficamente las muestras.
compare-first-sample = *La primera muestra* procede de { $definition }.
compare-second-sample = *La segunda* procede de { $definition }.

compare-caption-tests =
    Pruebas para dos muestras. El veredicto se basa en el valor $p$ calibrado, que es válido también con empates y valores poco
    frecuentes: por debajo de 0,01 el resultado es sospechoso, y por debajo de { $level }, un fallo.
compare-caption-shares = Proporción de cada valor, o de los 50 más frecuentes: en oscuro, { $first }; en claro, { $second }.
compare-caption-functions =
    Funciones de distribución de { $first } y de { $second }. Al lado, los cuantiles de una muestra frente a los de la otra, que
    siguen la diagonal si ambas tienen la misma distribución. Se omiten los extremos de las colas.

### Datos de distribución desconocida, de los que solo se analiza el orden, o con parámetros estimados.

source-fails-any = *{ $name } falla.* De { $applied } { $applied ->
        [one] prueba
       *[other] pruebas
    }, { $count } { $count ->
        [one] rechaza
       *[other] rechazan
    } la hipótesis de que sus valores son independientes y tienen una misma distribución, sea cual sea: { $tests }.
source-passes-any = *{ $name } no se rechaza* en { $applied ->
        [one] { $applied } prueba
       *[other] ninguna de las { $applied } pruebas
    } de la hipótesis de que sus valores son independientes y tienen una misma distribución, sea cual sea.
source-fails-fitted = *{ $name } falla.* De { $applied } { $applied ->
        [one] prueba
       *[other] pruebas
    }, { $count } { $count ->
        [one] rechaza
       *[other] rechazan
    } la hipótesis de que sus valores son independientes y siguen una distribución de la familia de { $law }, que es la que mejor se
    ajusta: { $tests }.
source-passes-fitted = *{ $name } no se rechaza* en { $applied ->
        [one] { $applied } prueba
       *[other] ninguna de las { $applied } pruebas
    } de la hipótesis de que sus valores son independientes y siguen una distribución de la familia de { $law }, que es la que mejor
    se ajusta.

own-units-estimates = Para { $name }, el método de máxima verosimilitud da { $estimates }.
own-units-drawn =
    Los datos se ajustan demasiado bien a sus propias estimaciones, por lo que las pruebas y las frecuencias esperadas usan parámetros
    extraídos al azar entre los que resultan plausibles a la vista de los datos; en este caso, { $law }. Así, los valores $p$ tienen
    en cuenta la estimación.
own-units-ranks =
    No se supone ninguna distribución para { $name }, y en su lugar se usan los rangos. Cada valor se sustituye por el de igual rango
    entre otros tantos valores uniformes nuevos, con los empates resueltos al azar, de modo que las pruebas solo ven el orden.
own-units-unseen-any =
    Con { $count } valores, los vecinos podrían tener una correlación de { $correlation } y aun así superar la prueba de von Neumann
    aproximadamente la mitad de las veces.
own-units-cite-order = La { $figure } muestra ese orden.
own-units-caption-order =
    { $data }: los rangos en su orden, desde 0 para el menor valor hasta 1 para el mayor, y cada uno frente al siguiente. El azar no
    deja ningún patrón. Se muestran como máximo los primeros { $count }.

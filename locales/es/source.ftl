### El comienzo de un informe sobre una sola fuente.

source-heading = Hallazgos

source-fails-uniform = *{ $name } falla.* De { $applied } { $applied ->
        [one] prueba
       *[other] pruebas
    }, { $count } { $count ->
        [one] rechaza
       *[other] rechazan
    } la hipótesis de que sus valores son independientes y uniformes: { $tests }.
source-fails-law = *{ $name } falla.* De { $applied } { $applied ->
        [one] prueba
       *[other] pruebas
    }, { $count } { $count ->
        [one] rechaza
       *[other] rechazan
    } la hipótesis de que sus valores son independientes y siguen la distribución { $law }: { $tests }.
source-fails-rows = *{ $name } falla.* De { $applied } { $applied ->
        [one] prueba
       *[other] pruebas
    }, { $count } { $count ->
        [one] rechaza
       *[other] rechazan
    } la hipótesis de que sus filas son independientes y siguen la distribución { $law }: { $tests }.
source-passes-uniform = *{ $name } no se rechaza* en { $applied ->
        [one] { $applied } prueba
       *[other] ninguna de las { $applied } pruebas
    } de la hipótesis de que sus valores son independientes y uniformes.
source-passes-law = *{ $name } no se rechaza* en { $applied ->
        [one] { $applied } prueba
       *[other] ninguna de las { $applied } pruebas
    } de la hipótesis de que sus valores son independientes y siguen la distribución { $law }.
source-passes-rows = *{ $name } no se rechaza* en { $applied ->
        [one] { $applied } prueba
       *[other] ninguna de las { $applied } pruebas
    } de la hipótesis de que sus filas son independientes y siguen la distribución { $law }.
source-no-proof = Esto no demuestra su aleatoriedad, y mucho menos su seguridad criptográfica.
source-no-test = Ninguna prueba es aplicable a { $name }.

source-only-passed = { $count ->
        [one] La única prueba que no detecta nada es
       *[other] Las únicas pruebas que no detectan nada son
    } { $tests }.
source-suspects = { $count ->
        [one] Es sospechoso el resultado de la prueba
       *[other] Son sospechosos los resultados de las pruebas
    } { $tests }, como ocurre por azar con cerca de uno de cada cien resultados; unos datos nuevos lo aclararían.
source-skipped = { $count ->
        [one] La prueba { $tests } no fue aplicable
       *[other] Las pruebas { $tests } no fueron aplicables
    }; las notas que siguen a los resultados explican por qué.
source-added = Del total de pruebas, { $count } se añadieron a la batería porque hay datos suficientes.
source-added-words =
    Del total de pruebas, { $count } se añadieron a la batería porque hay datos suficientes; algunas los leen como palabras
    { $formats }.
source-added-results = Todos sus resultados están en `second_level.csv`.
source-added-results-shown = Todos sus resultados están en `second_level.csv`; aquí se muestra el grupo con más fallos, si lo hay.
source-added-search = Una de las pruebas es la búsqueda de causas, en la que una fuente falla si se confirma alguna.

source-read-as = *Los datos* se leyeron como { $readings }.
source-took-from-pipe = Las pruebas tomaron los primeros { $read } valores y dejaron sin leer el resto de la tubería.
source-took-part = Las pruebas tomaron { $read } de los { $length } valores y nada dicen del resto.
source-took-all = Las pruebas tomaron la totalidad de los { $length } valores.
source-tested = *Objeto de las pruebas.* { $definition }.
source-range = Su rango es { $range }.
source-range-and-period = Su rango es { $range }, y su período, { $period }.
source-took-first = Las pruebas tomaron sus primeros { $read } valores.

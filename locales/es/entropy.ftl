### El estudio de la entropía mínima según NIST SP 800-90B.

entropy-bits = { $h } bits

entropy-none = *{ $name } no tiene entropía*: sus { $samples } muestras son todas iguales.
entropy-assessed = *{ $name } tiene { $entropy } de entropía mínima por muestra de { $bits } { $bits ->
        [one] bit
       *[other] bits
    }*.
entropy-assessed-for-256 = *{ $name } tiene { $entropy } de entropía mínima por muestra de { $bits } { $bits ->
        [one] bit
       *[other] bits
    }*, de modo que { $samples } muestras aportan 256 bits.
entropy-set-on-samples = Ese valor lo fija el estimador «{ $title }», aplicado a las muestras.
entropy-set-on-bits = Ese valor lo fija el estimador «{ $title }», aplicado a la cadena de bits de las muestras.
entropy-diagnosis = El diagnóstico es el siguiente. { $cause }
entropy-no-cause = No se confirma ninguna causa de pérdida.
entropy-perfect =
    Incluso una fuente perfecta obtiene solo alrededor de { $h } de { $bits } con { $samples } muestras, ya que cada estimador tiene
    en cuenta su propio error de muestreo.
entropy-too-few = *Advertencia:* la norma exige { $enough } muestras, y con { $samples } la estimación es poco precisa.
entropy-only-first = Solo se evaluaron las primeras { $samples } de sus { $available } muestras.

entropy-iid-pass = *Las muestras superan las pruebas IID.* Si el diseño de la fuente también respalda esa hipótesis, la norma le
    reconoce { $entropy }.
entropy-iid-rare-pairs =
    Con la herramienta del NIST fallarían en independencia, pero esta cuenta menos grados de libertad de los debidos cuando los pares
    son tan infrecuentes.
entropy-iid-fail = *Las muestras fallan en las pruebas IID* ({ $tests }).
entropy-iid-false-alarms =
    Una fuente perfecta falla en ellas con una probabilidad de hasta el { $percent } %. Los barajados usan una semilla fija, por lo
    que los mismos datos reciben siempre el mismo veredicto.

entropy-result-open = sin decidir
entropy-result-not-run = no ejecutada
entropy-result-passes = supera
entropy-result-fails = *falla*

entropy-restart-passes = *La prueba de reinicio se supera* para la entropía { $h }.
entropy-restart-fails = *La prueba de reinicio falla* para la entropía { $h }.
entropy-restart-counts = Un mismo valor aparece hasta { $most } veces en una fila o columna, y se admiten { $cut_off }.
entropy-restart-entropies = Las muestras tienen { $rows } por filas y { $columns } por columnas, y se necesitan { $needed }.
entropy-restart-claim = Por tanto, puede declararse una entropía de { $entropy }.
entropy-restart-no-claim = Por tanto, la norma no permite declarar entropía alguna.

entropy-familiar = *Medidas habituales.* La entropía de Shannon es de { $shannon } bits; esta medida no tiene en cuenta el orden y
    sobrestima la incertidumbre de quien intenta adivinar. La media es { $mean } y $χ^2$ vale { $chi_square } ({ $p }).
entropy-serial-correlation = La correlación serial es { $correlation }.
entropy-health = *Pruebas de funcionamiento.* Para esta entropía y una falsa alarma de cada 2²⁰, la sección 4.4 de la norma activa la
    alarma con { $repeats } muestras iguales seguidas, y cuando { $alike } muestras de una ventana de { $window } son iguales a la
    { $is_impossible ->
        [true] primera, lo que no puede ocurrir.
       *[false] primera.
    }

entropy-cite-estimates =
    La { $table } presenta las estimaciones para { $name }, y la { $figure } muestra a qué distancia de las demás queda la menor.
entropy-cite-iid = La { $table } contiene todos los estadísticos.
entropy-caption-estimates = Estimaciones para { $name }, en bits por muestra; la menor es el valor asignado.
entropy-caption-chart = Las mismas estimaciones.
entropy-caption-chart-with-bits = Las mismas estimaciones: en oscuro, sobre las muestras, y en claro, sobre sus bits.
entropy-short-bar = Una barra corta indica una forma de adivinar que tiene éxito.
entropy-caption-iid =
    Pruebas IID de { $name }. Un estadístico falla si a lo sumo 5 de 10000 barajados lo alcanzan por uno de los lados; el de
    compresión, que es lento, se decide antes. Se deja de barajar cuando un estadístico ha superado la prueba, o antes, dejándolo sin
    decidir, si otra prueba ha fallado.

entropy-no-certification =
    Esto no constituye una certificación, que requiere además un modelo de la fuente de ruido y sus muestras en bruto, sin
    acondicionar.
entropy-deterministic =
    Para un generador determinista o la salida de una función hash, la cifra carece de significado: un contador cifrado obtiene lo
    mismo que una fuente perfecta.
entropy-deterministic-named =
    Para un generador determinista, como { $names }, o la salida de una función hash, la cifra carece de significado: un contador
    cifrado obtiene lo mismo que una fuente perfecta.

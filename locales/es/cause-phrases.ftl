### Cada tipo de causa que se encuentra en los valores de una fuente.

cause-phrases-as-uniform = Como valores uniformes de 32 bits:
cause-phrases-as-integers = Como los enteros que, divididos por { $divisor }, dan los flotantes:
cause-phrases-within = Entre las posiciones { $first } y { $last }:
cause-phrases-reading-bytes = Los datos se tomaron como bytes individuales, a los que se refieren las posiciones y los bits.
cause-phrases-reading-little-endian =
    Los datos se tomaron como palabras little-endian de { $bits } bits, a las que se refieren las posiciones y los bits.
cause-phrases-reading-big-endian =
    Los datos se tomaron como palabras de { $bits } bits, con el primer bit como el más alto; a ellas se refieren las posiciones y
    los bits.

cause-phrases-one-cycle = Cada { $in_steps ->
        [true] paso de una fila a la siguiente
       *[false] fila
    } es un único ciclo, de modo que ningún elemento queda en su posición; es el error de Sattolo, que nunca permite intercambiar un
    elemento consigo mismo ({ $p }).
cause-phrases-any-swap =
    Los elementos tienden a ciertas posiciones tal como ocurre cuando cada uno se intercambia con cualquier otro, y no solo con los
    que quedan ({ $p }).
cause-phrases-riffles = { $in_steps ->
        [true] Un paso de una fila a la siguiente
       *[false] Una fila
    } tiene en promedio { $observed } { $is_inverse ->
        [true] rachas
       *[false] sucesiones crecientes
    }, cuando sin sesgo tendría { $expected }{ $riffles ->
        [0] {""}
        [one] ; su distribución es la de { $riffles } mezcla por intercalación
       *[other] ; su distribución es la de { $riffles } mezclas por intercalación
    } ({ $p }).
cause-phrases-repeated-rows = De las { $rows } filas, { $count } ya { $count ->
        [one] había
       *[other] habían
    } aparecido, cuando lo esperable por azar es { $expected } ({ $p }).
cause-phrases-drawn = El número { $item } sale { $count } { $count ->
        [one] vez
       *[other] veces
    }, cuando lo esperable por azar es { $expected } ({ $p }).
cause-phrases-placed = El elemento { $item } ocupa { $count } { $count ->
        [one] vez
       *[other] veces
    } la posición { $place } de la fila, contando desde 0, cuando lo esperable por azar es { $expected } ({ $p }).

cause-phrases-outlier =
    Uno de los valores es { $number }, demasiado extremo para que su distribución lo produzca siquiera una vez entre todos ellos
    ({ $p }).
cause-phrases-outlier-at =
    El valor de la posición { $at } es { $number }, demasiado extremo para que su distribución lo produzca siquiera una vez entre
    todos los valores ({ $p }).
cause-phrases-misfit =
    Los valores no siguen la distribución ({ $p }). La mayor discrepancia está en la clase «{ $class }», que contiene { $count }
    cuando se esperan { $expected }.
cause-phrases-quartiles = Sus cuartiles son { $observed }, y los de la distribución, { $expected }.

cause-phrases-stuck = A partir de la posición { $from }, { $count } valores seguidos son iguales a { $value } ({ $p }).
cause-phrases-stuck-to-end = Desde la posición { $from } hasta el final, { $count } valores seguidos son iguales a { $value } ({ $p }).
cause-phrases-constant = La salida queda fija en un valor; esto se cumplió en los { $confirmed } valores posteriores.
cause-phrases-constant-after = Tras { $tail } { $tail ->
        [one] valor
       *[other] valores
    }, la salida queda fija en un valor; esto se cumplió en los { $confirmed } valores posteriores.
cause-phrases-cycle = La salida se repite con período { $period }; esto se cumplió en los { $confirmed } valores posteriores.
cause-phrases-cycle-after = Tras { $tail } { $tail ->
        [one] valor
       *[other] valores
    }, la salida se repite con período { $period }; esto se cumplió en los { $confirmed } valores posteriores.
cause-phrases-repeat =
    Los { $count } valores que comienzan en la posición { $first } reaparecen a partir de la posición { $second }, un bloque
    excesivamente largo para deberse al azar.

cause-phrases-predicted = esta regla predijo los { $confirmed } valores posteriores
cause-phrases-predicted-within = esta regla predijo los { $confirmed } valores posteriores con un error máximo de { $error }
cause-phrases-congruential = Cada valor es { $sum }, módulo { $m }; { $predicted }.
cause-phrases-plus = { $sum } más { $next }
cause-phrases-term-1 = { $factor ->
        [1] el anterior
       *[other] { $factor } veces el anterior
    }
cause-phrases-term-2 = { $factor ->
        [1] el de dos posiciones antes
       *[other] { $factor } veces el de dos posiciones antes
    }
cause-phrases-term-3 = { $factor ->
        [1] el de tres posiciones antes
       *[other] { $factor } veces el de tres posiciones antes
    }
cause-phrases-float-term = { $factor } veces el anterior
cause-phrases-lagged = Cada valor es { $operation ->
        [sub] la diferencia
        [mul] el producto
       *[add] la suma
    } de los situados { $lags } posiciones antes, módulo { $m }{ $has_carry ->
        [true] , con un margen de ±1
       *[false] {""}
    }; { $predicted }.
cause-phrases-lagged-xor = Cada valor es el XOR de los situados { $lags } posiciones antes{ $has_carry ->
        [true] , con un margen de ±1
       *[false] {""}
    }; { $predicted }.
cause-phrases-relation = La expresión { $formula } es { $is_approximate ->
        [true] casi constante
       *[false] constante
    } módulo { $m }, por lo que { $tuples }; esto se cumplió en los { $confirmed } valores posteriores.
cause-phrases-on-lines = los pares se sitúan en { $count } { $count ->
        [one] recta
       *[other] rectas
    }
cause-phrases-on-planes = las ternas se sitúan en { $count } { $count ->
        [one] plano
       *[other] planos
    }
cause-phrases-on-hyperplanes = las { $dimension }-tuplas se sitúan en { $count } { $count ->
        [one] hiperplano
       *[other] hiperplanos
    }
cause-phrases-linear = { $step ->
        [2] El bit { $bit } de uno de cada dos valores
        [4] El bit { $bit } de uno de cada cuatro valores
       *[other] El bit { $bit }
    } cumple una recurrencia lineal sobre GF(2) de grado { $degree }; { $extent ->
        [all] { $predicted }, y todos los demás bits cumplen también alguna
        [some] { $predicted }, y { $linear } de los { $all } bits cumplen alguna
       *[alone] { $predicted }
    }.

cause-phrases-change = Cerca de la posición { $at }, la proporción de { $feature ->
        [ones] unos
        [bit] unos en el bit { $bit }
        [upper] valores en la mitad superior de la distribución
        [middle] valores en la mitad central del rango
       *[neighbours] vecinos en la misma mitad del rango
    } pasa de { $before } a { $after }{ $goes_back ->
        [true] , y se restablece cerca de la posición { $until }
       *[false] {""}
    } ({ $p }).

cause-phrases-bit-constant = El bit { $bit } vale { $digit } en los { $count } valores{ $others ->
        [0] {""}
        [one] ; el bit { $bits } también está sesgado
       *[other] ; los bits { $bits } también están sesgados
    }.
cause-phrases-bit-bias = El bit { $bit } vale 1 en una proporción { $share } de los valores, en lugar de { $expected }
    ({ $p }){ $others ->
        [0] {""}
        [one] ; el bit { $bits } también está sesgado
       *[other] ; los bits { $bits } también están sesgados
    }.
cause-phrases-bit-period = El bit { $bit } se repite con período { $period } a lo largo de { $count } valores{ $others ->
        [0] {""}
        [one] , y { $others } bit más lo hace con período { $longest }
       *[other] , y otros { $others } bits lo hacen con períodos de hasta { $longest }
    }.

cause-phrases-cell = { $first } a { $last }
cause-phrases-value-bias = { $is_cell ->
        [true] La celda de los valores { $value }
       *[false] El valor { $value }
    } aparece { $count } { $count ->
        [one] vez
       *[other] veces
    }, con una frecuencia { $ratio } veces la debida ({ $p }){ $others ->
        [0] {""}
        [one] , y hay sesgo en { $others } caso más
       *[other] , y hay sesgo en { $others } casos más
    }.
cause-phrases-value-missing = { $is_cell ->
        [true] La celda de los valores { $value }
       *[false] El valor { $value }
    } no aparece nunca, cuando su frecuencia esperada es { $expected } ({ $p }){ $others ->
        [0] {""}
        [one] , y hay sesgo en { $others } caso más
       *[other] , y hay sesgo en { $others } casos más
    }.
cause-phrases-output = La salida { $output } de cada bloque de { $block } { $is_cell ->
        [true] cae en la celda de los valores { $value }
       *[false] vale { $value }
    } con una frecuencia de unas { $ratio } veces la debida ({ $p }).
cause-phrases-position = En la posición { $position } de cada bloque de { $block }, contando desde 0, { $is_cell ->
        [true] la celda de los valores { $value }
       *[false] el valor { $value }
    } aparece con una frecuencia { $ratio } veces la media ({ $p }).
cause-phrases-pair =
    El par de vecinos ({ $first }, { $second }) aparece con una frecuencia { $ratio } veces la que se deduce de las frecuencias de
    ambos ({ $p }).

cause-phrases-correlation = Los valores a distancia { $lag } tienen una correlación de { $observed } ({ $p }){ $others ->
        [0] {""}
        [one] ; también se observa en { $others } retardo más
       *[other] ; también se observa en otros { $others } retardos
    }.
cause-phrases-echo = Una proporción { $observed } de los { $of_bits ->
        [true] bits más bajos
       *[false] valores
    } coincide con { $lag ->
        [1] el anterior
       *[other] el de { $lag } posiciones antes
    }, cuando lo esperable por azar es { $expected } ({ $p }){ $others ->
        [0] {""}
        [one] ; también se observa en { $others } retardo más
       *[other] ; también se observa en otros { $others } retardos
    }.

cause-phrases-class = { $class } (frecuencia observada { $observed }, esperada { $expected })
cause-phrases-lead-classes = En la secuencia { $sequence } de la prueba { $test }, { $count ->
        [one] la clase { $classes } aporta
       *[other] las clases { $classes } aportan
    } el { $percent } % del estadístico.
cause-phrases-lead-variants = La prueba { $test } falla en { $count ->
        [one] su variante
       *[other] sus variantes
    } { $variants }.
cause-phrases-lead-crowd =
    Ninguna secuencia falla por sí sola en la prueba { $test }, pero { $count } de sus { $sequences } valores $p$ están entre
    { $from } y { $to }.
cause-phrases-lead-detects = La prueba { $test } busca { $detects }.
cause-phrases-lead-detects-in-view = La prueba { $test } ({ $view }) busca { $detects }.
cause-phrases-lead-statistic =
    En la secuencia { $sequence } su estadístico vale { $statistic }, más extremo de lo que alcanza una fuente sin sesgo ({ $p }).

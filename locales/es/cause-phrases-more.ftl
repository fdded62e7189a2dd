### Más tipos de causa.

cause-phrases-truncated-bits = { $is_whole ->
        [true] Cada valor está formado por
       *[false] Cada valor comienza por
    } los { $count } bits más altos de un estado oculto de { $state } bits.
cause-phrases-truncated-scaled = { $is_whole ->
        [true] Cada valor es
       *[false] Cada valor comienza por
    } un estado oculto, reescalado a { $count } niveles.
cause-phrases-truncated-step = Cada estado es { $sum }, módulo { $m }; esto se cumplió en los { $confirmed } valores posteriores.
cause-phrases-truncated-open-step =
    Cada estado es { $term } más una constante, módulo { $m }; esto se cumplió en los { $confirmed } valores posteriores, que no
    permiten determinar la constante.

cause-phrases-modulo-value = El valor { $first } aparece con una frecuencia { $ratio } veces la de cada uno de los demás ({ $p }).
cause-phrases-modulo-values =
    Cada uno de los valores de { $first } a { $last } aparece con una frecuencia { $ratio } veces la de los demás ({ $p }).
cause-phrases-modulo-source = Se trata de un sesgo de módulo, debido probablemente a una fuente de { $is_usual ->
        [true] { $count }
       *[false] unos { $count }
    } valores, cuyos restos módulo { $m } dan el factor { $ratio }.
cause-phrases-modulo-rivals = Una fuente de { $ranges } valores también lo explicaría.

cause-phrases-few-repeats = Entre { $length } valores seguidos { $count ->
        [0] no hay ninguna repetición
        [one] hay { $count } repetición
       *[other] hay { $count } repeticiones
    }, cuando lo esperable por azar es { $expected } ({ $p }).
cause-phrases-few-repeats-in-stretches = Dentro de { $stretches } tramos de { $length } valores { $count ->
        [0] no hay ninguna repetición
        [one] hay { $count } repetición
       *[other] hay { $count } repeticiones
    }, cuando lo esperable por azar es { $expected } ({ $p }).
cause-phrases-few-repeats-like =
    Los valores evitan repetirse de este modo cuando proceden de una permutación de un contador o de una baraja mezclada.
cause-phrases-repeated-tokens = De los { $tokens } tokens, { $count } ya { $count ->
        [one] había
       *[other] habían
    } aparecido ({ $p }); contando desde 0, el token { $second } es una repetición del token { $first }.

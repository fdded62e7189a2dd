### Un experimento que duplica los datos hasta que una prueba falla.

until-fail-summary = El número de valores necesario para que falle alguna prueba es { $sizes }.
until-fail-size = { $size } para { $names }
until-fail-size-beyond = mayor que { $size } para { $names }
until-fail-guide = La { $table } indica qué prueba falla primero, y la { $figure } compara los tamaños.
until-fail-table-caption = Número de valores con el que falla por primera vez una prueba.
until-fail-figure-caption = Valores hasta el primer fallo. Una barra pálida indica que no hubo rechazo con ningún tamaño.

until-fail-cell-none = ninguna falla hasta este tamaño
until-fail-cell-too-little = datos insuficientes para todas

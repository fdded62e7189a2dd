### El estudio de los datos en sus propias unidades: valores de una distribución dada, sorteos o barajados.

own-units-unseen-continuous =
    Con { $count } valores, la función de distribución podría desviarse en { $distance } y aun así superar la prueba de
    Kolmogorov–Smirnov aproximadamente la mitad de las veces.
own-units-unseen-discrete =
    Con { $count } valores, el resultado «{ $outcome }» podría aparecer con una frecuencia { $ratio } veces la debida, y su recuento
    solo daría un fallo aproximadamente la mitad de las veces.
own-units-unseen-draw =
    Con { $count } sorteos, un número podría salir con una frecuencia { $ratio } veces la debida, y su recuento solo daría un fallo
    aproximadamente la mitad de las veces.
own-units-unseen-shuffle =
    Con { $count } barajados, un elemento podría caer en una posición con una frecuencia { $ratio } veces la debida, y su recuento
    solo daría un fallo aproximadamente la mitad de las veces.
own-units-too-few-discrete =
    Con { $count } valores, ningún sesgo de un solo valor es tan grande como para dar un fallo por su propio recuento.
own-units-too-few-draw =
    Con { $count } sorteos, ningún sesgo de un solo elemento es tan grande como para dar un fallo por su propio recuento.
own-units-too-few-shuffle =
    Con { $count } barajados, ningún sesgo de un solo elemento es tan grande como para dar un fallo por su propio recuento.
own-units-lead = *{ $name }.*

own-units-cite-figure = La { $figure } compara { $name } con su distribución.
own-units-cite-both = La { $figure } compara { $name } con su distribución, y la { $table } contiene las frecuencias.

own-units-first-values = Los primeros { $count } valores de { $name }
own-units-first-rows = Las primeras { $count } filas de { $name }
own-units-caption-shuffle = { $data }: cuántas veces queda cada elemento en primera posición.
own-units-caption-draw = { $data }: cuántas veces sale cada número.
own-units-caption-counts = { $data }: frecuencias; las de los extremos incluyen los valores que queden más allá.
own-units-expected =
    La línea discontinua es lo esperado según la distribución, y alrededor del 99 % de las barras de una fuente sin sesgo termina en
    la zona gris.
own-units-map =
    Al lado, cada elemento en cada posición, desde el blanco, cinco desviaciones estándar por debajo de su frecuencia esperada, hasta
    el oscuro, otras tantas por encima; el azar no deja ningún patrón.
own-units-quantiles = Al lado, los cuantiles de los datos frente a los teóricos, que deberían seguir la diagonal.
own-units-caption-table = { $data }: frecuencias observadas y esperadas.

### El método: la hipótesis, las pruebas, el segundo nivel y la regla de los veredictos.

methods-heading = Método

methods-hypothesis = *Hipótesis.* La hipótesis nula de todas las pruebas es que los valores son independientes y uniformes en el
    rango de la fuente.
methods-laws =
    Los datos con otra distribución se transforman antes en valores de ese tipo, de modo que para ellos la hipótesis es esa
    distribución.
methods-statistic = Una prueba lee una secuencia de $n$ { $unit ->
        [bits] bits
        [both] valores o bits
       *[values] valores
    } y calcula un estadístico.
methods-p-value = Su valor $p$ es la probabilidad de que una fuente perfecta dé un estadístico al menos tan extremo.
methods-cells =
    Un valor $u$ cae en la celda $⌊k u⌋$ de un total de $k$; cuando una prueba necesita celdas más finas de lo que permite el rango,
    se unen valores consecutivos como dígitos en base $M$.

methods-pearson = *El estadístico de Pearson* compara las frecuencias observadas $O_i$ de $c$ clases con las esperadas $E_i$:
    { $formula }
methods-pearson-tests = Las pruebas que lo usan solo difieren en sus clases.
methods-test = *{ $title }*{ $works }. { $summary }

methods-second-level = *El segundo nivel.* Un defecto leve no se manifiesta en un solo valor $p$. Por eso, cada prueba divide el
    flujo en $R$ secuencias consecutivas, y una segunda prueba examina si sus $R$ valores $p$ de primer nivel son uniformes. Así se
    descubre también un ajuste demasiado bueno.
methods-example = La { $table } clasifica en diez intervalos iguales los de la prueba { $test } aplicada a { $source }.
methods-example-statistic = La frecuencia esperada en cada intervalo es { $expected }, de modo que { $formula }
methods-example-p = La distribución $χ^2$ con 9 grados de libertad da { $p }.
methods-example-p-rough =
    La distribución $χ^2$ con 9 grados de libertad da { $p }, un valor poco preciso, ya que la frecuencia esperada en cada intervalo
    debería ser al menos 5.
methods-example-caption = Los { $count } valores $p$ de primer nivel de la prueba { $test } aplicada a { $source }.
methods-example-caption-variant =
    Los { $count } valores $p$ de primer nivel de la prueba { $test } aplicada a { $source }, en la variante { $variant }.
methods-example-calibrated = En el ejemplo, el segundo nivel calibrado da { $p }.

methods-verdicts = *Veredictos.* Un resultado es un fallo (✗) si su valor $p$ calibrado, o la probabilidad de su secuencia más
    extrema en cualquiera de las dos colas, es menor que { $level }. El nivel habitual de 0,01 rechazaría una fuente perfecta en uno
    de cada cien resultados.
methods-allowance =
    El nivel adoptado admite hasta { $count } valores $p$, con dos de esas probabilidades cada uno, de modo que la probabilidad de
    algún falso fallo en todo el informe es a lo sumo 2 · { $count } · { $level } = 0,0005. Con ello se pierde poco, ya que un
    defecto real lleva $p$ hacia 0 a medida que aumentan los datos.
methods-suspect =
    Un resultado que no llega a ser un fallo es sospechoso (?) si el valor $p$ calibrado es menor que { $level } o el de la secuencia
    extrema es menor que { $extreme }; en otro caso, no se rechaza (✓).

methods-single-verdicts = *Los veredictos* se basan en el valor $p$ *calibrado*.
methods-single-verdicts-worked = *Los veredictos*, a diferencia de las decisiones de las pruebas desarrolladas paso a paso, se basan
    en el valor $p$ *calibrado*.
methods-single-two-sided =
    Este es bilateral, de modo que un ajuste también puede ser demasiado bueno, y exactamente uniforme aun cuando el estadístico
    varíe a saltos.
methods-single-allowance =
    Un resultado es un fallo (✗) por debajo de { $level }. Ese nivel admite hasta { $count } valores $p$ y mantiene por debajo de
    0,0005 la probabilidad de algún falso fallo en todo el informe.
methods-single-suspect =
    Si no llega a ser un fallo, un resultado es sospechoso (?) por debajo de { $level }; en otro caso, no se rechaza (✓).

methods-variants = Cuando una prueba tiene varias variantes, el menor de sus valores $p$ se corrige según el número de variantes.

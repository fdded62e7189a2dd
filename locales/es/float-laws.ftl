### El estudio de las distribuciones exactas de los flotantes con S bits de mantisa.

float-laws-independence =
    Con $S$ = { $precisions } bits de mantisa, el exponente y la mantisa son independientes en { $rounded } distribuciones de un
    uniforme real redondeado, y en { $others } distribuciones de un entero dividido por una potencia de dos o de uno menos un
    flotante uniforme.
float-laws-share = { $extent ->
        [none] 0 de las { $total }
        [all] la totalidad de las { $total }
       *[some] { $count } de las { $total }
    }
float-laws-complement =
    Uno menos un flotante uniforme no es uniforme: con $S$ = { $precision }, su distancia en variación total a la distribución
    uniforme U($S$) es, según el redondeo, { $distances }.
float-laws-by-rounding = { $distance } ({ $rounding })

float-laws-cite-lattice = La { $exhibit } representa los flotantes con sus masas.
float-laws-cite-laws = La { $exhibit } compara las distribuciones exactas.
float-laws-cite-digits = La { $exhibit } da la probabilidad de un uno en cada dígito.
float-laws-cite-pairs = La { $exhibit } señala los dígitos que dependen entre sí.
float-laws-cite-complement = La { $exhibit } mide cuánto dista $1 - ξ$ de las demás distribuciones.
float-laws-cite-distances = La { $exhibit } muestra la evolución de esas distancias al aumentar la precisión.

float-laws-caption-lattice =
    Retícula para $S$ = { $precision } y masa de cada punto, en unidades de { $unit }. La separación entre los puntos se reduce a la
    mitad en cada potencia de dos; un cociente y $1 - ξ$ dejan vacíos los puntos más finos próximos a 0.
float-laws-caption-laws =
    Distribuciones exactas: las masas de 0, de 1 y del intervalo binario superior [½, 1); la distancia de la mantisa a la uniforme;
    si el exponente y la mantisa son independientes dentro de (0, 1); cuántos dígitos iniciales son exactamente equilibrados; y la
    distancia en variación total a U($S$).
float-laws-caption-digits =
    Probabilidad de que cada dígito binario sea un uno, para $S$ = { $precision }. En U($S$) los primeros $S + 1$ son equilibrados, y
    cada uno de los siguientes tiene la mitad de probabilidad que el anterior.
float-laws-caption-pairs =
    Pares de dígitos $i < j$ que son dependientes. En U($S$) un par es independiente si y solo si $i ≤ S + 1$ y $j ≤ i + S$.
float-laws-caption-complement = Distancias en variación total para $1 - ξ$, con $ξ$ tomado de U($S$), con cada redondeo.
float-laws-caption-distances =
    Distancias en función de la precisión. Aumentar los bits no acerca $1 - ξ$ a U($S$), y el redondeo con empates al par se mantiene
    apartado de los demás.

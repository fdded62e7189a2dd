### Las hipótesis de una prueba desarrollada paso a paso y la distribución de su estadístico.

worked-phrases-uniform = $H_0$: los valores se distribuyen uniformemente. $H_1$: no se distribuyen así.
worked-phrases-independent = $H_0$: los valores son independientes. $H_1$: su orden no es aleatorio.
worked-phrases-distribution = $H_0$: los valores siguen la distribución indicada. $H_1$: no la siguen.
worked-phrases-fair-bits = $H_0$: los ceros y los unos son equiprobables. $H_1$: no lo son.
worked-phrases-random = $H_0$: los valores son independientes y uniformes. $H_1$: no lo son.

worked-phrases-normal = Bajo $H_0$, el estadístico sigue una distribución normal estándar, y se consideran ambas colas.
worked-phrases-chi-square = Bajo $H_0$, el estadístico sigue una distribución $χ^2$ con { $count } { $count ->
        [one] grado
       *[other] grados
    } de libertad.
worked-phrases-kolmogorov = Bajo $H_0$, el estadístico sigue la distribución de Kolmogorov para $n$ = { $n }.
worked-phrases-kolmogorov-limit = Bajo $H_0$, el estadístico sigue la distribución límite de Kolmogorov.
worked-phrases-kolmogorov-steps =
    Bajo $H_0$, el estadístico sigue la distribución que corresponde a una uniforme con { $steps } escalones.
worked-phrases-anderson-darling = Bajo $H_0$, el estadístico sigue la distribución de Anderson y Darling.
worked-phrases-poisson = Bajo $H_0$, el estadístico sigue una distribución de Poisson de media { $mean }.
worked-phrases-occupancy = Bajo $H_0$, el estadístico sigue la distribución de ocupación.

### Hipotezy testu wykonanego krok po kroku i rozkład jego statystyki.

worked-phrases-uniform = $H_0$: wartości mają rozkład jednostajny. $H_1$: nie mają takiego rozkładu.
worked-phrases-independent = $H_0$: wartości są niezależne. $H_1$: ich kolejność nie jest losowa.
worked-phrases-distribution = $H_0$: wartości mają zadany rozkład. $H_1$: nie mają takiego rozkładu.
worked-phrases-fair-bits = $H_0$: zera i jedynki są jednakowo prawdopodobne. $H_1$: tak nie jest.
worked-phrases-random = $H_0$: wartości są niezależne i mają rozkład jednostajny. $H_1$: tak nie jest.
worked-phrases-normal = Przy prawdziwości $H_0$ statystyka ma standardowy rozkład normalny, a obszar krytyczny jest dwustronny.
worked-phrases-chi-square = Przy prawdziwości $H_0$ statystyka ma rozkład $χ^2$ o { $count } { $count ->
        [one] stopniu
       *[other] stopniach
    } swobody.
worked-phrases-kolmogorov = Przy prawdziwości $H_0$ statystyka ma rozkład Kołmogorowa dla $n$ = { $n }.
worked-phrases-kolmogorov-limit = Przy prawdziwości $H_0$ statystyka ma graniczny rozkład Kołmogorowa.
worked-phrases-kolmogorov-steps = Przy prawdziwości $H_0$ statystyka ma rozkład właściwy dla dystrybuanty jednostajnej o { $steps } skokach.
worked-phrases-anderson-darling = Przy prawdziwości $H_0$ statystyka ma rozkład Andersona–Darlinga.
worked-phrases-poisson = Przy prawdziwości $H_0$ statystyka ma rozkład Poissona o średniej { $mean }.
worked-phrases-occupancy = Przy prawdziwości $H_0$ statystyka ma rozkład zajętości urn.

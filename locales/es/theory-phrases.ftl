### Lo que la teoría dice de un generador.

theory-phrases-period-bound = Con $c = 0$, el período es a lo sumo $λ(m)$ = { $lambda }.
theory-phrases-hull-dobell = El período es $m$ si y solo si se cumplen las tres condiciones de Hull–Dobell.
theory-phrases-low-bit-periods = Los 1, 2, … bits más bajos tienen períodos { $periods }.
theory-phrases-icg-primitive = $x^2 - b x - a$ es primitivo; un polinomio primitivo basta para el período completo.
theory-phrases-icg-not-primitive = $x^2 - b x - a$ no es primitivo; un polinomio primitivo basta para el período completo.
theory-phrases-small-modulus =
    Un módulo tan pequeño se factoriza con facilidad: el generador es un modelo estadístico y no guarda ningún secreto.
theory-phrases-undecided-polynomial = Decidir si el polinomio de grado { $degree } es primitivo llevaría demasiado tiempo.
theory-phrases-bit-period = Los bits tienen período { $period }.
theory-phrases-part-periods = Los componentes tienen períodos { $periods }.
theory-phrases-distances =
    Los componentes distan $δ$ = { $distances } de la uniforme en variación total, que es la mitad de la suma de los errores en las
    proporciones de todos los valores, y con componentes independientes se cumple $δ(X ∘ Y) ≤ \min(δ(X), δ(Y))$.
theory-phrases-own-distance = La combinación tiene $δ$ = { $distance }.
theory-phrases-uncounted-distances =
    No se calcula su distancia a la uniforme, pues para ello se necesitan componentes con un mismo rango y períodos de hasta 2²².
theory-phrases-of-state = Estas propiedades son del estado; la salida solo muestra una parte de él.

theory-phrases-holds-primitive-multiplier = $a$ es primitivo módulo $m$
theory-phrases-holds-coprime-seed = la semilla es coprima con $m$
theory-phrases-holds-coprime-increment = $c$ es coprimo con $m$
theory-phrases-holds-prime-factors = todo factor primo de $m$ divide a $a - 1$
theory-phrases-holds-multiple-of-four = 4 divide a $a - 1$ si divide a $m$
theory-phrases-holds-full-order = el cociente de sus raíces tiene orden $m + 1$, como exige el período completo
theory-phrases-holds-primitive-polynomial = el polinomio de grado { $degree } es primitivo
theory-phrases-holds-coprime-periods =
    los períodos son coprimos, por lo que los componentes son independientes a lo largo del período conjunto

theory-phrases-fault-primitive-multiplier = $a$ no es primitivo
theory-phrases-fault-coprime-seed = la semilla tiene un factor común con $m$
theory-phrases-fault-coprime-increment = $c$ tiene un factor común con $m$
theory-phrases-fault-prime-factors = $a - 1$ no es múltiplo de { $factors }
theory-phrases-fault-multiple-of-four = $a - 1$ no es múltiplo de 4
theory-phrases-fault-full-order = no tiene período completo
theory-phrases-fault-primitive-polynomial = su polinomio no es primitivo
theory-phrases-fault-coprime-periods = los períodos tienen un factor común, por lo que los componentes no son del todo independientes
theory-phrases-fault-lines = los pares se sitúan en { $count } { $count ->
        [one] recta
       *[other] rectas
    }
theory-phrases-fault-planes = las ternas se sitúan en { $count } { $count ->
        [one] plano
       *[other] planos
    }
theory-phrases-fault-constant-bit = el bit más bajo es constante
theory-phrases-fault-alternating-bit = el bit más bajo se alterna
theory-phrases-fault-stuck = termina estancado en un valor
theory-phrases-fault-below-sequence = el período { $period } es menor que $n$
theory-phrases-fault-below-total = el período { $period } es menor que $R · n$

theory-phrases-basis-search = hallado por búsqueda
theory-phrases-basis-values = hallado en sus valores
theory-phrases-basis-search-cut-off = la búsqueda se interrumpió
theory-phrases-basis-order = el orden de la recurrencia en su ciclo
theory-phrases-basis-full-period = la condición de período completo
theory-phrases-basis-order-of-two = el orden de 2 módulo el orden del estado
theory-phrases-basis-primitive = el polinomio es primitivo
theory-phrases-basis-primitive-and-odd = el polinomio es primitivo y un valor de la semilla es impar
theory-phrases-basis-parts = el mínimo común múltiplo de los períodos de los componentes

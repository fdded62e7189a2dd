### Co teoria mówi o generatorze.

theory-phrases-period-bound = Dla $c = 0$ okres wynosi co najwyżej $λ(m)$ = { $lambda }.
theory-phrases-hull-dobell = Okres jest równy $m$ wtedy i tylko wtedy, gdy są spełnione trzy warunki Hulla–Dobella.
theory-phrases-low-bit-periods = Okresy 1, 2, … najmłodszych bitów wynoszą { $periods }.
theory-phrases-icg-primitive = Wielomian $x^2 - b x - a$ jest pierwotny; pierwotność wielomianu wystarcza do pełnego okresu.
theory-phrases-icg-not-primitive = Wielomian $x^2 - b x - a$ nie jest pierwotny; pierwotność wielomianu wystarcza do pełnego okresu.
theory-phrases-small-modulus = Tak mały moduł łatwo rozłożyć na czynniki: generator jest modelem statystycznym i nie zapewnia poufności.
theory-phrases-undecided-polynomial = Rozstrzygnięcie, czy wielomian stopnia { $degree } jest pierwotny, trwałoby zbyt długo.
theory-phrases-bit-period = Okres bitów wynosi { $period }.
theory-phrases-part-periods = Okresy generatorów składowych wynoszą { $periods }.
theory-phrases-distances = Odległości generatorów składowych od rozkładu jednostajnego w normie całkowitego wahania, czyli połowy sum
    błędów udziałów wszystkich wartości, wynoszą $δ$ = { $distances }, a dla niezależnych składowych $δ(X ∘ Y) ≤ \min(δ(X), δ(Y))$.
theory-phrases-own-distance = Dla kombinacji $δ$ = { $distance }.
theory-phrases-uncounted-distances = Odległości od rozkładu jednostajnego nie obliczono, gdyż wymaga to składowych o wspólnym zakresie
    i okresach do 2²².
theory-phrases-of-state = Fakty te dotyczą stanu; na wyjściu widać tylko jego część.

theory-phrases-holds-primitive-multiplier = $a$ jest elementem pierwotnym modulo $m$
theory-phrases-holds-coprime-seed = ziarno jest względnie pierwsze z $m$
theory-phrases-holds-coprime-increment = $c$ jest względnie pierwsze z $m$
theory-phrases-holds-prime-factors = każdy dzielnik pierwszy $m$ dzieli $a - 1$
theory-phrases-holds-multiple-of-four = 4 dzieli $a - 1$, jeśli dzieli $m$
theory-phrases-holds-full-order = iloraz jego pierwiastków ma rząd $m + 1$, czego wymaga pełny okres
theory-phrases-holds-primitive-polynomial = wielomian stopnia { $degree } jest pierwotny
theory-phrases-holds-coprime-periods = okresy są względnie pierwsze, więc na wspólnym okresie składowe są niezależne

theory-phrases-fault-primitive-multiplier = $a$ nie jest elementem pierwotnym
theory-phrases-fault-coprime-seed = ziarno ma wspólny dzielnik z $m$
theory-phrases-fault-coprime-increment = $c$ ma wspólny dzielnik z $m$
theory-phrases-fault-prime-factors = $a - 1$ nie jest wielokrotnością { $factors }
theory-phrases-fault-multiple-of-four = $a - 1$ nie jest wielokrotnością 4
theory-phrases-fault-full-order = okres nie jest pełny
theory-phrases-fault-primitive-polynomial = wielomian nie jest pierwotny
theory-phrases-fault-coprime-periods = okresy mają wspólny dzielnik, więc składowe nie są w pełni niezależne
theory-phrases-fault-lines = pary leżą na { $count } { $count ->
        [one] prostej
       *[other] prostych
    }
theory-phrases-fault-planes = trójki leżą na { $count } { $count ->
        [one] płaszczyźnie
       *[other] płaszczyznach
    }
theory-phrases-fault-constant-bit = najmłodszy bit jest stały
theory-phrases-fault-alternating-bit = najmłodszy bit zmienia się naprzemiennie
theory-phrases-fault-stuck = generator w końcu utyka na jednej wartości
theory-phrases-fault-below-sequence = okres { $period } jest mniejszy niż $n$
theory-phrases-fault-below-total = okres { $period } jest mniejszy niż $R · n$

theory-phrases-basis-search = znaleziony przez przeszukiwanie
theory-phrases-basis-values = znaleziony w wartościach
theory-phrases-basis-search-cut-off = przeszukiwanie przerwano
theory-phrases-basis-order = rząd rekurencji na jej cyklu
theory-phrases-basis-full-period = warunek pełnego okresu
theory-phrases-basis-order-of-two = rząd liczby 2 modulo rząd stanu
theory-phrases-basis-primitive = wielomian jest pierwotny
theory-phrases-basis-primitive-and-odd = wielomian jest pierwotny, a jedna z wartości ziarna nieparzysta
theory-phrases-basis-parts = najmniejsza wspólna wielokrotność okresów składowych

### Te same testy dla wielu wartości parametru.

sensitivity-none = { $count ->
        [one] Generator
       *[other] Generatory
    } { $names } { $count ->
        [one] nie ma
       *[other] nie mają
    } wyniku negatywnego w żadnym teście dla { $values ->
        [1] jedynej wartości
        [2] żadnej z obu wartości
       *[other] żadnej z { $values } wartości
    } parametru { $parameter }.
sensitivity-some = { $count ->
        [one] Generator
       *[other] Każdy z generatorów
    } { $names } nie przechodzi co najmniej jednego testu dla { $failed } z { $values } wartości parametru { $parameter }.
sensitivity-all = { $count ->
        [one] Generator
       *[other] Każdy z generatorów
    } { $names } nie przechodzi co najmniej jednego testu dla { $values ->
        [1] jedynej wartości
        [2] obu wartości
       *[other] każdej z { $values } wartości
    } parametru { $parameter }.

sensitivity-figure-failures = Na { $figure } widać, które testy dają wynik negatywny dla których wartości.
sensitivity-figure-verdicts = Na { $figure } pokazano werdykt każdego testu dla każdej wartości.
sensitivity-caption = Werdykt dla każdej wartości parametru { $parameter }: pola ciemne (✗) – wynik negatywny, jaśniejsze (?) –
    podejrzany, najjaśniejsze – nie odrzucono.

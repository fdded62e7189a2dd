### Rozdział o tym, co teoria mówi o generatorach.

theory-faulty = Już sama teoria wskazuje wadę w parametrach { $count ->
        [one] generatora
       *[other] generatorów
    } { $names }.
theory-faulty-alike = Już sama teoria wskazuje wadę w parametrach { $count ->
        [one] generatora
       *[other] generatorów
    } { $names }: { $faults }.
theory-faulty-groups = Już sama teoria wskazuje wady w parametrach generatorów { $groups }.
theory-faulty-group = { $names } ({ $faults })
theory-guide = W { $periods } podano każdy okres wraz z warunkami, z których wynika.
theory-guide-lattices = W { $periods } podano każdy okres wraz z warunkami, z których wynika, a w { $lattices } – wyniki testu spektralnego.
theory-periods-caption = Okresy, sposób ich ustalenia oraz warunki spełnione (✓) i niespełnione (✗).
theory-condition-met = ✓ { $clause }.
theory-condition-unmet = ✗ { $clause }.
theory-lattices-caption = Test spektralny dla krotek długości $t$: $ν^2$, a w nawiasie wskaźnik jakości Knutha, dla którego 0,1 jest
    wynikiem wystarczającym, a 1 bardzo dobrym.

### La sección sobre lo que la teoría dice de los generadores.

theory-faulty = La teoría basta para encontrar un defecto en los parámetros de { $names }.
theory-faulty-alike = La teoría basta para encontrar un defecto en los parámetros de { $names }: { $faults }.
theory-faulty-groups = La teoría basta para encontrar defectos en los parámetros de { $groups }.
theory-faulty-group = { $names } ({ $faults })
theory-guide = La { $periods } da cada período con las condiciones en que se basa.
theory-guide-lattices = La { $periods } da cada período con las condiciones en que se basa, y la { $lattices }, la prueba espectral.
theory-periods-caption = Períodos, cómo se conocen y qué condiciones se cumplen (✓) o no (✗).
theory-condition-met = ✓ { $clause }.
theory-condition-unmet = ✗ { $clause }.
theory-lattices-caption =
    Prueba espectral para $t$-tuplas: $ν^2$ y, entre paréntesis, la figura de mérito de Knuth, que es aceptable con 0,1 y muy buena
    con 1.

### The section on what theory says of the generators.

# $names are generators; $count is their number.
theory-faulty = Theory alone finds a fault in the parameters of { $names }.
# $faults are clauses such as "triples lie on 15 planes", which hold for all of $names; $count is the number of generators.
theory-faulty-alike = Theory alone finds a fault in the parameters of { $names }: { $faults }.
# $groups is a list of the next message; $count is the number of generators.
theory-faulty-groups = Theory alone finds faults in the parameters of { $groups }.
# $faults are clauses that hold for all of $names; $count is the number of generators.
theory-faulty-group = { $names } ({ $faults })
theory-guide = { $periods } gives each period with the conditions that it rests on.
theory-guide-lattices = { $periods } gives each period with the conditions that it rests on, and { $lattices } the spectral test.
theory-periods-caption = Periods, how they are known, and which conditions are met (✓) or not (✗).
# In a cell; $clause is a condition. A no-break space follows the sign.
theory-condition-met = ✓ { $clause }.
# In a cell; $clause says how a condition fails.
theory-condition-unmet = ✗ { $clause }.
theory-lattices-caption =
    The spectral test for $t$-tuples: $ν^2$, and in brackets Knuth's figure of merit, of which 0.1 passes and 1 is very good.

### The end of the method: the table of every experiment's settings.

design-opening = *Design.* { $table } gives the settings of every experiment, and their reasons. Each test reads its source from
    the start, so adding one changes no other result.

## The caption.

design-caption = The design: $R$ sequences of $n$ each.
design-caption-both-units = The design: $R$ sequences of $n$ values, or of bits where it says so.
design-time = Time is the CPU time of a test on all its sources.

## The cells.

design-as-in = The tests of { $section }.
# $faults is what a test looks for, and has its capital letter.
design-detects = { $faults }.
design-one-sample = One sample of each source.
# $expected is a number, which may be a fraction.
design-bins = Each bin of the second level expects { $expected } $p$-values, where Pearson's test needs 5.
design-few-sequences = So few sequences give the second level little power.

### The titles and reasons in the specs that `rnglab init` writes. The English is that of the spec, and all are plain text.

## experiments/coursework.toml

starter-coursework-title = Testing a generator of my own
starter-coursework-mine = The parameters of Numerical Recipes, which give the full period.
starter-coursework-library = The generator of Python and R, for comparison.
starter-coursework-tests = Each of the ten classes expects 1000 values, far more than the 5 that χ² needs.

## experiments/starter.toml

starter-title = Three generators under test
starter-subtitle = Two congruential classics beside a modern design
starter-lcg = Marsaglia's multiplier, with the full period.
starter-randu = The standard of the 1960s, and the best-known failure.
starter-pcg32 = A modern generator, with the seed of its author's demo.
starter-ideal = The control: a test that fails it is wrong.
starter-basics-title = Uniformity and independence
starter-basics = Each bin of the second level expects 10 sequences, and the run takes a second.

## Its reasons for each test.

starter-ks = It needs no cells.
starter-triples = Each of the 4096 cells expects about 10 triples.
starter-rank = It is from NIST's suite, and a sequence fills 128 matrices.
starter-low-pairs = Cells see only the high bits, so this test gets the lowest three.

## Its names for two tests.

starter-label-triples = Serial triples
starter-label-low-pairs = Serial low pairs

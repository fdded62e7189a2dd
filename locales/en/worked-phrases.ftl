### The hypotheses of a worked test, and the distribution of its statistic.

worked-phrases-uniform = $H_0$: the values are uniformly distributed. $H_1$: they are not.
worked-phrases-independent = $H_0$: the values are independent. $H_1$: their order is not random.
worked-phrases-distribution = $H_0$: the values have the stated distribution. $H_1$: they do not.
worked-phrases-fair-bits = $H_0$: zeros and ones are equally likely. $H_1$: they are not.
worked-phrases-random = $H_0$: the values are independent and uniform. $H_1$: they are not.

worked-phrases-normal = Under $H_0$ the statistic is standard normal, and both tails count.
worked-phrases-chi-square = Under $H_0$ the statistic is $χ^2$ with { $count } { $count ->
        [one] degree
       *[other] degrees
    } of freedom.
worked-phrases-kolmogorov = Under $H_0$ the statistic has Kolmogorov's distribution for $n$ = { $n }.
worked-phrases-kolmogorov-limit = Under $H_0$ the statistic has Kolmogorov's limit distribution.
# Kolmogorov's statistic, where the uniform distribution is discrete. $steps is the number $count as it is printed.
worked-phrases-kolmogorov-steps = Under $H_0$ the statistic has the distribution for a uniform one with { $steps } steps.
worked-phrases-anderson-darling = Under $H_0$ the statistic has the distribution of Anderson and Darling.
worked-phrases-poisson = Under $H_0$ the statistic is Poisson with the mean { $mean }.
# That of the number of collisions when balls are thrown into urns.
worked-phrases-occupancy = Under $H_0$ the statistic has the occupancy distribution.

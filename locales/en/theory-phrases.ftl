### What theory says of a generator.

## Facts, as sentences in a cell of a table.

theory-phrases-period-bound = With $c = 0$ the period is at most $λ(m)$ = { $lambda }.
theory-phrases-hull-dobell = The period is $m$ exactly when the three Hull–Dobell conditions hold.
theory-phrases-low-bit-periods = The lowest 1, 2, … bits have the periods { $periods }.
theory-phrases-icg-primitive = $x^2 - b x - a$ is primitive; a primitive polynomial is enough for full period.
theory-phrases-icg-not-primitive = $x^2 - b x - a$ is not primitive; a primitive polynomial is enough for full period.
theory-phrases-small-modulus = A modulus this small is easily factored: the generator is a statistical model, and keeps no secret.
theory-phrases-undecided-polynomial = It would take too long to decide whether the polynomial of degree { $degree } is primitive.
theory-phrases-bit-period = The bits have the period { $period }.
# The parts are the generators that a combined one is made of; $count is their number.
theory-phrases-part-periods = The parts have the periods { $periods }.
# $distances has a number for each part; $count is their number.
theory-phrases-distances =
    The parts lie $δ$ = { $distances } from uniform in total variation, which is half the sum of the errors of all values' shares,
    and independent parts give $δ(X ∘ Y) ≤ \min(δ(X), δ(Y))$.
theory-phrases-own-distance = The combination has $δ$ = { $distance }.
theory-phrases-uncounted-distances =
    Its distance from uniform is not counted, as that needs parts on one range with periods up to 2²².
# A view is what is kept of each value, such as its highest bits.
theory-phrases-of-state = These are facts of the state; the view shows only part of it.

## Conditions that hold, as clauses without a capital or a stop.

theory-phrases-holds-primitive-multiplier = $a$ is primitive modulo $m$
theory-phrases-holds-coprime-seed = the seed is prime to $m$
theory-phrases-holds-coprime-increment = $c$ is prime to $m$
theory-phrases-holds-prime-factors = every prime factor of $m$ divides $a - 1$
theory-phrases-holds-multiple-of-four = 4 divides $a - 1$ if it divides $m$
# The roots are those of the polynomial in the sentence before.
theory-phrases-holds-full-order = the quotient of its roots has order $m + 1$, as full period needs
theory-phrases-holds-primitive-polynomial = the polynomial of degree { $degree } is primitive
theory-phrases-holds-coprime-periods = the periods are coprime, so over the joint period the parts are independent

## Conditions that fail and other faults of a generator, as clauses without a capital or a stop.

theory-phrases-fault-primitive-multiplier = $a$ is not primitive
theory-phrases-fault-coprime-seed = the seed shares a factor with $m$
theory-phrases-fault-coprime-increment = $c$ shares a factor with $m$
# $factors is a list such as "3 or 5".
theory-phrases-fault-prime-factors = $a - 1$ is not a multiple of { $factors }
theory-phrases-fault-multiple-of-four = $a - 1$ is not a multiple of 4
theory-phrases-fault-full-order = it has no full period
theory-phrases-fault-primitive-polynomial = its polynomial is not primitive
theory-phrases-fault-coprime-periods = the periods share a factor, so the parts are not quite independent
theory-phrases-fault-lines = pairs lie on { $count } { $count ->
        [one] line
       *[other] lines
    }
theory-phrases-fault-planes = triples lie on { $count } { $count ->
        [one] plane
       *[other] planes
    }
theory-phrases-fault-constant-bit = the lowest bit is constant
theory-phrases-fault-alternating-bit = the lowest bit alternates
theory-phrases-fault-stuck = it ends stuck on one value
theory-phrases-fault-below-sequence = period { $period } is below $n$
theory-phrases-fault-below-total = period { $period } is below $R · n$

## How a period is known, as a cell of a table.

theory-phrases-basis-search = found by search
theory-phrases-basis-values = found in its values
theory-phrases-basis-search-cut-off = the search was cut off
theory-phrases-basis-order = the order of the recurrence on its cycle
theory-phrases-basis-full-period = the condition for full period
theory-phrases-basis-order-of-two = the order of 2 modulo the order of the state
theory-phrases-basis-primitive = the polynomial is primitive
theory-phrases-basis-primitive-and-odd = the polynomial is primitive and a seed value is odd
theory-phrases-basis-parts = the least common multiple of the parts' periods

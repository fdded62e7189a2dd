### Written by `rnglab list --messages` from the descriptions in the code, where they are changed.

## Generators

generator-lcg-title = Linear congruential generator
generator-lcg-name = LCG
generator-lcg-summary = LCG($m$, $a$, $c$) iterates $x' = (a x + c) \bmod m$.

generator-glcg-title = Generalised linear congruential generator
generator-glcg-name = GLCG
# $formula1 is x_n = (a_1 x_{n-1} + ⋯ + a_k x_{n-k} + c) \bmod m
generator-glcg-summary = GLCG($m$, $a$) iterates { $formula1 }.

generator-excel-title = Excel recurrence
generator-excel-name = Excel
generator-excel-summary = Excel($a$, $c$) iterates $u' = (a u + c) \bmod 1$ in double precision.

generator-rc4-title = RC4
generator-rc4-summary = RC4($m$) lets a key shuffle a permutation $S$ of $m$ symbols; each step swaps $S_i$ with $S_j$ and gives out the entry at $S_i + S_j$.

generator-rc4-rekeyed-title = RC4 with consecutive keys
generator-rc4-rekeyed-name = Rekeyed RC4
generator-rc4-rekeyed-summary = Rekeyed RC4 joins one block of outputs from each of the keys 0, 1, 2, …, written with a fixed number of digits in base $m$, least significant first.

generator-bbs-title = Blum Blum Shub
generator-bbs-name = BBS
generator-bbs-summary = Blum Blum Shub, BBS($p$, $q$), squares its state, $x' = x^2 \bmod p q$, and gives out the lowest bits; for large primes, predicting them is as hard as factoring $p q$.

generator-middle-square-title = Middle square
generator-middle-square-summary = The middle-square method keeps the middle digits of $x^2$.

generator-middle-product-title = Middle product
# $formula1 is x_n x_{n-1}
generator-middle-product-summary = The middle-product method keeps the middle digits of { $formula1 }.

generator-shift-add-title = Shift and add
generator-shift-add-name = Shift-add
# $formula1 is x' = (2^7 x + ⌊x / 2^7⌋) \bmod 2^{32}
generator-shift-add-summary = Shift-add iterates { $formula1 }.

generator-fibonacci-title = Lagged Fibonacci generator
generator-fibonacci-name = Fibonacci
# $formula1 is x_n = x_{n-r} ∘ x_{n-s} \bmod m
generator-fibonacci-summary = A Fibonacci generator joins two earlier values, { $formula1 }.

generator-coveyou-title = Coveyou's generator
generator-coveyou-name = Coveyou
generator-coveyou-summary = Coveyou's generator iterates $x' = x (x + 1) \bmod 2^e$.

generator-tausworthe-title = Shift register
generator-tausworthe-name = Tausworthe
generator-tausworthe-summary = A shift register makes each bit the XOR of the bits at its taps, and words are cut from that sequence.

generator-icg-title = Inversive congruential generator
generator-icg-name = ICG
# $formula1 is x' = (a x^{-1} + b) \bmod m
# $formula2 is 0^{-1} = 0
generator-icg-summary = The ICG iterates { $formula1 } for a prime $m$, with { $formula2 }; its tuples form no lattice.

generator-eicg-title = Explicit inversive congruential generator
generator-eicg-name = EICG
# $formula1 is x_n = (a (n + n_0) + b)^{-1} \bmod m
generator-eicg-summary = The EICG gives { $formula1 } for a prime $m$.

generator-recurrence-title = Recurrence
generator-recurrence-summary = A recurrence computes each value by a formula from the last one, `x1`, the one before, `x2`, and so on.

generator-combine-title = Combined generator
generator-combine-name = Combined
generator-combine-summary = A combined generator adds, subtracts or XORs the outputs of several sources.

generator-reseeded-title = A generator with consecutive seeds
generator-reseeded-name = Reseeded
generator-reseeded-summary = A reseeded generator joins one block of outputs from each of the seeds $s$, $s + 1$, $s + 2$, ….

generator-true-uniform-title = True uniform doubles
generator-true-uniform-name = U(52)
generator-true-uniform-summary = The U(52) sampler counts a source's bits up to the first one for the exponent and takes 52 more for the mantissa, so every double in (0, 1) occurs with the mass of the interval that it stands for.

generator-wichmann-hill-title = Wichmann–Hill
# $formula1 is 2.8 · 10^{13}
generator-wichmann-hill-summary = Wichmann–Hill adds three small multiplicative generators modulo 1, which amounts to one LCG with a modulus near { $formula1 }.

generator-mt19937-title = Mersenne Twister
generator-mt19937-name = MT19937
generator-mt19937-summary = MT19937, the Mersenne Twister, is a shift register of 19937 bits whose outputs are tempered by a linear map.

generator-mt19937-64-title = 64-bit Mersenne Twister
generator-mt19937-64-name = MT19937-64
generator-mt19937-64-summary = MT19937-64 is the Mersenne Twister on 64-bit words.

generator-sfmt-title = SFMT19937
generator-sfmt-summary = SFMT is a Mersenne Twister on 128-bit words, read 32 bits at a time.

generator-dsfmt-title = dSFMT19937
generator-dsfmt-summary = dSFMT makes doubles in [1, 2) with 52 random bits, and 1 is subtracted.

generator-xorshift32-title = xorshift32
generator-xorshift32-summary = xorshift32 XORs a 32-bit word with itself shifted by 13, 17 and 5 places.

generator-xorshift128-title = xorshift128
generator-xorshift128-summary = xorshift128 is a shift register of four 32-bit words.

generator-xorshift128plus-title = xorshift128+
generator-xorshift128plus-summary = xorshift128+ gives the sum of the two 64-bit words of a shift register with shifts 23, 18 and 5.

generator-xoroshiro128plus-title = xoroshiro128+
generator-xoroshiro128plus-summary = xoroshiro128+ gives the sum of the two words of a rotating shift register; its lowest bit stays linear.

generator-xoshiro256starstar-title = xoshiro256**
generator-xoshiro256starstar-summary = Xoshiro is a shift register of 256 bits whose linearity is hidden by two multiplications and a rotation.

generator-splitmix64-title = SplitMix64
generator-splitmix64-summary = SplitMix64 hashes a 64-bit counter.

generator-pcg32-title = PCG32
# $formula1 is 2^{64}
generator-pcg32-summary = PCG32 runs an LCG modulo { $formula1 } and gives out 32 bits of it, shifted and rotated by its top bits.

generator-pcg64-title = PCG64
# $formula1 is 2^{128}
generator-pcg64-summary = PCG64 folds an LCG modulo { $formula1 } to 64 bits and rotates them.

generator-mrg32k3a-title = MRG32k3a
# $formula1 is 2^{32}
generator-mrg32k3a-summary = MRG32k3a gives the difference of two recurrences of order three, modulo primes near { $formula1 }.

generator-chacha20-title = ChaCha20
generator-chacha20-summary = ChaCha20 is a stream cipher, read 32 bits at a time.

generator-ideal-title = Ideal source
generator-ideal-name = Ideal
generator-ideal-summary = The ideal source is the ChaCha12 cipher reduced without bias to a given range: the control, which no test should fail.

generator-constant-title = Mathematical constant
generator-constant-name = Constant
generator-constant-summary = A constant gives its digits, integer part included; they are computed here, $π$ by the Chudnovsky series.

generator-file-title = A file or pipe
generator-file-name = File
generator-file-summary = A file is read from its start and never replayed.

generator-command-title = A program
generator-command-name = Program
generator-command-summary = A program is started once, and its output is never replayed.

## Tests

test-chi-square-title = Chi-square
test-chi-square-summary = The classes are $k$ equal cells of the range, each with its exact share of the values.
test-chi-square-detects = an uneven spread of single values

test-faces-title = Face by face
test-faces-summary = Gives the count $N_y$ of each of the $M$ values a two-sided $p$-value; the statistic is the count over $n / M$. A range above 1024 is cut into 16 cells, and data with another distribution into the classes of `fit`.
test-faces-detects = a value that is missing or favoured

test-stuck-title = Stuck stretch
test-stuck-summary = Finds the longest run of one value; $p$ is the chance of a run at least as long anywhere among the $n$ values.
test-stuck-detects = a stretch in which the source repeats one value
test-stuck-formula-1 = for some

test-equal-neighbours-title = Equal neighbours
test-equal-neighbours-summary = Counts the values $K$ that equal the one before, with a two-sided $p$-value.
test-equal-neighbours-detects = values that stick, or that avoid repeating

test-distinct-title = Different values
test-distinct-summary = Counts the different values; $p$ is the chance of so few or fewer, by the occupancy distribution. It needs no value to be expected even once, so it suits a small sample from a large range.
test-distinct-detects = favourite values, or values that avoid repeating

test-exact-counts-title = Exact test of counts
test-exact-counts-summary = Counts how often each value occurs among at most 100; $p$ is the exact multinomial chance of counts that are as uneven or more. For a coin this is the two-sided binomial test.
test-exact-counts-detects = a bias in a handful of values

test-ks-title = Kolmogorov–Smirnov
test-ks-summary = Takes the largest gap between the empirical distribution function $F_n$ and the true one $F$, with Kolmogorov's distribution for finite $n$. For a small range $F$ has steps, which the $p$-value allows for.
test-ks-detects = a drift of the distribution function

test-anderson-darling-title = Anderson–Darling
# $formula1 is u_{(i)}
test-anderson-darling-summary = Weighs the squared gap between the empirical and the true distribution function most at the two ends. It takes the values { $formula1 } in rising order, those of a small range spread at random over their cells.
test-anderson-darling-detects = a drift of the distribution function, above all near 0 and 1

test-shape-title = Shape
# $formula1 is Φ^{-1}(u_i)
test-shape-summary = Takes Anderson and Darling's $A^2$ of the normal scores { $formula1 } against the normal distribution with their own mean and variance. It is blind to their centre and width, and so sees a wrong shape in far fewer values.
test-shape-detects = a distribution that is too skewed, or too heavy or light in its tails

test-fit-title = Goodness of fit
test-fit-summary = The classes are the values of a discrete distribution, with rare neighbours joined, or equally likely stretches of a continuous one, with the tails cut finer.
test-fit-detects = a wrong distribution

test-extremes-title = Extremes
# $formula1 is u_{(i)}
test-extremes-summary = Judges the two lowest and the two highest values { $formula1 } as order statistics; the statistic is the number of values that are expected beyond each.
test-extremes-detects = outliers, and tails that are cut off

test-serial-title = Serial
test-serial-summary = The classes are the $k^d$ cells of non-overlapping $d$-tuples; $d = 2$ is the pairs test.
test-serial-detects = dependence between neighbouring values

test-overlapping-serial-title = Overlapping serial
test-overlapping-serial-summary = Counts all $n$ overlapping $d$-tuples in $k^d$ cells. From their Pearson statistic $X_d^2$ it subtracts that of the shorter tuples, which removes the effect of the overlap.
test-overlapping-serial-detects = small biases of pairs and longer patterns

test-poker-title = Poker
test-poker-summary = Reads five cells out of $k$ as a poker hand. The classes are the seven hands from all different to five of a kind, with rare ones merged.
test-poker-detects = too many or too few repeats among near values

test-birthday-spacings-title = Birthday spacings
test-birthday-spacings-summary = Each of $r$ rounds sorts $b$ birthdays, which are $d$-tuples in $k^d$ days. $K$ counts the spacings between neighbours that repeat; a lattice has few different ones.
test-birthday-spacings-detects = a lattice

test-birthday-knuth-title = Knuth's birthdays
# $formula1 is 2^{25}
test-birthday-knuth-summary = Each round has 512 birthdays in { $formula1 } days. The classes are the rounds with 0, 1, 2 and more repeated spacings, including the one that wraps around, with Knuth's exact probabilities.
test-birthday-knuth-detects = additive structure among single values

test-collision-title = Collision
test-collision-summary = Throws $N$ tuples of $d$ values into $k^d$ urns, far more than Pearson's test could use; $p$ comes from the occupancy distribution of the number of collisions.
test-collision-detects = tuples that cluster or avoid each other
test-collision-formula-1 = number of occupied urns

test-overlapping-collision-title = Overlapping collision
test-overlapping-collision-summary = Throws the $d$-tuple that ends at each value into $k^d$ urns, and counts the collisions $C$ that do not merely continue an earlier one, of which $λ$ are expected.
test-overlapping-collision-detects = long tuples that cluster or avoid each other

test-moments-title = Moments
test-moments-summary = Standardises the means of $g(u) = u$, $u^2$ and $(u - 1/2)^2$, or of $u^k$ alone, by their expectation $μ_g$ and standard deviation $σ_g$, which are exact for the range, with two-sided $p$-values.
test-moments-detects = a wrong mean or spread

test-autocorrelation-title = Autocorrelation
# $formula1 is \hat{ρ}_j
test-autocorrelation-summary = Takes the sample correlation { $formula1 } of values $j$ places apart, with their products averaged over the $n - j$ pairs.
test-autocorrelation-detects = linear dependence

test-circular-correlation-title = Circular correlation
test-circular-correlation-summary = Takes the mean product of values $j$ places apart, with the sequence closed to a circle.
test-circular-correlation-detects = linear dependence or a wrong mean

test-von-neumann-title = Von Neumann's ratio
# $formula1 is Φ^{-1}(u_i)
test-von-neumann-summary = Takes the correlation $r$ of neighbours from their squared differences, with a two-sided $p$-value that holds for a few values too. For the level, $z_i$ is the normal score { $formula1 }; for the spread, it is that of $|2 u_i - 1|$.
test-von-neumann-detects = neighbours that are too alike or too unlike, in level or in spread

test-trend-title = Trend
test-trend-summary = Takes the correlation $r$ of normal scores with their place $i$, with a two-sided $p$-value. The scores are those of $u_i$ for the level, and of $|2 u_i - 1|$ for the spread.
test-trend-detects = a level or a spread that drifts

test-periodogram-title = Periodogram
# $formula1 is Φ^{-1}(u_i)
test-periodogram-summary = Takes the largest ordinate $I$ in the periodogram of the normal scores { $formula1 }, among the $q$ frequencies $k / n$ between 0 and ½.
test-periodogram-detects = a wave of any period

test-runs-up-title = Runs up
# $formula1 is a_{i j}
test-runs-up-summary = Counts the ascending runs $c_i$ of lengths 1 to 5 and longer; Knuth's constants { $formula1 } and $b_i$ allow for their dependence. The calibrated $p$-value skips a value after each run, which makes the runs independent.
test-runs-up-detects = rising stretches of the wrong lengths

test-runs-down-title = Runs down
test-runs-down-summary = The same for descending runs: their counts $c_i$ by length go into Knuth's quadratic form.
test-runs-down-detects = falling stretches of the wrong lengths

test-runs-up-down-title = Runs up and down
test-runs-up-down-summary = Counts the runs $V$ in which the values keep rising or keep falling, with a two-sided $p$-value.
test-runs-up-down-detects = values that turn too often or too seldom

test-runs-median-title = Runs about the median
test-runs-median-summary = Counts the runs $V$ of values on one side of the sample's median, with a two-sided $p$-value. There are $n_1$ above it and $n_2$ below, $N$ in all; any that equal it are left out.
test-runs-median-detects = values that keep to one side too long or too briefly

test-gap-title = Gap
test-gap-summary = The classes are the numbers of values between visits to $[α, β)$, which should be geometric.
test-gap-detects = dependence at long lags

test-coupon-title = Coupon collector
test-coupon-summary = The classes are the number of values that it takes to see each of $k$ cells, giving up after 61.
test-coupon-detects = cells that are visited too evenly or too rarely

test-max-of-t-title = Maximum of t
test-max-of-t-summary = The largest of $t$ values, raised to the power $t$, should be uniform; that is judged by Pearson's test on $k$ cells and by the Anderson–Darling statistic.
test-max-of-t-detects = large values that cluster

test-permutation-title = Permutation
test-permutation-summary = The classes are the $t!$ equally likely orderings of non-overlapping groups of $t$ values.
test-permutation-detects = orderings that are favoured

test-weight-title = Weight
test-weight-summary = The classes are the number of values in $[α, β)$ among each $k$, which should be binomial.
test-weight-detects = the skew of a sparse shift register

test-position-title = Position
test-position-summary = Cuts the sequence into blocks, one for each key or seed. The classes are $k$ cells, counted apart for the first outputs of all blocks, for the second, and so on.
test-position-detects = a bias at a fixed place after each new key or seed

test-agreement-title = Agreement of blocks
test-agreement-summary = Counts, for each pair of blocks of $b$ values, the places $A$ at which both lie in the same one of $k$ cells. $p$ is the chance that some pair lies as far out as the farthest, whose share of such places is the statistic.
test-agreement-detects = files or keys that give the same values, or opposite ones

test-bit-balance-title = Bit by bit
test-bit-balance-summary = Counts the ones $N_j$ at each bit position, where a fair value has one with the chance $q_j$. The smallest two-sided $p$-value is corrected for the number of positions, and the statistic is that position.
test-bit-balance-detects = a bias in any one bit

test-xor-weights-title = XOR weights
test-xor-weights-summary = Counts the bits $H$, out of $w$, in which a value differs from the one a lag before. Their mean and variance are tested at each lag, and the smallest $p$-value is corrected for their number; the statistic is that lag.
test-xor-weights-detects = a counter that is mixed too little

test-hamming-tuples-title = Hamming tuples
test-hamming-tuples-summary = Each block of bits is marked by whether it has more ones than zeros, and by whether its weight is far from the mean. Over all $N$ runs of eight blocks, every product $m_i$ of standardised marks is summed. The largest sum among those of each number of blocks, and the sum of all squares, give $p$, corrected for the search; the statistic is that number, or 0. Each variant doubles the block.
test-hamming-tuples-detects = weights that depend on earlier ones

test-word-gaps-title = Word gaps
test-word-gaps-summary = Cuts the bits into words with $w$ possible values, and measures the gap $G$ from each back to the last equal one. `single` takes the count of each short length, with and without a zero word inside the gap, and corrects the smallest $p$-value; the statistic is that length. `all` is Pearson's test on classes of lengths.
test-word-gaps-detects = lagged recurrences, echoes and small states

test-residues-title = Residues
test-residues-summary = Takes each value modulo $k$, and Pearson's statistic $X_w^2$ of the residue that follows each run $w$ of $d - 1$ residues.
test-residues-detects = a generator of additions and rotations

test-triples-title = Triples
test-triples-summary = For each pair of lags $r < s$, counts the places $K$ among $N$ at which the signs of $\cos 2πu$ at a value and at those two lags have a positive product, and the same with a sine in the first place. The count that is farthest from half gives $p$, corrected for the number of counts; the statistic is its $s$.
test-triples-detects = a sum of three values that is not uniform

test-sums-title = Sums
test-sums-summary = The classes are the sums of the cells $⌊k u⌋$ of $t$ consecutive values, with exact probabilities.
test-sums-detects = faint dependence among many neighbours

test-full-rank-title = Full rank
test-full-rank-summary = Fills binary matrices of $c$ columns row by row. $K$ is the most rows beyond $c$ that any of the $r$ matrices takes to reach the rank $c$ over GF(2), or 64 if that is too few.
test-full-rank-detects = linear relations among near bits

test-craps-title = Craps
test-craps-summary = Plays $N$ games of craps with dice made from the values. The lengths of the games go to Pearson's test, and the wins $W$ are counted.
test-craps-detects = dependence among the leading digits

test-squeeze-title = Squeeze
# $formula1 is k = 2^{31} - 1
test-squeeze-summary = The classes are the number of steps $k' = ⌈k u⌉$ that take { $formula1 } down to 1.
test-squeeze-detects = dependence within some twenty values

test-gcd-title = GCD
test-gcd-summary = The classes are the greatest common divisors $j$ of two values, up to 100, with the probabilities $6 / (π j)^2$.
test-gcd-detects = patterns in the low digits

test-minimum-distance-title = Minimum distance
test-minimum-distance-summary = Among $N$ points in a torus of $d$ dimensions, $V_j$ is the volume of the ball that reaches the nearest pair in round $j$ of $r$.
test-minimum-distance-detects = points that keep apart or coincide

test-parking-lot-title = Parking lot
test-parking-lot-summary = Tries 12000 times to park a unit square in a lot of side 100. In each of $r$ rounds $K_j$ find room, with a mean $μ$ of about 3523 and the standard deviation $σ$.
test-parking-lot-detects = pairs that pack too well or too badly

test-item-counts-title = Item counts
test-item-counts-summary = Counts how often each number is drawn. `all` is Pearson's sum, standardised by its exact moments under drawing without replacement; `worst` judges the count that is farthest out, corrected for their number.
test-item-counts-detects = a number that is drawn too often or too seldom

test-item-positions-title = Item by position
test-item-positions-summary = Counts each item in each place of the row. `all` is Pearson's sum over that map, standardised by its exact moments; `worst` judges the count that is farthest out, corrected for their number.
test-item-positions-detects = items that keep to some places, as when each is swapped with any other

test-item-pairs-title = Item pairs
test-item-pairs-summary = In draws, counts each pair of numbers: `all` is Pearson's sum, less what the single numbers explain, and `worst` judges the count that is farthest out. In shuffles, `neighbours` does that for the item that follows each.
test-item-pairs-detects = items that stick together

test-fixed-points-title = Fixed points
test-fixed-points-summary = The classes are the number of items of a shuffle that are in their own place (`places`), and of those that are still followed by the next (`neighbours`), with exact probabilities.
test-fixed-points-detects = a shuffle that must move every item, or moves too few

test-cycles-title = Cycles
test-cycles-summary = The classes are the number of cycles of each shuffle (`count`), and whether it takes an even number of swaps (`parity`), with exact probabilities.
test-cycles-detects = a shuffle that never lets an item swap with itself

test-rising-sequences-title = Rising sequences
test-rising-sequences-summary = The classes are the number of stretches in which a row rises (`runs`), and of passes through a shuffle that it takes to pick up the items in their own order (`rising`). Euler's numbers give their probabilities.
test-rising-sequences-detects = a deck that is riffled too few times

test-successive-rows-title = Successive rows
test-successive-rows-summary = The classes count the numbers that a draw shares with the one before. A shuffle is taken relative to the one before, and they count its fixed points, kept neighbours and rising sequences.
test-successive-rows-detects = a row that remembers the last

test-repeated-rows-title = Repeated rows
test-repeated-rows-summary = Counts the shuffles, or sets of drawn numbers, that have occurred before among $N$ rows; $p$ comes from the occupancy distribution.
test-repeated-rows-detects = too few different seeds
test-repeated-rows-formula-1 = number of different rows

test-monobit-title = Monobit
test-monobit-summary = Takes the excess of ones over zeros among the bits $b_i$, with a two-sided $p$-value.
test-monobit-detects = a bias of the bits

test-block-frequency-title = Block frequency
test-block-frequency-summary = Takes the share $π_i$ of ones in each of $N$ blocks of $M$ bits.
test-block-frequency-detects = a local bias

test-cumulative-sums-title = Cumulative sums
test-cumulative-sums-summary = Compares the farthest point of the walk that the bits $b_i$ make, from its start and from its end, with that of Brownian motion.
test-cumulative-sums-detects = a drift early or late in the sequence

test-runs-title = Runs
# $formula1 is |π - 1/2| ≥ 2 / \sqrt{n}
test-runs-summary = Counts the runs $V$ of equal bits, given the share $π$ of ones. A pre-test gives $p = 0$ if { $formula1 }, as it does for 6 in $10^5$ perfect sequences.
test-runs-detects = bits that change too often or too seldom

test-longest-run-title = Longest run
test-longest-run-summary = The classes are the lengths of the longest run of ones in each block of 8, 128 or $10^4$ bits, as $n$ allows.
test-longest-run-detects = ones that clump

test-rank-title = Matrix rank
test-rank-summary = Fills binary matrices row by row. The classes are their ranks over GF(2), with exact probabilities.

test-dft-title = Fourier transform
# $formula1 is \sqrt{n \ln 20}
test-dft-summary = Counts the number $N_1$ of the first $n/2$ Fourier amplitudes that lie below { $formula1 }, as 95% should.
test-dft-detects = periodic patterns

test-non-overlapping-template-title = Non-overlapping templates
test-non-overlapping-template-summary = Counts each aperiodic pattern of $m$ bits in eight blocks. The counts $W_j$ have the mean $μ$ and the variance $σ^2$.
test-non-overlapping-template-detects = favoured patterns

test-overlapping-template-title = Overlapping template
test-overlapping-template-summary = The classes say how often $m$ ones in a row occur in a block of 1032 bits: 0 to 4 times, or more.
test-overlapping-template-detects = too many or too few long runs

test-universal-title = Maurer's universal
test-universal-summary = Estimates the entropy from the distance $A_i$ of each of $K$ words of $L$ bits to the last equal one. The estimate is taken for normal.
test-universal-detects = a compressible sequence

test-approximate-entropy-title = Approximate entropy
test-approximate-entropy-summary = Estimates the entropy $H$ of a bit, given the $m$ before it.
test-approximate-entropy-detects = a next bit that can be guessed

test-random-excursions-title = Random excursions
test-random-excursions-summary = For each state from −4 to 4, the classes say how often a cycle of the walk visits it. A sequence with fewer than 500 cycles does not qualify.
test-random-excursions-detects = a walk that lingers or hurries near zero

test-random-excursions-variant-title = Excursions variant
test-random-excursions-variant-summary = For each state $x$ from −9 to 9, compares the walk's visits $ξ$ with its number $J$ of cycles.
test-random-excursions-variant-detects = states near zero that are favoured

test-bit-serial-title = Bit serial
test-bit-serial-summary = Takes Pearson's statistic $ψ_m^2$ of all overlapping patterns of $m$ bits, and its first and second differences over that length.
test-bit-serial-detects = uneven patterns of many bits

test-linear-complexity-title = Linear complexity
test-linear-complexity-summary = The classes are the lengths of the shortest shift register that makes each block of $M$ bits.
test-linear-complexity-detects = a short linear recurrence

test-bit-complexity-title = One-bit complexity
test-bit-complexity-summary = Takes one bit $b_i$ of each output and finds, by Berlekamp–Massey, the length $L$ of the shortest shift register that makes those $n$ bits. By chance $L$ is within a few of $n/2$; a linear generator stops at the size of its state.
test-bit-complexity-detects = a linear recurrence of up to $n/2$ bits
test-bit-complexity-formula-1 = for all

test-hamming-independence-title = Hamming independence
test-hamming-independence-summary = The classes are the numbers of ones in two successive blocks, which should follow the product of two binomial distributions.
test-hamming-independence-detects = multipliers with few binary digits

test-random-walk-title = Random walk
test-random-walk-summary = The classes are the values of five statistics of short walks, each tested apart: the steps up, the highest point, the time above zero, the returns to zero and the changes of sign.
test-random-walk-detects = dependence among many bits

test-arcsine-title = Arcsine law
test-arcsine-summary = Takes the share $s$ of time that the walk of the bits spends above zero. Its power lies at the second level, over many sequences.
test-arcsine-detects = long walks that balance too well

test-count-ones-title = Count the ones
test-count-ones-summary = Turns each byte into one of five letters by its number of ones, and takes Pearson's statistic $X_l^2$ of the overlapping words of $l$ letters.
test-count-ones-detects = dependence among the weights of near bytes

test-bitstream-title = Bitstream
# $formula1 is 2^{21}
test-bitstream-summary = Counts the words of 20 bits that are missing among { $formula1 } overlapping ones. Their number $W_j$ in each of $r$ rounds has the mean $μ$ = 141909 and the standard deviation $σ$.
test-bitstream-detects = patterns of 20 bits that never occur

## Your own test

test-program-summary = A program of the author's is given each sequence as numbers in [0, 1), and answers with its statistic and $p$-value.

## Kinds of experiment

experiment-tests-title = Tests
experiment-tests-summary = Runs every test on every generator, at the first and the second level.

experiment-worked-title = The tests, worked
experiment-worked-summary = Works each test on one sample of each generator as a textbook does, up to the decision at the level `alpha`.

experiment-sensitivity-title = Sensitivity
experiment-sensitivity-summary = Runs the same tests for many seeds, or many values of one parameter.

experiment-streams-title = Are the streams independent?
experiment-streams-summary = Streams that each look random can still depend on each other. So they are tested interleaved, across their first outputs, and pair by pair.

experiment-until-fail-title = How much data it takes
experiment-until-fail-summary = The number of values is doubled until a test fails, which ranks generators that would all fail, or all pass, at one size.

experiment-plots-title = A look at the generators
experiment-plots-summary = Plots of a generator's first values can show a fault that a $p$-value only measures.

experiment-describe-title = The samples in numbers
# $formula1 is r_j = \sum_i (x_i - \bar{x}) (x_{i+j} - \bar{x}) / \sum_i (x_i - \bar{x})^2
experiment-describe-summary = The variance has the divisor $n - 1$, and the quartiles are interpolated between neighbouring values. The $k$-th moment $m_k$ is the mean of $x^k$, and the autocorrelation at the lag $j$ is { $formula1 }.

experiment-timing-title = Time to generate
experiment-timing-summary = Each generator is started afresh and asked for $n$ values, on one thread and with no test. Every value is computed, none is jumped over or copied, and the least of several times on the clock counts.

experiment-own-units-title = The data in its own units
experiment-own-units-summary = For the tests, each number is mapped through its distribution function to a uniform value, at random within what the number leaves open; an item of a draw or shuffle is mapped by its rank among those that are left. Here the data is shown as it was.

experiment-compare-title = Two samples
experiment-compare-summary = The hypothesis is that two samples of independent values have one distribution, whatever it is. Kolmogorov and Smirnov's $D$ is the largest gap between their distribution functions. Anderson and Darling's statistic, standardised after Scholz and Stephens, sums the squared gaps with most weight in the tails. Categories are compared by Pearson's $X^2$ of their counts.

experiment-entropy-title = Min-entropy
experiment-entropy-summary = The min-entropy of a sample is $-\log_2$ of the chance that the best guess at it is right. Ten estimators each assume one way of guessing, and are run on the samples and on the string of their bits. One that does not fit the source's fault comes out too high, so the least of them is the assessed value.

experiment-theory-title = What theory says
experiment-theory-summary = Periods come from a theorem where one applies, and else from Brent's cycle search. The spectral test gives the distance $1/ν$ between the planes that hold all $t$-tuples of an LCG.

experiment-integration-title = Monte Carlo integration
# $formula1 is \sqrt{I (1 - I) / N}
experiment-integration-summary = The share of points $(x, y)$ with $y < x^k$ estimates $\int_0^1 x^k d x = 1 / (k + 1)$, with the standard error { $formula1 } for $N$ points.

experiment-float-laws-title = Uniform distributions in floating point
# $formula1 is 2^{-j} (1 + k · 2^{-S})
# $formula2 is 2^{-S-j}
experiment-float-laws-summary = With $S$ bits of mantissa the floats in (0, 1) are { $formula1 }, and U($S$) gives each the mass { $formula2 } of the interval above it. It is the distribution of a real uniform number rounded down, and $ξ$ stands for a draw from it. Rounding to the nearest float sends ties either to the even one, as IEEE 754 does, or away from 0. The distributions here are exact.

experiment-float-digits-title = Floats digit by digit
experiment-float-digits-summary = We count how often each binary digit of a generator's floats is a one, and how often each exponent occurs. A model fits if no count is improbable under its binomial distribution, allowing for the number of counts.

experiment-samplers-title = Samplers
experiment-samplers-summary = Each sampler's draws are tested against its target at both levels, by the Kolmogorov–Smirnov test of the first coordinate and by Pearson's test on cells. The second level asks whether the $p$-values of $R$ sequences of $n$ draws are uniform: the *textbook* one by Pearson's test on ten bins, and the *calibrated* one, which gives the verdict, after spreading those of a discrete statistic at random so that they are exactly uniform for a right sampler.

## Sampling methods

method-inversion-title = Inversion
# $formula1 is X = F^{-1}(U)
method-inversion-summary = Inversion gives { $formula1 }, so that $P(X ≤ x) = P(U ≤ F(x)) = F(x)$; where $F$ has jumps or plateaus it takes the least $x$ with $F(x) ≥ U$.

method-rejection-box-title = Rejection under a box
method-rejection-box-summary = Rejection under a box draws points uniformly in a rectangle and keeps the $x$ of those under the density.

method-rejection-title = Rejection under an envelope
method-rejection-summary = Rejection draws $X$ from a density $g$ and keeps it if $U c g(X) ≤ f(X)$, where $c = \sup f/g$; that happens with probability $1/c$. The kept points are uniform under the graph of $f$, so $X$ has the density $f$. A squeeze is a bound on $f$ that settles a case without evaluating $f$.

method-product-title = Product form
method-product-summary = For $f = c p (1 - Q)$ with a density $p$ and a distribution function $Q$, draw $X$ from $p$ and $Y$ from $Q$ until $X < Y$; no density is evaluated.

method-box-muller-title = Box–Muller
# $formula1 is \sqrt{-2 \ln U_1}
method-box-muller-summary = Box–Muller turns two uniforms into two independent normals, the point at radius { $formula1 } and angle $2 π U_2$.

method-sequential-title = Sequential inversion
method-sequential-summary = Sequential inversion adds up the probabilities until they pass $U$; taking the largest first needs the fewest comparisons.

method-guide-table-title = Guide table
method-guide-table-summary = A guide table with as many entries as values says where the search for $U$ can start, so it takes at most 2 comparisons on average.

method-region-title = Uniform on a region
method-region-summary = Points are drawn uniformly in a box, and kept if they lie in the region; the acceptance is its share of the box.

method-multivariate-normal-title = Multivariate normal
# $formula1 is c_{i j} = (σ_{i j} - \sum_{k < j} c_{i k} c_{j k}) / c_{j j}
# $formula2 is c_{i i} = \sqrt{σ_{i i} - \sum_{k < i} c_{i k}^2}
method-multivariate-normal-summary = A normal vector with covariance $Σ$ is $μ + C Z$, where $Z$ comes from Box–Muller and $C$ is Cholesky's lower triangular factor, with $C C^T = Σ$. Row by row, { $formula1 } for $j < i$, and { $formula2 }.

## Entropy estimators

estimator-most-common-value-title = Most common value
estimator-most-common-value-summary = It sees how often the commonest value occurs.

estimator-collision-summary = It sees how soon a bit's value occurs again, which a bias or stickiness hastens.

estimator-markov-title = Markov
estimator-markov-summary = It sees how far one bit gives the next away.

estimator-compression-title = Compression
estimator-compression-summary = It sees how soon blocks of six bits recur, and so how well the data would compress.

estimator-t-tuple-title = t-tuple
estimator-t-tuple-summary = It sees how often the commonest short runs of values occur.

estimator-longest-repeated-substring-title = Longest repeated substring
estimator-longest-repeated-substring-summary = It sees long runs of values that occur more than once.

estimator-multi-mcw-title = Most common in window
estimator-multi-mcw-summary = It guesses the value that has been commonest of late, and so sees a bias that drifts.

estimator-lag-title = Lag
estimator-lag-summary = It guesses the value of up to 128 places before, and so sees echoes and periods.

estimator-multi-mmc-title = Markov models with counting
estimator-multi-mmc-summary = It guesses what has most often followed the last 1 to 16 values, and so sees short memory.

estimator-lz78y-title = LZ78Y
estimator-lz78y-summary = It guesses from a dictionary of the strings that it has met, as a compressor would.

## Conventions

convention-second-level-title = Second level
convention-second-level-summary = The *textbook* second level takes the $p$-values for uniform. But a statistic $T$ that moves in steps has only a few possible $p$-values, so that even a perfect source is rejected once $R$ is large. The *calibrated* second level therefore replaces the $p$-value of an outcome $t$ by $P(T > t) + V · P(T = t)$, with $V$ drawn uniformly from (0, 1), which is exactly uniform. It compares these with the uniform distribution by Kuiper's test, which sees a crowd in the middle as well as at an end. Below $R$ = 100 it uses the Kolmogorov–Smirnov test, and for Monobit the ten bins with their exact probabilities, if each expects 50.

convention-bits-title = Bits
convention-bits-summary = For $M = 2^k$ a value gives exactly $k$ bits, most significant first, leading zeros kept; a float gives its first 32 binary digits. Any other range is cut into blocks by the binary digits of $M$ (13 = 8 + 4 + 1), and a value gives the bits of its place in its block, which keeps them fair and independent.

convention-diagnosis-title = Diagnosis
convention-diagnosis-summary = Searches a stream for each kind of cause in turn, and leaves out what follows from one that is already found.

## Presets

preset-randu = RANDU
preset-minstd = MINSTD
preset-drand48 = drand48
preset-java = Java
preset-lcg69069 = LCG 69069
preset-mmix = MMIX
preset-r250 = R250
preset-lagged-fibonacci = Lagged Fibonacci
preset-pi = π
preset-e = e

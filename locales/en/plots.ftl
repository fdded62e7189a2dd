### The study that plots a generator's first values.

## Sentences that cite a figure.

plots-cite-sequence = { $figure } draws the values in their order.
plots-cite-pairs = { $lag ->
        [1] { $figure } sets each value against the next.
       *[other] { $figure } sets each value against the one { $lag } places later.
    }
plots-cite-histogram = { $figure } counts the values in equal bins.
plots-cite-ecdf = { $figure } draws the empirical distribution function.
plots-cite-acf = { $figure } gives the correlation at each lag.
plots-cite-qq = { $figure } compares the quantiles with the uniform ones.
plots-cite-triples = { $figure } draws triples as points in a cube.
plots-cite-portrait = { $figure } looks at the data in four ways.
plots-cite-low-bits = { $figure } shows the lowest bits.

## Captions. "The grey" is a grey band, and "ones" are bits that are 1.

plots-caption-sequence = The first { $count } values $u_i$. Chance shows no pattern; stripes and ramps give a recurrence away.
# $pair is a formula.
plots-caption-pairs = The first { $count } pairs { $pair }, which should fill the square, or the grid of a small range, evenly.
# A generator with its number of different pairs, or of planes, as an item of the lists below.
plots-with-number = { $name } ({ $number })
# $names are generators; $count is their number.
plots-sparse = Far fewer different pairs than chance would give occur for { $names }.
plots-caption-histogram =
    Histograms of the first { $count } values. The dashed line is the expected count, and by chance 95% of bars end within the grey.
plots-caption-ecdf =
    The empirical distribution function of the first { $count } values. That of a continuous uniform sample keeps between the
    dashed lines 95 times in 100.
plots-caption-acf = The autocorrelation of the first { $count } values. For independent ones 95% of bars end within the grey.
plots-caption-qq = Quantiles of the first { $count } values, which should keep to the diagonal.
plots-caption-triples = The first { $count } triples in the unit cube.
# "Them" are the triples. $names are generators; $count is their number.
plots-edge-on = The view is along the planes that hold them, with their number, for { $names }.
plots-caption-portrait =
    The binary digits of the first values, row by row with ones dark, in which chance leaves no pattern; the values' histogram;
    the share of ones in stretches of the first { $count } values; and the correlation at each lag.
# $counts are one or more numbers, the last of which is $last.
plots-caption-portraits =
    For each source: the binary digits of the first values, row by row with ones dark, in which chance leaves no pattern; the
    values' histogram; the share of ones in stretches of the first { $counts } values; and the correlation at each lag.
plots-perfect-portrait = A perfect source keeps near the dashed lines, and 99% of its bars end within the grey.
plots-caption-low-bits =
    The lowest { $bits } bits of the first { $count } values, ones dark. A row that is solid, empty or regular is a bit that is
    stuck or has a short period.

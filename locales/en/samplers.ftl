### The study of samplers, which turn uniform values ("uniforms") into draws from a target distribution.

# In a report. $description is its formulas or its parameters, such as "F⁻¹ = -ln(u)" or "6 values".
samplers-defined = The sampler *{ $name }* has these settings: { $description }.
# The same in the terminal and the result files.
samplers-defined-briefly = *{ $name }* ({ $description }).
samplers-joined = Each uniform is made of { $count } values of { $name }.

## The summary, which also stands on the report's first page.

# $sources are generators; $source_count is their number. A sample is one sampler's on one generator. $names are those that fail.
samplers-miss = With uniforms from { $sources }, { $count } of { $total } { $total ->
        [one] sample
       *[other] samples
    } { $count ->
        [one] misses its target: { $names }.
       *[other] miss their target: { $names }.
    }
# $sources are generators; $source_count is their number. $names are samplers, joined by "or"; $count is their number.
samplers-none-rejected = With uniforms from { $sources }, no test rejects { $names }.
# $sources are generators; $source_count is their number. $count is more than 8.
samplers-none-of-many-rejected = With uniforms from { $sources }, no test rejects any of { $count } samplers.

## Sentences that cite a table or a figure, which is $exhibit.

samplers-cite-fits = { $exhibit } has the $p$-values.
samplers-cite-costs = { $exhibit } sets the cost of a draw beside theory.
samplers-cite-covariances = { $exhibit } checks the covariances.
samplers-cite-histogram = { $exhibit } lays the draws over their targets.
samplers-cite-qq = { $exhibit } compares the quantiles.
samplers-cite-scatter = { $exhibit } shows the draws in the plane.
samplers-cite-timings = { $exhibit } gives the time for a draw, measured alike for all.

## Captions.

# The second level tests the p-values of all the sequences.
samplers-caption-fits =
    Goodness of fit on $R$ = { $replicates } sequences of $n$ = { $n } draws: the first sequence's $p$-value, and the textbook and
    calibrated second level. ✓ not rejected, ? suspect, ✗ failed.
# A proposal is a candidate that the rejection method accepts or rejects.
samplers-caption-costs = The cost of a draw beside what theory expects, in comparisons or as shares of all proposals.
samplers-caption-covariances =
    The sample covariance, averaged over the sequences, beside the given one; the lower triangle, row by row.
samplers-caption-histogram =
    The first sequence (bars) over the target's density or probabilities; of a vector, the first coordinate.
samplers-caption-qq = Q–Q plots of the first sequence: a good sample keeps to the diagonal, and strays only in the far tails.
samplers-caption-scatter =
    The first two coordinates of the first draws. Any lines or spirals come from the generator, not from the method.
# The time includes what the generator takes.
samplers-caption-timings = CPU time for a draw, which includes the generator's.

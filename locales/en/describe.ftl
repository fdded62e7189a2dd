### The study of samples in numbers: means, quartiles, moments and autocorrelations beside their theoretical values.

## The summary, which also stands on the report's first page. $far is a number with a decimal; $names are samples.

describe-all-near =
    No computed mean, moment or autocorrelation lies more than { $far } standard errors from its theoretical value.
describe-wrong-means = { $count ->
        [one] The mean of { $names } lies more than { $far } standard errors from its theoretical value.
       *[other] The means of { $names } lie more than { $far } standard errors from their theoretical values.
    }
describe-wrong-moments = { $count ->
        [one] A moment of { $names } lies more than { $far } standard errors from its theoretical value.
       *[other] { $names } each have a moment that lies more than { $far } standard errors from its theoretical value.
    }
describe-correlated = { $count ->
        [one] An autocorrelation of { $names } lies more than { $far } standard errors from its theoretical value.
       *[other] { $names } each have an autocorrelation that lies more than { $far } standard errors from its theoretical value.
    }
describe-by-chance = By chance, only one statistic in 1000 lies that far.

## Sentences that cite a table or a figure.

describe-cite-statistics = { $table } sets each sample beside the theory.
describe-cite-both = { $table } and { $further } set each sample beside the theory.
describe-cite-first = { $table } has the first values.
describe-cite-moments = { $figure } follows the moments as the samples grow.

## Captions.

describe-caption-first = { $count ->
        [one] The first value.
       *[other] The first { $count } values.
    }
describe-caption-statistics = The samples' statistics, with the values of a perfect source below them.
describe-caption-further = The samples' moments and autocorrelations, with the values of a perfect source below them.
# Both variables are formulas.
describe-fit-statistic = The statistic is { $chi_square } for integers, and { $distance } for floats.
describe-caption-moments =
    The deviation of each moment from its theoretical value against $n$, which is on a logarithmic axis, with a panel for each
    moment and a line for each sample. The line of a good sample tends to 0.
# The name of a table's row of theoretical values.
describe-theory = *Theory*

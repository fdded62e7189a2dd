### The study of data in their own units: values of a stated distribution, lottery draws, or shuffles.

## How large a fault could go unseen in so much data. $ratio is a number, mostly with decimals.

own-units-unseen-continuous =
    With { $count } values, the distribution function could be off by { $distance } and still get past the Kolmogorov–Smirnov test
    about half of the time.
own-units-unseen-discrete =
    With { $count } values, the outcome “{ $outcome }” could occur { $ratio } times as often as it should, and its count would fail
    only about half of the time.
own-units-unseen-draw =
    With { $count } draws, one number could be drawn { $ratio } times as often as it should, and its count would fail only about
    half of the time.
own-units-unseen-shuffle =
    With { $count } shuffles, one item could land in one place { $ratio } times as often as it should, and its count would fail
    only about half of the time.
own-units-too-few-discrete = With { $count } values, no bias of a single value is large enough to fail on its own count.
own-units-too-few-draw = With { $count } draws, no bias of a single item is large enough to fail on its own count.
own-units-too-few-shuffle = With { $count } shuffles, no bias of a single item is large enough to fail on its own count.
# A source's name, which opens the paragraph about it.
own-units-lead = *{ $name }.*

## Sentences that cite a figure and a table. $name is a source.

own-units-cite-figure = { $figure } sets { $name } beside its distribution.
own-units-cite-both = { $figure } sets { $name } beside its distribution, and { $table } has the counts.

## Captions. Each opens with $data, which is a source's name or one of the next two messages.

own-units-first-values = The first { $count } values of { $name }
# A row is a draw or a shuffle.
own-units-first-rows = The first { $count } rows of { $name }
own-units-caption-shuffle = { $data }: how often each item comes first.
own-units-caption-draw = { $data }: how often each number is drawn.
own-units-caption-counts = { $data }: the counts, of which the outer ones take in any values beyond them.
own-units-expected = The dashed line is what the distribution expects, and about 99% of a fair source's bars end within the grey.
own-units-map =
    Beside it, each item in each place, from white, five standard deviations below its expected count, to dark, as far above;
    chance leaves no pattern.
own-units-quantiles = Beside it, the data's quantiles against the theoretical ones, which should keep to the diagonal.
# Of a table of observed and expected counts.
own-units-caption-table = { $data }, observed and expected.

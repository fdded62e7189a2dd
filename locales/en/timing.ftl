### The study of how fast generators are.

# $speeds are items of the next message, the fastest first; $count is their number.
timing-summary = In a sample of { $n } values, the time for one value is { $speeds }.
# $name is a generator.
timing-speed = { $nanoseconds } ns with { $name }
# Those that the summary leaves out; $count is 2 or more.
timing-slower = The other { $count } generators are slower.
# $names are the user's programs; $count is their number.
timing-programs =
    The time of { $names } includes starting the program, reading its first 256 kB, and writing and parsing its output, so it
    cannot be set against that of a built-in generator.

## The table and the figure.

timing-cite-times = { $table } has the times.
timing-cite-both = { $table } has the times, and { $figure } shows how they grow with $n$.
timing-caption-times = The time to generate $n$ values, in milliseconds.
# A decade is a factor of ten.
timing-caption-growth =
    The time against $n$, on logarithmic axes. A line that rises by one decade in each means a constant time for a value.

### The last section: how to make the report again, and where its code is.

code-map-heading = Reproducing it
code-map-table = { $table } leads from each section to the code that computes it.
code-map-table-linked =
    { $table } leads from each section to the code that computes it; its entries are links into { $repository } at the commit
    { $commit }.
# $owner is the name of a generator or a reference to a section, or several of those.
code-map-listing = { $listing } is the code of { $owner }.
code-map-commands =
    The command { $build } makes this report again, and { $run } repeats the experiment of one spec entry. In a clone, `cargo run --`
    stands for `rnglab`.
code-map-command = The command { $command } made this report.
code-map-repeatable = Nothing is seeded from the clock, and no result depends on the number of threads.
code-map-program = A program's values are whatever it wrote in this run. No result depends on the number of threads.

## The time that the run took.

# $times is a list of the next four messages. $system is the operating system.
code-map-runtime = The run took { $total } of CPU time on { $threads } { $threads ->
        [one] thread
       *[other] threads
    } of { $processor } ({ $system }): { $times }.
code-map-spent-generating = { $time } for generating
code-map-spent-testing = { $time } for testing
code-map-spent-studies = { $time } for the studies
code-map-spent-diagnosis = { $time } for the search for causes
code-map-no-ranking =
    These times do not rank the generators by speed: the tests may read different amounts of each, and some are computed by
    shortcuts, such as jumping ahead or copying a short cycle.

## The items of a list.

code-map-version = Version: rnglab { $version }, with the code fingerprint { $fingerprint }
code-map-spec-hash = SHA-256 of the spec: { $hash }
code-map-file-hash = SHA-256 of { $path }: { $hash }
code-map-no-hash = { $path } was not read to its end, and so has no hash.

## Captions.

code-map-caption =
    The section-to-code map. Each entry under `src` is the first line of the function that computes a generator's values or a test's
    statistic.
code-map-caption-method = The method's row has what the tests share.
# "That" is a row of the table.
code-map-caption-causes = That of the results has the search for causes.
# $place is a file's name, with its lines.
code-map-listing-caption = { $place }.

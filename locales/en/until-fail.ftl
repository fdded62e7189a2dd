### An experiment that doubles the data until a test fails.

# $sizes is a list of the next two messages.
until-fail-summary = The number of values that it takes for a test to fail is { $sizes }.
# $names are generators; $count is their number.
until-fail-size = { $size } for { $names }
# $names are generators that have not failed; $count is their number.
until-fail-size-beyond = more than { $size } for { $names }
until-fail-guide = { $table } names the test that fails first, and { $figure } compares the sizes.
until-fail-table-caption = The number of values at which a test first fails.
until-fail-figure-caption = Values until the first failure. A pale bar was not rejected at any size.

## Cells that stand in the place of the failing test.

until-fail-cell-none = none fails up to this size
until-fail-cell-too-little = too little data for any

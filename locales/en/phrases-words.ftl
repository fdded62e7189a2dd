### Settings of the tests of words, which follow a test's name in a list with commas. See the head of phrases-exhibits.ftl.

# The test takes each value minus the one before.
phrase-differences = differences
# Up to this many values are left out in the middle of a tuple.
phrase-gaps-to = gaps to { $count }
# So many narrow values are joined into one.
phrase-values-to-a-word = { $count } values to a word

### How UUIDs and tallies of orders were read, and their tests. See the head of phrases-exhibits.ftl, and phrases-sources.ftl.

## Tokens, in a list with commas: "text of UUIDs of version 4, 122 bits of each, without the version, without the variant".

phrase-uuids-of-version = UUIDs of version { $version }
phrase-uuids-of-no-version = UUIDs of no version
phrase-ulids = ULIDs
phrase-hexadecimal-tokens = tokens in hexadecimal
phrase-base64-tokens = tokens in base64
phrase-tokens-in-symbols = tokens in the given symbols
# So much of each token is tested.
phrase-bits-of-each = { $count } { $count ->
        [one] bit
       *[other] bits
    } of each
phrase-symbols-of-each = { $count } { $count ->
        [one] symbol
       *[other] symbols
    } of each

## The fields of a token that are not tested.

phrase-without-prefix = without the prefix { $own }
phrase-without-version = without the version
phrase-without-variant = without the variant
phrase-without-time = without the time
phrase-without-clock-sequence = without the clock sequence
phrase-without-node = without the node
phrase-without-multicast-bit = without the multicast bit
phrase-without-counter = without { $count } bits that may be a counter
phrase-without-padding = without the padding

## Tallies.

phrase-tally-of-orders = a tally of the { $count } orders of { $items } items
# Faces or orders that the table does not list.
phrase-unlisted-faces = with { $count } unlisted and counted as 0

## Titles of experiments, and remarks on a test.

phrase-whole-tokens = The tokens as wholes
phrase-exact-test = The exact test
phrase-needs-equally-likely = it needs equally likely values
phrase-takes-at-most = it takes at most { $count } values

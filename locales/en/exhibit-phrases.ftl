### The headings of experiments that have no title.

exhibit-phrases-nist = NIST's battery
# $name is an identifier such as "quick".
exhibit-phrases-battery = The battery “{ $name }”
exhibit-phrases-test = The test “{ $name }”
exhibit-phrases-tests-of-values = Tests of values
exhibit-phrases-tests-of-bits = Tests of bits
exhibit-phrases-tests-of-both = Tests of values and bits

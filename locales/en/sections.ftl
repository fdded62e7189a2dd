### The few words of the shortest sections.

# The author's own text follows in the same paragraph.
abstract-label = *Abstract.*
findings-heading = Findings
references-heading = References

### Phrases that several sections share.

# An item of a list. $name is a source or a test, and $p a clause such as "p = 0.003".
shared-with-p = { $name } ({ $p })
# $exhibits is a list such as "Table 3 and Figure 2"; $count is its length.
shared-moved = To keep to the page limit, `appendix.pdf` holds { $exhibits }.
shared-moved-notes = To keep to the page limit, `appendix.pdf` holds the notes of this section.

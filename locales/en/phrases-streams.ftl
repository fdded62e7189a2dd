### The title, the table and the figure of a report on several streams of random numbers.

phrase-streams-title = The streams of { $own }
phrase-streams-check = Check
phrase-streams-worst = The worst case
phrase-streams-axis = stream
phrase-streams-overlap = overlap

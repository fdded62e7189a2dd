### Tytuł, tabela i rysunek sprawozdania o kilku strumieniach.

phrase-streams-title = Strumienie źródła { $own }
phrase-streams-check = Sprawdzenie
phrase-streams-worst = Najgorszy przypadek
phrase-streams-axis = strumień
phrase-streams-overlap = nakładanie

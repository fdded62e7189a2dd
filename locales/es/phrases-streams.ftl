### El título, la tabla y la figura de un informe sobre varios flujos.

phrase-streams-title = Los flujos de { $own }
phrase-streams-check = Comprobación
phrase-streams-worst = El peor caso
phrase-streams-axis = flujo
phrase-streams-overlap = solapamiento

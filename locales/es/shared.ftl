### Frases comunes a varias secciones.

shared-with-p = { $name } ({ $p })
shared-moved = Para respetar el límite de páginas, se ha trasladado a `appendix.pdf` lo siguiente: { $exhibits }.
shared-moved-notes = Para respetar el límite de páginas, las notas de esta sección se han trasladado a `appendix.pdf`.

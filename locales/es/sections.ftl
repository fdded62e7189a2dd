### Los textos de las secciones más breves.

abstract-label = *Resumen.*
findings-heading = Hallazgos
references-heading = Referencias

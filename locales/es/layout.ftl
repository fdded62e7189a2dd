### Los textos de la maquetación.

layout-draft = *BORRADOR:* generado con `--quick`, con datos insuficientes para confiar en él.
layout-appendix = Apéndice: { $title }
layout-teacher = Docente: { $name }
layout-own-section = La sección propia { $path } está escrita en Typst y se encuentra en report.pdf.

layout-table = Tabla { $number }.
layout-figure = Figura { $number }.
layout-listing = Listado { $number }.
layout-continued = Continuación.

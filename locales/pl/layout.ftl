### Słowa układu strony.

layout-draft = *WERSJA ROBOCZA:* utworzona z opcją `--quick`, na zbyt małej ilości danych, by można było na niej polegać.
layout-appendix = Dodatek: { $title }
layout-teacher = Prowadzący: { $name }
layout-own-section = Rozdział autora { $path } jest napisany w języku Typst i znajduje się w pliku report.pdf.

layout-table = Tabela { $number }.
layout-figure = Rysunek { $number }.
layout-listing = Listing { $number }.
layout-continued = Ciąg dalszy.

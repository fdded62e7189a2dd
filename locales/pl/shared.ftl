### Zwroty wspólne dla kilku rozdziałów.

shared-with-p = { $name } ({ $p })
shared-moved = Ze względu na limit stron do pliku `appendix.pdf` przeniesiono { $exhibits }.
shared-moved-notes = Ze względu na limit stron uwagi do tego rozdziału przeniesiono do pliku `appendix.pdf`.

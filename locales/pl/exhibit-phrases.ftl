### Nagłówki eksperymentów bez tytułu.

exhibit-phrases-nist = Zestaw testów NIST
exhibit-phrases-battery = Zestaw testów „{ $name }”
exhibit-phrases-test = Test „{ $name }”
exhibit-phrases-tests-of-values = Testy wartości
exhibit-phrases-tests-of-bits = Testy bitów
exhibit-phrases-tests-of-both = Testy wartości i bitów

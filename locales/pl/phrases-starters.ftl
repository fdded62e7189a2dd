### Tytuły i uzasadnienia w specyfikacjach, które zapisuje `rnglab init`.

starter-coursework-title = Testowanie własnego generatora
starter-coursework-mine = Parametry z Numerical Recipes, które dają pełny okres.
starter-coursework-library = Generator języków Python i R, dla porównania.
starter-coursework-tests = W każdej z dziesięciu klas oczekuje się 1000 wartości, znacznie więcej niż 5 wymaganych przez test χ².

starter-title = Test trzech generatorów
starter-subtitle = Dwa klasyczne generatory kongruencyjne obok nowoczesnej konstrukcji
starter-lcg = Mnożnik Marsaglii, z pełnym okresem.
starter-randu = Standard lat sześćdziesiątych XX wieku i najbardziej znana porażka.
starter-pcg32 = Nowoczesny generator, z ziarnem z programu demonstracyjnego jego autorki.
starter-ideal = Źródło kontrolne: test, który daje dla niego wynik negatywny, jest błędny.
starter-basics-title = Jednostajność i niezależność
starter-basics = W każdym przedziale testu drugiego rzędu oczekuje się 10 ciągów, a obliczenia trwają sekundę.

starter-ks = Nie wymaga komórek.
starter-triples = W każdej z 4096 komórek oczekuje się około 10 trójek.
starter-rank = Pochodzi z zestawu NIST, a jeden ciąg wypełnia 128 macierzy.
starter-low-pairs = Komórki zależą tylko od starszych bitów, więc ten test otrzymuje trzy najmłodsze.

starter-label-triples = Seryjny dla trójek
starter-label-low-pairs = Seryjny dla par młodszych bitów

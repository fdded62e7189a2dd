### Koniec metodyki: tabela ustawień wszystkich eksperymentów.

design-opening = *Plan badania.* W { $table } podano ustawienia każdego eksperymentu wraz z uzasadnieniem. Każdy test czyta źródło od
    początku, więc dodanie testu nie zmienia żadnego innego wyniku.

design-caption = Plan badania: $R$ ciągów, każdy o długości $n$.
design-caption-both-units = Plan badania: $R$ ciągów po $n$ wartości lub, gdzie to zaznaczono, bitów.
design-time = Podany czas to czas procesora zużyty przez test na wszystkie jego źródła.

design-as-in = Testy z { $section }.
design-detects = { $faults }.
design-one-sample = Jedna próba z każdego źródła.
design-bins = W teście drugiego rzędu oczekiwana liczba $p$-wartości w każdym przedziale wynosi { $expected }, a test Pearsona wymaga 5.
design-few-sequences = Przy tak niewielu ciągach test drugiego rzędu ma małą moc.

### Opisy generatorów, testów, eksperymentów, metod losowania i estymatorów.

generator-lcg-title = Liniowy generator kongruencyjny
generator-lcg-name = LCG
generator-lcg-summary = Generator LCG($m$, $a$, $c$) stosuje rekurencję $x' = (a x + c) \bmod m$.
generator-glcg-title = Uogólniony liniowy generator kongruencyjny
generator-glcg-name = GLCG
generator-glcg-summary = Generator GLCG($m$, $a$) stosuje rekurencję { $formula1 }.
generator-excel-title = Rekurencja Excela
generator-excel-name = Excel
generator-excel-summary = Generator Excel($a$, $c$) stosuje rekurencję $u' = (a u + c) \bmod 1$ w podwójnej precyzji.
generator-rc4-title = RC4
generator-rc4-summary = W generatorze RC4($m$) klucz tasuje permutację $S$ złożoną z $m$ symboli; każdy krok zamienia $S_i$ z $S_j$
    i zwraca element z pozycji $S_i + S_j$.
generator-rc4-rekeyed-title = RC4 z kolejnymi kluczami
generator-rc4-rekeyed-name = RC4 ze zmianą klucza
generator-rc4-rekeyed-summary = RC4 ze zmianą klucza łączy po jednym bloku wyjść dla każdego z kluczy 0, 1, 2, …, zapisanych stałą
    liczbą cyfr w systemie o podstawie $m$, od najmniej znaczącej.
generator-bbs-title = Blum Blum Shub
generator-bbs-name = BBS
generator-bbs-summary = Generator Blum Blum Shub, BBS($p$, $q$), podnosi swój stan do kwadratu, $x' = x^2 \bmod p q$, i zwraca
    najmłodsze bity; dla dużych liczb pierwszych ich przewidzenie jest równie trudne jak rozkład $p q$ na czynniki.
generator-middle-square-title = Środek kwadratu
generator-middle-square-summary = Metoda środka kwadratu zachowuje środkowe cyfry liczby $x^2$.
generator-middle-product-title = Środek iloczynu
generator-middle-product-summary = Metoda środka iloczynu zachowuje środkowe cyfry liczby { $formula1 }.
generator-shift-add-title = Przesunięcie i dodawanie
generator-shift-add-name = Przesuń i dodaj
generator-shift-add-summary = Generator „przesuń i dodaj” stosuje rekurencję { $formula1 }.
generator-fibonacci-title = Opóźniony generator Fibonacciego
generator-fibonacci-name = Fibonacci
generator-fibonacci-summary = Generator Fibonacciego łączy dwie wcześniejsze wartości: { $formula1 }.
generator-coveyou-title = Generator Coveyou
generator-coveyou-name = Coveyou
generator-coveyou-summary = Generator Coveyou stosuje rekurencję $x' = x (x + 1) \bmod 2^e$.
generator-tausworthe-title = Rejestr przesuwny
generator-tausworthe-name = Tausworthe
generator-tausworthe-summary = Rejestr przesuwny tworzy każdy bit jako XOR bitów ze swoich odczepów, a z otrzymanego ciągu wycina się słowa.
generator-icg-title = Inwersyjny generator kongruencyjny
generator-icg-name = ICG
generator-icg-summary = Generator ICG stosuje rekurencję { $formula1 } dla liczby pierwszej $m$, przy czym { $formula2 }; jego krotki
    nie tworzą kraty.
generator-eicg-title = Jawny inwersyjny generator kongruencyjny
generator-eicg-name = EICG
generator-eicg-summary = Generator EICG daje { $formula1 } dla liczby pierwszej $m$.
generator-recurrence-title = Rekurencja
generator-recurrence-summary = Rekurencja oblicza każdą wartość według wzoru, na podstawie wartości ostatniej (`x1`), przedostatniej (`x2`) i tak dalej.
generator-combine-title = Kombinacja generatorów
generator-combine-name = Kombinacja
generator-combine-summary = Kombinacja generatorów dodaje, odejmuje lub łączy operacją XOR wyjścia kilku źródeł.
generator-reseeded-title = Generator z kolejnymi ziarnami
generator-reseeded-name = Kolejne ziarna
generator-reseeded-summary = Generator z kolejnymi ziarnami łączy po jednym bloku wyjść dla każdego z ziaren $s$, $s + 1$, $s + 2$
    i tak dalej.
generator-true-uniform-title = Prawdziwie jednostajne liczby podwójnej precyzji
generator-true-uniform-name = U(52)
generator-true-uniform-summary = Algorytm U(52) wyznacza wykładnik, zliczając bity źródła do pierwszej jedynki, a 52 następne bierze
    na mantysę, więc każda liczba podwójnej precyzji z (0, 1) występuje z masą przedziału, który reprezentuje.
generator-wichmann-hill-title = Wichmann–Hill
generator-wichmann-hill-summary = Generator Wichmanna–Hilla dodaje modulo 1 trzy małe generatory multiplikatywne, co odpowiada jednemu
    generatorowi LCG o module bliskim { $formula1 }.
generator-mt19937-title = Mersenne Twister
generator-mt19937-name = MT19937
generator-mt19937-summary = MT19937, czyli Mersenne Twister, to rejestr przesuwny o 19937 bitach, którego wyjścia są dodatkowo
    mieszane przekształceniem liniowym.
generator-mt19937-64-title = 64-bitowy Mersenne Twister
generator-mt19937-64-name = MT19937-64
generator-mt19937-64-summary = MT19937-64 to Mersenne Twister działający na słowach 64-bitowych.
generator-sfmt-title = SFMT19937
generator-sfmt-summary = SFMT to Mersenne Twister działający na słowach 128-bitowych, odczytywany po 32 bity.
generator-dsfmt-title = dSFMT19937
generator-dsfmt-summary = Generator dSFMT tworzy liczby podwójnej precyzji z przedziału [1, 2) o 52 losowych bitach, od których
    odejmuje się 1.
generator-xorshift32-title = xorshift32
generator-xorshift32-summary = Generator xorshift32 łączy operacją XOR słowo 32-bitowe z nim samym przesuniętym o 13, 17 i 5 pozycji.
generator-xorshift128-title = xorshift128
generator-xorshift128-summary = Generator xorshift128 to rejestr przesuwny złożony z czterech słów 32-bitowych.
generator-xorshift128plus-title = xorshift128+
generator-xorshift128plus-summary = Generator xorshift128+ zwraca sumę dwóch 64-bitowych słów rejestru przesuwnego
    o przesunięciach 23, 18 i 5.
generator-xoroshiro128plus-title = xoroshiro128+
generator-xoroshiro128plus-summary = Generator xoroshiro128+ zwraca sumę dwóch słów rejestru przesuwnego z rotacjami; jego najmłodszy
    bit pozostaje liniowy.
generator-xoshiro256starstar-title = xoshiro256**
generator-xoshiro256starstar-summary = Xoshiro to 256-bitowy rejestr przesuwny, którego liniowość maskują dwa mnożenia i rotacja.
generator-splitmix64-title = SplitMix64
generator-splitmix64-summary = SplitMix64 stosuje funkcję mieszającą do 64-bitowego licznika.
generator-pcg32-title = PCG32
generator-pcg32-summary = PCG32 opiera się na generatorze LCG modulo { $formula1 } i zwraca 32 bity jego stanu po przesunięciu
    i rotacji wyznaczonej przez najstarsze bity.
generator-pcg64-title = PCG64
generator-pcg64-summary = PCG64 składa stan generatora LCG modulo { $formula1 } do 64 bitów i poddaje je rotacji.
generator-mrg32k3a-title = MRG32k3a
generator-mrg32k3a-summary = MRG32k3a zwraca różnicę dwóch rekurencji rzędu trzeciego, liczonych modulo liczby pierwsze
    bliskie { $formula1 }.
generator-chacha20-title = ChaCha20
generator-chacha20-summary = ChaCha20 to szyfr strumieniowy, odczytywany po 32 bity.
generator-ideal-title = Źródło idealne
generator-ideal-name = Ideał
generator-ideal-summary = Źródło idealne to szyfr ChaCha12 sprowadzony bez obciążenia do zadanego zakresu; jest to źródło kontrolne,
    dla którego żaden test nie powinien dać wyniku negatywnego.
generator-constant-title = Stała matematyczna
generator-constant-name = Stała
generator-constant-summary = Stała dostarcza swoich cyfr, łącznie z częścią całkowitą; oblicza się je na miejscu, dla $π$ z szeregu
    Chudnovskych.
generator-file-title = Plik lub potok
generator-file-name = Plik
generator-file-summary = Plik jest czytany od początku i nigdy nie jest odtwarzany ponownie.
generator-command-title = Program
generator-command-name = Program
generator-command-summary = Program uruchamia się raz, a jego wyjście nigdy nie jest odtwarzane ponownie.

test-chi-square-title = Chi-kwadrat
test-chi-square-summary = Klasami jest $k$ równych komórek zakresu, z których każdej przypisuje się jej dokładny udział wartości.
test-chi-square-detects = nierównomierny rozkład pojedynczych wartości
test-faces-title = Wartość po wartości
test-faces-summary = Dla liczebności $N_y$ każdej z $M$ wartości wyznacza dwustronną $p$-wartość; statystyką jest liczebność
    podzielona przez $n / M$. Zakres większy niż 1024 dzieli się na 16 komórek, a dane o innym rozkładzie – na klasy testu `fit`.
test-faces-detects = wartość brakująca lub uprzywilejowana
test-stuck-title = Stały odcinek
test-stuck-summary = Znajduje najdłuższą serię jednej wartości; $p$ to prawdopodobieństwo serii co najmniej tak długiej gdziekolwiek
    wśród $n$ wartości.
test-stuck-detects = odcinek, w którym źródło powtarza jedną wartość
test-stuck-formula-1 = dla pewnego
test-equal-neighbours-title = Równe wartości sąsiednie
test-equal-neighbours-summary = Wyznacza liczbę $K$ wartości równych poprzedniej; $p$-wartość jest dwustronna.
test-equal-neighbours-detects = wartości, które się utrzymują lub unikają powtórzeń
test-distinct-title = Różne wartości
test-distinct-summary = Zlicza różne wartości; $p$ to prawdopodobieństwo, że będzie ich tyle lub mniej, według rozkładu zajętości urn.
    Nie wymaga, by jakakolwiek wartość była oczekiwana choćby raz, więc nadaje się do małej próby z dużego zakresu.
test-distinct-detects = wartości uprzywilejowane lub unikające powtórzeń
test-ks-title = Kołmogorow–Smirnow
test-ks-summary = Wyznacza największą różnicę między dystrybuantą empiryczną $F_n$ a teoretyczną $F$ i korzysta z rozkładu Kołmogorowa
    dla skończonego $n$. Przy małym zakresie $F$ ma skoki, co uwzględnia się w $p$-wartości.
test-ks-detects = odchylenie dystrybuanty
test-anderson-darling-title = Anderson–Darling
test-anderson-darling-summary = Waży kwadrat różnicy między dystrybuantą empiryczną a teoretyczną, najsilniej na obu końcach. Korzysta
    z wartości { $formula1 } uporządkowanych rosnąco; przy małym zakresie rozmieszcza się je losowo w ich komórkach.
test-anderson-darling-detects = odchylenie dystrybuanty, zwłaszcza w pobliżu 0 i 1
test-fit-title = Zgodność rozkładu
test-fit-summary = Klasami są wartości rozkładu dyskretnego, przy czym rzadkie sąsiednie wartości się łączy, albo jednakowo
    prawdopodobne odcinki rozkładu ciągłego, z drobniej podzielonymi ogonami.
test-fit-detects = niewłaściwy rozkład
test-extremes-title = Wartości skrajne
test-extremes-summary = Ocenia dwie najmniejsze i dwie największe wartości { $formula1 } jako statystyki pozycyjne; statystyką testu
    jest oczekiwana liczba wartości leżących poza każdą z nich.
test-extremes-detects = wartości odstające i obcięte ogony
test-serial-title = Seryjny
test-serial-summary = Klasami jest $k^d$ komórek rozłącznych krotek długości $d$; dla $d = 2$ jest to test par.
test-serial-detects = zależność między sąsiednimi wartościami
test-overlapping-serial-title = Seryjny z nakładaniem
test-overlapping-serial-summary = Zlicza wszystkie $n$ nakładających się krotek długości $d$ w $k^d$ komórkach. Od ich statystyki
    Pearsona $X_d^2$ odejmuje statystykę krotek krótszych, co usuwa wpływ nakładania.
test-overlapping-serial-detects = małe obciążenia par i dłuższych wzorców
test-poker-title = Pokerowy
test-poker-summary = Traktuje pięć komórek spośród $k$ jak układ kart w pokerze. Klasami jest siedem układów, od pięciu różnych po
    pięć jednakowych, przy czym rzadkie się łączy.
test-poker-detects = zbyt wiele lub zbyt mało powtórzeń wśród pobliskich wartości
test-birthday-spacings-title = Odstępy dni urodzin
test-birthday-spacings-summary = W każdej z $r$ rund sortuje się $b$ dni urodzin, którymi są krotki długości $d$ w roku o $k^d$
    dniach. $K$ to liczba powtarzających się odstępów między sąsiednimi dniami; w kracie różnych odstępów jest niewiele.
test-birthday-spacings-detects = struktura kraty
test-birthday-knuth-title = Dni urodzin według Knutha
test-birthday-knuth-summary = Każda runda obejmuje 512 dni urodzin w roku o { $formula1 } dniach. Klasami są rundy z 0, 1, 2 i większą
    liczbą powtórzonych odstępów, łącznie z odstępem przechodzącym przez koniec roku, z dokładnymi prawdopodobieństwami Knutha.
test-birthday-knuth-detects = struktura addytywna wśród pojedynczych wartości
test-collision-title = Kolizje
test-collision-summary = Wrzuca $N$ krotek po $d$ wartości do $k^d$ urn, których jest znacznie więcej, niż mógłby użyć test
    Pearsona; $p$ pochodzi z rozkładu zajętości urn dla liczby kolizji.
test-collision-detects = krotki, które się skupiają lub unikają nawzajem
test-collision-formula-1 = liczba zajętych urn
test-overlapping-collision-title = Kolizje z nakładaniem
test-overlapping-collision-summary = Wrzuca do $k^d$ urn krotki długości $d$ kończące się na każdej z wartości i wyznacza liczbę $C$
    kolizji, które nie są jedynie przedłużeniem wcześniejszej; ich liczba oczekiwana wynosi $λ$.
test-overlapping-collision-detects = długie krotki, które się skupiają lub unikają nawzajem
test-moments-title = Momenty
test-moments-summary = Standaryzuje średnie funkcji $g(u) = u$, $u^2$ i $(u - 1/2)^2$ albo samego $u^k$ za pomocą wartości
    oczekiwanej $μ_g$ i odchylenia standardowego $σ_g$, dokładnych dla danego zakresu; $p$-wartości są dwustronne.
test-moments-detects = niewłaściwa średnia lub rozrzut
test-autocorrelation-title = Autokorelacja
test-autocorrelation-summary = Wyznacza korelację z próby { $formula1 } wartości odległych o $j$ pozycji, uśredniając ich iloczyny
    po $n - j$ parach.
test-autocorrelation-detects = zależność liniowa
test-circular-correlation-title = Korelacja cykliczna
test-circular-correlation-summary = Wyznacza średni iloczyn wartości odległych o $j$ pozycji w ciągu zamkniętym w okrąg.
test-circular-correlation-detects = zależność liniowa lub niewłaściwa średnia
test-runs-up-title = Serie rosnące
test-runs-up-summary = Wyznacza liczby $c_i$ serii rosnących o długościach od 1 do 5 oraz dłuższych; stałe Knutha { $formula1 }
    i $b_i$ uwzględniają ich zależność. Przy obliczaniu skalibrowanej $p$-wartości po każdej serii pomija się jedną wartość, dzięki
    czemu serie są niezależne.
test-runs-up-detects = odcinki rosnące o niewłaściwych długościach
test-runs-down-title = Serie malejące
test-runs-down-summary = To samo dla serii malejących: ich liczby $c_i$ według długości wstawia się do formy kwadratowej Knutha.
test-runs-down-detects = odcinki malejące o niewłaściwych długościach
test-runs-up-down-title = Serie monotoniczne
test-runs-up-down-summary = Wyznacza liczbę $V$ serii, w których wartości stale rosną lub stale maleją; $p$-wartość jest dwustronna.
test-runs-up-down-detects = zbyt częste lub zbyt rzadkie zmiany kierunku
test-runs-median-title = Serie względem mediany
test-runs-median-summary = Wyznacza liczbę $V$ serii wartości leżących po jednej stronie mediany z próby; $p$-wartość jest dwustronna.
    Powyżej mediany leży $n_1$ wartości, poniżej $n_2$, łącznie $N$; wartości jej równe się pomija.
test-runs-median-detects = wartości pozostające po jednej stronie zbyt długo lub zbyt krótko
test-gap-title = Odstępy
test-gap-summary = Klasami są liczby wartości między kolejnymi trafieniami w przedział $[α, β)$; powinny one mieć rozkład geometryczny.
test-gap-detects = zależność przy dużych opóźnieniach
test-coupon-title = Kolekcjoner kuponów
test-coupon-summary = Klasami są liczby wartości potrzebnych do trafienia w każdą z $k$ komórek, przy czym po 61 wartościach zbieranie
    się przerywa.
test-coupon-detects = komórki odwiedzane zbyt równomiernie lub zbyt rzadko
test-max-of-t-title = Maksimum z t
test-max-of-t-summary = Największa z $t$ wartości, podniesiona do potęgi $t$, powinna mieć rozkład jednostajny; sprawdza się to testem
    Pearsona na $k$ komórkach i statystyką Andersona–Darlinga.
test-max-of-t-detects = skupianie się dużych wartości
test-permutation-title = Permutacje
test-permutation-summary = Klasami jest $t!$ jednakowo prawdopodobnych uporządkowań rozłącznych grup po $t$ wartości.
test-permutation-detects = uprzywilejowane uporządkowania
test-weight-title = Wagi
test-weight-summary = Klasami są liczby wartości z przedziału $[α, β)$ wśród każdych $k$ wartości; powinny one mieć rozkład dwumianowy.
test-weight-detects = skośność właściwa rejestrom przesuwnym o niewielu odczepach
test-position-title = Pozycje
test-position-summary = Dzieli ciąg na bloki, po jednym na każdy klucz lub ziarno. Klasami jest $k$ komórek, zliczanych osobno dla
    pierwszych wyjść wszystkich bloków, dla drugich i tak dalej.
test-position-detects = obciążenie na stałej pozycji po każdej zmianie klucza lub ziarna
test-agreement-title = Zgodność bloków
test-agreement-summary = Dla każdej pary bloków po $b$ wartości wyznacza liczbę $A$ pozycji, na których oba trafiają w tę samą z $k$
    komórek. Wartość $p$ to prawdopodobieństwo, że któraś para odstaje tak mocno jak najbardziej odstająca; statystyką jest udział
    takich pozycji w tej parze.
test-agreement-detects = pliki lub klucze dające te same albo przeciwne wartości
test-bit-balance-title = Bit po bicie
test-bit-balance-summary = Wyznacza liczbę jedynek $N_j$ na każdej pozycji bitowej, na której wartość losowa ma jedynkę
    z prawdopodobieństwem $q_j$. Do najmniejszej dwustronnej $p$-wartości stosuje się poprawkę na liczbę pozycji, a statystyką jest
    odpowiadająca jej pozycja.
test-bit-balance-detects = obciążenie któregokolwiek bitu
test-xor-weights-title = Wagi XOR
test-xor-weights-summary = Wyznacza liczbę $H$ bitów spośród $w$, którymi wartość różni się od wcześniejszej o dane opóźnienie. Jej
    średnią i wariancję testuje się przy każdym opóźnieniu, a do najmniejszej $p$-wartości stosuje się poprawkę na
    liczbę $p$-wartości; statystyką jest odpowiadające jej opóźnienie.
test-xor-weights-detects = zbyt słabo wymieszany licznik
test-hamming-tuples-title = Krotki Hamminga
test-hamming-tuples-summary = Każdy blok bitów oznacza się według tego, czy ma więcej jedynek niż zer i czy jego waga jest daleka od
    średniej. Po wszystkich $N$ odcinkach z ośmiu bloków sumuje się każdy iloczyn $m_i$ standaryzowanych oznaczeń. Największa z sum
    dla każdej liczby bloków oraz suma wszystkich kwadratów dają $p$, z poprawką na przeszukiwanie; statystyką jest ta liczba bloków
    albo 0. Każdy kolejny wariant podwaja blok.
test-hamming-tuples-detects = wagi zależne od wcześniejszych
test-word-gaps-title = Odstępy słów
test-word-gaps-summary = Dzieli bity na słowa o $w$ możliwych wartościach i mierzy odstęp $G$ od każdego słowa do ostatniego takiego
    samego. Wariant `single` (pojedynczo) bierze liczebność każdej małej długości, ze słowem zerowym wewnątrz odstępu i bez niego,
    i stosuje poprawkę do najmniejszej $p$-wartości; statystyką jest odpowiadająca jej długość. Wariant `all` (łącznie) to test
    Pearsona na klasach długości.
test-word-gaps-detects = rekurencje z opóźnieniem, echa i małe przestrzenie stanów
test-residues-title = Reszty
test-residues-summary = Bierze każdą wartość modulo $k$ i oblicza statystykę Pearsona $X_w^2$ dla reszty następującej po każdym
    układzie $w$ złożonym z $d - 1$ kolejnych reszt.
test-residues-detects = generator oparty na dodawaniach i rotacjach
test-triples-title = Trójki
test-triples-summary = Dla każdej pary opóźnień $r < s$ wyznacza liczbę $K$ tych spośród $N$ pozycji, na których iloczyn
    znaków $\cos 2πu$ dla danej wartości i dla obu opóźnień jest dodatni, a następnie to samo z sinusem na pierwszym miejscu.
    Liczebność najdalsza od połowy daje $p$, z poprawką na liczbę porównań; statystyką jest jej $s$.
test-triples-detects = suma trzech wartości o rozkładzie niejednostajnym
test-sums-title = Sumy
test-sums-summary = Klasami są sumy numerów komórek $⌊k u⌋$ dla $t$ kolejnych wartości, z dokładnymi prawdopodobieństwami.
test-sums-detects = słaba zależność między wieloma sąsiednimi wartościami
test-craps-title = Gra w kości
test-craps-summary = Rozgrywa $N$ partii gry craps, w których rzuty kośćmi powstają z wartości. Długości partii bada się testem
    Pearsona, a ponadto zlicza się wygrane $W$.
test-craps-detects = zależność między początkowymi cyframi
test-squeeze-title = Ściskanie
test-squeeze-summary = Klasami są liczby kroków $k' = ⌈k u⌉$, które sprowadzają { $formula1 } do 1.
test-squeeze-detects = zależność w obrębie około dwudziestu wartości
test-gcd-title = NWD
test-gcd-summary = Klasami są największe wspólne dzielniki $j$ dwóch wartości, do 100, o prawdopodobieństwach $6 / (π j)^2$.
test-gcd-detects = wzorce w końcowych cyfrach
test-minimum-distance-title = Najmniejsza odległość
test-minimum-distance-summary = Dla $N$ punktów w torusie o wymiarze $d$ wielkość $V_j$ jest objętością kuli o promieniu równym
    odległości najbliższej pary w rundzie $j$ spośród $r$.
test-minimum-distance-detects = punkty, które trzymają się z dala od siebie lub się pokrywają
test-parking-lot-title = Parking
test-parking-lot-summary = Próbuje 12000 razy zaparkować kwadrat jednostkowy na placu o boku 100. W każdej z $r$ rund miejsce
    znajduje $K_j$ kwadratów; średnia $μ$ wynosi około 3523, a odchylenie standardowe $σ$.
test-parking-lot-detects = pary, które upakowują się zbyt dobrze lub zbyt źle
test-item-counts-title = Liczebności elementów
test-item-counts-summary = Zlicza, jak często wypada każda liczba. Wariant `all` (łącznie) to suma Pearsona standaryzowana dokładnymi
    momentami dla losowania bez zwracania; wariant `worst` (najgorszy) ocenia najbardziej odstającą liczebność, z poprawką na ich liczbę.
test-item-counts-detects = liczba wypadająca zbyt często lub zbyt rzadko
test-item-positions-title = Elementy według miejsc
test-item-positions-summary = Zlicza każdy element na każdym miejscu wiersza. Wariant `all` (łącznie) to suma Pearsona po tej tablicy,
    standaryzowana dokładnymi momentami; wariant `worst` (najgorszy) ocenia najbardziej odstającą liczebność, z poprawką na ich liczbę.
test-item-positions-detects = elementy trzymające się pewnych miejsc, jak przy zamianie każdego z dowolnym innym
test-item-pairs-title = Pary elementów
test-item-pairs-summary = W losowaniach zlicza każdą parę liczb: wariant `all` (łącznie) to suma Pearsona pomniejszona o to, co
    wyjaśniają pojedyncze liczby, a `worst` (najgorszy) ocenia najbardziej odstającą liczebność. W tasowaniach
    wariant `neighbours` (sąsiedzi) robi to dla elementu następującego po każdym z elementów.
test-item-pairs-detects = elementy trzymające się razem
test-fixed-points-title = Punkty stałe
test-fixed-points-summary = Klasami są liczby elementów, które po tasowaniu są na swoim miejscu (`places`, miejsca), oraz tych, po
    których nadal stoi następny (`neighbours`, sąsiedzi), z dokładnymi prawdopodobieństwami.
test-fixed-points-detects = tasowanie, które musi przestawić każdy element albo przestawia ich za mało
test-cycles-title = Cykle
test-cycles-summary = Klasami są liczba cykli każdego tasowania (`count`, liczebność) oraz to, czy wymaga ono parzystej liczby
    zamian (`parity`, parzystość), z dokładnymi prawdopodobieństwami.
test-cycles-detects = tasowanie, w którym element nigdy nie jest zamieniany sam ze sobą
test-rising-sequences-title = Sekwencje rosnące
test-rising-sequences-summary = Klasami są liczba odcinków, na których wiersz rośnie (`runs`, serie), oraz liczba przejść przez
    potasowaną talię potrzebnych do zebrania elementów w ich właściwej kolejności (`rising`, rosnące). Ich prawdopodobieństwa wynikają
    z liczb Eulera.
test-rising-sequences-detects = talia po zbyt małej liczbie tasowań przeplatanych
test-successive-rows-title = Kolejne wiersze
test-successive-rows-summary = Klasy zliczają liczby wspólne dla danego losowania i poprzedniego. Tasowanie rozpatruje się względem
    poprzedniego, a klasy zliczają jego punkty stałe, zachowane sąsiedztwa i sekwencje rosnące.
test-successive-rows-detects = wiersz, który pamięta poprzedni
test-repeated-rows-title = Powtórzone wiersze
test-repeated-rows-summary = Zlicza wśród $N$ wierszy tasowania lub zbiory wylosowanych liczb, które wystąpiły już wcześniej; $p$
    pochodzi z rozkładu zajętości urn.
test-repeated-rows-detects = zbyt mało różnych ziaren
test-repeated-rows-formula-1 = liczba różnych wierszy
test-monobit-title = Monobit
test-monobit-summary = Wyznacza nadwyżkę jedynek nad zerami wśród bitów $b_i$; $p$-wartość jest dwustronna.
test-monobit-detects = obciążenie bitów
test-block-frequency-title = Częstość w blokach
test-block-frequency-summary = Wyznacza udział $π_i$ jedynek w każdym z $N$ bloków po $M$ bitów.
test-block-frequency-detects = obciążenie lokalne
test-cumulative-sums-title = Sumy skumulowane
test-cumulative-sums-summary = Porównuje największe wychylenie błądzenia wyznaczonego przez bity $b_i$, liczone od początku i od
    końca, z wychyleniem ruchu Browna.
test-cumulative-sums-detects = dryf na początku lub na końcu ciągu
test-runs-title = Serie
test-runs-summary = Wyznacza liczbę $V$ serii jednakowych bitów przy danym udziale jedynek $π$. Test wstępny daje $p = 0$,
    jeśli { $formula1 }, co zachodzi dla 6 na $10^5$ doskonałych ciągów.
test-runs-detects = bity zmieniające się zbyt często lub zbyt rzadko
test-longest-run-title = Najdłuższa seria
test-longest-run-summary = Klasami są długości najdłuższej serii jedynek w każdym bloku złożonym z 8, 128 lub $10^4$ bitów, zależnie
    od tego, na co pozwala $n$.
test-longest-run-detects = skupianie się jedynek
test-rank-title = Rząd macierzy
test-rank-summary = Wypełnia macierze binarne wiersz po wierszu. Klasami są ich rzędy nad GF(2), z dokładnymi prawdopodobieństwami.
test-dft-title = Transformata Fouriera
test-dft-summary = Wyznacza liczbę $N_1$ tych spośród pierwszych $n/2$ amplitud Fouriera, które są mniejsze niż { $formula1 }; powinno
    ich być 95%.
test-dft-detects = wzorce okresowe
test-non-overlapping-template-title = Wzorce bez nakładania
test-non-overlapping-template-summary = Zlicza każdy nieokresowy wzorzec $m$ bitów w ośmiu blokach. Liczebności $W_j$ mają średnią $μ$
    i wariancję $σ^2$.
test-non-overlapping-template-detects = uprzywilejowane wzorce
test-overlapping-template-title = Wzorzec z nakładaniem
test-overlapping-template-summary = Klasy określają, ile razy w bloku 1032 bitów występuje $m$ jedynek z rzędu: od 0 do 4 razy lub więcej.
test-overlapping-template-detects = zbyt wiele lub zbyt mało długich serii
test-universal-title = Uniwersalny Maurera
test-universal-summary = Szacuje entropię na podstawie odległości $A_i$ każdego z $K$ słów po $L$ bitów od ostatniego takiego samego.
    Przyjmuje się, że oszacowanie ma rozkład normalny.
test-universal-detects = ciąg dający się skompresować
test-approximate-entropy-title = Entropia przybliżona
test-approximate-entropy-summary = Szacuje entropię $H$ bitu przy znanych $m$ poprzednich.
test-approximate-entropy-detects = możliwość odgadnięcia następnego bitu
test-random-excursions-title = Wycieczki losowe
test-random-excursions-summary = Dla każdego stanu od −4 do 4 klasy określają, ile razy odwiedza go jeden cykl błądzenia. Ciąg mający
    mniej niż 500 cykli się nie kwalifikuje.
test-random-excursions-detects = błądzenie, które przebywa w pobliżu zera zbyt długo lub zbyt krótko
test-random-excursions-variant-title = Wariant wycieczek
test-random-excursions-variant-summary = Dla każdego stanu $x$ od −9 do 9 porównuje liczbę odwiedzin $ξ$ z liczbą $J$ cykli błądzenia.
test-random-excursions-variant-detects = uprzywilejowane stany w pobliżu zera
test-bit-serial-title = Seryjny bitowy
test-bit-serial-summary = Oblicza statystykę Pearsona $ψ_m^2$ dla wszystkich nakładających się wzorców $m$ bitów oraz jej pierwszą
    i drugą różnicę względem tej długości.
test-bit-serial-detects = nierównomierny rozkład wzorców wielobitowych
test-linear-complexity-title = Złożoność liniowa
test-linear-complexity-summary = Klasami są długości najkrótszego rejestru przesuwnego, który wytwarza dany blok $M$ bitów.
test-linear-complexity-detects = krótka rekurencja liniowa
test-bit-complexity-title = Złożoność jednego bitu
test-bit-complexity-summary = Bierze jeden bit $b_i$ z każdego wyjścia i algorytmem Berlekampa–Masseya znajduje długość $L$
    najkrótszego rejestru przesuwnego, który wytwarza te $n$ bitów. Dla danych losowych $L$ różni się od $n/2$ najwyżej o kilka;
    w generatorze liniowym zatrzymuje się na rozmiarze stanu.
test-bit-complexity-detects = rekurencja liniowa o długości do $n/2$ bitów
test-bit-complexity-formula-1 = dla każdego
test-hamming-independence-title = Niezależność wag Hamminga
test-hamming-independence-summary = Klasami są liczby jedynek w dwóch kolejnych blokach; ich rozkład powinien być iloczynem dwóch
    rozkładów dwumianowych.
test-hamming-independence-detects = mnożniki o niewielu cyfrach dwójkowych
test-random-walk-title = Błądzenie losowe
test-random-walk-summary = Klasami są wartości pięciu osobno testowanych statystyk krótkich błądzeń: liczby kroków w górę, maksimum,
    czasu nad zerem, liczby powrotów do zera i liczby zmian znaku.
test-random-walk-detects = zależność między wieloma bitami
test-arcsine-title = Prawo arcusa sinusa
test-arcsine-summary = Wyznacza udział $s$ czasu, jaki błądzenie wyznaczone przez bity spędza nad zerem. Jego moc ujawnia się w teście
    drugiego rzędu, na wielu ciągach.
test-arcsine-detects = zbyt dobrze zrównoważone długie błądzenia
test-count-ones-title = Zliczanie jedynek
test-count-ones-summary = Zamienia każdy bajt na jedną z pięciu liter według liczby jedynek i oblicza statystykę Pearsona $X_l^2$ dla
    nakładających się słów z $l$ liter.
test-count-ones-detects = zależność między wagami pobliskich bajtów
test-bitstream-title = Strumień bitów
test-bitstream-summary = Zlicza słowa 20-bitowe, których brakuje wśród { $formula1 } nakładających się słów. Ich liczba $W_j$ w każdej
    z $r$ rund ma średnią $μ$ = 141909 i odchylenie standardowe $σ$.
test-bitstream-detects = wzorce 20-bitowe, które nigdy nie występują

test-program-summary = Program autora otrzymuje każdy ciąg jako liczby z przedziału [0, 1) i zwraca swoją statystykę oraz $p$-wartość.

experiment-tests-title = Testy
experiment-tests-summary = Każdy generator poddaje się każdemu testowi, w wersji pierwszego i drugiego rzędu.
experiment-worked-title = Testy krok po kroku
experiment-worked-summary = Każdy test wykonuje się na jednej próbie z każdego generatora tak jak w podręczniku, aż do decyzji na
    poziomie `alpha`.
experiment-sensitivity-title = Wrażliwość
experiment-sensitivity-summary = Te same testy wykonuje się dla wielu ziaren lub wielu wartości jednego parametru.
experiment-streams-title = Czy strumienie są niezależne?
experiment-streams-summary = Strumienie, z których każdy wygląda losowo, mogą mimo to od siebie zależeć. Dlatego testuje się je po
    przepleceniu, w przekroju ich pierwszych wyjść oraz parami.
experiment-until-fail-title = Ile danych potrzeba
experiment-until-fail-summary = Liczbę wartości podwaja się, aż któryś test da wynik negatywny; pozwala to uszeregować generatory,
    które przy jednej ilości danych wszystkie przeszłyby testy albo wszystkie by ich nie przeszły.
experiment-plots-title = Rzut oka na generatory
experiment-plots-summary = Wykresy pierwszych wartości generatora mogą ujawnić wady, które $p$-wartość jedynie mierzy.
experiment-describe-title = Próby w liczbach
experiment-describe-summary = Wariancję oblicza się z dzielnikiem $n - 1$, a kwartyle interpoluje między sąsiednimi wartościami.
    Moment $m_k$ rzędu $k$ to średnia z $x^k$, a autokorelacja przy opóźnieniu $j$ to { $formula1 }.
experiment-timing-title = Czas generowania
experiment-timing-summary = Każdy generator uruchamia się od nowa i pobiera z niego $n$ wartości, w jednym wątku i bez żadnego testu.
    Każda wartość jest obliczana, żadnej się nie przeskakuje ani nie kopiuje, a liczy się najkrótszy z kilku czasów zegarowych.
experiment-own-units-title = Dane we własnych jednostkach
experiment-own-units-summary = Na potrzeby testów każdą liczbę przekształca się za pomocą dystrybuanty na wartość o rozkładzie
    jednostajnym, losowo w granicach, których ta liczba nie rozstrzyga; element losowania lub tasowania przekształca się według jego
    rangi wśród pozostałych. Tutaj dane pokazano w pierwotnej postaci.
experiment-entropy-title = Min-entropia
experiment-entropy-summary = Min-entropia próbki to $-\log_2$ z prawdopodobieństwa, że najlepsza próba jej odgadnięcia się powiedzie.
    Każdy z dziesięciu estymatorów zakłada jeden sposób zgadywania; stosuje się je do próbek i do ciągu ich bitów. Estymator
    niedopasowany do wady źródła daje wynik zawyżony, dlatego przyjmuje się najmniejsze z oszacowań.
experiment-theory-title = Co mówi teoria
experiment-theory-summary = Okresy wynikają z twierdzenia, jeśli któreś ma zastosowanie, a w przeciwnym razie z wyszukiwania cyklu
    algorytmem Brenta. Test spektralny podaje odległość $1/ν$ między płaszczyznami, na których leżą wszystkie krotki długości $t$
    generatora LCG.
experiment-integration-title = Całkowanie metodą Monte Carlo
experiment-integration-summary = Udział punktów $(x, y)$, dla których $y < x^k$, jest oszacowaniem
    całki $\int_0^1 x^k d x = 1 / (k + 1)$, o błędzie standardowym { $formula1 } dla $N$ punktów.
experiment-float-laws-title = Rozkłady jednostajne w arytmetyce zmiennoprzecinkowej
experiment-float-laws-summary = Przy $S$ bitach mantysy liczby zmiennoprzecinkowe z przedziału (0, 1) mają postać { $formula1 },
    a rozkład U($S$) nadaje każdej masę { $formula2 } przedziału leżącego nad nią. Jest to rozkład rzeczywistej liczby jednostajnej
    zaokrąglonej w dół, a $ξ$ oznacza wylosowaną z niego wartość. Przy zaokrąglaniu do najbliższej liczby połówki zaokrągla się albo
    do parzystej, jak w IEEE 754, albo w kierunku od 0. Podane tu rozkłady są dokładne.
experiment-float-digits-title = Liczby zmiennoprzecinkowe cyfra po cyfrze
experiment-float-digits-summary = Zliczono, jak często każda cyfra dwójkowa liczb zmiennoprzecinkowych z generatora jest jedynką i jak
    często występuje każdy wykładnik. Model pasuje, jeśli żadna liczebność nie jest nieprawdopodobna w swoim rozkładzie dwumianowym,
    z uwzględnieniem liczby liczebności.
experiment-samplers-title = Algorytmy losowania
experiment-samplers-summary = Wartości z każdego algorytmu porównuje się z rozkładem docelowym w testach pierwszego i drugiego rzędu,
    stosując test Kołmogorowa–Smirnowa dla pierwszej współrzędnej oraz test Pearsona na komórkach. Test drugiego rzędu sprawdza,
    czy $p$-wartości $R$ ciągów po $n$ losowań mają rozkład jednostajny: *podręcznikowy* – testem Pearsona na dziesięciu przedziałach,
    a *skalibrowany*, który daje werdykt – po losowym rozmyciu $p$-wartości statystyki dyskretnej, tak aby dla poprawnego algorytmu
    miały rozkład dokładnie jednostajny.

method-inversion-title = Odwracanie dystrybuanty
method-inversion-summary = Metoda odwracania dystrybuanty daje { $formula1 }, skąd $P(X ≤ x) = P(U ≤ F(x)) = F(x)$; gdy $F$ ma skoki
    lub odcinki stałości, bierze się najmniejsze $x$, dla którego $F(x) ≥ U$.
method-rejection-box-title = Eliminacja w prostokącie
method-rejection-box-summary = Metoda eliminacji w prostokącie losuje punkty jednostajnie z prostokąta i zachowuje współrzędną $x$
    tych, które leżą pod wykresem gęstości.
method-rejection-title = Eliminacja z gęstością dominującą
method-rejection-summary = Metoda eliminacji losuje $X$ z gęstości $g$ i przyjmuje tę wartość, jeśli $U c g(X) ≤ f(X)$,
    gdzie $c = \sup f/g$; zdarza się to z prawdopodobieństwem $1/c$. Przyjęte punkty mają rozkład jednostajny pod wykresem $f$,
    więc $X$ ma gęstość $f$. Warunek szybkiej akceptacji lub eliminacji to ograniczenie funkcji $f$, które rozstrzyga przypadek bez
    obliczania $f$.
method-product-title = Postać iloczynowa
method-product-summary = Dla $f = c p (1 - Q)$, gdzie $p$ jest gęstością, a $Q$ dystrybuantą, losuje się $X$ z $p$ oraz $Y$ z $Q$, aż
    zajdzie $X < Y$; żadnej gęstości się nie oblicza.
method-box-muller-title = Box–Muller
method-box-muller-summary = Metoda Boxa–Mullera zamienia dwie zmienne jednostajne na dwie niezależne zmienne normalne: współrzędne
    punktu o promieniu { $formula1 } i kącie $2 π U_2$.
method-sequential-title = Odwracanie sekwencyjne
method-sequential-summary = Odwracanie sekwencyjne sumuje prawdopodobieństwa, aż przekroczą $U$; najmniej porównań potrzeba, gdy
    zaczyna się od największych.
method-guide-table-title = Tablica pomocnicza
method-guide-table-summary = Tablica pomocnicza o tylu pozycjach, ile jest wartości, wskazuje, gdzie można zacząć szukać $U$, dzięki
    czemu potrzeba średnio co najwyżej 2 porównań.
method-region-title = Rozkład jednostajny na obszarze
method-region-summary = Punkty losuje się jednostajnie z prostopadłościanu i przyjmuje, jeśli leżą w obszarze; prawdopodobieństwo
    akceptacji jest równe udziałowi obszaru w prostopadłościanie.
method-multivariate-normal-title = Wielowymiarowy rozkład normalny
method-multivariate-normal-summary = Wektor normalny o macierzy kowariancji $Σ$ ma postać $μ + C Z$, gdzie $Z$ pochodzi z metody
    Boxa–Mullera, a $C$ jest dolnotrójkątnym czynnikiem Choleskiego, dla którego $C C^T = Σ$. Wiersz po wierszu oblicza
    się { $formula1 } dla $j < i$ oraz { $formula2 }.

estimator-most-common-value-title = Najczęstsza wartość
estimator-most-common-value-summary = Bada on, jak często występuje najczęstsza wartość.
estimator-collision-summary = Bada on, jak szybko powtarza się wartość bitu; obciążenie lub bezwładność bitów to przyspiesza.
estimator-markov-title = Markow
estimator-markov-summary = Bada on, w jakim stopniu jeden bit zdradza następny.
estimator-compression-title = Kompresja
estimator-compression-summary = Bada on, jak szybko powtarzają się bloki sześciu bitów, a więc jak dobrze dane dałyby się skompresować.
estimator-t-tuple-title = Krotki długości t
estimator-t-tuple-summary = Bada on, jak często występują najczęstsze krótkie podciągi wartości.
estimator-longest-repeated-substring-title = Najdłuższy powtórzony podciąg
estimator-longest-repeated-substring-summary = Wykrywa on długie podciągi wartości występujące więcej niż raz.
estimator-multi-mcw-title = Najczęstsza w oknie
estimator-multi-mcw-summary = Typuje on wartość, która ostatnio była najczęstsza, więc wykrywa obciążenie zmieniające się w czasie.
estimator-lag-title = Opóźnienie
estimator-lag-summary = Typuje on wartość sprzed najwyżej 128 pozycji, więc wykrywa echa i okresy.
estimator-multi-mmc-title = Modele Markowa ze zliczaniem
estimator-multi-mmc-summary = Typuje on to, co najczęściej następowało po ostatnich 1–16 wartościach, więc wykrywa krótką pamięć.
estimator-lz78y-title = LZ78Y
estimator-lz78y-summary = Typuje on na podstawie słownika napotkanych podciągów, tak jak robiłby to program kompresujący.

convention-second-level-title = Test drugiego rzędu
convention-second-level-summary = *Podręcznikowy* test drugiego rzędu zakłada, że $p$-wartości mają rozkład jednostajny. Jednak
    statystyka $T$, która zmienia się skokowo, ma tylko niewiele możliwych $p$-wartości, więc przy dużym $R$ odrzucane jest nawet
    źródło doskonałe. Dlatego *skalibrowany* test drugiego rzędu zastępuje $p$-wartość wyniku $t$
    wielkością $P(T > t) + V · P(T = t)$, gdzie $V$ losuje się jednostajnie z (0, 1); ma ona rozkład dokładnie jednostajny. Wielkości
    te porównuje się z rozkładem jednostajnym testem Kuipera, który wykrywa skupienie zarówno pośrodku, jak i na końcu przedziału.
    Poniżej $R$ = 100 stosuje się test Kołmogorowa–Smirnowa, a dla testu Monobit – dziesięć przedziałów z ich dokładnymi
    prawdopodobieństwami, jeśli oczekiwana liczebność każdego sięga 50.
convention-bits-title = Bity
convention-bits-summary = Dla $M = 2^k$ wartość daje dokładnie $k$ bitów, od najstarszego, z zachowaniem zer wiodących; liczba
    zmiennoprzecinkowa daje pierwsze 32 cyfry dwójkowe. Każdy inny zakres dzieli się na bloki według cyfr dwójkowych
    liczby $M$ (13 = 8 + 4 + 1), a wartość daje bity swojej pozycji w bloku, dzięki czemu pozostają one symetryczne i niezależne.
convention-diagnosis-title = Diagnoza
convention-diagnosis-summary = Szuka w strumieniu kolejno każdego rodzaju przyczyny i pomija to, co wynika z przyczyny już znalezionej.

preset-randu = RANDU
preset-minstd = MINSTD
preset-drand48 = drand48
preset-java = Java
preset-lcg69069 = LCG 69069
preset-mmix = MMIX
preset-r250 = R250
preset-lagged-fibonacci = Opóźniony Fibonacci
preset-pi = π
preset-e = e

test-exact-counts-title = Dokładny test liczebności
test-exact-counts-summary = Zlicza wystąpienia każdej wartości w próbie o liczebności co najwyżej 100; $p$ to dokładne, wyznaczone
    z rozkładu wielomianowego prawdopodobieństwo liczebności co najmniej tak nierównych. Dla monety jest to dwustronny test dwumianowy.
test-exact-counts-detects = obciążenie w bardzo małej próbie
test-shape-title = Kształt
test-shape-summary = Wyznacza statystykę $A^2$ Andersona–Darlinga dla wartości znormalizowanych { $formula1 } względem rozkładu
    normalnego o ich własnej średniej i wariancji. Nie reaguje na ich położenie ani skalę, dzięki czemu do wykrycia niewłaściwego
    kształtu potrzebuje znacznie mniej wartości.
test-shape-detects = rozkład zbyt skośny albo o zbyt ciężkich lub zbyt lekkich ogonach
test-von-neumann-title = Iloraz von Neumanna
test-von-neumann-summary = Wyznacza korelację $r$ sąsiednich wartości z kwadratów ich różnic; dwustronna $p$-wartość jest poprawna także
    dla niewielu wartości. Dla poziomu $z_i$ jest wartością znormalizowaną { $formula1 }, a dla rozrzutu – znormalizowaną
    wartością $|2 u_i - 1|$.
test-von-neumann-detects = sąsiednie wartości zbyt podobne lub zbyt różne pod względem poziomu albo rozrzutu
test-trend-title = Trend
test-trend-summary = Wyznacza korelację $r$ wartości znormalizowanych z ich pozycją $i$; $p$-wartość jest dwustronna. Dla poziomu
    normalizuje się $u_i$, a dla rozrzutu $|2 u_i - 1|$.
test-trend-detects = dryf poziomu lub rozrzutu
test-periodogram-title = Periodogram
test-periodogram-summary = Wyznacza największą rzędną $I$ periodogramu wartości znormalizowanych { $formula1 } wśród $q$
    częstotliwości $k / n$ między 0 a ½.
test-periodogram-detects = wahania o dowolnym okresie
test-full-rank-title = Pełny rząd
test-full-rank-summary = Wypełnia wiersz po wierszu macierze binarne o $c$ kolumnach. $K$ to największa liczba wierszy ponad $c$, jakiej
    któraś z $r$ macierzy potrzebuje do osiągnięcia rzędu $c$ nad GF(2), albo 64, jeśli tyle nie wystarcza.
test-full-rank-detects = zależności liniowe między bliskimi bitami
experiment-compare-title = Dwie próby
experiment-compare-summary = Hipoteza głosi, że dwie próby niezależnych wartości pochodzą z tego samego, dowolnego rozkładu. Statystyka $D$
    Kołmogorowa–Smirnowa to największa różnica między ich dystrybuantami. Statystyka Andersona–Darlinga, standaryzowana według Scholza
    i Stephensa, sumuje kwadraty różnic, z największą wagą w ogonach. Kategorie porównuje się statystyką $X^2$ Pearsona dla ich liczebności.

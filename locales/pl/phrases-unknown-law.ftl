### Zwroty dotyczące danych o nieznanym rozkładzie oraz dwóch prób.

phrase-taken-as-differences = zastąpione kolejnymi różnicami
phrase-fitted-to-them = dopasowanym do nich
phrase-advice-rounded-times = Jeśli liczby zaokrąglono, już samo to sprawia, że sąsiednie różnice są zależne. Dla zdarzeń, które powinny
    zachodzić losowo, uwzględniają to opcje --law exponential --fit.

phrase-any-leaves-only-order = przy rozkładzie any można testować tylko kolejność
phrase-numbers-with-ties = Liczby z zachowaniem remisów
phrase-variant-level = poziom
phrase-variant-spread = rozrzut

phrase-axis-place-in-data = pozycja w danych
phrase-axis-scaled-rank = ranga unormowana
phrase-axis-next-scaled-rank = następna ranga unorm.

phrase-comparison-of-two-samples = Porównanie dwóch prób
phrase-head-calibrated-p-value = Skalibr. $p$
phrase-axis-share-up-to-value = udział skumulowany
phrase-axis-share-of-sample = udział w próbie

### Badanie, czy dwie próby pochodzą z tego samego rozkładu.

compare-verdict-fail = *Próby { $first } i { $second } różnią się:* jeden z testów odrzuca hipotezę, że pochodzą z tego samego
    rozkładu ({ $p }).
compare-verdict-suspect = *Próby { $first } i { $second } mogą się różnić:* jeden z testów daje { $p }, co nie wystarcza jednak do
    wyniku negatywnego; rozstrzygnęłyby to nowe dane.
compare-verdict-pass = *Nie wykazano różnicy* między rozkładami prób { $first } i { $second }.
compare-sizes = Liczebności prób wynoszą { $first } i { $second }.
compare-gap = Ich dystrybuanty różnią się najbardziej w punkcie { $value }: udział wartości nie większych od tej liczby
    wynosi { $first_share } w próbie { $first } i { $second_share } w próbie { $second }.
compare-word = Najwyraźniej różnią się one w kategorii „{ $word }”, której udział wynosi { $first_share } w próbie { $first }
    i { $second_share } w próbie { $second }.
compare-unseen = Przy takich liczebnościach dystrybuanty mogłyby różnić się o { $distance }, a mimo to test Kołmogorowa–Smirnowa nie
    wykryłby tego mniej więcej w połowie przypadków.
compare-too-few = To tak mało, że wynik negatywny dałaby tylko najbardziej rażąca różnica.
compare-cite = Wyniki testów podano w { $table }, a na { $figure } zestawiono obie próby.
compare-first-sample = *Pierwsza próba.* Źródło: { $definition }.
compare-second-sample = *Druga próba.* Źródło: { $definition }.

compare-caption-tests = Testy dla dwóch prób. Werdykt opiera się na skalibrowanej $p$-wartości, która pozostaje poprawna także przy
    remisach i rzadkich wartościach: poniżej 0,01 wynik jest podejrzany, a poniżej { $level } – negatywny.
compare-caption-shares = Udział każdej wartości (lub 50 najczęstszych): barwą ciemną w próbie { $first }, jasną w próbie { $second }.
compare-caption-functions = Dystrybuanty prób { $first } i { $second }. Obok kwantyle jednej próby względem kwantyli drugiej; przy
    jednakowym rozkładzie układają się one wzdłuż przekątnej. Najdalsze części ogonów pominięto.

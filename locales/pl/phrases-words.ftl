### Ustawienia testów słów.

phrase-differences = różnice
phrase-gaps-to = przerwy do { $count }
phrase-values-to-a-word = { $count } { $count ->
        [one] wartość
       *[other] wartości
    } na słowo

### Rozdział o odrzuconych źródłach, których nie omówiono przy żadnym eksperymencie.

causes-heading-alone = Dlaczego źródło nie przechodzi testów
causes-heading = Dlaczego źródła nie przechodzą testów
causes-method = Przyczyny szukano wyłącznie w samych wartościach. Rekurencję uznaje się za potwierdzoną, jeśli przewiduje wartości,
    które nie posłużyły do jej znalezienia, a obciążenie – jeśli jego $p$-wartość, po poprawce na całe poszukiwanie, jest mniejsza
    niż { $level }. Wartości numeruje się od 0, a bity od najmłodszego.

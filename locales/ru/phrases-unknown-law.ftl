### Сведения о данных с неизвестным распределением и о двух выборках.

phrase-taken-as-differences = с переходом к разностям
phrase-fitted-to-them = с оценкой параметров по данным
phrase-advice-rounded-times = Если числа были округлены, то уже из-за этого соседние разности зависимы. Для событий, которые должны наступать в случайные моменты, это учитывают ключи --law exponential --fit.

phrase-any-leaves-only-order = при распределении any проверить можно только порядок значений
phrase-numbers-with-ties = Числа с учётом совпадений
phrase-variant-level = уровень
phrase-variant-spread = разброс

phrase-axis-place-in-data = позиция в данных
phrase-axis-scaled-rank = нормированный ранг
phrase-axis-next-scaled-rank = следующий норм. ранг

phrase-comparison-of-two-samples = Сравнение двух выборок
phrase-head-calibrated-p-value = Калибр. $p$
phrase-axis-share-up-to-value = накопленная доля
phrase-axis-share-of-sample = доля в выборке

### Заголовок, таблица и рисунок отчёта о нескольких потоках.

phrase-streams-title = Потоки источника { $own }
phrase-streams-check = Проверка
phrase-streams-worst = Худший случай
phrase-streams-axis = поток
phrase-streams-overlap = перекрытие

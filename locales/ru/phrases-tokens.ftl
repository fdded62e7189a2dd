### Способ чтения UUID и таблиц частот перестановок; их тесты.

phrase-uuids-of-version = UUID версии { $version }
phrase-uuids-of-no-version = UUID без версии
phrase-ulids = идентификаторы ULID
phrase-hexadecimal-tokens = шестнадцатеричные токены
phrase-base64-tokens = токены в кодировке Base64
phrase-tokens-in-symbols = токены из заданных символов
phrase-bits-of-each = по { $count } { $count ->
        [one] биту
        [few] бита
       *[many] бит
    } из каждого
phrase-symbols-of-each = по { $count } { $count ->
        [one] символу
        [few] символа
       *[many] символов
    } из каждого

phrase-without-prefix = без префикса { $own }
phrase-without-version = без поля версии
phrase-without-variant = без поля варианта
phrase-without-time = без метки времени
phrase-without-clock-sequence = без счётчика часов
phrase-without-node = без идентификатора узла
phrase-without-multicast-bit = без бита групповой адресации
phrase-without-counter = без { $count } { $count ->
        [one] бита
       *[many] бит
    } возможного счётчика
phrase-without-padding = без заполнителя

phrase-tally-of-orders = таблица частот { $count } { $count ->
        [one] перестановки
       *[many] перестановок
    } из { $items } { $items ->
        [one] элемента
       *[many] элементов
    }
phrase-unlisted-faces = неуказанным исходам ({ $count }) приписана частота 0

phrase-whole-tokens = Токены целиком
phrase-exact-test = Точный критерий
phrase-needs-equally-likely = требуются равновероятные значения
phrase-takes-at-most = допускается не более { $count } { $count ->
        [one] значения
       *[many] значений
    }

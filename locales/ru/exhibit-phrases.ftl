### Заголовки экспериментов, не имеющих названия.

exhibit-phrases-nist = Батарея тестов NIST
exhibit-phrases-battery = Батарея тестов «{ $name }»
exhibit-phrases-test = Тест «{ $name }»
exhibit-phrases-tests-of-values = Тесты значений
exhibit-phrases-tests-of-bits = Тесты битов
exhibit-phrases-tests-of-both = Тесты значений и битов

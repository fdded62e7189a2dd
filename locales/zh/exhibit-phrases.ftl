### 没有标题的实验所用的标题。

exhibit-phrases-nist = NIST 检验套件
exhibit-phrases-battery = 检验套件“{ $name }”
exhibit-phrases-test = 检验“{ $name }”
exhibit-phrases-tests-of-values = 数值检验
exhibit-phrases-tests-of-bits = 位检验
exhibit-phrases-tests-of-both = 数值检验与位检验

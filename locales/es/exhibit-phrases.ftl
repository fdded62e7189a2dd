### Los encabezados de los experimentos sin título.

exhibit-phrases-nist = La batería del NIST
exhibit-phrases-battery = La batería «{ $name }»
exhibit-phrases-test = La prueba «{ $name }»
exhibit-phrases-tests-of-values = Pruebas sobre valores
exhibit-phrases-tests-of-bits = Pruebas sobre bits
exhibit-phrases-tests-of-both = Pruebas sobre valores y bits

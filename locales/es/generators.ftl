### La sección que define las fuentes.

generators-heading = Generadores
generators-heading-data = Los datos
generators-table = La { $table } enumera las fuentes, con sus parámetros y semillas.
generators-table-data = La { $table } enumera las fuentes.
generators-values =
    Cada una produce enteros $y$ menores que su rango $M$, que representan los números uniformes $u = y/M$, o bien directamente
    números de punto flotante («flotantes») $u$ en [0, 1).
generators-period = Su período es el número de valores tras el cual se repite.

generators-caption = Las fuentes.
generators-tail = El preperíodo es el número de pasos desde la semilla hasta el comienzo del ciclo.
generators-views = Para { $names }, el período es el del estado, y los valores pueden repetirse antes.

generators-known = { $count ->
        [one] *Defecto conocido:*
       *[other] *Defectos conocidos:*
    } { $faults }.
generators-used = { $count ->
        [one] Se usó { $read } valor.
       *[other] Se usaron { $read } valores.
    }
generators-used-of = Se { $count ->
        [one] usó
       *[other] usaron
    } { $read } de sus { $all } valores.

### El estudio de los dígitos binarios de los números de punto flotante.

float-digits-summary = De los modelos de construcción de flotantes, se ajustan los siguientes: { $fits }.
float-digits-fits = para { $name }, { $models }
float-digits-fits-none = para { $name }, ninguno

float-digits-cite-models = La { $table } contiene el valor $p$ de cada modelo.
float-digits-cite-digits = La { $figure } muestra en qué dígito se agotan los unos, y la { $table }, las frecuencias en esa zona.
float-digits-cite-exponents = La { $figure } presenta el recuento de los exponentes.
float-digits-caption-models = Valor $p$ de cada modelo para $N$ = { $n } flotantes; el modelo se ajusta a partir de { $least }.
float-digits-caption-digits =
    Frecuencia con que cada dígito es un uno (puntos, con intervalos del 99 % en gris) junto a los modelos. El dígito en el que caen
    los puntos revela cómo se construyeron los flotantes.
float-digits-caption-frequencies =
    Frecuencias de unos en los dígitos en que difieren los modelos, ± la mitad del intervalo del 99 % en unidades de la última cifra;
    debajo, los modelos.
float-digits-caption-exponents =
    Frecuencia con que un flotante cae en { $interval } (puntos, con intervalos del 99 % en gris). Aquí los modelos coinciden hasta
    que { $start } alcanza el paso de su malla.

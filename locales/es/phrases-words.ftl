### La configuración de las pruebas de palabras.

phrase-differences = diferencias
phrase-gaps-to = huecos de hasta { $count }
phrase-values-to-a-word = { $count } valores por palabra

### Lo que se dice de los datos sin distribución conocida y de dos muestras.

phrase-taken-as-differences = en forma de diferencias sucesivas
phrase-fitted-to-them = ajustada a los datos
phrase-advice-rounded-times =
    Si sus números se redondearon, eso basta para que las diferencias vecinas sean dependientes. Para sucesos que deberían ocurrir al
    azar, --law exponential --fit lo tiene en cuenta.

phrase-any-leaves-only-order = con la distribución «any» solo puede analizarse el orden
phrase-numbers-with-ties = Los números con sus empates
phrase-variant-level = nivel
phrase-variant-spread = dispersión

phrase-axis-place-in-data = posición en los datos
phrase-axis-scaled-rank = rango normalizado
phrase-axis-next-scaled-rank = rango normalizado siguiente

phrase-comparison-of-two-samples = Comparación de dos muestras
phrase-head-calibrated-p-value = $p$ calibrado
phrase-axis-share-up-to-value = proporción acumulada
phrase-axis-share-of-sample = proporción de la muestra

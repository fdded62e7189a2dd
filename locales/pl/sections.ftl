### Słowa najkrótszych rozdziałów.

abstract-label = *Streszczenie.*
findings-heading = Ustalenia
references-heading = Literatura

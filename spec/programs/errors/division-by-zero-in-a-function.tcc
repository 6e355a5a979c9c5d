fun inverse(X) = 1 / X. % error at `1 / X`: zero
Y <- inverse(0).

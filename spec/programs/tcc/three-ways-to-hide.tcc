X = 0 || X^(X = 1 || A = X) || exists X (X = 2 || B = X) || local X (X = 3 || C = X).
% expect: A=1 B=2 C=3 X=0 => terminated

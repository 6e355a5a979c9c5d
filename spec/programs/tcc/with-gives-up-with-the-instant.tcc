with V = X do got(V) || next X = 1.
% expect: . | X=1 => terminated

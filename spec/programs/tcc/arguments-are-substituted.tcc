% The parameter stands for X itself, so in the next instant it is that instant's X.
copy(V) :: next Y = V.
X = 1 || copy(X + 10) || next X = 2.
% expect: X=1 | X=2 Y=12 => terminated

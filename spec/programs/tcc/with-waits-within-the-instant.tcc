with V = pair(X, Y) do next P = V || now X = 1 then Y = 2 || X = 1.
% expect: X=1 Y=2 | P=pair(1,2) => terminated

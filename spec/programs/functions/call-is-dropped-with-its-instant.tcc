Y <- X + 1 || next X = 1.
% expect: . | X=1 => terminated

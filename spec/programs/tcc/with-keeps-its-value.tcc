X = 5 || with V = X * 2 do always Y = V || next X = 6.
% instants: 3
% expect: X=5 Y=10 | X=6 Y=10 | Y=10 => limit

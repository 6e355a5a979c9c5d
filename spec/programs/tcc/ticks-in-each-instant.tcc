always X = 1 || always Y = f(_).
% instants: 2
% expect: X=1 | X=1 => limit

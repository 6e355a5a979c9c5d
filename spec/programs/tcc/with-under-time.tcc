input c, X.
time always with V = X do next Last = V on c.
% input: c, X = 1 | X = 2 | c, X = 3 | c
% expect: X=1 c | X=2 | Last=1 X=3 c | Last=3 c => input-ended

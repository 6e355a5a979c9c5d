input X.
output M.
M <~ mean(]-3 ref .. now], X).
% input: X = 1 | X = 2 | X = 2 | X = 5 | .
% expect: . | M=1 | M=1.5 | M=5/3 | M=3 => input-ended

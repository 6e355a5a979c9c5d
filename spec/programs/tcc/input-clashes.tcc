input X.
always X < 3.
% input: X = 2 | X = 3
% expect: X=2 => inconsistent

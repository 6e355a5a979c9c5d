input X.
Y <~ X * 2.
% input: . | X = 1 | X = 2 | . | .
% expect: . | X=1 | X=2 Y=2 | Y=4 | Y=4 => input-ended

% The inner binder does not capture the X that the recursive call goes back to.
mu p. (X = 1 || local X (X = 2 || next p)).
% instants: 2
% expect: X=1 | X=1 => limit

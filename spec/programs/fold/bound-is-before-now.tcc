% A tick in the present instant is not yet `-1 c`.
input c.
L <~ list(]-1 c .. now], ref).
% input: . | c | . | c | . | .
% expect: . | L=[0] c | L=[0,1] | L=[2] c | L=[2,3] | L=[4] => input-ended

input c.
L <~ list([start .. -2 c], ref).
% input: . | c | c | . | .
% expect: . | L=[] c | L=[] c | L=[] | L=[0,1] => input-ended

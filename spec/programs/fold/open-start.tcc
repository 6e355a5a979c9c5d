L <~ list(]start .. now], ref).
% instants: 4
% expect: . | L=[] | L=[1] | L=[1,2] => limit

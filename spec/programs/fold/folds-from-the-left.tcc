L <~ fold(append, [first], [-1 ref .. now], [ref]).
% instants: 4
% expect: . | L=[first,0] | L=[first,0,1] | L=[first,1,2] => limit

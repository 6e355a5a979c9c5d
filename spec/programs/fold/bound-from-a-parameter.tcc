window(N) :: L <~ list(]-N ref .. now], ref).
window(2).
% instants: 4
% expect: . | L=[0] | L=[0,1] | L=[1,2] => limit

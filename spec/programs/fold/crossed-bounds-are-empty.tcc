input a, b.
L <~ list([-1 a .. -1 b], ref).
% input: a | b | a | b | . | .
% expect: a | L=[] b | L=[] a | L=[0,1] b | L=[] | L=[2,3] => input-ended

input a, b.
always now a then now b then both else only_a.
% input: . | a | .
% expect: . | a | only_a => input-ended

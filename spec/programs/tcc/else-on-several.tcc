% The body starts only if none of them is entailed.
input a, b.
always now {a; b} else neither.
% input: a | b | . | a, b | .
% expect: a | b | . | a b neither | . => input-ended

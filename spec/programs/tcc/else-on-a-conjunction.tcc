input a, b.
always now a and b else short.
% input: a | a, b | .
% expect: a | a b short | . => input-ended

input a.
always now a then yes else no.
% input: a | . | a | .
% expect: a yes | . | a no yes | . => input-ended

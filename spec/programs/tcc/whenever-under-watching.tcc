input a, halt.
do whenever a do late watching halt || next^2 skip.
% input: halt | a | .
% expect: halt | a | . => terminated

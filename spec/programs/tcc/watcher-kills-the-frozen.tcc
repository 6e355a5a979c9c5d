input c, halt.
do time always a on c watching halt.
% input: c | halt | c
% expect: a c | halt => terminated

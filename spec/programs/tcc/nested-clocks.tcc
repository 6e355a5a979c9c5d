input c, d.
time time always a on c on d.
% input: c | d | c, d | .
% expect: c | d | a c d | . => input-ended

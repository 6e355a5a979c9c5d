input c.
time a || next b on c.
% input: . | c | . | . | c
% expect: . | a c | . | . | b c => terminated

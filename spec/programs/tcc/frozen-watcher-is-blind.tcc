input c, halt.
time do always a watching halt on c.
% input: c | halt | c | c, halt | c
% expect: a c | halt | a c | a c halt => terminated

input c, x.
time now x else late on c.
% input: c | x | c, x
% expect: c | x | c late x => terminated

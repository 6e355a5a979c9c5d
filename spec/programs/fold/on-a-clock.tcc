% Its instants are those of the clock, and so is its "next instant".
input c.
time N <~ ref on c.
% input: c | . | c | c | .
% expect: c | . | N=0 c | N=1 c | . => input-ended

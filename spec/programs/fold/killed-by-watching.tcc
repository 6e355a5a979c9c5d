do N <~ ref watching halt || next^2 halt || next^3 skip.
% expect: . | N=0 | N=1 halt | . => terminated

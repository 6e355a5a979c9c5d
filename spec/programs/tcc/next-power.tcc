later(N) :: next^N b.
next^0 a || later(2) || next^3 c.
% expect: a | . | b | c => terminated

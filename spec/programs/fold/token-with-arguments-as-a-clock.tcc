always key(a) || next^2 key(b) || N <~ count([start .. now], !key(b)).
output N.
% instants: 5
% expect: . | N=0 | N=0 | N=1 | N=1 => limit

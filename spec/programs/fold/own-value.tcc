P <~ 1 fby P * 2 || S <~ 1 + sum([-2 ref .. now[, S).
% instants: 6
% expect: . | P=1 S=1 | P=2 S=2 | P=4 S=4 | P=8 S=7 | P=16 S=12 => limit
